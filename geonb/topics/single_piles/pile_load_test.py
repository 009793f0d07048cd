"""The failure load of a static load test."""

from itertools import pairwise

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, choice, numbers
from geonb.core.kinds import FORCE, SMALL_LENGTH
from geonb.core.results import Result, output, outputs
from geonb.core.working import Working
from geonb.topics._piles import section

OFFSETS = {"davisson": "'3.81 mm' + D/120", "notes": "'3.6 mm' + '0.1 mm'*D/'300 mm'"}


class LoadTestInputs(Inputs):
    length: float = section.pile_length("Length of the pile.")
    diameter: float | None = section.pile_diameter()
    width: float | None = section.pile_width()
    pile_modulus: float = section.pile_modulus()
    loads: tuple[float, ...] = numbers(
        FORCE, "Q", "Loads on the head, as they were raised.", at_least=0, main=True
    )
    settlements: tuple[float, ...] = numbers(
        SMALL_LENGTH, "s", "Settlement of the head under each load.", at_least=0, usual=(0, 0.3), main=True
    )
    offset_rule: str = choice(
        {"davisson": "Davisson: 3.81 mm + D/120", "notes": "Notes: 3.6 mm + D/3000"},
        "The published offset, or the smaller one found in some course notes.",
        default="davisson",
    )
    area: float | None = section.material_area()
    safety_factor: float = section.safety_factor(2.0)


class LoadTest(Result):
    offset: float = output(SMALL_LENGTH, "x", "Offset", main=True)
    net_settlements: tuple[float, ...] = outputs(SMALL_LENGTH, "s_n", "Settlement less elastic shortening")
    ultimate_load: float = output(FORCE, "Q_u", "Failure load", main=True)
    failure_settlement: float = output(SMALL_LENGTH, "s_u", "Settlement at failure", main=True)
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)


@calculator("Load test")
def pile_load_test(test: LoadTestInputs, work: Working) -> LoadTest:
    """Davisson's failure load, where the test's curve first meets the offset elastic line.

    The curve starts at the origin and is straight between readings.
    """
    _check(test)
    section.section_of(test, work).record_material_area(work, test.area)
    offset = work.step("offset", OFFSETS[test.offset_rule])
    work.let("Q_0", 0.0, FORCE)
    nets = [work.let("s_n_0", 0.0, SMALL_LENGTH)]
    for n, (load, settlement) in enumerate(zip(test.loads, test.settlements, strict=True), 1):
        work.let(f"Q_{n}", load, FORCE)
        work.let(f"s_{n}", settlement, SMALL_LENGTH)
        roles = {"load": f"Q_{n}", "reading": f"s_{n}"}
        equation, title = f"s_n_{n} = reading - load*L/(A*E_p)", f"Net settlement at reading {n}"
        nets.append(work.step("net_settlements", equation, title=title, index=n, quiet=True, roles=roles))
    work.table(
        "Net settlements, $s_n = s - Q*L/(A*E_p)$",
        [("$Q$", FORCE), ("$s$", SMALL_LENGTH), ("$s_n$", SMALL_LENGTH)],
        list(zip(test.loads, test.settlements, nets[1:], strict=True)),
    )
    after = next((n for n, net in enumerate(nets) if net >= offset), None)
    if after is None:
        raise InputError(
            "settlements never reach the offset line: the net settlement gets to "
            f"{SMALL_LENGTH.show(max(nets), 3)} "
            f"of the {SMALL_LENGTH.show(offset, 3)} needed, so the failure load is above "
            f"{FORCE.show(test.loads[-1])}"
        )
    if not work[f"Q_{after}"]:
        raise InputError(
            "settlements pass the offset line under no load; measure them from the start of the test"
        )
    a, b = after - 1, after
    work.step("ultimate_load", f"Q_{a} + (Q_{b} - Q_{a})*(x - s_n_{a})/(s_n_{b} - s_n_{a})")
    work.step("failure_settlement", "Q_u*L/(A*E_p) + x")
    work.step("allowable_load", "Q_u/FS")
    return work.result(LoadTest)


def _check(test: LoadTestInputs) -> None:
    if len(test.loads) != len(test.settlements):
        raise InputError(
            f"loads and settlements must be of one length; got {len(test.loads)} and {len(test.settlements)} "
            "values"
        )
    for name, values in (("loads", test.loads), ("settlements", test.settlements)):
        for n, (before, value) in enumerate(pairwise(values), 2):
            if value < before:
                raise InputError(f"{name} decrease at value {n}; give the loading branch alone, in order")
