"""Anchored sheet pile walls, their sections and their anchors."""

TITLE = "Anchored sheet pile walls"
