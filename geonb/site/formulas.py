"""Gathers the chapters' boxes of key formulas, from their Markdown."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

MARKER = "<!-- key formulas of every chapter -->"
_BOX = re.compile(
    r"^(?P<fence>:{3,}|`{3,})\{admonition\} *(?P<title>[^\n]*)\n"
    r"(?P<options>(?::[\w-]+:[^\n]*\n)+)(?P<body>.*?)^(?P=fence)[ \t]*$",
    re.MULTILINE | re.DOTALL,
)
_EQUATION_LABEL = re.compile(r"(?<=\$\$) *\([\w:.-]+\)[ \t]*$", re.MULTILINE)


def gather(sheet: Path, chapters: Iterable[Path]) -> str:
    """Markdown for the page `sheet`, with a section for each box, in the order given."""
    sections = []
    for chapter in chapters:
        for box in _BOX.finditer(chapter.read_text(encoding="utf-8")):
            if re.search(r"^:class:.*\bkey-formulas\b", box["options"], re.MULTILINE):
                body = _EQUATION_LABEL.sub("", box["body"]).strip()  # a label may stand only once
                link = Path(os.path.relpath(chapter, sheet.parent)).as_posix()
                sections.append(
                    f"## {box['title']}\n\n{box['fence']}{{div}} geonb-formulas\n\n{body}\n{box['fence']}\n\n"
                    f"[Go to the chapter]({link})"
                )
    return "\n\n".join(sections)
