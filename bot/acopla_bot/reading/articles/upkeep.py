"""Typed changes to a shop's own list: 'estoque GR 82 = 7', 'GR 97 = 250', 'aumenta tudo 8%'.

A clause has one figure that is the new value, words of upkeep.toml that say what it is, and a
subject. Whatever else it holds is `unused`, and the change then waits for a yes.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from itertools import pairwise

from acopla_bot.model.prices import Part
from acopla_bot.reading.articles.descriptions import PART_OF_A_CODE, of_the_build, part_named
from acopla_bot.reading.articles.money import Amount, amount_at
from acopla_bot.reading.articles.words import PARTS, article_words, has
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.catalogue import Size, catalogue

_OURS = PARTS | tags("name family coupling complete pair build maker describing size_label set")
_SMALL = tags(
    "link filler break colon dash open close mark greeting thanks pieces each in_focus just_named"
    " the of of_the for and comma stop keyword"
)
_CUTS = tags("newline item semicolon comma and")
_OTHER_THINGS = "other_thing loose_part altered other_make"
_VERBS = ":stock :cost :arrived :left :price :up :down :sets"
_MOST_CLAUSES, _MOST_UNUSED = 20, 3
_A_CODE = 1000  # From here up, the figure of "stock 6205" names what is asked about.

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
    is_guessed: bool = False  # Something in it was supplied, so it waits for a yes.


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
    said = {key for each in found for key in each.key.split()}
    if not said or "elsewhere" in said:
        return Upkeep()
    keys = {word.start: each.key for each in found for word in text.words[each.start : each.end]}
    words = _words(text, keys)
    is_bare = all("figure" in each.tags for each in _unaccounted(words))
    undoes = "undo" in said and said & {"list", "stock", "up", "down", "adjusts"}
    if is_bare and (undoes or {"back", "list"} <= said) and not said & {"how", "not"}:
        return Upkeep(undoes=True)
    if not has(words, "figure name :none"):
        is_general = is_bare and not has(words, ":how in_focus just_named")
        return _with_no_figure(said) if is_general else Upkeep()
    # A percentage always waits for a yes, so it may be put as a question.
    wonders = ("wonders" in said or _is_inverted(words)) and not has(words, "percent")
    if wonders or said & {"asks", "how", "not"}:
        return Upkeep()
    changes = list(_changes(text, words))
    if not all(changes) or len(changes) > _MOST_CLAUSES:
        changes = [_change(text, words)]
    return Upkeep(tuple(filter(None, changes)))


def _is_inverted(words: Words) -> bool:
    """As in 'is the GR 82 out of stock', which asks with no question mark."""
    after_is = [second for first, second in pairwise(words) if ":is" in first.tags]
    asks_for_none = has(words, ":none") and any(
        "keyword" not in each.tags or ":filler" in each.tags for each in after_is
    )
    return has(words[:1], ":is") or asks_for_none


def _with_no_figure(said: set[str]) -> Upkeep:
    if (said & {"list", "price", "stock"} and "export" in said) or {"list", "send"} <= said:
        return Upkeep(exports=True)
    if said & {"asks", "wonders"}:
        return Upkeep()
    if said & {"refuses", "not", "agrees"}:
        return Upkeep(answer=not said & {"refuses", "not"})
    if said & {"up", "down", "adjusts"} and said & {"list", "price"}:
        return Upkeep((Change(Field.PERCENT, Subject(), (), is_plain=False),))
    return Upkeep()


def _words(text: Text, keys: dict[int, str]) -> Words:
    """A word of upkeep.toml has its key as a tag, after a colon."""
    words = article_words(text, "orders")
    for at, word in enumerate(words):
        key = keys.get(word.start, "")
        # Without its accent, the Portuguese "is" is "and".
        is_and = key == "is" and "and" in word.tags and text.typed[word.start].isascii()
        # The A of "belt A42" is no word.
        is_a_letter = len(word.text) == 1 and word.kind == "word" and at > 0
        is_of_a_name = is_a_letter and (
            any(each.glued for each in words[at + 1 :][:1]) or has(words[at - 1 : at], "belt")
        )
        if is_and or is_of_a_name or word.tags & tags("name figure percent money cents"):
            continue
        if word.text.upper() in catalogue().families and (word.text[1:] or word.capital):
            words[at] = replace(word, tags=tags("family"))
        elif key:
            kept = word.tags & tags("pieces num of for without with")
            words[at] = replace(
                word, tags=kept | {"keyword", *(f":{each}" for each in key.split())}
            )
    return words


def _changes(text: Text, words: Words) -> Iterator[Change | None]:
    """A clause that does not say what changes, or of what, goes on from the one before."""
    verbs: Words = []
    last = Subject()
    for clause in _clauses(words):
        own = [each for each in clause if each.tags & tags(_VERBS)]
        verbs = own or verbs
        change = _change(text, clause if own else clause + verbs)
        if change and change.field is not Field.PERCENT:
            subject = change.subject
            if not (subject.sizes or subject.item or subject.number):
                inherited = replace(last, part=subject.part or last.part)
                change = replace(change, subject=inherited)
            elif subject.sizes and last.part and not subject.part:
                change = replace(change, subject=replace(subject, part=last.part), is_guessed=True)
            last = change.subject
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


def _change(text: Text, words: Words) -> Change | None:
    amounts = _amounts(words)
    if percents := [each for each in amounts if each.unit == "percent"]:
        return _rise(text, words, percents[0])
    if has(words, ":cost"):
        is_given = any(_is_marked(words, each) or _is_last(words, each) for each in amounts)
        is_of_a_part = has(words, f"name element coupling :code {_OTHER_THINGS}")
        return Change(Field.COST, Subject(), (), is_plain=is_of_a_part) if is_given else None
    counts = [each for each in amounts if not each.unit]
    if has(words, ":stock :none :arrived :left") and (counts or not amounts):
        return _stock(text, words, counts)
    return _price(text, words, amounts)


def _price(text: Text, words: Words, amounts: list[Amount]) -> Change | None:
    in_money = [each for each in amounts if each.unit]
    is_money, has_a_verb = (
        bool(in_money) or has(words, ":price :list"),
        has(words, ":sets :up :down"),
    )
    marks = ":equals :now" + " :is :sets" * is_money + " :to" * has_a_verb
    marked = [
        each
        for each in amounts
        if not _counts(words, each)
        and (_follows(words, each, marks) or (has_a_verb and is_money and _is_last(words, each)))
        and (_follows(words, each, ":equals") or _ends(words, each))
    ]
    is_told = has_a_verb or has(words, ":equals :now :is :price :list")
    if not (found := (in_money if is_told else []) or marked):
        return None
    value = found[-1]
    sign = 0 if _follows(words, value, ":equals :to :is :now") else _sign(words, ":up", ":down")
    subject, unused = _subject(text, _without(words, value, amounts))
    if sign and has(words, ":all") and not subject.sizes:
        return Change(Field.PERCENT, subject, ())
    is_named = has(words, f"name :code {_OTHER_THINGS}")
    is_a_code = subject.item.isdigit() and int(subject.item) >= _A_CODE
    is_set = has(words, ":equals") and not unused
    is_ours = subject.sizes or (is_a_code and is_money)
    is_plain = has(words, ":price :list") or bool(is_ours and (is_money or is_set))
    is_of_a_row = (is_named and not unused) or (is_a_code and (is_money or has(words, ":now")))
    if not (is_plain or is_of_a_row or (is_money and marked and not subject.item)):
        return None
    # Beside an arrival or a sale, it may be what was paid.
    is_guessed = has(words, ":arrived :left :stock") or not (
        is_named or subject.number or (subject.item and (is_money or not is_a_code))
    )
    readings = tuple(filter(None, value.readings))
    return Change(Field.PRICE, subject, readings, sign, unused, is_plain, is_guessed)


def _stock(text: Text, words: Words, amounts: list[Amount]) -> Change | None:
    """The 6205 of 'stock of the 6205 bearing' is no count, and nor is that of 'the 6205 ran out'."""
    is_told = has(words, ":arrived :left :have :sets :plus :minus")
    marked = [each for each in amounts if _is_marked(words, each)][-1:]
    beside = [
        each
        for each in amounts
        if _counts(words, each)
        or has(words[each.end :][:1], ":stock")
        or _only_small(words[: each.start])
    ]
    is_an_item = has(words, _OTHER_THINGS)
    last = [
        each
        for each in amounts
        if (
            _follows(words, each, ":stock")
            and _ends(words, each)
            and (each.start > 1 or not is_an_item)
        )
        or (_is_last(words, each) and has(words, "name"))
    ]
    if has(words, ":none") and not marked:
        value, sign = Amount(0, 0, (Decimal(0),), ""), 0
    elif found := marked or (beside if is_told else []) or last:
        value = found[0]
        is_a_total = marked and has(words, ":stock")
        sign = 0 if is_a_total else _sign(words, ":arrived :up :plus", ":left :down :minus")
    else:
        return None
    subject, unused = _subject(text, _without(words, value, amounts))
    is_named = has(words, f"name :code {_OTHER_THINGS}") or bool(subject.part and not unused)
    is_of_the_focus = subject == Subject()
    if (
        is_of_the_focus
        and not marked
        and (not value.end or max(value.readings, default=0) >= _A_CODE)
    ):
        return None
    if not (is_named or has(words, ":stock")) or (len(unused.split()) > _MOST_UNUSED):
        return None
    # "The element is finished" may mean that it is worn out.
    is_guessed = is_of_the_focus or has(words, ":price") or (not has(words, ":stock") and not sign)
    is_plain = has(words, ":stock") or not (unused or is_guessed)
    return Change(Field.STOCK, subject, value.readings, sign, unused, is_plain, is_guessed)


def _rise(text: Text, words: Words, value: Amount) -> Change | None:
    is_of_the_list, number = has(words, ":list"), words[value.start].meaning
    if has(words, ":discount") and not is_of_the_list:
        return None
    is_negative = getattr(number, "negative", False)
    down = has(words, ":down :discount") or _follows(words, value, ":minus") or is_negative
    up = has(words, ":up") or _follows(words, value, ":plus") or text.typed.startswith("+")
    if not (
        up
        or down
        or has(words, ":adjusts")
        or (has(words, ":list :price") and has(words, ":sets :plus"))
    ):
        return None
    subject, unused = _subject(text, words[: value.start] + words[value.end :])
    is_of_prices = has(words, ":list :price :adjusts :all :cost")
    if (unused or subject.item) and not (is_of_prices or has(words, _OTHER_THINGS)):
        return None
    if has(words, ":cost"):
        return Change(Field.COST, subject, ())
    readings = (Decimal(f"{abs(number.value):g}"),) if is_negative else value.readings
    if (up and down) or has(words, ":except :stock") or has(words[value.end :], ":minus percent"):
        readings = ()
    is_plain = is_of_prices or (subject != Subject() and not subject.sizes)
    return Change(Field.PERCENT, subject, readings, -1 if down else 1, unused, is_plain)


def _sign(words: Words, adding: str, taking: str) -> int:
    return has(words, adding) - has(words, taking)


def _follows(words: Words, amount: Amount, names: str) -> bool:
    return has(words[: amount.start][-1:], names)


def _is_marked(words: Words, amount: Amount) -> bool:
    return bool(amount.unit) or _follows(words, amount, ":equals :to :is :now colon")


def _counts(words: Words, amount: Amount) -> bool:
    return has(words[amount.end :][:1], "pieces")


def _ends(words: Words, amount: Amount) -> bool:
    return _only_small(words[amount.end :])


def _is_last(words: Words, amount: Amount) -> bool:
    """It ends the clause, and something before it names a part."""
    stands_apart = not words[amount.start].glued
    return stands_apart and _ends(words, amount) and has(words[: amount.start], "name figure")


def _only_small(words: Words) -> bool:
    return all(each.tags & _SMALL and "figure" not in each.tags for each in words)


def _without(words: Words, value: Amount, amounts: list[Amount]) -> Words:
    """The old value goes too, as in 'from 37 to 42'."""
    olds = (
        each for each in amounts if each.end + 1 == value.start and _follows(words, each, ":from")
    )
    start = next(olds, value).start if _follows(words, value, ":to") else value.start
    return words[:start] + words[value.end :]


def _unaccounted(words: Words) -> Words:
    return [
        each
        for each in words
        if each.kind in ("word", "number")
        and (each.tags & tags(f"figure {_OTHER_THINGS}") or not each.tags & (_OURS | _SMALL))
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
