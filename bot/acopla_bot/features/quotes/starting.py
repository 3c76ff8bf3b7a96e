"""A new quote: from an order, a result, or several drives."""

from acopla_bot.conversation.arguments import the_answer, the_record
from acopla_bot.conversation.events import QuoteAsked
from acopla_bot.conversation.focus import NotOurs, not_found
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.lines import line_of, lines_ordered, sized_line
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.prices import Article, PriceList
from acopla_bot.model.quote import Line, Quote
from acopla_bot.model.record import SeveralDrives
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.orders import Order
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, code


def typed(turn: Turn, parse: Parse) -> Turn:
    t, order, focus = turn.t, parse.order, turn.focus
    if not (order.wanted or order.unused or order.not_ours):
        if focus.motor_list:
            return turn.press(Action.QUOTE_THE_LIST)
        if focus.several_drives:
            return _of_several(turn, order)
    try:
        wanted = lines_ordered(turn, parse)
    except NotOurs as other:
        return not_found(turn, other.name, Tool.PRICE)
    if order.wanted or not wanted:
        turn = turn.preface(mistakes.left_out(t, (*order.not_ours, *order.unused)))
    if not wanted:
        example = code(t("quote 4 elements GR 82 and 2 MX50 complete"))
        asking = Screen(t("Tell me what to quote, as in: {example}", example=example))
        return turn.keep(Quoting(quote=_new(turn, []))).say(asking)
    return editing.with_terms(turn, _new(turn, wanted), order.terms)


def of_articles(turn: Turn, asked: QuoteAsked) -> Turn:
    return editing.showing(turn, _new(turn, [line_of(turn.t, *each) for each in asked.articles]))


def tapped(turn: Turn, key: str, family: str) -> Turn:
    """An article, a result's key with its family, or one of several drives with a star."""
    if article := Article.read(key):
        return editing.showing(turn, _new(turn, [line_of(turn.t, article, 1)]))
    if family != "*":
        return editing.showing(
            turn, _new(turn, [sized_line(turn.t, *the_answer(turn, key, family))])
        )
    if key not in turn.note(SeveralDrives).sized:
        raise Refused
    return _of_several(turn, Order())


def _of_several(turn: Turn, order: Order) -> Turn:
    drives = turn.note(SeveralDrives)
    records = [the_record(turn, each) for each in drives.sized]
    sized = [sized_line(turn.t, each, each.best) for each in records if each.best]
    if missing := len(drives.unsized) + len(records) - len(sized):
        turn = turn.preface(
            turn.t("⚠️ Drives with no size, which are not in this quote: {n}.", n=missing)
        )
    return editing.with_terms(turn, _new(turn, sized), order.terms)


def _new(turn: Turn, wanted: list[Line]) -> Quote:
    prices = turn.prices or PriceList()
    return Quote(
        id=turn.fresh_id, at=turn.context.now, lines=tuple(each.priced(prices) for each in wanted)
    )
