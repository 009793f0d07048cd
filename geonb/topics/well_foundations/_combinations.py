"""Unfactored loads, and the five combinations in which they are checked."""

from collections.abc import Sequence

from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import FORCE, LENGTH, MOMENT, RATIO
from geonb.core.working import Working
from geonb.topics.well_foundations._well import refuse_if_afloat

KINDS = {
    "dead": "Dead load",
    "buoyancy": "Buoyancy",
    "live": "Live load",
    "water_current": "Water current",
    "earth_pressure": "Earth pressure",
    "wind": "Wind",
    "seismic": "Earthquake",
}
_SUBSCRIPTS = dict(zip(KINDS, ["dead", "buoy", "live", "flow", "earth", "wind", "quake"], strict=True))

# IRC:45-1972, recalled. "either" is the wind or the earthquake, whichever is worse.
FACTORS: tuple[dict[str, float], ...] = (
    {"dead": 1.1},
    {"dead": 1.1, "buoy": 1, "flow": 1.4, "earth": 1.4, "either": 1.4},
    {"dead": 1.1, "live": 1.6},
    {"dead": 1.1, "buoy": 1, "live": 1.4, "flow": 1.4, "earth": 1.4},
    {"dead": 1.1, "buoy": 1, "live": 1.25, "flow": 1.25, "earth": 1.25, "either": 1.25},
)
RESISTANCE = "0.7*(M_b + M_s + M_f)"
BASE_MOMENT = "Q*W*B*tan(phi_b)"


class Load(Inputs):
    kind: str = choice(KINDS, "What causes the load, which decides its factors.", main=True)
    vertical: float = number(
        FORCE,
        "V",
        "Downward force. Buoyancy acts upward whatever its sign.",
        default=0.0,
        slider=(0, 40000),
        main=True,
    )
    horizontal: float = number(FORCE, "H", "Horizontal force.", default=0.0, slider=(0, 4000), main=True)
    height: float = number(
        LENGTH,
        "y",
        "Height of the horizontal force above the scour level.",
        default=0.0,
        slider=(0, 40),
        main=True,
    )
    moment: float = number(
        MOMENT, "M", "Any further moment, as from an eccentric weight.", default=0.0, slider=(0, 20000)
    )


def combine(loads: Sequence[Load], work: Working) -> int:
    """Work through every combination, and return the number of the one that governs."""
    work.heading("Unfactored loads")
    for position, kind in enumerate(KINDS, 1):
        _gather(kind, position, [(n, load) for n, load in enumerate(loads, 1) if load.kind == kind], work)
    work.heading("Load combinations")
    rivals = [kind for kind in ("wind", "seismic") if any(load.kind == kind for load in loads)]
    rows: list[list[float | str]] = []
    for n, factors in enumerate(FACTORS, 1):
        worse = ""
        if "either" in factors and rivals:
            trials = {kind: _combination(n, kind, work.scratch()) for kind in rivals}
            worse = max(trials, key=trials.__getitem__)
        _combination(n, worse, work)
        name = f"{n}, {KINDS[worse].lower()}" if worse else str(n)
        rows.append([name, *(work[f"{symbol}_{n}"] for symbol in ("W", "M", "M_b", "M_r", "U"))])
    work.table(
        "Each combination has its own $W$, and so its own $M_b = Q*W*B*tan(phi)$ and $M_r$",
        [
            ("Combination", None),
            ("$W$", FORCE),
            ("$M$", MOMENT),
            ("$M_b$", MOMENT),
            ("$M_r$", MOMENT),
            ("$U = M/M_r$", RATIO),
        ],
        rows,
    )
    worst = max(range(1, len(FACTORS) + 1), key=lambda n: work[f"U_{n}"])
    return round(work.found("governing_combination", worst, "the one with the highest utilisation"))


def _gather(kind: str, position: int, loads: Sequence[tuple[int, Load]], work: Working) -> None:
    """One kind's downward force and its moment about the pivot, where it has them."""
    forces, moments = [], []
    for n, load in loads:
        if load.vertical:
            work.let(f"V_{n}", abs(load.vertical) if kind == "buoyancy" else load.vertical, FORCE)
            forces.append(f"V_{n}")
        if load.horizontal:
            work.let(f"H_{n}", load.horizontal, FORCE)
            work.let(f"y_{n}", load.height, LENGTH)
            moments.append(f"H_{n}*(y_{n} + z_O)")
        elif load.height:
            work.warn(f"height in load {n} is not used, because that load has no horizontal force.")
        if load.moment:
            work.let(f"M_0_{n}", load.moment, MOMENT)
            moments.append(f"M_0_{n}")
    name, subscript = KINDS[kind], _SUBSCRIPTS[kind]
    if len(forces) == 1:
        work.let(f"W_{subscript}", work[forces[0]], FORCE)
    elif forces:
        work.total("load_force", forces, f"W_{subscript}", FORCE, f"{name}: vertical force", index=position)
    if moments:
        work.total(
            "load_moment", moments, f"M_{subscript}", MOMENT, f"{name}: moment about O", index=position
        )


def _combination(n: int, either: str, work: Working) -> float:
    """Record one combination, with `either` as its wind or earthquake, and return its utilisation."""
    roles = {f"{part}_either": f"{part}_{_SUBSCRIPTS[either]}" for part in "WM" if either}

    def factored(part: str) -> str:
        terms = [
            f"{'-' if (part, name) == ('W', 'buoy') else '+'} {f'{factor}*' * (factor != 1)}{part}_{name}"
            for name, factor in FACTORS[n - 1].items()
            if roles.get(f"{part}_{name}", f"{part}_{name}") in work
        ]
        return " ".join(terms).removeprefix("+ ") or "0"

    title = f"Combination {n}"
    load = work.step(
        "combination_vertical_loads",
        f"W_{n} = {factored('W')}",
        title=f"{title}: load on the base",
        index=n,
        roles=roles,
    )
    refuse_if_afloat(load, f"the sum of the vertical loads in combination {n}")
    moment = factored("M")
    work.step(
        "combination_moments",
        f"M_{n} = {moment if moment == '0' else f'abs({moment})'}",
        title=f"{title}: moment about O",
        index=n,
        roles=roles,
    )
    own = {symbol: f"{symbol}_{n}" for symbol in ("W", "M", "M_b", "M_r")}
    work.step(
        "combination_base_moment",
        f"M_b_{n} = {BASE_MOMENT}",
        MOMENT,
        f"{title}: base moment",
        index=n,
        quiet=True,
        roles=own,
    )
    work.step(
        "combination_resistance",
        f"M_r_{n} = {RESISTANCE}",
        MOMENT,
        f"{title}: resisting moment",
        index=n,
        quiet=True,
        roles=own,
    )
    return work.step("combination_utilizations", f"U_{n} = M/M_r", index=n, quiet=True, roles=own)
