"""One subject's lists in data/language/, and where their phrases stand in a text.

They are kept apart from the tags, so that a phrase of one subject does not swallow another's words.
"""

import sys
import tomllib
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from acopla_bot.reading.tokens import Token, tokenize
from acopla_core.catalogue.files import DATA, blaming
from acopla_core.catalogue.language import spellings

_ANY_NUMBER, _STEM = "#", "*"
_SHORTEST_STEM, _LONGEST_STEM = 3, 16


class Found(NamedTuple):
    """A key of one of the subject's tables, and the places of the words that say it."""

    table: str
    key: str
    start: int
    end: int


class _Listed(NamedTuple):
    rest: tuple[str, ...]  # Its words after the first.
    table: str
    key: str
    language: str


class Vocabulary:
    def __init__(self, subject: str, skipped: frozenset[str] = frozenset()) -> None:
        """`skipped`: marks that the subject leaves out of a text, and so out of its lists."""
        self._skipped = skipped
        self._by_first_word: dict[str, list[_Listed]] = {}
        self._openings: set[str] = set()  # Its phrases' first letters, which rule most words out.
        for path in sorted(DATA.glob(f"language/*/{subject}.toml")):
            with blaming(str(path)):
                lists = tomllib.loads(path.read_text("utf-8"))
            for table, keys in lists.items():
                for key, listed in keys.items() if isinstance(keys, dict) else ():
                    self.add(table, key, spellings(listed), path.parent.name)

    def add(self, table: str, key: str, phrases: Iterable[str], language: str = "") -> None:
        """Also for names that come from a catalogue."""
        for phrase in phrases:
            first, *rest = (each for each in _words_of(phrase) if each not in self._skipped)
            entry = _Listed(tuple(rest), table, key, language)
            self._by_first_word.setdefault(first, []).append(entry)
            self._openings.add(first[:_SHORTEST_STEM])

    def at(
        self,
        words: Sequence[Token],
        at: int,
        *tables: str,
        language: str = "",
        key: str | None = None,
    ) -> Found | None:
        """The longest phrase that starts here. Then a whole word beats a stem, and the text's
        own language beats the other."""
        if not self._may_start(words[at]):
            return None
        best, best_rank = None, (-1, False, False)
        second = _ways_to_list(words[at + 1]) if at + 1 < len(words) else ()
        for first in _ways_to_list(words[at]):
            for each in self._by_first_word.get(first, ()):
                if each.rest and each.rest[0] not in second:
                    continue
                if (tables and each.table not in tables) or key not in (None, each.key):
                    continue
                rank = len(each.rest), first == words[at].text, each.language == language
                if rank > best_rank and _follows(words, at + 1, each.rest):
                    best, best_rank = each, rank
        return best and Found(best.table, best.key, at, at + 1 + len(best.rest))

    def scan(self, words: Sequence[Token], *tables: str, language: str = "") -> Iterator[Found]:
        """From left to right, with no overlap."""
        end = 0
        for at, word in enumerate(words):
            is_worth_a_look = at >= end and self._may_start(word)
            if is_worth_a_look and (found := self.at(words, at, *tables, language=language)):
                yield found
                end = found.end

    def _may_start(self, word: Token) -> bool:
        return word.text[:_SHORTEST_STEM] in self._openings or word.kind == "number"

    def lists(self, phrase: str, key: str) -> bool:
        words = tokenize(phrase)
        found = self.at(words, 0, key=key)
        return found is not None and found.end == len(words)

    @cached_property
    def words(self) -> frozenset[str]:
        """Every word of its phrases, and each stem without its mark."""
        rest = (word for each in self._by_first_word.values() for one in each for word in one.rest)
        return frozenset(each.removesuffix(_STEM) for each in (*self._by_first_word, *rest))

    def keys_in(self, words: Sequence[Token], table: str) -> set[str]:
        return {each.key for each in self.scan(words, table)}


vocabulary = cache(Vocabulary)


def _words_of(phrase: str) -> Iterator[str]:
    for written in phrase.split():
        *words, last = [each.text for each in tokenize(written.removesuffix(_STEM))]
        yield from map(sys.intern, (*words, last + _STEM * written.endswith(_STEM)))


def _follows(words: Sequence[Token], at: int, listed: tuple[str, ...]) -> bool:
    return at + len(listed) <= len(words) and all(
        each in _ways_to_list(words[place]) for place, each in enumerate(listed, at)
    )


def _ways_to_list(word: Token) -> tuple[str, ...]:
    return (word.text, _ANY_NUMBER) if word.kind == "number" else _with_its_stems(word.text)


@lru_cache(maxsize=256)
def _with_its_stems(word: str) -> tuple[str, ...]:
    lengths = range(_SHORTEST_STEM, min(len(word), _LONGEST_STEM) + 1)
    return word, *(word[:n] + _STEM for n in lengths)
