"""What one cell says, through the reader of typed messages."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from acopla_bot.model import answers
from acopla_bot.model.request import SLOWEST_MOTOR_RPM, Request
from acopla_bot.model.rows import Cell
from acopla_bot.model.topics import Problem, Topic
from acopla_bot.reading.duty.machine_names import spelt
from acopla_bot.reading.duty.reading import read_field, says_unsure
from acopla_bot.reading.layout import Field
from acopla_bot.reading.lexicon import lexicon
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.parse import read
from acopla_bot.uploads.motor_lists.cells import (
    THREE_PLACES,
    as_hours,
    as_typed,
    number_in,
    says_no,
)
from acopla_bot.uploads.motor_lists.columns import Column
from acopla_bot.uploads.motor_lists.kinds import ColumnKind, units_in
from acopla_bot.uploads.motor_lists.wordings import abbreviated, without_a_serial, wording_of
from acopla_bot.uploads.patterns import whole_words
from acopla_bot.uploads.sheets.grid import Line, Measured
from acopla_core.catalogue import catalogue
from acopla_core.units import PowerUnit
from acopla_core.words import fold, linking_words

LONGEST_CELL = 500
_PAIR = re.compile(r"([\d.,]+) ?(?:/ ?([\d.,]+)|\( ?([\d.,]+) ?\))")
# "Direto" is also how people say 24 hours, and "correia" a conveyor.
_OF_A_DRIVE = ("driver", "cylinders", "conditions", "gearbox", "ratio", "output_rpm", "side")


@dataclass(frozen=True)
class CellReading:
    request: Request
    understood: bool = True
    problems: tuple[Problem, ...] = ()
    belt: bool = False

    @cached_property
    def topics(self) -> set[Topic]:
        return answers.mentioned(self.request)

    @cached_property
    def given(self) -> dict[str, Any]:
        """The request's fields that hold something. Zero starts is something."""
        fields = vars(self.request).items()
        return {k: value for k, value in fields if value or (value == 0 and value is not False)}


def unit_of(cell: Cell, column: Column, line: Line) -> str:
    """The unit in the cell's format, or else in the row's unit column, or else in the header."""
    beside = "" if column.unit_column is None else fold(str(line.at(column.unit_column)))
    shown = cell.unit if isinstance(cell, Measured) else ""
    own = units_in(f"{shown} {beside}", column.kind) if shown or beside else ()
    return own[0] if own else column.unit


@lru_cache(maxsize=16_384, typed=True)
def fields_of(cell: Cell, column: Column, unit: str, decimal_mark: str | None) -> tuple[Field, ...]:
    """The result is empty for a cell that says that there is no value."""
    kind, text = column.kind, as_typed(cell)[:LONGEST_CELL]
    if says_unsure(text):
        return ()
    match kind.name:
        case "description" | "machine":
            text = without_a_serial(text)
        case "power":
            if decimal_mark:
                text = THREE_PLACES.sub(
                    lambda n: n[0] + "0" if n[1] == decimal_mark else n[0].replace(n[1], ""), text
                )
            if len(column.units) == 2 and not unit and (pair := _PAIR.fullmatch(text)):
                return tuple(map(Field, filter(None, pair.groups()), ("", ""), column.units))
        case "power_and_speed" if unit and (pair := _PAIR.fullmatch(text)):
            first, second = filter(None, pair.groups())
            if is_motor_speed(number_in(second) or 0) and not is_motor_speed(number_in(first) or 0):
                return (Field(f"{first} {unit} {second} rpm"),)
        case "regime" if re.match(r"s ?\d|\d+$", fold(text)):
            return ()  # A duty type such as S1, or a count of who knows what.
        case "hours" | "regime":
            text = as_hours(text)
        case "ratio" if says_no(text):
            return ()
        case "ratio" if re.fullmatch(r"1/\d+ ?", text):
            text = text.replace("/", ":")
        case "poles" if fold(text) in lexicon().roman:
            text = str(lexicon().roman[fold(text)])
        case "pole_pairs":
            text = str(2 * int(text)) if text.isdecimal() and len(text) < 3 else "?" + text
        case "condition":
            text = "" if says_no(text) and text != "1" else column.title
    return (Field(text, kind.label, unit),) if text else ()


