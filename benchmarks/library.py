"""The library on this machine's own Python."""

import copy
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module, util
from statistics import median
from typing import Any

import ipywidgets

import geonb
from benchmarks import Row
from geonb import widgets
from geonb.core import catalogue
from geonb.report import html

SAND = {"unit_weight": 16, "saturated_unit_weight": 18, "friction_angle": 30}
WALL: dict[str, Any] = {"retained_height": 5, "water_depth": 2, "layers": [SAND]}
_PEAK_MEMORY = "print(next(line.split()[1] for line in open('/proc/self/status') if 'VmHWM' in line))"


def milliseconds(*calls: Callable[[], object], repeats: int = 200) -> list[float]:
    """The median time of each call. They take turns, so that a busy moment falls on all alike."""
    times: list[list[float]] = [[] for _ in calls]
    for _ in range(repeats):
        for call, taken in zip(calls, times, strict=True):
            started = time.perf_counter()
            call()
            taken.append(1000 * (time.perf_counter() - started))
    return [median(taken) for taken in times]


def rows() -> Iterator[Row]:
    yield from _walls()
    yield from _start_up()
    yield _slowest_move()
    yield from _scaling()


def _lythos(anchors: list[float]) -> Callable[[], object]:
    engine = import_module("lythosspwa.analysis_engine")
    settings = copy.deepcopy(import_module("lythosspwa.config").DEFAULT_CONFIG)
    options = settings["analysis_options"]
    options.update(
        anchors=[{**options["anchors"][0], "depth": z, "angle": 0} for z in anchors], is_seismic=False
    )
    settings["geometry"].update(excavation_depth_H=5, wall_friction_delta=0)
    settings["loads"].update(surcharge_load=0, water_level_active=2, water_level_passive=2)
    settings["factors"].update(FS_cohesion=1, FS_friction_angle=1)
    settings["soil_profile"][0].update(gamma=16, gamma_sat=18, phi=30)
    return lambda: engine.AnalysisEngine(engine.RetainingWall(settings)).run()


def _walls() -> Iterator[Row]:
    walls: list[tuple[str, Callable[[], object], list[float]]] = [
        ("Solve a cantilever wall", partial(geonb.cantilever_sheet_pile, **WALL), []),
        ("Solve an anchored wall", partial(geonb.anchored_sheet_pile, **WALL, anchor_depth=1), [1]),
    ]
    for what, solve, anchors in walls:
        if util.find_spec("lythosspwa"):
            # In batches: taking turns call by call would time the other's spoiling of the caches.
            batch = partial(_repeat, times=10)
            ours, theirs = (ms / 10 for ms in milliseconds(batch(solve), batch(_lythos(anchors)), repeats=30))
            yield Row(what, f"{ours:.2f} ms", f"lythosspwa, {theirs:.1f} ms", f"{theirs / ours:.1f}× faster")
        else:
            yield Row(what, f"{milliseconds(solve)[0]:.2f} ms", "needs `pip install lythosspwa==0.1.1`")


def _repeat(call: Callable[[], object], times: int) -> Callable[[], object]:
    return lambda: [call() for _ in range(times)]


def _python(code: str) -> float:
    return float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)


def _start_up() -> Iterator[Row]:
    programs = f"import geonb; geonb.cantilever_sheet_pile(**{WALL})", "import scipy.optimize"
    timed = "import time; start = time.perf_counter(); {}; print(1000 * (time.perf_counter() - start))"
    runs = [[_python(timed.format(program)) for program in programs] for _ in range(9)]
    ours, theirs = map(median, zip(*runs, strict=True))
    yield Row(
        "Import and one solve",
        f"{ours:.0f} ms",
        f"`import scipy.optimize`, {theirs:.0f} ms",
        f"{theirs / ours:.1f}× faster",
    )
    if sys.platform == "linux":
        yield Row("Peak memory of that process", f"{_python(f'{programs[0]}; {_PEAK_MEMORY}') / 1024:.0f} MB")


def _sliders(widget: Any) -> Iterator[Any]:
    if isinstance(widget, ipywidgets.IntSlider):
        yield widget
    for child in getattr(widget, "children", ()):
        if "geonb-hidden" not in child._dom_classes:
            yield from _sliders(child)


def _nudge(slider: Any, home: int) -> None:
    slider.value = home if slider.value != home else home + (1 if home < slider.max else -1)


def _slowest_move() -> Row:
    moves = {}
    for name in catalogue.calculator_names():
        for example in catalogue.examples(name):
            slider = next(_sliders(widgets.calculator(name, example.id)))
            moves[f"`{name}`, {example.id}"] = milliseconds(partial(_nudge, slider, slider.value), repeats=9)[
                0
            ]
    slowest = max(moves, key=moves.__getitem__)
    return Row(
        f"Python per slider move, over all {len(moves)} examples",
        f"median {median(moves.values()):.1f} ms; slowest {moves[slowest]:.0f} ms ({slowest})",
    )


def _scaling() -> Iterator[Row]:
    def layered(name: str, count: int, **inputs: object) -> Callable[[], object]:
        layers = [{**SAND, "thickness": 20 / count, "friction_angle": 30 + n % 3} for n in range(count)]
        return lambda: html.drawing(getattr(geonb, name)(layers=layers, **inputs))

    def piled(count: int) -> Callable[[], object]:
        piles = [{"x": n % 8, "y": n // 8} for n in range(count)]
        return lambda: html.drawing(geonb.pile_cap_loads(piles=piles, load=5000))

    problems: dict[str, Callable[[int], Callable[[], object]]] = {
        "layers behind a wall": partial(layered, "cantilever_sheet_pile", retained_height=5),
        "layers along a pile": partial(layered, "pile_capacity", length=19, diameter=0.4),
        "piles in a cap": piled,
    }
    for what, problem in problems.items():
        few, many = milliseconds(problem(40), problem(400), repeats=9)
        yield Row(
            f"Solve and draw 400 {what}",
            f"{many:.0f} ms",
            f"40 of them, {few:.1f} ms",
            f"{many / few:.1f}× the time",
        )
