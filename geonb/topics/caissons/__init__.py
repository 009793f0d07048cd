"""Caissons: their types, their sinking, and the design of the seal."""

TITLE = "Caissons"
