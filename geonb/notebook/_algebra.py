"""Show sympy's results as a textbook would, and hold them against the textbook and against geonb."""

import math
from html import escape
from typing import Any

import sympy
from IPython.display import display
from sympy.printing.latex import LatexPrinter

from geonb.report import inline
from geonb.report.html import own_styles
from geonb.report.layout import GREEK, symbol

_COMMANDS = {letter: f"\\{name} " for name, letter in GREEK.items() if name != "lam"}
_MARKS = {"′": "'", "″": "''", "*": "^{*}"}
_declared: dict[str, int] = {}


def symbols(names: str, **assumptions: bool) -> Any:
    """Sympy symbols, positive unless told otherwise. Names print as in the working: `sigma_v_prime`.

    In a product they print in the order in which they were first declared.
    """
    for name in names.replace(",", " ").split():
        _declared.setdefault(name, len(_declared))
    return sympy.symbols(names, **(assumptions or {"positive": True}))


def _place(factor: Any) -> tuple[int, int]:
    """Numbers and π first, then symbols as they were declared, then brackets, roots and functions."""
    base, power = factor.as_base_exp()
    if factor.is_number:
        return 0, not factor.is_Number
    if base.is_Symbol and power.is_Integer:
        return 1, _declared.get(base.name, len(_declared))
    return 2 + base.is_Function, 0


def _without_leading_minus(expr: Any) -> Any:
    """Spend a product's minus sign on a bracket that wants it: (1 − sin φ), not −(sin φ − 1)."""
    if not expr.is_Mul or not expr.could_extract_minus_sign():
        return expr
    factors = list(sympy.Mul.make_args(-expr))
    for position, factor in enumerate(factors):
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_odd and any(term.could_extract_minus_sign() for term in base.args):
            factors[position] = sympy.Pow(-base, power)
            return sympy.Mul(*factors, evaluate=False)
    return expr


def _letters(text: str) -> str:
    return "".join(_COMMANDS.get(character, character) for character in text)


class _Textbook(LatexPrinter):  # type: ignore[misc]
    def _print_Symbol(self, expr: Any, style: str = "plain") -> str:
        if not expr.name.replace("_", "").isalnum():
            return str(expr.name)
        parts = symbol(expr.name)
        upright = parts.base.isascii() and len(parts.base) > 1
        base = f"\\mathrm{{{parts.base}}}" if upright else _letters(parts.base).strip()
        below = _letters(parts.subscript).strip()
        if parts.subscript.isascii() and sum(map(str.isalpha, below)) > 2:
            below = f"\\mathrm{{{below}}}"
        text = (f"\\bar{{{base}}}" if parts.bar else base) + "".join(_MARKS[mark] for mark in parts.mark)
        text += f"_{{{below}}}" if below else ""
        return f"{{{text}}}" if parts.mark else text

    def _as_ordered_terms(self, expr: Any, order: str | None = None) -> list[Any]:
        """Added terms before subtracted ones, and a plain number first: 1 − sin φ."""
        terms = map(_without_leading_minus, expr.as_ordered_terms())
        return sorted(terms, key=lambda term: (term.could_extract_minus_sign(), not term.is_number))

    def _print_Add(self, expr: Any, order: str | None = None) -> str:
        terms = [str(self._print(term)) for term in self._as_ordered_terms(expr)]
        return terms[0] + "".join(f" {term}" if term.startswith("-") else f" + {term}" for term in terms[1:])

    def _print_Mul(self, expr: Any) -> str:
        expr = _without_leading_minus(expr)
        if expr.could_extract_minus_sign():
            return f"- {self._product(sympy.Mul.make_args(expr), drop_sign=True)}"
        return self._product(sympy.Mul.make_args(expr))

    def _product(self, factors: Any, drop_sign: bool = False) -> str:
        above, below = [], []
        for factor in factors:
            factor = abs(factor) if drop_sign and factor.is_Number else factor
            base, power = factor.as_base_exp()
            if factor.is_Rational:
                above.append(sympy.Integer(factor.p))
                below.append(sympy.Integer(factor.q))
            elif factor.is_Pow and power.is_Number and power < 0:
                below.append(sympy.Pow(base, -power))
            else:
                above.append(factor)
        top, bottom = ([factor for factor in part if factor != 1] for part in (above, below))
        if not bottom:
            return self._side_by_side(top, bracketed=drop_sign)
        return f"\\frac{{{self._side_by_side(top)}}}{{{self._side_by_side(bottom)}}}"

    def _side_by_side(self, factors: list[Any], bracketed: bool = False) -> str:
        text = previous = ""
        for factor in sorted(factors, key=_place):
            piece = self._print(factor)
            if (factor.is_Add and (bracketed or len(factors) > 1)) or (text and piece.startswith("-")):
                piece = f"\\left({piece}\\right)"
            # An upright name such as FS would run into its neighbours.
            spaced = piece.startswith("\\mathrm") or previous.startswith("\\mathrm")
            text += (" \\cdot " if piece[0].isdigit() else "\\," if spaced else " ") * bool(text) + piece
            previous = piece
        return text or "1"

    def _print_Function(self, expr: Any, exp: str | None = None) -> str:
        name = type(expr).__name__
        if name in ("sin", "cos", "tan", "cot") and expr.args[0].is_Symbol:
            return f"\\{name}{f'^{{{exp}}}' if exp else ''} {self._print(expr.args[0])}"
        return str(super()._print_Function(expr, exp))


