"""One failure, as far as it is known.

An answer's button carries the whole case that it leads to, so an old one still works and a second
tap changes nothing. Only the duty does not fit: it is in the open task, or in the history.
"""

import re
import string
from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Self

from acopla_bot.conversation.arguments import the_member, the_size
from acopla_bot.ui.notices import Refused
from acopla_core.catalogue import Size
from acopla_core.diagnosis import Evidence, kind_matters, knowledge, next_question
from acopla_core.diagnosis.knowledge import Answer, Numbered

CASE, WHOLE = "why", "causes"  # The buttons: an answer, and the case in full.
KIND = "kind"  # The question of which element it has, which is not among the data's.
MOST_QUESTIONS = 3

_DIGITS = string.digits + string.ascii_letters + "-_"  # Six bits each: a button holds 64 bytes.
_PACKED = re.compile(r"([\w-]{1,10}),([\w/-]*),(\w)(b?)(k?)" + r",([\w-]{0,10})" * 4, re.ASCII)


class Origin(StrEnum):
    """How the size is known."""

    NAMED = "n"
    LAST_SEEN = "l"
    RECOMMENDED = "r"  # By the last result. Nobody has said that it is the one installed.


@dataclass(frozen=True)
class Case:
    key: str  # Also that of its check in the history, if the size was checked.
    kinds: frozenset[str]
    size: Size | None = None
    origin: Origin = Origin.NAMED
    borrowed_duty: bool = False  # From earlier in the conversation.
    evidence: Evidence = field(default_factory=Evidence)
    asked: frozenset[str] = frozenset()

    def question(self, evidence: Evidence) -> str | None:
        """Given all the evidence, which includes the size's check."""
        if len(self.asked) >= MOST_QUESTIONS:
            return None
        if KIND not in self.asked and kind_matters(self.kinds, evidence):
            return KIND
        return next_question(self.kinds, evidence, self.asked - {KIND})

    def past(self, question: str) -> Self:
        return replace(self, asked=self.asked | {question})

    def knowing(self, more: Evidence) -> Self:
        evidence = self.evidence.then(more)
        return replace(self, evidence=evidence, kinds=evidence.narrow(self.kinds))

    def answered(self, question: str, answer: Answer) -> Self:
        return self.past(question).knowing(Evidence(answer.seen, answer.absent))

    def before_its_answers(self) -> Self:
        """A button does not carry their order. An opening question counts as asked already."""
        questions = knowledge().questions
        asked = self.asked - {KIND}
        last = {each for each in asked if not questions[each].opens} or asked
        signs = {sign for each in last for sign in questions[each].signs}
        evidence = Evidence(self.evidence.seen - signs, self.evidence.absent - signs)
        return replace(self, evidence=evidence, asked=self.asked - (last or {KIND}))

    def of_kind(self, kind: str) -> Self:
        return replace(self.past(KIND), kinds=frozenset({kind}))

    def of_size(self, size: Size, origin: Origin = Origin.NAMED) -> Self:
        return replace(self, size=size, origin=origin, kinds=knowledge().kinds_of([size.family]))

    def packed(self) -> str:
        """Released: old messages carry this form for ever."""
        data = knowledge()
        return ",".join(
            (
                self.key,
                self.size.key if self.size else "",
                self.origin + "b" * self.borrowed_duty + "k" * (KIND in self.asked),
                _bits(self.kinds, data.kinds),
                _bits(self.evidence.seen, data.signs),
                _bits(self.evidence.absent, data.signs),
                _bits(self.asked - {KIND}, data.questions),
            )
        )


def the_case(packed: str) -> Case:
    if not (found := _PACKED.fullmatch(packed)):
        raise Refused
    key, size, origin, borrowed, kind_asked, kinds, seen, absent, asked = found.groups()
    data = knowledge()
    return Case(
        key,
        _names(kinds, data.kinds) or frozenset(data.kinds),
        the_size(size) if size else None,
        the_member(Origin, origin),
        bool(borrowed),
        Evidence(_names(seen, data.signs), _names(absent, data.signs)),
        _names(asked, data.questions) | ({KIND} if kind_asked else set()),
    )


def _bits(names: Set[str], table: Mapping[str, Numbered]) -> str:
    bits = sum(1 << table[each].number for each in names)
    return "".join(_DIGITS[bits >> at & 63] for at in range(0, bits.bit_length(), 6))


def _names(digits: str, table: Mapping[str, Numbered]) -> frozenset[str]:
    bits = sum(_DIGITS.index(digit) << 6 * at for at, digit in enumerate(digits))
    return frozenset(name for name, each in table.items() if bits >> each.number & 1)
