"""The axial capacity of a straight or belled shaft in soil."""

from geonb.core.calculator import calculator
from geonb.core.working import Working
from geonb.topics.drilled_shafts import _inputs
from geonb.topics.drilled_shafts._inputs import Capacity
from geonb.topics.drilled_shafts._shaft import Shaft, set_bell


class CapacityInputs(_inputs.Sizes, _inputs.Site):
    pass


@calculator("Capacity of a drilled shaft")
def drilled_shaft_capacity(given: CapacityInputs, work: Working) -> Capacity:
    """Net base and side resistance of a straight or belled shaft in layers of sand and clay.

    A layer is clay if it has cohesion and no friction angle, and otherwise sand. A base on a boundary bears
    on the lower layer. Reese and O'Neill's method also gives the load at a chosen settlement.
    """
    set_bell(given.diameter, given.bell_diameter, work)
    shaft = Shaft(given, work)
    side = shaft.record_side()
    shaft.record_capacity(side)
    return work.result(Capacity, _ground=shaft.ground, _side=side)
