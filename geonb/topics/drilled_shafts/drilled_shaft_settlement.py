"""A shaft's settlement under its working load."""

from geonb.core.calculator import calculator
from geonb.core.working import Working
from geonb.topics._piles.section import Section
from geonb.topics._piles.settlement import Settlement, SettlementInputs, record_settlement
from geonb.topics.drilled_shafts import _inputs
from geonb.topics.drilled_shafts._shaft import set_bell


class ShaftSettlementInputs(_inputs.Sizes, SettlementInputs):
    pass


@calculator("Settlement of a drilled shaft")
def drilled_shaft_settlement(shaft: ShaftSettlementInputs, work: Working) -> Settlement:
    """Settlement in three parts, as for a pile. The base's part uses the bell, and the others the shaft."""
    set_bell(shaft.diameter, shaft.bell_diameter, work)
    record_settlement(shaft, Section(shaft.diameter), work, base="D_b")
    return work.result(Settlement)
