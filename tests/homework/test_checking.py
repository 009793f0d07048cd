"""The checker's rules. Wrong answers are worked here by hand, not by the mechanism under test."""

import math
import random

import pytest

import geonb
from geonb.core.kinds import RATIO, unit_system
from geonb.core.working import Step
from geonb.homework import _trials
from geonb.homework._answers import read_answer
from geonb.homework.checking import answerable, check_answers
from geonb.report import inline

SAND = {"unit_weight": 16, "friction_angle": 30}
DRY = {"retained_height": 5, "allowable_stress": "170 MPa", "layers": [SAND]}
WET = {"retained_height": 5, "water_depth": 2, "layers": [{**SAND, "saturated_unit_weight": 18}]}
CLAY = {"retained_height": 5, "layers": [{**SAND, "thickness": 5}, {"unit_weight": 18, "cohesion": 35}]}
BACKFILL = {"wall_height": 6, "layers": [{"unit_weight": 18, "friction_angle": 32}]}
TWO_LAYERS = {
    "wall_height": 6,
    "layers": [{**SAND, "thickness": 3}, {"unit_weight": 18, "friction_angle": 36}],
}
K_A = math.tan(math.radians(29)) ** 2


def wall(answers, inputs=DRY, **options):
    return geonb.check("cantilever_sheet_pile", inputs, answers, **options)


def pressure(answers, inputs=BACKFILL, **options):
    return geonb.check(geonb.lateral_earth_pressure, inputs, answers, **options)


def verdicts(report):
    return [mark.verdict for mark in report.values()]


def slips(mark):
    return [slip.id for slip in mark.slips]


@pytest.mark.parametrize(
    "typed",
    [5.02, "5.02", "5,02 m", "5020 mm", "16.5 ft", "5.02e0 M", "D = L3 + L4 = 5.02 m", "≈ 5", "~5.1 m"],
)
def test_a_right_answer_as_people_type_it(typed):
    assert verdicts(wall({"embedment_depth": typed})) == ["right"]


@pytest.mark.parametrize("key", ["depth_below_zero_point", "Depth below zero point", "L_4", "L4", "l4", "L₄"])
def test_a_step_by_name_or_symbol(key):
    assert wall({key: 4.396})[key].verdict == "right"


def test_indexed_steps():
    assert verdicts(pressure({"coefficients[2]": 0.26}, TWO_LAYERS)) == ["right"]
    assert verdicts(wall({"active_coefficient": "1/3", "σ2": 26.7})) == ["right", "right"]


def test_a_list_gets_one_verdict():
    def mark(given):
        return pressure({"coefficients": given}, TWO_LAYERS)["coefficients"]

    assert mark([0.333, 0.26]).verdict == mark("0.333; 0.26").verdict == "right"
    assert mark([0.333, 0.4]).verdict == "wrong"
    assert "Value 2: This is not within" in mark([0.333, 0.4]).message
    assert mark([0.333]).verdict == "unreadable"
    assert "list of 2" in mark(0.333).message


@pytest.mark.parametrize(
    ("answers", "reason"),
    [
        ({"embedmant_depth": 5}, "Did you mean embedment_depth"),
        ({"toe_reaction": 5}, "not a result of this problem"),
        ({"retained_height": 5}, "is an input"),
        ({"arm": 5}, r"could mean arm\[1\] or arm\[2\]"),
        ({"D": 5, "embedment_depth": 5}, "both answer"),
        ({3: 5}, "not a result or step"),
        ([5], "must be a table"),
    ],
)
def test_bad_keys_are_refused(answers, reason):
    with pytest.raises(geonb.InputError, match=reason):
        wall(answers)


def test_the_tolerance():
    assert verdicts(wall({"P": 77.4})) == ["wrong"]
    assert verdicts(wall({"P": 77.4}, tolerance="5 %")) == ["right"]
    for bad in (2, 0, "loose"):
        with pytest.raises(geonb.InputError, match="tolerance"):
            wall({"P": 75}, tolerance=bad)


@pytest.mark.parametrize("typed", ["1,234", "5 kN", "five", "", [5, 6], True, math.nan, {"a": 1}])
def test_unreadable_is_not_wrong(typed):
    report = wall({"D": typed})
    assert verdicts(report) == ["unreadable"]
    assert report.first_wrong is None


