"""Small touches that authors should not have to type."""

import re

from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx

from geonb.report.inline import unbroken

_AFTER_MATHS = re.compile(r"[.,;:?)]+| = [^ \n]+")


def keep_units_with_numbers(app: Sphinx, doctree: nodes.document) -> None:
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            text.parent.replace(text, nodes.Text(unbroken(text)))


def keep_punctuation_with_maths(app: Sphinx, doctree: nodes.document) -> None:
    """A browser would otherwise start a line with the full stop, or the "= 5 m", that follows a formula."""
    for maths in list(doctree.findall(nodes.math)):
        line = maths.parent
        position = line.index(maths)
        after = line.children[position + 1 : position + 2]
        if after and isinstance(after[0], nodes.Text) and (tail := _AFTER_MATHS.match(after[0])):
            together = nodes.inline("", "", maths.deepcopy(), nodes.Text(tail[0]), classes=["geonb-unbroken"])
            line[position : position + 2] = [together, nodes.Text(after[0][tail.end() :])]


def name_folded_cells(notebook: NotebookNode) -> None:
    """Say what a wholly folded cell holds."""
    for cell in notebook.cells:
        if "hide-cell" in cell.metadata.get("tags", ()):
            holds = "the checks" if "assert" in cell.source else "the set-up"
            prompts = {"code_prompt_show": f"Show {holds}", "code_prompt_hide": f"Hide {holds}"}
            cell.metadata["mystnb"] = prompts | cell.metadata.get("mystnb", {})
