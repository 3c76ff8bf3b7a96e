"""Stage 5: the strongest set of candidates that do not overlap."""

from collections.abc import Iterable

from acopla_bot.reading.facts import Fact
from acopla_bot.reading.rule import Candidate

_A_TOKEN = 0.01  # Of two that are as strong, the one that explains more words wins.


def cover(candidates: Iterable[Candidate], length: int) -> list[Fact]:
    """In order. Rules that tie on one span with different figures both stand, which is a question."""
    ending: list[list[Candidate]] = [[] for _ in range(length + 1)]
    for each in candidates:
        ending[each.end].append(each)
    best = [0.0] * (length + 1)
    last: list[Candidate | None] = [None] * (length + 1)
    for end in range(1, length + 1):
        best[end] = best[end - 1]
        for each in ending[end]:
            total = best[each.start] + each.strength + _A_TOKEN * (end - each.start)
            if total > best[end] + 1e-9:
                best[end], last[end] = total, each
    facts: list[Fact] = []
    end = length
    while end:
        if (chosen := last[end]) is None:
            end -= 1
            continue
        rivals = (each for each in ending[end] if each is not chosen and _ties(each, chosen))
        found = [(each.rule, fact) for each in (chosen, *rivals) for fact in each.facts]
        for rule, fact in reversed(found):
            fact.rule = rule
            facts.append(fact)
        end = chosen.start
    return facts[::-1]


def _ties(one: Candidate, other: Candidate) -> bool:
    mine, theirs = one.facts[0], other.facts[0]
    alike = (one.start, one.strength, mine.about) == (other.start, other.strength, theirs.about)
    return alike and mine.numbers != theirs.numbers
