"""A question about the choice of size: why this one, or what about its neighbour."""

from typing import NamedTuple

from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.makes.compared import tells_of_a_failure
from acopla_bot.reading.replies import may_be_a_size
from acopla_bot.reading.text import Text
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue

_LONGEST = 30  # In pieces.
_STEPS = {"up": 1, "down": -1}
_SMALL_WORDS = tags("link filler of for with and or not no coupling size_label family_label")
_OTHER_QUESTIONS = tags("price assembly replacement dimensions drawing off_topic")
_NAMES = (About.SIZE, About.FAMILY)


class Choice(NamedTuple):
    step: int = 0  # How many sizes up, or down if it is negative.
    names_a_neighbour: bool = False  # As "one size up" does, and "bigger" may not.
    asks_why: bool = False
    asks_if_it_holds: bool = False
    is_all: bool = False  # The text says nothing else.
    number: str | None = None  # Its only figure, if that has no unit and some size has it.

    @property
    def only_points(self) -> bool:
        """ "And one size up?" leaves the question to be understood."""
        return bool(self.step) and self.is_all and not (self.asks_why or self.asks_if_it_holds)


def read_choice(text: Text, context: Context, facts: list[Fact]) -> Choice:
    pieces, lists = text.pieces, vocabulary("choice")
    if len(pieces) > _LONGEST:
        return Choice()
    found = list(lists.scan(pieces))
    sure = [each for each in found if each.table == "neighbour"]
    ways = sure or [each for each in found if each.table == "direction"]
    keys = {each.key for each in found}
    step = _STEPS[ways[-1].key] * (2 if "two" in keys else 1) if ways else 0
    listed = {at for each in found for at in range(each.start, each.end)}
    names = [
        range(context.tokens[each.start].start, context.tokens[each.end - 1].end)
        for each in facts
        if each.about in _NAMES or (each.about is About.BARE and "why" in keys)
    ]
    rest = [
        each
        for at, each in enumerate(pieces)
        if not (at in listed or each.kind == "mark" or tags_of(each) & _SMALL_WORDS)
        and not any(each.start in name for name in names)
    ]
    families = {each.value for each in facts if each.about is About.FAMILY}
    asks_why = "why" in keys and len(families) < 2 and not tells_of_a_failure(context)
    asks_if_it_holds = "holds" in keys
    # Two cues together leave room for a word or two that are in no list.
    room = 2 if (step or "large" in keys) and (asks_why or asks_if_it_holds) else 0
    is_all = (
        bool(step or asks_why or "large" in keys)
        and len(rest) <= room
        and all(each.kind == "word" and not tags_of(each) for each in rest)
        and not context.present & _OTHER_QUESTIONS
        and all(each.about in (*_NAMES, About.BARE, About.ASIDE) for each in facts)
    )
    return Choice(step, bool(sure), asks_why, asks_if_it_holds, is_all, _number(context, facts))


def _number(context: Context, facts: list[Fact]) -> str | None:
    figures = [each for each in context.tokens if "figure" in each.tags and each.kind != "word"]
    if len(figures) != 1 or any(each.about not in (About.BARE, About.ASIDE) for each in facts):
        return None
    number = f"{figures[0].meaning.value:g}" if may_be_a_size(figures[0]) else None
    is_bare = any(each.about is About.BARE for each in facts)
    return number if is_bare and any(e.number == number for e in catalogue().sizes()) else None
