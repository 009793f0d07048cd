"""Machine foundations: vibration, the springs of the soil, and isolation."""

TITLE = "Machine foundations"
