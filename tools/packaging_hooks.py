"""Hatch hooks: the extras come from their lists, and a wheel carries the book's sources."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface


class Extras(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        lines = Path(self.root, "requirements.txt").read_text(encoding="utf-8").splitlines()
        book = [pin for line in lines if (pin := line.partition("#")[0].strip())]
        metadata["optional-dependencies"] = {"book": book, "dev": self.config["dev"]}


class BookSources(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # reads the checkout itself
            return
        root = Path(self.root)
        for path in (root / "_config.yml", root / "_toc.yml", *(root / "book").rglob("*")):
            relative = path.relative_to(root)
            if path.is_file() and not any(part.startswith((".", "__")) for part in relative.parts):
                build_data["force_include"][str(path)] = f"geonb/site/source/{relative.as_posix()}"
