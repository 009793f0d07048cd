"""The calculators' figures."""

import math

from geonb.core.kinds import (
    DAMPING,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    PRESSURE,
    RATIO,
    SMALL_LENGTH,
    STIFFNESS,
    TIME,
    UNIT_WEIGHT,
)
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.drawing.soil import edges
from geonb.topics.machine_foundations import _oscillator as oscillator
from geonb.topics.machine_foundations import _symbols as symbols
from geonb.topics.machine_foundations.apparent_soil_mass import SoilMass, SoilMassInputs
from geonb.topics.machine_foundations.block_resonance_test import BlockInputs, BlockTest
from geonb.topics.machine_foundations.machine_vibration import Vibration, VibrationInputs
from geonb.topics.machine_foundations.vibration_isolation import Isolation, IsolationInputs

_HEIGHT = 280
_AVOID = styles.Style(fill="#f5b94230")
_MOST_SPRINGS_DRAWN = 8


def _size(inputs: oscillator.MachineInputs) -> str:
    return named("m_0", inputs.mass, MASS) if inputs.mass else named("W_0", inputs.weight or 0, FORCE)


def _force(panel: Panel, level: float, force: float | None, speed: float | None) -> None:
    """The machine on its block, and what shakes it."""
    symbols.machine(panel, 0, level)
    lines = [named("F_0", force, FORCE)] if force else []
    lines += [named("f", speed, FREQUENCY), f"({RATIO.show(60 * speed)} rpm)"] if speed else []
    if lines:
        panel.force(panel.nudged((0, level), up=24), -90, "\n".join(lines), length=26)


def _ratios(last: float, *special: float) -> list[float]:
    """Frequency ratios up to `last`, close together round the peak."""
    return sorted({*spaced(0, last, 50), *spaced(0.7, 1.3, 30), *special})


def machine_vibration(machine: VibrationInputs, result: Vibration, answers: bool) -> Figure:
    panel = Panel(170, _HEIGHT, (-75, 75), (-60, 200))
    damped = result.damping_ratio > 0
    symbols.support(panel, -70, 70)
    symbols.spring(panel, -24 * damped, 0, 60)
    panel.label((-24 * damped - 10, 30), "$k$", "left")
    if damped:
        symbols.dashpot(panel, 24, 0, 60)
        panel.label((35, 30), "$c$", "right")
    panel.box((-64, 60), (64, 100), styles.CONCRETE)
    panel.label((0, 80), named("m", result.total_mass, MASS) if answers else _size(machine), small=True)
    _force(
        panel,
        100,
        machine.operating_frequency and machine.force_amplitude,
        machine.operating_frequency if answers else None,
    )
    description = f"A mass on a spring{' and a dashpot' * damped}."
    if not answers:
        return Figure([panel], description)
    values = [
        named("k", result.stiffness, STIFFNESS),
        *[named("c", result.damping_coefficient, DAMPING)] * damped,
    ]
    panel.label((0, -18), "\n".join(values), "below", small=True)
    return Figure(
        [panel, _decay(result), _resonance(result)],
        f"{description} Its free motion is {result.damping_class.replace('_', ' ')}, and its response to a "
        "force is plotted on both sides of the natural frequency, "
        f"{FREQUENCY.show(result.natural_frequency)}.",
    )


def _decay(result: Vibration) -> Chart:
    damping, period, periods = result.damping_ratio, result.natural_period, 3.4
    chart = Chart(
        280, _HEIGHT, Axis("Time", TIME, 0, periods * period), Axis("Free motion, $z/z_0$", RATIO, -1.1, 1.25)
    )
    chart.level(0, style=styles.THIN)
    if 0 < damping < 1:
        chart.curve(
            [(n * period, math.exp(-2 * math.pi * damping * n)) for n in spaced(0, periods, 40)],
            styles.DASHED,
        )
    chart.curve([(n * period, oscillator.released(n, damping)) for n in spaced(0, periods, 136)])
    if result.damped_frequency and result.logarithmic_decrement is not None:
        for n in range(1, 4):
            time, peak = n / result.damped_frequency, math.exp(-n * result.logarithmic_decrement)
            if time <= chart.x.high and peak >= 0.005:
                chart.dot((time, peak))
                chart.label(chart.nudged((time, peak), 6, 3), RATIO.show(peak, 2), "above", small=True)
    words = result.damping_class.replace("_", " ")
    chart.label((chart.x.high, -1 if damping else 1.4), words, "left", styles.MUTED, small=True)
    return chart


