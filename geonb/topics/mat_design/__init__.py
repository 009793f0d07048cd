"""Structural design of mats: pressure, strips, punching, steel and springs."""

TITLE = "Structural design of mats"
