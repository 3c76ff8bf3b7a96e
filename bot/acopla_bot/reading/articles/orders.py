"""An order as it is typed: '4 elementos GR 82 e 2 MX50 completos, frete 50'.

The terms and any price are taken out first. The rest is cut into clauses of one article each.
Every figure ends in a field of the order, in `not_ours` or in `unused`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.descriptions import (
    OTHER_THINGS,
    PART_OF_A_CODE,
    is_one_hub,
    of_the_build,
    part_named,
)
from acopla_bot.reading.articles.money import amount_at
from acopla_bot.reading.articles.terms import Term, terms_in, typed_as
from acopla_bot.reading.articles.words import PARTS, article_words, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_core.catalogue import Size, catalogue

__all__ = ["Order", "Term", "Wanted", "read_order"]

_MOST = 100_000
_ARTICLE = PARTS | tags("name family coupling complete pair in_focus just_named")
_NEW_LINE = tags("newline item semicolon")
_CUTS = _NEW_LINE | tags("comma question and plus corrector taken")
_SMALL_WORDS = tags("link filler of for the with and plus to break colon dash open close mark")
_KNOWN = (
    _ARTICLE
    | _SMALL_WORDS
    | _CUTS
    | tags(
        "num set build maker describing size_label without pieces quantity times each of_each entry quote",
        "price not_a_price adds money percent greeting thanks signature all of_the part select",
    )
)

Words = list[Token]


class Wanted(NamedTuple):
    sizes: tuple[Size, ...] = ()  # Empty when the text only points at what is in focus.
    family: str = ""  # When only a family is named.
    number: str = ""  # When only a size's number is given.
    part: Part | None = None
    quantity: int | None = None

    @property
    def article(self) -> Article | None:
        """If it is plainly one. It is the complete coupling unless a part is said."""
        return Article(self.sizes[0], self.part or Part.COMPLETE) if len(self.sizes) == 1 else None


@dataclass(frozen=True)
class Order:
    wanted: tuple[Wanted, ...] = ()
    terms: tuple[Term, ...] = ()
    # Empty if the amount cannot be read, or if what is set is a stock or a cost.
    new_price: tuple[Decimal, ...] | None = None
    free_line: tuple[str, tuple[Decimal, ...]] | None = None
    adds: bool = False
    not_ours: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()
    strangers: int = 0  # Words that are neither known to an order nor filler.


def read_order(text: Text, kinds: Mapping[int, str] | None = None) -> Order:
    """`kinds` has the family that a word for a kind names, by where that word starts."""
    words = [_with_its_family(each, kinds or {}) for each in article_words(text, "orders")]
    lead = words[: first(words, _ARTICLE)]
    adds = has(words, "adds") or has(lead, "plus")
    terms = list(terms_in(text.typed, words))
    for _, start, end in reversed(terms):
        words[start:end] = [_taken(words[start])]
    order, words = _with_what_is_set(text.typed, words)
    lines = _Lines(text)
    for cut, clause in _clauses(words):
        lines.read(cut, clause)
    return replace(
        order,
        wanted=lines.wanted(),
        terms=tuple(term for term, _, _ in terms),
        adds=adds,
        not_ours=tuple(lines.not_ours),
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
    sign, edges = signs[0], _NEW_LINE | {"comma", "taken"}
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
    article = first(left, _ARTICLE)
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


def _clauses(words: Words) -> Iterator[tuple[frozenset[str], Words]]:
    """Each with the tags of the marks and words that part it from the one before."""
    cut, clause = _NEW_LINE, list[Token]()
    for at, word in enumerate(words):
        # A full stop parts sentences, but "10. GR 82" and "ref. 9.17B" have none.
        stops = (
            "stop" in word.tags
            and has(clause, "name")
            and not tags_at(words, at - 1) & {"quantity", "size_label"}
        )
        if word.tags & _CUTS or stops:
            if clause:
                yield cut, clause
                cut, clause = tags(), []
            cut |= word.tags
            continue
        named = first(clause, tags("name")) if "name" in word.tags else None
        if named is not None and not _is_the_same(clause[named], word):
            lead = first(clause[named + 1 :], PARTS | tags("num coupling pair not removes"))
            split = len(clause) if lead is None else named + 1 + lead
            if "pieces" in tags_at(clause, split + 1) and not has(clause[:named], "num"):
                split += 2  # "GR 82 4 pçs GR 97 2 pçs"
            yield cut, clause[:split]
            cut, clause = tags("and"), clause[split:]
        clause.append(word)
    if clause:
        yield cut, clause


def _is_the_same(name: Token, other: Token) -> bool:
    """A name with its code: 'elemento GR 82 9.17B'."""
    coded = [each.meaning[0].by in PART_OF_A_CODE for each in (name, other)]
    sizes = [{match.size.key for match in each.meaning} for each in (name, other)]
    return coded[0] != coded[1] and bool(sizes[0] & sizes[1])


@dataclass
class _Lines:
    """The articles read so far, and what one clause hands on to the next."""

    text: Text
    found: list[Wanted] = field(default_factory=list)
    not_ours: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    strangers: int = 0
    of_each: int | None = None  # "5 de cada", before a list.
    heading: Part | None = None  # "Elementos:", above a list.
    follows: bool = False  # The clause before this one gave an article, on the same line.
    waiting: list[int] = field(default_factory=list)  # "2 acoplamentos e 4 borrachas do GR 82"

    def wanted(self) -> tuple[Wanted, ...]:
        """'5 de cada' alone counts what is in focus."""
        return tuple(self.found or ([Wanted(quantity=self.of_each)] if self.of_each else []))

    def read(self, cut: frozenset[str], words: Words) -> None:
        follows, self.follows = self.follows and not cut & _NEW_LINE, False
        words = _without_its_entry_number(words, cut)
        if (foreign := _foreign(words)) is not None:
            self.not_ours.append(self._typed(words[foreign:]))
            words = words[:foreign]
        self.strangers += sum(each.kind == "word" and not each.tags & _KNOWN for each in words)
        article = first(words, _ARTICLE)
        if has(words[:article], "removes not without") or is_one_hub(words):
            if has(words, "figure name") or article is not None:
                self.unused.append(self._typed(words))
            return
        number = _size_number(words, self.found[-1] if follows else None, cut)
        expected = "plus" in cut or ("corrector" in cut and bool(self.found))
        count = _count(words, number, self.text.language, expected)
        left = [
            at
            for at, each in enumerate(words)
            if "figure" in each.tags and at not in (number, count)
        ]
        if left:
            named = first(words, tags("name"))
            self.unused.append(
                self._typed(words[named + 1 :] if named is not None and named < left[0] else words)
            )
        quantity = None if count is None else int(words[count].meaning.value)
        shared = quantity if has(words, "of_each") else None
        opens_a_list = not self._uncounted() if article is None else article > (count or 0)
        if shared and opens_a_list:
            self.of_each, shared = shared, None
        said = _named(words, number)._replace(quantity=None if has(words, "of_each") else quantity)
        if (said != Wanted() or has(words, "in_focus")) and (said.sizes or not left):
            self._add(said, cut, words, follows)
        elif said.quantity:  # It counts nothing that was understood.
            self.unused[-1] = self._typed(words)
        for at in self._uncounted() if shared or self.of_each else ():
            self.found[at] = self.found[at]._replace(quantity=shared or self.of_each)

    def _uncounted(self) -> list[int]:
        return [at for at, each in enumerate(self.found) if each.quantity is None]

    def _add(self, said: Wanted, cut: frozenset[str], words: Words, follows: bool) -> None:
        last = self.found[-1] if self.found else None
        nameless = not (said.sizes or said.family or said.number or has(words, "in_focus"))
        self.follows = True
        if last and said.number and (sizes := _numbered(said.number, last)):
            said = said._replace(sizes=sizes, number="")
        if nameless and not said.quantity and "colon" in words[-1].tags:
            self.heading, self.follows = said.part, False
        elif last and "corrector" in cut and not cut & {"and", "plus"}:
            named = last if nameless else said
            self.found[-1] = named._replace(
                part=said.part or last.part, quantity=said.quantity or last.quantity
            )
        elif last and nameless and _completes(said, last, cut, follows):
            self.found[-1] = last._replace(
                part=said.part or last.part, quantity=said.quantity or last.quantity
            )
        elif last and nameless and said.part:
            self.found.append(last._replace(part=said.part, quantity=said.quantity))
        elif last and nameless:
            self.unused.append(self._typed(words))
        else:
            # "Elementos GR 82 e GR 97", and "4 elementos do GR 82 e 2 do GR 97".
            shares = last and follows and (not said.quantity or has(words, "of"))
            said = said._replace(part=said.part or (last.part if last and shares else self.heading))
            if nameless:
                self.waiting.append(len(self.found))
            elif said.sizes and self.waiting:
                at = self.waiting.pop()
                if follows and self.found[at].quantity:
                    self.found[at] = self.found[at]._replace(sizes=said.sizes)
                elif not self.found[at].quantity:  # "Preciso de borrachas, 4 GR 82"
                    part = self.found.pop(at).part
                    said = said._replace(part=said.part or part)
            self.found.append(said)

    def _typed(self, words: Words) -> str:
        """Without the small words at either end."""
        small = _SMALL_WORDS | {"quote"}
        kept = [
            at for at, each in enumerate(words) if each.tags & OTHER_THINGS or not each.tags & small
        ]
        return typed_as(self.text.typed, words[kept[0] : kept[-1] + 1] if kept else words)


def _completes(said: Wanted, last: Wanted, cut: frozenset[str], follows: bool) -> bool:
    """'GR 82, completo - 3 pçs' is one article, and so is 'GR 82' above 'qtde: 3'."""
    if cut & {"and", "plus"} or (said.quantity and last.quantity):
        return False
    return not said.part or (follows and last.part in (None, said.part))


def _without_its_entry_number(words: Words, cut: frozenset[str]) -> Words:
    """'ITEM 01 GRADE 60 TM', and the 10 of '10 - ELEMENTO GR 128 - 04 PÇS'."""
    if "entry" in words[0].tags and "num" in tags_at(words, 1) and has(words, "name"):
        return words[2:]
    if not (cut & _NEW_LINE and "figure" in words[0].tags):
        return words
    marked = tags_at(words, 1) & {"dash", "dot", "close"}
    counted = any(_is_marked(words, at) for at in range(1, len(words)))
    return words[2:] if marked and (counted or "close" in marked) and len(words) > 2 else words


def _foreign(words: Words) -> int | None:
    """Where something that is not ours begins, with its quantity."""
    named = first(words, tags("name"))
    for at, word in enumerate(words):
        unlisted = "family" in word.tags and _has_a_number(words, at)
        thing = word.tags & OTHER_THINGS and not word.tags & {"motor", "gearbox"}
        if thing and named is not None and named < at and has(words[named:at], "with without for"):
            return at  # "GR 82 com graxa"
        if "altered" in word.tags and "link" not in word.tags and named is not None:
            return at if named < at else 0  # "GR 82 usado", and "similar ao GR 82"
        if unlisted or thing or "other_make" in word.tags:
            start = first(words[:at], _ARTICLE | {"figure"})
            return at if start is None else start
    return None


def _has_a_number(words: Words, at: int) -> bool:
    after = at + 1 + ("dash" in tags_at(words, at + 1))
    leads = catalogue().families[words[at].text.upper()].sizes[0].name[0].isdigit()
    return ("figure" in tags_at(words, after) and not _is_marked(words, after)) or (
        leads and "figure" in tags_at(words, at - 1)
    )


def _size_number(words: Words, last: Wanted | None, cut: frozenset[str]) -> int | None:
    """The place of the figure in 'e o 112?', 'a borracha do 97' and 'GR 82 e 97'."""
    if has(words, "name"):
        return None
    for at, word in enumerate(words):
        if "figure" not in word.tags or tags_at(words, at + 1) & tags(
            "pieces money percent unknown"
        ):
            continue
        number = f"{word.meaning.value:g}"
        listed = len(words) == 1 and last and "corrector" not in cut and _numbered(number, last)
        led = tags_at(words, at - 1) & {"the", "size_label", "of_the"}
        counts = tags_at(words, at + 1) & (PARTS | {"coupling"})
        if (listed or (led and not counts)) and any(
            each.number == number for each in catalogue().sizes()
        ):
            return at
    return None


def _numbered(number: str, like: Wanted) -> tuple[Size, ...]:
    families = {each.family for each in like.sizes}
    return tuple(
        each for each in catalogue().sizes() if each.family in families and each.number == number
    )


def _is_marked(words: Words, at: int) -> bool:
    """'4 pçs', '4x', 'x4', 'qtde: 4' and '4 de cada'."""
    before = at - 1 - bool(tags_at(words, at - 1) & {"colon", "dot"})
    return "num" in words[at].tags and bool(
        tags_at(words, at + 1) & {"pieces", "times", "of_each"}
        or tags_at(words, before) & {"quantity", "times"}
    )


def _count(words: Words, number: int | None, language: str, expected: bool) -> int | None:
    """The place of the quantity, if just one figure can be it."""
    figures = [at for at, each in enumerate(words) if "num" in each.tags and at != number]
    named = first(words, tags("name"))

    def leads(at: int) -> bool:
        over = tags("of the describing maker set" if "figure" in words[at].tags else "")
        after = at + 1
        while tags_at(words, after) & over and not words[after].tags & _ARTICLE:
            after += 1
        return (named is None or at < named) and (
            after == number or bool(tags_at(words, after) & _ARTICLE)
        )

    def ends(at: int) -> bool:
        before = tags_at(words, at - 1)
        trails = (
            named is not None and before & (_ARTICLE | {"dash", "colon"}) and "equals" not in before
        )
        alone = expected or before & {"quote", "adds"}
        return at == len(words) - 1 and "figure" in words[at].tags and bool(trails or alone)

    for rule in (partial(_is_marked, words), leads, ends):
        if found := [at for at in figures if rule(at)]:
            word = words[found[0]]
            # "1.000" is a thousand, but a Brazilian's "1,000" may be one.
            unclear = len(word.meaning.readings) > 1 and ("," in word.text) != (language == "en")
            whole = word.meaning.value % 1 == 0 and 0 < word.meaning.value <= _MOST
            return found[0] if len(found) == 1 and whole and not unclear else None
    return None


def _named(words: Words, number: int | None) -> Wanted:
    part = part_named(words)
    matches = [match for each in words if "name" in each.tags for match in each.meaning]
    if coded := [each for each in matches if each.by in PART_OF_A_CODE]:
        named = {each.size.key for each in matches if each.by not in PART_OF_A_CODE}
        matches = [each for each in coded if each.size.key in named] or coded
        part = part if part in (Part.ELEMENT, Part.HUBS) else PART_OF_A_CODE[coded[0].by]
    sizes = of_the_build(words, [each.size for each in matches])
    # Sizes that share an element are one article.
    alike = {Article(each, part or Part.COMPLETE).key: each for each in sizes}
    family = next((each.text.upper() for each in words if "family" in each.tags and not sizes), "")
    if family:
        name = catalogue().families[family].sizes[0].name
        twins = [each for each in catalogue().sizes() if each.name == name]
        family = of_the_build(words, twins)[0].family if has(words, "build") else family
    written = "" if number is None else f"{words[number].meaning.value:g}"
    return Wanted(tuple(alike.values()), family, written, part)
