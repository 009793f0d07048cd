import json
import os
import re
import subprocess
import sys
import time
from contextlib import suppress
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

import nbformat

from geonb.site.lab import write_notebooks
from tests.site.sample import cell, write_book


def test_notebooks_are_folded_and_linked_and_edits_are_kept(tmp_path):
    first = "[Next](second.md#second)" + cell("setup = 1", "hide-cell") + cell("shown = 2")
    source, folder = write_book(tmp_path / "source", first=first, second="Words."), tmp_path / "mine"
    write_notebooks(source, folder)
    notebook = nbformat.read(folder / "first.ipynb", 4)
    nbformat.validate(notebook)
    prose, setup, shown = notebook.cells
    assert "(second.ipynb#second)" in prose.source
    assert setup.metadata.jupyter.source_hidden
    assert "jupyter" not in shown.metadata

    (folder / "first.ipynb").write_text("my work")
    (folder / "second.ipynb").unlink()
    assert write_notebooks(source, folder) == ([folder / "second.ipynb"], [folder / "first.ipynb"])
    assert (folder / "first.ipynb").read_text() == "my work"


def names_listed(url):
    for _ in range(300):  # JupyterLab prints its address before it listens
        with suppress(URLError), build_opener(ProxyHandler({})).open(url, timeout=60) as response:
            return [item["name"] for item in json.load(response)["content"]]
        time.sleep(0.2)
    return None


def test_the_command_opens_jupyterlab_on_the_notebooks(tmp_path):
    source = write_book(tmp_path / "source", first="Words.")
    command = [sys.executable, "-m", "geonb", "lab", tmp_path / "mine", "--no-browser", "--source", source]
    own_settings = {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "RUNTIME")}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=os.environ | own_settings) as lab:
        try:
            pattern = re.compile(r"(http://127\.0\.0\.1:\d+)/lab\?(token=\w+)")
            host, token = next(found.groups() for line in lab.stderr if (found := pattern.search(line)))
            assert names_listed(f"{host}/api/contents?{token}") == ["first.ipynb"]
        finally:
            lab.terminate()
            lab.communicate()
