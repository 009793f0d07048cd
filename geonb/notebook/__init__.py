"""What the book's chapters use: live calculators, exercises, drawings, and tools for derivations.

It needs the `book` extra. The chapters begin with `from geonb import notebook as nb`.
"""

from geonb.notebook._algebra import (
    assert_close,
    assert_quoted,
    assert_same,
    in_powers_of,
    show,
    symbols,
)
from geonb.notebook._content import data_table, illustration, inputs_of, slip_table, worked
from geonb.notebook._plots import plot
from geonb.notebook._reference import reference
from geonb.widgets import calculator, exercise

__all__ = [
    "assert_close",
    "assert_quoted",
    "assert_same",
    "calculator",
    "data_table",
    "exercise",
    "illustration",
    "in_powers_of",
    "inputs_of",
    "plot",
    "reference",
    "show",
    "slip_table",
    "symbols",
    "worked",
]
