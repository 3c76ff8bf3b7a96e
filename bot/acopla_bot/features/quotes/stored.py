"""The quote in hand, and those that were issued. Every query names their owner."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from acopla_bot.conversation.turn import Turn
from acopla_bot.model.change import Change
from acopla_bot.model.quote import Quote
from acopla_bot.model.shop import shop_of
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement, having
from acopla_bot.model.value import Remembered
from acopla_bot.ui.notices import Refused
from acopla_core.words import fold

PAGE = 10


class Quoting(Remembered):
    kind = "quote"
    quote: Quote
    last: Change | None = None  # For "sorry, 35", and for a change that names no line.


class Deciding(Remembered):
    """Changes that wait for an answer about the first of them, or for a yes to them all."""

    kind = "quote_doubt"
    id: str
    changes: tuple[Change, ...]
    is_an_offer: bool = False
    only_shows: bool = False  # They were asked about, so the answer leads to an offer.


class AskingField(Remembered):
    kind = "quote_field"
    field: str  # A term's name, a line's place, or a line to add.
    waiting: tuple[Change, ...] = ()  # Other doubts from the same message.


@dataclass(frozen=True)
class Issue(Effect):
    quote: Quote

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        quote = self.quote
        parts = [
            str(quote.number),
            quote.customer,
            *(text for each in quote.lines for text in (each.title, each.code)),
        ]
        words = f" {fold(' '.join(filter(None, parts)))} "
        yield (
            f"INSERT INTO quotes VALUES ({shop_of(key.user_id)}, ?, ?, ?, ?)",
            (
                quote.number,
                quote.id,
                words,
                quote.model_dump_json(exclude_defaults=True),
            ),
        )


@dataclass(frozen=True)
class Issued(Query[tuple[Quote, ...]]):
    """Newest first: those with this id, or with these words."""

    id: str = ""
    words: str = ""

    def statement(self, user_id: int) -> Statement:
        matching, needles = having(self.words)
        return (
            f"SELECT quote FROM quotes WHERE user_id = {shop_of(user_id)} AND ? IN ('', key){matching} ORDER BY number DESC LIMIT {PAGE}",
            (self.id, *needles),
        )

    def result(self, rows: Sequence[Any]) -> tuple[Quote, ...]:
        return tuple(Quote.model_validate_json(*row) for row in rows)


def the_quote(turn: Turn, quote_id: str) -> Quote:
    if (in_hand := turn.task(Quoting)) and in_hand.quote.id == quote_id:
        return in_hand.quote
    if quote_id and (found := turn.recall(Issued(quote_id))):
        return found[0]
    raise Refused
