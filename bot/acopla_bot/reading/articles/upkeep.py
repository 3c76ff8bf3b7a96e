"""Typed changes to a shop's own list: 'estoque GR 82 = 7', 'GR 97 = 250', 'aumenta tudo 8%'.

A clause has one figure that is the new value, words of upkeep.toml that say what it is, and a
subject. Whatever else it holds is `unused`, and the change then waits for a yes.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto

from acopla_bot.model.prices import Part
from acopla_bot.reading.articles.descriptions import PART_OF_A_CODE, of_the_build, part_named
from acopla_bot.reading.articles.money import Amount, amount_at
from acopla_bot.reading.articles.words import PARTS, article_words, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import Size, catalogue

_OURS = PARTS | tags("name family coupling complete pair build maker describing size_label set")
_SMALL = tags(
    "link filler break colon dash open close mark greeting thanks pieces each in_focus just_named"
)
_CUTS = tags("newline item semicolon comma and")
_OTHER_THINGS = "other_thing loose_part altered other_make"
_MOST_CLAUSES = 20

Words = list[Token]


class Field(Enum):
    PRICE = auto()
    STOCK = auto()
    COST = auto()
    PERCENT = auto()


@dataclass(frozen=True)
class Subject:
    """With nothing said, it is what is in focus or, for a percentage, the whole list."""

    sizes: tuple[Size, ...] = ()
    families: tuple[str, ...] = ()
    part: Part | None = None
    item: str = ""  # A description or a shop's code, as typed.
    number: str = ""  # Of a size, as in "the 97's element".


@dataclass(frozen=True)
class Change:
    field: Field
    subject: Subject
    readings: tuple[Decimal, ...]  # Of the figure. Empty if it cannot be used.
    sign: int = 0  # 1 or -1 if the figure is added or taken away, and 0 if it is the new value.
    unused: str = ""
    is_plain: bool = True  # Otherwise it may be about something else, such as a quote's line.


@dataclass(frozen=True)
class Upkeep:
    changes: tuple[Change, ...] = ()
    exports: bool = False
    undoes: bool = False
    answer: bool | None = None  # To "Apply this?", in words that are more than a yes or a no.

    @property
    def is_asked(self) -> bool:
        return self.exports or self.undoes or any(each.is_plain for each in self.changes)

    @property
    def is_sure(self) -> bool:
        """A lone price may be that of a line in the open quote."""
        return self.is_asked and all(each.field is not Field.PRICE for each in self.changes)


def read_upkeep(text: Text) -> Upkeep:
    found = list(vocabulary("upkeep").scan(text.words, language=text.language))
    if not found:
        return Upkeep()
    keys = {word.start: each.key for each in found for word in text.words[each.start : each.end]}
    said, words = set(keys.values()), _words(text, keys)
    if "elsewhere" in said:
        return Upkeep()
    if not has(words, "figure name") and not (said & {"none"}):
        is_bare = not _unaccounted(words)
        answer = False if said & {"refuses", "not"} else True if "agrees" in said else None
        return Upkeep(
            exports="list" in said
            and is_bare
            and bool(said & {"export", "send"})
            and "how" not in said,
            undoes="undo" in said and bool(said & {"list", "price", "stock", "up", "down"}),
            answer=answer if is_bare and not said & {"asks", "how"} else None,
        )
    if "undo" in said and said & {"list", "price", "stock", "up", "down"} and "to" not in said:
        return Upkeep(undoes=True)
    if said & {"asks", "how", "not"}:
        return Upkeep()
    changes = list(_changes(text, words))
    if not all(changes) or len(changes) > _MOST_CLAUSES:
        changes = [_change(text, words)]
    return Upkeep(tuple(filter(None, changes)))


def _words(text: Text, keys: dict[int, str]) -> Words:
    """A word of upkeep.toml has its key as a tag, after a colon."""
    words = article_words(text, "orders")
    for at, word in enumerate(words):
        key, typed = keys.get(word.start), text.typed[word.start : word.end]
        if word.tags & {"name", "figure"} or (
            key == "is" and "and" in word.tags and typed.isascii()
        ):
            continue  # Without its accent, the Portuguese "is" is "and".
        if word.text.upper() in catalogue().families and (
            len(word.text) > 1
            or word.capital
            or has(words[at - 1 : at], "family_label size_label :filler")
        ):
            words[at] = replace(word, tags=tags("family"))
        elif key:
            words[at] = replace(
                word,
                tags=word.tags & tags("pieces num of for without with") | {f":{key}", "keyword"},
            )
    return words


def _changes(text: Text, words: Words) -> Iterator[Change | None]:
    """A clause with no words of its own for what changes, or of what, goes on from the last."""
    verbs: Words = []
    last = None
    for clause in _clauses(words):
        own = [
            each
            for each in clause
            if has([each], ":stock :cost :arrived :left :price :up :down :sets")
        ]
        verbs = own or verbs
        change = _change(text, clause, [] if own else verbs)
        if change and last and change.field is not Field.PERCENT:
            subject = change.subject
            if not (subject.sizes or subject.item or subject.number):
                change = replace(
                    change, subject=replace(last.subject, part=subject.part or last.subject.part)
                )
            elif subject.sizes and last.subject.part and not subject.part:
                change = replace(
                    change, subject=replace(subject, part=last.subject.part), is_plain=False
                )
        last = change
        yield change


def _clauses(words: Words) -> Iterator[Words]:
    inside = {at for each in _amounts(words) for at in range(each.start, each.end)}
    start = 0
    for at, word in enumerate(words):
        is_a_cut = word.tags & _CUTS and at not in inside
        if is_a_cut and has(words[start:at], "figure") and has(words[at:], "figure"):
            yield words[start:at]
            start = at + 1
    yield words[start:]


def _amounts(words: Words) -> list[Amount]:
    found: list[Amount] = []
    for at in range(len(words)):
        if (not found or at >= found[-1].end) and (amount := amount_at(words, at)):
            found.append(amount)
    return found


def _change(text: Text, clause: Words, verbs: Words | None = None) -> Change | None:
    words, amounts = [*clause, *(verbs or ())], _amounts(clause)
    if percents := [each for each in amounts if each.unit == "percent"]:
        return _rise(text, words, percents[0])
    is_money = has(words, ":price") or any(each.unit for each in amounts)
    if has(words, ":cost"):
        field = Field.COST
    elif has(words, ":stock :none :arrived :left") and not any(each.unit for each in amounts):
        field = Field.STOCK
    else:
        field = Field.PRICE
    value = _value(clause, amounts, field, has(words, ":sets :up :down"), is_money)
    if not value:
        if not (field is Field.STOCK and has(words, ":none")):
            return None
        value = Amount(0, 0, (Decimal(0),), "")
    is_marked = has(clause[max(value.start - 1, 0) : value.start], ":equals :to :is :now")
    moves = has(words, ":arrived :up :plus") - has(words, ":left :down :minus")
    is_a_total = is_marked and (has(words, ":stock") or field is not Field.STOCK)
    sign = 0 if is_a_total or not value.end else moves
    rest = _without(clause, value, amounts)
    if has(words, ":all :list") and sign and field is Field.PRICE and not has(rest, "name"):
        return Change(Field.PERCENT, Subject(), ())
    subject, unused = _subject(text, rest)
    is_named = bool(subject.sizes) or has(words, f"{_OTHER_THINGS} :code")
    if field is Field.PRICE:
        has_cents = any(each % 1 for each in value.readings)
        is_set = has(words, ":equals") and not unused
        is_plain = has(words, ":price :list") or (
            bool(subject.sizes) and (is_money or is_set or has_cents)
        )
        if not (is_plain or (is_named and not unused) or (subject.part and is_money)):
            return None
        if has(words, ":arrived :left :stock"):  # It may be what was paid, or what was charged.
            is_plain = False
    else:
        is_plain = has(words, ":stock :cost") or is_named
        if not (is_plain or subject.part) or (
            len(unused.split()) > 2 and not has(words, ":stock :cost")
        ):
            return None
    if has(words, ":price") and field is Field.STOCK:
        unused = unused or text.typed
    readings = value.readings if field is Field.STOCK else tuple(filter(None, value.readings))
    if (
        has(clause[: value.start], "dash")
        and clause[value.start].glued
        and "dash" in tags_at(clause, value.start - 1)
    ):
        readings = ()
    return Change(field, subject, readings, sign, unused, is_plain)


def _value(
    words: Words, amounts: list[Amount], field: Field, has_a_verb: bool, is_money: bool
) -> Amount | None:
    """The figure that is the new value, if the words around it say so."""

    def after(amount: Amount, keys: str) -> bool:
        return has(words[max(amount.start - 1, 0) : amount.start], keys)

    def ends(amount: Amount) -> bool:
        return all(each.tags & (_SMALL | {"keyword", "stop"}) for each in words[amount.end :])

    def counts(amount: Amount) -> bool:
        return "pieces" in tags_at(words, amount.end)

    def leads(amount: Amount) -> bool:
        return all(each.tags & (_SMALL | {"keyword"}) for each in words[: amount.start])

    if field is Field.PRICE:
        marks = ":equals :now :sets" + " :is" * is_money + " :to" * has_a_verb
        is_told = has_a_verb or has(words, ":equals :now :is :price :list")
        found = [each for each in amounts if each.unit and is_told] or [
            each
            for each in amounts
            if not counts(each)
            and (
                after(each, ":equals")
                or (ends(each) and (after(each, marks) or (has_a_verb and is_money)))
            )
        ]
        return found[-1] if found else None
    marked = [each for each in amounts if each.unit or after(each, ":equals :to :is :now colon")]
    last = [
        each
        for each in amounts
        if ends(each) and (has(words, "name") or len(amounts) > 1 or leads(each))
    ]
    if field is Field.COST:
        return next(iter(marked[-1:] or [each for each in last if not counts(each)]), None)
    if not marked and not has(words, ":arrived :left :have :none :sets :plus :minus") and not last:
        return None
    # "We have 2 in stock" and "stock 7" count. The 6205 of "the 6205 bearing has run out" does not.
    beside = [
        each
        for each in amounts
        if counts(each)
        or has(words[each.end : each.end + 1], ":stock")
        or (leads(each) and after(each, ":arrived :left :have :plus :minus"))
    ]
    first = [each for each in amounts if leads(each)]
    return next(iter(marked[-1:] or ([] if has(words, ":none") else beside or first or last)), None)


def _without(words: Words, value: Amount, amounts: list[Amount]) -> Words:
    """The old value goes too, as in 'from 37 to 42'."""
    start = value.start
    for each in amounts:
        if (
            each.end + 1 == value.start
            and has(words[each.start - 1 : each.start], ":from")
            and has(words[each.end : value.start], ":to")
        ):
            start = each.start
    return words[:start] + words[value.end :]


def _rise(text: Text, words: Words, value: Amount) -> Change | None:
    before = words[max(value.start - 1, 0) : value.start]
    is_of_the_list = has(words, ":list")
    down = (
        has(words, ":down")
        or has(before, ":minus dash")
        or (is_of_the_list and has(words, ":discount"))
    )
    up = has(words, ":up") or has(before, ":plus")
    if not (up or down or has(words, ":adjusts") or (is_of_the_list and has(words, ":sets"))) or (
        has(words, ":discount") and not is_of_the_list
    ):
        return None
    rest = words[: value.start] + words[value.end :]
    subject, unused = _subject(text, rest)
    is_of_prices = has(words, ":list :price :adjusts")
    is_known = has(words, _OTHER_THINGS) or not (unused or subject.item)
    if not (is_of_prices or is_known or has(words, ":all")):
        return None
    if has(words, ":cost"):
        return Change(Field.COST, subject, ())
    if (
        has(rest, ":except :minus :stock :to percent") and has(rest, ":except :stock percent")
    ) or has(rest[value.start :], ":minus"):
        unused = text.typed
    readings = () if up and down else (value.readings or ())
    if not readings and down and not up and words[value.start].meaning.negative:
        readings = (Decimal(f"{abs(words[value.start].meaning.value):g}"),)
    is_plain = is_of_prices or has(words, ":all") or subject != Subject()
    return Change(Field.PERCENT, subject, readings, -1 if down else 1, unused, is_plain)


def _unaccounted(words: Words) -> Words:
    return [
        each
        for each in words
        if each.kind in ("word", "number")
        and (
            each.tags & tags(f"figure {_OTHER_THINGS}")
            or not each.tags & (_OURS | _SMALL | {"keyword"})
        )
    ]


def _subject(text: Text, words: Words) -> tuple[Subject, str]:
    """With the words that are left over."""
    others = _unaccounted(words)
    if (
        len(others) == 1
        and has(others, "figure")
        and has(words, "element hubs coupling complete")
        and not has(words, "name family")
    ):
        return Subject(part=part_named(words), number=others[0].text), ""
    is_one_hub = has(words, "hub") and not has(words, "hubs pair set")
    is_ours = (
        has(words, "name") or not others or (has(words, "family") and not has(others, "figure"))
    )
    if not is_ours or is_one_hub or has(words, _OTHER_THINGS):
        named = [each for each in words if each in others or each.tags & _OURS]
        inside = (each for each in words if named[0].start <= each.start <= named[-1].start)
        return Subject(
            item=_typed(
                text, [each for each in inside if "keyword" not in each.tags or len(each.text) == 1]
            )
        ), ""
    matches = [match for each in words if "name" in each.tags for match in each.meaning]
    coded = next((PART_OF_A_CODE[each.by] for each in matches if each.by in PART_OF_A_CODE), None)
    part, sizes = part_named(words), of_the_build(words, [each.size for each in matches])
    if coded and part in (None, Part.COMPLETE):
        part = coded
    if not sizes and part is Part.COMPLETE and not has(words, "complete"):
        part = None  # "The couplings" are all our parts.
    families = catalogue().families
    makers = {each.text.upper() for each in words if "maker" in each.tags}
    named_families = [each.text.upper() for each in words if "family" in each.tags]
    if not (sizes or named_families) and has(words, "maker coupling"):
        named_families = [key for key, each in families.items() if each.maker in makers] or [
            *families
        ]
    if has(words, "element") and has(words, "hubs") and has(words, "and comma"):
        others = [each for each in words if each.tags & PARTS]
    return Subject(tuple(sizes), tuple(named_families), part), _typed(text, others)


def _typed(text: Text, words: Words) -> str:
    return "".join(
        " " * (not each.glued) + text.typed[each.start : each.end] for each in words
    ).strip()
