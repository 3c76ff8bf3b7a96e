"""Finding a size by a part code, its name or another maker's name for it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.catalogue.language import subject_lists
from acopla_core.terms import Maker
from acopla_core.words import fold, near

_CODE = re.compile(r"\d+[.,]\d+(?:/\d+|b)?")
_LONGEST_QUERY = 64


class By(StrEnum):
    """What the query turned out to be."""

    NAME = "name"
    CODE = "code"
    HUBS_CODE = "hubs_code"
    ELEMENT_CODE = "element_code"
    EQUIVALENT = "equivalent"
    INFERRED = "inferred"  # From the numbering alone: the catalogue names no other maker.


@dataclass(frozen=True)
class Match:
    size: Size
    by: By
    model: str | None = None  # As in "ML", when the query named a build of the size.


def lookup(query: str) -> tuple[Match, ...]:
    """Every size that the query names exactly: two for 'AT-50', none for '9.170'."""
    return _index().get(_key(query), ())


def near_misses(query: str, most: int = 6) -> tuple[Size, ...]:
    """Sizes to suggest when nothing matches: the neighbours in a series, else a slip away."""
    key = _key(query)
    if not re.search(r"\d", key) or len(key) > _LONGEST_QUERY:
        return ()
    series = [each for each in _index() if _letters(each) == _letters(key) and "." not in each]
    if series:
        keys = sorted(series, key=lambda each: abs(_number(each) - _number(key)))[:3]
    else:
        keys = near(key, _index(), 1, most)
    sizes = {match.size.key: match.size for each in keys for match in _index()[each]}
    return tuple(sizes.values())[:most]


@cache
def name_words() -> frozenset[str]:
    """Every run of letters in any name, for finding one within a sentence."""
    families = catalogue().families.values()
    names = [
        name or "" for each in families for size in each.sizes for name, _ in _names(each, size)
    ]
    names += [name for each in families for model in each.models for name in model.names]
    return frozenset(word for name in (*names, *Maker) for word in re.findall("[a-z]+", fold(name)))


@cache
def _padding() -> re.Pattern[str]:
    """The words that may be typed around a size's name, and are no part of it."""
    words = (*subject_lists("names")["ignored.around_a_size"], *Maker)
    return re.compile(rf"\b(?:{'|'.join(re.escape(fold(each)) for each in words)})\b")


def _key(text: str) -> str:
    """Names lose their spacing and leading zeros. Codes keep every digit: 9.1 is not 9.10."""
    bare = re.sub(r"[\s\-_:?!()\"']+", "", _padding().sub("", fold(text))).strip(".,")
    if _CODE.fullmatch(bare):
        return bare.replace(",", ".")
    return re.sub(r"(?<![\d.,])0+(?=\d)", "", re.sub(r"(?<=[a-z])\.", "", bare))


def _letters(key: str) -> str:
    return re.sub(r"[\d/]+", "#", key)


def _number(key: str) -> int:
    return int(re.findall(r"\d+", key)[0])


@cache
def _index() -> dict[str, tuple[Match, ...]]:
    index: dict[str, dict[str, Match]] = {}
    for family in catalogue().families.values():
        for size in family.sizes:
            for name, by in _names(family, size):
                if name:
                    index.setdefault(_key(name), {}).setdefault(size.key, Match(size, by))
            for model in (name for each in family.models for name in each.names):
                index[_key(size.number + model)] = {size.key: Match(size, By.NAME, model)}
    return {key: tuple(matches.values()) for key, matches in index.items()}


def _names(family: Family, size: Size) -> Iterator[tuple[str | None, By]]:
    yield from ((size.code, By.CODE), (size.hubs_code, By.HUBS_CODE))
    yield from ((size.element_code, By.ELEMENT_CODE), (size.name, By.NAME))
    if family.variant:
        yield f"{family.id}{size.number}", By.NAME
        yield f"{family.id} {size.name}", By.NAME
    if size.equivalent:
        yield size.equivalent, By.EQUIVALENT
        yield size.equivalent.partition(" ")[2], By.EQUIVALENT
    number = int(size.number) if size.number.isdigit() else size.number
    for alias in family.aliases:
        ours = re.sub("[^A-Z]", "", size.name) in alias
        yield alias.format(n=number), By.NAME if ours else By.EQUIVALENT
    for pattern in family.inferred:
        yield pattern.format(n=number), By.INFERRED
