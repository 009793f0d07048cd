"""The calculators' figures."""

import math

from geonb.core.kinds import ANGLE, LENGTH, LINE_FORCE, PRESSURE, RATIO
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics.earth_pressure._inputs import PressureInputs
from geonb.topics.earth_pressure._wedge import Wedge
from geonb.topics.earth_pressure.earth_pressure_coefficients import CoefficientInputs, Coefficients
from geonb.topics.earth_pressure.lateral_earth_pressure import EarthPressure

_WALL_PIXELS = 12


def lateral_earth_pressure(wall: PressureInputs, result: EarthPressure, answers: bool) -> Figure:
    height = wall.wall_height
    scale = DepthScale(0, height, 330)
    section = _section(wall, result, scale, answers)
    description = f"A wall {LENGTH.show(height)} high, with the ground behind it."
    if not answers:
        return Figure([section], description)
    return Figure(
        [section, _diagram(wall, result, scale)],
        f"{description} The pressure reaches {PRESSURE.show(result.base_pressure)} at the base. The thrust "
        f"is {LINE_FORCE.show(result.thrust)}, {LENGTH.show(result.thrust_height)} above the base.",
    )


def _section(wall: PressureInputs, result: EarthPressure, scale: DepthScale, answers: bool) -> Panel:
    height, ground = wall.wall_height, result._ground
    panel = scale.section(310, origin=0.32)
    left, right = edges(panel)
    draw_ground(panel, ground, 0, right, 0, height)
    front = panel.nudged((0, 0), -_WALL_PIXELS)[0]
    panel.box((front, 0), (0, height), styles.CONCRETE)
    panel.line([(left, height), (right, height)], styles.LINE)
    x = panel.nudged((front, 0), -12)[0]
    panel.dimension((x, 0), (x, height), named("H", height, LENGTH))
    if wall.state != "at_rest":
        start, end = panel.nudged((0, 0), -30, 12), panel.nudged((0, 0), -2, 12)
        panel.arrow(*((end, start) if wall.state == "active" else (start, end)), styles.MUTED)
        panel.label(start, "wall moves", "left", styles.MUTED, small=True)
    if wall.surcharge:
        panel.spread_load(panel.nudged((0, 0), 8), (right, 0), named("q", wall.surcharge, PRESSURE))
    x = panel.nudged((0, 0), 10)[0]
    for part in ground.slices(0, height)[: 8 if ground.slices(0, height)[1:] else 0]:
        panel.dimension((x, part.top), (x, part.bottom), "", colour=styles.MUTED)
        panel.label(
            (x, part.middle), LENGTH.show(part.thickness, 3), "right", styles.MUTED, small=True, optional=True
        )
    if answers and result.crack_depth and wall.tension_crack:
        zigzag = [panel.nudged((0, result.crack_depth * n / 6), 3 + 3 * (n % 2)) for n in range(7)]
        panel.shape([(0, 0), *zigzag, (0, result.crack_depth)], styles.PAPER._replace(stroke=styles.INK))
    label_ground(panel, ground, 0.6 * right, 0, height)
    return panel


def _soil_outline(wall: PressureInputs, result: EarthPressure) -> list[tuple[float, float, float]]:
    """(depth, soil pressure, the part of it due to the surcharge) at every corner of the diagram."""
    work, corners = result._working, []
    for band in result._bands:
        upper, lower, part = work[band.upper], work[band.lower], band.part
        horizontal = work[f"K_{part.stratum.number}"] * math.cos(math.radians(wall.wall_friction_angle))
        share = horizontal * wall.surcharge
        kinks = [level for level in sorted({0.0, share}) if upper < level < lower]
        for pressure in (upper, *kinks, lower):
            depth = part.top + part.thickness * (pressure - upper) / (lower - upper or 1)
            soil = max(pressure, 0) if wall.tension_crack else pressure
            corners.append((depth, soil, min(max(soil, 0), share)))
    return corners


def _diagram(wall: PressureInputs, result: EarthPressure, scale: DepthScale) -> Panel:
    outline, ground = _soil_outline(wall, result), result._ground
    soil = [(pressure, depth) for depth, pressure, _ in outline]
    total = [(pressure + ground.pore_pressure(depth), depth) for pressure, depth in soil]
    uncut = [
        (result._working[symbol], depth)
        for band in result._bands
        for symbol, depth in ((band.upper, band.part.top), (band.lower, band.part.bottom))
    ]
    axis = Axis.around("Horizontal pressure", PRESSURE, [pressure for pressure, _ in total + uncut], room=0.3)
    panel = scale.diagram(330, axis, depths=True)
    key = [("soil", styles.ACTIVE)]
    if result.water_thrust:
        panel.area(total, styles.WATER_PRESSURE, soil)
        key.append(("water", styles.WATER_PRESSURE))
    panel.area(soil, styles.ACTIVE)
    if wall.surcharge:
        panel.area([(share, depth) for depth, _, share in outline], styles.SURCHARGE)
        key.append(("surcharge", styles.SURCHARGE))
    if wall.tension_crack and min(uncut)[0] < 0:
        panel.line(uncut, styles.DASHED)
        key.append(("before cracking", styles.DASHED))
    panel.zero_line()
    if len(key) > 1:
        panel.legend(panel.nudged((axis.high, 0), -108 if key[-1][1] is styles.DASHED else -82, -2), key)
    if result.thrust and 0 <= result.thrust_height <= wall.wall_height:
        depth = wall.wall_height - result.thrust_height
        panel.arrow((axis.high, depth), (0, depth), styles.INK, 2.4)
        panel.label(
            panel.nudged((axis.high, depth), 6, 11), named("P", result.thrust, LINE_FORCE), "left", bold=True
        )
        panel.label(
            panel.nudged((axis.high, depth), 6, -11), named("z_bar", result.thrust_height, LENGTH), "left"
        )
    if 0 < result.crack_depth < wall.wall_height:
        panel.dot((0, result.crack_depth), hollow=True)
        panel.label(
            panel.nudged((0, result.crack_depth), up=-12), named("z_c", result.crack_depth, LENGTH), "left"
        )
    ends = {depth for _, depth in uncut}
    for point in reversed(dict.fromkeys(point for point in total if point[0] and _near(point[1], ends))):
        at_foot_of_step = any(p > point[0] > 0 and abs(z - point[1]) < 1e-9 for p, z in total)
        panel.value(point, optional=point != total[-1], inside=at_foot_of_step)
    return panel


