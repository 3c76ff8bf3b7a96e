"""Looking along a text's pieces, since numbers and phrases would run into a designation."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import product

from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Tags, Token
from acopla_bot.reading.vocabulary import Found, Vocabulary

Span = tuple[int, int]  # In characters.

_EDGE = Token(0, 0, "", "edge", glued=False)


class Pieces:
    def __init__(self, text: Text, pieces: list[Token], lists: Vocabulary) -> None:
        self.text, self.all, self.lists = text, pieces, lists

    def __getitem__(self, at: int) -> Token:
        return self.all[at] if 0 <= at < len(self.all) else _EDGE

    def span(self, start: int, end: int) -> Span:
        return self.all[start].start, self.all[end - 1].end

    def typed(self, start: int, end: int) -> str:
        return self.text.typed[slice(*self.span(start, end))]

    def tags(self, at: int) -> Tags:
        """Its own, and those of the phrase that it is part of."""
        if self[at] is _EDGE:
            return frozenset()
        return tags_of(self[at]).union(self._tags_by_character.get(self[at].start, ()))

    def phrase(self, at: int, table: str, key: str | None = None) -> Found | None:
        """The longest of that table, or of that key in it, that starts here."""
        return None if self[at] is _EDGE else self.lists.at(self.all, at, table, key=key)

    def continues_a_word(self, at: int) -> bool:
        """As the L does in '100L'."""
        return self[at].glued and self[at].kind != "mark" and self[at - 1].text[-1:].isalnum()

    @cached_property
    def _tags_by_character(self) -> dict[int, Tags]:
        return {at: each.tags for each in self.text.tokens for at in range(each.start, each.end)}


def ways_to_type(name: str) -> Iterator[str]:
    """A space in a name may be typed as a hyphen or a dot, or left out."""
    first, *rest = name.split()
    for gaps in product((" ", "", "-", "."), repeat=len(rest)):
        yield first + "".join(gap + word for gap, word in zip(gaps, rest, strict=True))


def cut(piece: Token, *parts: str) -> Iterator[Token]:
    """One piece as the several that were typed with no space between them."""
    start = piece.start
    for part in parts:
        kind, glued = "digits" if part.isdigit() else "word", piece.glued and start == piece.start
        yield replace(piece, start=start, end=start + len(part), text=part, kind=kind, glued=glued)
        start += len(part)


def overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]
