"""A calculator with every sort of input, so that the form is tested whatever the chapters declare."""

from geonb.core.calculator import calculator
from geonb.core.inputs import GIVEN, Inputs, choice, count, flag, number, numbers, rows, text
from geonb.core.kinds import FORCE, LENGTH, PRESSURE, SMALL_LENGTH
from geonb.core.results import Result, output
from geonb.core.teaching import Example
from geonb.drawing.panel import Figure, Panel


class Pile(Inputs):
    x = number(LENGTH, "x", "Across.", slider=(-5, 5))
    y = number(LENGTH, "y", "Along.", slider=(-5, 5))
    name = text("A name.", default=None)
    share = number(FORCE, "Q_p", "Its own load.", default=None, above=0, slider=(10, 500))
    grip = number(PRESSURE, "f", "Skin friction.", default=0.0, main=True, only_with={"method": "friction"})
    tip = choice({"flat": "Flat end", "cone": "Conical"}, "Its tip.", default="flat")


class SpecimenInputs(Inputs):
    load = number(FORCE, "Q", "Load on the cap.", above=0, slider=(10, 100_000), main=True)
    method = choice({"bearing": "End bearing", "friction": "Friction"}, "How.", default="bearing", main=True)
    adhesion = number(PRESSURE, "c_a", "Adhesion.", default=5.0, main=True, only_with={"method": "friction"})
    depth = number(LENGTH, "z", "Depth.", default=None, above=0, slider=(0, 10), main=True)
    cover = number(SMALL_LENGTH, "t", "Cover.", default=None, main=True, only_with={"depth": GIVEN})
    bays = count("n", "Bays.", default=2, at_least=1, slider=(1, 8), main=True)
    soil = choice({"sand": "Sand", "clay": "Clay"}, "Soil.", default=None, main=True)
    capped = flag("With a cap.", default=True, main=True)
    title = text("A title.", default=None)
    test_loads = numbers(FORCE, "Q_t", "Loads in the test.", default=None, main=True)
    settlements = numbers(SMALL_LENGTH, "s_t", "Settlements in the test.", default=None, main=True)
    piles = rows(Pile, "pile", "Where they stand.", main=True)
    spares = rows(Pile, "spare", "Piles held back.", default=None)


class Shared(Result):
    pile_load = output(FORCE, "P", "Load on a pile", main=True)


def specimen(given: SpecimenInputs, work) -> Shared:
    """Share a load."""
    work.step("pile_load", f"Q/{len(given.piles)}")
    return work.result(Shared)


specimen.__module__ = "geonb.topics.specimen.specimen"
specimen = calculator("Specimen")(specimen)
EXAMPLES = [
    Example("pair", "Two piles", "specimen", {"load": 600, "piles": [{"x": 0, "y": 0}, {"x": 2, "y": 0}]})
]


def draw(given, result, answers):
    panel = Panel(340, 300, (-6, 6), (-6, 6))
    for pile in given.piles:
        panel.label((pile.x, pile.y), "o", "above")
    return Figure([panel], "Piles in plan.")
