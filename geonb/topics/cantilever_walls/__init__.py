"""Cantilever sheet pile walls in sand, clay and layered ground."""

TITLE = "Cantilever sheet pile walls"
