"""The settlement of one pile under its working load."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.settlement import Settlement, SettlementInputs, record_settlement


class _Size(Inputs):
    length: float = section.pile_length()
    diameter: float | None = section.pile_diameter()
    width: float | None = section.pile_width()


class LoadedPile(_Size, SettlementInputs):
    pass


@calculator("Settlement of a pile")
def pile_settlement(pile: LoadedPile, work: Working) -> Settlement:
    """Immediate settlement of a pile's head: its shortening, and the ground's movement at tip and shaft."""
    record_settlement(pile, section.section_of(pile, work), work)
    return work.result(Settlement)
