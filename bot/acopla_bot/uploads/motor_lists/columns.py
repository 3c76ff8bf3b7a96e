"""Which column holds what, judged by its whole header and by its values."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from acopla_bot.model.rows import Cell
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.duty.reading import read_field, says_unsure
from acopla_bot.reading.layout import Field
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.parse import read
from acopla_bot.uploads.motor_lists import words
from acopla_bot.uploads.motor_lists.cells import as_typed, number_in, says_no
from acopla_bot.uploads.motor_lists.kinds import KINDS, ColumnKind, units_in
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_bot.uploads.sheets.grid import Line, Measured, is_figure
from acopla_bot.uploads.sheets.tables import Head
from acopla_core.words import fold

_SAMPLE_VALUES = 40
_CHOSEN, _SURE, _LESSER, _LOOSE = 0, 2, 4, 6  # One more for a hidden column.
_NEEDED = (Topic.POWER, Topic.SPEED)
# Any value under such a header means a belt drive. A conveyor's "belt width" does not.
_OF_BELTS = "^(?!.*{header.conveyor_figure}).*{header.belts}"


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    kind: ColumnKind
    title: str
    rank: int = _SURE
    units: tuple[str, ...] = ()  # Those that its header names.
    unit_column: int | None = None
    hz: int | None = None

    @property
    def unit(self) -> str:
        """ "cv/hp" is as good as either; "cv ou kW" leaves it to each cell."""
        named = self.units if len(self.units) == 1 or {*self.units} == {"cv", "hp"} else ()
        return named[0] if named else self.kind.unit

    @property
    def field(self) -> str:
        """The name under which `Account` reports this column."""
        return f"power_{self.unit}" if self.kind.name == "power" and self.unit else self.kind.name

    @property
    def is_lesser(self) -> bool:
        return self.rank in (_LESSER, _LESSER + 1)


Reads = Callable[[Column], bool]


def columns_of(
    head: Head, body: Sequence[Line], choices: Mapping[str, str], reads: Reads
) -> list[Column]:
    """The columns that are used, in the order in which a row is read."""
    choices = head.latest(choices)
    width = max(len(head.header.names), *(len(each.cells) for each in body))
    items = [each for each in body if len(each.filled) > 1] or body  # Without the titles.
    values = [_values(items, at) for at in range(width)]
    found = [
        column
        for at in range(width)
        if (column := _column(head, at, values[at], choices.get(head.title(at))))
        and (column.rank == _CHOSEN or _fits(column, values[at], reads))
    ]
    free = [
        at
        for at in range(width)
        if values[at] and head.title(at) not in choices and all(each.index != at for each in found)
    ]
    found = _with_shafts_placed(_best_of_each_kind(found))
    for at in free:
        found = _by_its_values(head, at, values[at], found)
    order = list(KINDS)
    return sorted(found, key=lambda each: (order.index(each.kind.name), each.index))


def _values(body: Sequence[Line], at: int) -> list[Cell]:
    """A sample from all through the column, since its first rows may be alike."""
    cells = [cell for each in body if (cell := each.at(at)) != ""]
    sample = cells[:: len(cells) // _SAMPLE_VALUES + 1]
    return [each for each in sample if not (isinstance(each, str) and says_unsure(each))]


def _column(head: Head, at: int, values: list[Cell], choice: str | None) -> Column | None:
    header = head.header
    names, named = (header.names[at], header.named[at]) if at < len(header.names) else ((), None)
    said = words.words_of(names)
    if choice is not None:
        name, _, unit = choice.partition("_") if choice.startswith("power_") else (choice, "", "")
        if name not in KINDS:
            return None
        kind, rank, said = KINDS[name], _CHOSEN, unit or said
    elif named:
        kind = KINDS[named.kind]
        rank = _LESSER if words.is_lesser(kind.name, names) else _SURE if named.sure else _LOOSE
        rank += head.is_hidden(at) or not values
    else:
        return None
    hz = {int(each) for each in re.findall(r"\b([56]0) hz", said)}
    units = tuple(units_in(said, kind))
    return Column(at, kind, head.title(at), rank, units, hz=hz.pop() if len(hz) == 1 else None)


def _holds_for_most(values: list[Cell], holds: Callable[[Cell], object]) -> bool:
    return 2 * sum(bool(holds(each)) for each in values) > len(values)


def _fits(column: Column, values: list[Cell], reads: Reads) -> bool:
    """A sure power or speed stands whatever it holds, so that its bad cells are reported."""
    kind = column.kind
    if kind.name == "machine" and column.rank <= _SURE + 1:
        # Unless it holds each one's number in a register.
        return not _holds_for_most(values, lambda each: number_in(each) is not None)
    if kind.worded:  # "Engrenagens" says nothing by itself, and much after "Bomba".
        is_a_type = bool(pattern("{header.type}").fullmatch(fold(column.title)))
        return reads(column) or (bool(values) and is_a_type)
    if not values or (kind.topic in _NEEDED and column.rank < _LOOSE):
        return column.rank < _LOOSE
    if kind.name == "hours" and _holds_for_most(values, lambda each: (number_in(each) or 0) > 24):
        return False  # An hour meter.
    if column.rank < _LOOSE and not (kind.topic in SHAFTS and not any(map(is_figure, values))):
        return True
    return _holds_for_most(values, is_figure)


def _best_of_each_kind(columns: list[Column]) -> list[Column]:
    """Columns of equal rank all stay, and must agree in each row. Every column of text stays."""

    def rivals(column: Column) -> Iterator[Column]:
        return (each for each in columns if each.kind is column.kind)

    chosen = {each.kind.topic for each in columns if each.rank == _CHOSEN} - {
        None,
        Topic.OUTPUT_SPEED,
    }
    columns = [each for each in columns if each.rank == _CHOSEN or each.kind.topic not in chosen]
    best = [
        each
        for each in columns
        if each.kind.is_free_text
        or each.kind.topic in SHAFTS
        or each.kind.name in ("driver", "ratio")
        or each.rank == min(rival.rank for rival in rivals(each))
    ]
    with_rpm = {
        each.index for each in best if each.kind.name == "speed" and "rpm" in each.title.lower()
    }
    counts = [each for each in best if each.kind.name == "quantity"]
    return [
        each
        for each in best
        if each not in counts[1:]
        and not (each.kind.name == "speed" and with_rpm and each.index not in with_rpm)
    ]


def _with_shafts_placed(columns: list[Column]) -> list[Column]:
    """A shaft column that names no owner is given to an end of the coupling that has no column."""
    unowned = [each for each in columns if each.kind.name in ("shaft", "shafts")]
    owned = [each for each in columns if each.kind.topic in SHAFTS and each not in unowned]
    taken = {each.kind.topic for each in owned}
    if not taken and len(unowned) < 2:
        return columns
    names = ("driver_shaft", "driven_shaft")
    ends = [KINDS[name] for name in names if KINDS[name].topic not in taken]
    unowned_best = sorted(
        sorted(unowned, key=lambda each: each.rank)[: len(ends)], key=lambda each: each.index
    )
    placed = [replace(each, kind=end) for each, end in zip(unowned_best, ends, strict=False)]
    return [each for each in columns if each not in unowned] + placed


def _by_its_values(head: Head, at: int, values: list[Cell], found: list[Column]) -> list[Column]:
    """Add a column whose header is unknown or missing, if its values show what it holds."""
    names = head.header.names[at] if at < len(head.header.names) else ()
    has = {each.kind.name for each in found}
    if owner := _owner_of_units(at, values, found):
        unit_column = Column(at, KINDS["unit"], head.title(at))
        return [replace(each, unit_column=at) if each is owner else each for each in found] + [
            unit_column
        ]
    if whole_words(_OF_BELTS).search(words.words_of(names)):
        return [*found, Column(at, KINDS["condition"], head.title(at))]
    if names and _holds_for_most(values, _is_yes_or_no):
        asked = read(" ".join(names)).request
        if asked.conditions or asked.belt:
            return [*found, Column(at, KINDS["condition"], head.title(at))]
    tests: dict[str, tuple[bool, Callable[[Cell], object]]] = {
        "power": ("power" in has, lambda cell: _has_unit(cell, "{unit.of_power}")),
        "speed": (
            bool(has & words.SPEEDS),
            lambda cell: (
                _has_unit(cell, "rpm")
                or (words.words_of(names) in ("", "n") and is_motor_speed(number_in(cell) or 0))
            ),
        ),
        "frequency": ("frequency" in has, lambda cell: _has_unit(cell, "hz")),
        "machine": (bool(has & {"machine", "description", "load"}), names_a_machine),
    }
    for name, (is_there, holds) in tests.items():
        if not (is_there or words.is_ruled_out(name, names)) and _holds_for_most(values, holds):
            return [*found, Column(at, KINDS[name], head.title(at), _LOOSE)]
    return found


def _owner_of_units(at: int, values: list[Cell], found: list[Column]) -> Column | None:
    """The nearest column that can have them, and the one to the left if two are as near."""
    if not all(isinstance(each, str) and len(each) < 10 and not is_figure(each) for each in values):
        return None
    able = [
        each
        for each in found
        if each.unit_column is None and each.kind.topic in (Topic.POWER, *SHAFTS)
        if _are_units_of(each.kind, values)
    ]
    return min(able, key=lambda each: (abs(each.index - at), each.index), default=None)


def _are_units_of(kind: ColumnKind, values: list[Cell]) -> bool:
    return _holds_for_most(values, lambda cell: units_in(fold(str(cell)), kind))


def _is_yes_or_no(cell: Cell) -> bool:
    text = as_typed(cell)
    return bool(pattern("{cell.yes}").fullmatch(fold(text))) or says_no(text)


def _has_unit(cell: Cell, units: str) -> bool:
    text = f"1 {cell.unit}" if isinstance(cell, Measured) else str(cell).lower()
    return bool(pattern(rf"[\d.,/ ]+{units}\.?(?: ?\(.*\))?").fullmatch(text))


def names_a_machine(cell: Cell) -> bool:
    if is_figure(cell):
        return False
    return Topic.MACHINE in read_field((Field(str(cell)[:200]),), None, "cv").topics
