"""Articles with their quantities, as typed: '4 elementos GR 82 e 2 MX50 completos'."""

import re
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.model.topics import Topic
from acopla_bot.reading.articles.descriptions import PART_OF_A_CODE, of_the_build, part_named
from acopla_bot.reading.articles.words import patterns
from acopla_bot.reading.parse import read
from acopla_bot.reading.text import Text
from acopla_core.lookup import By
from acopla_core.words import fold

_BETWEEN = re.compile(r"[;+\n]|,(?!\d)|(?<!\d),| (?:e|and|mais|plus) (?=\S)", re.IGNORECASE)
_MOST = 100_000


class Wanted(NamedTuple):
    article: Article
    quantity: int | None


def wanted(text: str) -> tuple[list[Wanted], list[str]]:
    """And each stretch that has a figure but is not plainly one article."""
    found: list[Wanted] = []
    unclear: list[str] = []
    for stretch in filter(None, map(str.strip, _BETWEEN.split(text)[:200])):
        if each := _one(stretch):
            found.append(each)
        elif re.search(r"\d", stretch):
            unclear.append(stretch)
    return found, unclear


def _one(text: str) -> Wanted | None:
    quantity, rest = _counted(text)
    reading = read(rest, Topic.SIZE)
    matches = [each for each in reading.matches if each.by is not By.INFERRED and not each.model]
    sizes = of_the_build(fold(text), [each.size for each in matches])
    said = part_named(fold(rest))
    if not sizes or said is None or reading.stray_figure:
        return None
    coded = PART_OF_A_CODE.get(matches[0].by)
    part = coded if coded and said is Part.COMPLETE else said
    articles = {Article(each, part).key: Article(each, part) for each in sizes}
    count = quantity if quantity is not None else reading.request.quantity
    if len(articles) != 1 or not 0 < (1 if count is None else count) <= _MOST:
        return None
    return Wanted(articles.popitem()[1], count)


def _counted(text: str) -> tuple[int | None, str]:
    """The first number is the quantity, if a size is still named without it."""
    tokens = Text(text).tokens
    for token in (each for each in tokens if "num" in each.tags):
        rest = text[: token.start] + re.sub(
            r"^ ?x(?![a-z])", " ", text[token.end :], flags=re.IGNORECASE
        )
        named = [each.size for each in read(text, Topic.SIZE).matches]
        left = [each.size for each in read(rest, Topic.SIZE).matches]
        if (
            token.meaning.value % 1 == 0
            and left
            and (left == named or not named or len(named) > len(left) or token is tokens[0])
        ):
            return int(token.meaning.value), rest
    return None, text


def asks_for_a_quote(text: str) -> bool:
    return bool(patterns("changes")["quote"].search(fold(text)))
