"""A class of 200, from the roster to the marks."""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks import Row

STUDENTS = 200
SETS = {
    "3 exercises": ["cantilever_walls", "--exercises", "first-estimate", "into-clay", "river-wall"],
    "a whole chapter": ["cantilever_walls"],
}


def _seconds(folder: str, *arguments: str) -> str:
    """Start-up is included, and so is the processor time of every worker."""
    before, started = sum(os.times()[2:4]), time.perf_counter()
    subprocess.run([sys.executable, "-m", "geonb", *arguments], cwd=folder, check=True, capture_output=True)
    used = sum(os.times()[2:4]) - before
    return f"{time.perf_counter() - started:.1f} s ({used:.1f} s of processor time)"


def _write_answers(folder: str, share_wrong: float) -> None:
    """Arbitrary wrong values are the slowest to mark, since every explanation is tried."""
    draw = random.Random(1)
    with Path(folder, "set", "key.csv").open(encoding="utf-8-sig") as key:
        lines = [
            f"{row['id']},{row['part']},{float(row['answer']) * factor:.4g}"
            for row in csv.DictReader(key)
            for factor in [2 ** draw.uniform(-1, 1) if draw.random() < share_wrong else 1]
        ]
    Path(folder, "answers.csv").write_text("\n".join(["id,part,answer", *lines]))


def rows() -> Iterator[Row]:
    for name, choice in SETS.items():
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "roster.csv").write_text("id\n" + "\n".join(f"{n:06}" for n in range(STUDENTS)))
            taken = _seconds(folder, "assign", *choice, "--roster", "roster.csv", "--out", "set")
            yield Row(f"Sheets for {STUDENTS} students, {name}", taken)
            for share in (0.3, 1):
                _write_answers(folder, share)
                taken = _seconds(folder, "mark", "set", "answers.csv", "--force")
                yield Row(f"Marking them, {share:.0%} of the answers wrong", taken)
