"""Which size a text is about: the one that it names, or else the one in focus.

A name in the text beats the focus, and a name that is not ours never falls back to it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import timedelta

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.feature import Answer, Correct, Set, Task
from acopla_bot.conversation.records import Keyed
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.prices import Part
from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered
from acopla_bot.reading.articles.descriptions import PART_OF_A_CODE
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import sizes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.names import size_of
from acopla_core.catalogue import Size, catalogue
from acopla_core.choice import neighbour
from acopla_core.lookup import By, Match, near_misses

_LONGEST_KEPT = 300


class NotOurs(Exception):
    def __init__(self, name: str) -> None:
        self.name = name


def record_in_focus(turn: Turn, within: timedelta | None = None) -> Record | None:
    drive = turn.focus.drive
    return turn.recall(Keyed(drive.key)) if drive and turn.is_within(within, drive.at) else None


def result_about(turn: Turn, size: Size) -> Record | None:
    """The last result, if it showed this size. It knows the drive's speed and its name."""
    drive = turn.focus.drive
    return record_in_focus(turn) if drive and drive.size == size.key else None


def sizes_meant(turn: Turn, parse: Parse) -> list[Size]:
    """Several if the name fits several, and none if it must be asked. Raises NotOurs."""
    named = sizes_named(turn, parse)
    return named if named or parse.duty.request.families else pointed_at(turn, parse)[:1]


def sizes_named(turn: Turn, parse: Parse) -> list[Size]:
    """By a name, a number or a family. Raises NotOurs."""
    said, in_focus = parse.duty, turn.focus.size
    if named := [match.size for match in said.matches]:
        one_number = len({each.number for each in named}) == 1
        alike = [each for each in named if in_focus and each.family == in_focus.family]
        return alike if one_number and alike else named
    if number := parse.size_number:
        return sizes_numbered(turn, number, said.request.families)
    if name := said.unknown_model or parse.another_thing:
        raise NotOurs(name)
    return of_a_family(turn, said.request.families) if said.request.families else []


def pointed_at(turn: Turn, parse: Parse) -> list[Size]:
    """ "It", "the other one", "one size up" or "the one that you chose"."""
    focus = turn.focus
    keys: Sequence[str | None] = focus.sizes
    if "recommended" in parse.pointing and focus.drive:
        keys = [focus.drive.size]
    elif "other" in parse.pointing and len(focus.sizes) == 1:
        keys = focus.earlier[:1]
    found = [size for key in keys if (size := catalogue().size(key or ""))]
    if parse.choice.names_a_neighbour or parse.choice.only_points:
        return [other for each in found if (other := neighbour(each, parse.choice.step))]
    return found


def sizes_numbered(turn: Turn, number: str, families: Sequence[str] = ()) -> list[Size]:
    """ "The 97" is of the family in focus, if that has one. Raises NotOurs."""
    found = catalogue().numbered(number)
    wanted = families or [each.family for each in filter(None, [turn.focus.size])]
    if alike := [each for each in found if each.family in wanted]:
        return alike
    if families or not found:
        raise NotOurs(f"{wanted[0]} {number}" if wanted else number)
    return found


def of_a_family(turn: Turn, families: Sequence[str]) -> list[Size]:
    """ "The MX" is the one last talked about, or else the MX that the last result offered."""
    in_focus = filter(None, map(catalogue().size, turn.focus.sizes + turn.focus.earlier))
    if found := [each for each in in_focus if each.family in families]:
        return found[:1]
    record = record_in_focus(turn)
    answers = [record.selection.families.get(each) for each in families] if record else []
    return [size for each in answers if each and (size := size_of(each))][:1]


class WhichSize(Remembered):
    """A tool is waiting for its size."""

    kind = "which_size"
    tool: Tool
    text: str = ""  # What asked for it. The rest of that text still holds.


