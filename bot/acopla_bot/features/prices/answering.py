"""The answer to a price question, and what its buttons do: a quote, or a text for the customer."""

from acopla_bot.conversation.articles import looking_at
from acopla_bot.conversation.events import QuoteAsked
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.prices import Article, PriceList
from acopla_bot.model.quote import Line
from acopla_bot.model.tools import Tool
from acopla_bot.model.value import Remembered
from acopla_bot.ui import prices as words
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.order_lines import line_name
from acopla_bot.ui.screen import (
    Screen,
    bold,
    button,
    code,
    dotted,
    lines,
    paragraphs,
    rows,
    warning,
)

QUOTE, TEXT = "price_quote", "price_text"


class Answered(Remembered):
    """The last price answer, for its buttons."""

    kind = "price_answer"
    id: str = ""
    lines: tuple[Line, ...] = ()


def answer(turn: Turn, asked: list[Line], prices: PriceList | None) -> Turn:
    t, key, last = turn.t, turn.fresh_id, asked[-1]
    article = Article.read(last.article or "")
    absent = (
        t("To see prices here, send me your list: /prices.")
        if turn.context.private
        else t("I show prices only in a private chat.")
    )
    priced = [each.total for each in asked if each.total is not None]
    is_an_order = len(priced) > 1 and any(each.quantity > 1 for each in asked)
    is_plain = article and len(asked) == last.quantity == 1 and not last.notes
    screen = Screen(
        paragraphs(
            *(_for_the_seller(t, each, prices) for each in asked),
            bold(f"{t('Total')}: {t.money(sum(priced[1:], priced[0]))}") if is_an_order else None,
            words.heading(t, prices) if prices else absent,
        ),
        rows(
            [
                button(
                    t("Quote"),
                    *((Action.QUOTE, str(last.article), "") if is_plain else (QUOTE, key)),
                ),
                button(t("Text for the customer"), TEXT, key) if priced else None,
                button(t("This size's card"), Tool.CARD, article.size.key) if article else None,
            ]
        ),
    )
    return (
        looking_at(turn, asked, Tool.PRICE).noting(Answered(id=key, lines=tuple(asked))).say(screen)
    )


def quote(turn: Turn, key: str) -> Turn:
    return turn.offer(QuoteAsked(_answered(turn, key))) or turn


def text(turn: Turn, key: str) -> Turn:
    entries = (_for_the_customer(turn.t, each) for each in _answered(turn, key))
    return turn.say(Screen(paragraphs(*entries)))


def _answered(turn: Turn, key: str) -> tuple[Line, ...]:
    answered = turn.note(Answered)
    if not key or answered.id != key:
        raise Refused
    return answered.lines


def _for_the_seller(t: Localizer, line: Line, prices: PriceList | None) -> str:
    part = words.part_name(t, line.part) if line.part else None
    name = dotted(bold(line.title), part, code(line.code) if line.code else None)
    if not prices:
        return name
    article = Article.read(line.article or "")
    if article and not line.price_is_typed:
        price = words.price_and_stock(t, prices.of(article))
    else:
        price = dotted(
            t.money(line.unit_price) if line.unit_price else t("no price"),
            words.stock(t, line.stock),
        )
    is_short = line.quantity > 1 and line.stock is not None and line.quantity > line.stock
    return lines(
        name,
        price,
        _times(t, line),
        warning(t("That is more than the stock.")) if is_short else None,
    )


def _for_the_customer(t: Localizer, line: Line) -> str:
    price = (
        t("{price} each", price=t.money(line.unit_price))
        if line.unit_price
        else t("Price on request")
    )
    is_there = line.stock is not None and line.stock >= line.quantity
    availability = t("Available now") if is_there else t("Delivery time to be confirmed")
    return lines(bold(line_name(t, line)), _times(t, line) or price, availability, *line.notes)


def _times(t: Localizer, line: Line) -> str | None:
    if line.unit_price is None or line.total is None or line.quantity == 1:
        return None
    return f"{t.number(line.quantity)} × {t.money(line.unit_price)} = {t.money(line.total)}"
