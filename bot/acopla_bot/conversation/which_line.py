"""The question of which of several near matches a line of an order is."""

from collections.abc import Sequence

from acopla_bot.conversation.feature import Answer, Certain, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.quote import Line
from acopla_bot.model.value import Remembered, Value
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.tokens import tokenize
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import Screen, button, dotted, lines, rows, shortened


class OpenLine(Value):
    typed: str
    options: tuple[Line, ...]


class WhichLine(Remembered):
    kind = "which_line"
    id: str
    action: str  # Of the buttons. Its handler is given the id and an option's place.
    open_lines: tuple[OpenLine, ...]  # The first is the one that is being asked about.


def ask_which_line(turn: Turn, action: str, open_lines: Sequence[OpenLine]) -> Turn:
    if not open_lines:
        return turn
    asked = WhichLine(id=turn.fresh_id, action=action, open_lines=tuple(open_lines))
    return turn.keep(asked, undoable=False).say(_question(turn, asked))


def picked(
    turn: Turn, question_id: str, place: str
) -> tuple[Line | None, OpenLine, list[OpenLine]]:
    """The line, if one of them was right, its question, and the questions that are left."""
    asked = turn.task(WhichLine)
    if not (asked and asked.id == question_id):
        raise Refused
    first, *rest = asked.open_lines
    return {str(n): each for n, each in enumerate(first.options)}.get(place), first, rest


def _question(turn: Turn, asked: WhichLine) -> Screen:
    t, first = turn.t, asked.open_lines[0]
    listed = (
        dotted(line_name(t, each), t.money(each.unit_price) if each.unit_price else None)
        for each in first.options
    )
    options = [
        button(shortened(each.title, 40), asked.action, asked.id, n)
        for n, each in enumerate(first.options)
    ]
    return Screen(
        lines(t("Which is “{text}”?", text=first.typed), *listed),
        rows([*options, button(t("None of these"), asked.action, asked.id, "")], 1),
    )


def _read(turn: Turn, asked: WhichLine, parse: Parse) -> Answer | None:
    """'O 6205': every word that says anything is in the name of just one."""
    small = {each.start for each in parse.text.tokens if each.tags & {"link", "filler", "break"}}
    pieces = (each for each in parse.text.pieces if each.kind != "mark")
    said = {each.text for each in pieces if each.start not in small or each.glued}
    names = (tokenize(f"{each.title} {each.code or ''}") for each in asked.open_lines[0].options)
    fitting = [n for n, name in enumerate(names) if said and said <= {each.text for each in name}]
    if len(fitting) != 1:
        return None
    return Certain(lambda turn: turn.press(asked.action, asked.id, str(fitting[0])))


WHICH_LINE = Task(
    WhichLine,
    "the question of which item it is",
    _read,
    _question,
    subjects=frozenset({Subject.SIZE}),
    lasts=FOLLOW_UP_WINDOW,
    is_brief=True,
)
