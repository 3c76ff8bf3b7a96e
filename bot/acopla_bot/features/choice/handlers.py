"""Which size the question is about, and for which duty."""

from acopla_bot.conversation.focus import (
    NotOurs,
    not_found,
    record_in_focus,
    sizes_named,
    sizes_numbered,
)
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.choice import screens
from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.names import size_of
from acopla_core.catalogue import Size
from acopla_core.check import Verdict, check
from acopla_core.choice import neighbour


def typed(turn: Turn, parse: Parse) -> Turn:
    t, asked, record = turn.t, parse.choice, record_in_focus(turn)
    try:
        number = not parse.duty.matches and (parse.asked.size_number or asked.number)
        families = parse.duty.request.families
        named = sizes_numbered(turn, number, families) if number else sizes_named(turn, parse)
    except NotOurs as other:
        return not_found(turn, other.name)
    size = named[0] if named else turn.focus.size
    if size is None or len({each.family for each in named}) > 1:
        return turn.say(screens.which_size(t))
    if named and record is None and asked.asks_if_it_holds and not asked.step:
        return turn.press(Tool.CHECK, size.key)
    if not asked.step or (asked.asks_why and asked.step > 0):
        return _why(turn, named[-1] if named else size, record, asked.asks_if_it_holds)
    answer = record.selection.families.get(size.family) if record and not named else None
    chosen = size_of(answer) if answer else None
    if chosen and asked.asks_if_it_holds and asked.step < 0 and neighbour(size, -1) is chosen:
        size = chosen  # That it holds is known, so the question is about the size below it.
    if (other_size := neighbour(size, asked.step)) is None:
        return turn.say(screens.end_of_the_range(t, size, asked.step))
    if record is None:
        screen = screens.without_a_duty(t, size, other_size, asked.asks_if_it_holds)
        return turn.look_at(other_size, question=Tool.CARD).say(screen)
    # A smaller size that was turned down does not become "it".
    is_taken = asked.step > 0 or _holds(other_size, record)
    turn = turn.look_at(other_size if is_taken else size, question=Tool.CHECK)
    is_a_yes_or_no = asked.step < 0 and not asked.asks_why
    return turn.say(screens.would_it_do(t, other_size, record, is_a_yes_or_no))


def _why(turn: Turn, size: Size, record: Record | None, is_a_yes_or_no: bool) -> Turn:
    if record is None:
        return turn.say(screens.no_duty(turn.t, size))
    answer = record.selection.families.get(size.family)
    if answer and size_of(answer) is size:
        return turn.look_at(size, question=Tool.CHECK).say(screens.why(turn.t, size, record))
    return turn.say(screens.would_it_do(turn.t, size, record, is_a_yes_or_no))


def _holds(size: Size, record: Record) -> bool:
    return check(size, record.selection.duty).verdict is Verdict.PASS
