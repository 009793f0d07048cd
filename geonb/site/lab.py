"""The chapters as notebooks in a student's own folder."""

import os
import shutil
from pathlib import Path

import nbformat

from geonb.site import SiteError
from geonb.site.pages import data_files, listed_pages, student_notebook


def write_notebooks(source: Path, folder: Path) -> tuple[list[Path], list[Path]]:
    """Write the notebooks that `folder` lacks. Returns those written and those left as they were."""
    if folder.exists() and not folder.is_dir():
        raise SiteError(f"{folder} is a file. Give a folder for the notebooks.")
    book = source / "book"
    written: list[Path] = []
    kept: list[Path] = []
    for page in listed_pages(source):
        target = folder / page.relative_to(book).with_suffix(".ipynb")
        if _is_free(target):
            nbformat.write(student_notebook(page), target)
            written.append(target)
        else:
            kept.append(target)
    for path in data_files(book):
        if _is_free(target := folder / path.relative_to(book)):
            shutil.copyfile(path, target)
    return written, kept


def open_lab(folder: Path, *, port: int | None, browser: bool) -> None:
    """Run JupyterLab in `folder` until it is stopped."""
    from jupyterlab.labapp import LabApp

    options = [f"--ServerApp.root_dir={folder.resolve()}", "--ip=127.0.0.1"]
    if port is not None:
        options.append(f"--port={port}")
    if not browser:
        options.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    LabApp.launch_instance(options)


def _is_free(target: Path) -> bool:
    target.parent.mkdir(parents=True, exist_ok=True)
    return not os.path.lexists(target)
