"""The driven machine, by any of its names in data/, with or without a slip of the thumb."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

from acopla_bot.reading.lexicon import lexicon, tags_of
from acopla_bot.reading.tokens import Tags, Token
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.machines import Machine, Meaning
from acopla_core.words import linking_words, name_key, near, stem

_LONGEST_NAME = 10
_BETWEEN = frozenset(",'/(-\n")


@dataclass(frozen=True)
class Mention:
    key: frozenset[str]
    meaning: Meaning
    corrected: bool = False
    plural: bool = False
    tags: Tags = frozenset()  # What its words mean by themselves, such as "reversing".
    is_a_guess: bool = False  # A lone word two slips away may well be another word.


def name_at(tokens: Sequence[Token], at: int) -> tuple[int, Mention] | None:
    """The longest name that starts here, and the position after it."""
    if tokens[at].text in linking_words() or spelt(tokens[at].text)[0] is None:
        return None
    best, key, corrected = None, frozenset[str](), False
    for after, token in enumerate(tokens[at : at + _LONGEST_NAME], at + 1):
        if token.text in linking_words() or (token.text in _BETWEEN and key):
            continue
        known, slips = spelt(token.text)
        if known is None or known in key:
            break
        key, corrected = key | {known}, corrected or slips > 0
        meaning = catalogue().machines.meanings.get(key)
        # One slip turns many a short word into another, so those count only inside a longer name.
        risky = min(len(token.text), len(known)) < 6 or token.text in catalogue().machines.not_typos
        if meaning and not (slips and len(key) == 1 and risky):
            best = (
                after,
                Mention(
                    key,
                    meaning,
                    corrected,
                    tokens[at].text.endswith("s") or token.text.endswith("s"),
                    frozenset().union(*map(tags_of, tokens[at:after])),
                    slips > 1 and len(key) == 1,
                ),
            )
    return best


def by_trade_name(machine_id: str, written: str) -> Mention:
    meaning = Meaning((catalogue().machines.by_id[machine_id],), lookalike=True)
    return Mention(name_key(written), meaning)


def suggestions(text: str, most: int = 6) -> list[Machine]:
    """Machines that share a word with a name that is not in the list."""
    words = {spelt(word)[0] for word in name_key(text) if len(word) > 3} - _generic_words()
    meanings = catalogue().machines.meanings
    found = {m.id: m for key, each in meanings.items() if key & words for m in each.machines}
    return list(found.values())[:most]


def options(mention: Mention, spare: set[str]) -> tuple[Machine, ...]:
    """A word elsewhere may finish the name: 'compressor 30 cv de parafuso'."""
    machines = mention.meaning.machines
    own = mention.key | (name_key(machines[0].pt) if mention.meaning.lookalike else frozenset())
    fuller = tuple(
        meaning.machines[0]
        for key, meaning in _names_with(own)
        if not key <= own and key - own <= spare
        if mention.key <= key or mention.meaning.lookalike
    )
    if len(machines) > 1:
        return fuller or machines
    return machines + tuple(each for each in fuller if each.load is not machines[0].load)


@lru_cache(maxsize=512)
def _names_with(words: frozenset[str]) -> list[tuple[frozenset[str], Meaning]]:
    named = catalogue().machines.meanings.items()
    return [
        (key, each)
        for key, each in named
        if key & words and not each.lookalike and len(each.machines) == 1
    ]


@cache
def _generic_words() -> set[str]:
    phrases = lexicon().phrases.items()
    return {
        stem(phrase[0])
        for phrase, each in phrases
        if {"equipment", "motors"} & each.tags_in(None) and len(phrase[0]) > 6
    }


@cache
def _vocabulary() -> dict[str, list[str]]:
    """Every word of every name, by its first sound, which a typo seldom changes."""
    by_letter: dict[str, list[str]] = {}
    for word in sorted({word for key in catalogue().machines.meanings for word in key}):
        by_letter.setdefault(_sound(word), []).append(word)
    return by_letter


def _sound(word: str) -> str:
    return re.sub("^c(?=[ei])", "s", word.replace("ch", "x", 1))[:1]


@lru_cache(maxsize=4096)
def spelt(word: str) -> tuple[str | None, int]:
    """The word of the vocabulary that this is, and how many slips away it is."""
    entry = lexicon().phrases.get((word,))
    typed = stem(entry.letters or word if entry else word)
    if typed in (known := _vocabulary().get(_sound(typed), [])):
        return typed, 0
    if entry or not 4 <= len(word) <= 20 or not word.isalpha():
        return None, 0
    by_ear = (stem(word.replace("x", "ch")), stem(word.replace("z", "x")))
    attempts = dict.fromkeys((typed, word, *by_ear, stem(word.replace("er", "eir"))))
    for slips, attempt in product((1, 2) if len(typed) >= 10 else (1,), attempts):
        if close := near(attempt, known, slips):
            return close[0], slips
    return None, 0
