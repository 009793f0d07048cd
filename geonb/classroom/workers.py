"""Share a large class's work between the machine's cores."""

import os
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")

_TASKS_A_WORKER = 100  # fewer do not repay starting a process
_MOST_WORKERS = 12
_CHUNK = 8


def run_all(function: Callable[..., T], tasks: Sequence[tuple[Any, ...]]) -> list[T]:
    """`function(*task)` for each task, in order. Tasks and results must be plain data."""
    workers = min(os.cpu_count() or 1, len(tasks) // _TASKS_A_WORKER, _MOST_WORKERS)
    pool = _pool(workers) if workers > 1 else None
    if pool is None:
        return [function(*task) for task in tasks]
    try:
        return list(pool.map(function, *zip(*tasks, strict=True), chunksize=_CHUNK))
    finally:
        pool.shutdown(cancel_futures=True)


def _pool(workers: int) -> ProcessPoolExecutor | None:
    try:
        # Ctrl+C is for the parent, which then stops the workers.
        return ProcessPoolExecutor(
            workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
        )
    except (OSError, NotImplementedError):  # some containers have no semaphores
        return None
