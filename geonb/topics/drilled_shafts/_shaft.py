"""A shaft's axial capacity in stages, so that a design can try bells under one shaft."""

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground
from geonb.core.kinds import AREA, LENGTH
from geonb.core.working import Working
from geonb.topics._piles import friction
from geonb.topics._piles.layers import is_weaker, warn_of_unused_keys
from geonb.topics.drilled_shafts import _reese_oneill, _theory
from geonb.topics.drilled_shafts._inputs import Side, Site

WIDEST_BELL = 3


def set_bell(diameter: float, bell: float | None, work: Working) -> None:
    """Make `D_b` the diameter of the base, and `D` another name for the shaft's."""
    if bell is not None and bell < diameter * (1 - 1e-9):
        raise InputError(
            f"bell_diameter, {LENGTH.show(bell)}, cannot be less than diameter, {LENGTH.show(diameter)}"
        )
    work.let("D_b", bell or diameter, LENGTH)
    work.alias("D", "D_s")


class Shaft:
    """The working must know `L` and `D_s`, and `D_b` before the base is recorded."""

    def __init__(self, site: Site, work: Working) -> None:
        self._site, self._work, self._length = site, work, work["L"]
        self._empirical = site.method == "reese_oneill"
        if site.settlement is not None and not self._empirical:
            raise InputError(
                "settlement needs method reese_oneill; the other methods give no load-settlement curve"
            )
        if site.bell_height > self._length - 1e-3:
            raise InputError(f"bell_height must be less than the length, {LENGTH.show(self._length)}")
        if (
            site.slice_thickness
            and self._empirical
            and self._length / site.slice_thickness > _reese_oneill.MOST_SLICES
        ):
            raise InputError(
                f"slice_thickness gives more than {_reese_oneill.MOST_SLICES} slices; leave it out to "
                "integrate"
            )
        self.ground = Ground(site.layers, site.water_depth, site.water_unit_weight, work)
        self._base = self.ground.stratum_at(self._length)
        for stratum in self.ground.strata[: self._base.number]:
            warn_of_unused_keys(
                stratum, ["adhesion_factor"], ["poisson_ratio", "spt_n", "gravel_percent"], work
            )
            if stratum.friction_angle and stratum.cohesion:
                work.warn(
                    f"Layer {stratum.number} has a friction_angle, so it is taken as sand and its cohesion "
                    "is ignored."
                )

    def record_side(self) -> Side:
        """Record the stresses, `tip_stress` and `shaft_resistance`."""
        site, work = self._site, self._work
        work.heading("Stresses and side resistance")
        work.step("perimeter", "p = pi*D_s", LENGTH, "Perimeter of the shaft")
        reach = work.step(
            "side_length", "L_s = L - h_b", LENGTH, "Length above the bell", quiet=not site.bell_height
        )
        cuts = [reach]
        if not self._empirical and any(not part.stratum.is_clay for part in self.ground.parts(0, reach)):
            cuts.append(friction.record_critical_depth(work))
        stresses = friction.Stresses(self.ground, work, self._length, cuts)
        work.step("tip_stress", stresses.bands[-1].roles["lower"])
        for band in stresses.bands:
            work.let(f"z_{band.number}", band.part.middle, LENGTH)
        outline: list[tuple[float, float]] = []
        soils: dict[str, list[int]] = {}
        terms = []
        for n, whole in stresses.layers.items():
            if not (bands := [band for band in whole if band.part.top < reach - SAME_DEPTH]):
                break
            if not site.include_side:
                work.step("layer_shaft_resistance", "0", index=n, quiet=True)
                continue
            if self._empirical:
                outline += _reese_oneill.record_layer(site, bands, work)
            else:
                outline += _theory.record_layer(site, stresses, bands, work)
            soils.setdefault(_reese_oneill.soil_of(bands[0].part.stratum), []).append(n)
            terms.append(f"Q_s_{n}")
        work.total("shaft_resistance", terms)
        return Side(outline, soils)

    def record_base(self, work: Working) -> float:
        """Record `point_resistance`, on the working itself or on rough paper."""
        if self._empirical:
            _reese_oneill.record_base(self.ground, self._base, work)
        else:
            _theory.record_base(self._site, self._base, work)
        work.step("base_area", "A_p = pi*D_b**2/4", AREA, "Area of the base")
        return work.step("point_resistance", "q_p*A_p")

    def record_capacity(self, side: Side) -> None:
        work = self._work
        work.heading(f"Base resistance, in layer {self._base.number}")
        self.record_base(work)
        work.heading("Capacity")
        work.step("ultimate_load", "Q_p + Q_s")
        work.step("allowable_load", "Q_u/FS")
        if self._site.settlement is not None:
            _reese_oneill.record_mobilised(self._site, side, self._base, work)
        self._warn_about_the_base()

    def _warn_about_the_base(self) -> None:
        site, work = self._site, self._work
        belled = work["D_b"] > work["D_s"] + SAME_DEPTH
        if belled and not site.bell_height and site.include_side:
            work.warn("The bell has no bell_height, so friction is counted right down to the base.")
        if site.bell_height and not belled:
            work.warn("The shaft has no bell, but friction is still left out over bell_height.")
        if work["D_b"] > WIDEST_BELL * work["D_s"] + SAME_DEPTH:
            work.warn(
                "The bell is over three times as wide as the shaft, which is more than can usually be cut."
            )
        for part in self.ground.parts(self._length, work.evaluate("L + 2*D_b")):
            if part.stratum.is_clay != self._base.is_clay:
                work.warn(
                    f"Layer {part.stratum.number}, within two diameters below the base, is another kind of "
                    "soil and is not counted. Check whether it is weaker."
                )
                return
            # Reese and O'Neill's base takes the mean of this zone, so it allows for a weak layer.
            if not self._empirical and is_weaker(part.stratum, self._base):
                work.warn(
                    f"Layer {part.stratum.number} is weaker and lies within two diameters below the base, "
                    "which may punch into it."
                )
                return
