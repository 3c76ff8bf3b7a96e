"""The ambient temperature, in °C or °F."""

import re

from acopla_bot.model.topics import Topic
from acopla_bot.reading import numbers
from acopla_bot.reading.numbers import DECIMAL, END, LINK, NO_OTHER_UNIT, SIGN, START
from acopla_bot.reading.scan import Scan

_FIGURES = (
    rf"(?P<minus>menos |minus )?{START}(?P<first>{SIGN}{DECIMAL})"
    rf"(?:(?: ?° ?[cf]?)?(?: ?[/~-] ?| (?:a|to|ate|e|and) )\+?(?P<second>-?{DECIMAL}))?{END}"
)
_DEGREES = r"(?:°|graus?\b|deg(?:rees?)?\b\.?)"
_SCALE = r"(?:(?P<f>f|fahrenheit)|c|celsius|centigrados?)\b(?!/)"
_BELOW = r"(?P<below> negativos?| abaixo de zero| below zero)?"
_LABEL = r"\b(?:temp(?!os?\b)\w{0,7}\.?(?: ambiente?| amb\.?| do local| maxima)?|ambiente?|amb)(?: temp\w{0,7})?"
_REACHES = r"(?: (?:a|at|em|chega|cai|vai|pode|chegar|ate|gets?|goes|can|reach\w{0,2}|drops?|up|down|to)\b){0,4}"
_PATTERNS = [
    re.compile(pattern)
    for pattern in (
        rf"{_FIGURES} ?(?:{_DEGREES} ?|(?<=\d\d)|(?=[cf]\w{{6}})){_SCALE}{_BELOW}",
        rf"{_LABEL}{_REACHES}{LINK}{_FIGURES}(?: ?{_DEGREES}| {_SCALE}|{NO_OTHER_UNIT}(?! ?(?:cv|hp|kw|rpm))){_BELOW}",
        rf"{_FIGURES} ?(?:graus|degrees|°(?= ?(?:de )?amb|$)| {_SCALE}(?= amb)){_BELOW}",
    )
]


def read(scan: Scan) -> None:
    found = [
        celsius
        for pattern in _PATTERNS
        for each in scan.take(pattern)
        for celsius in _celsius(each)
    ]
    scan.facts["temperature_c"] = scan.settle(Topic.TEMPERATURE, found)


def _celsius(found: re.Match[str]) -> list[float]:
    texts = filter(None, (found["first"], found["second"]))
    degrees = [each for text in texts for each in numbers.values(text, Topic.TEMPERATURE.allows)]
    if found["minus"] or found["below"]:
        degrees = [-abs(each) for each in degrees]
    return [(each - 32) / 1.8 if found["f"] else each for each in degrees]
