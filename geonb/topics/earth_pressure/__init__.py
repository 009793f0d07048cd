"""Lateral earth pressure: at rest, Rankine and Coulomb."""

TITLE = "Lateral earth pressure"
