"""Small touches that authors should not have to type."""

import re

from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx

_BEFORE_UNIT = re.compile(
    r"(?<=\d) (?=%|(?:[cm]?m|[kM]N|[kMG]Pa|ft|kips?|psi|ksi|[pk][sc]f|Hz|rpm|kg|rad)\b)"
)


def keep_units_with_numbers(app: Sphinx, doctree: nodes.document) -> None:
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            text.parent.replace(text, nodes.Text(_BEFORE_UNIT.sub("\u00a0", text)))


def name_folded_cells(notebook: NotebookNode) -> None:
    """Say what a wholly folded cell holds."""
    for cell in notebook.cells:
        if "hide-cell" in cell.metadata.get("tags", ()):
            holds = "the checks" if "assert" in cell.source else "the set-up"
            prompts = {"code_prompt_show": f"Show {holds}", "code_prompt_hide": f"Hide {holds}"}
            cell.metadata["mystnb"] = prompts | cell.metadata.get("mystnb", {})
