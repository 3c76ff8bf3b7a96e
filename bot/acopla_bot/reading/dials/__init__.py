"""A message about an alignment into its figures. Each is named, or handed back as not placed."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from acopla_bot.model.aligning import LENGTHS, Figure, Figures, Method, Side, Unit
from acopla_bot.reading.dials.growth import read_growth
from acopla_bot.reading.dials.naming import Unclear as Unclear
from acopla_bot.reading.dials.naming import as_figures, named, with_sides, without_letters
from acopla_bot.reading.dials.pieces import END, LINKS, Piece, pieces
from acopla_bot.reading.text import Text
from acopla_bot.reading.vocabulary import Found, vocabulary

_BOTH_SIDES = {"on_fixed", "on_movable"}
_TWO_DIALS = ({"rim", "face"}, {"radial", "face"}, {"rim", "axial"}, _BOTH_SIDES)
_READINGS = {"rim", "face", "radial", "axial", "angle", *_BOTH_SIDES}
_WORTH_READING = {*_READINGS, "both_dials", "soft_foot", "dial", "reverse"}
_CORRECTING = {"corrector", "denial", "was"}
_STRANGERS = {"other", "foreign", "foreign_unit", "money"}
_ALSO_SAID_BY = {"dial": "total_reading", "how": "dial"}
# Two keys of [asks] that say a third, with at most so many words between them.
_SAID_BY_A_PAIR = {
    "how": ({"in_what_way"}, "align", 3),
    "on_the_fixed_hub": ({"dial", "plunger"}, "fixed_hub", 2),
}


@dataclass(frozen=True)
class Said:
    figures: Figures = field(default_factory=dict)
    places: int = 0  # The most decimals that any figure was written with.
    labelled: bool = False  # Some figure came with its name.
    rpm: float | None = None
    unit: Unit | None = None  # Named with no figure: "in hundredths".
    unplaced: tuple[str, ...] = ()  # As typed: the loose figures, and those in a foreign unit.
    corrects: bool = False
    replaced: float | None = None  # The 140 of "não é 140, é 160".
    loose: tuple[Figure, ...] = ()  # The figures that have no name and answer nothing.
    strangers: int = 0  # Words that mean nothing here, and are no filler or link.
    lettered: tuple[str, ...] = ()  # Figures named by a letter that the pictures do not use.
    materials: dict[Side, str] = field(default_factory=dict)
    is_plainly_growth: bool = False  # It tells of growth, and has no unknown word.


def read_figures(
    text: Text, method: Method, asked: tuple[str, ...] = (), side: Side = Side.UNSAID
) -> Said:
    """Bare figures answer what was asked, unless they correct an earlier one. Raises Unclear."""
    found = pieces(text)
    if garbled := next((each for each in found if each.kind == "garbled"), None):
        raise Unclear("garbled", garbled.text)
    kept, denied = _corrected(found)
    kinds = {each.kind for each in kept}
    narrates = kinds & {"bottom", "left", "right"}  # "Bottom was 0.3, left was 0.2".
    if denied or kinds & {"corrector", "denied_name"} or ("was" in kinds and not narrates):
        asked = ()
    speeds = [each for each in kept if each.unit == "rpm"]
    warming = read_growth(kept, side, asks_for_a_rise=any(each.endswith("_rise") for each in asked))
    rest = [each for each in warming.rest if "rpm" not in (each.unit, each.kind)]
    rest, lettered = without_letters(rest, method)
    rest = with_sides(rest) if method is Method.REVERSE else rest
    figures, labelled, loose = named(rest, method, () if lettered else asked)
    foreign = (each for each in rest if each.kind == "foreign")
    units = {Unit(each.kind) for each in rest if each.kind in list(Unit)}
    return Said(
        figures | warming.figures,
        places=max((each.places for each in kept if each.unit != "rpm"), default=0),
        labelled=labelled or bool(warming.figures),
        rpm=speeds[-1].value * (1000 if speeds[-1].places == 3 else 1) if speeds else None,
        unit=min(units) if len(units) == 1 else None,
        unplaced=tuple(each.text for each in (*loose, *foreign, *warming.unplaced)),
        corrects=any(each.kind in _CORRECTING for each in found),
        replaced=as_figures(denied, are_lengths=True)[0].value if len(denied) == 1 else None,
        loose=tuple(as_figures(loose, are_lengths=True)),
        strangers=sum(each.kind in _STRANGERS for each in found),
        lettered=tuple(lettered),
        materials=warming.materials,
        is_plainly_growth=bool(warming.figures or warming.materials or warming.unplaced)
        and "other" not in kinds,
    )


def _corrected(found: Sequence[Piece]) -> tuple[list[Piece], list[Piece]]:
    """What stands after '0,30, sorry, 0,32' and 'not 140, 160', and the figures denied."""
    kept: list[Piece] = []
    denied: list[Piece] = []
    for piece in found:
        if piece.kind != "figure":
            kept.append(piece)
            continue
        start = len(kept)
        while start and kept[start - 1].kind in (*LINKS, *_CORRECTING, "break", "and"):
            start -= 1
        last, between = kept[start - 1] if start else END, [each.kind for each in kept[start:]]
        marks = [each for each in between if each in ("denial", "corrector", "break")]
        if between == ["denial"] and last.kind == "figure" and kept[start - 2].kind not in LINKS:
            raise Unclear("twice", f"{last.text} {piece.text}")  # "0,30 não 0,40" may mean either.
        if marks[-1:] == ["denial"]:
            denied.append(replace(piece, unit=None))
            kept[start:] = [each for each in kept[start:] if each.kind != "denial"]
        elif "corrector" in marks and last.kind == "figure":
            kept[start - 1 :] = [replace(piece, unit=piece.unit or last.unit)]
        else:
            kept.append(piece)
    for at, piece in enumerate(kept):  # "Not the front, the rear is 750".
        after = next((each for each in kept[at + 1 :] if each.kind not in LINKS), END)
        if piece.kind == "denial" and after.kind in (*_READINGS, *LENGTHS):
            kept[kept.index(after, at)] = replace(after, kind="denied_name")
    return kept, denied


@lru_cache(maxsize=16)
def _listed(text: Text, table: str) -> list[Found]:
    """Every phrase of one table in the text, even where two overlap."""
    lists, words = vocabulary("dials"), text.words
    return [found for at in range(len(words)) if (found := lists.at(words, at, table))]


def _keys(text: Text, *tables: str) -> set[str]:
    return {each.key for table in tables for each in _listed(text, table)}


def method_named(text: Text) -> Method | None:
    keys = _keys(text, "methods")
    if _kinds(text) >= _BOTH_SIDES and any(each.kind == "figure" for each in pieces(text)):
        keys.add(Method.REVERSE)
    if {"radial", "axial"} <= keys and "angular" not in keys:
        keys.add(Method.RIM_FACE)
    order = (Method.STRAIGHTEDGE, Method.LASER, Method.REVERSE, Method.RIM_FACE)
    return next((each for each in order if each in keys), None)


def _kinds(text: Text) -> set[str]:
    """'Motor 38, pump 42' are shafts, so machines count as sides only with a sign of dials."""
    found = pieces(text)
    figures = [each for each in found if each.kind == "figure" and each.unit != Unit.INCH]
    said = _keys(text, "asks", "methods") & {"dial", "gave", Method.REVERSE}
    in_a_story = sum(each.kind in _STRANGERS for each in found) > len(figures) + 2
    of_dials = not in_a_story and (said or sum(each.value < 1 for each in figures) > 1)
    return {each.kind for each in (with_sides(found) if of_dials else found)}


def asks_for_shims(text: Text, has_readings: bool) -> bool:
    """Readings to be checked stay that, though the message says what they were taken with."""
    if says(text, "shims") or says(text, "growth") or has_dial_readings(text):
        return True
    return not has_readings and bool(says(text, "how") or says(text, "sag") or method_named(text))


def has_dial_readings(text: Text) -> bool:
    """Two dials by name, or a reading with the distances to the feet or its place on the turn."""
    if not any(each.kind == "number" for each in text.words):
        return False
    if not _keys(text, "words", "asks", "methods") & _WORTH_READING:
        return False
    kinds, figures = _kinds(text), sum(each.kind == "figure" for each in pieces(text))
    if "soft_foot" in kinds and figures and "radial" not in kinds:
        return True
    two_dials = any(pair <= kinds for pair in _TWO_DIALS)
    feet = {"front", "rear"} <= kinds or bool(kinds & {"feet", "between"})
    on_a_turn = {"radial", "axial"} <= kinds and (
        {"top", "bottom"} <= kinds or {"left", "right"} <= kinds
    )
    return figures >= 2 + feet and (two_dials or on_a_turn or (feet and bool(kinds & _READINGS)))


def words_beside_a_confirmation(text: Text) -> int | None:
    """How many words "tá igual a figura" leaves unexplained. None if it confirms nothing."""
    found = pieces(text)
    doubts = says(text, "unlike") or any(each.kind == "denial" for each in found)
    if doubts or "?" in text.typed or not says(text, "alike"):
        return None
    listed = (each for each in _listed(text, "asks") if each.key in ("alike", "picture"))
    known = {word.start for each in listed for word in text.words[each.start : each.end]}
    spelt = {text.typed[each.start : each.end] for each in text.words if each.start in known}
    return sum(each.kind == "other" and each.text not in spelt for each in found)


def says(text: Text, what: str) -> bool:
    """A key of [asks] in data/language/*/dials.toml, or "correction"."""
    if what == "correction":
        return any(each.kind in ("corrector", "was") for each in pieces(text))
    found = _listed(text, "asks")
    firsts, second, most = _SAID_BY_A_PAIR.get(what, ((), "", 0))
    return any(each.key in (what, _ALSO_SAID_BY.get(what)) for each in found) or any(
        first.key in firsts and then.key == second and 0 <= then.start - first.end <= most
        for first in found
        for then in found
    )
