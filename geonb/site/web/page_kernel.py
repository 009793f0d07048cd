"""Runs in the page's worker, and stands in for the Jupyter kernel that ipywidgets expects."""

import io
import json
import logging
import sys
import traceback
import zipfile
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType
from typing import Any
from urllib.parse import quote, unquote

import comm
from comm.base_comm import BaseComm

Message = dict[str, Any]

_outbox: list[Message] = []
_storage: dict[str, str] = {}
_request: Message = {}  # the one being answered


class Host:
    """What a calculator or exercise may ask of the page."""

    def __init__(self, fragment: str, linked_state: str) -> None:
        self._fragment = fragment
        self.linked_state = unquote(linked_state)

    def load(self, key: str) -> str | None:
        return _storage.get(key)

    def save(self, key: str, text: str) -> None:
        _storage[key] = text
        _outbox.append({"type": "save", "key": key, "text": text})

    def link(self, state: str) -> str:
        return f"{_request['page']}{self._fragment}{quote(state, safe='=:,')}"

    def copy(self, text: str) -> None:
        _outbox.append({"type": "copy", "text": text})


class PageComm(BaseComm):
    """A widget's channel to the page. It belongs to the element whose request created it."""

    def __init__(self, **options: Any) -> None:
        self.element = _request.get("element")
        super().__init__(**options)

    def publish_msg(
        self, msg_type: str, data: Any = None, metadata: Any = None, buffers: Any = None, **keys: Any
    ) -> None:
        _outbox.append(
            {
                "type": msg_type,
                "element": self.element,
                "parent_header": {"msg_id": _request.get("id")},
                "metadata": metadata,
                "content": {"comm_id": self.comm_id, "data": data},
            }
        )


class OnDemand:
    """The last import finder: downloads the archive that holds Pint or a rarely used standard module."""

    def __init__(self, download: Callable[[str], Any]) -> None:
        self.download = download
        self.archive_of: dict[str, str] = import_module("page_archives").ARCHIVE_OF

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.archive_of:
            return None
        folder = Path("/on_demand", self.archive_of[name].removesuffix(".zip"))
        if not folder.exists():
            _unpack(self.download(self.archive_of[name]), folder)
        return PathFinder.find_spec(name, [str(folder.joinpath(*name.split(".")[:-1]))])


def _unpack(javascript_bytes: Any, folder: Path) -> None:
    """Unpack a zip archive, which may be compressed as a whole with Zstandard."""
    data = javascript_bytes.to_bytes()
    if not data.startswith(b"PK"):
        data = import_module("compression.zstd").decompress(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        archive.extractall(folder)


def start(library: Any, download: Callable[[str], Any]) -> None:
    _unpack(library, Path("/library"))  # as files, because geonb lists its own folders to find topics
    sys.path.insert(0, "/library")
    sys.meta_path.append(OnDemand(download))
    logging.basicConfig()  # ipywidgets logs a callback's exception, and by default to nowhere


def answer(request_json: str) -> str:
    """Carry out one request from the page, and return the messages that it gave rise to."""
    _request.clear()
    _request.update(json.loads(request_json))
    reply: Message = {"type": "done", "id": _request["id"]}
    try:
        reply["result"] = _ACTIONS[_request["action"]](_request)
    except Exception:
        reply["error"] = traceback.format_exc()
    messages = [*_outbox, reply]
    _outbox.clear()
    return json.dumps(messages, default=_jsonable)


def _jsonable(value: Any) -> list[Any]:
    return list(value)  # as a Jupyter kernel does with sets and other iterables


def _mount(request: Message) -> str:
    for channel in list(comm.get_comm_manager().comms.values()):  # left by an earlier mount here
        if isinstance(channel, PageComm) and channel.element == request["element"]:
            _widgets.widgets.widget._instances[channel.comm_id].close()
    host = Host(request["fragment"], request["state"])
    model_id: str = import_module("geonb.widgets").mount(json.loads(request["spec"]), host).model_id
    return model_id


def _deliver(request: Message) -> None:
    channel = comm.get_comm_manager().comms.get(request["content"]["comm_id"])
    if channel:  # else it closed while the message was on its way
        channel.handle_msg({"content": request["content"], "buffers": []})


def _remember(request: Message) -> None:
    _storage.clear()
    _storage.update(request["stored"])


def _stand_in(name: str, **members: Any) -> None:
    sys.modules[name] = ModuleType(name)
    vars(sys.modules[name]).update(members)


def _nothing(*args: Any, **options: Any) -> None:
    return None


_ACTIONS: dict[str, Callable[[Message], Any]] = {"mount": _mount, "deliver": _deliver, "remember": _remember}

# ipywidgets imports IPython, but needs it only to display things in a notebook.
_stand_in("IPython", get_ipython=_nothing)
_stand_in("IPython.display", display=_nothing, clear_output=_nothing)
_stand_in("IPython.core.interactiveshell", InteractiveShell=object)
vars(comm)["create_comm"] = PageComm
_widgets = import_module("ipywidgets")
