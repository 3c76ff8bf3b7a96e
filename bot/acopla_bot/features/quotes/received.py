"""A customer's order, forwarded or in a file. Only its articles and quantities enter the quote."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from datetime import datetime

from acopla_bot.conversation.articles import Ordered, ordered
from acopla_bot.conversation.events import Forwarded, OrderReceived
from acopla_bot.conversation.focus import NotOurs
from acopla_bot.conversation.router.forwarded import not_granted, speaks_of_money
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.lines import with_order
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.orders import OrderRow, SentOrder
from acopla_bot.model.prices import Part
from acopla_bot.model.quote import MOST_LINES, Line, Quote
from acopla_bot.model.value import Remembered
from acopla_bot.reading.articles.words import article_words, has
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.text import Text
from acopla_bot.ui import mistakes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen, code, lines, plain, shortened, warning
from acopla_core.words import fold

_LONGEST_ROW = 90
_ASKING = {Intent.QUOTE, Intent.PRICE, Intent.CARD, Intent.SELECT, Intent.GREETING}


class LastOrder(Remembered):
    """So that the same customer's next message adds to the same draft."""

    kind = "last_order"
    sender: str | None = None
    at: datetime | None = None
    articles: tuple[
        str, ...
    ] = ()  # The draft is known by them, since its id changes with each edit.


def of_a_file(turn: Turn, event: OrderReceived) -> Turn:
    """What was left out comes first, in a message of its own, since it may be long."""
    t, order, found = turn.t, event.order, Ordered()
    for row in order.rows:
        has_room = len(found.lines) + len(found.open_lines) < MOST_LINES
        _add(found, _of_a_row(turn, row) if has_room else Ordered(left_out=[_written(row)]))
    notes = [*_not_quoted(t, found.left_out), *_not_used(t, order)]
    if len(order.rows) > MOST_LINES:
        notes.append(warning(t("A quote takes {n} lines, and I left out the rest.", n=MOST_LINES)))
    if order.text:
        parse = turn.parse(plain(order.text))
        _add(found, _of_a_text(turn.focus_on(), parse))
        notes.append(not_granted(t, parse))
        notes.append(
            t("That file has no table, so I read only the lines that seem to ask for something.")
        )
    if said := lines(*notes, *found.warnings):
        turn = editing.said(turn, Screen(said))
    if not (found.lines or found.open_lines):
        return turn
    draft = _draft(turn)
    return _quoted(
        turn, None if draft and draft.lines else draft, replace(found, warnings=[]), event.sender
    )


def of_a_message(turn: Turn, event: Forwarded) -> Turn | None:
    """None unless it asks for new articles. One that is on the draft may be haggled over or denied."""
    parse, draft, last = turn.parse(event.text), _draft(turn), turn.note(LastOrder)
    order, known = parse.order, _articles(draft.lines if draft else ())
    is_counted = any(each.quantity for each in order.asked)
    is_plain = not (
        speaks_of_money(parse) or order.unused or parse.has("not", "removes", "corrector")
    )
    names = any(each.is_named for each in order.asked)
    may_ask = not parse.wish.is_asked or parse.wish.intent in _ASKING
    if order.sets_a_value or not (is_counted or (is_plain and names and may_ask)):
        return None
    found = _of_a_text(turn, parse)
    asked = _articles(_options(found))
    if known.isdisjoint(last.articles):  # The seller's own draft.
        goes_on = order.adds or not known
    else:
        goes_on = last.sender == event.sender and turn.is_within(FOLLOW_UP_WINDOW, last.at)
    is_about_the_draft = goes_on or not (is_counted and is_plain)
    changes_a_line = known and parse.has("removes", "corrector")
    if not asked or changes_a_line or (is_about_the_draft and asked & known):
        return None
    return _quoted(turn, draft if goes_on else None, found, event.sender)


def _add(found: Ordered, more: Ordered) -> None:
    found.lines += more.lines
    found.open_lines += more.open_lines
    found.left_out += more.left_out
    found.warnings += more.warnings


