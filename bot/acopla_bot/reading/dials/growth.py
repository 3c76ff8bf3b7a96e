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

_DEGREES = (Unit.DEGREE, *OF_A_RISE)
_LOWEST_SHAFT = 2  # In any unit.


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
    found = [Piece("warming", ""), *found] if asks_for_a_rise else found
    signs = {*_NAMES, *materials} - {"rises"} if _is_the_subject(found, side) else set()
    carried = ""
    for clause in _clauses(found):
        kinds = {each.kind for each in clause}
        machines = [_SIDES[each.kind] for each in clause if each.kind in _SIDES]
        units = {each.unit for each in clause}
        goes_on = within and (machines or "figure" not in kinds or carried == "reaching")
        begins = (
            kinds & signs or (signs and units & {*OF_A_RISE}) or ("rises" in kinds and machines)
        )
        within = bool(begins or goes_on) and not kinds & _OF_THE_DIALS and "rpm" not in units
        sides = machines[0] if machines else sides
        at_one_end = {"growth", "figure"} <= kinds and kinds & {"front", "rear"}
        if at_one_end or (within and len({*machines}) > 1 and "figure" in kinds):
            raise Unclear("count", " ".join(each.text for each in clause).strip())
        if not within:
            read.rest += clause
            continue
        if len({*machines}) > 1:  # "The motor and pump are of iron".
            sides = (Side.MOVABLE, Side.FIXED)
        read.unplaced += [each for each in clause if each.kind == "foreign" and not each.unit]
        for material in kinds & materials:
            read.materials |= dict.fromkeys(sides, material)
        for name, figure in _labelled(clause, carried):
            carried = name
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
        if rise := _rise([ambient, *given] if ambient and len(given) == 1 else given):
            _put(read, (side,), "warming", rise)
        else:
            read.unplaced += given
    read.unplaced += [ambient] if ambient and not temperatures else []
    return read


def _rise(temperatures: list[Piece]) -> Piece | None:
    """From the cold one to the running one, on one scale. A temperature alone is no rise."""
    scales = {each.unit for each in temperatures if each.unit in OF_A_RISE}
    if len(temperatures) != 2 or len(scales) > 1:
        return None
    cold, hot = temperatures
    return Piece("figure", hot.text, hot.value - cold.value, unit=next(iter(scales), None))


def _is_the_subject(found: Sequence[Piece], side: Side) -> bool:
    """A steel shim, a cold reading and a height of 0.3 mm say nothing of growth."""
    kinds = {each.kind for each in found}
    largest = max((each.value for each in found), default=0)
    of_a_machine = kinds & _SIDES.keys() or side is not Side.UNSAID
    of_a_material = kinds & practice().expansion.um_per_m_per_c.keys() and "figure" not in kinds
    return bool(
        kinds & {"growth", "shrinking", "warming"}
        or ("height" in kinds and largest >= _LOWEST_SHAFT)
        or (
            of_a_machine
            and (of_a_material or any(_is_hot(each) and each.value > 10 for each in found))
        )
    )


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
    is_a_range = (
        len(figures) == 2
        and all(kind in ("warming", "reaching", "rises") for _, kind in names)
        and figures[0][1].unit in (None, *_DEGREES)
        and _is_hot(figures[1][1])
    )
    for at, figure in figures:
        before = [kind for place, kind in names if place < at]
        after = [kind for place, kind in names if place > at]
        name = after[0] if name_follows else before[-1] if before else "" if names else carried
        if is_a_range:
            name = "reaching"
        elif _is_hot(figure) and after == ["warming"] and at == figures[-1][0]:  # "50° hotter".
            name = "warming"
        elif _is_hot(figure):
            name = {"rises": "warming", "warming": name, "ambient": name}.get(name, "reaching")
        elif figure.unit and name in ("warming", "reaching", "ambient"):
            name = "growth" if {"growth", "rises"} & {*before} else ""
        yield name, figure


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
