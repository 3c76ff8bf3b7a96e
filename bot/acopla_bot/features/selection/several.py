"""Several drives in one message: a line for each, and a button to open it."""

from acopla_bot.conversation.records import Save
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import asking, assuming, several_screens
from acopla_bot.features.selection.several_screens import Entry
from acopla_bot.model.record import SeveralDrives, answered
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.ui.notices import Refused


def answer_each(turn: Turn, reading: Reading) -> Turn:
    drives = []
    for n, item in enumerate(reading.items, 1):
        key, request = f"{turn.fresh_id[:8]}{n:02}", assuming.completed(turn, item.request)
        to_ask = assuming.to_ask(assuming.queried(request) if request else item.request)
        if request is None or item.problems or to_ask:
            asked = [*(each.topic for each in item.problems), *to_ask]
            drives.append(Entry(n, key, item.request, None, asked, item.problems))
            continue
        record = answered(request, turn.families, key, turn.context.now)
        turn = turn.do(Save(record))
        drives.append(Entry(n, key, request, record))
    unsized = {each.key: each.request for each in drives if each.record is None}
    sized = tuple(each.key for each in drives if each.record)
    turn = turn.noting(SeveralDrives(sized=sized, unsized=unsized)).focus_on(several_drives=True)
    for screen in several_screens.overview(turn.t, drives, reading.more_items, reading.unread):
        turn = turn.say(screen)
    return turn


def complete(turn: Turn, key: str) -> Turn:
    if (request := turn.note(SeveralDrives).unsized.get(key)) is None:
        raise Refused
    return asking.advance(asking.afresh(turn.untapped()), request, at_once=True)
