"""A text being read. Each pass takes the words that it understands and leaves a mark there."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from acopla_bot.model.request import Power
from acopla_bot.model.topics import Topic
from acopla_core.units import PowerUnit

_MOST_CANDIDATES = 8


class Mark(StrEnum):
    """Later passes see what stood beside them, and cannot read it twice."""

    TAKEN = "X"
    POWER = "P"
    SPEED = "S"
    ELECTRICAL = "E"  # Volts, IP55 and the like.
    MOTOR = "M"
    ENGINE = "C"
    MACHINE = "D"
    GEARBOX = "G"


@dataclass(frozen=True)
class Problem:
    """A figure that no real drive has."""

    topic: Topic
    value: float


@dataclass
class Scan:
    text: str
    expecting: Topic | None = None
    power_unit: PowerUnit = "cv"
    facts: dict[str, Any] = field(default_factory=dict)  # Fields of `Request`.
    doubts: dict[Topic, tuple[str, ...]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    powers: list[Power] = field(default_factory=list)
    speeds: list[float] = field(default_factory=list)
    gearmotor: bool = False
    inverter_hz: list[int] = field(default_factory=list)
    unknown_model: str | None = None

    def take(self, pattern: re.Pattern[str], mark: Mark = Mark.TAKEN) -> list[re.Match[str]]:
        found = list(pattern.finditer(self.text))
        self.mark([(*each.span(), mark) for each in found])
        return found

    def mark(self, spans: Iterable[tuple[int, int, Mark]]) -> None:
        """Replace stretches of the text, given in order."""
        pieces, done = [], 0
        for start, end, mark in spans:
            pieces += [self.text[done:start].rstrip(" "), f" {mark} "]
            done = end + (self.text[end : end + 1] == " ")
            if re.fullmatch(r"[.,]\d", self.text[end : end + 2]):
                done += 1  # Or what follows "IP55," would be a decimal with no whole part.
        if pieces:
            self.text = "".join([*pieces, self.text[done:]]).replace("  ", " ")

    def doubt(self, topic: Topic, candidates: Iterable[str]) -> None:
        self.doubts[topic] = tuple(dict.fromkeys(candidates))[:_MOST_CANDIDATES]

    def settle(self, topic: Topic, found: Iterable[float]) -> float | None:
        """The one value found. Several are a doubt, and an impossible one is a problem."""
        distinct = list(dict.fromkeys(round(value, 9) for value in found))
        possible = [value for value in distinct if topic.allows(value)]
        if len(distinct) == 1 and possible:
            return possible[0]
        if possible:
            self.doubt(topic, topic.offers(possible))
        elif distinct:
            self.problems.append(Problem(topic, distinct[0]))
        return None

    def knows(self, topic: Topic, *names: str) -> bool:
        """Whether anything, right or wrong, has been read about the topic."""
        return (
            any(self.facts.get(name) is not None for name in names)
            or topic in self.doubts
            or any(problem.topic is topic for problem in self.problems)
        )
