import math

import numpy as np
import pint
import pytest
from scipy.integrate import solve_ivp

import geonb
from geonb.homework.variants import variant
from geonb.topics.machine_foundations._oscillator import released
from tests.widgets.driver import open_calculator, open_exercise

Quantity = pint.get_application_registry().Quantity
BLOCK = {"mass": 20, "stiffness": 400000}
FAN = {"mass": 1.2, "transmissibility": 0.15}
TYPED = ["1500 rpm", "25 Hz", "157.08 rad/s", "1500 1/min", "25 cycle/s", "25 rps", "1500 RPM"]
QUANTITIES = [
    Quantity(1500, "rpm"),
    Quantity(25, "Hz"),
    Quantity(157.08, "rad/s"),
    Quantity(1500, "1/min"),
    Quantity(25, "cycle/s"),
]
SPEED_INPUTS = [
    ("machine_vibration", "operating_frequency", {**BLOCK, "force_amplitude": 5}),
    ("vibration_isolation", "operating_frequency", FAN),
    ("block_resonance_test", "resonant_frequency", {"width": 1, "height": 1}),
    ("block_resonance_test", "operating_frequency", {"width": 1, "height": 1, "resonant_frequency": 40}),
]


@pytest.mark.parametrize(("name", "key", "others"), SPEED_INPUTS)
@pytest.mark.parametrize("speed", [*TYPED, *QUANTITIES], ids=repr)
def test_a_speed_is_one_input_in_any_unit(name, key, others, speed):
    calculator = getattr(geonb, name)
    result, in_hertz = (calculator(**others, **{key: each})._values() for each in (speed, 25))
    assert result.pop("damping_class", None) == in_hertz.pop("damping_class", None)
    assert result == pytest.approx(in_hertz, rel=1e-4)


@pytest.mark.parametrize(("name", "key"), [problem[:2] for problem in SPEED_INPUTS])
@pytest.mark.parametrize("system", ["si", "us"])
def test_a_speed_is_one_input_in_a_box(name, key, system):
    view = open_calculator(name)
    view.choose("geonb-units", system)
    for speed in ["25", *TYPED]:
        view.box(key).value = "7"
        before = view.html("geonb-results")
        view.box(key).value = speed
        assert float(view.box(key).value) == pytest.approx(25, rel=1e-5), speed
        assert view.html("geonb-results") not in (before, ""), speed


@pytest.mark.parametrize("key", ["natural_frequency", "natural_circular_frequency", "damped_frequency"])
@pytest.mark.parametrize("speed", [*TYPED, *QUANTITIES], ids=repr)
def test_a_speed_is_one_answer_in_any_unit(key, speed):
    problem = {"mass": 1, "stiffness": (2 * math.pi * 25) ** 2}
    assert geonb.check("machine_vibration", problem, {key: speed})[key].verdict == "right"


@pytest.mark.parametrize(
    "speed", ["157.08 Hz", "25 rad/s", "1500 Hz", "25 rpm", Quantity(25, "rad/s")], ids=repr
)
def test_the_right_number_in_the_wrong_unit_is_a_slip(speed):
    problem = {"mass": 1, "stiffness": (2 * math.pi * 25) ** 2}
    report = geonb.check("machine_vibration", problem, {"natural_frequency": speed})
    assert report["natural_frequency"].verdict == "slip"


def test_an_exercise_box_takes_a_frequency_in_any_unit():
    hertz = variant("machine_foundations", "tuning").result.natural_frequency
    for factor, unit, verdict in [
        (1, "Hz", "right"),
        (60, "rpm", "right"),
        (2 * math.pi, "rad/s", "right"),
        (1, "rad/s", "slip"),
    ]:
        view = open_exercise("machine_foundations", "tuning")
        view.choose("geonb-seed", "1")
        view.answer("natural_frequency").value = f"{factor * hertz:.5g} {unit}"
        view.click("Check")
        assert view.verdict("natural_frequency") == verdict, unit


def integrated(damping, force, start, times):
    """Displacement and velocity of a unit mass with a natural circular frequency of 1."""

    def slope(t, y):
        return [y[1], force(t) - 2 * damping * y[1] - y[0]]

    return solve_ivp(slope, (0, times[-1]), start, t_eval=times, rtol=1e-8, atol=1e-10, method="DOP853").y


@pytest.mark.parametrize("damping", [0, 0.2, 0.99999, 1, 1.00001, 2.5])
def test_the_drawn_decay_solves_the_equation_of_motion(damping):
    times = np.linspace(0, 20, 30)
    expected = integrated(damping, lambda t: 0, [1, 0], times)[0]
    assert [released(t / (2 * math.pi), damping) for t in times] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("damping", "ratio"), [(0.15, 0.4), (0.2, 1), (0.3, 2.2), (1.25, 1.5)])
