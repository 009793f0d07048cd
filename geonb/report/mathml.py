"""A laid-out formula as MathML, which browsers set without a script."""

from html import escape

from geonb.report.layout import Box, Brackets, Figures, Fraction, Name, Power, Root, Row, Sign, Symbol

_BREAK_BEFORE = frozenset("+−=≤≥<>")
_BAR = "border-top:0.06em solid;padding-top:0.12em"
_THIN_SPACE = '<mspace width="0.17em"/>'


def mathml(row: Row) -> str:
    """One <math> for each term of a sum, since a browser breaks lines only between them."""
    pieces: list[list[Box]] = [[]]
    for item in row.items:
        if (
            isinstance(item, Sign)
            and item.text in _BREAK_BEFORE
            and not all(isinstance(earlier, Sign) for earlier in pieces[-1])
        ):
            pieces.append([])
        pieces[-1].append(item)
    return "<wbr>".join(
        f'<math displaystyle="true">{_row(piece, continued=n > 0)}</math>' for n, piece in enumerate(pieces)
    )


def _row(items: list[Box] | tuple[Box, ...], continued: bool = False) -> str:
    parts = []
    for position, item in enumerate(items):
        before = items[position - 1] if position else None
        if isinstance(item, Sign) and item.text:
            prefix = item.text == "−" and (isinstance(before, Sign) or (before is None and not continued))
            parts.append(f'<mo form="{"prefix" if prefix else "infix"}">{escape(item.text)}</mo>')
            continue
        named = isinstance(before.base if isinstance(before, Power) else before, Name)
        if named and not isinstance(item, Brackets):
            parts.append(_THIN_SPACE)
        parts.append(_element(item))
    return f"<mrow>{''.join(parts)}</mrow>"


def _element(box: Box) -> str:
    match box:
        case Symbol():
            return _symbol(box)
        case Figures(text):
            return f"<mn>{escape(text)}</mn>"
        case Sign():
            return '<mo lspace="0.1em" rspace="0">&#x2062;</mo>'
        case Name(text):
            return f"<mi>{text}</mi>"
        case Row(items):
            return _row(items)
        case Fraction(top, bottom):
            return f"<mfrac>{_element(top)}{_element(bottom)}</mfrac>"
        case Power(base, exponent):
            return f"<msup>{_element(base)}{_element(exponent)}</msup>"
        case Root(inside):
            return f"<msqrt>{_element(inside)}</msqrt>"
        case Brackets(inside, pair):
            fence = "<mo>" if _is_tall(inside) else '<mo stretchy="false">'
            return f"<mrow>{fence}{pair[0]}</mo>{_element(inside)}{fence}{pair[1]}</mo></mrow>"


def _is_tall(box: Box) -> bool:
    if isinstance(box, Row):
        return any(_is_tall(item) for item in box.items)
    if isinstance(box, Brackets | Root | Power):
        return _is_tall(box[0])
    return isinstance(box, Fraction)


def _symbol(symbol: Symbol) -> str:
    # The chapters' TeX sets phi with a straight stroke, which in a maths font is another character.
    letter = symbol.base.replace("φ", "ϕ")
    # Browsers set an accent too low and a superscript prime too high, so neither is used.
    base = f'<mi style="{_BAR}">{letter}</mi>' if symbol.bar else f"<mi>{letter}</mi>"
    below = f"<mi>{symbol.subscript}</mi>" if symbol.subscript.isalpha() else f"<mn>{symbol.subscript}</mn>"
    if symbol.mark:
        base = f"<mrow>{base}<mtext>{symbol.mark}</mtext></mrow>"
    return f"<msub>{base}{below}</msub>" if symbol.subscript else base
