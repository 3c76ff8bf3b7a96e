"""What each clause of an order asks for, and what it hands on to the next."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from functools import partial
from itertools import dropwhile, pairwise
from typing import NamedTuple

from acopla_bot.model.prices import Article, Part
from acopla_bot.reading.articles.clauses import ARTICLE, CUTS, NEW_LINE, Words, is_a_code, is_marked
from acopla_bot.reading.articles.descriptions import (
    OTHER_THINGS,
    PART_OF_A_CODE,
    of_the_build,
    part_named,
)
from acopla_bot.reading.articles.money import amount_at
from acopla_bot.reading.articles.terms import typed_as
from acopla_bot.reading.articles.words import PARTS, first, has, tags_at
from acopla_bot.reading.context import tags
from acopla_bot.reading.text import Text
from acopla_core.catalogue import Size, catalogue
from acopla_core.lookup import By

_MOST = 100_000
_HUBS = tags("hub hubs")
_SMALL_WORDS = tags("link filler of for the with and plus to break colon dash open close mark")
_AROUND_A_NAME = _SMALL_WORDS | tags(
    "quote price how_much not_a_price adds takes thanks code_label"
)
_KNOWN = (
    ARTICLE
    | _AROUND_A_NAME
    | CUTS
    | tags(
        "num set build maker describing size_label without pieces quantity times each of_each entry",
        "money percent greeting signature all of_the part select want box other_make paper priced_at",
    )
)


class Assumed(Enum):
    """What the text left open, and how it was taken. The reply says so."""

    COMPLETE = auto()  # "4 elementos GR 82 e 2 GR 97"
    PIECES = auto()  # Boxes, with no word of how many are in one.
    BOTH = auto()  # "2 GR 82 ou 2 GR 97"
    PAIRS = auto()  # "4 cubos" are two pairs.


class Wanted(NamedTuple):
    sizes: tuple[Size, ...] = ()  # Empty when the text only points at what is in focus.
    family: str = ""  # When only a family is named.
    number: str = ""  # When only a size's number is given.
    part: Part | None = None
    quantity: int | None = None
    item: str = ""  # A description or a code, for what is in no catalogue.
    typed: str = ""  # Such a thing, with its quantity.
    in_place_of: str = ""  # Another make's name for the size.
    is_inferred: bool = False  # From that name's numbering alone.
    is_alike: bool = False  # "The MX 50 ones" are of the part last talked about.
    tag: str = ""
    note: str = ""  # Its bores.
    price: Decimal | None = None
    assumed: Assumed | None = None
    unread: str = ""  # Unknown words beside its name, such as a material.

    @property
    def article(self) -> Article | None:
        """If it is plainly one. It is the complete coupling unless a part is said."""
        return Article(self.sizes[0], self.part or Part.COMPLETE) if len(self.sizes) == 1 else None

    @property
    def is_named(self) -> bool:
        return bool(self.sizes or self.family or self.number or self.item)


@dataclass
class Lines:
    """The articles read so far."""

    text: Text
    found: list[Wanted] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    strangers: int = 0
    of_each: int | None = None  # "5 de cada", before a list.
    heading: Part | None = None  # "Elementos:", above a list.
    machine: str = ""  # "Bomba 3:", above a list.
    follows: bool = False  # The clause before this one gave an article, on the same line.
    waiting: list[int] = field(default_factory=list)  # "2 acoplamentos e 4 borrachas do GR 82"
    bare: list[int] = field(default_factory=list)  # "GR 67, GR 82 and", before "GR 97 elements".

    def asked(self) -> tuple[Wanted, ...]:
        """'5 de cada' alone counts what is in focus."""
        return tuple(self.found or ([Wanted(quantity=self.of_each)] if self.of_each else []))

    def read(self, cut: frozenset[str], words: Words) -> None:
        follows, self.follows = self.follows and not cut & NEW_LINE, False
        tag, note = (self._aside(words, each) for each in ("destination", "note"))
        words = [each for each in words if not each.tags & {"destination", "note"}]
        price, words = _without_its_price(words)
        before = len(self.found)
        if not self._read_an_item(words, cut):
            self._read_ours(cut, words, follows)
        if len(self.found) > before or follows:
            last = self.found[-1]
            tag = tag or last.tag or self.machine
            self.found[-1] = last._replace(
                tag=tag, note=note or last.note, price=price or last.price
            )
            self.follows |= follows
            return
        self.machine = tag or self.machine
        self.unused += filter(None, (note, str(price) if price else None))

    def _read_an_item(self, words: Words, cut: frozenset[str]) -> bool:
        last = self.found[-1] if self.found else None
        start = _item_start(words, follows_an_item=bool(last and last.item and "and" in cut))
        if start is None or has(words[:start], "removes not without"):
            return False
        start = _with_its_number(words, start)
        led = start - 1
        while (
            led > 0
            and words[led].tags & (_AROUND_A_NAME | {"the", "entry", "dot"})
            and "num" not in words[led].tags
        ):
            led -= 1
        marked = [at for at in range(len(words)) if is_marked(words, at)]
        ends = len(words) > start + 2 and words[-2].tags & {"dash", "colon"} and not words[-1].glued
        places = marked or [at for at in (led, len(words) - 1 if ends else -1) if at >= 0]
        counts = [at for at in places if _is_a_count(words, at, self.text.language)]
        count = counts[0] if len(counts) == 1 else None
        end = count if count is not None and count > start else len(words)
        while (
            end > start + 1
            and "num" not in words[end - 1].tags
            and (
                words[end - 1].tags & (_AROUND_A_NAME | {"quantity", "times"})
                and not (words[end - 1].glued and words[end - 1].kind == "word")
            )
        ):
            end -= 1
        outside = (at for at in range(len(words)) if at != count and not start <= at < end)
        if any("figure" in words[at].tags for at in outside):
            self.unused.append(self._typed(words))
        self.found.append(
            Wanted(
                quantity=self.of_each if count is None else int(words[count].meaning.value),
                item=typed_as(self.text.typed, words[start:end]),
                typed=self._typed(words[min(start, count if count is not None else start) :]),
                assumed=Assumed.PIECES if has(words[:start] + words[end:], "box") else None,
            )
        )
        self.follows = True
        return True

    def _read_ours(self, cut: frozenset[str], words: Words, follows: bool) -> None:
        if (extra := _extra(words)) is not None:
            self.unused.append(self._typed(words[extra:]))
            words = words[:extra]
        self.strangers += sum(each.kind == "word" and not each.tags & _KNOWN for each in words)
        article = first(words, ARTICLE)
        may_describe = follows or not self.found
        is_bare = may_describe and has(words[:article], "without") and not has(words, "name figure")
        if has(words[:article], "removes not without") and not is_bare:
            if has(words, "figure name") or article is not None:
                self.unused.append(self._typed(words))
            return
        number = _size_number(words, self.found[-1] if follows else None, cut)
        expected = "plus" in cut or bool(
            self.found and (cut & {"corrector", "semicolon"} or follows)
        )
        in_a_box = _in_a_box(words)
        count = _count(words, (number, in_a_box), self.text.language, expected)
        figures = (at for at, each in enumerate(words) if "figure" in each.tags)
        left = [at for at in figures if at not in (number, count, in_a_box)]
        if left:
            named = first(words, tags("name"))
            self.unused.append(
                self._typed(words[named + 1 :] if named is not None and named < left[0] else words)
            )
        said = _counted(self._named(words, number), words, count, in_a_box)
        is_shared = count is not None and (
            has(words, "of_each") or "each" in tags_at(words, count + 1)
        )
        shared = said.quantity if is_shared else None
        opens_a_list = not self._uncounted() if article is None else article > (count or 0)
        if shared and opens_a_list:
            self.of_each, shared = shared, None
        said = said._replace(quantity=None) if is_shared else said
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
        nameless = not (said.is_named or has(words, "in_focus"))
        self.follows = True
        if last and said.number and (sizes := _numbered(said.number, last)):
            said = said._replace(sizes=sizes, number="")
        if nameless and not said.quantity and "colon" in words[-1].tags:
            self.heading, self.follows = said.part, False
        elif last and nameless and last.item and (said.part or last.quantity):
            self.unused.append(self._typed(words))
        elif last and (
            ("corrector" in cut and not cut & {"and", "plus"})
            or (nameless and _completes(said, last, cut, follows))
        ):
            self.found[-1] = (last if nameless else said)._replace(
                part=said.part or last.part,
                quantity=said.quantity or last.quantity,
                assumed=said.assumed or (None if said.part else last.assumed),
            )
        elif last and nameless and said.part:
            self.found.append(
                last._replace(
                    part=said.part,
                    quantity=said.quantity,
                    assumed=said.assumed,
                    note="",
                    price=None,
                    unread="",
                )
            )
        elif last and nameless:
            self.unused.append(self._typed(words))
        else:
            self._share_a_part(said, words, follows)
            said = self._with_a_part(said, last, words, follows)
            if nameless:
                self.waiting.append(len(self.found))
            elif said.sizes and self.waiting:
                at = self.waiting.pop()
                if said.quantity and self.found[at].quantity and said.part is self.found[at].part:
                    # "10 elementos, 5 do GR 82 e 5 do GR 97" gives their sum first.
                    self.unused.append(str(self.found.pop(at).quantity))
                elif follows and self.found[at].quantity:
                    self.found[at] = self.found[at]._replace(
                        sizes=said.sizes, in_place_of=said.in_place_of
                    )
                elif not self.found[at].quantity:  # "Preciso de borrachas, 4 GR 82"
                    part = self.found.pop(at).part
                    said = said._replace(part=said.part or part, assumed=None)
            self.found.append(said)

    def _with_a_part(
        self, said: Wanted, last: Wanted | None, words: Words, follows: bool
    ) -> Wanted:
        """'Elementos GR 82 e GR 97', and '4 elementos do GR 82 e 2 do GR 97'."""
        if follows and last and last.assumed is Assumed.COMPLETE and not said.part:
            return said._replace(assumed=Assumed.COMPLETE)
        if said.part or not (last and last.part and (follows or self.of_each)):
            return said._replace(part=said.part or self.heading)
        if not said.quantity or has(words, "of") or self.heading:
            return said._replace(part=last.part)
        is_open = last.part is not Part.COMPLETE and not has(words, "in_focus")
        return said._replace(assumed=Assumed.COMPLETE) if is_open else said

    def _share_a_part(self, said: Wanted, words: Words, follows: bool) -> None:
        """'GR 67, GR 82 and GR 97 elements'."""
        is_bare = bool(said.sizes and not said.quantity)
        if not (is_bare and follows):
            self.bare = []
        if is_bare and said.part and "name" in words[first(words, ARTICLE) or 0].tags:
            for at in self.bare:
                self.found[at] = self.found[at]._replace(part=self.found[at].part or said.part)
        if is_bare and not said.part and not self.waiting:
            self.bare.append(len(self.found))

    def _named(self, words: Words, number: int | None) -> Wanted:
        part = part_named(words)
        if any("not" in a.tags and "element" in b.tags for a, b in pairwise(words)):
            part = Part.HUBS  # "GR 82 no element"
        matches = [match for each in words if "name" in each.tags for match in each.meaning]
        if coded := [each for each in matches if each.by in PART_OF_A_CODE]:
            named = {each.size.key for each in matches if each.by not in PART_OF_A_CODE}
            matches = [each for each in coded if each.size.key in named] or coded
            part = part if part in (Part.ELEMENT, Part.HUBS) else PART_OF_A_CODE[coded[0].by]
        sizes = of_the_build(words, [each.size for each in matches])
        # Sizes that share an element are one article.
        alike = {Article(each, part or Part.COMPLETE).key: each for each in sizes}
        family = next(
            (each.text.upper() for each in words if "family" in each.tags and not sizes), ""
        )
        if family:
            name = catalogue().families[family].sizes[0].name
            twins = [each for each in catalogue().sizes() if each.name == name]
            family = of_the_build(words, twins)[0].family if has(words, "build") else family
        written = "" if number is None else f"{words[number].meaning.value:g}"
        ways = {each.by for each in matches}
        is_theirs = matches and (ways <= {By.EQUIVALENT, By.INFERRED} or has(words, "other_make"))
        theirs = (each for each in words if is_theirs and each.tags & {"name", "other_make"})
        beside = words[(first(words, ARTICLE) or 0) :] if sizes else []
        from_the_name = list(dropwhile(lambda each: "name" not in each.tags, words))
        unknown = (each for each in beside if "unknown" in each.tags and not each.tags & _KNOWN)
        return Wanted(
            tuple(alike.values()),
            family,
            written,
            part,
            in_place_of=" ".join(typed_as(self.text.typed, [each]) for each in theirs),
            is_alike=bool(sizes) and has(from_the_name, "just_named"),
            is_inferred=ways == {By.INFERRED},
            unread=" ".join(typed_as(self.text.typed, [each]) for each in unknown),
        )

    def _aside(self, words: Words, name: str) -> str:
        return ", ".join(typed_as(self.text.typed, [each]) for each in words if name in each.tags)

    def _typed(self, words: Words) -> str:
        """Without the small words at either end."""
        small = _SMALL_WORDS | {"quote"}
        kept = [
            at
            for at, each in enumerate(words)
            if each.tags & OTHER_THINGS
            or not each.tags & small
            or (each.glued and each.kind == "word")
        ]
        return typed_as(self.text.typed, words[kept[0] : kept[-1] + 1] if kept else words)


def _completes(said: Wanted, last: Wanted, cut: frozenset[str], follows: bool) -> bool:
    """'GR 82, completo - 3 pçs' is one article, and so is 'GR 82' above 'qtde: 3'."""
    if cut & {"and", "plus"} or (said.quantity and last.quantity):
        return False
    is_only_a_coupling = last.part is Part.COMPLETE and not said.quantity
    return not said.part or (follows and (last.part in (None, said.part) or is_only_a_coupling))


def _without_its_price(words: Words) -> tuple[Decimal | None, Words]:
    """The 33,50 of '12 elementos GR 82 a 33,50 cada'. It follows a quantity and a name."""
    named = first(words, OTHER_THINGS | {"name"})
    if named is None or not has(words[:named], "num"):
        return None, words
    for at in range(named + 2, len(words)):
        is_led = "priced_at" in words[at - 1].tags
        amount = amount_at(words, at) if is_led else None
        if amount and len(amount.readings) == 1 and amount.unit != "percent":
            is_each = "each" in tags_at(words, amount.end)
            if is_each or (amount.end == len(words) and amount.readings[0] % 1):
                return amount.readings[0], words[: at - 1] + words[amount.end + is_each :]
    return None, words


def _extra(words: Words) -> int | None:
    """Where what the catalogue's article does not include begins: 'GR 82 com graxa', 'GR 82 usado'."""
    named = first(words, tags("name"))
    for at in range(len(words) if named is None else named + 1, len(words)):
        own = words[at].tags
        if own & OTHER_THINGS or ("altered" in own and "link" not in own):
            return at
    return None


