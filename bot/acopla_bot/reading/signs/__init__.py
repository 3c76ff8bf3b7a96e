"""What a message says went wrong: the signs that it reports or denies, and the kind of element."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from acopla_bot.reading.signs.clauses import is_denied, is_harmed, is_sound, part, part_with
from acopla_bot.reading.signs.damage import ELEMENTS, IF_SOUND, WITHOUT, sign_of
from acopla_bot.reading.signs.phrases import Phrase, phrases, reply_in
from acopla_bot.reading.text import Text
from acopla_core.diagnosis import Evidence

__all__ = ["Report", "read_failure", "reply_in"]

_NTH = Phrase("counts", "nth")


@dataclass(frozen=True)
class Report:
    evidence: Evidence
    kinds: tuple[frozenset[str], ...]  # What each word for an element allows, the narrowest first.
    orders: bool  # It asks for a coupling.
    only_names_a_kind: bool  # "É de borracha"
    breaks_teeth: bool  # With no element named, so on a jaw coupling they may be the hub's.


def read_failure(text: Text, damaged: bool = False) -> Report:
    """`damaged`: an earlier message has described some."""
    said = list(phrases(text))
    found = [each for at in range(len(said)) for each in _signs_at(said, at)]
    seen = frozenset(sign for sign, is_there in found if is_there)
    if damaged or Evidence(seen).symptoms:
        seen |= {each.key for each in said if each.table == "beside_damage"}
    named = dict.fromkeys(each.key for each in said if each.table == "kinds")
    return Report(
        Evidence(seen, frozenset(sign for sign, _ in found) - seen),
        tuple(frozenset(each.split()) for each in sorted(named, key=_doubtfulness)),
        any(each.table == "wishes" for each in said),
        bool(named) and all(each.table in ("kinds", "parts", "grammar", "mark") for each in said),
        "teeth" in seen
        and Phrase("damage", "broken") in said
        and not named
        and all("element" not in each.tags for each in text.tokens),
    )


def _signs_at(said: Sequence[Phrase], at: int) -> Iterator[tuple[str, bool]]:
    """Each with whether it is there."""
    table, key = said[at]
    if table in ("signs", "absent"):
        yield key, is_denied(said, at) == (table == "absent")
    elif table == "damage":
        denied = is_denied(said, at)
        if sign := sign_of(key, part_with(said, at)) or (denied and key == "leaking" and "leak"):
            yield sign, not denied
    elif table == "parts":
        if key in IF_SOUND and is_sound(said, at):
            yield IF_SOUND[key], False
        elif key in WITHOUT and is_denied(said, at) and not is_harmed(said, at):
            yield WITHOUT[key], True
    elif said[at] == _NTH and any(part(each) in ELEMENTS for each in said[at + 1 : at + 3]):
        yield "recurring", True


def _doubtfulness(kinds: str) -> tuple[bool, int, bool]:
    """A "belt" is as often the conveyor's, and a "nylon gear coupling" has a sleeve."""
    return kinds == "belts", len(kinds.split()), kinds != "sleeve"
