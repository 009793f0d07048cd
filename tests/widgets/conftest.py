import pytest

from geonb import widgets
from geonb.core import catalogue
from tests.widgets import specimen as declared
from tests.widgets.driver import Driver, PageHost


@pytest.fixture
def specimen(monkeypatch):
    """Opens the specimen calculator, perhaps from a link."""
    monkeypatch.setattr(catalogue, "calculator", lambda name: declared.specimen)
    monkeypatch.setattr(catalogue, "examples", lambda name: declared.EXAMPLES)
    monkeypatch.setattr(catalogue, "drawing", lambda name: declared.draw)
    return lambda state="": Driver(widgets.mount({"calculator": "specimen"}, PageHost(state)))