def _item_start(words: Words, follows_an_item: bool) -> int | None:
    """Where the name of something that is in no catalogue begins, if the clause is about one."""
    named, article = first(words, tags("name")), first(words, ARTICLE)
    for at, word in enumerate(words):
        is_after_ours = named is not None and named < at
        if is_after_ours and has(words[named:at], "with without for"):
            break
        if "code_label" in word.tags and named is None and at + 1 < len(words):
            return at + 1 + bool(tags_at(words, at + 1) & {"dot", "colon"} and at + 2 < len(words))
        is_unlisted = "family" in word.tags and _has_a_number(words, at)
        is_altered = "altered" in word.tags and "link" not in word.tags and not is_after_ours
        is_theirs = "other_make" in word.tags and named is None
        if is_unlisted or is_theirs or word.tags & OTHER_THINGS or (is_altered and named):
            leads = (
                is_unlisted
                and not _is_named_first(word.text)
                and "figure" in tags_at(words, at - 1)
            )
            return min(at - leads, at if article is None else article)
    if (hub := _single_hubs(words)) is not None:
        return hub
    if article is not None:
        return None
    for at, word in enumerate(words):
        before = tags_at(words, at - 1)
        is_pointed_at = before & {"the", "of_the"} and has(words, "price how_much quote")
        is_counted = "figure" in before and (at == 1 or words[at - 2].tags & _AROUND_A_NAME)
        is_listed = not at and any(is_marked(words, each) for each in range(2, len(words)))
        if word.tags & {"unknown", "off_topic"} and not (word.tags & _KNOWN or word.glued):
            if is_pointed_at or is_counted or is_listed:
                return at
        elif "figure" in word.tags and not is_marked(words, at):
            is_led = before & tags("the of_the entry figure times pieces") or follows_an_item
            is_placed = is_led or "times" in tags_at(words, at + 1)
            if is_placed and is_a_code(words, at) and not catalogue().numbered(word.text):
                return at
    return None


