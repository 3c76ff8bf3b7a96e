"""A text's words as the dials see them: each figure with its sign and unit, and each name."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from acopla_bot.model.aligning import OF_A_RISE, Unit
from acopla_bot.reading.articles.sizes import size_candidates
from acopla_bot.reading.context import tags
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.numbers.plain import NOTHING, POWER_UNITS, TORQUE_UNITS
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import Tags, Token
from acopla_bot.reading.vocabulary import vocabulary

UNITS = frozenset({*Unit, "rpm"})
LINKS = frozenset({"joiner", "of", "colon"})
_LONGEST, _LONGEST_FIGURE = 1000, 12
_FOREIGN_UNITS = (POWER_UNITS | TORQUE_UNITS) | tags(
    "hz volt amp poles hour minute day week month year pieces other_unit"
)
# What the shared tags are to the dials. The first that a word has decides.
_BY_TAG = {
    **{each: tags(each) for each in ("celsius", "fahrenheit")},
    **{each: tags(each) for each in ("thou", "hundredth", "tenth", "mm", "cm", "inch", "degree")},
    **{each: tags(each) for each in ("rpm", "minus", "corrector", "money", "colon", "of", "motor")},
    "denial": tags("not"),
    "driven": tags("machine equipment gearbox"),
    "foreign_unit": _FOREIGN_UNITS,
    "break": tags("break"),
    "joiner": tags("link and but on per"),
    "filler": tags("filler greeting thanks deniable now yes changed_from"),
}
_AFTER_ITS_FIGURE = {"circle": "diameter", "apart": "span"}


@dataclass(frozen=True)
class Piece:
    kind: str  # A key of [words] or `_BY_TAG`, or "figure", "garbled", "foreign", "and" or "other".
    text: str
    value: float = 0
    places: int = 0  # Its decimals, as written.
    unit: str | None = None


END = Piece("break", "")


@lru_cache(maxsize=16)
def pieces(text: Text) -> tuple[Piece, ...]:
    """A figure takes in its unit and any word for its sign. One of another subject is foreign."""
    if len(text.typed) > _LONGEST:
        return (Piece("garbled", text.typed[_LONGEST:]),)
    found = [END, END]
    for piece in _Words(text).pieces():
        kind, last = piece.kind, found[-1]
        if kind == "figure" and last.kind in ("minus", "negative"):
            found[-1] = replace(piece, value=-abs(piece.value))
        elif kind == "figure" and last.kind == "money":
            found[-1] = Piece("foreign", f"{last.text} {piece.text}")
        elif last.kind != "figure":
            found.append(piece)
        elif kind in OF_A_RISE and last.unit in (None, Unit.DEGREE):
            found[-1] = Piece("foreign", f"{last.text}°", last.value, unit=kind)
        elif kind in UNITS and not last.unit:
            found[-1] = replace(last, unit=kind)
        elif kind == "foreign_unit" and not last.unit:
            found[-1] = Piece("foreign", f"{last.text} {piece.text}")
        elif kind == "negative":
            found[-1] = replace(last, value=-abs(last.value))
        elif kind == "apart" and found[-2].kind in ("feet", "between"):
            found[-2] = replace(found[-2], kind="between")
        elif kind in _AFTER_ITS_FIGURE:
            found.insert(-1, replace(piece, kind=_AFTER_ITS_FIGURE[kind]))
        else:
            found.append(piece)
    return tuple(found[2:])


class _Words:
    def __init__(self, text: Text) -> None:
        self.text, sizes = text, set(_places_of_sizes(text))
        self.words = [each for each in _with_lists_apart(text) if each.start not in sizes]
        self.tagged = {at: each for each in text.tokens for at in range(each.start, each.end)}

    def __getitem__(self, at: int) -> Token:
        return self.words[at] if 0 <= at < len(self.words) else NOTHING

    def pieces(self) -> Iterator[Piece]:
        at = 0
        while at < len(self.words):
            piece, at = self._listed(at) or (self._unlisted(at), at + 1)
            if piece.kind != "aside":
                yield piece

    def _typed(self, start: int, end: int) -> str:
        return self.text.typed[self[start].start : self[end - 1].end]

    def _tags(self, at: int) -> Tags:
        return self.tagged.get(self[at].start, NOTHING).tags

    def _figure_is_at(self, at: int) -> bool:
        at += self[at].text in (":", "=")
        return self[at + (self[at].text in ("-", "+"))].kind == "number"

    def _listed(self, at: int) -> tuple[Piece, int] | None:
        lists, word = vocabulary("dials"), self[at]
        symbol = lists.at(self.words, at, "symbols")
        found = lists.at(self.words, at, "words")
        if symbol and self._is_a_symbol(at, symbol.key) and not (found and found.end > at + 1):
            return Piece(symbol.key, self._typed(at, at + 1)), at + 1
        if self[at - 1].meaning and (scale := lists.at(self.words, at, "scales")):
            return Piece(scale.key, self._typed(at, at + 1)), at + 1
        if (hour := lists.at(self.words, at, "hours")) and self._is_an_hour(at, hour.end):
            return Piece(hour.key, self._typed(at, hour.end)), hour.end
        if not found or (word.meaning and self._tags(at + 1) & {*OF_A_RISE}):  # 90 °C is no place.
            return None
        kind, end, typed = found.key, found.end, self._typed(at, found.end)
        if kind == "top" and word.text == "0" and not self._figure_is_at(end):
            return None  # An angle of 0°.
        if kind == "article":
            kind = "joiner"
        if kind == "zero":
            return Piece("figure", "0"), end
        if kind == "point":
            return self._decimals(at, end)
        if kind == "both_dials":
            kind = "face" if self._figure_is_at(end) else "aside"
        if kind == "hub":
            size = self[end + ("of" in self._tags(end))]
            kind = "diameter" if size.meaning and size.meaning.value >= 10 else "joiner"
        return Piece(kind, typed), end

    def _is_a_symbol(self, at: int, key: str) -> bool:
        """In lower case it is a word or a unit, unless an = follows or it can be neither."""
        word, after = self[at], self[at + 1]
        if self[at - 1].text in ("'", "’", "°") or (word.glued and self[at - 1].meaning):
            return False
        if self._figure_is_at(at + 1):
            plain = key in ("diameter", "letter") and not after.glued
            return bool(word.capital or after.text == "=" or plain)
        leads_on = after.kind == "word" or after.text == ":"  # "S reads 0.012".
        a_name = word.capital and key not in ("diameter", "span") and not self[at - 1].meaning
        return bool(a_name and leads_on and any(self._figure_is_at(at + n) for n in (2, 3)))

    def _is_an_hour(self, at: int, end: int) -> bool:
        """'At 6' is a place on the turn when it has a reading beside it, and no unit."""
        lists, before = vocabulary("dials"), self[at - 1]
        if self._tags(end) & UNITS or lists.at(self.words, end - 1, "words"):
            return False
        word = lists.at(self.words, end, "words") if self[end].end else None
        linked = (word and word.key in ("joiner", "was")) or "link" in self._tags(end)
        is_a_heading = self[end].text == ":" or (word and before.kind != "word")
        follows_one = before.meaning or (self._tags(at - 1) & UNITS and self[at - 2].meaning)
        leads_one = self._figure_is_at(end + bool(linked and "and" not in self._tags(end)))
        return bool(is_a_heading or follows_one or leads_one)

    def _decimals(self, at: int, end: int) -> tuple[Piece, int] | None:
        """'Point one two', which has no whole part for the number reader to start from."""
        digits = ""
        while (number := self[end].meaning) and number.value % 1 == 0:
            digits, end = digits + f"{number.value:.0f}", end + 1
        figure = Piece("figure", self._typed(at, end), float(f"0.{digits}0"), len(digits))
        return (figure, end) if digits else None

    def _unlisted(self, at: int) -> Piece:
        word, typed, its = self[at], self._typed(at, at + 1), self._tags(at)
        if word.kind == "number":
            return self._number(at)
        if word.kind in ("digits", "phone"):
            return Piece("garbled", typed)
        if "no" in tags_of(word) and self[at + 1].text == ",":
            return Piece("corrector", typed)
        if "and" in its and typed.lower() == word.text:  # An accent makes it a verb.
            return Piece("and", typed)
        if "amp" in its and typed.islower() and self._figure_is_at(at + 1):  # "De 25 a 75".
            return Piece("joiner", typed)
        if "weak_inch" in tags_of(word):
            a_link = not self[at - 1].meaning or self._takes_a_link(at + 1)
            return Piece("joiner" if a_link else "inch", typed)
        kind = next((kind for kind, wanted in _BY_TAG.items() if its & wanted), "other")
        if word.kind == "mark" and kind in ("other", "foreign_unit", "filler"):
            kind = "aside"
        return Piece(kind, typed)

    def _takes_a_link(self, at: int) -> bool:
        """What follows the 'in' of '250 in front' and '12 in thou', which is no inch."""
        found = vocabulary("dials").at(self.words, at, "words") if self[at].end else None
        if found and found.key in ("front", "diameter") and not self._figure_is_at(found.end):
            return True
        return bool((found and found.key in (*UNITS, "article")) or self._tags(at) & UNITS)

    def _number(self, at: int) -> Piece:
        word, mark, before = self[at], self[at - 1], self[at - 2]
        number, typed = word.meaning, self._typed(at, at + 1)
        if number.weak and number.value and not self._tags(at + 1) & UNITS:
            return Piece("joiner", typed)
        value = number.readings[-1]  # 1.250 is a decimal until its name says otherwise.
        written = f"{value:g}" if number.spelt or number.fraction else word.text
        places = len(re.split("[.,]", written)[-1]) if re.search("[.,]", written) else 0
        dash = mark.text == "-" and self._typed(at - 1, at) != "•"
        # A sign touches its figure, and no word or figure: not "0,12-0,30", nor "rim - 0,30".
        joined = mark.glued and (before.kind != "mark" or before.text in '"°%)+')
        unclear_dash = dash and (not word.glued or joined)
        # Nor can "0,1,0,3", ",30" or "rim.005" be read.
        abbreviation = mark.glued and before.kind != "number" and not re.match(r"0\d", typed)
        cut = mark.text in ".," and word.glued and not abbreviation
        if unclear_dash or (cut and not (mark.text == "," and "." in word.text)):
            return Piece("garbled", self._typed(at - 1, at + 1))
        run_together = max(map(typed.count, ".,")) > 1 or "e" in typed.lower()  # "160,250,600".
        if not (number.spelt or number.fraction) and (run_together or len(typed) > _LONGEST_FIGURE):
            return Piece("garbled", typed)
        signed = dash or (mark.text == "+" and word.glued)
        return Piece("figure", mark.text * signed + typed, -value if dash else value, places)


def _with_lists_apart(text: Text) -> Iterator[Token]:
    """With no unit to make one number of them, 3/8/5 and 3 450 are several figures."""
    for word, after in zip(text.words, [*text.words[1:], NOTHING], strict=False):
        several = word.meaning and not word.meaning.spelt and " " in word.text
        if several and not tags_of(after) & {"inch", "rpm", *_FOREIGN_UNITS}:
            for each in text.pieces:
                if word.start <= each.start < word.end:
                    yield from read_numbers([each], text.language)
        else:
            yield word


def _places_of_sizes(text: Text) -> Iterator[int]:
    """Of each character in a size's name. 'At 90' and 'M 30' are more likely figures here."""
    for each in size_candidates(text.tokens, expected=False):
        first, *rest = text.tokens[each.start : each.end]
        lettered = first.kind == "word" and len(first.text) > 1 and "link" not in first.tags
        if rest and (lettered or (first.kind == "number" and "metre" not in rest[0].tags)):
            yield from range(first.start, rest[-1].end)
