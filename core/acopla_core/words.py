"""Names reduced to what survives typing: no case, accents, plurals or word order."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from acopla_core.catalogue.language import subject_lists

_ACCENTS = re.compile("[\u0300-\u036f]")
_PLURAL = re.compile(r"(?:(?<=or|ch|ss)es|(?<=..[^s])s)$")
# Short words keep their gender: a "carda" is no "cardo".
_GENDER = re.compile(r"(?<=.{6})[ao]$")


def fold(text: str) -> str:
    """'Pólos' -> 'polos'."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).lower()


@lru_cache(maxsize=2048)
def stem(word: str) -> str:
    """A folded word less its number and gender: 'transportadoras' -> 'transportador'."""
    return _GENDER.sub("", _PLURAL.sub("", re.sub("oes$", "ao", word)))


@cache
def linking_words() -> frozenset[str]:
    """The small words that make no difference to a name, such as "of"."""
    return frozenset(map(fold, subject_lists("names")["ignored.in_any_name"]))


def name_key(name: str) -> frozenset[str]:
    """Equal for 'Correias transportadoras' and 'transportador de correia'."""
    words = re.findall("[a-z0-9]+", fold(name))
    return frozenset(stem(word) for word in words if word not in linking_words())


def near(word: str, among: Iterable[str], slips: int, most: int = 1) -> list[str]:
    """The nearest first. A slip is a letter added, dropped or changed, or two that are swapped."""
    letters = set(word)
    possible = [
        each
        for each in among
        if abs(len(each) - len(word)) <= slips
        and len(letters.symmetric_difference(each)) <= 2 * slips
    ]
    if not possible:
        return []
    from rapidfuzz import distance, process  # 3 MB, which only a misspelt word needs.

    found = process.extract(
        word, possible, scorer=distance.OSA.distance, score_cutoff=slips, limit=most
    )
    return [each for each, _, _ in found]
