"""Which size a worn part could be, from what a caliper says."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import combinations

from acopla_core.catalogue import Size, catalogue


class Measure(StrEnum):
    """What can be measured or counted, easiest first. All but the last are fields of `Size`."""

    ELEMENT_DIAMETER = "element_diameter_mm"
    ELEMENT_THICKNESS = "element_thickness_mm"
    BELT_LENGTH = "belt_length_mm"
    BELTS = "belts"
    OUTSIDE_DIAMETER = "outside_diameter_mm"
    LENGTH = "length_mm"
    HUB_DIAMETER = "hub_diameter_mm"
    BELT_WIDTH = "belt_width_mm"
    DIAMETER = "diameter_mm"  # Of the coupling or of its element: the person has not said which.

    def of(self, size: Size) -> float | None:
        value: float | None = getattr(size, self.value, None)
        return value


STARTING_POINTS = {
    Measure.DIAMETER,
    Measure.ELEMENT_DIAMETER,
    Measure.OUTSIDE_DIAMETER,
    Measure.BELT_LENGTH,
}

# How far under and over the printed figure a used part may measure (ours). Rubber wears and
# swells, belts stretch, and iron does neither.
_WEAR = {
    Measure.ELEMENT_DIAMETER: (0.05, 0.06),
    Measure.ELEMENT_THICKNESS: (0.20, 0.06),
    Measure.BELT_LENGTH: (0.03, 0.07),
    Measure.BELT_WIDTH: (0.10, 0.05),
    Measure.OUTSIDE_DIAMETER: (0.015, 0.015),
    Measure.LENGTH: (0.03, 0.03),
    Measure.HUB_DIAMETER: (0.02, 0.02),
}
_CALIPER_MM = 2
_TELLS_APART_MM = 3
_CLEAR_LEAD = 0.9  # A size this far behind the closest is listed, but is no cause for a question.


@dataclass(frozen=True)
class Identification:
    candidates: tuple[Size, ...]  # Closest first; none when nothing is close.
    rivals: tuple[Size, ...]  # The first of those, between which the measurements do not decide.
    question: Measure | None  # The one further measurement that best separates them.
    used: dict[Measure, float]
    unprinted: dict[Measure, float]  # The catalogue has no such figure for the kind named.
    is_of_another_kind: bool = False  # Nothing of the kind named fits, but these do.


def identify(
    measured: dict[Measure, float], among: Collection[str] = (), skipped: Collection[Measure] = ()
) -> Identification:
    """A 46 mm element is GR 050 or CR01, and its thickness tells which.

    `among` has the families' ids or the sizes' keys that it is said to be one of.
    """
    every = list(catalogue().sizes())
    sizes = [each for each in every if each.family in among or each.key in among] or every
    used = _as_printed(measured, sizes)
    unprinted = {each: used.pop(each) for each in list(used) if not _is_printed(each, sizes)}
    scored = [
        ([_size_misfit(size, *each) for each in used.items()], size) for size in sizes if used
    ]
    close = [(sum(m * m for m in misfits), size) for misfits, size in scored if max(misfits) <= 1]
    if not close and among and Measure.ELEMENT_DIAMETER in used:
        # A kind is often called after its element, so the figure may be the whole coupling's.
        either: dict[Measure, float] = {
            Measure.DIAMETER if each is Measure.ELEMENT_DIAMETER else each: value
            for each, value in used.items()
        }
        whole = identify(either, among, skipped)
        if whole.candidates and not whole.is_of_another_kind:
            return whole
    if not close and among and (other := identify(measured, (), skipped)).candidates:
        return replace(other, is_of_another_kind=True)
    close.sort(key=lambda pair: pair[0])
    rivals = tuple(size for score, size in close if score - close[0][0] < _CLEAR_LEAD)
    given = {*used, *skipped, *([Measure.OUTSIDE_DIAMETER] * (Measure.DIAMETER in used))}
    unasked = [feature for feature in Measure if feature not in given]
    best = max(unasked, key=lambda feature: _separated(feature, rivals), default=None)
    question = best if best and _separated(best, rivals) else None
    return Identification(tuple(size for _, size in close), rivals, question, used, unprinted)


def _as_printed(measured: dict[Measure, float], sizes: Sequence[Size]) -> dict[Measure, float]:
    """A band or a sleeve has no printed diameter of its own, since it is the coupling's outside."""
    is_outside = not _is_printed(Measure.ELEMENT_DIAMETER, sizes)
    return {
        Measure.DIAMETER if is_outside and each is Measure.ELEMENT_DIAMETER else each: value
        for each, value in measured.items()
    }


def _is_printed(feature: Measure, sizes: Sequence[Size]) -> bool:
    return feature is Measure.DIAMETER or any(map(feature.of, sizes))


def nearest(size: Size, feature: Measure, value: float) -> Measure:
    """Which of this size's figures a measurement is of."""
    if feature is not Measure.DIAMETER:
        return feature
    both = (Measure.OUTSIDE_DIAMETER, Measure.ELEMENT_DIAMETER)
    return min(both, key=lambda each: _misfit(each, each.of(size), value))


def _size_misfit(size: Size, feature: Measure, value: float) -> float:
    feature = nearest(size, feature, value)
    return _misfit(feature, feature.of(size), value)


def _misfit(feature: Measure, printed: float | None, value: float) -> float:
    """0 for the printed figure, and 1 at the edge of what wear explains."""
    if printed is None or feature not in _WEAR:
        return 0 if printed == value else float("inf")
    under, over = _WEAR[feature]
    return abs(value - printed) / max(printed * (under if value < printed else over), _CALIPER_MM)


def _separated(feature: Measure, sizes: tuple[Size, ...]) -> int:
    """How many pairs of these sizes the feature tells apart, if all of them have it."""
    values = [value for size in sizes if (value := feature.of(size))]
    if len(values) < len(sizes):
        return 0
    step = _TELLS_APART_MM if feature in _WEAR else 1
    return sum(abs(a - b) >= step for a, b in combinations(values, 2))
