"""Foundation engineering calculators that show their working.

Each calculator is a function of keyword inputs, and `geonb list` names them all::

    >>> import geonb
    >>> sand = {"unit_weight": "16 kN/m^3", "friction_angle": 30}
    >>> wall = geonb.cantilever_sheet_pile(retained_height="5 m", layers=[sand])
    >>> round(wall.embedment_depth, 2)
    5.02

The public names are the calculators, `check`, `InputError` and the module `geonb.notebook`.
Every other module is internal.
"""

from typing import Any

from geonb.core import catalogue as _catalogue
from geonb.core.errors import InputError

__all__ = ["InputError", "check", *_catalogue.calculator_names()]


def __getattr__(name: str) -> Any:
    # Topics load on first use, so that one solve does not pay for fourteen chapters.
    if name == "check":
        from geonb.homework import check

        return check
    if name in _catalogue.calculator_names():
        function = globals()[name] = _catalogue.calculator(name).function
        return function
    raise AttributeError(f"module 'geonb' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
