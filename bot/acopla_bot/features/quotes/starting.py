"""A new quote: from typed articles, a result, or several drives."""

from acopla_bot.conversation.arguments import the_answer, the_record
from acopla_bot.conversation.prices import own_prices
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.quotes import editing
from acopla_bot.features.quotes.lines import line_of, sized_line
from acopla_bot.model.prices import Article
from acopla_bot.model.quote import Line, Quote
from acopla_bot.ui import mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.screen import Screen, code


def from_text(turn: Turn, text: str) -> Turn:
    changes, rest = editing.changes_in(text)
    found, unclear = editing.wanted(rest)
    conversation = turn.conversation
    if not (found or unclear) and conversation.last_list:
        return turn.press(Action.QUOTE_THE_LIST)
    if not (found or unclear) and conversation.shown:
        return tapped(turn, *conversation.shown)
    if not (found or unclear or conversation.latest) and conversation.several:
        return tapped(turn, conversation.several[0], "*")
    turn = turn.preface(mistakes.left_out(turn.t, unclear))
    if not found:
        example = code(turn.t("quote 4 elements GR 82 and 2 MX50 complete"))
        return turn.say(Screen(turn.t("Tell me what to quote, as in: {example}", example=example)))
    return editing.applying(turn, _new(turn, [line_of(turn.t, *each) for each in found]), changes)


def tapped(turn: Turn, key: str, family: str) -> Turn:
    """An article, a result's key with its family, or one of several drives with a star."""
    if article := Article.read(key):
        return editing.showing(turn, _new(turn, [line_of(turn.t, article, 1)]))
    if family != "*":
        lines = [sized_line(turn.t, *the_answer(turn, key, family))]
    elif key in turn.conversation.several:
        records = [the_record(turn, each) for each in turn.conversation.several]
        lines = [sized_line(turn.t, each, each.best) for each in records if each.best]
        if missing := len(turn.conversation.unsized) + len(records) - len(lines):
            turn = turn.preface(
                turn.t("⚠️ Drives with no size, which are not in this quote: {n}.", n=missing)
            )
    else:
        raise Refused
    return editing.showing(turn, _new(turn, lines))


def _new(turn: Turn, lines: list[Line]) -> Quote:
    prices = own_prices(turn)
    return Quote(
        id=turn.fresh_id, at=turn.context.now, lines=tuple(each.priced(prices) for each in lines)
    )
