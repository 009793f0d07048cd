"""One Jupyter Book run, in a process of its own because Sphinx changes global state."""

import json
import sys
from pathlib import Path
from typing import Any

from jupyter_book.config import get_final_config
from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util.console import nocolor

from geonb.site import SiteError


def render(source: Path, work: Path, overrides: dict[str, Any]) -> int:
    """Write the book to `work`/html. The status is 1 after a warning, and 2 if there is no site."""
    nocolor()
    config, _ = get_final_config(
        user_yaml=source / "_config.yml",
        cli_config={"external_toc_path": str(source / "_toc.yml"), "latex_individualpages": False},
        sourcedir=source,
    )
    try:
        app = Sphinx(
            srcdir=source,
            confdir=None,
            outdir=work / "html",
            doctreedir=work / "doctrees",
            buildername="html",
            confoverrides=config | overrides,
            status=None,
            warning=sys.stderr,
            warningiserror=True,
            keep_going=True,
        )
        # Only changed pages are read again, but all are written, so that every link is checked.
        app.build(force_all=True)
    except SphinxError as error:
        cause = getattr(error, "orig_exc", None)
        print(cause if isinstance(cause, SiteError) else error, file=sys.stderr)
        return 2
    return app.statuscode


if __name__ == "__main__":
    try:
        sys.exit(render(Path(sys.argv[1]), Path(sys.argv[2]), json.loads(sys.argv[3])))
    except KeyboardInterrupt:
        sys.exit(130)
