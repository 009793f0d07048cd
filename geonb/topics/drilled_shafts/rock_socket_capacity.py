"""The capacity of a shaft socketed into rock."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import (
    AREA,
    CONCRETE_STRESS,
    ELASTIC_MODULUS,
    FORCE,
    HIGH_PRESSURE,
    PERCENT,
    RATIO,
    SMALL_LENGTH,
)
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics.drilled_shafts import _inputs

BOND_LIMIT = 0.010
_EMPIRICAL = {"method": "reese_oneill"}
_FROM_CORES = {**_EMPIRICAL, "mass_modulus": None}


class SocketInputs(Inputs):
    length: float = _inputs.shaft_length("Length of the socket in rock.", (1.5, 10))
    diameter: float = _inputs.shaft_diameter("Diameter of the socket.")
    rock_strength: float = number(
        CONCRETE_STRESS,
        "q_r",
        "Unconfined strength of the rock cores.",
        above=0,
        usual=(500, 3e5),
        slider=(1e3, 8e4),
        main=True,
    )
    concrete_strength: float | None = number(
        CONCRETE_STRESS,
        "f_c_prime",
        "Strength of the concrete, which governs if it is the weaker.",
        default=None,
        above=0,
        usual=(1.5e4, 6e4),
        slider=(1.5e4, 4e4),
        main=True,
    )
    method: str = choice(
        {"zhang_einstein": "Zhang and Einstein", "reese_oneill": "Reese and O'Neill"},
        "The first adds side and base; the second takes one or the other.",
        default="zhang_einstein",
        main=True,
    )
    roughness: str = choice(
        {"smooth": "Smooth", "rough": "Rough"},
        "The wall of the socket.",
        default="smooth",
        main=True,
        only_with={"method": "zhang_einstein"},
    )
    rqd: float | None = number(
        PERCENT,
        "RQD",
        "Rock quality designation.",
        default=None,
        at_least=0,
        at_most=100,
        slider=(65, 100),
        label="RQD",
        main=True,
        only_with=_FROM_CORES,
    )
    core_modulus: float | None = number(
        ELASTIC_MODULUS,
        "E_core",
        "Young's modulus of the cores.",
        default=None,
        above=0,
        usual=(1e5, 1e8),
        only_with=_FROM_CORES,
    )
    mass_modulus: float | None = number(
        ELASTIC_MODULUS,
        "E_m",
        "Modulus of the jointed rock, in place of the RQD and the cores' modulus.",
        default=None,
        above=0,
        usual=(2e4, 1e8),
        only_with=_EMPIRICAL,
    )
    concrete_modulus: float = number(
        ELASTIC_MODULUS,
        "E_c",
        "Young's modulus of the concrete.",
        above=0,
        usual=(1.5e7, 4.5e7),
        only_with=_EMPIRICAL,
    )
    influence_factor: float | None = number(
        RATIO,
        "I_f",
        "Your own chart reading of the settlement's influence factor.",
        default=None,
        above=0,
        usual=(0.05, 1.1),
        only_with=_EMPIRICAL,
    )
    joint_spacing: float | None = number(
        SMALL_LENGTH,
        "c_s",
        "Spacing of the joints below the base.",
        default=None,
        above=0,
        usual=(0.05, 5),
        slider=(0.31, 2),
        only_with=_EMPIRICAL,
    )
    joint_aperture: float | None = number(
        SMALL_LENGTH,
        "delta",
        "Opening of those joints.",
        default=None,
        at_least=0,
        slider=(0, 0.0049),
        only_with=_EMPIRICAL,
    )
    safety_factor: float = section.safety_factor()


class Socket(Result):
    unit_shaft_resistance: float = output(HIGH_PRESSURE, "f", "Bond on the side")
    shaft_resistance: float = output(FORCE, "Q_s", "Side resistance", main=True)
    mass_modulus: float | None = output(ELASTIC_MODULUS, "E_m", "Modulus of the rock mass")
    influence_factor: float | None = output(RATIO, "I_f", "Influence factor")
    settlement: float | None = output(SMALL_LENGTH, "s_e", "Settlement at full bond", main=True)
    governs: str | None = verdict("The load is carried by the", main=True)
    point_resistance: float | None = output(FORCE, "Q_p", "Base resistance", main=True)
    ultimate_load: float = output(FORCE, "Q_u", "Ultimate load", main=True)
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)


@calculator("Rock socket")
def rock_socket_capacity(socket: SocketInputs, work: Working) -> Socket:
    """Axial capacity of a socket in rock, by either of two empirical methods. The soil above is ignored."""
    weaker = "q_r" if socket.concrete_strength is None else "min(q_r, f_c_prime)"
    work.step("design_strength", f"q_u = {weaker}", CONCRETE_STRESS, "Strength that governs")
    work.step("socket_area", "A = pi*D_s**2/4", AREA, "Area of the socket")
    if socket.method == "zhang_einstein":
        work.step(
            "unit_shaft_resistance",
            f"{0.8 if socket.roughness == 'rough' else 0.4}*sqrt(q_u/'1 MPa')*'1 MPa'",
        )
        work.step("shaft_resistance", "pi*D_s*L*f")
        work.step(
            "base_pressure",
            "q_p = 4.83*(q_u/'1 MPa')**0.51*'1 MPa'",
            HIGH_PRESSURE,
            "Pressure under the base",
        )
        work.step("point_resistance", "q_p*A")
        work.step("ultimate_load", "Q_p + Q_s")
    else:
        _side_or_base(socket, work)
    work.step("allowable_load", "Q_u/FS")
    return work.result(Socket)


def _side_or_base(socket: SocketInputs, work: Working) -> None:
    work.step("unit_shaft_resistance", "min(6.564*sqrt(q_u/'1 kPa')*'1 kPa', 0.15*q_u)")
    work.step("shaft_resistance", "pi*D_s*L*f")
    work.heading("Does the bond survive?")
    _mass_modulus(socket, work)
    _influence_factor(socket, work)
    settlement = work.step("settlement", "Q_s*L/(A*E_c) + Q_s*I_f/(D_s*E_m)")
    if socket.influence_factor is None and abs(settlement - BOND_LIMIT) <= 0.001:
        work.warn(
            f"The settlement is close to the limit of {SMALL_LENGTH.show(BOND_LIMIT, 2)}, and a chart "
            "reading of influence_factor could put it on the other side."
        )
    holds = settlement < BOND_LIMIT
    if (
        work.decide("governs", "side" if holds else "base", f"since $s_e {'<' if holds else '>='} '10 mm'$")
        == "side"
    ):
        work.step("ultimate_load", "Q_s")
        return
    if socket.joint_spacing is None or socket.joint_aperture is None:
        raise InputError(
            "joint_spacing and joint_aperture are required, because the bond is lost and the base governs"
        )
    if socket.joint_spacing <= 0.305:
        raise InputError(
            f"joint_spacing must be above {SMALL_LENGTH.show(0.305, 3)} for the formula of the base to hold"
        )
    if socket.joint_aperture >= 0.005:
        raise InputError(
            f"joint_aperture must be below {SMALL_LENGTH.show(0.005, 2)} for the formula of the base to hold"
        )
    work.step(
        "joint_factor", "K_sp = (3 + c_s/D_s)/(10*sqrt(1 + 300*delta/c_s))", RATIO, "Factor for the joints"
    )
    work.step("point_resistance", "3*A*q_u*K_sp")
    work.step("ultimate_load", "Q_p")
    work.warn(
        "The bond is taken as lost and the base alone carries the load, so a longer socket can rate lower "
        "than a short one."
    )


def _mass_modulus(socket: SocketInputs, work: Working) -> None:
    if socket.mass_modulus is not None:
        work.found("mass_modulus", socket.mass_modulus, "as given")
    elif socket.rqd is None or socket.core_modulus is None:
        raise InputError("give mass_modulus, or both rqd and core_modulus")
    elif socket.rqd < 63:
        raise InputError(
            f"rqd must be from 63 to 100 % to estimate the rock's modulus; got {socket.rqd:g}. Give "
            "mass_modulus"
        )
    else:
        work.let("RQD", socket.rqd, RATIO)
        work.step("mass_modulus", "(0.0266*RQD - 1.66)*E_core")


def _influence_factor(socket: SocketInputs, work: Working) -> None:
    """Randolph and Wroth's elastic pile, with Poisson's ratio 0.25."""
    if socket.influence_factor is not None:
        work.found("influence_factor", socket.influence_factor, "as given")
        return
    if socket.length < socket.diameter * (1 - 1e-9):
        raise InputError(
            "length is less than the diameter, too short for the elastic solution; give influence_factor"
        )
    work.step(
        "stiffness_ratio", "lam = 2.5*E_c/E_m", RATIO, "Concrete's modulus over the rock's shear modulus"
    )
    work.step("radius_term", "zeta = ln(3.75*L/D_s)", RATIO, "Term for the radius of influence")
    work.step("compressibility", "x = 2*L/D_s*sqrt(2/(zeta*lam))", RATIO, "Compressibility of the socket")
    work.step("transfer_term", "T = 2*L/D_s*tanh(x)/x", RATIO, "Effective slenderness")
    work.step("influence_factor", "5*(1 + 16*T/(3*pi*lam))/(16/3 + 2*pi*T/zeta)")
