"""Builds, serves and hands out the book. Nothing here is public API."""


class SiteError(Exception):
    """A failure that the message explains in full, so it needs no traceback."""
