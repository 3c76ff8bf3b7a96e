"""Inline mode: answers as it is typed, and remembers nothing."""

from itertools import chain

from acopla_bot.conversation.events import Offers, Queried
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.sharing import screens
from acopla_bot.model import answers
from acopla_bot.model.record import answered
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.ui.result import lacking
from acopla_bot.ui.screen import plain


def offers(turn: Turn, query: Queried) -> Turn:
    t, reading = turn.t, turn.parse(plain(query.text)).duty
    problems = [each for item in reading.items for each in item.problems]
    if problems:
        return turn.reply(Offers((), screens.inline_question(t, problems[0].topic)))
    if Topic.POWER not in answers.essentials(reading.topics):
        found = tuple(screens.part_offer(t, match) for match in reading.matches)
        return turn.reply(
            Offers(found, None if found else t("Type power, speed and machine, or a part"))
        )
    requests = [answers.without(each.request, {Topic.SIZE}) for each in reading.items]
    options = [
        [each for option in _either_way(request) if (each := answers.completed(option))]
        for request in requests
    ]
    lacks = (
        answers.unassumable(request)[0]
        for request, ways in zip(requests, options, strict=True)
        if not ways
    )
    records = [answered(each, turn.families, "", turn.context.now) for each in chain(*options)]
    several = len(requests) > 1  # Then each gets only its best.
    found = tuple(
        screens.result_offer(t, record, answer, n, several)
        for n, record in enumerate(records)
        for answer in record.selection.families.values()
        if answer.size and not lacking(record, answer) and (answer is record.best or not several)
    )
    if topic := next(lacks, None):
        return turn.reply(Offers(found, screens.inline_question(t, topic)))
    return turn.reply(Offers(found, None if found else t("No size fits. Open the bot to see why")))


def _either_way(request: Request) -> list[Request]:
    """Inline mode cannot ask which side of a gearbox, so it offers both."""
    if not request.side_is_open:
        return [request]
    return [
        answers.merged(request, answers.answer(Topic.SIDE, side)) for side in ("output", "input")
    ]