def _resonance(result: Vibration) -> Chart:
    damping, ratio = result.damping_ratio, result.frequency_ratio
    highest = max(min(oscillator.transmissibility(1, damping), 5), result.transmissibility or 0, 1.5)
    last = max(3, 1.15 * (ratio or 0))
    chart = Chart(
        290,
        _HEIGHT,
        Axis("Frequency ratio, $r$", RATIO, 0, last),
        Axis("Forced response", RATIO, 0, 1.15 * highest),
    )
    low, high = oscillator.NEAR_RESONANCE
    chart.box((low, 0), (high, chart.y.high), _AVOID)
    ratios = _ratios(last, ratio or 0)
    key = [("motion, $M$" if damping else "$M$ and $T$", styles.SERIES[0])]
    if damping:
        chart.curve([(r, oscillator.transmissibility(r, damping)) for r in ratios], styles.SERIES[1])
        key.append(("force, $T$", styles.SERIES[1]))
    chart.curve([(r, oscillator.magnification(r, damping)) for r in ratios])
    chart.legend(chart.nudged((last, chart.y.high), -100), [*key, ("avoid", _AVOID)])
    if ratio and result.magnification_factor:
        point = (ratio, result.magnification_factor)
        chart.line([(ratio, 0), point], styles.DASHED)
        chart.dot(point, radius=4.5)
        beside = chart.nudged(point, 2, -13 if ratio < 0.7 else 13)
        chart.label(beside, named("M", point[1], RATIO), "right", bold=True)
    return chart


def block_resonance_test(block: BlockInputs, result: BlockTest, answers: bool) -> Figure:
    half, height = (block.length or block.width) / 2, block.height
    panel = Panel(350, _HEIGHT, (-half, half), (0, height), margins=Margins(70, 104, 90, 58))
    symbols.support(panel, *edges(panel), styles.SAND, 52)
    panel.box((-half, 0), (half, height), styles.CONCRETE)
    _force(panel, height, block.operating_frequency and block.force_amplitude, block.operating_frequency)
    if block.oscillator_mass:
        panel.label(
            panel.nudged((0, height), 22, 12),
            named("m_osc", block.oscillator_mass, MASS),
            "right",
            small=True,
        )
    panel.dimension(
        panel.nudged((-half, 0), up=-12),
        panel.nudged((half, 0), up=-12),
        f"{named('L', 2 * half, LENGTH)}, {named('B', block.width, LENGTH)}",
        "below",
    )
    panel.dimension(
        panel.nudged((half, 0), 10), panel.nudged((half, height), 10), named("H", height, LENGTH), "right"
    )
    description = "A concrete block on the soil, with an oscillator on top."
    if not answers:
        return Figure([panel], description)
    panel.label((0, height / 2), named("m", result.total_mass, MASS))
    return Figure(
        [panel, _sweep(block, result)],
        f"{description} Its amplitude peaks at {FREQUENCY.show(block.resonant_frequency)}.",
    )


def _sweep(block: BlockInputs, result: BlockTest) -> Chart:
    natural, ratio = block.resonant_frequency, result.frequency_ratio or 0
    last, factor = max(2.2, 1.15 * ratio), oscillator.magnification(ratio, 0)
    static = result.amplitude / factor if result.amplitude else 1
    title, kind = (
        ("Amplitude under this force", SMALL_LENGTH) if result.amplitude else ("Magnification, $M$", RATIO)
    )
    chart = Chart(
        340,
        _HEIGHT,
        Axis("Frequency", FREQUENCY, 0, last * natural),
        Axis(title, kind, 0, static * max(6, 1.2 * factor)),
    )
    chart.curve([(r * natural, static * oscillator.magnification(r, 0)) for r in _ratios(last, ratio)])
    chart.upright(natural)
    chart.label(chart.nudged((natural, 0), up=12), named("f_n", natural, FREQUENCY), "right", small=True)
    if ratio:
        chart.mark(
            (ratio * natural, static * factor),
            kind.show(static * factor, 3),
            "left" if ratio < 1 else "right",
        )
    return chart