def test_a_students_text_stays_text():
    report = wall({"D": "$x$ <img src=x>"})
    assert "$x$ <img src=x>" in report["D"].message
    assert "<img" not in inline.html(report["D"].message_marked) + report._repr_html_()


def test_per_metre_left_off_is_only_noted():
    report = wall({"P": "75 kN", "M_max": "250 kN·m"})
    assert verdicts(report) == ["right", "right"]
    assert "kN·m/m" in report["M_max"].message
    assert verdicts(wall({"P": "5.14 kip"})) == ["right"]


def test_bare_numbers():
    with unit_system("us"):
        result = geonb.cantilever_sheet_pile(**DRY)
    assert verdicts(check_answers(result, {"D": "16.5"}, bare_in_shown_units=True)) == ["right"]
    assert slips(check_answers(result, {"D": "16.47"})["D"]) == ["unit-left-off"]


def test_zero_has_a_tolerance():
    assert verdicts(pressure({"water_thrust": 0, "crack_depth": "0.001 m"})) == ["right", "right"]
    assert verdicts(pressure({"water_thrust": 3})) == ["wrong"]


def test_a_slip_is_named_once_and_followed_through():
    height = 0.625 + 5 / 3
    report = wall({"M_max": 75 * (height + 1.875) - 46.875, "z_bar": round(height, 3), "P": 75})
    assert list(report) == ["P", "z_bar", "M_max"]
    assert verdicts(report) == ["right", "slip", "follow_through"]
    assert report.first_wrong == "z_bar"
    assert slips(report["z_bar"]) == ["lever-arm-a-third"]
    assert "A wall in sand" in report["z_bar"].message
    assert "2.08" not in str(report)


def test_follow_through_of_an_unknown_error_and_then_a_slip():
    assert verdicts(wall({"D": 7.77, "D_d": 1.3 * 7.77})) == ["wrong", "follow_through"]
    report = wall({"D": 7.77, "total_length": 1.3 * (5 + 7.77)})
    assert slips(report["total_length"]) == ["factor-on-whole-length"]


def test_two_slips_together():
    # Kp alone in k, and then the arm taken as L3 + H/3.
    assert set(slips(wall({"z_bar": round(80 / 3 / 48 + 5 / 3, 4)})["z_bar"])) == {
        "passive-alone",
        "lever-arm-a-third",
    }


def test_a_slip_that_another_answer_contradicts_is_not_offered():
    assert slips(wall({"L3": 0.5556})["L3"]) == ["passive-alone"]
    assert verdicts(wall({"k": 42.67, "L3": 0.5556})) == ["right", "wrong"]


def test_several_slips_that_fit_are_all_offered():
    # With L1 = 2 m and L2 = 3 m, a base of γ′ and a height of L1 give the same triangle if Ka = 1/2.
    soil = {**WET["layers"][0], "friction_angle": math.degrees(math.asin(1 / 3))}
    mark = wall({"triangle[3]": 8.19 * 3 / 2}, {**WET, "layers": [soil]})["triangle[3]"]
    assert set(slips(mark)) == {"submerged-triangle-height", "submerged-triangle-base"}
    assert mark.message.startswith("More than one slip")


def test_a_loose_fit_is_only_a_possibility():
    assert wall({"D": 4.396})["D"].message.startswith("You seem")
    assert wall({"L3": 0.625, "P": 75, "D": 4.37})["D"].message.startswith("One possibility")


def test_steps_before_a_refusal_still_count():
    report = wall({"sigma_6": 2 * 35 - 80}, CLAY)
    assert slips(report["sigma_6"]) == ["clay-two-c"]


@pytest.mark.parametrize(
    ("key", "value", "slip"),
    [
        ("thrust", K_A * 324 * 1000, "unit-prefix"),
        ("thrust", -K_A * 324, "sign"),
        ("thrust", math.tan(29) ** 2 * 324, "radian-mode"),
        ("K_1", K_A * 100, "percent"),
    ],
)
def test_general_slips(key, value, slip):
    assert slips(pressure({key: f"{value:.4g}"})[key]) == [slip]