def _options(found: Ordered) -> list[Line]:
    """Its lines, and all that its open lines may be."""
    return [*found.lines, *(line for each in found.open_lines for line in each.options)]


def _draft(turn: Turn) -> Quote | None:
    quoting = turn.task(Quoting)
    return quoting.quote if quoting and not quoting.quote.number else None


def _quoted(turn: Turn, draft: Quote | None, found: Ordered, sender: str | None) -> Turn:
    t, now = turn.t, turn.context.now
    if not draft and _draft(turn):
        turn = turn.preface(t("This is a new quote. To go back to the one before, type “undo”."))
    if not draft and sender:
        typed = code(t("customer {name}", name=shortened(sender, 60)))
        turn = turn.preface(t("To put the sender's name on it, type: {typed}", typed=typed))
    quote = draft or Quote(id=turn.fresh_id, at=now)
    articles = tuple(sorted(_articles((*quote.lines, *_options(found)))))
    turn = turn.noting(LastOrder(sender=sender, at=now, articles=articles))
    return with_order(turn, quote, found, editing.revised)


def _of_a_text(turn: Turn, parse: Parse) -> Ordered:
    found = _at_list_prices(turn, parse)
    if not all(each.quantity for each in parse.order.asked):
        found.warnings.append(warning(turn.t("Where I found no quantity, I put 1.")))
    return found


def _of_a_row(turn: Turn, row: OrderRow) -> Ordered:
    """It is left out unless it is plainly one article, counted in the unit that it is sold in."""
    left_out = Ordered(left_out=[_written(row)])
    parse = turn.parse(plain(f"{row.quantity} x {row.description}"))
    if not row.quantity or len(parse.order.asked) != 1 or not parse.order.asked[0].is_named:
        return left_out
    found = _at_list_prices(turn.focus_on(), parse, tag=plain(row.tag))
    options = _options(found)
    if not (options and all(_is_counted_as(each, row) for each in options)):
        return left_out
    found.warnings.append(not_granted(turn.t, parse))
    return found


def _is_counted_as(line: Line, row: OrderRow) -> bool:
    """A box or a pair of them is not one. The reader counts single hubs in pairs, and says so."""
    units = (fold(line.unit or ""), fold(row.description).partition(" ")[0])
    is_the_same = line.quantity == row.quantity
    if line.part is Part.HUBS and not has(article_words(Text(row.description), "orders"), "pair"):
        return not (is_the_same or row.unit)
    return is_the_same and (not row.unit or fold(row.unit) in units)


def _at_list_prices(turn: Turn, parse: Parse, tag: str = "") -> Ordered:
    order, unpriced = parse.order, copy(parse)
    asked = (each._replace(price=None, tag=tag or each.tag) for each in order.asked)
    unpriced.order = replace(order, asked=tuple(asked))
    try:
        return ordered(turn, unpriced)
    except NotOurs as other:
        return Ordered(left_out=[other.name], warnings=[mistakes.left_out(turn.t, [other.name])])


def _articles(quoted: Iterable[Line]) -> set[str]:
    return {each.article or each.title for each in quoted}


def _written(row: OrderRow) -> str:
    return shortened(plain(row.written), _LONGEST_ROW)


def _not_quoted(t: Localizer, texts: list[str]) -> list[str]:
    heading = warning(t("Not in the quote, since the article or the quantity is not clear:"))
    return [heading, *(f"• {each}" for each in texts)] if texts else []


def _not_used(t: Localizer, order: SentOrder) -> list[str | None]:
    prices = shortened(plain("; ".join(order.their_prices)), 200)
    columns = shortened(plain(", ".join(order.unused_columns)), 200)
    return [
        prices and t("The customer's own prices are not used: {prices}.", prices=prices),
        columns and t("Columns not used: {columns}.", columns=columns),
        *(mistakes.left_out(t, [plain(each)]) for each in order.unused),
        warning(t("Hidden rows and sheets were not read.")) if order.hidden else None,
    ]
