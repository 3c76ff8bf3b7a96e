"""The word lists in data/language/ as regular expressions, for headers, cells and plates' labels.

These texts are no sentences, and a list has thousands of them, so they are searched and not parsed.
A template gives the shape and names the lists. `{cell.total}` stands for any phrase under that
table and key, and `{tag.kw}` for any phrase with that tag in the lexicon.
"""

import re
from functools import cache

from acopla_bot.reading.lexicon import lexicon
from acopla_core.catalogue.language import subject_lists
from acopla_core.words import fold

_SUBJECTS = ("sheets", "motor_lists", "price_lists", "plates")
_PLACES = {"": "{}", "_first": "^{}", "_last": "{}$", "_alone": "^{}$"}  # By the ending of a key.


@cache
def pattern(template: str, flags: int = 0) -> re.Pattern[str]:
    """The phrases are folded, so the text to search must be folded too."""
    return re.compile(re.sub(r"\{([a-z]+\.\w+)\}", lambda name: _any_of(name[1]), template), flags)


@cache
def whole_words(template: str) -> re.Pattern[str]:
    """Like `pattern`, but a match neither starts nor ends inside a word."""
    return pattern(rf"(?<![a-zø\d])(?:{template})(?![a-zø\d])")


def is_listed(name: str) -> bool:
    return any(name + ending in _lists() for ending in _PLACES)


@cache
def _lists() -> dict[str, list[str]]:
    return {name: each for subject in _SUBJECTS for name, each in subject_lists(subject).items()}


@cache
def _any_of(name: str) -> str:
    """Longer phrases are tried first."""
    if name.startswith("tag."):
        found = {
            (" ".join(words).replace(" +", ""), "{}")
            for words, entry in lexicon().phrases.items()
            if name.removeprefix("tag.") in entry.tags_in(None)
        }
    else:
        found = {
            (fold(phrase), place)
            for ending, place in _PLACES.items()
            for phrase in _lists().get(name + ending, ())
        }
    if not found:
        raise LookupError(f"data/language/ has no list called {name}")
    ranked = sorted(found, key=lambda each: (-len(each[0].split()), -len(each[0]), each))
    return f"(?:{'|'.join(place.format(_expression(phrase)) for phrase, place in ranked)})"


def _expression(phrase: str) -> str:
    """A space beside a punctuation mark is optional."""
    pieces = re.findall(r"[\w*#]+(?: [\w*#]+)*|\S", " ".join(phrase.split()))
    return " ?".join(map(re.escape, pieces)).replace(r"\*", r"\w*").replace(r"\#", r"\d+")
