"""The calculators' figures."""

import math
from contextlib import suppress

from geonb.core.errors import InputError
from geonb.core.kinds import (
    FORCE,
    LENGTH,
    LINE_FORCE,
    MOMENT,
    PRESSURE,
    SMALL_LENGTH,
    STEEL_PER_LENGTH,
    SUBGRADE_MODULUS,
)
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, bar_chart
from geonb.drawing.labels import Side, named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.topics._concrete import drawing, flexure
from geonb.topics.mat_design._diagrams import Band, distance_axis, loaded_strip, sheet, springs
from geonb.topics.mat_design._pressure_map import load_plan, pressure_map
from geonb.topics.mat_design.mat_reinforcement import Reinforcement, ReinforcementInputs
from geonb.topics.mat_design.mat_soil_pressure import MatInputs, SoilPressure
from geonb.topics.mat_design.mat_strip import StripForces, StripInputs
from geonb.topics.mat_design.mat_thickness import Thickness, ThicknessInputs
from geonb.topics.mat_design.winkler_strip import WinklerInputs, WinklerStrip

_MOST_BARS = 8
_RIGID = styles.SERIES[1]._replace(width=1.5)
_UPPER, _LOWER, _AXIS = (4, 140), (152, 292), 296


def mat_soil_pressure(mat: MatInputs, result: SoilPressure, answers: bool) -> Figure:
    plan, words = load_plan(mat, result, answers), "The mat in plan, with its columns."
    if not answers:
        return Figure([plan], words)
    return Figure(
        [pressure_map(result), plan],
        f"{words} Straight contours show a pressure from {PRESSURE.show(result.min_pressure)} to "
        f"{PRESSURE.show(result.max_pressure)}.",
    )


def mat_strip(strip: StripInputs, result: StripForces, answers: bool) -> Figure:
    beam, length = result._beam, strip.length
    sizes = f"{named('L', length, LENGTH)}, {named('B_1', strip.width, LENGTH)}"
    if not answers:
        given = sheet(length, height=190, title=f"Column loads ({FORCE.label})")
        loaded_strip(given, length, [(column.x, column.load) for column in strip.columns], 84)
        given.spread_load((0, 96), (length, 96), sizes, heading=90, colour=styles.GREEN, length=20)
        distance_axis(given, length, 154)
        return Figure([given], "A strip under its columns, held up by the soil.")
    loads = sheet(length, title=f"Modified loads ({FORCE.label})")
    loaded_strip(loads, length, beam.loads, 124)
    scale = 60 / max(abs(beam.first), abs(beam.last))
    ends = [(0, 136 + scale * beam.first), (length, 136 + scale * beam.last)]
    loads.shape([(0, 136), *ends, (length, 136)], styles.PASSIVE._replace(pattern=""))
    for x in spaced(0, length, 14):
        if (reaction := beam.first + beam.slope * x) > 0:
            loads.arrow((x, 136 + scale * reaction), (x, 136), styles.GREEN, 1)
    if strip.reaction == "linear":
        for (x, y), value, inward in zip(ends, (beam.first, beam.last), (30, -30), strict=True):
            loads.label(
                loads.nudged((x, max(y, 136) + 8), inward), LINE_FORCE.show(value, 3), "below", styles.GREEN
            )
    else:
        loads.label((length / 2, 198), named("w", beam.first, LINE_FORCE), "below", styles.GREEN)
    loads.dimension((0, 262), (length, 262), sizes, "above")
    distance_axis(loads, length, _AXIS)

    forces = sheet(length)
    shears, moments = beam.shear_peaks(), beam.moment_peaks()
    shear = Band(forces, length, _UPPER, "Shear", FORCE, [value for _, value in shears])
    shear.area(beam.curve(beam.shear), styles.SHEAR)
    shear.extremes(shears)
    moment = Band(
        forces, length, _LOWER, "Moment, sagging down", MOMENT, [value for _, value in moments], down=True
    )
    moment.area(beam.curve(beam.moment), styles.MOMENT)
    moment.extremes(moments)
    if abs(result.closing_moment) > 0.02 * max(abs(value) for _, value in moments):
        moment.line(
            [(length, 0), (length, result.closing_moment)],
            styles.HEAVY._replace(stroke=styles.RED, width=3.5),
        )
        side: Side = "below" if result.closing_moment < 0 else "above"
        forces.label(moment.at((length, 0)), "gap", side, styles.RED, small=True, bold=True)
    distance_axis(forces, length, _AXIS)
    return Figure(
        [loads, forces],
        "A strip with its shear and moment diagrams. The moment runs from "
        f"{MOMENT.show(result.max_negative_moment)} "
        f"to {MOMENT.show(result.max_positive_moment)}, and ends at {MOMENT.show(result.closing_moment)}.",
    )


