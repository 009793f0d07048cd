"""Evaluate printed working as a reader would, with no help from the code that printed it."""

import math
import re
from xml.etree import ElementTree

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(r"\s*(\d+\.?\d*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?°?|log₁₀|atan2|[a-z]+|[⁰¹²³⁴⁵⁶⁷⁸⁹]|\S)")
_FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "√": lambda x: math.sqrt(max(x, 0)),
    "ln": math.log,
    "log₁₀": math.log10,
    "exp": math.exp,
    "tanh": math.tanh,
    "min": min,
    "max": max,
}
_PAIRS = {"(": (")", float), "|": ("|", abs), "⌈": ("⌉", math.ceil), "⌊": ("⌋", math.floor)}


def evaluate(text):
    reader = _Reader(text)
    value = reader.sum()
    assert not reader.tokens, f"cannot read {text!r}"
    return value


def mathml_as_text(markup):
    """MathML on one line, with brackets wherever its layout groups things."""
    return _linear(ElementTree.fromstring(f"<row>{markup.replace('<wbr>', '')}</row>"))


def _linear(element):
    parts = [_linear(child) for child in element]
    if element.tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if element.tag == "msup":
        return f"{parts[0]}^({parts[1]})"
    if element.tag == "msqrt":
        return f"√({parts[0]})"
    return " " if element.tag == "mspace" else (element.text or "").replace("\u2062", "·") + "".join(parts)


class _Reader:
    def __init__(self, text):
        self.tokens = _TOKEN.findall(text)

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.take("×", "·", "/") or (self.tokens and self.tokens[0] in "(π√" and "×"):
            value = value / self.power() if sign == "/" else value * self.power()
        return value

    def power(self):
        return self.atom() ** self.exponent()

    def exponent(self):
        if raised := self.take(*"⁰¹²³⁴⁵⁶⁷⁸⁹"):
            return int(raised.translate(_RAISED))
        return self.atom() if self.take("^") else 1

    def atom(self):
        token = self.tokens.pop(0)
        if token in _PAIRS:
            closing, apply = _PAIRS[token]
            value = self.sum()
            assert self.take(closing)
            return apply(value)
        if token in _FUNCTIONS:
            exponent = self.exponent()
            return _FUNCTIONS[token](*self.arguments()) ** exponent
        return math.pi if token == "π" else float(token.rstrip("°").replace("×10", "e").translate(_RAISED))

    def arguments(self):
        if not self.take("("):
            return [self.atom()]
        values = [self.sum()]
        while self.take(","):
            values.append(self.sum())
        assert self.take(")")
        return values
