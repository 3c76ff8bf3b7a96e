"""Titles, notes and remarks. The bot points them out, but does not use them to choose a size."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from acopla_bot.model.request import Request
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.parse import read
from acopla_bot.uploads.motor_lists.fields import LONGEST_CELL
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_core.terms import Driver
from acopla_core.words import fold

_read = lru_cache(maxsize=16_384)(read)  # A list repeats its cells.
# Tags and codes are many, and not worth reading.
_WORTH_READING = (
    r"(?i)[^\W\d]{4}|[°ºøφ⌀∅]|\b(?:i|d\d?|t|n2) ?[=:]|\b1 ?: ?\d|\d ?: ?1\b"
    r"|\d ?(?:hz|mm|rpm|{unit.short_inch})|\b{cell.short_remark}"
)
_A_DIAMETER = r"(?i)[øφ⌀∅] ?\d|\bd\d? ?= ?\d|^[\d.,/ ]+(?:mm|{unit.short_inch})$"
_HZ = r"(?<![\d.,])([56]0)(?= ?(?:/ ?[56]0 ?)?{tag.hz})|{cell.frequency}\W{1,5}([56]0)\b"
_UNIT = r"(?<![\d ]\d)(?<!\d )(?<![a-z\d])({unit.of_power})\b(?!\W{1,3}\d)"
# The word for a belt needs more beside it in a remark, where it may be a conveyor's.
_BELT_DRIVE = "^{cell.belt}(?: {cell.belt_type})?$|{cell.driven_by} ?{cell.belt}|{cell.belt_drive}"
TOTAL = r"^\W*(?:{cell.subtotal}\W?)?{cell.total}"
PAGE = r"{cell.page}\.?:? ?\d+|{cell.page_note}"
_MOST_TITLES = 30


@dataclass(frozen=True)
class Setting:
    """What the titles over a row, and the notes under its table, say of it."""

    hz: int | None = None
    power_unit: str = ""
    texts: tuple[str, ...] = ()

    def under(self, texts: Iterable[str], kept: tuple[str, ...] = ()) -> "Setting":
        """The setting under these further titles. A frequency or a unit holds until another is named."""
        texts = [each[:LONGEST_CELL] for each in texts][-_MOST_TITLES:]
        said = fold(" ; ".join(texts))
        hz, units = (
            {"".join(each) for each in pattern(_HZ).findall(said)},
            set(pattern(_UNIT).findall(said)),
        )
        return Setting(
            int(hz.pop()) if len(hz) == 1 else self.hz,
            units.pop() if len(units) == 1 else self.power_unit,
            (*kept, *texts),
        )


def bears_on(request: Request, text: str, is_a_title: bool = False) -> bool:
    """Whether the size might change if this text were used."""
    if Topic.STARTS in request.assumed and re.fullmatch(r"S ?[3-8]\b.*", text):
        return True  # The duty types of frequent starts.
    if not is_a_title and whole_words("{cell.bears_on_the_size}").search(fold(text[:LONGEST_CELL])):
        return True
    if not pattern(_WORTH_READING).search(text):
        return False
    reading = _read(text[:LONGEST_CELL])
    said, unsettled = reading.request, request.assumed | {Topic.LOAD, Topic.TEMPERATURE}
    if said.driver is Driver.ELECTRIC:
        unsettled -= {Topic.DRIVER}
    from_poles = request.rpm is None and request.poles
    other_hz = {int("".join(each)) for each in pattern(_HZ).findall(fold(text))} - {
        request.hz or 60
    }
    if (
        (said.gearbox and not (said.belt and not said.ratio) and not request.gearbox)
        or (other_hz and from_poles)
        or {*said.conditions} - {*request.conditions}
        or reading.topics & (unsettled - {*SHAFTS})
    ):
        return True
    return not is_a_title and bool(
        said.unused
        or reading.topics & {*SHAFTS, Topic.TORQUE, Topic.PEAK}
        or pattern(_A_DIAMETER).search(text)
        or contradicts(request, said)
    )


def contradicts(request: Request, said: Request) -> bool:
    pairs = (
        (request.power and request.power.cv, said.power and said.power.cv),
        (request.rpm, said.rpm),
    )
    return any(used and other and abs(other / used - 1) > 0.05 for used, other in pairs)


@lru_cache(maxsize=4096)
def says_belts(text: str) -> bool:
    return bool(whole_words(_BELT_DRIVE).search(fold(text[:LONGEST_CELL])))
