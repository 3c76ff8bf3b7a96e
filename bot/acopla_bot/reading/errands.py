"""Text about a coupling that is already there: its name, its measurements, its alignment."""

import re
from dataclasses import dataclass, field

from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading import duty, numbers
from acopla_bot.reading.duty.models import CHECK
from acopla_bot.reading.numbers import DECIMAL, END, LINK, START
from acopla_bot.reading.scan import Scan
from acopla_bot.reading.spelling import normalised
from acopla_core.alignment import Readings
from acopla_core.catalogue import catalogue
from acopla_core.identify import Feature
from acopla_core.lookup import By, Match, lookup

_TOOLS = {
    Tool.REPLACEMENT: r"troca\w{0,2}|substitu\w{1,5}|replac\w{1,5}",
    Tool.ASSEMBLY: r"mont(?:ar|agem|o|a)|instal\w{1,6}|assembl\w{1,3}|fitting|passo a passo|step by step",
    Tool.ALIGNMENT: r"(?:des)?alinh\w{1,7}|(?:mis)?align\w{0,4}",
    Tool.DRAWING: r"desenho|croqui|usinagem|drawing|sketch|chaveta|keyway",
    Tool.DIMENSIONS: r"medidas|dimensoes|dimensions",
}
_TOOL = re.compile("|".join(rf"\b(?P<{tool}>{words})\b" for tool, words in _TOOLS.items()))
_IDENTIFY = re.compile(r"\b(?:identif\w{1,7}|medir|measur\w{1,3})\b")
_CHATTER = re.compile(
    r"\b(?:[A-Z]|como|how|to|do|da|de|o|a|i|the|of|for|qual|eh?|tem|ver|conferir|check|cubo|hub)\b|[,;?\n]"
)

_VALUE = rf"(?P<value>[+-]?{DECIMAL}){END}(?: ?(?P<unit>mm\b|cm\b|°|graus?\b|deg\w{{0,4}}|\"|pol\b|in\b|mils?\b|centesimos?\b|decimos?\b))?"
_AXES = {
    "radial": r"radial|paralel[oa]|parallel|offset",
    "angular": r"angular|angulo|angle",
    "difference": r"x ?(?:-|menos|minus) ?y",
    "axial": r"axial",
    "gap": r"folga|gap|vao|l2",
}
_AXIS = "|".join(f"(?P<{axis}>{words})" for axis, words in _AXES.items())
_AXIS_FIRST = re.compile(
    rf"\b(?:(?:angular |folga (?=axial|radial))?(?:{_AXIS}))\b(?:[ :=]{{1,3}}(?:de |of |is )?)?{_VALUE}"
)
_AXIS_LAST = re.compile(rf"{START}{_VALUE} (?:de )?(?:{_AXIS})\b")
_PLAIN_VALUE = re.compile(rf"{START}{_VALUE}")
_MM_PER = {
    "cm": 10,
    '"': 25.4,
    "pol": 25.4,
    "in": 25.4,
    "mil": 0.0254,
    "centesimo": 0.01,
    "decimo": 0.1,
}

_ELEMENT = r"elemento|element|borracha|rubber|cruzeta|estrela|spider|insert"
_DIAMETER = r"(?: (?:com|tem|mede|measures|has|externo|outside|outer|diam\w{0,5}\.?|de|od|ø))*"
_FEATURES = {
    Feature.ELEMENT_THICKNESS: r"espessura|grossura|thickness|thick",
    Feature.ELEMENT_DIAMETER: rf"(?:{_ELEMENT}){_DIAMETER}",
    Feature.BELT_LENGTH: r"(?:correia|belt)(?: (?:com|tem|mede|de|comprimento|length))*",
    Feature.HUB_DIAMETER: rf"(?:cubo|hub){_DIAMETER}",
    Feature.OUTSIDE_DIAMETER: rf"(?:acoplamento|coupling|diametro|diameter|externo|outside|od){_DIAMETER}",
    Feature.LENGTH: r"comprimento(?: total)?|(?:overall )?length",
}
_PAIR = rf"{START}{_VALUE}(?: ?(?:x|por|by) ?(?P<second>{DECIMAL}){END}(?: ?mm\b)?)?(?![a-z/])"
_MEASURE_LAST = {
    Feature.ELEMENT_THICKNESS: r"(?:de )?(?:espessura|thick)",
    Feature.ELEMENT_DIAMETER: _ELEMENT,
    Feature.BELT_LENGTH: r"belt",
    Feature.BELTS: r"correias|belts",
    Feature.OUTSIDE_DIAMETER: r"coupling|od|outside",
}
_MEASURES = [
    *(
        (
            each,
            re.compile(
                rf"\b(?:{words})\b{LINK}{_PAIR}(?! (?:de )?(?:espess|thick|correias|belts))"
            ),
        )
        for each, words in _FEATURES.items()
    ),
    *((each, re.compile(rf"{_PAIR} (?:{words})\b")) for each, words in _MEASURE_LAST.items()),
]
_SECOND = {
    Feature.ELEMENT_DIAMETER: Feature.ELEMENT_THICKNESS,
    Feature.OUTSIDE_DIAMETER: Feature.LENGTH,
}
_MODEL = re.compile(r"(?=.*\d)(?:(?=.*[a-z])[a-z\d ./-]{2,24}|\d{1,2}[.,]\d{1,4}(?:/\d)?)")


@dataclass(frozen=True)
class Errand:
    tool: Tool | None = None
    matches: tuple[Match, ...] = ()
    unknown_model: str | None = None
    readings: Readings | None = None
    bare_angle: bool = False  # An angular reading with no unit, held in `angular_deg`.
    bores_mm: tuple[float, ...] = ()
    measured: dict[Feature, float] = field(default_factory=dict)
    identify: bool = False


