"""A new quote: from an order, a result, or several drives."""

from collections.abc import Iterable, Sequence
from functools import partial

from acopla_bot.conversation.arguments import the_answer, the_record
from acopla_bot.conversation.articles import Ordered, not_listed, ordered
from acopla_bot.conversation.events import QuoteAsked
from acopla_bot.conversation.focus import NotOurs
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import WhichLine, picked
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.lines import with_order
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.prices import Article, PriceList
from acopla_bot.model.quote import MOST_LINES, Line, Quote
from acopla_bot.model.record import SeveralDrives
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import duty
from acopla_bot.ui.actions import Action
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.order_lines import line_of, sized_line
from acopla_bot.ui.screen import Screen, code, dotted, warning


def typed(turn: Turn, parse: Parse) -> Turn:
    t, order, focus = turn.t, parse.order, turn.focus
    is_of_the_focus = not (order.asked or order.unused)
    if shown := editing.only_mentioned(turn, parse):
        return editing.showing(turn, shown)
    if not order.asked and (focus.sizes or focus.item) and editing.in_focus(turn):
        turn = turn.focus_on()  # The last line of one quote is no order for the next.
    if is_of_the_focus and focus.motor_list:
        return turn.press(Action.QUOTE_THE_LIST)
    try:
        found = (
            _of_several(turn) if is_of_the_focus and focus.several_drives else ordered(turn, parse)
        )
    except NotOurs as other:
        return not_listed(turn, other.name)
    if not (found.lines or found.open_lines):
        example = code(t("quote 4 elements GR 82 and 2 MX50 complete"))
        asking = Screen(t("Tell me what to quote, as in: {example}", example=example))
        turn = editing.making_way(turn.preface(*found.warnings), _new(turn))
        return turn.keep(Quoting(quote=_new(turn))).say(asking)
    if len(order.asked) > 1 and not all(each.quantity for each in order.asked):
        found.warnings.append(warning(t("Where I found no quantity, I put 1.")))
    if not (found.lines or order.terms):
        return with_order(
            editing.making_way(turn, _new(turn)),
            _new(turn),
            found,
            lambda turn, quote: turn.keep(Quoting(quote=quote)),
        )
    return with_order(turn, _new(turn), found, partial(editing.with_terms, terms=order.terms))


def of_lines(turn: Turn, asked: QuoteAsked) -> Turn:
    return with_order(turn, _new(turn), _priced(turn, asked.lines, asked.left_out), editing.showing)


def tapped(turn: Turn, key: str, family: str) -> Turn:
    """An article, a result's key with its family, or one of several drives with a star."""
    if article := Article.read(key):
        return of_lines(turn, QuoteAsked((line_of(turn.t, article, 1),)))
    if family != "*":
        return of_lines(turn, QuoteAsked((sized_line(turn.t, *the_answer(turn, key, family)),)))
    if key not in turn.note(SeveralDrives).sized:
        raise Refused
    return with_order(turn, _new(turn), _of_several(turn), editing.showing)


def tapped_match(turn: Turn, question_id: str, place: str) -> Turn:
    line, question, rest = picked(turn, question_id, place)
    if (quoting := turn.task(Quoting)) is None:
        raise Refused
    settled = {question.typed, *(each.typed for each in rest)}
    quote = quoting.quote.but(
        left_out=tuple(each for each in quoting.quote.left_out if each not in settled)
    )
    found = Ordered([line], rest) if line else Ordered([], rest, [question.typed])
    return with_order(turn.close(WhichLine), quote, found, editing.revised)


def _of_several(turn: Turn) -> Ordered:
    t, drives = turn.t, turn.note(SeveralDrives)
    records = [the_record(turn, each) for each in drives.sized]
    unsized = [*drives.unsized.values(), *(each.request for each in records if not each.best)]
    return _priced(
        turn,
        (sized_line(t, each, each.best) for each in records if each.best),
        [dotted(*duty.understood(t, each).splitlines()) for each in unsized],
    )


def _priced(turn: Turn, lines: Iterable[Line], unsized: Sequence[str]) -> Ordered:
    prices = turn.prices or PriceList()
    found = Ordered(
        [each.priced(prices) for each in lines],
        left_out=list(unsized[:MOST_LINES]),
    )
    if unsized:
        found.warnings.append(
            turn.t("⚠️ Drives with no size, which are not in this quote: {n}.", n=len(unsized))
        )
    return found


def _new(turn: Turn) -> Quote:
    return Quote(id=turn.fresh_id, at=turn.context.now)
