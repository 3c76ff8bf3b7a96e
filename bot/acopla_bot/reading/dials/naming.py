"""Which figure is which: by the name before or after it, or else by what was asked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from acopla_bot.model.aligning import LENGTHS, SIDEWAYS, UPRIGHT, Figure, Figures, Method, Unit
from acopla_bot.reading.dials.pieces import END, LINKS, UNITS, Piece

_PLACES = ("top", "right", "bottom", "left")  # In the order of a turn.
_PLANES = ("vertical", "horizontal")
_SIGNS = {"high": 1, "low": -1, "top": 1, "bottom": -1, "right": 1, "left": -1}
_MOST_WORDS_BETWEEN = 5  # A name and its figure.
_OPPOSITES = ({"top", "bottom"}, {"left", "right"})
_SIDES = {"motor": "on_movable", "driven": "on_fixed"}
_LARGEST_LONE_READING = 50
_PARTS_NOTHING = {*LINKS, *UNITS, "break", "and", "corrector", "was"}
_OF_ANY_METHOD = {name: name for name in (*LENGTHS, "feet", "soft_foot")}
_WITH_NO_DIAL = {"radial": "offset", "high": "offset", "low": "offset", "angle": "angle"}
_NAMES = {
    Method.RIM_FACE: {
        "rim": "rim",
        "radial": "rim",
        "face": "face",
        "axial": "face",
        "sag": "sag",
        "angle": "face",
    },
    Method.REVERSE: {name: name for name in ("on_fixed", "on_movable", "sag")},
    Method.LASER: _WITH_NO_DIAL,
    Method.STRAIGHTEDGE: _WITH_NO_DIAL,
}


class Unclear(Exception):
    """Nothing of the message is used."""

    def __init__(self, why: Literal["garbled", "count", "twice", "zero"], text: str) -> None:
        self.why, self.text = why, text


@dataclass
class _Run:
    """A name, with the figures and the marks that follow it."""

    name: str
    figures: list[Piece] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    words: int = 0  # That mean nothing here.

    def unclear(self, why: Literal["count", "twice"] = "count") -> Unclear:
        return Unclear(why, " ".join(each.text for each in self.figures))


def with_sides(found: Sequence[Piece]) -> list[Piece]:
    """A machine that stands beside readings names its side's dial, if nothing else names it."""
    kinds = {each.kind for each in found}
    both = all(kinds & {machine, side} for machine, side in _SIDES.items())
    return [
        replace(each, kind=_SIDES[each.kind])
        if each.kind in _SIDES and _SIDES[each.kind] not in kinds and _is_a_side(found, at, both)
        else each
        for at, each in enumerate(found)
    ]


def without_letters(found: Sequence[Piece], method: Method) -> tuple[list[Piece], list[str]]:
    """Manuals letter their distances differently, so beside a B, an A is not the picture's A."""
    is_ours = method is Method.REVERSE and all(each.kind != "letter" for each in found)
    kept: list[Piece] = []
    lettered: list[str] = []
    for piece in found:
        at = next((n for n in reversed(range(len(kept))) if kept[n].kind not in LINKS), None)
        name = END if at is None else kept[at]
        is_a_letter = name.kind == "letter" or (
            name.kind == "span" and len(name.text) == 1 and not is_ours
        )
        if piece.kind == "figure" and is_a_letter:
            lettered.append(f"{name.text} {piece.text}")
            kept[at:] = [Piece("other", name.text)]
        else:
            kept.append(piece)
    return kept, lettered


