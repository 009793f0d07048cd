"""Builds the site in the user's cache, and copies it to where it is wanted."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from filelock import FileLock

from geonb.site import SiteError
from geonb.site.files import (
    STACK,
    book_source,
    cache_folder,
    files_in,
    fingerprint,
    forget_unused,
    library_files,
)

MANIFEST = ".geonb-files"


def build(source: Path | None = None, out: Path | None = None) -> Path:
    """Build the book in `source` unless nothing has changed, and return the finished site's folder."""
    source = (source or book_source()).resolve()
    settings = [source / "_config.yml", source / "_toc.yml"]
    for path in settings:
        if not path.is_file():
            raise SiteError(f"{source} is not a book: it has no {path.name}.")
    if out and out.exists() and not out.is_dir():
        raise SiteError(f"{out} is a file. Give a folder for the site.")
    work = work_folder(source)
    os.utime(work)
    forget_unused(work.parent)
    site, stamp = work / "site", work / "stamp"
    with FileLock(work / "lock"):
        stack = [metadata.version(name) for name in STACK]
        key = fingerprint([*settings, *files_in(source / "book"), *library_files()], *stack)
        if not (site.is_dir() and stamp.is_file() and stamp.read_text() == key):
            print("Building the book. A first build takes a few minutes.", flush=True)
            stamp.unlink(missing_ok=True)
            if run_sphinx(source, work):
                raise SiteError("The book did not build: see the errors and warnings above.")
            shutil.rmtree(site, ignore_errors=True)
            publish(work / "html", site)
            stamp.write_text(key)
        if out:
            publish(site, out)
    return out or site


def work_folder(source: Path) -> Path:
    return cache_folder(f"books/{fingerprint([], str(source.resolve()))}")


def run_sphinx(source: Path, work: Path, library: Path | None = None, **overrides: Any) -> int:
    """Write the site to `work`/html, with the geonb in the folder `library` if one is given."""
    shutil.rmtree(work / "html", ignore_errors=True)
    # Sphinx warns about a page only when it reads it, so its memory is good only after a clean run.
    clean = work / "clean"
    if not clean.exists():
        shutil.rmtree(work / "doctrees", ignore_errors=True)
    clean.unlink(missing_ok=True)
    environment = {**os.environ, "PYTHONUTF8": "1", **({"PYTHONPATH": str(library)} if library else {})}
    command = [sys.executable, "-P", "-m", "geonb.site.render", str(source), str(work), json.dumps(overrides)]
    status = subprocess.run(command, env=environment, check=False).returncode
    if status == 0:
        clean.touch()
    return status


def publish(site: Path, out: Path) -> None:
    """Copy a site into `out`, replacing or removing only the files that an earlier copy put there."""
    names = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()} - {MANIFEST}
    manifest = out / MANIFEST
    earlier = set(manifest.read_text(encoding="utf-8").splitlines()) if manifest.is_file() else set()
    in_the_way = sorted(name for name in names - earlier - {".nojekyll"} if os.path.lexists(out / name))
    if in_the_way:
        raise SiteError(
            f"{out / in_the_way[0]} was not written by geonb, and the site would replace it. "
            "Move it, or choose another folder."
        )
    out.mkdir(parents=True, exist_ok=True)
    # Listed first, so that an interrupted copy can be run again.
    manifest.write_text("\n".join(sorted(names | earlier)), encoding="utf-8")
    for name in earlier - names:
        stale = (out / name).resolve()
        if stale.is_relative_to(out.resolve()) and stale.is_file():
            stale.unlink()
            with suppress(OSError):  # stops at the first folder that still holds something
                os.removedirs(stale.parent)
    for name in names:
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site / name, out / name)
    manifest.write_text("\n".join(sorted(names)), encoding="utf-8")
