"""An order as it is typed: '4 elementos GR 82 e 2 MX50 completos, frete 50'.

The terms and any price are taken out first. The rest is cut into clauses of one article each.
Every figure ends in a field of the order, is set aside as a date or a reference, or is in `unused`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from acopla_bot.model.prices import Part
from acopla_bot.reading.articles.clauses import ARTICLE, NEW_LINE, Words, clauses
from acopla_bot.reading.articles.money import amount_at
from acopla_bot.reading.articles.order_lines import Assumed, Lines, Wanted
from acopla_bot.reading.articles.terms import NAMES, Term, terms_in, typed_as
from acopla_bot.reading.articles.words import article_words, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import catalogue

__all__ = ["Order", "Term", "Wanted", "read_order"]

_GOODS = tags("other_thing loose_part code_label")
_BARE = ARTICLE | tags(
    "num link filler of for the of_the and with without break mark question pieces each times set"
    " build maker describing size_label entry code_label how_much thanks asking addressed of_each"
)
_ENDS_A_NAME = ARTICLE | NEW_LINE | {*NAMES} | tags("figure colon comma dash other_thing with")


@dataclass(frozen=True)
class Order:
    asked: tuple[Wanted, ...] = ()  # Ours or not, in the order of the text.
    terms: tuple[Term, ...] = ()
    sets_a_value: bool = (
        False  # A price, a stock or a cost, which reading/articles/upkeep.py reads.
    )
    free_line: tuple[str, tuple[Decimal, ...]] | None = None
    adds: bool = False
    points: bool = False  # It takes what is in focus: "2 desse", "vou levar 4".
    names_goods: bool = False  # Such as bearings, or a code of the shop's.
    unused: tuple[str, ...] = ()
    strangers: int = 0  # Words that are neither known to an order nor filler.
    asks: frozenset[str] = frozenset()  # Keys of [questions] in articles.toml.
    other_words: int = 0  # Those that are no article, no figure and no small word.

    @property
    def wanted(self) -> tuple[Wanted, ...]:
        """What is asked for from the catalogues."""
        return tuple(each for each in self.asked if not each.item)

    @property
    def not_ours(self) -> tuple[str, ...]:
        return tuple(each.typed for each in self.asked if each.item)


def read_order(text: Text, kinds: Mapping[int, str] | None = None) -> Order:
    """`kinds` has the family that a word for a kind names, by where that word starts."""
    words = [_with_its_family(each, kinds or {}) for each in article_words(text, "orders")]
    found = list(vocabulary("articles").scan(text.words, "questions"))
    keys = {word.start: each.key for each in found for word in text.words[each.start : each.end]}
    for at, word in enumerate(words):
        if key := keys.get(word.start):
            amount = amount_at(words, at + 1) if key == "less" else None
            is_a_discount = amount and amount.unit == "percent" and not has(words, "discount off")
            word.tags = tags("discount") if is_a_discount else word.tags | {"asking", f":{key}"}
    other_words = sum(each.kind == "word" and not each.tags & _BARE for each in words)
    lead = words[: first(words, ARTICLE)]
    adds = has(words, "adds") or has(lead, "plus")
    terms = list(terms_in(text.typed, words))
    if not any(term.name == "customer" for term, _, _ in terms):
        terms = sorted([*terms, *_addressee(text.typed, words, terms)], key=lambda each: each[1])
    for _, start, end in reversed(terms):
        words[start:end] = [_taken(words[start])]
    order, words = _with_what_is_set(text.typed, words)
    lines = Lines(text)
    for cut, clause in clauses(words):
        lines.read(cut, clause)
    return replace(
        order,
        asked=tuple(_told_of_pairs(each, words) for each in lines.asked()),
        terms=tuple(term for term, _, _ in terms),
        adds=adds,
        points=has(words, "in_focus just_named takes")
        and not any(each.is_named for each in lines.found),
        names_goods=any(each.item for each in lines.found)
        and any(each.tags & _GOODS and not each.tags & {"motor", "gearbox"} for each in words),
        unused=tuple(lines.unused),
        strangers=lines.strangers,
        asks=frozenset(keys.values()),
        other_words=other_words,
    )


def _addressee(
    text: str, words: Words, terms: list[tuple[Term, int, int]]
) -> Iterator[tuple[Term, int, int]]:
    """The customer of 'quote for Acme Ltd: 2 GR 82', but not the machine of 'for pump 3'."""
    taken = {at for _, start, end in terms for at in range(start, end)}
    quote = first(words, tags("quote"))
    for at in () if quote is None else range(quote, len(words)):
        start = at + 1
        while start < len(words) and _is_small(words[start]):
            start += 1
        name = words[start:][: first(words[start:], _ENDS_A_NAME)]
        while name and _is_small(name[-1]):
            name.pop()
        is_headed = "colon" in tags_at(words, start + len(name))
        is_led = "for" in words[at].tags or (at == quote == start - 1 and is_headed)
        if not (is_led and name) or taken & {*range(at, start + len(name))}:
            continue
        unknown = sum("unknown" in each.tags for each in name)
        capitals = 0 if text.isupper() else sum(each.capital for each in name)
        is_a_heading = at - 1 == quote and (unknown > 1 or is_headed)
        is_a_machine = name[0].tags & {"machine", "equipment", "motor", "gearbox"}
        if (
            unknown and (is_a_heading or (capitals and name[0].capital)) and not is_a_machine
        ) or capitals > 1 + bool(is_a_machine):
            yield Term("customer", typed_as(text, name)), at + (at == quote), start + len(name)
            return


def _is_small(word: Token) -> bool:
    return word.kind == "mark" or bool(word.tags & {"the", "link"} and not word.capital)


def _told_of_pairs(wanted: Wanted, words: Words) -> Wanted:
    """However hubs came by their quantity, the reply says that it is of pairs, unless the text did."""
    hubs = (at for at, each in enumerate(words) if each.tags & {"hub", "hubs"})
    is_loose = any(not has(words[max(at - 3, 0) : at + 2], "pair set") for at in hubs)
    is_open = is_loose and wanted.part is Part.HUBS and wanted.quantity and not wanted.assumed
    return wanted._replace(assumed=Assumed.PAIRS) if is_open else wanted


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
        is_a_price = any(readings) and not has(left, "not_a_price")
        rest = [_taken(words[sign]), *([] if is_a_price else right)]
        return Order(sets_a_value=True), words[:sign] + rest + words[end:]
    while left and left[0].tags & {"adds", "plus", "link"} and "figure" not in left[0].tags:
        left = left[1:]
    if not (left and readings):
        return Order(), words
    line = typed_as(text, left), readings
    return Order(free_line=line), [*words[:start], _taken(words[sign]), *words[end:]]
