"""Where the sources and caches are, and fingerprints of them."""

import hashlib
import os
import shutil
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

import platformdirs
from filelock import FileLock

PACKAGE = Path(__file__).resolve().parents[1]
WEB = PACKAGE / "site" / "web"
KEEP_SECONDS = 30 * 24 * 3600
# The packages whose versions show in the site.
STACK = ("ipywidgets", "jupyter-book", "matplotlib", "numpy", "pint", "scipy", "sphinx-book-theme", "sympy")


def book_source() -> Path:
    """The folder with _config.yml, _toc.yml and book/: inside an installed wheel, else the checkout."""
    packaged = PACKAGE / "site" / "source"
    return packaged if packaged.is_dir() else PACKAGE.parent


def cache_folder(name: str) -> Path:
    root = os.environ.get("GEONB_CACHE") or platformdirs.user_cache_dir("geonb", appauthor=False)
    folder = Path(root, name).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def cached(kind: str, key: str, make: Callable[[Path], None]) -> Path:
    """The folder that `make` fills once for this key, however many processes ask for it."""
    folder = cache_folder(kind) / key
    with FileLock(f"{folder}.lock"):
        if not folder.is_dir():
            partial = folder.with_name(f"{key}.partial")
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir()
            make(partial)
            partial.rename(folder)
            forget_unused(folder.parent)
        os.utime(folder)
    return folder


def forget_unused(cache: Path) -> None:
    """Remove the entries that no build has used for a while."""
    for folder in cache.iterdir():
        with suppress(OSError):  # another build may be removing it too
            if folder.is_dir() and time.time() - folder.stat().st_mtime > KEEP_SECONDS:
                shutil.rmtree(folder)
                Path(f"{folder}.lock").unlink()


def files_in(folder: Path) -> list[Path]:
    """The source files below a folder, in a fixed order."""
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith((".", "__pycache__", "node_modules"))]
        found += [Path(parent, name) for name in names if not name.startswith(".")]
    return sorted(found)


def library_files(*without: str) -> list[Path]:
    """The files of geonb, less the named subpackages."""
    return [path for path in files_in(PACKAGE) if path.relative_to(PACKAGE).parts[0] not in without]


def fingerprint(paths: Iterable[Path], *texts: str) -> str:
    digest = hashlib.sha256(repr(texts).encode())
    for path in paths:
        digest.update(f"{path.parent.name}/{path.name}".encode())
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:16]
