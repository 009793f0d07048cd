"""Declare a calculator's results, and hold them once computed."""

from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, NoReturn

from geonb.core.kinds import RATIO, Kind, System

if TYPE_CHECKING:
    from geonb.core.calculator import Calculator
    from geonb.core.working import Working


class Output(NamedTuple):
    """One declared result. `main` results stand beside the drawing; a `listed` one is a tuple."""

    kind: Kind
    symbol: str
    title: str
    main: bool = False
    listed: bool = False


def output(kind: Kind, symbol: str, title: str, *, main: bool = False) -> Any:
    return Output(kind, symbol, title, main)


def outputs(kind: Kind, symbol: str, title: str, *, main: bool = False) -> Any:
    """A list of results, gathered from the steps of this name in the order of their indices."""
    return Output(kind, symbol, title, main, listed=True)


def verdict(title: str, *, main: bool = False) -> Any:
    """A result that is a word, or true or false."""
    return Output(RATIO, "", title, main)


class Result:
    """A calculator's frozen results: floats in m, kN, kPa, tonne, s, Hz and degrees.

    A result that does not apply to the problem is None. `warnings` is a tuple of sentences.
    In a notebook it shows as a drawing, a table and the working; `print` gives them as text.
    """

    _declared: ClassVar[dict[str, Output]] = {}

    warnings: tuple[str, ...]
    _calculator: "Calculator[Any, Any]"
    _inputs: Any
    _working: "Working"
    _system: System

    def __init_subclass__(cls) -> None:
        own = {name: item for name, item in vars(cls).items() if isinstance(item, Output)}
        cls._declared = cls._declared | own

    def __init__(self, values: dict[str, Any]) -> None:
        vars(self).update(values)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a result is frozen")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a result is frozen")

    def _values(self) -> dict[str, Any]:
        """The results that apply, in their declared order."""
        return {name: value for name in self._declared if (value := getattr(self, name)) is not None}

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value!r}" for name, value in self._values().items())
        return f"{type(self).__name__}({values})"

    # Display is the one place where core reaches up, and only when asked.
    def __str__(self) -> str:
        from geonb.report.text import result_text

        return result_text(self)

    def _repr_html_(self) -> str:
        from geonb.report.html import result_card

        return result_card(self)
