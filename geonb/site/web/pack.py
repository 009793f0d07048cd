"""Runs in Pyodide during the build, and turns archives of source into archives of bytecode."""

import marshal
import sys
import zipfile
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

# What calculators may import at no cost. Any other standard module works too, after a 2.5 MB download.
AT_HAND = """
    base64 bisect cmath colorsys compression.zstd contextvars copy csv dataclasses decimal difflib
    encodings.ascii encodings.cp437 encodings.latin_1 encodings.utf_8_sig fractions graphlib hashlib
    heapq hmac html importlib.resources json pkgutil random secrets statistics string textwrap tomllib
    unicodedata urllib.parse xml.etree.ElementTree zipfile
"""
_PARTIAL_PACKAGES = {"encodings", "urllib", "xml"}


def pack_library() -> None:
    """Compile geonb, and compress it as a whole: chapters are alike, so that beats file by file."""
    _write("geonb.pack", _read("geonb.pack"), method=zipfile.ZIP_STORED)
    archive = Path("geonb.pack")
    archive.write_bytes(import_module("compression.zstd").compress(archive.read_bytes(), 19))


def pack_runtime() -> None:
    """Compile the packages, and the part of the standard library that a page needs to start."""
    widgets, units, stdlib = map(_read, ("widgets.zip", "units.zip", "python_stdlib.zip"))
    sys.path.insert(0, "widgets.zip")
    for name in ("page_kernel", *AT_HAND.split()):
        import_module(name)
    loaded = set(sys.modules) - _PARTIAL_PACKAGES
    core = {
        path: source
        for path, source in stdlib.items()
        if _module(path) in sys.modules or _module(path).partition(".")[0] in loaded
    }
    elsewhere = {_module(path): "python_stdlib.zip" for path in stdlib if path not in core}
    elsewhere |= {_module(path): "units.zip" for path in units if path.endswith(".py")}
    widgets["page_archives.py"] = f"ARCHIVE_OF = {elsewhere!r}".encode()
    _write("core_stdlib.zip", core, optimize=2)
    _write("widgets.zip", widgets)
    _write("units.zip", units)


def _module(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _read(name: str) -> dict[str, bytes]:
    with zipfile.ZipFile(name) as archive:
        return {path: archive.read(path) for path in archive.namelist() if not path.endswith("/")}


def _write(
    name: str, members: dict[str, bytes], optimize: int = 0, method: int = zipfile.ZIP_DEFLATED
) -> None:
    with zipfile.ZipFile(name, "w") as archive:
        for path, data in members.items():
            if path.endswith(".py"):
                code = compile(data, path, "exec", dont_inherit=True, optimize=optimize)
                path, data = path + "c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
            archive.writestr(zipfile.ZipInfo(path), data, method)