def read_errand(text: str) -> Errand:
    if matches := lookup(text):
        return Errand(matches=matches)
    scan = Scan(normalised(text))
    readings, bare_angle = _readings(scan)
    tools = [Tool(str(found.lastgroup)) for found in scan.take(_TOOL)]
    tools += [Tool.CHECK for _ in scan.take(CHECK)]
    tool = Tool.ALIGNMENT if readings else min(tools, key=_precedence, default=None)
    identify = bool(scan.take(_IDENTIFY))
    rest = " ".join(_CHATTER.sub(" ", re.sub(r"(?<=\d),(?=\d)", ".", scan.text)).split())
    reading = duty.read(
        scan.text.replace(" X ", " , "), Topic.DRIVER_SHAFT if tool is Tool.DRAWING else None
    )
    matches = lookup(rest) or _named_within(reading, rest)
    measured = {} if matches or reading.unknown_model else _measured(scan)
    unknown = reading.unknown_model or (
        rest.upper() if _MODEL.fullmatch(rest) and not reading.topics else None
    )
    bores = tuple(mm for mm in reading.request.shafts.values() if mm) if not lookup(rest) else ()
    unknown = None if matches or measured else unknown
    return Errand(tool, matches, unknown, readings, bare_angle, bores, measured, identify)


def read_readings(text: str) -> Errand:
    """At the alignment prompt, three bare numbers are radial, angular and axial."""
    plain = normalised(text)
    figures = list(_PLAIN_VALUE.finditer(plain))
    if len(figures) == 3 and not re.search(
        r"[a-z]", _PLAIN_VALUE.sub("", plain).replace(" e ", "")
    ):
        text = " ".join(
            f"{axis} {each[0]}"
            for axis, each in zip(("radial", "angular", "axial"), figures, strict=True)
        )
    return read_errand(text)


def read_measurement(text: str, expecting: Feature) -> dict[Feature, float]:
    """'46' or '46 x 15' as the answer to a question about this feature."""
    plain = normalised(text)
    found = re.fullmatch(
        rf"(?:ø )?{_PAIR}\W?", re.sub(r"(?<=\d)(?: e | and | |; ?|, )(?=\d)", " x ", plain)
    )
    return _pair(expecting, found) if found else _measured(Scan(plain))


def _precedence(tool: Tool) -> int:
    return [*_TOOLS, Tool.CHECK].index(tool)


def _named_within(reading: duty.Reading, rest: str) -> tuple[Match, ...]:
    keys = reading.request.doubts.get(Topic.SIZE) or (reading.request.size or "",)
    words = [match for word in rest.split() if re.search(r"\d", word) for match in lookup(word)]
    named = tuple(
        next((match for match in words if match.size is size), Match(size, By.NAME))
        for key in keys
        if (size := catalogue().size(key))
    )
    return named or tuple(match for match in words if not reading.topics)[:6]


def _readings(scan: Scan) -> tuple[Readings | None, bool]:
    first, last = _AXIS_FIRST.search(scan.text), _AXIS_LAST.search(scan.text)
    # "GR 82 radial 0,3" reads both ways; the way that finds more wins, and a tie goes to the label.
    by_label = first and (
        not last or len(_AXIS_FIRST.findall(scan.text)) >= len(_AXIS_LAST.findall(scan.text))
    )
    values: dict[str, float] = {}
    bare_angle = False
    for found in scan.take(_AXIS_FIRST if by_label else _AXIS_LAST):
        axis = next(axis for axis in _AXES if found[axis])
        in_degrees = (found["unit"] or "").startswith(("°", "grau", "deg"))
        if axis == "angular" and (in_degrees or not found["unit"]):
            values["angular_deg"], bare_angle = _figure(found["value"]), not in_degrees
        elif not in_degrees:
            values[f"{'angular' if axis == 'difference' else axis}_mm"] = _in_mm(found)
    return (Readings(**values) if values else None), bare_angle


def _measured(scan: Scan) -> dict[Feature, float]:
    scan.text = re.sub(
        rf"(?:diam\w*|medida) (?:externo )?(?:do|da|of the) ({_ELEMENT}|cubo|hub)", r"\1", scan.text
    )
    measured: dict[Feature, float] = {}
    for feature, pattern in _MEASURES:
        for found in scan.take(pattern):
            measured |= _pair(feature, found)
    if (
        Feature.ELEMENT_THICKNESS in measured
        and Feature.ELEMENT_DIAMETER not in measured
        and (across := measured.pop(Feature.OUTSIDE_DIAMETER, None))
    ):
        measured[Feature.ELEMENT_DIAMETER] = across
    if (
        not measured
        and (found_pair := re.fullmatch(_PAIR, scan.text.strip(" X")))
        and found_pair["second"]
    ):
        return _pair(Feature.ELEMENT_DIAMETER, found_pair)
    return measured


def _pair(feature: Feature, found: re.Match[str]) -> dict[Feature, float]:
    first = _in_mm(found)
    if not found["second"]:
        return {feature: first}
    second = _figure(found["second"])
    if feature is Feature.OUTSIDE_DIAMETER:
        return {feature: first, Feature.LENGTH: second}
    smaller, larger = sorted((first, second))
    return {feature: larger} | ({_SECOND[feature]: smaller} if feature in _SECOND else {})


def _figure(text: str) -> float:
    found = numbers.values(text.lstrip("+"), lambda value: abs(value) < 1000)
    return found[0] if found else 0


def _in_mm(found: re.Match[str]) -> float:
    return _figure(found["value"]) * _MM_PER.get((found["unit"] or "").removesuffix("s"), 1)