def winkler_strip(strip: WinklerInputs, result: WinklerStrip, answers: bool) -> Figure:
    beam, rigid, length = result._beam, result._rigid, strip.length
    soil = sheet(length, height=330 if answers else 190)
    depth = min(max(strip.thickness * soil.x_scale, 4), 44)
    soil.label((soil.point((0, 0))[0], 10), f"Loads ({FORCE.label})", "right", fixed=True)
    loaded_strip(soil, length, beam.loads, 74, depth)
    springs(soil, length, 74 + depth, 18)
    data = f"{named('h', strip.thickness, LENGTH)}, {named('k_s', strip.subgrade_modulus, SUBGRADE_MODULUS)}"
    soil.label((length / 2, 92 + depth), data, "below", small=True)
    distance_axis(soil, length, _AXIS if answers else 156)
    if not answers:
        return Figure([soil], "A strip under its columns, on a bed of springs.")

    pressures = [(x, strip.subgrade_modulus * value) for x, value in beam.curve(beam.settlement)]
    plane = [(0.0, rigid.first / strip.width), (length, rigid.last / strip.width)]
    pressure = Band(
        soil, length, (158, 292), "Pressure", PRESSURE, [value for _, value in pressures + plane], down=True
    )
    pressure.area(pressures, styles.PASSIVE._replace(pattern=""))
    pressure.line(plane, _RIGID)
    pressure.value((max(pressures, key=lambda point: point[1])[0], result.max_pressure))

    forces = sheet(length)
    for levels, title, kind, own, other in (
        (_UPPER, "Shear", FORCE, beam.curve(beam.shear), rigid.curve(rigid.shear)),
        (_LOWER, "Moment, sagging down", MOMENT, beam.curve(beam.moment), rigid.curve(rigid.moment)),
    ):
        band = Band(
            forces, length, levels, title, kind, [value for _, value in own + other], down=kind is MOMENT
        )
        band.area(own, styles.MOMENT if kind is MOMENT else styles.SHEAR)
        band.line(other, _RIGID)
        band.extremes(beam.peaks(2) if kind is MOMENT else own)
    forces.legend(forces.point((280, 2)), [("if rigid", _RIGID)])
    distance_axis(forces, length, _AXIS)
    return Figure(
        [soil, forces],
        "A strip on springs, with its pressure, shear and moment beside those of a rigid strip. The "
        f"greatest sagging moment is {MOMENT.show(result.max_positive_moment)}, against "
        f"{MOMENT.show(result.rigid_positive_moment)} if rigid.",
    )


