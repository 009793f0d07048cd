"""The page of notices for everything that the site carries."""

import html
import json
import re
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from geonb.site import runtime

_NOTICES = Path(__file__).with_name("notices")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
# The Python packages whose scripts, styles or fonts Sphinx copies into the site.
_THEME_PACKAGES = (
    "sphinx",
    "sphinx-book-theme",
    "pydata-sphinx-theme",
    "myst-nb",
    "sphinx-copybutton",
    "sphinx-design",
    "sphinx-togglebutton",
    "pygments",
)


def page() -> str:
    sections = "\n".join(
        f"<details><summary>{html.escape(title)}</summary><pre>{html.escape(text)}</pre></details>"
        for title, text in (*_kept_notices(), *_npm_notices(), *_python_notices())
    )
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Licences</title>'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="_static/geonb/icon.svg">'
        "<style>html{color-scheme:light dark}body{font:1rem/1.6 system-ui;max-width:50rem;margin:auto;"
        "padding:1rem}pre{white-space:pre-wrap;overflow-wrap:anywhere;font-size:.8rem}</style>"
        '<main><h1>Licences</h1><p><a href="index.html">The book</a> carries the software and fonts below, '
        f"each under its own licence.</p>\n{sections}</main></html>"
    )


def _kept_notices() -> Iterator[tuple[str, str]]:
    """Notices that come with no package. Each file's first line is its title."""
    for path in sorted(_NOTICES.glob("*.txt")):
        title, _, text = path.read_text(encoding="utf-8").partition("\n")
        yield title, text.strip()


def _npm_notices() -> Iterator[tuple[str, str]]:
    bundled = json.loads((runtime.bundle() / "packages.json").read_text(encoding="utf-8"))
    for name in ("mathjax", "@fontsource/stix-two-math", *bundled):
        folder = runtime.node_modules() / name
        package = json.loads((folder / "package.json").read_text(encoding="utf-8"))
        files = [path for path in sorted(folder.iterdir()) if _LICENCE_FILE.match(path.name)]
        text = _joined(files) or f"Licence: {package['license']}. See “Jupyter widgets and Lumino” above."
        yield f"{package['name']} {package['version']}", text


def _python_notices() -> Iterator[tuple[str, str]]:
    for name in (*runtime.WIDGET_PACKAGES, *runtime.UNIT_PACKAGES, *_THEME_PACKAGES):
        package = metadata.distribution(name)
        files = [Path(file.locate()) for file in package.files or () if _LICENCE_FILE.search(file.name)]
        texts = [path for path in files if path.suffix not in {".py", ".pyc"}]
        yield f"{package.name} {package.version}", _joined(texts)


def _joined(files: list[Path]) -> str:
    return "\n\n".join(path.read_text(encoding="utf-8", errors="replace") for path in files)
