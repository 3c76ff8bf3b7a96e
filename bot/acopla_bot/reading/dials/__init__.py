"""A message about an alignment into its figures. Each is named, or handed back as not placed."""

import math
import re
from dataclasses import dataclass, field

from acopla_bot.model.aligning import Figures, Method, Unit
from acopla_bot.reading.dials.naming import Unclear as Unclear
from acopla_bot.reading.dials.naming import named
from acopla_bot.reading.dials.pieces import Piece, patterns, pieces
from acopla_bot.reading.text import Text
from acopla_core.words import fold

_WORTH_SCANNING = re.compile(
    r"(?i)radial|axial|\bface|\brim\b|borda|fix[oe]|stationary|revers|laser|offset|paralel|manco|soft ?foot|comparador|r[eé]gua"
)
_TWO_DIALS = ({"rim", "face"}, {"radial", "face"}, {"rim", "axial"}, {"on_fixed", "on_movable"})
_READINGS = {"rim", "face", "radial", "axial", "angle", "on_fixed", "on_movable"}


@dataclass(frozen=True)
class Said:
    figures: Figures = field(default_factory=dict)
    places: int = 0  # The most decimals that any figure was written with.
    labelled: bool = False  # Some figure came with its name.
    rpm: float | None = None
    unit: Unit | None = None  # Named with no figure: "in hundredths".
    unplaced: tuple[str, ...] = ()


def read_figures(text: Text, method: Method, asked: tuple[str, ...] = ()) -> Said:
    """Bare figures answer what was asked. Raises Unclear."""
    found = pieces(text.typed)
    speeds = [each for each in found if each.unit == "rpm"]
    rest = [each for each in found if each.unit != "rpm" and each.kind != "rpm"]
    figures, labelled, unplaced = named(rest, method, asked)
    loose = [Unit(each.kind) for each in rest if each.kind in list(Unit)]
    return Said(
        figures,
        max((each.places for each in rest), default=0),
        labelled,
        _rpm(speeds[-1]) if speeds else None,
        loose[0] if len(set(loose)) == 1 else None,
        unplaced,
    )


def _rpm(speed: Piece) -> float:
    return speed.value * (1000 if speed.places == 3 else 1)


def method_named(text: Text) -> Method | None:
    folded = fold(text.typed)
    found = (name for name, each in patterns("methods").items() if each.search(folded))
    return next(map(Method, found), None)


def asks_for_shims(text: Text, has_readings: bool) -> bool:
    """Readings to be checked stay that, though the message says what they were taken with."""
    if says(text, "shims") or has_dial_readings(text):
        return True
    return not has_readings and bool(says(text, "how") or says(text, "sag") or method_named(text))


def has_dial_readings(text: Text) -> bool:
    """Two dials by name, or a reading with the distances to the feet or its place on the turn."""
    if not _WORTH_SCANNING.search(text.typed):
        return False
    found = pieces(text.typed)
    kinds, figures = {each.kind for each in found}, sum(each.kind == "figure" for each in found)
    if "soft_foot" in kinds and figures and "radial" not in kinds:
        return True
    two_dials = any(pair <= kinds for pair in _TWO_DIALS)
    feet = {"front", "rear"} <= kinds or bool(kinds & {"feet", "between"})
    on_a_turn = {"radial", "axial"} <= kinds and (
        {"top", "bottom"} <= kinds or {"left", "right"} <= kinds
    )
    return figures >= 2 + feet and (two_dials or on_a_turn or (feet and bool(kinds & _READINGS)))


def says(text: Text, what: str) -> bool:
    """One of the `asks` in data/dials.toml."""
    return bool(patterns("asks")[what].search(fold(text.typed)))


def with_angles_in_degrees(text: str) -> str:
    """A laser's 0,05 mm/100 mm, in the terms of the check against the catalogue."""
    words = patterns("words")
    for unit, run in (("per_100", 100), ("per_1000", 1000)):
        for found in reversed(
            [*re.finditer(rf"(?i)(\d*[.,]?\d+) ?(?:{words[unit].pattern})", text)]
        ):
            degrees = math.degrees(math.atan(float(found[1].replace(",", ".")) / run))
            text = f"{text[: found.start()]}{degrees:.7f}°{text[found.end() :]}"
    return text
