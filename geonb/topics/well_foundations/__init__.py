"""Well foundations: the ultimate resistance and elastic methods."""

TITLE = "Well foundations"
