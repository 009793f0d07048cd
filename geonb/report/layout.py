"""Lay a formula out as it is written by hand, in symbols or with its numbers put in."""

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from geonb.core.formula import constant, formula, sides
from geonb.core.kinds import coherent_size, format_number, unit_label, with_unit
from geonb.core.reading import read
from geonb.core.units import Dimension
from geonb.core.working import Term

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda lam mu nu xi pi rho sigma tau phi chi psi "
    "omega Gamma Delta Lambda Sigma Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλλμνξπρστφχψωΓΔΛΣΩ", strict=True))
_MARKS = {"prime": "′", "pprime": "″", "star": "*"}
RELATION_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "=": "="}
_TRIGONOMETRIC = frozenset({"sin", "cos", "tan", "cot"})
_BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


class Symbol(NamedTuple):
    base: str
    subscript: str = ""
    mark: str = ""
    bar: bool = False


class Figures(NamedTuple):
    """A number, perhaps with its unit."""

    text: str


class Sign(NamedTuple):
    """An operator. The empty sign is the product of two things written side by side."""

    text: str


class Name(NamedTuple):
    """The name of a function."""

    text: str


class Row(NamedTuple):
    items: tuple["Box", ...]


class Fraction(NamedTuple):
    top: "Box"
    bottom: "Box"


class Power(NamedTuple):
    base: "Box"
    exponent: "Box"


class Root(NamedTuple):
    inside: "Box"


class Brackets(NamedTuple):
    inside: "Box"
    pair: str = "()"


Box = Symbol | Figures | Sign | Name | Row | Fraction | Power | Root | Brackets


@lru_cache(maxsize=2048)
def symbol(name: str) -> Symbol:
    """`sigma_v_prime`, `z_bar`, `N_q_star`, `Delta_u` and `gamma_sat_2` as they are printed."""
    base, *rest = [word for word in name.split("_") if word]
    words = [GREEK.get(word, word) for word in rest if word != "bar" and word not in _MARKS]
    if base in ("Delta", "Sigma") and words and not words[0].isdigit():
        base = GREEK[base] + words.pop(0)
    subscript = "".join(
        word if n == 0 or _runs_on(words[n - 1], word) else "," + word for n, word in enumerate(words)
    )
    return Symbol(
        GREEK.get(base, base), subscript, "".join(_MARKS.get(word, "") for word in rest), "bar" in rest
    )


def _runs_on(before: str, word: str) -> bool:
    return len(before) == 1 and before.isalpha() and word.isdigit()


def coherent(term: Term) -> float:
    """A term's value in the units in which the working is done."""
    return term.value / coherent_size(term.kind.dimension)


def figures(value: float, dimension: Dimension, digits: int) -> Figures:
    degrees = dimension == Dimension(angle=1)
    return Figures(format_number(value, digits) + "°" * degrees)


def in_symbols(statement: str, terms: Mapping[str, Term] | None = None) -> Row:
    known = terms or {}
    return _statement(statement, lambda name: symbol(known[name].symbol if name in known else name), _written)


def in_numbers(statement: str, terms: Mapping[str, Term], digits: int) -> Row:
    """The statement with its numbers put in. A symbol with no term, an unknown, stays a symbol."""

    def put_in(name: str) -> Box:
        return (
            figures(coherent(terms[name]), terms[name].kind.dimension, digits)
            if name in terms
            else symbol(name)
        )

    def put_in_constant(text: str) -> Box:
        value, dimension = constant(text)
        return figures(value / coherent_size(dimension), dimension, max(digits, 6))

    return _statement(statement, put_in, put_in_constant)


def _written(text: str) -> Box:
    reading = read(text)
    return Figures(with_unit(format_number(reading.number, 8), unit_label(reading.unit_text)))


def _statement(statement: str, name: Callable[[str], Box], quantity: Callable[[str], Box]) -> Row:
    items: list[Box] = []
    for position, side in enumerate(sides(statement)):
        if position % 2:
            items.append(Sign(RELATION_SIGNS[side]))
        else:
            items += _items(_Setter(name, quantity).box(formula(side).tree))
    return Row(tuple(items))


def _items(box: Box) -> tuple[Box, ...]:
    return box.items if isinstance(box, Row) else (box,)


def _is_sum(box: Box) -> bool:
    return any(isinstance(item, Sign) and item.text in ("+", "−") for item in _items(box))


