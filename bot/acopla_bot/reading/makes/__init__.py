"""Other makes in a message. They are found first, so that a size is never read as a figure."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from acopla_bot.reading import layout
from acopla_bot.reading.context import tags
from acopla_bot.reading.makes.designations import (
    BETWEEN,
    Designation,
    Places,
    designations,
    letters_at,
    number_at,
    past_the_size,
    pieces_of,
    spelt_at,
    variants_in,
)
from acopla_bot.reading.makes.pieces import Pieces, Span
from acopla_bot.reading.makes.surroundings import Surroundings
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Token
from acopla_core.catalogue.other_makes import Make, PatternSize

_REACH = 12  # In characters, from a colour to what has it.
_LONGEST_ANSWER = 24  # In pieces.
_IN_AN_ANSWER = BETWEEN | tags("link filler with doubt yes thanks break colon dash open close mark")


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


def mentions(text: Text) -> tuple[tuple[Mention, ...], list[Span]]:
    """And the stretches of the text that they take up."""
    said = pieces_of(text)
    found = designations(said)
    if any(each.is_ambiguous for each in found):
        around = Surroundings(said, found)
        found = [each for each in found if not each.is_ambiguous or around.is_a_coupling(each)]
    places = [place for each in found for place in each.places]
    named: list[Mention] = []
    elements: dict[str, list[Places]] = {}
    for each in _most_exact(found):
        own: list[Places] = []
        if each.make and each.make.elements:
            if each.make.name not in elements:
                elements[each.make.name] = list(islice(_elements(said, each.make), 12))
            own = [at for at in elements[each.make.name] if _is_of(said, at, each)][:3]
        places += own
        variants = (*each.variants, *(said.typed(*at) for at in own))
        named += (Mention(each.make, number, variants) for number in each.numbers or (None,))
    return tuple(dict.fromkeys(named)), [said.span(*each) for each in dict.fromkeys(places)]


def size_named(text: Text, make: Make) -> Mention | None:
    """The answer to "Which size of Rotex?": "42", "é o quarenta e dois", "GS 28", "Rotex 42".

    None if the text has no size, or several, or says something else: "eixo 42", "42 cv", "GR 82".
    The number need not be one that we have figures for.
    """
    if named := mentions(text)[0]:
        if any(each.make is not make for each in named):
            return None
        if named[0].number is not None:
            return named[0] if len(named) == 1 else None
    said = pieces_of(text)
    if len(said.all) > _LONGEST_ANSWER or any("not" in each.tags for each in text.tokens):
        return None
    elements = dict(_elements(said, make))
    numbers: list[int] = []
    variants: list[str] = []
    at = 0
    while at < len(said.all):
        letters = letters_at(said, at, make)
        if at in elements:
            variants.append(said.typed(at, elements[at]))
            at = elements[at]
        elif (number := number_at(said, at)) is not None:
            numbers.append(number)
            at, last = past_the_size(said, at, make)
            variants += variants_in(make, last)
        elif spelt := spelt_at(said, at):
            numbers.append(spelt[0])
            at = spelt[1][1]
        elif letters and _is_no_word(said, at):
            variants += variants_in(make, [letters.key])
            at = letters.end
        elif known := said.lists.at(said.all, at, "sure", "ambiguous", "makers", key=make.name):
            at = known.end
        elif (
            said.tags(at) & _IN_AN_ANSWER
            or said.phrase(at, "makes", "between")
            or said[at].text == "°"
        ):
            at += 1
        else:
            return None
    return Mention(make, numbers[0], tuple(variants)) if len(numbers) == 1 else None


def _is_no_word(said: Pieces, at: int) -> bool:
    """'E 110' is a variant of N-Eupex, and 'é o 110' or 'e 110' only its size."""
    typed = said.typed(at, at + 1)
    before_its_size = typed.isascii() and typed.isupper() and said[at + 1].kind == "digits"
    return "and" not in said.tags(at) or before_its_size


def _most_exact(found: list[Designation]) -> list[Designation]:
    """'KTR BoWex' is no Rotex, and 'a Lovejoy, the L100' is one coupling."""
    lines = [each for each in found if each.numbers or not each.is_a_firm] or found
    sized = {each.make.name for each in lines if each.make and each.numbers}
    return [each for each in lines if each.numbers or not (each.make and each.make.name in sized)]


def _elements(said: Pieces, make: Make) -> Iterator[Places]:
    """The words for another element than the one that the make's figures are for."""
    for at, piece in enumerate(said.all):
        found = said.phrase(at, "elements", make.name)
        if found and piece.kind == "digits":
            found = said.phrase(at + 1 + (said[at + 1].text == "-"), "makes", "hardness")
        if found:
            yield at, found.end


def _is_of(said: Pieces, element: Places, named: Designation) -> bool:
    """A hardness anywhere. A colour or a material only beside the name, or a word for the part."""
    start, end = said.span(*element)
    return said[element[0]].kind == "digits" or any(
        (named.covers(at) or "element" in said.tags(at))
        and said[at].start - _REACH < end
        and start < said[at].end + _REACH
        for at in range(element[0] - _REACH, element[1] + _REACH)
    )


def tagged_without(text: Text, spans: Sequence[Span]) -> list[Token]:
    """Stages 2 and 3 over the other pieces, with each of those stretches as one word for a coupling.

    The numbers are read again because a size may have run into the next: "Rotex 42 1/2 cv".
    """
    if not spans:
        return text.tokens
    taken = {at for span in spans for at in range(*span)}
    pieces = [
        replace(each, glued=False) if each.start - 1 in taken else each
        for each in text.pieces
        if each.start not in taken
    ]
    words = read_numbers(layout.with_items(pieces), text.language)
    blanked = "".join(" " if at in taken else each for at, each in enumerate(text.typed))
    tokens = layout.tagged(blanked, words, text.language)
    for start, end in spans:
        word = Token(start, end, "coupling", "word", glued=False, tags=tags("coupling"))
        tokens.insert(bisect(tokens, start, key=lambda each: each.start), word)
    return tokens