def punching_plan(
    position: str,
    width: float,
    length: float,
    depth: float,
    labels: tuple[str, str, str],
    title: str,
    size: float = 250,
) -> Panel:
    """A column and its critical perimeter. The free edges are the bottom and, at a corner, the left."""
    half, spare = depth / 2, 0.22 * (max(width, length) + depth)
    left, bottom = (0 if position == "corner" else -half), (-half if position == "interior" else 0)
    right, top = width + half, length + half
    slab = [(left - spare * bool(left), bottom - spare * bool(bottom)), (right + spare, top + spare)]
    panel = drawing.plan(slab, size, size, Margins(12, 28, 12, 22), title)
    panel.box(slab[0], slab[1], drawing.SLAB._replace(stroke="none"))
    panel.box((left, bottom), (right, top), drawing.PUNCHED)
    ring = [(right, bottom), (right, top), (left, top), (left, bottom), (right, bottom)]
    panel.line(ring[: {"corner": 3, "edge": 4, "interior": 5}[position]], styles.FAILURE)
    panel.box((0, 0), (width, length), drawing.COLUMN)
    if position != "interior":
        panel.line([(0, slab[1][1])] * (position == "corner") + [slab[0], (slab[1][0], 0)], styles.HEAVY)
        panel.label(
            (slab[1][0] / 2 + slab[0][0] / 2, 0), "edge of the mat", "below", styles.MUTED, small=True
        )
    panel.label((width / 2, length / 2), labels[0], small=True)
    panel.dimension((width, length / 2), (right, length / 2), labels[1], "above")
    panel.label(((left + right) / 2, top), labels[2], "above", styles.RED)
    return panel


def mat_thickness(mat: ThicknessInputs, result: Thickness, answers: bool) -> Figure:
    # Which column governs is an answer, and so is the size of its perimeter.
    number = round(result.governing_column) if answers else 1
    column = mat.columns[number - 1]
    length = column.length or column.width
    depth = result.effective_depth if answers else column.width
    sides = f"{LENGTH.number(column.width, 3)} ×\n{LENGTH.show(length, 3)}"
    labels = sides, "$d/2$", named("b_0", result.perimeters[number - 1], LENGTH, answers)
    plan = punching_plan(
        column.position, column.width, length, depth, labels, f"Column {number}, {column.position}", 240
    )

    thickness, reach = result.thickness if answers else 1.2 * depth, length / 2 + 1.25 * depth
    start = -reach if column.position == "interior" else -length / 2
    section = Panel(
        270,
        240,
        (start, reach),
        (-0.5 * depth, thickness),
        down=True,
        margins=Margins(8, 74, 70, 34),
        title="Section",
    )
    section.box((start, 0), (reach, thickness), drawing.SLAB)
    section.box((-length / 2, -0.5 * depth), (length / 2, 0), drawing.COLUMN)
    section.force((0, -0.5 * depth), -90, FORCE.show(column.load), length=26)
    section.line([(start + 0.05 * depth, depth), (reach, depth)], drawing.BAR)
    for sign in (1, -1) if column.position == "interior" else (1,):
        section.line(
            [(sign * length / 2, 0), (sign * (length / 2 + depth), depth)],
            styles.THIN._replace(stroke=styles.RED),
        )
        section.line([(sign * (length + depth) / 2, 0), (sign * (length + depth) / 2, depth)], styles.FAILURE)
    section.dimension(
        section.nudged((reach, 0), 8),
        section.nudged((reach, depth), 8),
        drawing.stacked(named("d", depth, SMALL_LENGTH, answers)),
        "right",
    )
    section.label(((start + reach) / 2, thickness), named("h", thickness, SMALL_LENGTH, answers), "below")
    words = f"Column {number} in plan and section, with the perimeter on which it would punch through."
    if not answers:
        return Figure([plan, section], words)
    deepest = sorted(sorted(enumerate(result.required_depths, 1), key=lambda pair: -pair[1])[:_MOST_BARS])
    bars = [
        (f"{n} {mat.columns[n - 1].position}", each, styles.ACTIVE if n == number else styles.CONCRETE)
        for n, each in deepest
    ]
    return Figure(
        [plan, section, bar_chart("Depth needed", SMALL_LENGTH, bars, 240)],
        f"{words} It needs a depth of {SMALL_LENGTH.show(depth)}.",
    )


