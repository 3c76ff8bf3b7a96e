"""What was measured on a coupling that is to be identified, and what kind it is said to be.

A figure is labelled by a part ("the rubber") and an extent ("thick"), which stand before it or
straight after it. A part holds for the figures that follow. Every figure becomes a measure, is
left bare for the question in hand, or is listed as unused.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING

from acopla_bot.reading.context import tags
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.lexicon import tags_of
from acopla_bot.reading.rules.field_work import in_mm
from acopla_bot.reading.tokens import Token
from acopla_bot.reading.vocabulary import Vocabulary
from acopla_core.catalogue import catalogue
from acopla_core.identify import Measure

if TYPE_CHECKING:
    from acopla_bot.reading.parse import Parse

_UNITS = ("mm", "cm", "inch")
_LABELS = ("part", "extent")
_NO_LENGTHS = (About.POWER, About.TORQUE, About.SPEED, About.TEMPERATURE, About.ALIGNMENT)
_BESIDE_A_FIGURE = tags("num link filler corrector thanks not no and by mm cm inch unknown")
_MOST_BELTS = 30

# For each part, the measure that an extent is. With no extent, figures fill them in this order.
_MEASURES: dict[str, dict[str, Measure]] = {
    "element": {
        "across": Measure.ELEMENT_DIAMETER,
        **dict.fromkeys(("thickness", "width", "length"), Measure.ELEMENT_THICKNESS),
    },
    "coupling": {
        "across": Measure.OUTSIDE_DIAMETER,
        **dict.fromkeys(("length", "width"), Measure.LENGTH),
    },
    "hub": {"across": Measure.HUB_DIAMETER},
    "belt": {"length": Measure.BELT_LENGTH, "width": Measure.BELT_WIDTH},
    "": {
        "across": Measure.DIAMETER,
        "thickness": Measure.ELEMENT_THICKNESS,
        "length": Measure.LENGTH,
        "width": Measure.DIAMETER,
    },
}


@dataclass
class Measurements:
    measured: dict[Measure, float] = field(default_factory=dict)
    bare: list[float] = field(default_factory=list)  # Those of them that no word labelled.
    unused: list[str] = field(default_factory=list)


@dataclass
class _Figure:
    """One figure, or several joined as in 46 x 15."""

    numbers: list[Token]
    end: int  # In words, after its unit.
    unit: str = ""
    labels: dict[str, str] = field(default_factory=dict)  # By table.
    corrects: bool = False


@cache
def _words() -> Vocabulary:
    """With each family's own words. Those that fit any element, such as "rubber", tell no kind."""
    words, families = Vocabulary("measures"), catalogue().families.values()
    parts = Vocabulary("measures")
    for phrase in {each for family in families for each in (*family.words, *family.compared_as)}:
        named = [each for each in families if phrase in each.words]
        if not named and not parts.lists(phrase, "element"):
            drawings = {each.drawing for each in families if phrase in each.compared_as}
            named = [each for each in families if each.drawing in drawings]
        elif " " not in phrase:  # "Tyre" does not say which hub it has, as "solid hub" does.
            drawings = {each.drawing for each in named if each.variant}
            named = [each for each in families if each in named or each.drawing in drawings]
        if named:
            words.add("kind", " ".join(each.id for each in named), [phrase])
    return words


def says(parse: "Parse", table: str) -> set[str]:
    """The keys of one of the tables in measures.toml."""
    return _words().keys_in(parse.text.words, table)


