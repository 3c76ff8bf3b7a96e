"""A text as the phrases of data/language/*/signs.toml that it holds."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import Vocabulary, vocabulary


class Phrase(NamedTuple):
    """A table of the lists and a key in it. Both are empty for a word that is in none."""

    table: str
    key: str


UNKNOWN, STOP, COMMA = Phrase("", ""), Phrase("mark", "stop"), Phrase("mark", "comma")
ASKS, AND, GLUE = Phrase("mark", "asks"), Phrase("grammar", "and"), Phrase("grammar", "glue")
_MARKS = {",": COMMA, ":": ASKS, "?": ASKS} | dict.fromkeys((".", "..", ";", "!", "\n", "•"), STOP)
_SKIPPED = frozenset("\"'ø-=()[]/\\|+&%$€£@~^*<>")
_TABLES = (
    "grammar",
    "kinds",
    "parts",
    "damage",
    "signs",
    "beside_damage",
    "absent",
    "counts",
    "wishes",
)
# For a word that is not in the subject's own lists.
_PART_BY_TAG = {"hub": "hub", "element": "element", "coupling": "element"}


def phrases(text: Text) -> Iterator[Phrase]:
    """The longest wins, in either language."""
    words, at = _words(text), 0
    tagged = {each.start: each.tags for each in text.tokens}
    while at < len(words):
        word = words[at]
        if found := _lists().at(words, at, *_TABLES, language=text.language):
            yield Phrase(found.table, found.key)
        elif "and" in (tags := tags_of(word).union(tagged.get(word.start, ()))):
            yield AND if _is_and(text, word) else GLUE
        elif part := next((part for tag, part in _PART_BY_TAG.items() if tag in tags), None):
            yield Phrase("parts", part)
        else:
            yield _MARKS.get(word.text, UNKNOWN)
        at = found.end if found else at + 1


def reply_in(text: Text, alone: bool) -> str | None:
    """The label of the answer that the text begins with. `alone`: as a clause of its own."""
    words = _words(text)
    found = _lists().at(words, 0, "replies") if words and not _is_and(text, words[0]) else None
    if not found:
        return None
    ends = found.end == len(words) or words[found.end].text in _MARKS
    return found.key if ends or not alone else None


def _lists() -> Vocabulary:
    return vocabulary("signs", _SKIPPED)


def _is_and(text: Text, word: Token) -> bool:
    """Only its accent tells the Portuguese for "is" from "and"."""
    return "and" in tags_of(word) and text.typed[word.start : word.end].isascii()


def _words(text: Text) -> list[Token]:
    """Less addresses, a transcript's "[ruído]" and marks that end nothing. "3ª" is as "3º"."""
    typed = text.typed
    return [
        replace(each, text="°") if typed[each.start : each.end] == "ª" else each
        for each in text.words
        if each.kind != "address"
        and each.text not in _SKIPPED
        and (typed[each.start - 1 : each.start], typed[each.end : each.end + 1]) != ("[", "]")
    ]
