"""Cofferdams, and the design of cellular ones by the TVA method."""

TITLE = "Cofferdams"