def kinds_named(parse: "Parse") -> tuple[str, ...]:
    """The keys of the sizes that it names, or else the ids of the families."""
    said, families = parse.duty, catalogue().families
    if said.matches and any(_is_a_size(parse, each) for each in parse.facts):
        return tuple(each.size.key for each in said.matches)
    worded = [set(key.split()) for key in says(parse, "kind")]
    named = set(said.request.families).union(*worded, {parse.text.typed.upper()})
    if worded and not parse.has("or"):
        named = set.intersection(*worded) or named
    else:  # A family's letters do not say which of its variants it is.
        drawings = {families[each].drawing for each in named & families.keys()}
        alike = {each.id for each in families.values() if each.drawing in drawings}
        named = {each for each in alike if parse.has("or") or each.startswith(tuple(named))}
    return tuple(each for each in families if each in named - set(said.request.unwanted))


def is_plain(parse: "Parse") -> bool:
    """It holds only figures and small words, and at most one word that is not known."""
    return (
        parse.strangers <= 1
        and all(
            each.kind != "word" or each.tags & _BESIDE_A_FIGURE for each in parse.context.tokens
        )
        and not parse.has("off_topic")
    )


def measurements(
    parse: "Parse", asked: Measure | None = None, known: dict[Measure, float] | None = None
) -> Measurements:
    found, part = Measurements(), ""
    for figure in _labelled(parse):
        labels = figure.labels
        part = labels.get("part", "" if part in ("hub", "belt") and not labels else part)
        if part == "hub" and "part" not in labels:
            part = ""
        if part == "belt" and labels.get("extent") == "across":
            part = "coupling"
        values = [
            in_mm(each.meaning, figure.unit) * (-1 if each.meaning.negative else 1)
            for each in figure.numbers
        ]
        if figure.corrects and found.measured and not labels:
            measures = [found.measured.popitem()[0]]
        else:
            measures = _measures(figure, part, values[0], asked, known or {}, found.measured)
        if measures[:1] == [Measure.ELEMENT_DIAMETER]:
            values.sort(reverse=True)  # An element's larger figure is its diameter.
        placed = dict(zip(measures, values, strict=False))
        if len(placed) < len(values) or min(values) <= 0:
            span = slice(figure.numbers[0].start, parse.text.words[figure.end - 1].end)
            found.unused.append(parse.text.typed[span])
            continue
        found.measured |= placed
        found.bare += [] if labels else values
    return found


def _measures(
    figure: _Figure,
    part: str,
    value: float,
    asked: Measure | None,
    known: dict[Measure, float],
    taken: dict[Measure, float],
) -> list[Measure]:
    """What its numbers can be, in order."""
    extent, is_a_pair = figure.labels.get("extent"), len(figure.numbers) > 1
    if extent == "other":
        return []
    if part == "belt" and not (extent or figure.unit or is_a_pair) and value < _MOST_BELTS:
        return [Measure.BELTS]
    if not part and is_a_pair:
        is_whole = asked in (Measure.OUTSIDE_DIAMETER, Measure.LENGTH) or (
            min(each.meaning.value for each in figure.numbers)
            > 0.5 * max(each.meaning.value for each in figure.numbers)
        )
        part = "belt" if asked is Measure.BELT_LENGTH else "coupling" if is_whole else "element"
    of_the_part = _MEASURES[part]
    if extent and not is_a_pair:
        measure = of_the_part.get(extent) or (part == "coupling" and _MEASURES[""][extent])
        if not part and asked and _is_the_same_extent(asked, extent):
            measure = asked
        return [measure] if measure and (measure not in taken or figure.corrects) else []
    free = [each for each in dict.fromkeys(of_the_part.values()) if each not in taken]
    is_too_thick = asked is Measure.ELEMENT_THICKNESS and value > 0.6 * min(
        known.values(), default=0
    )
    could_be_asked = not part or (asked in free and not is_too_thick)
    if asked and asked not in taken and could_be_asked and not is_a_pair:
        return [asked]
    if not part:
        return [] if taken.keys() - {Measure.DIAMETER} else free[:1]
    return free


def _is_the_same_extent(asked: Measure, extent: str) -> bool:
    """ "83 across" answers for whichever diameter was asked, unless that is the hub's."""
    return any(_MEASURES[each].get(extent) is asked for each in ("element", "coupling", "belt"))


