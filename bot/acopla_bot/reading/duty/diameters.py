"""One shaft's diameter: millimetres, a fit such as 38k6, or inches in any notation."""

import re
from dataclasses import dataclass

from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import DECIMAL, NO_OTHER_UNIT, SIGN
from acopla_core.units import MM_PER_INCH

_INCH = r"(?:\"|'(?![a-z])|pol(?:egadas?)?\b\.?|inch(?:es)?\b|in\b(?! (?:the|an?|diam\w*)\b))"
_SIXTY_FOURTHS = (2, 4, 8, 16, 32, 64)
_UNDER = "(?:2|4|8|16|32|64)"
DIAMETER = (
    r"(?:(?<![a-z\d])|(?<=[\d\" ]x)|(?<=mmx))(?<!\d[.,])(?:"
    rf"(?P<fraction>(?:1?\d\"?[ .,-]|\d\"? (?:e|and) )?\d?[13579]/{_UNDER}|\d\.\d?[13579]-{_UNDER})(?!\d|[.,]\d| ?mm)"
    rf"|(?P<decimal>{SIGN}{DECIMAL})(?!\d|[.,]\d))"
    rf"(?:(?P<fit> ?(?:js|[fghjkmnp])[5-9]\b)(?: ?mm\b)?|[ -]?(?P<inch>{_INCH})"
    rf"| ?(?P<metric>mm|cm|milimetros?|millimet[er]{{2}}s?)(?![a-wyz])|(?=x ?[\dø])|{NO_OTHER_UNIT})"
)
_LARGEST_INCHES = 24


@dataclass(frozen=True)
class Diameter:
    readings: tuple[float, ...]  # In mm; more than one when it is not clear.
    has_unit: bool
    has_fit: bool = False
    sure: bool = True
    halves: tuple[float, ...] = ()  # Of '1 e 7/8', should that be two shafts.


def diameters(found: re.Match[str], beside_inches: bool = False) -> list[Diameter]:
    """One diameter, or two where '19/24' only looked like a fraction."""
    if found["fraction"]:
        text = re.sub(r"(?<=\.\d)-|(?<=\.\d\d)-", "/", found["fraction"].replace('"', ""))
        inches = numbers.fraction(text, _SIXTY_FOURTHS)
        plain = re.fullmatch(r"(\d\d)/(\d\d)", text)
        if inches and (found["inch"] or not plain or plain[2] == "16"):
            joined = re.search(" (?:e|and) ", text)
            halves = (_mm(inches // 1), _mm(inches % 1)) if joined else ()
            return [Diameter((_mm(inches),), has_unit=True, halves=halves)]
        if plain and not found["inch"]:
            return [Diameter((float(each),), has_unit=False) for each in plain.groups()]
        return [Diameter((), has_unit=True, sure=False)]

    as_inches = numbers.values(found["decimal"], lambda inches: inches <= _LARGEST_INCHES)
    unitless = not (found["inch"] or found["metric"] or found["fit"])
    too_thin = unitless and bool(as_inches) and 0.2 < as_inches[0] < Topic.DRIVER_SHAFT.range[0]
    worded = (found["inch"] or "") == "in" and as_inches and as_inches[0] > _LARGEST_INCHES
    if (found["inch"] and not worded) or too_thin:
        sure = not too_thin or beside_inches
        return [Diameter(tuple(map(_mm, as_inches)), has_unit=True, sure=sure)]
    scale = 10 if found["metric"] == "cm" else 1
    millimetres = numbers.values(found["decimal"], lambda mm: mm < 1000)
    readings = tuple(round(each * scale, 6) for each in millimetres)
    return [Diameter(readings, has_unit=not unitless, has_fit=bool(found["fit"]))]


def _mm(inches: float) -> float:
    return round(inches * MM_PER_INCH, 9)
