"""Mistakes that students make with cantilever walls."""

from geonb.core.teaching import Slip
from geonb.topics._sheet_piles.slips import depth_slips, net_pressure_slips

_WALL = ("cantilever_sheet_pile",)

SLIPS = (
    *net_pressure_slips(
        _WALL, sand="A wall in sand", clay="A wall in clay", water="Layers and unequal water levels"
    ),
    Slip(
        "a3-without-k",
        "$A_3$ with $gamma_prime$ in place of $k$",
        _WALL,
        did="You seem to have written $2*z_bar*gamma_prime$ inside $A_3$, without the factor $K_p - K_a$.",
        why="The term is $2*z_bar*k$. Losing the factor makes the pile too short.",
        section="A wall in sand",
        steps={"a3": "6*P*(2*z_bar*gamma_e + sigma_5)/k**2"},
    ),
    *depth_slips(_WALL, sand="A wall in sand", design="From theory to a pile"),
    Slip(
        "moment-at-dredge-line",
        "The moment taken at the dredge line",
        _WALL,
        did="You seem to have taken the bending moment at the dredge line.",
        why="The moment keeps growing for as long as there is shear, and the shear reaches zero only well "
        "below that level.",
        section="The greatest moment",
        steps={
            "max_moment": lambda known: (
                known["P"] * (known["z_bar"] - known["L_3"]) + known.get("k", 0) * known["L_3"] ** 3 / 6
            ),
            "max_moment_depth": "H",
        },
    ),
    Slip(
        "clay-zero-shear",
        "$z_prime = P*H/(2*sigma_6)$ in clay",
        _WALL,
        did="You seem to have treated $P$ as a pressure, and multiplied it by $H/2$ to find the point of "
        "zero shear.",
        why="$P$ is a force already. The shear is zero where $sigma_6*z_prime = P$.",
        section="A wall in clay",
        steps={"zero_shear_distance": "P*H/(2*sigma_6*'1 m')"},
        when=lambda wall: wall.retained_height > 0,
    ),
)
