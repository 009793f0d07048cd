"""The calculator reference, made from the declared inputs and results."""

from html import escape

from geonb.core import catalogue
from geonb.core.inputs import REQUIRED, Choice, Input, Number, NumberList, Rows
from geonb.core.kinds import format_number, unit_label, with_unit
from geonb.notebook._content import card
from geonb.report import html, inline


def reference() -> None:
    """Show every calculator's inputs and results, by chapter."""
    for chapter in sorted(catalogue.chapter_names(), key=catalogue.chapter_title):
        entries = "".join(map(_entry, catalogue.calculator_names(chapter)))
        card(f"<h2>{escape(catalogue.chapter_title(chapter))}</h2>{entries}", "geonb-reference")


def _entry(calculator: str) -> str:
    described = catalogue.calculator(calculator)
    parts = [f'<h3 id="{calculator}"><code>{calculator}</code></h3>']
    parts += [f"<p>{escape(paragraph)}</p>" for paragraph in described.description.split("\n\n")]
    parts.append(html.fold("Inputs", _input_list(described.inputs.declared)))
    for item in described.inputs.declared.values():
        if isinstance(item, Rows):
            parts.append(html.fold(f"Keys of each {item.noun}", _input_list(item.row.declared)))
    results = [
        [
            f"<code>{name}</code>",
            _symbol(output.symbol),
            inline.html(output.title) + " (a list)" * output.listed,
            unit_label(output.kind.unit),
        ]
        for name, output in described.results._declared.items()
    ]
    parts.append(html.fold("Results", html.table(["Name", "Symbol", "Meaning", "Unit"], results)))
    return "".join(parts)


def _symbol(name: str) -> str:
    return inline.html(f"${name}$") if name else ""


def _input_list(declared: dict[str, Input]) -> str:
    entries = "".join(
        f"<div><dt><code>{name}</code> {_symbol(item.symbol)}</dt><dd>{inline.html(item.help)} "
        f"<span>{escape(_rules(item))}</span></dd></div>"
        for name, item in declared.items()
    )
    return f"<dl>{entries}</dl>"


def _rules(item: Input) -> str:
    rules = []
    if isinstance(item, Number):
        unit = unit_label(item.kind.unit)
        rules.append(
            ("a list of " if isinstance(item, NumberList) else "")
            + (f"{item.kind.name}, {unit}" if unit else item.kind.name)
        )
        rules += [f"{words} {format_number(bound)}" for words, _, bound in item.bounds]
        if item.usual:
            rules.append(
                f"usually {format_number(item.usual[0])} to {with_unit(format_number(item.usual[1]), unit)}"
            )
    if isinstance(item, Choice):
        rules.append("one of " + ", ".join(f'"{value}"' for value in item.choices))
    if item.default is REQUIRED or item.default is None:
        rules.append("optional" if item.default is None else "required")
    else:
        rules.append(
            "default "
            f"{format_number(item.default) if isinstance(item.default, float) else str(item.default).lower()}"
        )
    for name, wanted in item.only_with.items():
        values = wanted if isinstance(wanted, tuple) else (wanted,)
        rules.append(f"used when {name} is {' or '.join(str(value).lower() for value in values)}")
    sentence = "; ".join(rules)
    return f"{sentence[0].upper()}{sentence[1:]}."
