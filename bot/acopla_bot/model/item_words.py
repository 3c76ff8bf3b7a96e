"""The words by which an item of a price list is found, however its name is spaced or ordered."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from acopla_core.catalogue.language import subject_lists
from acopla_core.words import fold, stem

_NUMBER = r"(?<!\d)\d\d?/\d\d?(?![\da-z])|\d+(?:\.\d+)*"
_PIECE = re.compile(f"{_NUMBER}|[a-z]+")
_TIMES = re.compile(r"(?<=\d) ?[x×] ?(?=\d)")
# A bearing's number and the 2 of its seals are written apart or together: 6205-2RS, 62052RS.
_SEALED = re.compile(r"(\d{3,})(\W*)2[rz]")


def words_of_an_item(description: str) -> set[str]:
    """Its own words, and those of the other ways to write its number."""
    text = fold(description)
    words = set(_words(text))
    for number, gap in _SEALED.findall(text):
        if gap:
            words.add(f"{number}2")
        elif len(number) > 3:  # 6202RS is a 6202.
            words |= {number, "2"}
    return words


def words_asked_for(typed: str) -> set[str]:
    """Without the filler. A lone letter may be a belt's section, as in "belt A 42"."""
    text = fold(typed)
    words, filler = list(_words(text)), _filler()
    joined = re.findall(r"\b([a-z])-?\d", text)
    return {
        word
        for before, word in pairwise(["", *words])
        if word not in filler or word in joined or (word == "a" and before and before not in filler)
    }


def code_word(typed: str) -> str:
    """A shop's code as one word that no description has, without any filler before it."""
    parts = fold(typed).split()
    while len(parts) > 1 and _same(parts[0].strip(".:")) in _filler() - {"a"}:
        del parts[0]
    return "#" + re.sub(r"[^a-z\d.]", "", "".join(parts)).strip(".")


def _words(folded: str) -> Iterator[str]:
    text = _TIMES.sub("×", re.sub(r"(?<=\d),(?=\d)", ".", folded))
    yield from map(_same, _PIECE.findall(text))
    # The order of dimensions counts: 10×50 is not 50×10.
    yield from re.findall(r"\d[\d./]*×\d+", text) if "×" in text else ()


def _same(word: str) -> str:
    if word[0:1].isdigit():
        return word
    return _synonyms().get(word) or (stem(word) if len(word) > 3 else word)


@cache
def _synonyms() -> dict[str, str]:
    lists = subject_lists("items")
    return {fold(word): key for key in lists if key.startswith("same.") for word in lists[key]}


@cache
def _filler() -> frozenset[str]:
    return frozenset(_same(fold(each)) for each in subject_lists("items")["ignored.filler"])
