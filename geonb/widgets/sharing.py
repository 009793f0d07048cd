"""Hand a calculator's inputs on: as a link, and as a problem file."""

import json
from html import escape
from typing import Any
from urllib.parse import quote

from geonb.core.calculator import Calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Input, Inputs, Number, Rows
from geonb.widgets import links, markup
from geonb.widgets.draft import Draft, to_solve
from geonb.widgets.host import Host, is_page


def share(solver: Calculator[Any, Any], state: links.Linked, host: Host) -> str:
    """Copy the link, and return the HTML that shows it and the file."""
    text = problem_file(solver, state.draft)
    download = f'<a download="{solver.name}.toml" href="data:application/toml;charset=utf-8,{quote(text)}">'
    return (
        f"{_link(state, host) if is_page(host) else ''}<p>{download}Download the problem file</a>, for "
        f'<code>geonb solve</code> and <code>geonb check</code>:</p><pre tabindex="0">{escape(text)}</pre>'
    )


def problem_file(solver: Calculator[Any, Any], draft: Draft) -> str:
    lines = _assignments(solver.inputs, to_solve(solver.inputs, draft))
    return "\n".join([f'calculator = "{solver.name}"', "", "[inputs]", *lines, ""])


def _link(state: links.Linked, host: Host) -> str:
    try:
        address = host.link(links.encode(state))
    except InputError as error:
        return markup.notice(str(error))
    host.copy(address)
    return (
        f'<p><a class="geonb-link" href="{escape(address)}">This link</a> opens the calculator with these '
        "inputs. It has been copied, if your browser allows that.</p>"
    )


def _assignments(declared: type[Inputs], given: Draft) -> list[str]:
    return [f"{name} = {_toml(declared.declared[name], value)}" for name, value in given.items()]


def _toml(item: Input, value: Any) -> str:
    if isinstance(item, Rows):
        return "[\n" + "".join(f"  {{ {', '.join(_assignments(item.row, row))} }},\n" for row in value) + "]"
    if isinstance(value, list):
        return f"[{', '.join(_toml(item, each) for each in value)}]"
    if isinstance(item, Number) and not isinstance(value, str):
        figures = f"{value / item.kind.shown_size:.12g}"
        return f'"{figures} {item.kind.shown_unit}"' if item.kind.shown_unit else figures
    return json.dumps(value, ensure_ascii=False)
