import pytest

from geonb.site import dependencies


@pytest.fixture(autouse=True)
def topics(tmp_path, monkeypatch):
    sources = {
        "walls/solve.py": '"""Unlike piles."""\nfrom geonb.topics import (\n    _shared,\n)',
        "_shared.py": "from .pressure.rankine import coefficient",
        "pressure/rankine.py": "",
        "piles/capacity.py": "",
    }
    for name, text in sources.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.setattr(dependencies, "TOPICS", tmp_path)
    monkeypatch.setattr(
        dependencies.catalogue, "calculator_names", lambda name: [p.stem for p in (tmp_path / name).iterdir()]
    )


@pytest.mark.parametrize(
    ("page", "code", "expected"),
    [
        ("piles", "", {"piles"}),
        ("walls", "", {"walls", "pressure"}),
        ("piles", "geonb.rankine(height=3)", {"piles", "pressure"}),
        ("pressure", "from geonb.topics.piles import table", {"pressure", "piles"}),
        ("reference", "", {"walls", "pressure", "piles"}),
    ],
)
def test_topics_used(page, code, expected):
    assert dependencies.topics_used(page, code) == expected
