"""The book's pages as notebooks."""

import re
from pathlib import Path

from myst_nb.core.read import read_myst_markdown_notebook
from nbformat import NotebookNode, from_dict
from sphinx_external_toc.parsing import parse_toc_yaml

from geonb.site import SiteError, formulas
from geonb.site.files import files_in

FOLDED = {"hide-input", "hide-cell", "remove-input", "remove-cell"}
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def listed_pages(source: Path) -> list[Path]:
    """The pages of the table of contents."""
    return [source / f"{name.removesuffix('.md')}.md" for name in parse_toc_yaml(source / "_toc.yml")]


def data_files(folder: Path) -> list[Path]:
    """The pictures and data that lie beside the pages."""
    return [path for path in files_in(folder) if path.suffix != ".md"]


def page_text(page: Path) -> str:
    """A page's Markdown, with the formula sheet's marker replaced by what it stands for."""
    text = page.read_text(encoding="utf-8")
    if formulas.MARKER not in text.splitlines():
        return text
    source = next(folder for folder in page.parents if (folder / "_toc.yml").is_file())
    return text.replace(formulas.MARKER, formulas.gather(page, filter(Path.is_file, listed_pages(source))))


def read_page(page: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = read_myst_markdown_notebook(page_text(page), add_source_map=True, path=page)
    except Exception as error:  # the reader's errors share no base class
        raise SiteError(f"{page}: {error}") from error
    notebook.metadata["kernelspec"] = from_dict(KERNEL)
    notebook.metadata["language_info"] = from_dict({"name": "python", "pygments_lexer": "ipython3"})
    return notebook


def student_notebook(page: Path) -> NotebookNode:
    """A page for JupyterLab: folded cells are collapsed, and links lead to the other notebooks."""
    notebook = read_page(page)
    for key in ("source_map", "jupytext", "file_format"):
        notebook.metadata.pop(key, None)
    for number, cell in enumerate(notebook.cells):
        cell["id"] = f"cell-{number}"
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"(\]\([\w./-]+)\.md(?=[)#])", r"\1.ipynb", cell.source)
        elif FOLDED.intersection(cell.metadata.get("tags", ())):
            cell.metadata["jupyter"] = {"source_hidden": True}
    return notebook
