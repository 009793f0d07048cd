"""The Sphinx extension: executed pages go in, and a self-contained site comes out."""

import html
import shutil
from pathlib import Path
from typing import Any

import nbformat
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment

from geonb.site import lecture, licences, runtime, typography
from geonb.site.execute import Page, run_pages
from geonb.site.files import PACKAGE, WEB, fingerprint
from geonb.site.pages import page_text, student_notebook

_STYLES = {
    "report.css": PACKAGE / "report" / "style.css",
    "widgets.css": PACKAGE / "widgets" / "style.css",
    "book.css": WEB / "book.css",
}
_REDIRECT = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Opening the book</title>'
    '<link rel="icon" href="_static/geonb/icon.svg"><meta http-equiv="refresh" content="0; url={0}">'
    '<a href="{0}">Open the book</a></html>'
)


class Notebooks:
    """Hands each Markdown page to MyST-NB as a notebook with its outputs."""

    def __init__(self) -> None:
        self.pages: dict[str, Page] = {}

    def find_outdated(self, app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> list[str]:
        self.pages = {name: Page(Path(env.doc2path(name))) for name in env.found_docs}
        return [name for name, page in self.pages.items() if _keys(env).get(name) != _key(page)]

    def run(self, app: Sphinx, env: BuildEnvironment, names: list[str]) -> None:
        run_pages([self.pages[name] for name in names])
        _keys(env).update({name: _key(self.pages[name]) for name in names})
        print("  writing the pages", flush=True)

    def read(self, app: Sphinx, name: str, source: list[str]) -> None:
        typography.name_folded_cells(self.pages[name].notebook)
        source[0] = nbformat.writes(self.pages[name].notebook)


def _key(page: Page) -> str:
    """Changes with the page's outputs, and with any text that it takes from other pages."""
    return fingerprint([], page.key, page_text(page.path))


def _keys(env: BuildEnvironment) -> dict[str, str]:
    """The key of each page when Sphinx last read it. Sphinx stores this with the environment."""
    keys: dict[str, str] = vars(env).setdefault("geonb_keys", {})
    return keys


def _configure(app: Sphinx, config: Config) -> None:
    config.include_patterns = [f"{name.removesuffix('.md')}.md" for name in config.external_site_map]
    config.mathjax_path = f"{runtime.folder_name()}/mathjax/tex-chtml.js"


def _add_assets(app: Sphinx) -> None:
    static = Path(app.outdir, "_static")
    runtime.install(static, bytecode=app.config.geonb_bytecode)
    lecture.install(static)
    for name, path in _STYLES.items():
        if path.is_file():
            shutil.copyfile(path, static / "geonb" / name)
            app.add_css_file(f"geonb/{name}", priority=900)
    shutil.copyfile(WEB / "reach.js", static / "geonb" / "reach.js")
    app.add_js_file("geonb/reach.js", loading_method="defer")
    app.add_js_file(f"{runtime.folder_name()}/loader.js", priority=100, loading_method="defer")


def _offer_notebook(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    if name in app.env.found_docs:
        target = Path(app.outdir, "_sources", f"{name}.ipynb")
        target.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(student_notebook(Path(app.env.doc2path(name))), target)
        context["ipynb_source"] = f"{name}.ipynb"


def _finish_page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    # Jupyter Book always loads Thebe, which would fetch its code from outside.
    for assets in (context["script_files"], context["css_files"]):
        assets[:] = [item for item in assets if "thebe" not in f"{item.filename}{item.attributes}".lower()]
    links = [f'<a href="{context["pathto"]("licences.html", 1)}">Licences of the bundled software</a>']
    if "ipynb_source" in context:
        notebook = context["pathto"](f"_sources/{context['ipynb_source']}", 1)
        links.insert(0, f'<a href="{notebook}" download>Download this page as a notebook</a>')
    context["theme_extra_footer"] = " · ".join(links)
    # Without an icon, browsers ask the host's root for one.
    icon = context["pathto"]("_static/geonb/icon.svg", 1)
    context["metatags"] = context.get("metatags", "") + f'<link rel="icon" href="{icon}">'


def _finish_site(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    site = Path(app.outdir)
    (site / "licences.html").write_text(licences.page(), encoding="utf-8")
    if app.config.root_doc != "index":
        first = html.escape(f"{app.config.root_doc}.html")
        (site / "index.html").write_text(_REDIRECT.format(first), encoding="utf-8")
    (site / ".nojekyll").touch()  # GitHub Pages would drop the folders that start with an underscore
    # The theme's icon font draws the same icons as these 1.5 MB, which also rescan every redrawn figure.
    (site / "_static" / "scripts" / "fontawesome.js").write_text("")
    for unused in ("*.map", "*.ttf", "*.po", "*.mo", "sphinx-thebe.*"):
        for path in list((site / "_static").rglob(unused)):
            path.unlink()


def setup(app: Sphinx) -> dict[str, Any]:
    notebooks = Notebooks()
    app.add_config_value("geonb_bytecode", True, "html")
    app.connect("config-inited", _configure, priority=950)  # after the table of contents is read
    app.connect("builder-inited", _add_assets)
    app.connect("env-get-outdated", notebooks.find_outdated)
    app.connect("env-before-read-docs", notebooks.run)
    app.connect("source-read", notebooks.read)
    app.connect("doctree-read", typography.keep_units_with_numbers)
    app.connect("doctree-read", typography.keep_punctuation_with_maths)
    app.connect("html-page-context", _offer_notebook, priority=400)  # before the theme makes its buttons
    app.connect("html-page-context", lecture.offer)
    app.connect("html-page-context", _finish_page, priority=900)
    app.connect("build-finished", _finish_site, priority=900)
    return {"parallel_read_safe": False, "parallel_write_safe": True}
