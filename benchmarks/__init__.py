"""Speed and size, each against a reference measured in the same run. `python -m benchmarks` prints them."""

from typing import NamedTuple


class Row(NamedTuple):
    what: str
    ours: str
    reference: str = ""
    ratio: str = ""
