"""What the model sees of a text. Training and scoring share it."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import sqrt
from typing import TYPE_CHECKING, NamedTuple

from acopla_bot.reading.context import tags
from acopla_bot.reading.facts import About
from acopla_bot.reading.vocabulary import vocabulary
from acopla_core.diagnosis import Evidence

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse

_GRAMS = (3, 4, 5)
_MOST_WORDS, _MOST_LETTERS = 80, 16
_ALWAYS = "~"  # Its weights are the intents' biases.
_FIGURE, _MAKE = "0", "®"
_MASKS = {About.SIZE: "§", About.UNKNOWN_MODEL: "§", About.FAMILY: "¶"}


class Group(NamedTuple):
    """Features of one sort. They share a weight, so that a long text counts for no more."""

    names: set[str]
    weight: float

    @property
    def value(self) -> float:
        return self.weight / sqrt(len(self.names))


def features(parse: "Parse") -> tuple[Group, ...]:
    """The groups' weights were chosen by cross-validation on the examples."""
    words = _masked_words(parse)
    pairs = map("_".join, pairwise(["^", *words, "$"]))
    alike = vocabulary("intents").keys_in(parse.text.pieces[:_MOST_WORDS], "alike")
    return (
        Group({_ALWAYS, *_letter_grams(words)}, 0.8),
        Group({*words, *pairs}, 1),
        Group({*_findings(parse), f"words:{len(words).bit_length()}"}, 1.4),
        Group({f"alike:{each}" for each in alike or ["none"]}, 0.6),
    )


def names_a_coupling(parse: "Parse") -> bool:
    by_a_fact = any(each.about in _MASKS for each in parse.facts)
    return bool(by_a_fact or parse.makes or parse.context.present & tags("coupling element hub"))


def _masked_words(parse: "Parse") -> list[str]:
    """Each size, other make and figure is one sign. A long text keeps its start and its end."""
    tokens = parse.context.tokens
    spans = [(each.start, each.end, _FIGURE) for each in tokens if "figure" in each.tags]
    spans += [
        (tokens[each.start].start, tokens[each.end - 1].end, _MASKS[each.about])
        for each in parse.facts
        if each.about in _MASKS
    ]
    spans += [(start, end, _MAKE) for start, end in parse.make_spans]
    masks = {at: mask for start, end, mask in spans for at in range(start, end)}
    masked = (
        masks.get(each.start)
        or (each.text[:_MOST_LETTERS] if each.kind in ("word", "mark", "newline") else _FIGURE)
        for each in parse.text.pieces
    )
    words = [word for word, _ in groupby(masked)]
    if len(words) > _MOST_WORDS:
        del words[_MOST_WORDS // 2 : -_MOST_WORDS // 2]
    return words


def _letter_grams(words: list[str]) -> Iterator[str]:
    for word in filter(str.isalpha, words):
        padded = f"<{word}>"
        for n in _GRAMS:
            yield from (f"~{padded[at : at + n]}" for at in range(len(padded) - n + 1))


def _findings(parse: "Parse") -> Iterator[str]:
    yield from (f"tag:{each}" for each in parse.context.present)
    yield from (f"fact:{each.about}" for each in parse.facts)
    yield from (f"aside:{each.role}" for each in parse.facts if each.about is About.ASIDE)
    unlisted = sum("unknown" in each.tags for each in parse.context.tokens)
    yield "subject:ours" if names_a_coupling(parse) else f"subject:unlisted{min(unlisted, 3)}"
    symptoms = parse.failure.evidence.symptoms
    yield from (f"signs:{n}" for n in range(min(len(symptoms), 3)))
    if Evidence(frozenset(symptoms)).dangers:
        yield "signs:danger"
