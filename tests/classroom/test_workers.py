"""A large class is shared between processes, with the same result."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor

from geonb.classroom import workers


def test_workers_write_what_one_process_does(geonb, rows, files, monkeypatch, tmp_path):
    (tmp_path / "roster.csv").write_text("id\n1\n2\n3\n4\n")
    pools = []

    def run(out):
        geonb("assign", "earth_pressure", "--level", "easy", "--roster", "roster.csv", "--out", out)
        lines = [f"{row['id']},{row['part']},{row['answer']}" for row in rows(f"{out}/key.csv")]
        (tmp_path / "answers.csv").write_text(
            "\n".join(["id,part,answer", *lines, ""]).replace(",1a,", ",1a,-")
        )
        assert geonb("mark", out, "answers.csv").status == 0
        return files(out)

    def spawning(*arguments, **options):  # as on Windows and macOS
        pools.append(ProcessPoolExecutor(*arguments, multiprocessing.get_context("spawn"), **options))
        return pools[-1]

    alone = run("alone")
    monkeypatch.setattr(workers, "ProcessPoolExecutor", spawning)
    monkeypatch.setattr(workers, "_TASKS_A_WORKER", 1)
    monkeypatch.setattr(workers.os, "cpu_count", lambda: 2)
    assert run("shared") == alone and len(pools) == 2
    assert any(row["slips"] for row in rows("shared/marked/verdicts.csv"))
