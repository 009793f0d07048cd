"""Pile caps: pile loads, depth and reinforcement."""

TITLE = "Pile caps"
