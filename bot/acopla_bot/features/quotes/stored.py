"""The quote in hand, and those that were issued. Every query names their owner."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal, NamedTuple

from acopla_bot.conversation.turn import Turn
from acopla_bot.model.change import Change
from acopla_bot.model.quote import Quote
from acopla_bot.model.shop import shop_of
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement, having
from acopla_bot.model.value import Remembered
from acopla_bot.ui.notices import Refused
from acopla_core.words import fold

Outcome = Literal["won", "lost"]
Status = Literal["open", "won", "lost", "expired", "replaced"]
_LATEST = 30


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
            f"INSERT INTO quotes (user_id, number, key, words, quote) VALUES ({shop_of(key.user_id)}, ?, ?, ?, ?)",
            (
                quote.number,
                quote.id,
                words,
                quote.model_dump_json(exclude_defaults=True),
            ),
        )
        if quote.number and quote.replaces:
            yield _stand_for(key, quote.number, quote.replaces)


@dataclass(frozen=True)
class Decide(Effect):
    """A replaced quote that is won or lost is the one that counts, and its revisions do not."""

    number: int
    outcome: Outcome | None
    at: datetime
    standing: int | None = None  # Another version that is to count, after an undo.

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield (
            f"UPDATE quotes SET outcome = ?, decided_at = ? WHERE user_id = {shop_of(key.user_id)} AND number = ?",
            (self.outcome, self.at.isoformat(), self.number),
        )
        yield _stand_for(key, self.standing or self.number, self.number)


def _stand_for(key: ConversationKey, number: int, version: int) -> Statement:
    """Makes `number` the one that stands, among all the versions of the quote `version`."""
    shop = shop_of(key.user_id)
    standing = (
        f"SELECT coalesce(replaced_by, number) FROM quotes WHERE user_id = {shop} AND number = ?"
    )
    return (
        f"UPDATE quotes SET replaced_by = nullif(?, number) WHERE user_id = {shop} AND coalesce(replaced_by, number) = ({standing})",
        (number, version),
    )


class Filed(NamedTuple):
    """An issued quote, and what became of it."""

    quote: Quote
    outcome: Outcome | None = None
    decided_at: datetime | None = None
    replaced_by: int | None = None

    def status(self, now: datetime) -> Status:
        day = self.quote.seller.day
        undecided: Status = "expired" if day(now) > day(self.quote.valid_until) else "open"
        return "replaced" if self.replaced_by else self.outcome or undecided


@dataclass(frozen=True)
class Issued(Query[tuple[Filed, ...]]):
    """The latest with this id, number or words, newest first. With `since`, also all that have been
    valid or were decided since then."""

    id: str = ""
    number: int | None = None
    words: str = ""
    since: datetime | None = None

    def statement(self, user_id: int) -> Statement:
        matching, needles = having(self.words)
        rows = f"FROM quotes WHERE user_id = {shop_of(user_id)}"
        columns = "SELECT number, quote, outcome, decided_at, replaced_by"
        latest = f"{columns} {rows} AND ? IN ('', key) AND coalesce(?, number) = number{matching} ORDER BY number DESC LIMIT {_LATEST}"
        values = (self.id, self.number, *needles)
        if self.since is None:
            return latest, values
        last_day = "julianday(json_extract(quote, '$.at')) + coalesce(json_extract(quote, '$.valid_days'), 10)"
        recent = f"{columns} {rows} AND max({last_day}, coalesce(julianday(decided_at), 0)) >= julianday(?)"
        return (
            f"SELECT * FROM ({latest}) UNION {recent} ORDER BY number DESC",
            (*values, self.since.isoformat()),
        )

    def result(self, rows: Sequence[Any]) -> tuple[Filed, ...]:
        return tuple(
            Filed(Quote.model_validate_json(quote), outcome, at and datetime.fromisoformat(at), by)
            for _, quote, outcome, at, by in rows
        )


def the_quote(turn: Turn, quote_id: str) -> Quote:
    if (in_hand := turn.task(Quoting)) and in_hand.quote.id == quote_id:
        return in_hand.quote
    if quote_id and (found := turn.recall(Issued(quote_id))):
        return found[0].quote
    raise Refused
