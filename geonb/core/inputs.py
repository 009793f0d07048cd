"""Declare a calculator's inputs once. Validation, widgets and reference pages all read these."""

import operator
import re
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, NoReturn, Self, TypedDict, Unpack

from geonb.core.errors import InputError, plain_name, quoted, suggestion
from geonb.core.kinds import RATIO, Kind
from geonb.core.reading import MAX_TEXT, convert, read

MAX_ROWS = 500


class _Marker:
    def __init__(self, name: str) -> None:
        self._name = name

    def __repr__(self) -> str:
        return self._name


REQUIRED: Any = _Marker("required")
GIVEN: Any = _Marker("given")


class Remarks:
    """What was noticed while reading a problem: suspect values, and which units it was written in."""

    def __init__(self) -> None:
        self.suspects: list[tuple[str, float, Number]] = []
        self.customary_lead = 0


class Options(TypedDict, total=False):
    """What any input may declare.

    `default` is REQUIRED unless stated; None makes the input optional. `main` puts it among the
    sliders. `label` replaces its name on the page. `only_with` names the other inputs that it
    depends on, each with the value, the tuple of values, or GIVEN, for which it is used.
    """

    default: Any
    main: bool
    label: str
    only_with: Mapping[str, Any]


class Limits(Options, total=False):
    """Bounds that refuse, the `usual` range outside which a value warns, and the slider's range."""

    above: float
    at_least: float
    below: float
    at_most: float
    usual: tuple[float, float]
    slider: tuple[float, float]
    whole: bool


class Input:
    """One declared input."""

    symbol = ""

    def __init__(self, help: str, options: Options) -> None:
        self.name = ""
        self.help = help
        self.default = options.get("default", REQUIRED)
        self.main = options.get("main", False)
        self.label = options.get("label", "")
        self.only_with = options.get("only_with", {})

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name
        self.label = self.label or name.replace("_", " ").capitalize()

    def unused_because(self, values: Mapping[str, Any]) -> str:
        """Why the calculator ignores this input, given its other inputs; empty if it is used."""
        for name, wanted in self.only_with.items():
            value = values.get(name)
            if wanted is GIVEN:
                if value is None:
                    return f"{name} is not given"
            elif value not in (wanted if isinstance(wanted, tuple) else (wanted,)):
                shown = "given" if isinstance(value, tuple | list) else str(value).lower()
                return f"{name} is {'not given' if value is None else shown}"
        return ""

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        raise NotImplementedError


class Number(Input):
    _BOUNDS = (
        ("above", operator.gt, "above"),
        ("at_least", operator.ge, "at least"),
        ("below", operator.lt, "below"),
        ("at_most", operator.le, "at most"),
    )

    def __init__(self, kind: Kind, symbol: str, help: str, limits: Limits) -> None:
        super().__init__(help, limits)
        self.kind = kind
        self.symbol = symbol
        self.usual = limits.get("usual")
        self.slider = limits.get("slider", self.usual)
        self.whole = limits.get("whole", False)
        declared: Mapping[str, Any] = limits
        self.bounds = [(words, holds, declared[key]) for key, holds, words in self._BOUNDS if key in declared]

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        try:
            reading = read(given)
            value = convert(reading, self.kind)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        if reading.unit and (reading.unit.dimension.length or reading.unit.dimension.force):
            remarks.customary_lead += 1 if reading.unit.customary else -1
        for words, holds, bound in self.bounds:
            if not holds(value, bound):
                got = given.strip() if isinstance(given, str) and reading.unit else self.kind.show(value, 6)
                raise InputError(f"{path} must be {words} {self.kind.show(bound)}; got {got}")
        if self.whole and value != round(value):
            raise InputError(f"{path} must be a whole number; got {value:g}")
        # A zero that the bounds allow means "none", and is never a slip of units.
        if self.usual and value and not self.usual[0] * (1 - 1e-9) <= value <= self.usual[1] * (1 + 1e-9):
            remarks.suspects.append((path, value, self))
        return round(value) if self.whole else value


class NumberList(Number):
    each: tuple[str, str] | None = None

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        single = not isinstance(given, Iterable) or isinstance(given, str) or getattr(given, "ndim", 1) == 0
        parse_one = super().parse
        items = _items([given] if single else given, path, "values")
        return tuple(parse_one(item, f"{path} (value {n})", remarks) for n, item in enumerate(items, 1))


class Choice(Input):
    def __init__(self, choices: Mapping[str, str], help: str, options: Options) -> None:
        super().__init__(help, options)
        self.choices = choices

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        word = plain_name(given) if isinstance(given, str) else ""
        if word not in self.choices:
            raise InputError(f"{path} cannot be {quoted(given)}. {suggestion(word, self.choices)}")
        return word


class Flag(Input):
    _WORDS: ClassVar = {"true": True, "yes": True, "false": False, "no": False}

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        word = str(given).strip().lower() if not isinstance(given, int) or isinstance(given, bool) else ""
        if word not in self._WORDS:
            raise InputError(f"{path} must be true or false; got {quoted(given)}")
        return self._WORDS[word]


class Text(Input):
    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        if not isinstance(given, str) or not 0 < len(given.strip()) <= MAX_TEXT or not given.isprintable():
            raise InputError(f"{path} must be one line of text, 1 to {MAX_TEXT} characters long")
        return given.strip()


class Rows(Input):
    def __init__(self, row: type["Inputs"], noun: str, help: str, options: Options) -> None:
        super().__init__(help, options)
        self.row = row
        self.noun = noun

    def parse(self, given: object, path: str, remarks: Remarks) -> Any:
        if isinstance(given, str | Mapping) or not isinstance(given, Iterable):
            keys = ", ".join(list(self.row.declared)[:3])
            raise InputError(f"{path} must be a list with one table for each {self.noun} ({keys}, …)")
        items = _items(given, path, "rows")
        return tuple(self.row.parse(item, remarks, f"{self.noun} {n}") for n, item in enumerate(items, 1))