def _is_a_side(found: Sequence[Piece], at: int, both: bool) -> bool:
    before, after = [*reversed(found[:at]), END], [*found[at + 1 :], END]
    last = next(each for each in before if each.kind not in LINKS)
    first = next(each for each in after if each.kind not in (*LINKS, "was", found[at].kind))
    links = {each.kind for each in before[: before.index(last)]}
    if any(last.kind in names for names in (_OF_ANY_METHOD, *_NAMES.values())):
        return False  # "The front foot of the motor".
    if "of" in links and last.kind in ("other", *_SIDES):
        return False  # "The motor of the pump".
    if first.kind != "figure":
        return first.kind in _PLACES or (last.kind == "figure" and links == {"joiner"})
    if first.value <= 0 or first.places:
        return True
    a_label = first is after[0] and (after[1].kind == "colon" or not (links or both))  # "Pump 3".
    return not a_label and (both or first.value < _LARGEST_LONE_READING)


def named(
    found: list[Piece], method: Method, asked: tuple[str, ...]
) -> tuple[Figures, bool, list[Piece]]:
    """The figures, whether any came with its name, and those that have none."""
    names = _OF_ANY_METHOD | _NAMES[method]
    unplaced: list[Piece] = []
    opening, *runs = _runs(_names_first(found, names), names, unplaced)
    labelled = any(each.figures for each in runs)
    if opening.figures and asked and (not labelled or asked[0] in method.dials):
        runs = [*_as_asked(opening, asked, method), *runs]
    else:
        unplaced = opening.figures + unplaced
    figures: Figures = {}
    for run in _joined(runs):
        for name, figure in _figures(run, method):
            if figures.setdefault(name, figure) != figure:
                raise run.unclear("twice")
    for dial in method.dials:
        _from_the_top(figures, dial)
    return figures, labelled, unplaced


def _names_first(found: list[Piece], names: dict[str, str]) -> Iterator[Piece]:
    """'0,30 na borda' becomes 'borda 0,30', in a clause that ends with a name."""
    clause: list[Piece] = []
    for piece in (*found, END):
        clause.append(piece)
        if piece.kind not in ("break", "and"):
            continue
        order = [n for n, each in enumerate(clause) if each.kind == "figure" or each.kind in names]
        if order and clause[order[0]].kind == "figure" != clause[order[-1]].kind:
            start = None
            for at in order:
                if clause[at].kind == "figure":
                    start = at if start is None else start
                elif start is not None:
                    clause.insert(start, clause.pop(at))
                    start = None
        yield from clause
        clause = []


def _runs(found: Iterator[Piece], names: dict[str, str], unplaced: list[Piece]) -> list[_Run]:
    """In 'bottom: rim 3, face 5; left: rim 1, face 2', a mark holds for the names after it."""
    runs, heading, interrupted = [_Run("")], None, False
    for piece in found:
        run = runs[-1]
        if piece.kind in names:
            if len(runs) == 1 and run.marks and not run.figures:
                heading = run.marks[-1]
            of_a_reading = heading and names[piece.kind] not in _OF_ANY_METHOD
            marks = [heading] if heading and of_a_reading else []
            runs.append(
                _Run(names[piece.kind], marks=marks + [piece.kind] * (piece.kind in _SIGNS))
            )
            interrupted = False
        elif heading and piece.kind in (_PLANES if heading in _PLANES else _PLACES):
            heading = piece.kind
        elif piece.kind in (*_PLACES, *_PLANES):
            run.marks.append(piece.kind)
            interrupted = False
        elif piece.kind == "colon" and not run.name and run.figures and not run.marks:
            unplaced += run.figures  # "Pump 3: 0,18 0,26 0,08".
            run.figures = []
        elif piece.kind == "figure":
            (unplaced if interrupted else run.figures).append(piece)
        elif piece.kind not in _PARTS_NOTHING:
            run.words += 1
            interrupted = bool(run.figures) or (bool(run.name) and run.words > _MOST_WORDS_BETWEEN)
    return runs


def _as_asked(run: _Run, asked: tuple[str, ...], method: Method) -> list[_Run]:
    if len(asked) == 1:
        return [_Run(asked[0], run.figures, run.marks)]
    if len(run.figures) > len(asked) or (run.marks and not method.dials):
        raise run.unclear()
    return [_Run(name, [each]) for name, each in zip(asked, run.figures, strict=False)]


