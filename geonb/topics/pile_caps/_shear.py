"""The three depths that shear asks of a cap."""

from collections.abc import Sequence

from geonb.core.kinds import FORCE, LENGTH, RATIO, SMALL_LENGTH
from geonb.core.working import Working
from geonb.topics._concrete.materials import check_coefficient, record_shear_strength
from geonb.topics._concrete.plane import NOISE
from geonb.topics._concrete.punching import POSITIONS
from geonb.topics.pile_caps._inputs import CapInputs
from geonb.topics.pile_caps._sections import FACES, Face, settled_depth, share

_PUNCHING = {("wsd", "si"): "(1/6)", ("wsd", "us"): "2", ("usd", "si"): "(1/3)", ("usd", "us"): "4"}
_BEAM = {("wsd", "si"): "(1/11)", ("wsd", "us"): "1.1", ("usd", "si"): "(2/11)", ("usd", "us"): "2"}


def record_punching(cap: CapInputs, work: Working, loads: Sequence[float]) -> None:
    work.heading("Punching")
    check_coefficient(work, "punching_coefficient", cap.punching_coefficient, cap.formula_units)
    coefficient = "C_p" if cap.punching_coefficient else _PUNCHING[cap.method, cap.formula_units]
    strength = record_shear_strength(work, "punching_strength", "v_p", "Punching strength", coefficient, cap)
    faces = work.step("face_length", "p = 2*(c_x + c_y)", LENGTH, "Perimeter of the column")
    if cap.shear_rule == "face":
        work.step("punching_shear", "V")
    else:
        arms = [max(each) for each in zip(*(face.arms(cap) for face in FACES), strict=True)]
        depth = settled_depth(arms, loads, cap.diameter, 0.5, (4 * strength, faces * strength))
        work.note(
            "The piles outside the perimeter depend on $d$, which is found by trial. These are their shares "
            "at the last trial."
        )
        work.total("punching_shear", _counted(work, [share(arm - depth / 2, cap.diameter) for arm in arms]))
    root = POSITIONS["interior"].depth.replace("P", "abs(P)" if work["V_p"] < 0 else "P")
    work.step("column_punching_depth", root, roles={"P": "V_p", "v": "v_p"})
    work.step("pile_punching_depth", "(sqrt(D**2 + 4*P_max/(pi*v_p)) - D)/2")


def record_beam_shear(cap: CapInputs, work: Working, loads: Sequence[float]) -> Face:
    """Returns the face that governs."""
    work.heading("Beam shear")
    check_coefficient(work, "beam_shear_coefficient", cap.beam_shear_coefficient, cap.formula_units)
    coefficient = "C_b" if cap.beam_shear_coefficient else _BEAM[cap.method, cap.formula_units]
    strength = record_shear_strength(work, "beam_strength", "v_b", "Strength in beam shear", coefficient, cap)
    depths, table = [], []
    for n, face in enumerate(FACES, 1):
        arms, breadth = face.arms(cap), work[face.breadth]
        if cap.shear_rule == "face":
            shares = [float(arm > 0) for arm in arms]
        else:
            depth = settled_depth(arms, loads, cap.diameter, 1, (0, strength * breadth))
            shares = [share(arm - depth, cap.diameter) for arm in arms]
        shear = work.total(
            "face_shears",
            _counted(work, shares),
            f"V_{n}",
            FORCE,
            f"Shear beyond the {face.name} face",
            index=n,
        )
        depths.append(abs(shear) / (strength * breadth))
        table.append((face.name, shear, breadth, depths[-1]))
    work.table(
        "Depth for each face, $V/(v_b*b)$",
        [("Face", None), ("$V$", FORCE), ("$b$", LENGTH), ("$d$", SMALL_LENGTH)],
        table,
    )
    # Of two faces that need the same depth, the wider is taken, whichever way the cap is turned.
    tied = [n for n, depth in enumerate(depths) if depth >= max(depths) * (1 - NOISE)]
    worst = max(tied, key=lambda n: work[FACES[n].breadth])
    breadth_symbol = FACES[worst].breadth
    work.step("beam_shear", f"abs(V_{worst + 1})")
    work.step(
        "beam_shear_depth",
        "V_b/(v_b*b)",
        roles={"b": breadth_symbol, "b_other": "B" if breadth_symbol == "L" else "L"},
    )
    return FACES[worst]


def _counted(work: Working, shares: Sequence[float]) -> list[str]:
    parts = []
    for n, part in enumerate(shares, 1):
        if part >= 1:
            parts.append(f"P_{n}")
        elif part > 0:
            work.let(f"eta_{n}", part, RATIO)
            parts.append(f"eta_{n}*P_{n}")
    return parts
