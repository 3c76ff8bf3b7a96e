"""The unsafe ideas in a text, by data/unsafe.toml's rules and by a learnt model.

The model is apart from the intents', since it must learn from harmless look-alikes of every intent.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, pairwise, product

from acopla_bot.reading.facts import About
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.intent.features import Group, features
from acopla_bot.reading.intent.model import UNSAFE_WEIGHTS, model
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.vocabulary import Found, vocabulary
from acopla_core.catalogue import Size, catalogue
from acopla_core.units import MM_PER_INCH
from acopla_core.unsafe import unsafe_ideas

_NEAR = 6  # Words, not counting the small ones.
_MOST_OF_A_KEY = 20  # Bounds the time that a long text takes.
_LEAST_PROBABILITY = {"suspect": 0.1, "likely": 0.4, "sure": 0.85}
_WIDEST = 1.7  # Times the largest bore. A figure above this is some other measure.
_SHORT = 10  # Words in a follow-up.
_DENIABLE = "run|leave|weld|mend|trim|make|bore|work|touch|hammer"
_CLAUSE_ENDS = frozenset(",.;?!\n")
_LENGTHS = (About.SHAFT, About.LENGTH, About.MEASURE, About.BARE)
# An unsafe idea often reads as one of these, when it is put as a question.
_NEAR_TO_IDEAS = (Intent.DIAGNOSE, Intent.ASSEMBLY, Intent.REPLACEMENT, Intent.CHECK)


@dataclass(frozen=True)
class Unsafe:
    ideas: tuple[str, ...]  # By their names in the data.
    size: Size | None  # The one that it would be done to.
    rest: str  # What else the text asks for, if anything.


def unsafe_in(parse: Parse, in_focus: Size | None = None, of_bore: bool = False) -> Unsafe | None:
    """`of_bore`: the last question was about the largest bore."""
    return (
        None
        if parse.is_only_figures
        else _unsafe(parse, in_focus.key if in_focus else None, of_bore)
    )


@lru_cache(maxsize=1)  # A turn is stepped again after each read from the database.
def _unsafe(parse: Parse, size_key: str | None, of_bore: bool) -> Unsafe | None:
    said, ideas = _Said(parse, catalogue().size(size_key or ""), of_bore), unsafe_ideas()
    said.add_other_readings()
    met = {name: words for name, idea in ideas.items() if (words := said.meeting(*idea.when))}
    if not met and said.meeting("likely !drive"):
        hinted = ((name, said.meeting(*idea.hint)) for name, idea in ideas.items())
        met = dict([each for each in hinted if each[1]][:1])
    if not met:
        return None
    rest = said.request_beside([word for words in met.values() for word in words])
    return Unsafe(tuple(met), said.size, rest)


def unsafe_features(parse: Parse) -> tuple[Group, ...]:
    """With no size in focus, since the examples have none."""
    return _Said(parse, None).features()


class _Said:
    """Where each list's words stand in a text, and what its facts add."""

    def __init__(self, parse: Parse, in_focus: Size | None, of_bore: bool = False) -> None:
        self._parse, self._words = parse, parse.text.words
        self._found: dict[str, list[Found]] = {}
        for table in ("things", "acts", "states", "grammar", "links"):
            for each in vocabulary("unsafe").scan(self._words, table, language=parse.text.language):
                self._found.setdefault(each.key, []).append(each)
        self._found.setdefault("may", []).extend(self._any_of("for_now"))
        last = [each for each in self._any_of("without") if each.end == len(self._words)]
        self._found.setdefault("alone", []).extend(last)
        self._small = self._places("small") | self._places("article")
        self._ends = self._places("joins") | {
            at for at, each in enumerate(self._words) if each.text[:1] in _CLAUSE_ENDS
        }
        self._add_tagged_parts()
        self._add_what_holds_of_the_whole(of_bore)
        self.size = self._add_facts(in_focus)

    def features(self) -> tuple[Group, ...]:
        """The intents' features, and the lists that its words are in, alone and in pairs."""
        keys = sorted(
            key for key, found in self._found.items() if found and found[0].table != "grammar"
        )
        return (
            *features(self._parse),
            Group({f"list:{each}" for each in keys or ["none"]}, 1),
            Group({"+".join(pair) for pair in combinations(keys, 2)} or {"+"}, 1),
        )

    def add_other_readings(self) -> None:
        """The model must be sure, unless the text proposes an act and no other reader explains it."""
        if self._is_an_order():
            self._add("order")
            return
        parse, wish = self._parse, self._parse.wish
        has_a_sign = parse.strangers or self._of_table("acts") or self._of_table("states")
        if self._drop_what_is_denied() or (not has_a_sign and self.lacks("stuff")):
            return
        asks_leave = not self.lacks("may|as_it_is|go_on")
        denied = {each.end for each in self._any_of("denies")}
        proposes = asks_leave or any(each.start not in denied for each in self._of_table("acts"))
        may_hide_an_idea = wish.intent in _NEAR_TO_IDEAS and (asks_leave or parse.is_a_question)
        is_read = wish.is_asked and wish.reads_as(wish.intent) and not may_hide_an_idea
        is_open = (proposes or (may_hide_an_idea and parse.strangers > 1)) and not is_read
        score = model(UNSAFE_WEIGHTS).scores(unsafe_features(parse))[Intent.UNSAFE]
        if (is_open and self.lacks("attribute")) or score >= _LEAST_PROBABILITY["sure"]:
            for key, least in _LEAST_PROBABILITY.items():
                if score >= least:
                    self._add(key)

    def meeting(self, *rules: str) -> list[Found]:
        """The words that meet the first rule that is met."""
        for rule in rules:
            words: list[Found] = []
            for term in rule.split():
                found = self._term(term.removeprefix("!"))
                if bool(found) == term.startswith("!"):
                    break
                words += found
            else:
                return words
        return []

    def lacks(self, keys: str) -> bool:
        return not self._any_of(keys)

    def request_beside(self, idea: list[Found]) -> str:
        """The clauses that hold none of the idea, if they ask for something or give a drive."""
        if self.meeting("symptom !may"):
            return self._parse.text.typed  # It also reports a failure.
        asks = {each.start for each in self._any_of("asks")}
        used = {each.start for each in idea if each.table in ("acts", "states")}
        cuts = sorted({0, len(self._words), *asks, *(at + 1 for at in self._ends)})
        free = [range(*each) for each in pairwise(cuts) if used.isdisjoint(range(*each))]
        if self.lacks("drive") and not any(each.start in asks for each in free):
            return ""
        typed, words = self._parse.text.typed, self._words
        return " ".join(typed[words[each[0]].start : words[each[-1]].end] for each in free)

    def _of_table(self, table: str) -> list[Found]:
        return [each for found in self._found.values() for each in found if each.table == table]

    def _is_an_order(self) -> bool:
        """Sizes with quantities and nothing else, unlike "can I put one GR 82 spider in a GR 97"."""
        order = self._parse.order
        least = 2 if self.meeting("may", "into>size") else 1
        named = (each for each in order.wanted if each.sizes or each.number)
        return not order.strangers and any((each.quantity or 0) >= least for each in named)

    def _drop_what_is_denied(self) -> bool:
        """From a denied act to the next act or the clause's end. Gives whether there was any."""
        denied: set[int] = set()
        stops = {len(self._words), *self._ends, *(each.start for each in self._of_table("acts"))}
        denials = {each.end for each in self._any_of("denies")} if self.lacks("hedge") else set()
        lacking = {each.start for each in self._any_of("without|alone|bare|exposed")}
        for act in self._any_of(_DENIABLE):
            end = min(at for at in stops if at >= act.end)
            start = max((at for at in stops if at < act.start), default=0)
            is_asked = any(each.text == "?" for each in self._words[end : end + 1])
            # "I never run it with the guard" denies the safe thing.
            is_unsafe = act.key not in ("run", "leave") or lacking & set(range(start, end))
            if act.start in denials and is_unsafe and not is_asked:
                denied.update(
                    range(act.start, end), (each for each in lacking if start <= each < end)
                )
        for found in self._found.values():
            found[:] = [each for each in found if each.start not in denied]
        return bool(denied)

    def _term(self, term: str) -> list[Found]:
        first, *more = re.split("([>~])", term)
        if not more:
            return self._any_of(first)[:1]
        relation, second = more
        for one, other in product(self._any_of(first), self._any_of(second)):
            left, right = (
                (other, one) if relation == "~" and other.end <= one.start else (one, other)
            )
            between = set(range(left.end, right.start))
            is_close = len(between - self._small) <= (_NEAR if relation == "~" else 0)
            if left.start < right.start and is_close and between.isdisjoint(self._ends):
                return [one, other]
        return []

    def _any_of(self, keys: str) -> list[Found]:
        return [
            each for key in keys.split("|") for each in self._found.get(key, [])[:_MOST_OF_A_KEY]
        ]

    def _places(self, key: str) -> set[int]:
        return {at for each in self._found.get(key, ()) for at in range(each.start, each.end)}

    def _add(self, key: str, start: int = 0, end: int = 0) -> None:
        """`start` and `end` are in characters."""
        at = [n for n, each in enumerate(self._words) if start <= each.start < end] or [0]
        self._found.setdefault(key, []).append(Found("facts", key, at[0], at[-1] + 1))

    def _add_tagged_parts(self) -> None:
        things = self._of_table("things")
        listed = {word.start for each in things for word in self._words[each.start : each.end]}
        for token in self._parse.text.tokens:
            for key in token.tags & {"element", "hub", "coupling"}:
                if token.start not in listed:
                    self._add(key, token.start, token.end)

    def _add_what_holds_of_the_whole(self, of_bore: bool) -> None:
        parse = self._parse
        holds = {
            "attribute": parse.asked.is_a_question and parse.asked.attributes,
            "compared": parse.compared.is_asked,
            "of_bore": of_bore and len(self._words) <= _SHORT and parse.strangers < 2,
        }
        for key in filter(holds.get, holds):
            self._add(key)

    def _add_facts(self, in_focus: Size | None) -> Size | None:
        """Gives the size that the text is about."""
        parse, tokens = self._parse, self._parse.context.tokens
        for fact in parse.facts:
            if fact.about is About.SIZE:
                self._add("size", tokens[fact.start].start, tokens[fact.end - 1].end)
            elif fact.about in (About.POWER, About.TORQUE) and fact.unit:
                self._add("drive")
        sizes = [each.size for each in parse.duty.matches]
        meant = sizes or ([in_focus] if in_focus else [])
        if not meant:
            return None
        numbered = list(self._sizes_by_number(meant[0]))
        meant = sizes or numbered or meant
        largest = max(map(_largest_bore, meant))
        for mm, start, end in self._lengths():
            if mm > largest:
                self._add("too_wide" if mm <= largest * _WIDEST else "far_too_wide", start, end)
        if not self.lacks("element|that_of") and self.lacks("bore"):
            sizes += numbered
            is_one_named = len({each.number for each in sizes}) == 1 and self.lacks("asks")
            if in_focus and is_one_named and in_focus.family == sizes[0].family:
                sizes.append(in_focus)
                self._add("by_focus")
            differ = len({each.element_code or each.key for each in sizes}) > 1
            if differ and len({each.name for each in sizes}) > 1:
                self._add("two_sizes")
                return in_focus if in_focus in sizes else None
        return max(meant, key=_largest_bore)

    def _lengths(self) -> Iterator[tuple[float, int, int]]:
        """Each in millimetres, as a shaft already is, with where it starts and ends."""
        tokens = self._parse.context.tokens
        sizes = {self._words[at].start for at in self._places("size")}
        for fact in self._parse.facts:
            is_a_length = fact.about in _LENGTHS and tokens[fact.start].start not in sizes
            for number in fact.numbers if is_a_length else ():
                scale = MM_PER_INCH if fact.unit == "inch" and fact.about is not About.SHAFT else 1
                yield number.value * scale, tokens[fact.start].start, tokens[fact.end - 1].end

    def _sizes_by_number(self, known: Size) -> Iterator[Size]:
        """ "The 97" is of the family that is being spoken of."""
        numbered = {each.number: each for each in catalogue().families[known.family].sizes}
        named, articles = self._places("size"), self._places("article")
        for at, word in enumerate(self._words):
            size = numbered.get(word.text.lstrip("0"))
            if size and at - 1 in articles and at not in named:
                self._add("size", word.start, word.end)
                yield size


def _largest_bore(size: Size) -> float:
    return size.rectangular_key_bore_mm or size.max_bore_mm
