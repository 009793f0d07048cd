"""Write files safely: users' text stays text, nothing is lost, and a failed run leaves nothing behind."""

import csv
import hashlib
import io
import json
import os
import re
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from geonb.core.errors import InputError

_NUMBER = re.compile(r"-[0-9.]+(e[-+]?[0-9]+)?")
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")
_PLAIN_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.@-]{0,59}(?<!\.)")
_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\..*)?", re.IGNORECASE)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """With the mark by which Excel knows UTF-8, and an apostrophe before what it would run as a formula."""
    file = io.StringIO()
    csv.writer(file).writerows([_inert(str(cell)) for cell in row] for row in rows)
    return "\ufeff" + file.getvalue()


def _inert(text: str) -> str:
    return "'" + text if text.startswith(_FORMULA_SIGNS) and not _NUMBER.fullmatch(text) else text


def file_names(ids: Sequence[str]) -> dict[str, str]:
    """A page's name for each ID: the ID itself, if that is safe and distinct on every file system."""
    alike = Counter(each.casefold() for each in ids)
    names = {}
    for each in ids:
        stem = each
        if not _PLAIN_NAME.fullmatch(each) or _DEVICE.fullmatch(each) or alike[each.casefold()] > 1:
            plain = unicodedata.normalize("NFKD", each).encode("ascii", "ignore").decode()
            words = "-".join(re.findall("[A-Za-z0-9]+", plain))[:40]
            stem = f"{words or 'id'}~{hashlib.sha256(each.encode()).hexdigest()[:12]}"
        names[each] = f"{stem}.html"
    return names


class Staged:
    """Files that wait in a hidden folder until all of them are made."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.digests: dict[str, str] = {}

    def write(self, name: str, content: str | bytes) -> None:
        data = content.encode() if isinstance(content, str) else content
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(data)
        self.digests[name] = hashlib.sha256(data).hexdigest()


@contextmanager
def staged_folder(out: Path, command: str, force: bool) -> Iterator[Staged]:
    """Put a command's files into `out`, all or none.

    `force` replaces what the same command wrote there before. A file that the user has added or edited,
    such as a table with answers typed into it, is never replaced.
    """
    record = f".geonb-{command}"
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; --out needs a folder")
    if (out / record).exists() and not force:
        raise InputError(f"{out} already holds this command's files; choose another --out, or add --force")
    with _workspace(out) as room:
        staged = Staged(room / "new")
        yield staged
        staged.write(record, json.dumps(staged.digests, indent=0))
        old = _unedited(out, record)
        for name in staged.digests:
            if name not in old and os.path.lexists(out / name):
                raise InputError(
                    f"{out / name} already exists and is not as geonb wrote it, so it is never replaced; "
                    "move or rename it, or choose another --out"
                )
        away = [(out / name, room / "old" / name) for name in old]
        _move_all([*away, *((staged.folder / name, out / name) for name in staged.digests)])


def write_file(out: Path, text: str, force: bool) -> None:
    if out.is_dir():
        raise InputError(f"{out} is a folder; --out needs a file's name")
    if os.path.lexists(out) and not (force and out.is_file()):
        raise InputError(f"{out} already exists; choose another --out, or add --force")
    with _workspace(out.parent) as room:
        (room / "new").write_bytes(text.encode())
        (room / "new").replace(out)


@contextmanager
def _workspace(folder: Path) -> Iterator[Path]:
    """A temporary folder on the same disk. Folders made for it go again if they are left empty."""
    made = [each for each in (folder, *folder.parents) if not each.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".geonb-writing-", dir=folder) as room:
            yield Path(room)
    finally:
        _remove_if_empty(made)


def _remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


def _unedited(out: Path, record: str) -> set[str]:
    """The earlier run's files that are still as it wrote them."""
    try:
        digests = dict(json.loads((out / record).read_bytes()))
    except FileNotFoundError:
        return set()
    except (ValueError, TypeError):
        return {record}
    return {record} | {
        name
        for name, digest in digests.items()
        if re.fullmatch(r"(\w+/)?\w[\w.@~-]*", str(name))
        and (out / name).is_file()
        and hashlib.sha256((out / name).read_bytes()).hexdigest() == digest
    }


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    """Undone if one fails, as it does on Windows for a file that is open in a spreadsheet."""
    done: list[tuple[Path, Path]] = []
    made = {target.parent for _, target in moves if not target.parent.exists()}
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.rename(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        _remove_if_empty(made)
        raise
