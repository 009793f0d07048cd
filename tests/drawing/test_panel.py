from xml.etree import ElementTree

from geonb.core.kinds import LENGTH, unit_system
from geonb.drawing.charts import Axis
from geonb.drawing.panel import Figure, Panel
from geonb.report.inline import literal


def texts(panel):
    return ElementTree.fromstring(panel.svg()).findall(".//{*}text")


def test_labels_at_one_point_move_apart_and_an_optional_one_gives_way():
    panel = Panel(200, 200, (0, 1), (0, 1))
    for text in ("one", "two", "three"):
        panel.label((0.5, 0.5), text)
    panel.label((0.5, 0.5), "spare", optional=True)
    heights = sorted(float(text.get("y")) for text in texts(panel))
    assert len(heights) == 3
    assert min(heights[1] - heights[0], heights[2] - heights[1]) > 15


def test_a_users_text_stays_text():
    panel = Panel(200, 200, (0, 1), (0, 1))
    panel.label((0.5, 0.5), literal('<script>$a$"&'))
    assert texts(panel)[0].text == '<script>$a$"&'
    assert "<script>" not in Figure([panel], literal('"><script>')).html()


def test_ticks_are_round_in_the_units_shown():
    with unit_system("us"):
        assert [text for _, text in Axis("", LENGTH, 0, 10).ticks(4)] == ["0", "10", "20", "30"]
