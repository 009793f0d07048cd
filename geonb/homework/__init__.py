"""Mark a student's answers, and draw exercises with fresh numbers."""

from geonb.homework.checking import check

__all__ = ["check"]
