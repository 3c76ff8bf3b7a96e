"""Changing a quote. An issued one is never changed: an edit starts a new one from it."""

import re
from dataclasses import replace
from decimal import Decimal

from acopla_bot.conversation.prices import own_prices
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.quotes import screens
from acopla_bot.features.quotes.lines import line_of
from acopla_bot.features.quotes.stored import the_quote
from acopla_bot.model.prices import Article
from acopla_bot.model.quote import MOST_LINES, Line, Quote
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.parse import parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.screen import Screen, warning

_LONGEST_TEXT, _LONGEST_PAGE = 80, 3300
Change = tuple[str, str]  # A field's name or a line's place, and what was typed for it.


class _Unclear(Exception):
    def __init__(self, screen: Screen) -> None:
        self.screen = screen


def showing(turn: Turn, quote: Quote) -> Turn:
    if len(quote.lines) > MOST_LINES:
        turn = turn.preface(
            warning(turn.t("A quote takes {n} lines, and I left out the rest.", n=MOST_LINES))
        )
        quote = quote.but(lines=quote.lines[:MOST_LINES])
    return said(turn.remember(quote=quote).awaiting(screens.EDIT), screens.quote(turn.t, quote))


def said(turn: Turn, screen: Screen) -> Turn:
    """A long quote takes several messages, with the buttons on the last."""
    page = ""
    for line in screen.text.split("\n"):
        if len(page) + len(line) > _LONGEST_PAGE:
            turn, page = turn.say(Screen(page)), ""
        page += line + "\n"
    return turn.say(replace(screen, text=page.rstrip()))


def ask(turn: Turn, quote_id: str, field: str) -> Turn:
    quote = the_quote(turn, quote_id)
    if not field:
        return turn.remember(quote=quote).awaiting(screens.EDIT).say(screens.fields(turn.t, quote))
    if field not in screens.questions(turn.t, quote):
        raise Refused
    return (
        turn.remember(quote=quote)
        .awaiting(screens.EDIT, field)
        .say(Screen(screens.questions(turn.t, quote)[field], expects="number"))
    )


def typed(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    if (quote := turn.conversation.quote) is None:
        return None
    changes, rest = changes_in(text)
    if prompt.subject and not (changes and not rest):
        changes = [(prompt.subject, text)]
    elif rest or not changes:
        return None
    return applying(turn, quote, changes)


def tapped_amount(turn: Turn, quote_id: str, field: str, amount: str) -> Turn:
    quote = the_quote(turn, quote_id)
    if field not in screens.questions(turn.t, quote):
        raise Refused
    return applying(turn, quote, [(field, f"R$ {amount}")])


def in_view(turn: Turn, prompt: Prompt) -> list[Screen]:
    quote = turn.conversation.quote
    return [screens.quote(turn.t, quote)] if quote and not prompt.subject else []


def wanted(text: str) -> tuple[list[tuple[Article, int | None]], list[str]]:
    order = parse(text).order
    found = [(each.article, each.quantity) for each in order.wanted if each.article]
    return found, [*order.not_ours, *order.unused]


def changes_in(text: str) -> tuple[list[Change], str]:
    """'desconto 10%, frete 50', and the rest of the text."""
    changes: list[Change] = []
    rest = []
    for stretch in filter(None, map(str.strip, re.split(r"[;\n]|,(?!\d)", text))):
        if terms := parse(stretch).order.terms:
            changes += [(each.name, each.text) for each in terms]
        else:
            rest.append(stretch)
    return changes, "; ".join(rest)


def applying(turn: Turn, quote: Quote, changes: list[Change]) -> Turn:
    """As many as are clear. The first that is not gets its question."""
    quote = quote.but(id=turn.fresh_id, at=turn.context.now, number=None)
    for n, (field, text) in enumerate(changes):
        try:
            quote = _changed(turn, quote, field, " ".join(text.split()))
        except _Unclear as unclear:
            later = mistakes.left_out(turn.t, [each for _, each in changes[n + 1 :]])
            return (
                showing(turn.preface(later), quote)
                .awaiting(screens.EDIT, field)
                .say(unclear.screen)
            )
    return showing(turn, quote)


def _changed(turn: Turn, quote: Quote, field: str, text: str) -> Quote:
    if field == "discount":
        percent = [each for each in amounts(text.removesuffix("%").strip()) if each <= 100]
        if len(percent) != 1 or "$" in text or "rea" in text:
            raise _again(turn, quote, field)
        return quote.but(discount=percent[0])
    if field == "freight":
        return quote.but(freight=_amount(turn, quote, field, text))
    if field == screens.ADD:
        return quote.but(lines=(*quote.lines, *_added(turn, quote, text)))
    if field.isdigit():
        return _with_a_line_changed(turn, quote, int(field), text)
    return quote.but(**{field: None if text == "-" else _short(turn, text) or None})


def _added(turn: Turn, quote: Quote, text: str) -> list[Line]:
    title, is_free, amount = text.rpartition("=")
    if is_free and title.strip() and len(possible := amounts(amount.strip())) == 1:
        return [Line(title=_short(turn, title.strip()), unit_price=possible[0])]
    found, unclear = wanted(text)
    if unclear or not found:
        raise _again(turn, quote, screens.ADD)
    return [line_of(turn.t, *each).priced(own_prices(turn)) for each in found]


def _with_a_line_changed(turn: Turn, quote: Quote, at: int, text: str) -> Quote:
    line = quote.lines[at]
    if re.fullmatch("[0-9]{1,5}", text):
        changed = [line.but(quantity=int(text))] if int(text) else []
    else:
        changed = [line.but(unit_price=_amount(turn, quote, str(at), text) or None)]
    return quote.but(lines=(*quote.lines[:at], *changed, *quote.lines[at + 1 :]))


def _amount(turn: Turn, quote: Quote, field: str, text: str) -> Decimal:
    possible = amounts(text)
    if len(possible) > 1:
        raise _Unclear(screens.which_amount(turn.t, quote, field, possible))
    if not possible:
        raise _again(turn, quote, field)
    return possible[0]


def _short(turn: Turn, text: str) -> str:
    if len(text) > _LONGEST_TEXT:
        raise _Unclear(Screen(warning(mistakes.too_long(turn.t, _LONGEST_TEXT)), expects="text"))
    return text


def _again(turn: Turn, quote: Quote, field: str) -> _Unclear:
    return _Unclear(Screen(warning(screens.questions(turn.t, quote)[field]), expects="number"))
