"""Single piles: capacity, load tests, settlement and downdrag."""

TITLE = "Single piles"
