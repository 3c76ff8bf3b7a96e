"""Which earlier figure a correction is about, when it does not say: "sorry, 160"."""

import math
from collections.abc import Iterable, Mapping
from typing import TypeVar

Name = TypeVar("Name")

_FARTHEST = math.log(4)


def corrected_name(
    figures: Mapping[Name, float], last_given: Iterable[Name], old: float | None, new: float
) -> Name | None:
    """The one that was `old`. Or else, of the last message's, the one that is clearly nearest."""
    if old is not None:
        named = [name for name, value in figures.items() if abs(value) == abs(old)]
        return named[0] if len(named) == 1 else None
    apart = {name: _apart(figures[name], new) for name in last_given if name in figures}
    if len(apart) < 2:
        return next(iter(apart), None)
    nearest, second, *_ = sorted(apart, key=apart.__getitem__)
    is_clear = 0 < apart[nearest] < min(_FARTHEST, apart[second] / 2)
    return nearest if is_clear else None


def _apart(one: float, other: float) -> float:
    return abs(math.log(abs(one / other))) if one and other else math.inf