def test_the_steady_response_solves_the_equation_of_motion(damping, ratio):
    result = geonb.machine_vibration(
        mass=1, stiffness=1, damping_ratio=damping, operating_frequency=f"{ratio} rad/s", force_amplitude=1
    )
    times = np.linspace(90, 90 + 2 * math.pi / ratio, 500)
    z, velocity = integrated(damping, lambda t: math.sin(ratio * t), [0, 0], times)
    assert result.amplitude * np.sin(ratio * times - math.radians(result.phase_angle)) == pytest.approx(
        z, abs=1e-4
    )
    assert result.transmitted_force == pytest.approx(max(z + 2 * damping * velocity), rel=1e-3)


@pytest.mark.parametrize("damping", [0, 0.1, 0.8])
def test_designed_springs_give_the_transmissibility_asked_for(damping):
    running = {"operating_frequency": 25, "damping_ratio": damping, "force_amplitude": 2}
    design = geonb.vibration_isolation(**FAN, **running)
    check = geonb.machine_vibration(mass=1.2, stiffness=design.stiffness, **running)
    assert (check.transmissibility, check.amplitude) == pytest.approx((0.15, design.amplitude))


def test_a_tested_coefficient_gives_back_the_resonance():
    test = geonb.block_resonance_test(width=1.2, height=0.8, oscillator_mass=0.1, resonant_frequency=23)
    block = geonb.machine_vibration(
        mass=test.total_mass,
        base_area=1.44,
        uniform_compression_coefficient=test.uniform_compression_coefficient,
    )
    assert block.natural_frequency == pytest.approx(23)


@pytest.mark.parametrize(
    ("damping", "word", "has_peaks"),
    [
        (0, "undamped", True),
        (0.5, "underdamped", True),
        (0.99999, "underdamped", False),
        (1 - 1e-7, "critically_damped", False),
        (1.1, "overdamped", False),
    ],
)
def test_kinds_of_free_motion(damping, word, has_peaks):
    result = geonb.machine_vibration(**BLOCK, damping_ratio=damping)
    assert (result.damping_class, result.successive_amplitude_ratio is not None) == (word, has_peaks)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mass": 1, "stiffness": 100, "operating_frequency": "10 rad/s"}, "resonance"),
        ({"weight": 100}, "mass and weight"),
        ({"damping_ratio": 0.1, "amplitude_ratio": 2}, "alternatives"),
        ({"damping_coefficient": -1}, "damping_coefficient"),
        ({"amplitude_ratio": 0.5}, "amplitude_ratio"),
        ({"stiffness": None}, "give one of stiffness"),
        ({"stiffness": None, "uniform_compression_coefficient": 40000}, "base_area is required"),
        ({"stiffness": None, "elastic_modulus": 40000, "base_area": 4}, "poisson_ratio is required"),
        ({"poisson_ratio": 0.6}, "poisson_ratio must be at most"),
        ({"operating_frequency": "0 rpm"}, "operating_frequency"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(geonb.InputError, match=words):
        geonb.machine_vibration(**{**BLOCK, **changes})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"transmissibility": 1}, "below 1"),
        ({"transmissibility": None, "allowable_force": 1}, "force_amplitude is required"),
    ],
)
def test_refusals_of_isolation(changes, words):
    with pytest.raises(geonb.InputError, match=words):
        geonb.vibration_isolation(**{**FAN, "operating_frequency": 25, **changes})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"operating_frequency": 18}, "near resonance"),
        ({"operating_frequency": 50}, "passes through resonance"),
        ({"stiffness": None, "shear_modulus": 25, "poisson_ratio": 0.3, "base_area": 6}, "check its unit"),
        ({"base_area": 6}, "base_area is not used"),
        ({"shear_coefficient_ratio": 0.6}, "shear_coefficient_ratio is not used"),
        ({"force_amplitude": 3}, "force_amplitude is not used"),
    ],
)
def test_warnings(changes, words):
    (warning,) = geonb.machine_vibration(**{**BLOCK, **changes}).warnings
    assert words in warning


@pytest.mark.parametrize(("share", "lifts"), [(0.99, False), (1.01, True)])
def test_a_block_that_would_leave_the_soil_is_warned_of(share, lifts):
    block = {"mass": 20, "uniform_compression_coefficient": 50000, "base_area": 8, "operating_frequency": 10}
    force = share * 20 * 9.81 / geonb.machine_vibration(**block).transmissibility
    warnings = geonb.machine_vibration(**block, force_amplitude=force).warnings
    assert any("lift off" in warning for warning in warnings) == lifts