def apparent_soil_mass(machine: SoilMassInputs, result: SoilMass, answers: bool) -> Figure:
    diameter = result.bulb_diameter
    scale = DepthScale(0, 1.25 * diameter, 300)
    panel = scale.section(340, origin=0.42)
    left, right = edges(panel)
    panel.box((left, 0), (right, scale.bottom), styles.SAND)
    panel.line([(left, 0), (right, 0)])
    panel.label(
        panel.nudged((left, scale.bottom), up=12),
        named("gamma", machine.unit_weight, UNIT_WEIGHT),
        "right",
        small=True,
    )
    panel.circle((0, diameter / 2), diameter / 2, styles.HIGHLIGHT)
    panel.force((0, 0), -90, length=36)
    panel.label(
        panel.nudged((0, 0), 2, 24), named("W", result.total_load, FORCE, answers), "right", styles.RED
    )
    panel.dimension(
        (0.58 * diameter, 0), (0.58 * diameter, diameter), named("d", diameter, LENGTH, answers), "right"
    )
    panel.label((0, diameter / 2), named("m_s", result.soil_mass, MASS, answers))
    description = "A sphere of soil hangs below the point where the load acts."
    if not answers:
        return Figure([panel], description)
    limit = machine.unit_weight * machine.reference_depth
    chart = scale.diagram(300, Axis("Stress under the load", PRESSURE, 0, 9 * limit), depths=True)
    chart.curve([(limit / share**2, share * diameter) for share in spaced(1 / 3, 1.25, 40)])
    chart.upright(limit)
    chart.mark((limit, diameter), f"$gamma*z_0$ = {PRESSURE.show(limit, 3)}")
    return Figure(
        [panel, chart],
        f"{description} It reaches down {LENGTH.show(diameter)}, to where the stress is "
        f"{PRESSURE.show(limit)}.",
    )


def vibration_isolation(machine: IsolationInputs, result: Isolation, answers: bool) -> Figure:
    panel = Panel(290, _HEIGHT, (-135, 135), (-60, 200))
    symbols.support(panel, -130, 130)
    drawn = min(machine.spring_count, _MOST_SPRINGS_DRAWN)
    places = drawn + bool(machine.damping_ratio)
    for n in range(places):
        draw = symbols.dashpot if places > drawn and n == drawn // 2 else symbols.spring
        draw(panel, 210 * ((n + 0.5) / places - 0.5), 0, 60)
    panel.box((-110, 60), (110, 100), styles.CONCRETE)
    panel.label((0, 80), _size(machine))
    _force(panel, 100, machine.force_amplitude, machine.operating_frequency if answers else None)
    description = f"A machine on {machine.spring_count} spring{'s' * (machine.spring_count > 1)}."
    if not answers:
        return Figure([panel], description)
    lines = [f"{machine.spring_count} × {STIFFNESS.show(result.stiffness_per_spring, 3)}"]
    if machine.force_amplitude:
        lines.append(f"{FORCE.show(result.transmissibility * machine.force_amplitude, 3)} reaches the floor")
    panel.label((0, -18), "\n".join(lines), "below")
    return Figure(
        [panel, _isolation_curve(machine.damping_ratio, result)],
        f"{description} The transmissibility falls to {RATIO.show(result.transmissibility)} at a frequency "
        f"ratio of {RATIO.show(result.frequency_ratio)}.",
    )


def _isolation_curve(damping: float, result: Isolation) -> Chart:
    ratio, last = result.frequency_ratio, max(4, 1.3 * result.frequency_ratio)
    chart = Chart(
        380, _HEIGHT, Axis("Frequency ratio, $r$", RATIO, 0, last), Axis("Transmissibility, $T$", RATIO, 0, 3)
    )
    chart.box((ratio, 0), (last, 3), styles.Style(fill="#1e6b3c1f"))
    chart.label(((ratio + last) / 2, 2.6), "soft\nenough", colour=styles.GREEN, small=True)
    chart.level(1)
    chart.curve([(r, oscillator.transmissibility(r, damping)) for r in _ratios(last, ratio, math.sqrt(2))])
    chart.dot((math.sqrt(2), 1), hollow=True)
    chart.label(chart.nudged((math.sqrt(2), 1), 2, 10), "$r = sqrt(2)$", "right", small=True)
    point = (ratio, result.transmissibility)
    chart.dot(point, radius=4.5)
    chart.label(chart.nudged(point, 0, 15), named("T", point[1], RATIO), "right", bold=True)
    return chart