@lru_cache(maxsize=16_384)  # A list repeats its cells.
def read_cell(fields: tuple[Field, ...], kind: ColumnKind, power_unit: PowerUnit) -> CellReading:
    text = fields[0].text
    reading = (
        read(text)
        if kind.name == "condition"
        else read_field(fields, kind.topic, power_unit, kind.name == "family")
    )
    request, understood = (
        reading.request,
        _answers_its_column(kind, reading.topics, reading.is_empty),
    )
    belt = request.belt and not request.ratio
    if kind.name in ("driver", "transmission", "ratio", "condition"):
        belt = bool(whole_words("{cell.belt}").search(fold(text))) and not request.ratio
        kept = (
            Request(belt=request.belt and not belt)
            if kind.name != "driver"
            else _without_the_machine(request)
        )
        request = kept.but(**{name: getattr(request, name) for name in _OF_A_DRIVE})
        if belt:
            request = request.but(gearbox=False, belt=False)
        elif request.gearbox and not (request.side or request.ratio or request.output_rpm):
            request = request.but(doubts={Topic.SIDE: ()})
        known = (
            belt
            or request.gearbox
            or request.conditions
            or whole_words("{cell.direct}").search(fold(text))
        )
        understood = bool(request.driver or known) or (understood and kind.name == "ratio")
    elif kind.is_free_text and request.machine not in (machines := spelt_out(text)) and machines:
        one = Request(machine=machines[0], typed_as=text[:60])
        named = one if len(machines) == 1 else Request(doubts={Topic.MACHINE: machines})
        request, understood = answers.merged(answers.without(request, {Topic.MACHINE}), named), True
    if (
        request.rpm
        and request.rpm < SLOWEST_MOTOR_RPM
        and kind.is_free_text
        and abbreviated(wording_of(text))
        and "rpm" not in fold(text)
    ):
        request = request.but(rpm=None)  # "ROT 19" is the nineteenth run-out table.
    request = request.but(
        size=None,
        unread=None if kind.worded else request.unread,
        doubts={topic: each for topic, each in request.doubts.items() if topic is not Topic.SIZE},
    )
    request = _doubting_a_share_of_a_day(_doubting_lost_thousands(request))
    return CellReading(request, understood, reading.problems, belt)


def _without_the_machine(request: Request) -> Request:
    """A driver's cell may give the motor whole: "diesel 80 cv 1800 rpm"."""
    return answers.without(request, {Topic.MACHINE, Topic.HOURS})


def _answers_its_column(kind: ColumnKind, topics: frozenset[Topic], is_empty: bool) -> bool:
    if kind.topic is None:
        return not is_empty
    others = {
        Topic.MACHINE: {Topic.LOAD},
        Topic.LOAD: {Topic.MACHINE},
        Topic.DRIVEN_SHAFT: {Topic.DRIVER_SHAFT},
    }
    return bool(topics & {kind.topic, *others.get(kind.topic, ())})


def _doubting_lost_thousands(said: Request) -> Request:
    """ "1.750" rpm, opened by a spreadsheet in English, is the number 1.75."""
    if said.rpm and is_motor_speed(thousands := round(said.rpm * 1000)):
        speeds = Topic.SPEED.offers((said.rpm, thousands))
        return said.but(rpm=None, doubts=said.doubts | {Topic.SPEED: speeds})
    return said


def _doubting_a_share_of_a_day(said: Request) -> Request:
    """8:00 becomes 0.33, a third of a day, in a cell that has lost its format."""
    if said.hours and said.hours < 1 and abs((hours := said.hours * 24) - round(hours)) < 0.1:
        doubt = Topic.HOURS.offers((said.hours, round(hours)))
        return said.but(hours=None, doubts=said.doubts | {Topic.HOURS: doubt})
    return said


@lru_cache(maxsize=4096)
def spelt_out(text: str) -> tuple[str, ...]:
    """The machines with the fullest name that it fits, unless whole words give as full a one."""
    typed = [
        each
        for each in re.findall(r"([a-z]{3,})(\.?)", fold(text[:100]))
        if each[0] not in linking_words()
    ]
    whole = {spelt(word)[0] for word, _ in typed}
    cut = [(word, dot) for word, dot in typed if dot or (len(word) > 3 and not spelt(word)[0])]
    longer = {each for word, _ in cut for each in _words_that_start(word)}
    if not longer:
        return ()
    fits: dict[tuple[int, bool], dict[str, None]] = {}
    for key, meaning in catalogue().machines.meanings.items():
        if not (lacking := key - whole) <= longer:
            continue
        # Without its dot, a word may be whole, and some other thing's name.
        starts = [word for word, dot in cut if dot or len(key) > 1]
        used = {next((each for each in starts if word.startswith(each)), "") for word in lacking}
        if "" not in used and len(used) == len(lacking):
            ids = dict.fromkeys(each.id for each in meaning.machines)
            fits.setdefault((len(key), not lacking), {}).update(ids)
    best = max(fits, default=None)
    return tuple(fits[best]) if best and not best[1] else ()


@lru_cache(maxsize=4096)
def _words_that_start(letters: str) -> set[str]:
    return {
        word for key in catalogue().machines.meanings for word in key if word.startswith(letters)
    }
