"""The formulas of the working: one text gives the value, the printed form and the substitution.

A formula is Python arithmetic on symbols (`K_a*sigma_v_prime`), with `pi`, the functions below,
and constants with units in quotes (`'45°'`, `'25 mm'`). Angles are in degrees. Formulas are written
by the project's authors, never by its users, and are run by walking the syntax tree.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from geonb.core.reading import read
from geonb.core.units import ONE, Dimension

Evaluate = Callable[[Mapping[str, float]], float]

RELATIONS: dict[str, Callable[[float, float], bool]] = {
    # A value that sits on its limit passes, whatever the last bit of the float says.
    "<=": lambda left, right: left <= right or math.isclose(left, right, rel_tol=1e-9),
    ">=": lambda left, right: left >= right or math.isclose(left, right, rel_tol=1e-9),
    "<": operator.lt,
    ">": operator.gt,
    "=": math.isclose,
}
_RELATION = re.compile(r"\s*(<=|>=|<|>|=)\s*")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


def _functions(to_radians: float) -> dict[str, Callable[..., float]]:
    return {
        "sin": lambda angle: math.sin(angle * to_radians),
        "cos": lambda angle: math.cos(angle * to_radians),
        "tan": lambda angle: math.tan(angle * to_radians),
        "cot": lambda angle: 1 / math.tan(angle * to_radians),
        "asin": lambda ratio: math.asin(ratio) / to_radians,
        "acos": lambda ratio: math.acos(ratio) / to_radians,
        "atan": lambda ratio: math.atan(ratio) / to_radians,
        "atan2": lambda rise, run: math.atan2(rise, run) / to_radians,
        # Rounding can leave a true zero a hair below it.
        "sqrt": lambda value: math.sqrt(0 if -1e-12 < value < 0 else value),
        "ceil": lambda value: math.ceil(value - 1e-9),
        "floor": lambda value: math.floor(value + 1e-9),
        "exp": math.exp,
        "ln": math.log,
        "log10": math.log10,
        "tanh": math.tanh,
        "abs": abs,
        "min": min,
        "max": max,
    }


_FUNCTIONS = {False: _functions(math.pi / 180), True: _functions(1.0)}


class Formula(NamedTuple):
    text: str
    tree: ast.expr
    symbols: tuple[str, ...]
    evaluate: Evaluate


@lru_cache(maxsize=4096)
def formula(text: str, radian_mode: bool = False) -> Formula:
    """Parse an expression. `radian_mode` evaluates it as a pocket calculator left in that mode would."""
    tree = ast.parse(text.strip(), mode="eval").body
    symbols: dict[str, None] = {}
    evaluate = _compile(tree, _FUNCTIONS[radian_mode], symbols)
    return Formula(text, tree, tuple(symbols), evaluate)


@lru_cache(maxsize=4096)
def sides(statement: str) -> tuple[str, ...]:
    """`a = b <= c` as its expressions with the relations between them."""
    return tuple(_RELATION.split(statement.strip()))


def constant(text: str) -> tuple[float, Dimension]:
    """A quoted constant's value in m, kN, s and degrees, and its dimension."""
    reading = read(text)
    unit = reading.unit or ONE
    return reading.number * unit.size, unit.dimension


def _compile(
    node: ast.expr, functions: Mapping[str, Callable[..., float]], symbols: dict[str, None]
) -> Evaluate:
    match node:
        case ast.Constant(value=str(text)):
            size = constant(text)[0]
            return lambda values: size
        case ast.Constant(value=int(literal) | float(literal)):
            number = float(literal)
            return lambda values: number
        case ast.Name(id="pi"):
            return lambda values: math.pi
        case ast.Name(id=name):
            symbols[name] = None
            return operator.itemgetter(name)
        case ast.UnaryOp(op=ast.USub()):
            operand = _compile(node.operand, functions, symbols)
            return lambda values: -operand(values)
        case ast.BinOp() if type(node.op) in _OPERATORS:
            apply = _OPERATORS[type(node.op)]
            left, right = _compile(node.left, functions, symbols), _compile(node.right, functions, symbols)
            return lambda values: apply(left(values), right(values))
        case ast.Call(func=ast.Name(id=name)) if name in functions:
            function = functions[name]
            arguments = [_compile(argument, functions, symbols) for argument in node.args]
            if len(arguments) == 1:
                return lambda values: function(arguments[0](values))
            return lambda values: function(*[argument(values) for argument in arguments])
    raise SyntaxError(f"a formula cannot hold {ast.unparse(node)!r}")
