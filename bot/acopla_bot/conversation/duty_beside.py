"""A drive that is described in a message about something else, which is sized all the same."""

from acopla_bot.conversation.events import Confirmed, Typed
from acopla_bot.conversation.flat import Reading
from acopla_bot.conversation.intents import follows_on
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.topics import Topic
from acopla_bot.reading.intent import Intent

# People name these in passing: "the pump's Rotex 42".
_IN_PASSING = {Topic.SIZE, Topic.MACHINE, Topic.LOAD, Topic.DRIVER}


def has_a_duty(reading: Reading) -> bool:
    return bool(reading.topics - _IN_PASSING or reading.problems)


def size_the_duty(turn: Turn, said: Typed, families: tuple[str, ...]) -> Turn:
    """With these families first. A power, a speed or a machine makes it a drive of its own."""
    draft = turn.conversation.draft
    reading = turn.read(said.text, None)
    is_a_detail = not answers.essentials(reading.topics) and follows_on(turn, reading)
    amends = reading.what_if or is_a_detail
    if not amends:
        turn = turn.remember(latest=None)
    if draft or amends or reading.problems or len(reading.items) > 1 or not families:
        return turn.features.intents[Intent.SELECT](turn, said)
    request = answers.without(reading.request, {Topic.SIZE}).but(families=families)
    return turn.offer(Confirmed(request)) or turn