def _latex(item: Any) -> str:
    return (
        item
        if isinstance(item, str)
        else str(_Textbook({"ln_notation": True, "inv_trig_style": "full"}).doprint(item))
    )


def in_powers_of(polynomial: Any, unknown: Any) -> str:
    """LaTeX for a polynomial, with the highest power first and each coefficient factored."""
    terms = []
    for (power,), coefficient in sympy.Poly(sympy.expand(polynomial), unknown).terms():
        size = sympy.factor(coefficient)
        negative = size.could_extract_minus_sign()
        size = -size if negative else size
        text = (
            f"\\left({_latex(size)}\\right)" if size.is_Add else "" if size == 1 and power else _latex(size)
        )
        terms.append(f"{'-' if negative else '+'} {text}\\,{_latex(unknown**power) if power else ''}")
    return " ".join(terms).removeprefix("+ ")


def show(*sides: Any, note: str) -> None:
    """Display `a = b = ...`, from sympy expressions or LaTeX, under a `note` of a few words.

    The note says what the line is, and stands in for the prose in a lecture. It may hold `$formulas$`.
    """
    latex = " = ".join(map(_latex, sides))
    html = (
        f'{own_styles()}<div class="geonb-equation"><p>{inline.html(note)}</p>'
        f'<div class="math notranslate nohighlight">\\[{escape(latex)}\\]</div></div>'
    )
    display({"text/html": html, "text/plain": f"{inline.plain(note)}: {latex}"}, raw=True)


def assert_same(derived: Any, textbook: Any) -> None:
    """Fail unless sympy can show that two expressions are equal."""
    difference = sympy.sympify(derived - textbook)
    for reduce in (sympy.cancel, sympy.simplify, lambda form: sympy.simplify(form.rewrite(sympy.exp))):
        if reduce(difference) == 0:
            return
    raise AssertionError(f"{derived} is not {textbook}")


def assert_close(first: Any, second: Any, tolerance: float = 1e-6) -> None:
    """Fail unless two numbers agree within a relative tolerance."""
    if not math.isclose(float(first), float(second), rel_tol=tolerance, abs_tol=1e-12):
        raise AssertionError(f"{float(first)} is not {float(second)}")


def assert_quoted(*pairs: tuple[Any, str]) -> None:
    """Fail unless each value, rounded, is the number that the prose quotes: `(wall.thrust, "239.5")`."""
    wrong = [
        f"the text says {quoted}, but the value is {float(value):.6g}"
        for value, quoted in pairs
        if not abs(float(value) - float(quoted)) <= 0.5000001 * 10 ** -len(quoted.partition(".")[2])
    ]
    if wrong:
        raise AssertionError("; ".join(wrong))
