"""One price: asked for, or typed."""

import re
from decimal import Decimal

from acopla_bot.conversation.events import QuoteAsked, Typed
from acopla_bot.conversation.prices import keeping, own_prices, prices_to_show
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.prices import screens
from acopla_bot.model.prices import Article, Part, Price
from acopla_bot.model.tools import Tool
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.words import article_words, has
from acopla_bot.reading.parse import parse
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import catalogue


def typed(turn: Turn, said: Typed) -> Turn:
    name, is_set, amount = said.text.rpartition("=")
    if is_set:
        return _set(turn, name, amount)
    order = parse(said.text).order
    found, unclear = order.wanted, order.unused or order.not_ours
    asks = has(article_words(parse(said.text).text, "orders"), "quote")
    if asks or any((each.quantity or 1) > 1 for each in found):
        return turn.offer(QuoteAsked(said.text)) or turn
    articles = [each.article for each in found if each.article]
    if not (articles or re.search(r"\d", said.text)) and (
        size := catalogue().size(turn.conversation.size or "")
    ):
        articles = [Article(size, (found[0].part if found else None) or Part.COMPLETE)]
    if not articles or (unclear and turn.read(said.text, None).unknown_model):
        return turn.features.intents[Tool.CARD](turn, said)
    turn = turn.remember(size=articles[-1].size.key)
    return turn.say(
        screens.answer(turn.t, articles[:10], prices_to_show(turn), turn.context.private)
    )


def _set(turn: Turn, name: str, amount: str) -> Turn:
    found = [each.article for each in parse(name).order.wanted if each.article]
    possible = [each for each in amounts(amount.strip()) if each]
    if len(found) != 1 or not possible:
        return turn.say(
            Screen(turn.t("I need one part and an amount above zero, as in: price 9.17B = 45.90"))
        )
    if len(possible) > 1:
        return turn.say(screens.which_amount(turn.t, found[0], possible))
    return _store(turn, found[0], possible[0])


def tapped_price(turn: Turn, written: str, amount: str) -> Turn:
    article, possible = Article.read(written), amounts(amount, ".")
    if not (article and possible and possible[0]):
        raise Refused
    return _store(turn, article, possible[0])


def _store(turn: Turn, article: Article, amount: Decimal) -> Turn:
    if not turn.context.private:
        return turn.say(screens.only_in_private(turn.t))
    current = own_prices(turn)
    old = current.of(article) or Price(amount=amount)
    new = current.with_price(article, old.but(amount=amount, typed_at=turn.context.now))
    return keeping(turn, new).show(screens.answer(turn.t, [article], new, private=True))