def _with_its_number(words: Words, start: int) -> int:
    """English puts the number first: in '2 B-60 belts' and 'a 6205 bearing' it is no quantity."""
    if has(words[start:], "figure") and not any(
        is_marked(words, at) for at in range(start, len(words))
    ):
        return start
    at = start
    while at and not (is_marked(words, at - 1) or words[at - 1].tags & {"pieces", "times"}):
        word = words[at - 1]
        is_short = word.kind == "word" and len(word.text) < 3 and not word.tags & _KNOWN
        if not ("figure" in word.tags or is_short or word.glued or words[at].glued):
            break
        at -= 1
    if at < start and words[at].kind == "number" and not words[at + 1].glued:
        is_led = tags_at(words, at - 1) & {"the", "num", "times", "pieces"}
        is_odd = words[at].meaning.value > 100 and words[at].meaning.value % 10 and at + 1 == start
        at += not (is_led or is_a_code(words, at) or is_odd)
    return at if has(words[at:start], "figure") else start


def _single_hubs(words: Words) -> int | None:
    """'1 cubo' and '3 cubos', since the catalogues list hubs in pairs."""
    hub = first(words, _HUBS)
    if hub is None or part_named(words) is not Part.HUBS or has(words, "pair set"):
        return None
    counts = [
        each.meaning.value
        for at, each in enumerate(words)
        if "num" in each.tags and (at == hub - 1 or is_marked(words, at))
    ]
    is_odd = counts and counts[0] % 2 and not has(words, ":only")
    is_one = "hubs" not in words[hub].tags and has(words[hub:], "name") and not has(words, "num")
    return first(words, ARTICLE) if is_odd or is_one else None


