"""Thermal growth: how much a machine's shaft rises, or what that is worked out from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from acopla_bot.model.aligning import OF_A_RISE, Figure, Figures, Side, Unit
from acopla_bot.reading.dials.naming import Unclear, as_figures
from acopla_bot.reading.dials.pieces import END, Piece
from acopla_core.alignment.practice import practice

_SIDES = {
    "motor": (Side.MOVABLE,),
    "on_movable": (Side.MOVABLE,),
    "driven": (Side.FIXED,),
    "on_fixed": (Side.FIXED,),
    "both_machines": (Side.MOVABLE, Side.FIXED),
}
_NAMES = ("growth", "shrinking", "rises", "height", "warming", "reaching", "ambient")
_OF_THE_DIALS = {"rim", "face", "radial", "axial", "angle", "sag", "soft_foot"} | {
    *("diameter", "span", "front", "rear", "between", "feet", "letter", "top", "bottom")
}


@dataclass
class Warming:
    figures: Figures = field(default_factory=dict)
    materials: dict[Side, str] = field(default_factory=dict)
    unplaced: list[Piece] = field(default_factory=list)
    rest: list[Piece] = field(default_factory=list)  # The clauses about something else.


def read_growth(found: Sequence[Piece], side: Side, asks_for_a_rise: bool) -> Warming:
    """A clause is about the machine that it names, or else the last one named, or else `side`."""
    read, within = Warming(), False
    sides: tuple[Side, ...] = (side,)
    temperatures: dict[Side, list[Piece]] = {}
    ambient, materials = None, practice().expansion.um_per_m_per_c.keys()
    signs = {*_NAMES, *materials} - {"rises", "reaching"}
    found = [Piece("warming", ""), *found] if asks_for_a_rise else found
    is_the_subject = any(each.kind in signs for each in found)
    name = ""
    for clause in _clauses(found):
        kinds = {each.kind for each in clause}
        machines = [_SIDES[each.kind] for each in clause if each.kind in _SIDES]
        heat = is_the_subject and any(each.unit in OF_A_RISE for each in clause)
        goes_on = within and (machines or not kinds & {"figure"} or name == "reaching")
        rising = "rises" in kinds and machines
        within = bool(kinds & signs or heat or goes_on or rising) and not kinds & _OF_THE_DIALS
        within = within and not any(each.unit == "rpm" for each in clause)
        sides = machines[0] if machines else sides
        if not within:
            read.rest += clause
            continue
        if len({*machines}) > 1:
            raise Unclear("count", " ".join(each.text for each in clause).strip())
        for material in kinds & materials:
            read.materials |= dict.fromkeys(sides, material)
        for name, figure in _labelled(clause, name):
            if name == "ambient":
                ambient = figure
            elif name == "reaching":
                for each in sides:
                    temperatures.setdefault(each, []).append(figure)
            elif name:
                _put(read, sides, name, figure)
            else:
                read.unplaced.append(figure)
    for side, given in temperatures.items():
        cold, hot = (ambient, *given) if len(given) == 1 else given[:2]
        if cold is None or len(given) > 2 or len({cold.unit, hot.unit} & {*OF_A_RISE}) > 1:
            read.unplaced += given  # A temperature alone is no rise.
        else:
            unit = next((each.unit for each in (hot, cold) if each.unit in OF_A_RISE), None)
            _put(read, (side,), "warming", Piece("figure", "", hot.value - cold.value, unit=unit))
    read.unplaced += [ambient] if ambient and not temperatures else []
    return read


def _clauses(found: Sequence[Piece]) -> Iterator[list[Piece]]:
    """With no commas, a name that follows a figure starts the next clause."""
    clause: list[Piece] = []
    for at, piece in enumerate(found):
        ahead = next((each for each in found[at:] if _is_a_figure(each) or _ends(each)), END)
        starts = piece.kind in (*_SIDES, *_OF_THE_DIALS, "growth", "height")
        if starts and _is_a_figure(ahead) and any(map(_is_a_figure, clause)):
            yield clause
            clause = []
        clause.append(piece)
        if _ends(piece):
            yield clause
            clause = []
    yield clause


def _ends(piece: Piece) -> bool:
    return piece.kind in ("break", "and")


def _is_a_figure(piece: Piece) -> bool:
    return piece.kind == "figure" or piece.unit in OF_A_RISE


def _labelled(clause: list[Piece], carried: str) -> Iterator[tuple[str, Piece]]:
    """Each figure, with the name before it, or else after it, or else that of the last clause."""
    names = [(at, each.kind) for at, each in enumerate(clause) if each.kind in _NAMES]
    figures = [(at, each) for at, each in enumerate(clause) if _is_a_figure(each)]
    name_follows = bool(names and figures) and figures[0][0] < names[0][0]
    name_follows = name_follows and figures[-1][0] < names[-1][0]
    is_a_range = len(figures) == 2 and len({kind for _, kind in names} - {"reaching"}) < 2
    is_a_range = is_a_range and _is_hot(figures[1][1]) and figures[0][1].unit in (None, *_DEGREES)
    is_a_range = is_a_range and not {kind for _, kind in names} & {"height", "ambient"}
    for at, figure in figures:
        before = [kind for place, kind in names if place < at]
        after = [kind for place, kind in names if place > at]
        name = after[0] if name_follows else before[-1] if before else "" if names else carried
        if is_a_range:
            name = "reaching"
        elif _is_hot(figure):
            name = {"rises": "warming", "warming": name, "ambient": name}.get(name, "reaching")
        elif figure.unit and name in ("warming", "reaching", "ambient"):
            name = "growth" if {"growth", "rises"} & {*before} else ""
        yield name, figure


_DEGREES = (Unit.DEGREE, *OF_A_RISE)


def _is_hot(figure: Piece) -> bool:
    return figure.unit in _DEGREES


def _put(read: Warming, sides: tuple[Side, ...], name: str, piece: Piece) -> None:
    (figure,) = as_figures([piece], are_lengths=name == "height")
    if name == "warming":
        name, figure = "rise", Figure(value=piece.value, unit=figure.unit)
    elif name != "height":
        name, figure = (
            "growth",
            figure.but(value=-abs(figure.value)) if name == "shrinking" else figure,
        )
    for side in sides:
        if read.figures.setdefault(f"{side}_{name}", figure) != figure:
            raise Unclear("twice", piece.text)