@dataclass(frozen=True)
class SizeTool:
    """Something that is done with one size, whether it is typed or tapped."""

    tool: Tool
    use: Callable[[Turn, Size, Parse], Turn]

    def typed(self, turn: Turn, parse: Parse) -> Turn:
        try:
            meant = sizes_meant(turn, parse)
        except NotOurs as other:
            return not_found(turn, other.name, self.tool)
        if len(meant) == 1:
            told = (
                each for each in parse.duty.matches if each.size is meant[0] and self._tells(each)
            )
            turn = turn.preface(*(sizes.how_found(turn.t, each) for each in told))
            return self.on(turn, meant[0], parse)
        return ask_which_size(turn, self.tool, parse, meant)

    def tapped(self, turn: Turn, key: str) -> Turn:
        asked, size = turn.task(WhichSize), the_size(key)
        before = turn.parse(asked.text if asked and asked.tool is self.tool else "")
        named = [each.size for each in before.duty.matches]
        return self.on(
            turn.untapped(), size, turn.parse("") if named and size not in named else before
        )

    def on(self, turn: Turn, size: Size, parse: Parse) -> Turn:
        coded = [PART_OF_A_CODE.get(each.by) for each in parse.duty.matches]
        as_before = turn.focus.part if size is turn.focus.size else None
        part = Part.ELEMENT if parse.has("element") else coded[0] if coded else as_before
        turn = turn.close(WhichSize).look_at(size, part=part, question=self.tool)
        return self.use(turn, size, parse)

    def _tells(self, match: Match) -> bool:
        """Whether to say how the size was found."""
        return self.tool is Tool.CARD or match.by is By.INFERRED or bool(match.model)


def ask_which_size(turn: Turn, tool: Tool, parse: Parse, among: Sequence[Size] = ()) -> Turn:
    turn = turn.keep(WhichSize(tool=tool, text=parse.text.typed[:_LONGEST_KEPT]))
    if among := among or _candidates(turn, parse):
        return turn.say(sizes.several(turn.t, tool, among))
    return turn.say(sizes.which_size(turn.t, tool, *parse.duty.request.families[:1]))


def _candidates(turn: Turn, parse: Parse) -> list[Size]:
    """The sizes that the text names, or else those that an identification has left."""
    left, families = map(catalogue().size, turn.focus.candidates), parse.duty.request.families
    named = [each.size for each in parse.duty.matches]
    return named or [each for each in left if each and (not families or each.family in families)]


def not_found(turn: Turn, name: str, tool: Tool = Tool.CARD) -> Turn:
    return turn.say(sizes.not_found(turn.t, tool, name, near_misses(name)))


def _read_size(turn: Turn, asked: WhichSize, parse: Parse) -> Answer | None:
    if parse.reply is ShortReply.UNSURE:
        return Set(lambda turn: turn.press(Action.KINDS))
    candidates = _candidates(turn, turn.parse(asked.text))
    said = parse.answering(Topic.SIZE)
    named = [each.size for each in said.matches] or [
        each for each in candidates if each.family in said.request.families[:1]
    ]
    if not named and (number := parse.size_number or parse.text.typed).isdigit():
        wanted = turn.parse(asked.text).duty.request.families
        numbered = catalogue().numbered(number.lstrip("0"))
        named = [each for each in numbered if not wanted or each.family in wanted]
    if len(named) == 1 and not (said.topics - {Topic.SIZE} or said.readings):
        return Correct(lambda turn: turn.press(asked.tool, named[0].key))
    if said.matches or said.unknown_model or said.request.families:
        return Correct(lambda turn: turn.features.intents[asked.tool].handler(turn, parse))
    if named:
        return Correct(lambda turn: turn.say(sizes.several(turn.t, asked.tool, named)))
    return None


WHICH_SIZE = Task(
    WhichSize,
    "the question of which coupling it is",
    _read_size,
    lambda turn, asked: sizes.which_size(turn.t, asked.tool),
    subjects=frozenset({Subject.SIZE}),
    intents=frozenset({Intent.CARD}),
    lasts=FOLLOW_UP_WINDOW,
    is_brief=True,
)
