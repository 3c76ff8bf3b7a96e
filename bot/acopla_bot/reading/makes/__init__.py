"""Other makes in a message. They are found first, so that a size is never read as a figure."""

import re
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass

from acopla_bot.reading import layout
from acopla_bot.reading.context import Context, tags
from acopla_bot.reading.makes.designations import Designation, designations, words
from acopla_bot.reading.makes.surroundings import is_a_coupling
from acopla_bot.reading.phrases import STARTS, Span, any_of, folded
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_core.catalogue.other_makes import Make, PatternSize

_REACH = 12  # In characters, from a colour to what has it.
_AN_ELEMENT = tags("element")


@dataclass(frozen=True)
class Mention:
    make: Make | None  # None: "another make", or a firm that builds several.
    number: int | None = None
    variants: tuple[str, ...] = ()  # What the figures do not cover, as it was typed.

    @property
    def size(self) -> PatternSize | None:
        return self.make.size(self.number) if self.make else None

    @property
    def name(self) -> str:
        """'Lovejoy L095'."""
        if self.make and self.make.sizes and self.number:
            return f"{self.make.name} {self.make.size_name(self.number)}"
        return self.make.name if self.make else ""


def mentions(said: Text) -> tuple[tuple[Mention, ...], list[Span]]:
    """And the stretches of the text that they take up."""
    text, plain = said.typed, folded(said.typed)
    found = designations(text, plain)
    if not found:
        return (), []
    context = Context(said.tokens, said.language)
    sure = {each.make.name for each in found if each.make and not each.is_ambiguous}
    found = [
        each
        for each in found
        if not each.is_ambiguous or is_a_coupling(each, plain, context, named=sure)
    ]
    spans = [span for each in found for span in each.spans]
    named: list[Mention] = []
    for each in _most_exact(found):
        elements = _other_elements(each, plain, context)
        spans += elements
        variants = (*each.variants, *(text[slice(*span)] for span in elements))
        named += (Mention(each.make, number, variants) for number in each.numbers or (None,))
    return tuple(dict.fromkeys(named)), spans


def _most_exact(found: list[Designation]) -> list[Designation]:
    """'KTR BoWex' is no Rotex, and 'a Lovejoy, the L100' is one coupling."""
    lines = [each for each in found if each.numbers or not each.is_a_firm] or found
    sized = {each.make.name for each in lines if each.make and each.numbers}
    return [each for each in lines if each.numbers or not (each.make and each.make.name in sized)]


def _other_elements(named: Designation, plain: str, context: Context) -> list[Span]:
    """A hardness anywhere. A colour or a material only beside the name, or a word for the part."""
    if not (named.make and named.make.elements):
        return []
    parts = [(each.start, each.end) for each in context.tokens if each.tags & _AN_ELEMENT]
    parts += [*named.spans, *(each.span() for each in words().spider.finditer(plain))]
    pattern = rf"{STARTS}{any_of(named.make.elements)}(?:(?<=sh)(?:ore)?(?:[ -]?[ad])?)?(?![a-z])"
    return [
        each.span()
        for each in re.finditer(pattern, plain)
        if each[0][0].isdigit()
        or any(start - _REACH < each.end() and each.start() < end + _REACH for start, end in parts)
    ][:3]


def tagged_without(said: Text, spans: Sequence[Span]) -> list[Token]:
    """Stages 1 to 3, with each of those stretches as one word for a coupling."""
    if not spans:
        return said.tokens
    text = said.typed
    for start, end in spans:
        text = text[:start] + " " * (end - start) + text[end:]
    tokens = Text(text).tokens
    for start, end in spans:
        word = Token(start, end, "coupling", "word", glued=False, tags=tags("coupling"))
        tokens.insert(bisect(tokens, start, key=lambda each: each.start), word)
    return tokens
