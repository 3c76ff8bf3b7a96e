"""A sheet as lines of cells, whatever file it came from."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from acopla_bot.model.rows import Cell
from acopla_bot.uploads.patterns import pattern

Cells = tuple[Cell, ...]
Place = tuple[int, int]  # Row and column, from 0.
BLANKS = " \t\r\n\xa0\x1a\ufeff\u200b"

_FIGURE = re.compile(r"""[\s'="]*(?:R?\$|[Øø⌀~≈-])?\s*[.,]?[\d½¼¾]""")
_UNIT = r"(?<![a-z])({unit.in_a_format})\.?\s*$"


class Measured(float):
    """A number whose format shows a unit."""

    unit = ""

    @classmethod
    def of(cls, value: float, unit: str) -> "Measured":
        measured = cls(value)
        measured.unit = unit
        return measured


class Uncomputed(str):
    """A formula that was saved with no value."""


class Line(NamedTuple):
    number: int  # As the spreadsheet shows it.
    cells: Cells
    hidden: bool = False
    carried: frozenset[int] = frozenset()  # The cells that are merged with those above.

    @property
    def filled(self) -> list[Cell]:
        """Its different values: a cell merged across counts once."""
        return list(dict.fromkeys(each for each in self.cells if each != ""))

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def between(self, start: int, end: int) -> "Line":
        carried = frozenset(each - start for each in self.carried if start <= each < end)
        return Line(self.number, self.cells[start:end], self.hidden, carried)


@dataclass
class Formatting:
    """What a sheet holds beside its values."""

    merged: list[tuple[Place, Place]] = field(default_factory=list)  # First and last cell.
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    units: dict[Place, str] = field(default_factory=dict)
    texts: dict[Place, str] = field(default_factory=dict)  # For what would read as empty.


@dataclass(frozen=True)
class Sheet:
    name: str
    # From A1, as often as asked, since they are many.
    values: Callable[[], Iterable[Sequence[Cell]]]
    formatting: Formatting = field(default_factory=Formatting)
    hidden: bool = False
    delimiter: str | None = None

    def lines(self) -> Iterator[Line]:
        """Those that are not empty. A merged cell's value is in every cell that it spans."""
        formatting, starting = self.formatting, defaultdict(list)
        for (top, left), (bottom, right) in formatting.merged:
            starting[top].append((left, right, bottom))
        texts, units = _by_row(formatting.texts), _by_row(formatting.units)
        spans: list[tuple[int, int, int, int, Cell]] = []
        for row, values in enumerate(self.values()):
            cells = [each.strip(BLANKS) if type(each) is str else each for each in values]
            for column, text in texts.get(row, ()):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            for column, unit in units.get(row, ()):
                if column < len(cells) and type(value := cells[column]) in (int, float):
                    cells[column] = Measured.of(float(str(value)), unit)
            is_empty = cells.count("") == len(cells)
            spans = [each for each in spans if each[3] >= row]
            spans += [
                (left, right, row, bottom, cells[left])
                for left, right, bottom in starting.get(row, ())
                if left < len(cells)
            ]
            if is_empty:
                continue
            carried: set[int] = set()
            for left, right, top, _, value in spans:
                columns = range(left, min(right + 1, len(cells)))
                cells[columns.start : columns.stop] = [value] * len(columns)
                carried.update(columns if top < row else ())
            yield Line(row + 1, tuple(cells), row in formatting.hidden_rows, frozenset(carried))


def _by_row(places: dict[Place, str]) -> dict[int, list[tuple[int, str]]]:
    rows = defaultdict(list)
    for (row, column), text in places.items():
        rows[row].append((column, text))
    return rows


def is_figure(cell: Cell) -> bool:
    if isinstance(cell, str):
        return isinstance(cell, Uncomputed) or bool(_FIGURE.match(cell))
    return True


def unit_shown(text: str) -> str:
    """The unit that ends a number as it is displayed, or the text that a number format adds."""
    found = pattern(_UNIT).search(text.lower())
    return found[1] if found else ""


def unit_in_format(code: str) -> str:
    literals = re.findall(r'"([^"]*)"|\\(.)|([kKwWcCvV])', code.partition(";")[0])
    return unit_shown("".join(map("".join, literals)))


def column_letters(index: int) -> str:
    above, letter = divmod(index, 26)
    return (column_letters(above - 1) if above else "") + chr(65 + letter)
