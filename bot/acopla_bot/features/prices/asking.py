"""A price question."""

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.articles import not_listed, ordered
from acopla_bot.conversation.focus import NotOurs, WhichSize, ask_which_size
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import WhichLine, ask_which_line, picked
from acopla_bot.features.prices.answering import answer
from acopla_bot.model.prices import Article, Part, PriceList
from acopla_bot.model.tools import Tool
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.order_lines import line_name, line_of
from acopla_bot.ui.screen import Screen, shortened, warning

PICK = "price_match"
_MOST = 10  # In one answer.


def typed(turn: Turn, parse: Parse) -> Turn:
    t, order = turn.t, parse.order
    if order.asks & {"cost", "margin"}:
        turn = turn.preface(t("I never store costs, so I can only show selling prices."))
    try:
        found = ordered(turn, parse)
    except NotOurs as other:
        return not_listed(turn, other.name)
    if order.sets_a_value:
        return turn.say(
            Screen(t("I need one part and an amount above zero, as in: price 9.17B = 45.90"))
        )
    if not (found.lines or found.open_lines):
        return ask_which_size(turn, Tool.PRICE, parse)
    unused = [
        *(each.text for each in order.terms if each.amounts),
        *(line_name(t, each) for each in found.lines[_MOST:]),
    ]
    missing = t(
        "Not found, and left out: “{text}”.", text=shortened("”, “".join(found.left_out), 600)
    )
    turn = turn.preface(
        *found.warnings, warning(missing) if found.left_out else None, mistakes.left_out(t, unused)
    )
    turn = answer(turn, found.lines[:_MOST], turn.prices) if found.lines else turn
    return ask_which_line(turn, PICK, found.open_lines)


def tapped(turn: Turn, key: str) -> Turn:
    asked = turn.task(WhichSize)
    wanted = turn.parse(asked.text if asked else "").order.wanted
    measured = turn.focus.part if key in turn.focus.candidates else None
    part = next(filter(None, (*(each.part for each in wanted), measured)), Part.COMPLETE)
    line = line_of(turn.t, Article(the_size(key), part), wanted[0].quantity if wanted else None)
    return answer(turn.close(WhichSize), [line.priced(turn.prices or PriceList())], turn.prices)


def tapped_match(turn: Turn, question_id: str, place: str) -> Turn:
    line, question, rest = picked(turn, question_id, place)
    turn = turn.close(WhichLine)
    turn = answer(turn, [line], turn.prices) if line else not_listed(turn, question.typed)
    return ask_which_line(turn, PICK, rest)