def mat_reinforcement(slab: ReinforcementInputs, result: Reinforcement, answers: bool) -> Figure:
    depth, sagging = slab.effective_depth, slab.moment >= 0
    thickness = slab.thickness or 1.15 * depth
    shown = 1.7 * thickness
    title = "Sagging: bottom bars" if sagging else "Hogging: top bars"
    # y runs from the compressed face, whichever that is.
    panel = Panel(
        390,
        270,
        (0, shown + 0.5 * thickness),
        (0, thickness),
        down=sagging,
        margins=Margins(66, 50, 34, 40),
        title=title,
    )
    panel.box((0, 0), (shown, thickness), drawing.SLAB)
    panel.dimension(
        panel.nudged((0, 0), -8),
        panel.nudged((0, depth), -8),
        drawing.stacked(named("d", depth, SMALL_LENGTH)),
    )
    spacing = result.bar_spacing if answers and result.bar_spacing else shown / 4.5
    count = min(max(math.floor(0.95 * shown / spacing) + 1, 1), 60)
    bars = [shown / 2 + (n - (count - 1) / 2) * min(spacing, shown) for n in range(count)]
    for x in bars:
        panel.circle(
            (x, depth), max(min(slab.bar_diameter, thickness / 8) / 2, 2 / panel.x_scale), styles.STEEL
        )
    outside = panel.nudged((0, thickness), up=-8 if sagging else 8)[1]
    note = f"{SMALL_LENGTH.show(slab.bar_diameter, 3)} bars, {named('s', spacing, SMALL_LENGTH, answers)}"
    if result.bar_spacing:
        if count > 1:
            panel.dimension((bars[count // 2 - 1], outside), (bars[count // 2], outside), "")
        panel.label(
            panel.nudged((shown / 2, outside), up=-4 if sagging else 4), note, "below" if sagging else "above"
        )
    words = f"A section of the mat, with its bars near the {'bottom' if sagging else 'top'}."
    if not answers:
        return Figure([panel], words)

    lost = (1 - result.lever_arm_factor) * depth
    block, face, wide = lost * (2 if slab.method == "usd" else 3), shown + 0.12 * thickness, 0.22 * thickness
    panel.box((0, 0), (shown, block), styles.ACTIVE._replace(stroke="none", pattern="hatch"))
    panel.shape(
        [(face, 0), (face + wide, 0), (face + wide * (slab.method == "usd"), block), (face, block)],
        styles.ACTIVE,
    )
    panel.line([(face, 0), (face, thickness)], styles.THIN)
    panel.force((face + wide, lost), 180, "$C$", length=24)
    panel.force((face, depth), 0, "$T$", styles.BLUE, 24 + wide * panel.x_scale, pull=True)
    panel.dimension(
        (face + wide + 0.1 * thickness, lost), (face + wide + 0.1 * thickness, depth), "$j*d$", "right"
    )
    return Figure(
        [panel, _steel_against_depth(slab, result)],
        f"{words} It needs {STEEL_PER_LENGTH.show(result.design_steel_per_width)}.",
    )


def _steel_against_depth(slab: ReinforcementInputs, result: Reinforcement) -> Chart:
    depth, curve = slab.effective_depth, []
    for trial in spaced(0.5 * depth, 1.6 * depth, 22):
        rough = result._working.scratch()
        rough.let("d", trial, SMALL_LENGTH)
        with suppress(InputError):
            curve.append(
                (
                    trial,
                    flexure.record_steel(slab, rough, flexure.Bending("steel_area", "M", "b")) / slab.width,
                )
            )
    steel = Axis("Steel", STEEL_PER_LENGTH, 0, 2.2 * result.design_steel_per_width or 1e-3)
    chart = Chart(340, 270, Axis("Effective depth", SMALL_LENGTH, 0.5 * depth, 1.6 * depth), steel)
    chart.curve(curve)
    if slab.thickness:
        least = slab.minimum_steel_ratio * slab.thickness
        if least <= steel.high:
            chart.level(least)
            chart.label(
                chart.nudged((0.5 * depth, least), 12, 9), "minimum", "right", styles.MUTED, small=True
            )
    point = (depth, result.steel_per_width)
    chart.dot(point)
    chart.label(chart.nudged(point, 2, 11), STEEL_PER_LENGTH.number(point[1], 3), "right")
    return chart
