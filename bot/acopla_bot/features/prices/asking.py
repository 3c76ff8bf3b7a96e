"""One price: asked for, or typed."""

from decimal import Decimal

from acopla_bot.conversation.arguments import the_size
from acopla_bot.conversation.articles import articles_meant
from acopla_bot.conversation.focus import NotOurs, WhichSize, ask_which_size, not_found
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices import loading, screens
from acopla_bot.model.prices import Article, Part, Price, PriceList
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen

_MOST = 10  # In one answer.


def typed(turn: Turn, parse: Parse) -> Turn:
    t, order = turn.t, parse.order
    try:
        meant = articles_meant(turn, parse)
    except NotOurs as other:
        return not_found(turn, other.name, Tool.PRICE)
    if order.new_price is not None:
        return _set(turn, [article for article, _ in meant], order.new_price)
    if not meant:
        return ask_which_size(turn, Tool.PRICE, parse)
    turn = turn.preface(mistakes.left_out(t, (*order.not_ours, *order.unused)))
    return _answer(turn, meant[:_MOST])


def tapped(turn: Turn, key: str) -> Turn:
    asked = turn.task(WhichSize)
    parts = [each.part for each in turn.parse(asked.text if asked else "").order.wanted]
    measured = turn.focus.part if key in turn.focus.candidates else None
    part = next(filter(None, (*parts, measured)), Part.COMPLETE)
    return _answer(turn.close(WhichSize), [(Article(the_size(key), part), None)])


def _answer(turn: Turn, wanted: list[tuple[Article, int | None]]) -> Turn:
    articles = [article for article, _ in wanted]
    parts = {each.part for each in articles}
    turn = turn.look_at(
        *(each.size for each in articles),
        part=parts.pop() if len(parts) == 1 else None,
        question=Tool.PRICE,
    )
    return turn.say(screens.answer(turn.t, wanted, turn.prices))


def _set(turn: Turn, articles: list[Article], possible: tuple[Decimal, ...]) -> Turn:
    if len(articles) != 1 or not possible:
        return turn.say(
            Screen(turn.t("I need one part and an amount above zero, as in: price 9.17B = 45.90"))
        )
    if len(possible) > 1:
        return turn.say(screens.which_amount(turn.t, articles[0], list(possible)))
    return _store(turn, articles[0], possible[0])


def tapped_price(turn: Turn, written: str, amount: str) -> Turn:
    article, possible = Article.read(written), amounts(amount, ".")
    if not (article and possible and possible[0]):
        raise Refused
    return _store(turn, article, possible[0])


def _store(turn: Turn, article: Article, amount: Decimal) -> Turn:
    current = turn.prices or PriceList()
    old = current.of(article) or Price(amount=amount)
    new = current.with_price(article, old.but(amount=amount, typed_at=turn.context.now))
    turn = loading.keeping(turn, new).look_at(article.size, part=article.part, question=Tool.PRICE)
    return turn.show(screens.answer(turn.t, [(article, None)], new))
