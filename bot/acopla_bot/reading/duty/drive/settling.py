"""A drive's fields as they are settled: one value is an answer, and several are a question."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from acopla_bot.model.topics import Problem, Topic
from acopla_bot.reading.context import Context
from acopla_bot.reading.facts import About, Fact

_MOST_CANDIDATES = 8


class Settling:
    def __init__(self, context: Context, facts: Iterable[Fact], expecting: Topic | None) -> None:
        self.context, self.expecting = context, expecting
        self.said: defaultdict[About, list[Fact]] = defaultdict(list)
        self.denied: defaultdict[About, list[Fact]] = defaultdict(list)
        for each in facts:
            (self.denied if each.denied else self.said)[each.about].append(each)
        self.fields: dict[str, Any] = {}  # Of `Request`.
        self.doubts: dict[Topic, tuple[str, ...]] = {}
        self.problems: list[Problem] = []
        self.stages: list[float] = []  # The ratio of each gearbox or belt.

    def doubt(self, topic: Topic, candidates: Iterable[str]) -> None:
        self.doubts[topic] = tuple(dict.fromkeys(candidates))[:_MOST_CANDIDATES]

    def settle(self, topic: Topic, found: Iterable[float], sure: bool = True) -> float | None:
        """The one value found. Several are a doubt, and an impossible one is a problem."""
        distinct = list(dict.fromkeys(round(value, 9) for value in found))
        possible = [value for value in distinct if topic.allows(value)]
        if len(distinct) == 1 and possible and sure:
            return possible[0]
        if possible or not sure:
            self.doubt(topic, topic.offers(possible))
        elif distinct:
            self.problems.append(Problem(topic, distinct[0]))
        return None

    def figures(self, about: About, topic: Topic, *roles: str) -> list[float]:
        facts = (each for each in self.said[about] if each.role in (roles or ("",)))
        return [
            value
            for each in facts
            for number in each.numbers
            for value in number.those(topic.allows)
        ]

    def is_sure(self, about: About) -> bool:
        return not any(each.doubted for each in self.said[about])