def _items(given: Any, path: str, noun: str) -> list[object]:
    items = [item for item, _ in zip(given, range(MAX_ROWS + 1), strict=False)]
    if not items:
        raise InputError(f"{path} is empty; give at least one entry")
    if len(items) > MAX_ROWS:
        raise InputError(f"{path} has more than {MAX_ROWS} {noun}, which is the limit")
    return items


def number(kind: Kind, symbol: str, help: str, **limits: Unpack[Limits]) -> Any:
    return Number(kind, symbol, help, limits)


def count(symbol: str, help: str, **limits: Unpack[Limits]) -> Any:
    return Number(RATIO, symbol, help, {**limits, "whole": True})


def numbers(
    kind: Kind, symbol: str, help: str, each: tuple[str, str] | None = None, **limits: Unpack[Limits]
) -> Any:
    """A list of numbers. One number is read as a list of one.

    A list of positions in order may say what `each` is, as ("strut", "depth"), to be shown as rows.
    """
    declared = NumberList(kind, symbol, help, limits)
    declared.each = each
    return declared


def choice(choices: Mapping[str, str], help: str, **options: Unpack[Options]) -> Any:
    """`choices` maps each stored value to its name on the page."""
    return Choice(choices, help, options)


def flag(help: str, **options: Unpack[Options]) -> Any:
    return Flag(help, options)


def text(help: str, **options: Unpack[Options]) -> Any:
    return Text(help, options)


def rows(row: type["Inputs"], noun: str, help: str, **options: Unpack[Options]) -> Any:
    """A list of tables, such as layers or piles. `noun` is the name of one."""
    return Rows(row, noun, help, options)


class Inputs:
    """A frozen, validated set of inputs. Subclasses declare theirs as class attributes."""

    declared: ClassVar[dict[str, Input]] = {}

    def __init_subclass__(cls) -> None:
        inherited: dict[str, Input] = {}
        for base in cls.__bases__:
            inherited |= getattr(base, "declared", {})
        cls.declared = inherited | {name: item for name, item in vars(cls).items() if isinstance(item, Input)}

    def __init__(self, values: Mapping[str, Any]) -> None:
        vars(self).update(values)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("inputs are frozen; use replace()")

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.plain()})"

    @classmethod
    def parse(cls, given: object, remarks: Remarks, row: str = "") -> Self:
        """Read and validate what a user gave. `row` names the table, as in "layer 2"."""
        where = f" in {row}" if row else ""
        if not isinstance(given, Mapping):
            raise InputError(f"{row or 'inputs'} must be a table of named values; got {quoted(given)}")
        values: dict[str, Any] = {}
        for key, item in given.items():
            name = key if key in cls.declared else plain_name(str(key))
            if name not in cls.declared:
                raise InputError(f"{quoted(key)}{where} is not an input. {cls._nearest(name)}")
            if name in values:
                raise InputError(f"{name}{where} is given twice")
            if item is not None:
                values[name] = cls.declared[name].parse(item, name + where, remarks)
        missing = [item for name, item in cls.declared.items() if name not in values]
        values.update({item.name: None if item.default is REQUIRED else item.default for item in missing})
        for item in missing:
            if item.default is REQUIRED and not item.unused_because(values):
                raise InputError(f"{item.name}{where} is required: {_without_marks(item.help)}")
        return cls(values)

    @classmethod
    def _nearest(cls, word: str) -> str:
        by_symbol = [name for name, item in cls.declared.items() if item.symbol.lower() == word]
        return f"Did you mean {by_symbol[0]}?" if by_symbol and word else suggestion(word, cls.declared)

    def replace(self, **changes: Any) -> Self:
        """A copy with some values changed. They are not validated: slips use this to go astray."""
        if unknown := changes.keys() - self.declared.keys():
            raise TypeError(f"{type(self).__name__} has no input {unknown.pop()}")
        return type(self)(vars(self) | changes)

    def plain(self) -> dict[str, Any]:
        """The values that differ from their defaults, as bare numbers, lists and tables."""
        return {
            name: _plain(value)
            for name, item in self.declared.items()
            if (value := getattr(self, name)) is not None and value != item.default
        }

    def ignored(self, top: Mapping[str, Any] | None = None, where: str = "") -> list[str]:
        """A sentence for each input that was given although the chosen method does not use it."""
        top = vars(self) if top is None else top
        sentences = []
        for name, item in self.declared.items():
            value = getattr(self, name)
            if value is None or value == item.default:
                continue
            if item.only_with and (reason := item.unused_because({**vars(self), **top})):
                sentences.append(f"{name}{where} is not used, because {reason}.")
            elif isinstance(item, Rows) and any(key.only_with for key in item.row.declared.values()):
                for n, row in enumerate(value, 1):
                    sentences += row.ignored(top, f" in {item.noun} {n}")
        return sentences

    def one_of(self, *names: str, required: bool = True) -> str | None:
        """Which of several alternative inputs was given. Two are refused, and none if `required`."""
        given = [name for name in names if getattr(self, name) is not None]
        if len(given) > 1:
            raise InputError(f"{' and '.join(given)} are alternatives; give only one of them")
        if required and not given:
            raise InputError(f"give one of {', '.join(names[:-1])} or {names[-1]}")
        return given[0] if given else None


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return value.plain() if isinstance(value, Inputs) else value


def _without_marks(help: str) -> str:
    return re.sub(r"\$", "", help[0].lower() + help[1:])
