"""Show formulas, working and results to a reader, as HTML with MathML or as plain text."""
