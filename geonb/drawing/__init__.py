"""SVG drawings: soil sections, dimensions, arrows, depth diagrams and plots."""
