"""Mat foundations: bearing capacity, compensation and settlement."""

TITLE = "Mat foundations"
