"""Our sizes that could take the place of another make's, going by its ratings alone.

A substitute has at least its torque and its bore. It is no equivalent: nothing interchanges.
Rotex 42 is 450 N·m with a 55 mm bore, so it takes GR 128: 473 N·m and 60 mm.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from acopla_core.catalogue import Size, catalogue
from acopla_core.catalogue.other_makes import PatternSize, other_makes
from acopla_core.duty import Duty
from acopla_core.selection.demand import demands
from acopla_core.selection.limits import Needs


@dataclass(frozen=True)
class Substitute:
    theirs: PatternSize
    ours: Size

    @property
    def is_weaker(self) -> bool:
        return self.ours.rated_nm < self.theirs.torque_nm

    @property
    def has_a_smaller_bore(self) -> bool:
        return self.ours.max_bore_mm < self.theirs.max_bore_mm

    @property
    def covers(self) -> bool:
        return not (self.is_weaker or self.has_a_smaller_bore)

    @property
    def is_slower(self) -> bool | None:
        """None where the pattern's top speed is not known."""
        return self.ours.max_rpm < self.theirs.max_rpm if self.theirs.max_rpm else None

    @property
    def is_wider(self) -> bool:
        return self.ours.outside_diameter_mm > self.theirs.outside_diameter_mm


def torque_asked_nm(theirs: PatternSize, duty: Duty) -> tuple[float, float] | None:
    """What the duty asks of it, and the factor in that, by the rules for our nearest family."""
    family = catalogue().families[like_families(theirs.make)[0]]
    demand = demands(duty)[family.maker]
    if not (demand.torque_nm and demand.factor):
        return None
    return max(demand.torque_nm, Needs.of(duty, demand.torque_nm).peak_nm or 0), demand.factor


def like_families(make_name: str) -> tuple[str, ...]:
    """Ours that are of its kind, nearest first."""
    make = other_makes().named(make_name)
    return other_makes().nearest[make.kind] if make and make.kind else ()


def nearest_first(
    theirs: PatternSize, families: Sequence[str], wanted: Sequence[str] = ()
) -> tuple[str, ...]:
    """Only a family that was asked for goes before the nearest."""
    ordered = dict.fromkeys((*wanted, *like_families(theirs.make), *families))
    return tuple(each for each in ordered if each in families)


def substitutes(
    theirs: PatternSize, families: Sequence[str], wanted: Sequence[str] = ()
) -> tuple[Substitute, ...]:
    """The smallest in each of these families that has one."""
    smallest = (_smallest(theirs, each) for each in nearest_first(theirs, families, wanted))
    return tuple(filter(None, smallest))


def alternatives(first: Substitute, others: Sequence[Substitute]) -> tuple[Substitute, ...]:
    """Worth naming beside the first: the next nearest, and the nearest that is as fast."""
    fast = [each for each in others if not each.is_slower] if first.is_slower else []
    return (*others[:1], *(each for each in fast[:1] if each is not others[0]))


def _smallest(theirs: PatternSize, family: str) -> Substitute | None:
    pairs = (Substitute(theirs, each) for each in catalogue().families[family].sizes)
    return next((each for each in pairs if each.covers), None)