def _is_named_first(letters: str) -> bool:
    return not catalogue().families[letters.upper()].sizes[0].name[0].isdigit()


def _has_a_number(words: Words, at: int) -> bool:
    after = at + 1 + ("dash" in tags_at(words, at + 1))
    return ("figure" in tags_at(words, after) and not is_marked(words, after)) or (
        not _is_named_first(words[at].text) and "figure" in tags_at(words, at - 1)
    )


def _size_number(words: Words, last: Wanted | None, cut: frozenset[str]) -> int | None:
    """The place of the figure in 'e o 112?', 'a borracha do 97' and 'GR 82 e 97'."""
    if has(words, "name"):
        return None
    for at, word in enumerate(words):
        after = tags_at(words, at + 1)
        if "figure" not in word.tags or after & tags("pieces money percent unknown"):
            continue
        number = f"{word.meaning.value:g}"
        listed = len(words) == 1 and last and "corrector" not in cut and _numbered(number, last)
        before = tags_at(words, at - 1)
        led = before & {"the", "size_label", "of_the"} and "in_a" not in before
        counts = after & (PARTS | {"coupling", "in_focus", "just_named"})
        if (listed or (led and not counts) or before & PARTS) and catalogue().numbered(number):
            return at
    return None


def _numbered(number: str, like: Wanted) -> tuple[Size, ...]:
    families = {each.family for each in like.sizes}
    return tuple(each for each in catalogue().numbered(number) if each.family in families)


