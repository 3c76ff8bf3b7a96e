"""One row into a request."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.rows import Fault, Flaw, MachineChoices, Row
from acopla_bot.model.topics import Topic
from acopla_bot.reading.layout import Field
from acopla_bot.reading.parse import read
from acopla_bot.uploads.motor_lists import remarks, wordings, words
from acopla_bot.uploads.motor_lists.cells import as_shown, as_typed, cell_at, decimal_mark, is_date
from acopla_bot.uploads.motor_lists.columns import Column, columns_of
from acopla_bot.uploads.motor_lists.fields import (
    LONGEST_CELL,
    CellReading,
    fields_of,
    read_cell,
    unit_of,
)
from acopla_bot.uploads.motor_lists.joining import (
    is_another_machine,
    joined,
    joined_descriptions,
    without_a_needless_side,
)
from acopla_bot.uploads.motor_lists.remarks import Setting
from acopla_bot.uploads.patterns import pattern, whole_words
from acopla_bot.uploads.sheets.grid import Line, Uncomputed, is_figure
from acopla_bot.uploads.sheets.tables import Head
from acopla_core.units import PowerUnit
from acopla_core.words import fold

_BARE = re.compile(r"[\d.,/ +½¼¾⅓⅛⅜⅝⅞ex-]*[\d½¼¾⅓⅛⅜⅝⅞]")
_COUNT = (
    r"(\d{1,3}(?:[.,]\d{3})?|\d{1,6})(?:[.,]0{1,2})? ?{cell.count}?(?: ?\+ ?(\d{1,3}) ?[a-z. -]*)?"
)
_SAMPLE_ROWS = 200
_FIGURES = (Topic.POWER, Topic.SPEED, Topic.HOURS, Topic.STARTS)
_NEEDED = {
    Topic.POWER: {Topic.POWER},
    Topic.SPEED: {Topic.SPEED, Topic.OUTPUT_SPEED},
    Topic.MACHINE: {Topic.MACHINE, Topic.LOAD},
}


@dataclass
class _Findings:
    faults: list[Fault] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    bare_power: bool = False
    belt: bool = False
    wording: str = ""


@dataclass
class _Group:
    """The cells of one figure, such as kW and cv, which are read together and must agree."""

    columns: list[Column] = field(default_factory=list)
    fields: tuple[Field, ...] = ()
    text: str = ""


class RowReader:
    def __init__(
        self,
        head: Head,
        body: Sequence[Line],
        power_unit: PowerUnit,
        common: Request,
        choices: Mapping[str, str],
        machines: MachineChoices,
    ) -> None:
        self.head, self._body, self._power_unit, self._common = head, body, power_unit, common
        self._machines = machines
        self.columns = columns_of(head, body, choices, self._understands_any_cell)
        self.width = max(len(head.header.names), *(len(each.cells) for each in body))
        used = {each.index for each in self.columns}
        self.unused = [
            at
            for at in range(self.width)
            if at not in used and any(each.at(at) != "" for each in body)
        ]
        self._decimal_mark = decimal_mark(
            (line.at(each.index), each.kind)
            for each in self.columns
            if each.kind.topic in _FIGURES
            for line in body
        )
        self._usual_width = Counter(len(each.cells) for each in body).most_common(1)[0][0]
        named = (n for n, name in enumerate(head.header.names, 1) if name)
        self._named_width = max(named, default=self._usual_width)
        self._keys = [
            each.index for each in self.columns if each.kind.name in words.VOCABULARY.figures
        ]
        self._texts = sorted(
            (each for each in self.columns if each.kind.is_free_text),
            key=lambda each: (each.kind.name != "machine", each.rank, each.index),
        )
        self._measured = any(each.is_lesser for each in self.columns if each.kind.name == "power")
        self._hz = next(
            (each.hz for each in self.columns if each.hz and each.kind.name != "frequency"), None
        )

    def lacking(self) -> tuple[Topic, ...]:
        """The topics that no column gives, and that cannot be assumed."""
        given = {each.kind.topic for each in self.columns}
        lines = iter(self._body[:_SAMPLE_ROWS])
        while (lacks := tuple(k for k, any_of in _NEEDED.items() if not any_of & given)) and (
            line := next(lines, None)
        ):
            given |= answers.mentioned(self._request(line, Setting(), _Findings()))
        return lacks

    def is_a_drive(self, line: Line) -> bool:
        """False for a title, a total or a note. A machine with no figures counts as a drive."""
        filled = line.filled
        texts = [fold(each[:200]) for each in filled if isinstance(each, str)]
        total = next((each for each in texts[:3] if whole_words(remarks.TOTAL).match(each)), None)
        named = [fold(str(line.at(each.index))[:200]) for each in self._texts]
        is_named = any(each and each != total for each in named)
        keys = [line.at(each) for each in self._keys]
        if total and not (is_named and all(map(is_figure, keys))):
            return False
        if len(filled) == 1:
            (only,) = filled
            said = read(str(only)[:LONGEST_CELL])
            is_a_figure = only in keys and is_figure(only) and line.cells.count(only) == 1
            is_of_a_drive = said.topics & {Topic.SPEED, Topic.MACHINE}
            return is_a_figure or bool(
                is_of_a_drive and said.request.power and (is_named or only in keys)
            )
        # A title that is merged across fills the key columns and the first one alike.
        title = filled[0] if line.cells.count(filled[0]) > len(keys) else None
        if any(is_figure(each) and each != title and not _is_a_day(each) for each in keys):
            return True
        if isinstance(title, str) and title in keys:
            return False
        return is_named and not any(whole_words(remarks.PAGE).search(each) for each in texts)

    def row(self, line: Line, setting: Setting) -> Row:
        if self._has_extra_cells(line):
            return Row(line.number, line.cells, Request(), faults=(Fault(Flaw.EXTRA_CELLS, None),))
        found = _Findings()
        request = self._request(line, setting, found)
        quantity = self._quantity(line, request, found)
        notes = [cell for at in self.unused if type(cell := line.at(at)) is str and cell]
        belt = found.belt or any(map(remarks.says_belts, (*notes, *setting.texts)))
        if (
            belt
            and request.motor_rpm
            and request.output_rpm
            and not (request.side or request.ratio)
        ):
            # The pulleys explain the two speeds.
            request = request.but(gearbox=True, belt=True, side="input")
        if not (completed := answers.completed(request)):
            found.faults += _missing(request, {fault.topic for fault in found.faults})
        request = (completed or request).but(quantity=None)
        found.remarks += (each for each in notes if remarks.bears_on(request, each))
        found.remarks += (each for each in setting.texts if remarks.bears_on(request, each, True))
        return Row(
            line.number,
            line.cells,
            request,
            quantity,
            tuple(found.faults),
            found.bare_power,
            tuple(dict.fromkeys(found.remarks)),
            belt,
            self._measured,
            wording=found.wording,
            awaits_a_machine={each.topic for each in found.faults} == {Topic.MACHINE}
            and self._machines.of(found.wording) is None,
        )

    def _has_extra_cells(self, line: Line) -> bool:
        """An unquoted 7,5 in a comma-separated file moves every cell after it."""
        if self.head.sheet.delimiter != ",":
            return False
        is_wider = len(line.cells) > max(self._usual_width, self._named_width)
        return is_wider or any(line.cells[self._named_width :])

    def _request(self, line: Line, setting: Setting, found: _Findings) -> Request:
        request = self._common
        if hz := self._hz or setting.hz:
            request = request.but(hz=hz)
        groups = self._groups(line, setting, found)
        texts = [groups.pop(str(each.index)) for each in self._texts if str(each.index) in groups]
        described = [(each.text, self._said(each)) for each in texts]
        readings = [joined_descriptions(described, self._power_unit)] if described else []
        for group in groups.values():
            readings.append(said := self._said(group))
            found.faults += _faults(group, said)
        request = joined(request, readings)
        found.belt = any(each.belt for each in readings)
        named = [each.text for each in texts if each.columns[0].kind.name != "power_and_speed"]
        if not request.load_class or Topic.MACHINE in request.doubts:
            found.wording = wordings.wording_of(*named)
            request = wordings.settled(request, found.wording, self._machines)
        if request.load_class:
            found.faults = [each for each in found.faults if each.topic is not Topic.MACHINE]
        elif named and Topic.MACHINE not in request.doubts:
            found.faults.insert(0, Fault(Flaw.UNREADABLE, Topic.MACHINE, named[0]))
        found.remarks += (
            text
            for text, said in described
            if remarks.contradicts(request, said.request)
            or (not found.wording and is_another_machine(request, said.request))
        )
        return without_a_needless_side(request)

    def _said(self, group: _Group) -> CellReading:
        return read_cell(group.fields, group.columns[0].kind, self._power_unit)

    def _groups(self, line: Line, setting: Setting, found: _Findings) -> dict[str, _Group]:
        groups: dict[str, _Group] = {}
        for column in self.columns:
            kind = column.kind
            cell = cell_at(line, column.index, kind)
            if isinstance(cell, Uncomputed):
                found.faults.append(Fault(Flaw.UNCOMPUTED, kind.topic, column.title))
                continue
            if cell == "" or kind.name in ("quantity", "unit"):
                continue
            unit = unit_of(cell, column, line) or setting.power_unit * (kind.name == "power")
            if is_date(cell, kind, unit):
                found.faults.append(
                    Fault(Flaw.DATE, kind.topic, str(cell).removesuffix(" 00:00:00"))
                )
            elif fields := fields_of(cell, column, unit, self._decimal_mark):
                if kind.name == "power" and not fields[0].unit:
                    found.bare_power |= bool(_BARE.fullmatch(fields[0].text))
                alone = kind.worded or kind.name == "condition"
                key = (
                    str(column.index)
                    if alone
                    else "speed"
                    if kind.topic is Topic.SPEED
                    else kind.name
                )
                group = groups.setdefault(key, _Group())
                group.columns.append(column)
                group.fields += fields
                group.text = f"{group.text} / {as_shown(cell)}" if group.text else as_shown(cell)
        return groups

    def _quantity(self, line: Line, request: Request, found: _Findings) -> int:
        cell = next(
            (
                cell_at(line, each.index, each.kind)
                for each in self.columns
                if each.kind.name == "quantity"
            ),
            "",
        )
        if count := pattern(_COUNT).fullmatch(as_typed(cell).lower().replace("ç", "c")):
            return int(re.sub("[.,]", "", count[1])) + int(count[2] or 0)
        if cell not in ("", "-") and not isinstance(cell, Uncomputed):
            found.faults.append(Fault(Flaw.UNREADABLE, None, as_shown(cell)))
        return request.quantity or 1

    def _understands_any_cell(self, column: Column) -> bool:
        for line in self._body:
            cell = cell_at(line, column.index, column.kind)
            if cell == "" or (
                len(line.filled) == 1 and len(line.cells) > 1 and not column.kind.is_free_text
            ):
                continue
            if is_date(cell, column.kind, column.unit):
                return True
            fields = fields_of(cell, column, column.unit, None)
            if fields and read_cell(fields, column.kind, self._power_unit).understood:
                return True
        return False


def _is_a_day(cell: object) -> bool:
    return bool(re.match(r"\d\d/\d\d/\d{4}", str(cell)))


def _missing(request: Request, blamed: set[Topic | None]) -> Iterator[Fault]:
    for topic in answers.unassumable(request):
        if topic not in blamed:
            meant = answers.candidates(request, topic)
            is_unclear = meant or (topic in request.doubts and topic is not Topic.SIDE)
            yield Fault(Flaw.AMBIGUOUS if is_unclear else Flaw.EMPTY, topic, candidates=meant)


def _faults(group: _Group, said: CellReading) -> list[Fault]:
    kind, text = group.columns[0].kind, group.text
    if kind.topic is None:
        return []
    if said.problems:
        return [
            Fault(Flaw.OUT_OF_RANGE, each.topic, text, value=each.value) for each in said.problems
        ]
    if len(group.columns) > 1 and kind.topic in said.request.doubts:
        titles = tuple(each.title for each in group.columns)
        return [Fault(Flaw.COLUMNS_DISAGREE, kind.topic, text, titles)]
    return [] if said.understood else [Fault(Flaw.UNREADABLE, kind.topic, text)]
