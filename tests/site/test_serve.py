import re
import socket
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from geonb.site.serve import SiteServer, serving
from tests.site.sample import write_book


def get(url, path):
    with closing(HTTPConnection(urlsplit(url).netloc, timeout=30)) as connection:
        connection.request("GET", path)
        response = connection.getresponse()
        return response.status, response.getheader("Content-Type"), response.read()


@pytest.fixture
def url(tmp_path):
    (tmp_path / "site" / "folder").mkdir(parents=True)
    for name in ("site/index.html", "site/a.wasm", "site/a.mjs", "private.txt"):
        (tmp_path / name).write_text(name)
    with serving(tmp_path / "site") as address:
        yield address


def test_media_types(url):
    assert get(url, "/") == (200, "text/html; charset=utf-8", b"site/index.html")
    assert get(url, "/a.wasm")[1] == "application/wasm"
    assert get(url, "/a.mjs?v=1")[1].startswith("text/javascript")


@pytest.mark.parametrize("path", ["/../private.txt", "/%2e%2e/private.txt", "/folder/", "/a%00b"])
def test_only_the_sites_files_are_served(url, path):
    assert get(url, path)[0] == 404


def test_a_busy_port_gives_way_to_another_on_loopback(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with SiteServer(tmp_path, port) as server:
            assert server.server_address[0] == "127.0.0.1"
            assert server.port != port


def test_the_command_builds_and_serves(tmp_path):
    source = write_book(tmp_path, first="Served words.")
    command = [sys.executable, "-m", "geonb", "serve", "--no-browser", "--port", "0", "--source", source]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(found[0] for line in server.stdout if (found := re.search(r"http://\S+", line)))
            assert b"Served words." in get(address, "/book/first.html")[2]
        finally:
            server.terminate()
