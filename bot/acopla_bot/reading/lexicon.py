"""The word lists in data/language/, as one table of phrases."""

import sys
import tomllib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from acopla_bot.reading.tokens import Tags, Token, tokenize
from acopla_core.catalogue import CatalogueError, catalogue
from acopla_core.catalogue.files import DATA, blaming
from acopla_core.catalogue.language import spellings
from acopla_core.words import fold

Phrase = tuple[str, ...]
SYMBOLS, _USUAL_LANGUAGE = "symbols", "pt"
# These are looked for at a place of their own, and must not swallow their words elsewhere.
_NOT_TAGGED = (
    "what_if",
    "unsure",
    "polite",
    "number_word",
    "number_joiner",
    "decimal_word",
)


@dataclass(frozen=True)
class Entry:
    """What a phrase means in each language that lists it. Phrases that mean the same share one."""

    listed: frozenset[tuple[str, str]] = frozenset()  # Each language, with each tag.
    machine: str | None = None
    letters: str | None = None  # What it spells out: "eme xis" is mx.

    @cached_property
    def languages(self) -> tuple[str, ...]:
        return tuple({language for language, _ in self.listed})

    @cached_property
    def _tags(self) -> dict[str | None, Tags]:
        own: dict[str | None, Tags] = {
            each: frozenset(tag for spoken, tag in self.listed if spoken in (each, SYMBOLS))
            for each in self.languages
        }
        return {None: frozenset(tag for _, tag in self.listed), **own}

    def tags_in(self, language: str | None) -> Tags:
        return self._tags.get(language) or self._tags[None]


@cache
def _shared(entry: Entry) -> Entry:
    return entry


@dataclass
class Lexicon:
    phrases: dict[Phrase, Entry] = field(default_factory=dict)
    beginnings: set[Phrase] = field(default_factory=set)
    untagged: dict[str, set[Phrase]] = field(default_factory=dict)
    # Each with its language, and as text2num spells it.
    number_words: dict[str, tuple[str, str]] = field(default_factory=dict)
    joiners: dict[tuple[str, str], str] = field(default_factory=dict)
    mostly_in: dict[str, str] = field(default_factory=dict)  # Shared words, with their language.
    scales: dict[str, int] = field(default_factory=dict)
    parts: dict[str, int] = field(default_factory=dict)
    roman: dict[str, int] = field(default_factory=dict)
    digits: dict[str, int] = field(default_factory=dict)

    def add(self, written: str, *listed: tuple[str, str], **meaning: str) -> None:
        phrase = tuple(map(sys.intern, phrase_of(tokenize(written))))
        self.beginnings.update(phrase[:n] for n in range(1, len(phrase)))
        known = self.phrases.get(phrase, Entry())
        self.phrases[phrase] = _shared(replace(known, listed=known.listed | {*listed}, **meaning))

    def language_of(self, tokens: Iterable[Token]) -> str:
        """The one with the most words of its own in the text."""
        voters = _voters()
        votes = Counter([_USUAL_LANGUAGE]) + Counter(
            voters[each.text] for each in tokens if each.text in voters for _ in range(2)
        )
        return votes.most_common(1)[0][0]


def phrase_of(tokens: Sequence[Token]) -> Phrase:
    return tuple(
        key_after(tokens[n - 1], each) if n else each.text for n, each in enumerate(tokens)
    )


def key_after(previous: Token, token: Token) -> str:
    """`m3` is not `m 3`, though `r.p.m` is `r. p. m`."""
    joined = token.glued and token.text[0].isalnum() and previous.text[-1].isalnum()
    return "+" + token.text if joined else token.text


@cache
def lexicon() -> Lexicon:
    words = Lexicon()
    for path in sorted(DATA.glob("language/*/*.toml")):
        with blaming(str(path)):
            _add(words, path.parent.name, tomllib.loads(path.read_text("utf-8")))
    return words


@cache
def word_tags(word: str) -> Tags:
    """In any language. Only for the lexicon's own words and marks, which keeps the cache small."""
    return lexicon().phrases[word,].tags_in(None)


def tags_of(token: Token) -> Tags:
    return word_tags(token.text) if (token.text,) in lexicon().phrases else frozenset()


@cache
def _voters() -> dict[str, str]:
    """The words that only one language has."""
    spoken: dict[str, set[str]] = {word: {each[0]} for word, each in lexicon().number_words.items()}
    for phrase, entry in lexicon().phrases.items():
        for word in phrase:
            spoken.setdefault(word, set()).update(entry.languages)
    for machine in catalogue().machines.by_id.values():
        for language, name in (("pt", machine.pt), ("en", machine.en)):
            for word in fold(name).split():
                spoken.setdefault(word, set()).add(language)
    return {
        word: min(each)
        for word, each in spoken.items()
        if word.isalpha() and len(each) == 1 and SYMBOLS not in each
    } | lexicon().mostly_in


def _add(words: Lexicon, language: str, lists: dict[str, object]) -> None:
    for tag, listed in lists.items():
        if isinstance(listed, dict):  # Any other table is a subject's: see `vocabulary.py`.
            if tag in ("numbers", "letters", "machines"):
                _add_table(words, language, tag, listed)
            continue
        for written in spellings(str(listed)):
            if tag == "number_word":
                words.number_words[fold(written)] = language, written
            elif tag == "number_joiner":
                words.joiners[language, fold(written)] = written
            elif tag == "mostly_ours":
                words.mostly_in[fold(written)] = language
            elif tag in _NOT_TAGGED:
                words.untagged.setdefault(tag, set()).add(phrase_of(tokenize(written)))
            else:
                words.add(written, (language, tag))


def _add_table(words: Lexicon, language: str, name: str, table: dict[str, Any]) -> None:
    if name == "numbers":
        for kind in ("scales", "parts", "roman", "digits"):
            getattr(words, kind).update({fold(k): v for k, v in table.get(kind, {}).items()})
        words.number_words |= {typed: (language, to) for typed, to in table["misspelt"].items()}
        return
    for key, listed in table.items():
        if name == "machines" and key not in catalogue().machines.by_id:
            raise CatalogueError(f"language/{language}: {key!r} is not in machines.csv")
        for written in spellings(listed):
            words.add(written, **{"machine" if name == "machines" else "letters": fold(key)})