def _joined(runs: list[_Run]) -> list[_Run]:
    """'Angle 0.05, open at the top' names one figure twice."""
    joined: list[_Run] = []
    for run in runs:
        last = joined[-1] if joined else _Run("")
        if last.name == run.name and not (last.figures and run.figures):
            last.figures += run.figures
            last.marks += [each for each in run.marks if each not in last.marks]
        else:
            joined.append(run)
    return [each for each in joined if each.figures]


def as_figures(found: list[Piece], are_lengths: bool) -> list[Figure]:
    """A unit holds for the figures before it too."""
    units = [each.unit for each in found]
    return [
        Figure(value=_value(each, are_lengths), unit=next(map(Unit, filter(None, units[n:])), None))
        for n, each in enumerate(found)
    ]


def _figures(run: _Run, method: Method) -> Iterator[tuple[str, Figure]]:
    figures = as_figures(run.figures, run.name in (*LENGTHS, "feet"))
    if run.name in method.dials:
        return _of_a_dial(run, figures)
    if run.name in (*UPRIGHT, *SIDEWAYS):
        return _of_a_laser(run, figures)
    names = ("front", "rear") if run.name == "feet" else (run.name,)
    if len(figures) != len(names):
        raise run.unclear()
    return zip(names, figures, strict=True)


def _value(figure: Piece, is_a_length: bool) -> float:
    """A distance of 1.250 is in mm, unless its unit is a large one."""
    grouped = figure.places == 3 and figure.value >= 1 and figure.unit in (None, Unit.MM)
    return figure.value * (1000 if grouped and is_a_length else 1)


def _of_a_dial(run: _Run, figures: list[Figure]) -> Iterator[tuple[str, Figure]]:
    places = [each for each in run.marks if each in _PLACES]
    if not places:
        places = {1: ["bottom"], 3: [*_PLACES[1:]], 4: [*_PLACES]}.get(len(figures), [])
    elif places[0] == "top" and len(places) == len(figures) + 1:  # "Zeroed at the top, bottom 3".
        places = places[1:]
    if len(places) != len(figures):
        raise run.unclear()
    names = (run.name if each == "bottom" else f"{run.name}_{each}" for each in places)
    return zip(names, figures, strict=True)


def _from_the_top(figures: Figures, dial: str) -> None:
    if top := figures.pop(f"{dial}_top", None):
        if top.value and dial not in figures:
            raise Unclear("zero", f"{top.value:g}")
        for name in figures.keys() & {dial, f"{dial}_left", f"{dial}_right"}:
            value = round(figures[name].value - top.value, 6)
            figures[name] = Figure(value=value, unit=figures[name].unit or top.unit)


def _of_a_laser(run: _Run, figures: list[Figure]) -> Iterator[tuple[str, Figure]]:
    planes = [each for each in run.marks if each in _PLANES]
    directions = [each for each in run.marks if each in _SIGNS]
    if run.name == "angle" and len(figures) == 2 and {*directions} in _OPPOSITES:  # Two gaps.
        wider = max(zip(figures, directions, strict=True), key=lambda each: each[0].value)
        difference = round(abs(figures[0].value - figures[1].value), 6)
        figures, directions = [Figure(value=difference, unit=wider[0].unit)], [wider[1]]
    if len(figures) > max(len(planes), len(directions), 1):
        raise run.unclear()
    for n, figure in enumerate(figures):
        direction = directions[n] if len(directions) == len(figures) else None
        beside = direction in ("left", "right") or planes[n : n + 1] == ["horizontal"]
        name = f"side_{run.name}" if beside and run.name in UPRIGHT else run.name
        value = abs(figure.value) * _SIGNS.get(direction or "", 1)
        yield name, Figure(value=value, unit=figure.unit, directed=bool(direction) or not value)
