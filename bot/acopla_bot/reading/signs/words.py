"""The lists in data/language/*/failures/, and a text as the phrases of theirs that it holds."""

import re
import sys
import tomllib
from collections.abc import Iterator
from functools import cache, lru_cache
from operator import contains
from typing import NamedTuple

from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token, tokenize
from acopla_core.catalogue.files import DATA, blaming
from acopla_core.catalogue.language import spellings
from acopla_core.words import fold

_WORD = re.compile(r"[^\W\d_]+\*?|\d+(?:[.,]\d+)*|[#°.,;:!?\n]")
_NOTE = re.compile(r"\[\w+\]")
_KEPT_APART = {"é": "eh", "ª": "°"}  # Without their accents they are "and" and "the".
_SHORTEST_STEM = 3
_REPLIES = "replies"


class Phrase(NamedTuple):
    """A table of the lists and a key in it. Both are empty for a word that is in none."""

    table: str
    key: str


UNKNOWN, STOP, COMMA = Phrase("", ""), Phrase("mark", "stop"), Phrase("mark", "comma")
ASKS = Phrase("mark", "asks")
_MARKS = {",": COMMA, ":": ASKS, "?": ASKS} | dict.fromkeys(".;!\n", STOP)


class _Listed(NamedTuple):
    rest: tuple[str, ...]
    phrase: Phrase
    language: str


def phrases(text: str) -> Iterator[Phrase]:
    """The longest wins, in either language."""
    tokens = tokenize(text)
    words, language, at = _typed(text, tokens), lexicon().language_of(tokens), 0
    while at < len(words):
        found = (each for each in _matches(words, at) if each[0].phrase.table != _REPLIES)
        best, _ = max(
            found,
            key=lambda each: (len(each[0].rest), each[1], each[0].language == language),
            default=(_Listed((), _MARKS.get(words[at], UNKNOWN), language), False),
        )
        yield best.phrase
        at += len(best.rest) + 1


def reply_in(said: Text, alone: bool) -> str | None:
    """The label of the answer that the text begins with. `alone`: as a clause of its own."""
    words = [*_typed(said.typed, said.pieces), "."]
    replies = (each for each, _ in _matches(words, 0) if each.phrase.table == _REPLIES)
    best = max(replies, key=lambda each: len(each.rest), default=None)
    ends = best and words[len(best.rest) + 1] in _MARKS
    return best.phrase.key if best and (ends or not alone) else None


def _matches(words: list[str], at: int) -> Iterator[tuple[_Listed, bool]]:
    """Each with whether it has the first word in full, rather than by a stem."""
    for start in _spellings_of(words[at]):
        for each in _lists().get(start, ()):
            rest = words[at + 1 : at + 1 + len(each.rest)]
            if len(rest) == len(each.rest) and all(
                map(contains, map(_spellings_of, rest), each.rest)
            ):
                yield each, start == words[at]


def _typed(text: str, tokens: list[Token]) -> list[str]:
    """Less addresses, and a transcript's "[ruído]"."""
    noted = [found.span() for found in _NOTE.finditer(text)]
    kept = (
        _KEPT_APART.get(text[each.start : each.end].lower(), each.text)
        for each in tokens
        if each.kind != "address" and not any(start <= each.start < end for start, end in noted)
    )
    return _WORD.findall(" ".join(kept))


def _listed_words(written: str) -> list[str]:
    return _WORD.findall(fold(" ".join(_KEPT_APART.get(each, each) for each in written.split())))


@lru_cache(maxsize=256)
def _spellings_of(word: str) -> list[str]:
    """How a list may write this word: itself, a stem with a star, or # for a number."""
    stems = [f"{word[:n]}*" for n in range(_SHORTEST_STEM, min(len(word), 16) + 1)]
    return [word, *stems, *(["#"] if word[0].isdigit() or word in _counting_words() else [])]


@cache
def _counting_words() -> frozenset[str]:
    return frozenset(
        start
        for start, listed in _lists().items()
        if any(each.phrase.key == "number" for each in listed)
    )


@cache
def _lists() -> dict[str, list[_Listed]]:
    """By first word."""
    lists: dict[str, list[_Listed]] = {}
    for path in sorted(DATA.glob("language/*/failures/*.toml")):
        with blaming(str(path)):
            tables = tomllib.loads(path.read_text("utf-8"))
        for table, keys in tables.items():
            for key, listed in keys.items():
                phrase, language = Phrase(table, key), path.parts[-3]
                for first, *rest in map(_listed_words, spellings(listed)):
                    lists.setdefault(first, []).append(
                        _Listed(tuple(map(sys.intern, rest)), phrase, language)
                    )
    return lists