def test_a_root_is_put_back():
    steps = geonb.cantilever_sheet_pile(**DRY)._working.steps
    right = {key: steps[key].value for key in ("a1", "a2", "a3", "a4")}
    left = 81 + 27 * right["a1"] - 9 * right["a2"] - 3 * right["a3"] - right["a4"]
    mark = wall({**right, "L4": 3})["L4"]
    assert slips(mark) == ["root-not-checked"]
    assert f"leaves −{-left:.0f} " in mark.message
    assert "L4 = 9.465 m" in wall({"D": 10.09})["D"].message


def test_wrong_points_to_the_earliest_unchecked_step():
    assert "Active coefficient" in wall({"L3": 0.9})["L3"].message
    assert "Passive coefficient" in wall({"sigma_2": 26.67, "L3": 0.9})["L3"].message
    assert "σ2/k" in wall({"sigma_2": 26.67, "k": 42.67, "L3": 0.9})["L3"].message


def test_hand_rounding_passes_or_is_named():
    inputs = {"wall_height": 6, "layers": [{"unit_weight": 18, "friction_angle": 42.5}]}  # K = 0.1936
    rounded = {"thrust": round(0.19 * 324, 2)}
    mark = pressure(rounded, inputs, tolerance=0.01)["thrust"]
    assert mark.verdict == "right"
    assert "rounded to two figures" in mark.message
    assert slips(pressure(rounded, inputs, tolerance=0.005)["thrust"]) == ["rounding"]
    mark = wall({"gamma_1_prime": "8.00"}, WET)["gamma_1_prime"]
    assert mark.verdict == "right"
    assert "10 kN/m³" in mark.message


def test_a_slip_with_hand_rounding():
    inputs = {"wall_height": 6, "surcharge": 20, "layers": [{"unit_weight": 18, "friction_angle": 33}]}
    mark = pressure({"thrust": f"{0.29 * 324 + 20 * 6:.5g}"}, inputs, tolerance=0.01)["thrust"]
    assert slips(mark) == ["surcharge-without-k"]
    inputs = {"wall_height": 6, "water_depth": 0, "layers": [{"unit_weight": 19, "friction_angle": 32}]}
    assert slips(pressure({"thrust": f"{K_A * 9 * 18:.4g}"}, inputs)["thrust"]) == ["water-left-out"]


def test_the_search_stops_after_many_faults():
    inputs = {"wall_height": 20, "layers": [{**SAND, "thickness": 1}] * 20}
    report = pressure({f"K_{n}": 0.45 for n in range(1, 21)}, inputs)
    assert set(verdicts(report)) == {"wrong"}
    assert "no slip was looked for" in report["K_20"].message


def test_words_and_booleans():
    def mark(right, given):
        step = Step("holds", None, "Holds", "", right, RATIO)
        return read_answer(None, step, given, False).misfit(right) == 0

    assert mark(True, "Yes") and mark(False, False) and mark("stiff_clay", " Stiff clay")
    assert not mark(True, "no") and not mark("stiff_clay", "soft clay")
    for right, given in ((True, "perhaps"), (True, 1), ("sand", 3.5), ("sand", "")):
        with pytest.raises(geonb.InputError):
            mark(right, given)


def test_a_slip_inside_the_tolerance_is_remarked_on():
    mark = wall({"total_length": 11.34})["total_length"]
    assert (mark.verdict, slips(mark)) == ("right", ["factor-on-l4"])


def test_a_class_shares_its_runs(monkeypatch):
    wall({"D": 7.77}, WET)
    monkeypatch.setattr(_trials, "attempt", lambda *_: pytest.fail("the problem was run again"))
    assert verdicts(wall({"D": 7.77}, WET)) == ["wrong"]


def test_any_answers_get_verdicts():
    draw = random.Random(4)
    for inputs in (DRY, WET, CLAY):
        result = geonb.cantilever_sheet_pile(**inputs)
        for _ in range(60):
            factors = (1, 1, 1.01, 0, -1, 1e3, 1e9, 1e-9, draw.uniform(0.5, 2))
            answers = {
                step.key: step.value * draw.choice(factors) for step in draw.sample(answerable(result), 6)
            }
            report = check_answers(result, answers)
            assert report.keys() == answers.keys()
            assert not any(word in str(report) for word in (" nan", " inf ", "$", "None", "your ."))
