"""Mistakes that students make with braced cuts."""

from collections.abc import Mapping
from typing import Any

from geonb.core.kinds import LENGTH
from geonb.core.teaching import Slip
from geonb.topics._ground_slips import unconfined_strength_as_cohesion
from geonb.topics.braced_cuts._envelope import Envelope

_CUT, _HEAVE, _PIPING = ("braced_cut",), ("bottom_heave",), ("bottom_piping",)
_ENVELOPES, _LAYERS, _HINGES = "The three envelopes", "Layered ground", "The hinge method"
_MEMBERS, _IN_CLAY, _IN_SAND = "Sheeting and wales", "Heave in clay", "Piping in sand"


def _all_sand(cut: Any) -> bool:
    return all(layer.friction_angle for layer in cut.layers)


def _as_written(length: float) -> float:
    """A slip that loses a length is out by its number of metres or of feet, whichever the student uses."""
    return length / LENGTH.shown_size


def _over_spacing(known: Mapping[str, Any]) -> float:
    return float(known["value"] / _as_written(known["s"]))


def _tributary(known: Mapping[str, Any]) -> float:
    n = known["index"]
    top = (known[f"d_{n - 1}"] + known[f"d_{n}"]) / 2 if n > 1 else 0
    bottom = (known[f"d_{n}"] + known[f"d_{n + 1}"]) / 2 if f"d_{n + 1}" in known else known["H"]
    return Envelope(known["p"], known["z_1"], known["z_2"], known["H"]).area(top, bottom)


