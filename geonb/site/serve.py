"""A static server for the built site, on loopback only."""

import socketserver
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler
from io import BytesIO
from pathlib import Path
from typing import Any, BinaryIO

from geonb.site import SiteError

_PORTS_TRIED = 20


class SiteServer(socketserver.ThreadingTCPServer):
    """Serves `folder` under the path `prefix`, on `port` or else the next free one. Port 0 means any."""

    daemon_threads = True
    request_queue_size = 64
    allow_reuse_address = sys.platform != "win32"  # there it would share a port that is in use

    def __init__(self, folder: Path, port: int = 0, prefix: str = "/") -> None:
        self.folder, self.prefix = folder.resolve(), prefix
        for candidate in (*range(port, min(port + _PORTS_TRIED, 65536)), 0):
            try:
                super().__init__(("127.0.0.1", candidate), _Handler)
            except OSError:
                continue
            return
        raise SiteError("No port is free on 127.0.0.1.")

    @property
    def port(self) -> int:
        return self.server_address[1]

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}{self.prefix}"

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a reader who leaves a page is no error
            super().handle_error(request, client_address)


class _Handler(SimpleHTTPRequestHandler):
    server: SiteServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    # Browsers insist on these, and the system's own table is often wrong on Windows.
    extensions_map = {
        ".css": "text/css; charset=utf-8",
        ".html": "text/html; charset=utf-8",
        ".ipynb": "application/x-ipynb+json",
        ".js": "text/javascript; charset=utf-8",
        ".json": "application/json",
        ".md": "text/plain; charset=utf-8",
        ".mjs": "text/javascript; charset=utf-8",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
        ".woff": "font/woff",
        ".woff2": "font/woff2",
    }

    def translate_path(self, path: str) -> str:
        self.directory = str(self.server.folder)
        return super().translate_path("/" + path.removeprefix(self.server.prefix))

    def send_head(self) -> BytesIO | BinaryIO | None:
        try:
            inside = Path(self.translate_path(self.path)).resolve().is_relative_to(self.server.folder)
        except (OSError, ValueError):
            inside = False
        if inside and self.path.startswith(self.server.prefix):
            return super().send_head()
        self.send_error(HTTPStatus.NOT_FOUND)
        return None

    def list_directory(self, path: Any) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # kept by the browser, but a rebuild shows at once
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal quiet."""


@contextmanager
def serving(folder: Path, prefix: str = "/") -> Iterator[str]:
    """Serve a folder in the background, and give its address."""
    with SiteServer(folder, prefix=prefix) as server:
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield server.url
        finally:
            server.shutdown()
