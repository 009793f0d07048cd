"""Runs the pages' code, several pages at a time, and keeps the outputs until something they use changes."""

import json
import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

from nbformat import NotebookNode, from_dict

from geonb.site import SiteError
from geonb.site.dependencies import files_used
from geonb.site.files import STACK, cached, fingerprint
from geonb.site.pages import data_files, read_page

CELL_TIMEOUT = 600  # seconds
_FAULTS_SHOWN = 4  # later ones tend to follow from these
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_KERNEL_OPTIONS = ["--InlineBackend.figure_formats=svg", "--HistoryManager.enabled=False"]


class Page:
    """A page, and the key under which its outputs are cached. Prose is no part of the key."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.notebook = read_page(path)
        self.cells = [cell for cell in self.notebook.cells if cell.cell_type == "code"]
        self.code = "\n".join(cell.source for cell in self.cells)
        self.key = fingerprint(
            [Path(__file__), *files_used(path.stem, self.code), *data_files(path.parent)],
            *(f"{cell.metadata.get('tags')}{cell.source}" for cell in self.cells),
            *(metadata.version(name) for name in STACK),
        )

    def fill_outputs(self) -> None:
        if self.cells:
            folder = cached("outputs", f"{self.path.stem}-{self.key}", self._run)
            outputs = json.loads((folder / "outputs.json").read_text(encoding="utf-8"))
            for cell, cell_outputs in zip(self.cells, outputs, strict=True):
                cell.outputs = from_dict(cell_outputs)

    def _run(self, folder: Path) -> None:
        started = time.perf_counter()
        if "matplotlib" in self.code:  # its first import reports on stderr, which would fail the page
            import_module("matplotlib.font_manager")
        with tempfile.TemporaryDirectory(prefix="geonb-", ignore_cleanup_errors=True) as scratch:
            for path in data_files(self.path.parent):
                copy = Path(scratch, path.relative_to(self.path.parent))
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
            self._run_kernel(Path(scratch))
        if faults := list(self._faults()):
            total = f"{self.path.name}: faults in {len(faults)} of {len(self.cells)} cells."
            raise SiteError("\n\n".join([*faults[:_FAULTS_SHOWN], total]))
        outputs = [[_for_the_site(output) for output in cell.outputs] for cell in self.cells]
        (folder / "outputs.json").write_text(json.dumps(outputs), encoding="utf-8")
        print(f"  ran {self.path.name} in {time.perf_counter() - started:.0f} s", flush=True)

    def _run_kernel(self, scratch: Path) -> None:
        from jupyter_client.kernelspec import KernelSpecManager
        from jupyter_client.manager import AsyncKernelManager
        from nbclient import NotebookClient
        from nbclient.exceptions import CellTimeoutError

        # With no kernel folders, "python3" is this interpreter whatever kernels the user has installed.
        manager = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        if os.name == "posix":  # kernels that start together can race for a TCP port
            manager.transport, manager.ip = "ipc", str(scratch / ".kernel")
        reached = [0]
        client = NotebookClient(
            self.notebook,
            km=manager,
            timeout=CELL_TIMEOUT,
            startup_timeout=CELL_TIMEOUT,
            allow_errors=True,  # so that one run reports several
            store_widget_state=False,
            record_timing=False,
            shutdown_kernel="immediate",
            extra_arguments=list(_KERNEL_OPTIONS),
            on_cell_execute=lambda cell, cell_index: reached.append(cell_index),
        )
        try:
            client.execute(
                cleanup_kc=True, cwd=str(scratch), env=_environment(scratch), stderr=subprocess.DEVNULL
            )
        except (CellTimeoutError, RuntimeError) as error:
            raise SiteError(f"{self._place(reached[-1])}: the cell did not finish\n{error}") from error

    def _faults(self) -> Iterator[str]:
        for index, cell in enumerate(self.notebook.cells):
            tags, outputs = cell.metadata.get("tags", ()), cell.get("outputs", ())
            error = "\n".join(line for output in outputs for line in output.get("traceback", ()))
            warning = "".join(output.text for output in outputs if output.get("name") == "stderr")
            if error and "raises-exception" not in tags:
                yield f"{self._place(index)}: the cell failed\n{_COLOUR_CODE.sub('', error)}"
            elif warning and "remove-stderr" not in tags:
                yield f"{self._place(index)}: the cell gave a warning\n{warning}"

    def _place(self, index: int) -> str:
        return f"{self.path}:{self.notebook.metadata['source_map'][index]}"


def run_pages(pages: Sequence[Page]) -> None:
    """Give every page its outputs, and report all the pages that fail."""
    longest_first = sorted(pages, key=lambda page: -len(page.code))
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 6)) as pool:
        try:
            errors = [run.exception() for run in [pool.submit(page.fill_outputs) for page in longest_first]]
        finally:
            pool.shutdown(cancel_futures=True)
    if failures := [str(error) for error in errors if error]:
        raise SiteError("\n\n".join(failures))


def _environment(scratch: Path) -> dict[str, str]:
    return {
        **os.environ,
        "GEONB_BOOK_BUILD": "1",
        "IPYTHONDIR": str(scratch / ".ipython"),
        "MPLBACKEND": "module://matplotlib_inline.backend_inline",
        "OPENBLAS_NUM_THREADS": "1",
        "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")]),
        "PYTHONHASHSEED": "0",
        "PYTHONUTF8": "1",
    }


def _for_the_site(output: NotebookNode) -> dict[str, Any]:
    data = output.get("data", {})
    data.pop("application/vnd.jupyter.widget-view+json", None)  # the page builds its own widgets
    if "text/latex" in data:
        data.pop("image/png", None)  # sympy's picture of the same equation would be preferred
    return output