SLIPS = (
    Slip(
        "no-floor",
        "Soft clay without the floor of $0.3*gamma*H$",
        _CUT,
        did="You seem to have used $gamma*H - 4*c$, although $0.3*gamma*H$ is larger.",
        why="The first falls to nothing as $gamma*H/c$ nears 4, but measured strut loads do not. Take the "
        "larger of the two.",
        section="Why the floor matters",
        steps={"apparent_pressure": "p_a"},
    ),
    unconfined_strength_as_cohesion(_CUT + _HEAVE, _ENVELOPES),
    Slip(
        "shapes-exchanged",
        "The soft and stiff clay shapes exchanged",
        _CUT,
        did="You seem to have used the shape of the other clay envelope.",
        why="In soft clay the pressure stays at its peak down to the base. Only in stiff clay does it fall "
        "over the last quarter.",
        section=_ENVELOPES,
        steps={"taper_depth": "7*H/4 - value"},
        when=lambda cut: not _all_sand(cut),
    ),
    Slip(
        "sand-factor-left-out",
        "The 0.65 left out in sand",
        _CUT,
        did="You seem to have spread $K_a*gamma*H$ over the whole depth.",
        why="That is Rankine's pressure at the base. The envelope is 0.65 of it.",
        section=_ENVELOPES,
        steps={"apparent_pressure": "K_a*gamma*H"},
    ),
    Slip(
        "rankine-triangle",
        "Rankine's triangle in place of the envelope",
        _CUT,
        did="You seem to have loaded the sheeting with Rankine's triangle.",
        why="The top strut stops the movement that the triangle needs, and so carries far more than it "
        "predicts.",
        section="Why the pressure is not a triangle",
        steps={"apparent_pressure": "K_a*gamma*H", "ramp_depth": "H"},
        when=_all_sand,
    ),
    Slip(
        "tangent-squared",
        "$tan(phi)**2$ in the equivalent cohesion",
        _CUT,
        did="You seem to have squared $tan(phi)$ in the sand's share.",
        why="Friction is the normal stress times $tan(phi)$. The square belongs to the thickness of the "
        "sand.",
        section=_LAYERS,
        steps={"sand_share": "value*tan(phi)"},
    ),
    Slip(
        "cohesion-for-unconfined",
        "$c$ used for $q_u$ in Peck's formula",
        _CUT,
        did="You seem to have put the cohesion where Peck's formula has $q_u$.",
        why="The formula divides by $2*H$ because it expects $q_u = 2*c$. With $c$, the clay counts for only "
        "half.",
        section=_LAYERS,
        steps={"clay_share": "value/2"},
    ),
    Slip(
        "upper-beam-only",
        "Only the beam above a hinge counted",
        _CUT,
        did="You seem to have left out the reaction of the beam below the hinge.",
        why="A strut at a hinge holds the ends of two beams, and takes the sum of their reactions.",
        section=_HINGES,
        steps={"strut_reactions": "above"},
    ),
    Slip(
        "lower-beam-only",
        "Only the beam below a hinge counted",
        _CUT,
        did="You seem to have left out the reaction of the beam above the hinge.",
        why="Both beams rest on that strut. As a test, the reactions must add up to the envelope's area.",
        section=_HINGES,
        steps={"strut_reactions": "below"},
    ),
    Slip(
        "tributary-heights",
        "Tributary heights in place of hinges",
        _CUT,
        did="You seem to have given each strut the pressure down to halfway to its neighbours.",
        why="That is a valid method, and has the same total. But it shares the load differently from the "
        "hinge method, which is asked for here.",
        section=_HINGES,
        steps={"strut_reactions": _tributary},
    ),
    Slip(
        "spacing-left-out",
        "The reaction given as the strut load",
        _CUT,
        did="You seem to have given the reaction on a unit length of wall as the strut load.",
        why="Each strut holds a length of wall equal to the spacing, so its load is $R*s$.",
        section=_HINGES,
        steps={"strut_loads": _over_spacing},
    ),
    Slip(
        "overhangs-not-checked",
        "The overhangs not checked",
        _CUT,
        did="You seem to have looked for the greatest moment in the spans alone.",
        why="The sheeting is a cantilever above the first strut and below the last, and the moment there "
        "often governs.",
        section=_MEMBERS,
        steps={"max_moment": "M_span"},
    ),
    Slip(
        "wale-without-square",
        "The wale moment as $R*s/8$",
        _CUT,
        did="You seem to have left the square off the wale's span.",
        why="$R$ is a load on each unit length of the wale, so the moment is $R*s**2/8$.",
        section=_MEMBERS,
        steps={"wale_moments": _over_spacing},
    ),
    Slip(
        "wale-from-strut-load",
        "The strut load spread along the wale",
        _CUT,
        did="You seem to have used the strut load $R*s$ as the wale's load per unit length.",
        why="That counts the spacing once too often. The wale carries $R$.",
        section=_MEMBERS,
        steps={"wale_moments": lambda known: known["value"] * _as_written(known["s"])},
    ),
    Slip(
        "larger-block",
        "$B_prime$ as the larger of $T$ and $B/sqrt(2)$",
        _HEAVE,
        did="You seem to have taken the larger of the two widths.",
        why="The failure must fit both between the walls and above the hard layer, so the smaller governs.",
        section=_IN_CLAY,
        steps={"failure_width": "max(T, B/sqrt(2))"},
    ),
    Slip(
        "side-shear-over-nc",
        "The side shear divided by $N_c$",
        _HEAVE,
        did="You seem to have divided $c*H$ by the bearing capacity factor.",
        why="The shear on the side is spread over the width of the block, so it is $c*H/B_prime$.",
        section=_IN_CLAY,
        steps={
            "side_resistance": lambda known: known["value"] * _as_written(known["B_prime"]) / known["N_c"]
        },
    ),
    Slip(
        "block-width-in-shape-factor",
        "$B_prime$ for $B_pprime$ in Chang's formula",
        _HEAVE,
        did="You seem to have used $B_prime$ in Chang's shape factor.",
        why="Chang uses $B_pprime = sqrt(2)*B_prime$, which in deep clay is the whole width of the cut.",
        section=_IN_CLAY,
        steps={"bearing_width": "B_prime"},
    ),
    Slip(
        "surcharge-left-out",
        "The surcharge left off the block",
        _HEAVE,
        did="You seem to have left out the surcharge.",
        why="Whatever stands beside the cut presses on the clay under it, just as the soil does.",
        section=_IN_CLAY,
        steps={"driving_pressure": "value - q"},
    ),
    Slip(
        "whole-head-at-exit",
        "The exit gradient as $h/a$",
        _PIPING,
        did="You seem to have lost the whole head in the last element.",
        why="Each element loses an equal share, $h/N_d$.",
        section=_IN_SAND,
        steps={"head_drop": "h"},
    ),
    Slip(
        "saturated-critical-gradient",
        "The critical gradient from the saturated weight",
        _PIPING,
        did="You seem to have used $gamma_sat/gamma_w$ as the critical gradient.",
        why="The sand is buoyant already, so the flow has only its submerged weight to lift.",
        section=_IN_SAND,
        steps={"critical_gradient": "value + 1"},
    ),
)
