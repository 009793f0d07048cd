"""Which parts of geonb can change a page's outputs."""

import re
from pathlib import Path

from geonb.core import catalogue
from geonb.site.files import PACKAGE, files_in, library_files

TOPICS = PACKAGE / "topics"
_IMPORT = re.compile(r"^\s*(?:from\s+\S+\s+import\s+\([^)]*\)|(?:from|import)\s.*)", re.MULTILINE)


def all_topics() -> set[str]:
    return {path.name for path in TOPICS.glob("[a-z]*") if path.is_dir()}


def topics_used(page_name: str, code: str) -> set[str]:
    """A chapter's own topic, those its code names, and all they import. Other pages may use any topic."""
    topics = all_topics()
    if page_name not in topics:
        return topics
    # Shared modules are followed too, since they may import a topic.
    parts = {path.stem: path for path in TOPICS.iterdir() if not path.name.startswith("__")}
    words = _words(code)
    pending = {page_name} | words.intersection(parts)
    pending |= {topic for topic in topics if words.intersection(catalogue.calculator_names(topic))}
    used: set[str] = set()
    while pending:
        name = pending.pop()
        used.add(name)
        pending |= _imported_names(parts[name]).intersection(parts) - used
    return used & topics


def files_used(page_name: str, code: str) -> list[Path]:
    topics = all_topics()
    unused = {TOPICS / topic for topic in topics - topics_used(page_name, code)}
    files = library_files("site", "classroom", *(["cli"] if page_name in topics else []))
    return [path for path in files if unused.isdisjoint(path.parents)]


def _imported_names(part: Path) -> set[str]:
    modules = [path for path in (files_in(part) or [part]) if path.suffix == ".py"]
    source = "\n".join(path.read_text(encoding="utf-8", errors="replace") for path in modules)
    return _words(" ".join(_IMPORT.findall(source)))


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text))