def _labelled(parse: "Parse") -> Iterator[_Figure]:
    words = parse.text.words
    kinds = [each for each in _words().scan(words, "kind") if each.end - each.start > 1]
    in_a_kind = {at for each in kinds for at in range(each.start, each.end)}
    labels: dict[str, str] = {}
    at, corrects = 0, False
    while at < len(words):
        if figure := _figure_at(parse, at):
            after, end = _labels_after(parse, figure)
            figure.labels, figure.corrects = labels | after | figure.labels, corrects
            if labels.get("extent") == "other":
                figure.labels["extent"] = "other"
            yield figure
            labels, at, corrects = {}, end, False
        elif at not in in_a_kind and (label := _words().at(words, at, *_LABELS)):
            _add(labels, label.table, label.key)
            at = label.end
        else:
            corrects |= "corrector" in tags_of(words[at])
            at += 1


def _add(labels: dict[str, str], table: str, key: str) -> None:
    """ "The coupling's rubber" and "the rubber of the coupling" are both the rubber."""
    if labels.get(table) != "other" and not (key == "coupling" and table in labels):
        labels[table] = key


def _is_a_size(parse: "Parse", fact: Fact) -> bool:
    is_a_name = fact.about in (About.SIZE, About.UNKNOWN_MODEL)
    return is_a_name and not (fact.role == "by_number" and says(parse, "verb"))


def _figure_at(parse: "Parse", at: int) -> _Figure | None:
    """None for a size's number, and for a figure that is taken back."""
    words, tokens = parse.text.words, parse.context.tokens
    if words[at].kind != "number":
        return None
    place = bisect_left(tokens, words[at].start, key=lambda each: each.start)
    if not any(
        each.start == words[at].start and "figure" in each.tags
        for each in tokens[place : place + 2]
    ):
        return None
    facts = [each for each in parse.facts if each.start <= place < each.end]
    if any(_is_a_size(parse, each) or (each.denied and each.numbers) for each in facts):
        return None
    figure = _Figure([words[at]], at + 1)
    while figure.end < len(words):
        by = _words().at(words, figure.end, "joining", key="by")
        if unit := next((each for each in _UNITS if each in tags_of(words[figure.end])), ""):
            figure.unit, figure.end = unit, figure.end + 1
        elif by and by.end < len(words) and words[by.end].kind == "number":
            figure.numbers.append(words[by.end])
            figure.end = by.end + 1
        else:
            break
    is_counted = figure.end < len(words) and _words().at(words, figure.end, "counted")
    if is_counted or any(each.about in _NO_LENGTHS for each in facts):
        figure.labels["extent"] = "other"
        figure.end = min(figure.end + (not figure.unit), len(words))
    return figure


def _labels_after(parse: "Parse", figure: _Figure) -> tuple[dict[str, str], int]:
    """And where they end. In "rubber 120 thickness 28", the label is the next figure's."""
    words, at = parse.text.words, figure.end
    labels: dict[str, str] = {}
    end, is_joined = at, False
    while at < len(words) and not figure.labels:
        found = _words().at(words, at, *_LABELS) or _words().at(words, at, "joining", key="of")
        if not found or (found.table in labels and labels[found.table] != found.key):
            break
        at = found.end
        if found.table == "joining":
            is_joined = True
        elif is_joined or not _labels_the_next(parse, at):
            labels[found.table], end, is_joined = found.key, at, False
        else:
            break
    return labels, end


def _labels_the_next(parse: "Parse", at: int) -> bool:
    """Whether a figure follows that has no label straight after it."""
    words = parse.text.words
    while at < len(words) and not (figure := _figure_at(parse, at)):
        if not tags_of(words[at]) & {"link", "colon", "outside", "diameter"}:
            return False
        at += 1
    return at < len(words) and figure is not None and not _labels_after(parse, figure)[0]
