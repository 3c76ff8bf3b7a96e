"""An order as it is typed: '4 elementos GR 82 e 2 MX50 completos, frete 50'.

The terms and any price are taken out first. The rest is cut into clauses of one article each.
Every figure ends in a field of the order, is set aside as a date or a reference, or is in `unused`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from acopla_bot.reading.articles.clauses import ARTICLE, NEW_LINE, Words, clauses
from acopla_bot.reading.articles.money import amount_at
from acopla_bot.reading.articles.order_lines import Lines, Wanted
from acopla_bot.reading.articles.terms import Term, terms_in, typed_as
from acopla_bot.reading.articles.words import article_words, first, has
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_core.catalogue import catalogue

__all__ = ["Order", "Term", "Wanted", "read_order"]

_GOODS = tags("other_thing loose_part code_label")


@dataclass(frozen=True)
class Order:
    asked: tuple[Wanted, ...] = ()  # Ours or not, in the order of the text.
    terms: tuple[Term, ...] = ()
    # Empty if the amount cannot be read, or if what is set is a stock or a cost.
    new_price: tuple[Decimal, ...] | None = None
    free_line: tuple[str, tuple[Decimal, ...]] | None = None
    adds: bool = False
    points: bool = False  # It takes what is in focus: "2 desse", "vou levar 4".
    names_goods: bool = False  # Such as bearings, or a code of the shop's.
    unused: tuple[str, ...] = ()
    strangers: int = 0  # Words that are neither known to an order nor filler.

    @property
    def wanted(self) -> tuple[Wanted, ...]:
        """What is asked for from the catalogues."""
        return tuple(each for each in self.asked if not each.item)

    @property
    def only_counts(self) -> bool:
        """It gives a quantity of what is in focus, and nothing else."""
        counts = [bool(each.quantity and not each.is_named) for each in self.asked]
        return counts == [True] and not (self.unused or self.terms)

    @property
    def not_ours(self) -> tuple[str, ...]:
        return tuple(each.typed for each in self.asked if each.item)


def read_order(text: Text, kinds: Mapping[int, str] | None = None) -> Order:
    """`kinds` has the family that a word for a kind names, by where that word starts."""
    words = [_with_its_family(each, kinds or {}) for each in article_words(text, "orders")]
    lead = words[: first(words, ARTICLE)]
    adds = has(words, "adds") or has(lead, "plus")
    terms = list(terms_in(text.typed, words))
    for _, start, end in reversed(terms):
        words[start:end] = [_taken(words[start])]
    order, words = _with_what_is_set(text.typed, words)
    lines = Lines(text)
    for cut, clause in clauses(words):
        lines.read(cut, clause)
    return replace(
        order,
        asked=lines.asked(),
        terms=tuple(term for term, _, _ in terms),
        adds=adds,
        points=has(words, "in_focus just_named takes")
        and not any(each.is_named for each in lines.found),
        names_goods=any(each.item for each in lines.found)
        and any(each.tags & _GOODS and not each.tags & {"motor", "gearbox"} for each in words),
        unused=tuple(lines.unused),
        strangers=lines.strangers,
    )


def _taken(word: Token) -> Token:
    return replace(word, kind="mark", tags=tags("taken"))


def _with_its_family(word: Token, kinds: Mapping[int, str]) -> Token:
    if family := kinds.get(word.start):
        return replace(word, text=family.lower(), tags=tags("family"))
    named = word.text.upper() in catalogue().families and "name" not in word.tags
    plain = len(word.text) > 1 or word.capital
    return replace(word, tags=tags("family")) if named and plain else word


def _with_what_is_set(text: str, words: Words) -> tuple[Order, Words]:
    """'preço 9.17B = 45,90' and 'usinagem = 80,00', and the words that are left."""
    signs = [at for at, each in enumerate(words) if "equals" in each.tags]
    if len(signs) != 1:
        return Order(), words
    sign, edges = signs[0], NEW_LINE | {"comma", "taken"}
    start = max((at + 1 for at in range(sign) if words[at].tags & edges), default=0)
    end = next((at for at in range(sign, len(words)) if words[at].tags & edges), len(words))
    left, right = words[start:sign], words[sign + 1 : end]
    if (
        not left
        or has(left, "quantity entry")
        or (has(right, "pieces") and not has(left, "not_a_price"))
    ):
        return Order(), words
    amount = amount_at(right, 0)
    whole = amount and all(each.tags & {"break", "each", "filler"} for each in right[amount.end :])
    readings = amount.readings if amount and whole and amount.unit != "percent" else ()
    article = first(left, ARTICLE)
    if has(left, "price not_a_price") or (
        article is not None and not has(left[:article], "other_thing loose_part")
    ):
        price = () if has(left, "not_a_price") else tuple(filter(None, readings))
        rest = [_taken(words[sign]), *([] if price else right)]
        return Order(new_price=price), words[:sign] + rest + words[end:]
    while left and left[0].tags & {"adds", "plus", "link"} and "figure" not in left[0].tags:
        left = left[1:]
    if not (left and readings):
        return Order(), words
    line = typed_as(text, left), readings
    return Order(free_line=line), [*words[:start], _taken(words[sign]), *words[end:]]
