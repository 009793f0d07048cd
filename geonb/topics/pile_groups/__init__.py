"""Pile groups: efficiency, block failure and settlement."""

TITLE = "Pile groups"
