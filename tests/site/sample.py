"""Small books to test the build with."""

import atexit
import shutil

from geonb.site.build import work_folder
from geonb.site.files import book_source

FRONT_MATTER = "---\nfile_format: mystnb\nkernelspec: {name: python3, display_name: Python 3}\n---\n"


def cell(code, tags=""):
    return f"\n```{{code-cell}} ipython3\n:tags: [{tags}]\n{code}\n```\n"


def write_book(folder, **pages):
    """Write pages, given by name, with the real book's settings. The first is the front page."""
    (folder / "book").mkdir(parents=True, exist_ok=True)
    shutil.copy(book_source() / "_config.yml", folder)
    atexit.register(shutil.rmtree, work_folder(folder), ignore_errors=True)
    first, *rest = pages
    chapters = ", ".join(f"{{file: book/{name}}}" for name in rest)
    toc = f"root: book/{first}\n" + (f"entries: [{chapters}]\n" if rest else "")
    (folder / "_toc.yml").write_text(toc, encoding="utf-8")
    for name, text in pages.items():
        (folder / "book" / f"{name}.md").write_text(f"{FRONT_MATTER}# {name}\n\n{text}", encoding="utf-8")
    return folder
