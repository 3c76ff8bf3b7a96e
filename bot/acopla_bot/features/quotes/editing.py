"""Changing a quote. An issued one is never changed: an edit starts a new one from it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any, cast

from acopla_bot.conversation.feature import Answer, AnyText, Correct, Set
from acopla_bot.conversation.focus import NotOurs, not_found
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import screens
from acopla_bot.features.quotes.lines import lines_ordered
from acopla_bot.features.quotes.stored import AskingField, Quoting, the_quote
from acopla_bot.model.prices import PriceList
from acopla_bot.model.quote import Line, Quote
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.money import amounts, money_in
from acopla_bot.reading.articles.terms import Term
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.text import Text
from acopla_bot.ui import mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, shortened, warning
from acopla_bot.uploads.sheets.headers import MOST_LINES

_LONGEST_TEXT, _LONGEST_PAGE = 80, 3300
_IN_WORDS = ("customer", "delivery", "terms")


def showing(turn: Turn, quote: Quote, last_term: str = "") -> Turn:
    if len(quote.lines) > MOST_LINES:
        turn = turn.preface(
            warning(turn.t("A quote takes {n} lines, and I left out the rest.", n=MOST_LINES))
        )
        quote = quote.but(lines=quote.lines[:MOST_LINES])
    return said(turn.keep(Quoting(quote=quote, last_term=last_term)), screens.quote(turn.t, quote))


def revised(turn: Turn, quote: Quote, last_term: str = "") -> Turn:
    return showing(turn, quote.but(id=turn.fresh_id, at=turn.context.now, number=None), last_term)


def restore(turn: Turn, earlier: Quoting) -> Turn:
    return said(turn, screens.quote(turn.t, earlier.quote))


def said(turn: Turn, screen: Screen) -> Turn:
    """A long quote takes several messages, with the buttons on the last."""
    page = ""
    for line in screen.text.split("\n"):
        if len(page) + len(line) > _LONGEST_PAGE:
            turn, page = turn.say(Screen(page)), ""
        page += line + "\n"
    return turn.say(replace(screen, text=page.rstrip()))


def read(turn: Turn, quoting: Quoting, parse: Parse) -> Answer | None:
    order, quote = parse.order, quoting.quote
    if order.new_price is not None or order.strangers > 1:
        return None
    figures = [each for each in parse.text.words if each.kind == "number"]
    corrects = parse.has("corrector", "old", "not") and not (order.terms or order.wanted)
    if corrects and figures and quoting.last_term in ("discount", "freight"):
        written = parse.text.typed[figures[-1].start : figures[-1].end]
        unit = "percent" if "%" in parse.text.typed else "money" if parse.has("money") else ""
        term = Term(cast(Any, quoting.last_term), written, money_in(Text(written)), cast(Any, unit))
        return Set(partial(with_terms, quote=quote, terms=[term]))
    adds = order.free_line or (order.wanted and (order.adds or not quote.lines))
    if adds or (order.terms and not order.wanted):
        return Correct(partial(_amend, quote=quote, parse=parse))
    return None


def _amend(turn: Turn, quote: Quote, parse: Parse) -> Turn:
    order = parse.order
    try:
        added = lines_ordered(turn, parse) if order.wanted else []
    except NotOurs as other:
        return not_found(turn, other.name, Tool.PRICE)
    unused = [*order.not_ours, *order.unused]
    if order.free_line:
        title, possible = order.free_line
        if len(possible) == 1:
            added.append(Line(title=shortened(title, _LONGEST_TEXT), unit_price=possible[0]))
        else:
            unused.append(title)
    priced = (each.priced(turn.prices or PriceList()) for each in added)
    turn = turn.preface(mistakes.left_out(turn.t, unused))
    return with_terms(turn, quote.but(lines=(*quote.lines, *priced)), order.terms)


def with_terms(turn: Turn, quote: Quote, terms: Sequence[Term]) -> Turn:
    """As many as are clear. The first that is not gets its question."""
    unclear = [each for each in terms if _value(each) is None]
    for each in terms:
        if each not in unclear:
            quote = quote.but(**{each.name: None if each.text == "-" else _value(each)})
    turn = turn.preface(mistakes.left_out(turn.t, [each.text for each in unclear[1:]]))
    turn = revised(turn, quote, terms[-1].name if terms else "")
    return _ask_again(turn, unclear[0].name, unclear[0].amounts) if unclear else turn


def _value(term: Term) -> Decimal | str | None:
    if term.name in _IN_WORDS:
        return term.text if 0 < len(term.text) <= _LONGEST_TEXT else None
    if term.name == "discount":
        percent = [each for each in term.amounts if each <= 100]
        return percent[0] if len(percent) == 1 and term.unit != "money" else None
    return term.amounts[0] if len(term.amounts) == 1 and term.unit != "percent" else None


def _ask_again(turn: Turn, field: str, possible: Sequence[Decimal]) -> Turn:
    turn, quote = turn.keep(AskingField(field=field)), _in_hand(turn)
    if len(possible) > 1 and field != "discount":
        return turn.say(screens.which_amount(turn.t, quote, field, possible))
    too_long = mistakes.too_long(turn.t, _LONGEST_TEXT) if field in _IN_WORDS else None
    return turn.say(
        Screen(warning(too_long or screens.questions(turn.t, quote)[field]), expects="number")
    )


def _in_hand(turn: Turn) -> Quote:
    if (quoting := turn.task(Quoting)) is None:
        raise Refused
    return quoting.quote


# One field, picked by its button.


def ask(turn: Turn, quote_id: str, field: str) -> Turn:
    quote = the_quote(turn, quote_id)
    turn = turn.keep(Quoting(quote=quote), undoable=False)
    if not field:
        return turn.say(screens.fields(turn.t, quote))
    if field not in screens.questions(turn.t, quote):
        raise Refused
    return turn.keep(AskingField(field=field)).say(field_question(turn, AskingField(field=field)))


def field_question(turn: Turn, asking: AskingField) -> Screen:
    return Screen(screens.questions(turn.t, _in_hand(turn))[asking.field], expects="number")


def field_mistake(turn: Turn, asking: AskingField, _: Parse) -> Screen:
    question = field_question(turn, asking)
    return replace(question, text=warning(question.text))


def read_field(turn: Turn, asking: AskingField, parse: Parse) -> Answer | None:
    quote, field, text = _in_hand(turn), asking.field, " ".join(parse.text.typed.split())
    if field in _IN_WORDS:
        return AnyText(
            partial(with_terms, quote=quote, terms=[Term(cast(Any, field), text, (), "")])
        )
    if field == screens.ADD:
        is_a_line = parse.order.free_line or parse.order.wanted
        return Set(partial(_amend, quote=quote, parse=parse)) if is_a_line else None
    if field.isdigit() and re.fullmatch("[0-9]{1,5}", text):
        return Set(partial(_with_a_line, quote=quote, at=int(field), quantity=int(text)))
    possible = money_in(Text(text.removesuffix("%")) if field == "discount" else parse.text)
    if not possible or (field == "discount" and parse.has("money")):
        return None
    return Set(partial(_with_an_amount, quote=quote, field=field, possible=possible))


def tapped_amount(turn: Turn, quote_id: str, field: str, amount: str) -> Turn:
    quote, possible = the_quote(turn, quote_id), amounts(amount, ".")
    if not (
        possible
        and (field == "freight" or field.isdigit())
        and field in screens.questions(turn.t, quote)
    ):
        raise Refused
    return _with_an_amount(turn, quote, field, possible)


def _with_an_amount(turn: Turn, quote: Quote, field: str, possible: tuple[Decimal, ...]) -> Turn:
    if not field.isdigit():
        return with_terms(turn, quote, [Term(cast(Any, field), "", possible, "")])
    if len(possible) > 1:
        return _ask_again(turn, field, possible)
    return _with_a_line(turn, quote, int(field), unit_price=possible[0] or None)


def _with_a_line(turn: Turn, quote: Quote, at: int, **change: object) -> Turn:
    """A quantity of none removes it."""
    line = quote.lines[at].but(**change)
    return revised(
        turn,
        quote.but(lines=(*quote.lines[:at], *[line] * bool(line.quantity), *quote.lines[at + 1 :])),
    )
