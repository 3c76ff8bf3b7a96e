"""Stage 4: a rule is a named pattern over tags, and what a match of it says."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import compress, takewhile
from typing import Any, NamedTuple

from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers.number import Number
from acopla_bot.reading.patterns import Pattern, characters, encoded
from acopla_bot.reading.tokens import Token

# Pieces that many patterns share.
LINK = "[link colon dots open close dash question rated -figure]{0,5}"
EITHER = "(num ([or to slash dash tilde] link? figure){0,3})"
"""A number, a range, or alternatives."""


class Candidate(NamedTuple):
    start: int
    end: int
    strength: float
    rule: str
    facts: tuple[Fact, ...]


@dataclass(slots=True)
class Match:
    """A pattern that captures `span` claims only that, and leaves the rest for other rules."""

    tokens: Sequence[Token]
    found: re.Match[str]
    start: int
    end: int
    strength: float  # A rule may raise or lower it.

    def __getitem__(self, name: str) -> Sequence[Token]:
        start, end = self.found.span(name) if name in self.found.re.groupindex else (0, 0)
        return self.tokens[max(start, 0) : max(end, 0)]

    def numbers(self, name: str = "n") -> tuple[Number, ...]:
        tokens = self[name]
        return tuple(
            each.meaning
            for n, each in enumerate(tokens)
            if "figure" in each.tags or ("num" in each.tags and not n)
        )

    def which(self, name: str, tags: Sequence[str]) -> str:
        """The first of these tags that the capture has."""
        return next((tag for each in self[name] for tag in tags if tag in each.tags), "")

    def has(self, *tags: str) -> bool:
        return any(
            not each.tags.isdisjoint(tags) for each in self.tokens[slice(*self.found.span())]
        )

    def before(self, most: int) -> Iterator[Token]:
        """Nearest first, as far as the start of the clause."""
        for each in reversed(self.tokens[max(self.start - most, 0) : self.start]):
            if "break" in each.tags:
                return
            yield each

    def after(self, most: int) -> Iterator[Token]:
        for each in self.tokens[self.end : self.end + most]:
            if "break" in each.tags:
                return
            yield each

    def fact(self, about: About, numbers: tuple[Number, ...] | None = None, **more: Any) -> Fact:
        return Fact(
            about, self.start, self.end, self.numbers() if numbers is None else numbers, **more
        )


Says = Callable[[Match], Fact | tuple[Fact, ...] | None]
Rule = tuple[str, Pattern, float, Says]  # With its name and its strength.


class Rules:
    """A module's rules. One that gives None declines the match."""

    def __init__(self, *others: "Rules") -> None:
        self.all: list[Rule] = [each for other in others for each in other.all]

    def __call__(self, strength: float, *patterns: str) -> Callable[[Says], Says]:
        def add(says: Says) -> Says:
            self.all += [(says.__name__, Pattern(each), strength, says) for each in patterns]
            return says

        return add

    def set_aside(self, name: str, strength: float, *patterns: str) -> None:
        def aside(match: Match) -> Fact:
            # It must outweigh the same match with one figure fewer, and that figure left bare.
            figures = sum("figure" in each.tags for each in match.tokens[match.start : match.end])
            match.strength += max(figures - 1, 0)
            return match.fact(About.ASIDE, (), role=name)

        self.all += [(name, Pattern(each), strength, aside) for each in patterns]

    def candidates(self, tokens: Sequence[Token]) -> Iterator[Candidate]:
        """Every match of every rule, overlapping or not."""
        text = encoded(tokens)
        for name, pattern, strength, says in _possible(self, characters(text)):
            search, at = pattern.regex.search, 0
            claims = "span" if "span" in pattern.regex.groupindex else 0
            while at < len(text) and (found := search(text, at)):
                at = found.start() + 1
                match = Match(tokens, found, *found.span(claims), strength)
                if said := says(match):
                    facts = said if isinstance(said, tuple) else (said,)
                    yield Candidate(match.start, match.end, match.strength, name, facts)


def until_a_figure(tokens: Iterable[Token]) -> Iterator[Token]:
    return takewhile(lambda each: "figure" not in each.tags, tokens)


@lru_cache(maxsize=128)  # Short answers are made of few kinds of token.
def _possible(rules: Rules, present: int) -> list[Rule]:
    kinds, needs = _needs(rules)
    absent = {n for n, kind in enumerate(kinds) if not present & kind}
    return list(compress(rules.all, map(absent.isdisjoint, needs)))


@cache
def _needs(rules: Rules) -> tuple[list[int], list[set[int]]]:
    """The kinds of token that any rule needs, and each rule's by their places in that list."""
    kinds = list({kind for each in rules.all for kind in each[1].needs})
    return kinds, [set(map(kinds.index, each[1].needs)) for each in rules.all]
