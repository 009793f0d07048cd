"""Concrete and steel: their inputs, and the code's empirical strengths and moduli."""

from typing import Any

from geonb.core.inputs import choice, number
from geonb.core.kinds import CONCRETE_STRESS, ELASTIC_MODULUS, RATIO, SMALL_LENGTH, STEEL_STRESS
from geonb.core.working import Working

USD, WSD = {"method": "usd"}, {"method": "wsd"}
_STRESS_UNIT = {"si": "'1 MPa'", "us": "'1 psi'"}
_MODULUS_FACTOR = {"si": 4700, "us": 57000}


def design_method(default: str) -> Any:
    methods = {"usd": "Strength (USD)", "wsd": "Working stress (WSD)"}
    help = "Give factored loads for strength design, and service loads for working stress design."
    return choice(methods, help, default=default, main=True)


def formula_units(**more: Any) -> Any:
    help = "Whether the code's formulas take the root of the strength in MPa or in psi."
    return choice({"si": "SI (MPa)", "us": "US (psi)"}, help, default="si", **more)


def concrete_strength(**more: Any) -> Any:
    help = "Cylinder strength of the concrete."
    return number(
        CONCRETE_STRESS, "f_c_prime", help, above=0, usual=(12e3, 80e3), slider=(15e3, 50e3), **more
    )


def steel_yield_strength() -> Any:
    help = "Yield strength of the bars."
    return number(STEEL_STRESS, "f_y", help, above=0, usual=(200e3, 700e3), slider=(250e3, 550e3))


def bar_diameter(**more: Any) -> Any:
    help = "Diameter of the main bars."
    return number(
        SMALL_LENGTH, "d_b", help, default=0.025, above=0, usual=(0.006, 0.06), slider=(0.012, 0.04), **more
    )


def reduction_factor(symbol: str, help: str, default: float) -> Any:
    return number(RATIO, symbol, help, default=default, above=0, at_most=1, usual=(0.55, 1), only_with=USD)


def shear_coefficient(symbol: str, action: str) -> Any:
    help = f"Your own multiplier of $sqrt(f_c_prime)$ for {action}, in the formula units."
    return number(RATIO, symbol, help, default=None, above=0, usual=(0.05, 4.5), slider=(0.1, 0.4))


def root_of_strength(units: str) -> str:
    """The formula for the code's √f′c, which is read as a stress."""
    return f"sqrt(f_c_prime/{_STRESS_UNIT[units]})*{_STRESS_UNIT[units]}"


def record_shear_strength(
    work: Working, name: str, symbol: str, title: str, coefficient: str, design: Any
) -> float:
    reduced = "phi_v*" if design.method == "usd" else ""
    equation = f"{symbol} = {reduced}{coefficient}*{root_of_strength(design.formula_units)}"
    return work.step(name, equation, CONCRETE_STRESS, title)


def check_coefficient(work: Working, name: str, value: float | None, units: str) -> None:
    """The SI and US coefficients differ twelvefold, so one given in the wrong units stands out."""
    if value is not None and (value > 0.6) != (units == "us"):
        work.warn(
            f"{name} = {value:g} looks wrong for formula_units = {units}; a coefficient for psi is 12 times "
            "that for MPa."
        )


def record_concrete_modulus(work: Working, units: str) -> float:
    equation = f"E_c = {_MODULUS_FACTOR[units]}*{root_of_strength(units)}"
    return work.step("concrete_modulus", equation, ELASTIC_MODULUS, "Modulus of the concrete")