def _near(depth: float, depths: set[float]) -> bool:
    return depth in depths or any(abs(depth - other) < 1e-9 for other in depths)


def earth_pressure_coefficients(wall: CoefficientInputs, result: Coefficients, answers: bool) -> Figure:
    # Rankine's thrust under a slope is Coulomb's with the wall friction set to the slope.
    inclination = wall.wall_friction_angle if wall.method == "coulomb" else wall.backfill_slope
    wedge = Wedge(wall.friction_angle, inclination, wall.backfill_slope, wall.wall_batter)
    plane, greatest = wedge.critical()
    panel = wedge_section(wedge, plane if answers else None, wall.method == "coulomb", values=True)
    description = f"A wall retaining soil with a friction angle of {ANGLE.show(wall.friction_angle)}."
    if not answers:
        return Figure([panel], description)
    chart = Chart(
        300,
        panel.height,
        Axis("Angle of the trial plane, $alpha$", ANGLE, 0, max(90, 90 + wall.wall_batter)),
        Axis("Thrust needed, over $gamma*H**2/2$", RATIO, 0, 1.25 * greatest),
    )
    chart.curve(wedge.trials())
    chart.line([(plane, 0), (plane, greatest)], styles.DASHED)
    chart.mark((plane, greatest), named("K_a", result.active_coefficient, RATIO), "above", styles.RED)
    return Figure(
        [panel, chart],
        f"{description} Of all trial wedges, the one on a plane at {ANGLE.show(plane, 3)} needs the most "
        "thrust.",
    )


def wedge_section(wedge: Wedge, plane: float | None, rough: bool, values: bool) -> Panel:
    """The wall with its angles, named or given their `values`, and the wedge on a plane if there is one."""

    def name(symbol: str, angle: float) -> str:
        return named(symbol, angle, ANGLE) if values else f"${symbol}$"

    crest, reach = wedge.crest, 1.25
    rise = max(min(math.tan(math.radians(wedge.slope)), 3), -3)
    reach = min(reach, crest[0] + 0.9 / abs(rise)) if rise else reach
    far: Point = (reach, 1 + (reach - crest[0]) * rise)
    toe = min(crest[0], 0) - 0.28
    panel = Panel(340, 300, (toe - 0.3, max(reach, 0.5)), (-0.08, max(far[1], 1.2)))
    panel.shape([(0, 0), crest, far, (reach, 0)], styles.SAND)
    if plane is not None:
        outcrop = wedge.outcrop(plane)
        edge = [outcrop] if outcrop[0] <= reach else [far, (reach, reach * outcrop[1] / outcrop[0])]
        panel.shape([(0, 0), crest, *edge], styles.HIGHLIGHT._replace(stroke="none"))
        panel.line([(0, 0), edge[-1]], styles.FAILURE)
        panel.angle((0, 0), 0, plane, name("alpha", round(plane)))
    panel.shape([(0, 0), crest, (crest[0] - 0.1, 1), (toe, 0)], styles.CONCRETE)
    panel.line([crest, far])
    panel.line([(toe - 0.25, 0), (reach, 0)], styles.THIN)
    if wedge.slope:
        panel.line([crest, panel.nudged(crest, 80)], styles.THIN)
        panel.angle(crest, 0, wedge.slope, name("beta", wedge.slope), 72)
    if wedge.batter:
        panel.line([crest, (crest[0], 0.45)], styles.THIN)
        panel.angle(crest, -90, wedge.batter - 90, "", 60)
        panel.label(panel.nudged(crest, -18, -62), name("theta", wedge.batter), "left")
    third = (crest[0] / 3, 1 / 3)
    heading = wedge.batter + wedge.inclination
    if values:
        panel.force(third, 180 + heading, "$P_a$", length=58)
        panel.label((0.72 * reach, 0.3 * min(far[1], 1)), name("phi", wedge.friction))
        if rough and wedge.inclination:
            normal = math.radians(wedge.batter)
            panel.line(
                [third, panel.nudged(third, 50 * math.cos(normal), 50 * math.sin(normal))], styles.DASHED
            )
            panel.label(panel.nudged(third, -8), name("delta", wedge.inclination), "left")
    return panel