def _is_negative(box: Box) -> bool:
    first = _items(box)[0]
    return isinstance(first, Sign | Figures) and first.text.startswith("−")


def _starts_with_figures(box: Box) -> bool:
    first = _items(box)[0]
    if isinstance(first, Power):
        return _starts_with_figures(first.base)
    if isinstance(first, Fraction):
        return _starts_with_figures(first.top)
    return isinstance(first, Figures)


def _has_symbols(box: object) -> bool:
    return isinstance(box, Symbol) or (isinstance(box, tuple) and any(map(_has_symbols, box)))


def _is_simple(box: Box) -> bool:
    """Whether it can carry an exponent, or follow a function's name, without brackets."""
    if isinstance(box, Figures):
        return not any(character in box.text for character in "−× ")
    return isinstance(box, Symbol | Brackets)


class _Setter(NamedTuple):
    name: Callable[[str], Box]
    quantity: Callable[[str], Box]

    def box(self, node: ast.expr) -> Box:
        match node:
            case ast.Constant(value=str(text)):
                return self.quantity(text)
            case ast.Constant(value=int(value) | float(value)):
                return Figures(format_number(value, 8))
            case ast.Name(id=name):
                return symbol(name) if name == "pi" else self.name(name)
            case ast.UnaryOp():
                return Row((Sign("−"), *self._operand(node.operand)))
            case ast.BinOp(op=ast.Add()):
                right = self.box(node.right)
                after = (Brackets(right),) if _is_negative(right) else _items(right)
                return Row((*_items(self.box(node.left)), Sign("+"), *after))
            case ast.BinOp(op=ast.Sub()):
                return Row((*_items(self.box(node.left)), Sign("−"), *self._operand(node.right)))
            case ast.BinOp(op=ast.Mult()):
                return self._product(node)
            case ast.BinOp(op=ast.Div()):
                return Fraction(self.box(node.left), self.box(node.right))
            case ast.BinOp(left=ast.Call(func=ast.Name(id=name)) as call, right=ast.Constant()) if (
                name in _TRIGONOMETRIC
            ):
                return Row((Power(Name(name), self.box(node.right)), *_items(self._call(name, call))[1:]))
            case ast.BinOp(op=ast.Pow()):
                base = self.box(node.left)
                return Power(base if _is_simple(base) else Brackets(base), self.box(node.right))
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node)
        raise SyntaxError(f"cannot lay out {ast.unparse(node)!r}")

    def _operand(self, node: ast.expr) -> tuple[Box, ...]:
        box = self.box(node)
        return (Brackets(box),) if _is_sum(box) or _is_negative(box) else _items(box)

    def _product(self, node: ast.BinOp) -> Box:
        first = self.box(node.left)
        signed = isinstance(node.left, ast.UnaryOp) or (
            isinstance(node.left, ast.BinOp) and type(node.left.op) is ast.Mult
        )
        left = (Brackets(first),) if _is_sum(first) and not signed else _items(first)
        right = self._operand(node.right)
        last = left[-1]
        # A cross keeps numbers apart, and shows where the argument of "sin φ" ends.
        after_function = len(left) > 1 and _is_name(left[-2]) and not isinstance(last, Brackets)
        crossed = (
            _starts_with_figures(Row(right))
            or (
                isinstance(right[0], Brackets)
                and not isinstance(last, Brackets)
                and not _has_symbols(right[0])
            )
            or (after_function and not _is_name(right[0]))
            or (_is_name(right[0]) and not _has_symbols(right) and len(left) > 1)
            or (isinstance(last, Figures) and " " in last.text)
        )
        return Row((*left, Sign("×" if crossed else ""), *right))

    def _call(self, name: str, node: ast.Call) -> Box:
        arguments = [self.box(argument) for argument in node.args]
        if name == "sqrt":
            return Root(arguments[0])
        if name in _BRACKETS:
            return Brackets(arguments[0], _BRACKETS[name])
        if name == "exp":
            return Row((Name("exp"), Brackets(arguments[0])))
        if name in _TRIGONOMETRIC and _is_simple(arguments[0]):
            return Row((Name(name), arguments[0]))
        listed = [item for argument in arguments for item in (Sign(","), *_items(argument))][1:]
        return Row((Name("log₁₀" if name == "log10" else name), Brackets(Row(tuple(listed)))))


def _is_name(box: Box) -> bool:
    return isinstance(box.base if isinstance(box, Power) else box, Name)
