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


def symbols(names: str, **assumptions: bool) -> Any:
    """Positive sympy symbols, unless told otherwise. Names print as in the working: `sigma_v_prime`, `z_bar`."""
    return sympy.symbols(names, **(assumptions or {"positive": True}))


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
        terms = super()._as_ordered_terms(expr, order)
        return sorted(terms, key=lambda term: (term.could_extract_minus_sign(), not term.is_number))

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
