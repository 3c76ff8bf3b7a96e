"""The quote in hand, after the shop's details have changed."""

from acopla_bot.conversation.events import DetailsDone
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.stored import Quoting


def with_new_details(turn: Turn, _: DetailsDone) -> Turn | None:
    quoting = turn.task(Quoting)
    return editing.revised(turn, quoting.quote) if quoting else None
