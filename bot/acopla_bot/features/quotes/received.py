"""A customer's order, forwarded or in a file. Only its articles and quantities enter the quote."""

from contextlib import suppress
from datetime import datetime

from acopla_bot.conversation.events import OrderReceived
from acopla_bot.conversation.focus import NotOurs
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.lines import lines_ordered
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.orders import OrderRow, SentOrder
from acopla_bot.model.prices import PriceList
from acopla_bot.model.quote import Discount, Line, Quote
from acopla_bot.model.value import Remembered
from acopla_bot.ui import mistakes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen, code, plain, shortened, warning
from acopla_core.words import fold

_MOST_NAMED = 25


class LastOrder(Remembered):
    """So that the same customer's next message adds to the same draft."""

    kind = "last_order"
    sender: str | None = None
    at: datetime | None = None
    titles: tuple[str, ...] = ()  # Of the draft's lines, since its id changes with each edit.


def received(turn: Turn, event: OrderReceived) -> Turn | None:
    """None for a message that asks for no new article."""
    t, order, draft = turn.t, event.order, _draft_to_add_to(turn, event)
    lines, left_out, notes = _of_a_text(turn, order.text) if order.text else ([], [], [])
    repeats = draft and {_article(each) for each in draft.lines} & set(map(_article, lines))
    if event.is_a_message and (repeats or not lines):
        return None
    for row in order.rows:
        line, unused = _of_a_row(turn, row)
        lines += filter(None, [line])
        left_out += [] if line else [plain(row.written)]
        notes += [mistakes.left_out(t, unused)] if line else []
    if notices := [*_not_quoted(t, left_out), *notes[:_MOST_NAMED], *_not_used(t, order)]:
        turn = (
            editing.said(turn, Screen("\n".join(filter(None, notices)))) if any(notices) else turn
        )
    if not lines:
        return turn
    if not draft:
        turn = turn.preface(_about_a_new_draft(turn, event.sender))
    quote = draft or Quote(id=turn.fresh_id, at=turn.context.now)
    quote = quote.but(lines=(*quote.lines, *lines), left_out=(*quote.left_out, *left_out))
    titles = tuple(each.title for each in quote.lines)
    turn = turn.noting(LastOrder(sender=event.sender, at=turn.context.now, titles=titles))
    return editing.revised(turn, quote)


def _draft_to_add_to(turn: Turn, event: OrderReceived) -> Quote | None:
    quoting, last = turn.task(Quoting), turn.note(LastOrder)
    if not quoting or quoting.quote.number:
        return None
    quote = quoting.quote
    is_theirs = last.sender == event.sender and any(
        each.title in last.titles for each in quote.lines
    )
    follows = is_theirs and event.is_a_message and turn.is_within(FOLLOW_UP_WINDOW, last.at)
    is_the_sellers = not any(each.title in last.titles for each in quote.lines)
    adds = is_the_sellers and event.is_a_message and turn.parse(event.order.text).order.adds
    return quote if follows or adds or not quote.lines else None


def _of_a_text(turn: Turn, text: str) -> tuple[list[Line], list[str], list[str | None]]:
    """Its lines, what has no line, and a note on what only the seller can grant."""
    parse = turn.parse(text)
    order = parse.order
    is_counted = any(each.quantity for each in order.wanted)
    haggles = order.terms or order.new_price is not None or parse.has("money", "percent")
    if not is_counted and (haggles or order.unused):
        return [], text.splitlines(), []
    lines = _lines(turn if is_counted else turn.focus_on(), text)
    note = turn.t(
        "The customer wrote: “{text}”. I took only the articles: prices and terms are yours to set.",
        text=shortened(text, 300),
    )
    notes = [mistakes.left_out(turn.t, order.unused), warning(note) if haggles else None]
    return lines, list(order.not_ours), notes


def _of_a_row(turn: Turn, row: OrderRow) -> tuple[Line | None, list[str]]:
    """No line unless the row is plainly one article. With it, what of its description is unused."""
    text = plain(f"{row.quantity} x {row.description}")
    lines = _lines(turn.focus_on(), text) if row.quantity else []
    if len(lines) != 1 or lines[0].quantity != row.quantity:
        return None, []
    line, order = lines[0], turn.parse(text).order
    if row.unit and fold(row.unit) not in fold(f"{line.unit or ''} {row.description}").split()[:2]:
        return None, []  # A box or a pair of them is not one.
    return line.but(tag=shortened(plain(row.tag), 40) or line.tag), [*order.not_ours, *order.unused]


def _lines(turn: Turn, text: str) -> list[Line]:
    """At the list's prices, whatever the text says of them."""
    with suppress(NotOurs):
        return [
            each.but(discount=Discount()).priced(turn.prices or PriceList())
            for each in lines_ordered(turn, turn.parse(text))
        ]
    return []


def _article(line: Line) -> str:
    return line.article or line.title


def _not_quoted(t: Localizer, texts: list[str]) -> list[str]:
    heading = warning(t("Not in the quote, since the article or the quantity is not clear:"))
    return [heading, *(f"• {shortened(each, 90)}" for each in texts)] if texts else []


def _not_used(t: Localizer, order: SentOrder) -> list[str | None]:
    prices, columns = "; ".join(order.their_prices), ", ".join(order.unused_columns)
    return [
        prices
        and t("The customer's own prices are not used: {prices}.", prices=shortened(prices, 200)),
        columns and t("Columns not used: {columns}.", columns=shortened(plain(columns), 200)),
        *(mistakes.left_out(t, [plain(each)]) for each in order.unused),
        warning(t("Hidden rows and sheets were not read.")) if order.hidden else None,
    ]


def _about_a_new_draft(turn: Turn, sender: str | None) -> str:
    t, quoting = turn.t, turn.task(Quoting)
    covers = quoting and not quoting.quote.number
    typed = code(t("customer {name}", name=shortened(sender or "", 60)))
    said = (
        covers and t("This is a new quote. To go back to the one before, type “undo”."),
        sender and t("To put the sender's name on it, type: {typed}", typed=typed),
    )
    return "\n".join(each for each in said if isinstance(each, str) and each)
