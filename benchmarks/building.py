"""Building the book."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks import Row
from geonb.site.files import book_source


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "source")
        shutil.copytree(book_source() / "book", source / "book")
        for name in ("_config.yml", "_toc.yml"):
            shutil.copy(book_source() / name, source)

        def build() -> str:
            command = [
                sys.executable,
                "-m",
                "geonb",
                "build",
                "--source",
                str(source),
                "--out",
                f"{folder}/site",
            ]
            started = time.perf_counter()
            environment = os.environ | {"GEONB_CACHE": f"{folder}/cache"}
            log = subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout
            return f"{time.perf_counter() - started:.0f} s; pages run: {log.count('  ran ')}"

        yield Row("Clean build, with an empty cache", build())
        with (source / "book" / "cantilever_walls.md").open("a", encoding="utf-8") as page:
            page.write("\n```{code-cell} ipython3\nedited = True\n```\n")
        yield Row("Build after editing one chapter's code", build())
