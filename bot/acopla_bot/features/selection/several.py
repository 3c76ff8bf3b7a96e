"""Several drives in one message: a line for each, and a button to open it."""

from acopla_bot.conversation.flat import Reading
from acopla_bot.conversation.records import Save
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.selection import asking, assuming, several_screens
from acopla_bot.features.selection.several_screens import Drive
from acopla_bot.model.record import answered


def answer_each(turn: Turn, reading: Reading) -> Turn:
    drives = []
    for n, item in enumerate(reading.items, 1):
        key, request = f"{turn.fresh_id[:8]}{n:02}", assuming.completed(turn, item.request)
        if request is None or item.problems:
            asked = [*(each.topic for each in item.problems), *assuming.to_ask(item.request)]
            drives.append(Drive(n, key, item.request, None, asked, item.problems))
            continue
        record = answered(request, turn.families, key, turn.context.now)
        turn = turn.do(Save(record))
        drives.append(Drive(n, key, request, record))
    unsized = {each.key: each.request for each in drives if each.record is None}
    turn = turn.remember(
        draft=None,
        latest=None,
        size=None,
        heard=(),
        unsized=unsized,
        last_list=None,
        several=tuple(each.key for each in drives if each.record),
    )
    for screen in several_screens.overview(turn.t, drives, reading.more_items, reading.unread):
        turn = turn.say(screen)
    return turn


def complete(turn: Turn, key: str) -> Turn:
    if (request := turn.conversation.unsized.get(key)) is None:
        raise Refused
    return asking.advance(turn.untapped().remember(draft=None, heard=()), request, at_once=True)
