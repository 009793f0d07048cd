"""What driven piles, pile groups and drilled shafts have in common."""
