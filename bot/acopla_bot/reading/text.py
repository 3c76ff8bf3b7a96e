"""A text after the stages that every subject shares: tokens, numbers and tags."""

from dataclasses import dataclass
from functools import cached_property

from acopla_bot.reading import layout
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.speech import as_meant
from acopla_bot.reading.tokens import Token, tokenize


@dataclass(frozen=True, eq=False)
class Text:
    """Each stage runs once, when it is first needed."""

    typed: str

    @cached_property
    def pieces(self) -> list[Token]:
        """Stage 1: words, runs of digits and marks."""
        return tokenize(self.typed)

    @cached_property
    def language(self) -> str:
        return lexicon().language_of(self.pieces)

    @cached_property
    def words(self) -> list[Token]:
        """Stage 2: each number is one token, and so is the marker of a list's entry."""
        return read_numbers(layout.with_items(as_meant(self.pieces)), self.language)

    @cached_property
    def tokens(self) -> list[Token]:
        """Stage 3: each known phrase is one token, and every token has its tags."""
        return layout.tagged(self.typed, self.words, self.language)