def _in_a_box(words: Words) -> int | None:
    """The place of the 10 in '2 caixas com 10'."""
    box = first(words, tags("box"))
    says = box is not None and tags_at(words, box + 1) & {"with", "of"}
    return box + 2 if box is not None and says and _is_a_count(words, box + 2, "") else None


def _is_a_count(words: Words, at: int, language: str) -> bool:
    """'1.000' is a thousand, but a Brazilian's '1,000' may be one."""
    if "num" not in tags_at(words, at):
        return False
    number = words[at].meaning
    unclear = len(number.readings) > 1 and ("," in words[at].text) != (language == "en")
    return bool(number.value % 1 == 0 and 0 < number.value <= _MOST and not unclear)


def _count(
    words: Words, taken: tuple[int | None, ...], language: str, expected: bool
) -> int | None:
    """The place of the quantity, if just one figure can be it."""
    figures = [at for at, each in enumerate(words) if "num" in each.tags and at not in taken]
    named = first(words, tags("name"))

    def leads(at: int) -> bool:
        is_a_figure = "figure" in words[at].tags
        over = tags(
            "of the of_the describing maker set other_make dash each"
            if is_a_figure
            else "other_make"
        )
        after = at + 1
        while tags_at(words, after) & over and not words[after].tags & ARTICLE:
            after += 1
        return (named is None or at < named) and (
            after in taken or bool(tags_at(words, after) & ARTICLE)
        )

    def ends(at: int) -> bool:
        before = tags_at(words, at - 1)
        trails = named is not None and before & (ARTICLE | {"dash", "colon", "open"})
        is_last = all(each.tags & _AROUND_A_NAME for each in words[at + 1 :])
        is_asked_for = named is None and has(words[:at], "quote adds takes")
        alone = (
            (expected and named is None and all(each.tags & _AROUND_A_NAME for each in words[:at]))
            or before & {"quote", "adds"}
            or is_asked_for
        )
        is_shared = not at and len(words) == 2 and "each" in words[1].tags and expected
        is_plain = "figure" in words[at].tags and "equals" not in before
        return is_plain and bool(is_shared or (is_last and (trails or alone)))

    for rule in (partial(is_marked, words), leads, ends):
        if found := [at for at in figures if rule(at)]:
            return found[0] if len(found) == 1 and _is_a_count(words, found[0], language) else None
    return None


def _counted(said: Wanted, words: Words, count: int | None, in_a_box: int | None) -> Wanted:
    """In the pieces that the list prices: boxes, pairs and single hubs are turned into those."""
    quantity = None if count is None else int(words[count].meaning.value)
    if in_a_box is not None:
        return said._replace(quantity=(quantity or 1) * int(words[in_a_box].meaning.value))
    if has(words[first(words, tags("name")) or len(words) :], "or"):
        return said._replace(quantity=quantity, assumed=Assumed.BOTH)
    if has(words, "box"):
        return said._replace(quantity=quantity, assumed=Assumed.PIECES)
    if has(words, "pair") and said.part is not Part.HUBS:
        return said._replace(quantity=2 * (quantity or 1))
    after = tags() if count is None else tags_at(words, count + 1)
    counts_hubs = after & _HUBS or (has(words, "hub hubs") and not has(words, "pair set :only"))
    if quantity and counts_hubs and said.part is Part.HUBS:
        return said._replace(quantity=-(-quantity // 2), assumed=Assumed.PAIRS)
    return said._replace(quantity=quantity)
