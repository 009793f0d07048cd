"""An instructor's tools: class sets, their marking, and the export to Moodle."""
