"""A MADEFLEX selection table (table 2), cell for cell."""

from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from pydantic import PositiveFloat

from acopla_core.catalogue.files import Printed, read_csv

COLUMNS = (1.5, 2.0, 2.5, 3.0, 3.5)
NO_SIZE = -1


class _Heading(Printed):
    rpm: PositiveFloat
    cv: PositiveFloat


@dataclass(frozen=True)
class Row:
    """Sizes are positions in the family, a column at a time; NO_SIZE is a printed dash."""

    cv: float
    cells: tuple[int, ...]
    floors: tuple[int, ...]  # The largest size in this row and column, or any lower ones.


PrintedTable = dict[float, list[Row]]
"""The rows for each printed speed, weakest first."""


def load_table(path: Path, sizes: list[str]) -> PrintedTable:
    table: PrintedTable = {}
    positions = {"-": NO_SIZE} | {name: position for position, name in enumerate(sizes)}

    def add(line: dict[str, str]) -> None:
        heading = _Heading.model_validate({"rpm": line.get("rpm"), "cv": line.get("cv")})
        names = [line.get(f"{column:g}", "") for column in COLUMNS]
        if strangers := [name for name in names if name not in positions]:
            raise ValueError(f"{strangers[0]!r} is neither a size of this family nor a dash")
        rows = table.setdefault(heading.rpm, [])
        if rows and rows[-1].cv >= heading.cv:
            raise ValueError("cv: must be above that of the row before")
        cells = tuple(positions[name] for name in names)
        above = rows[-1].floors if rows else cells
        rows.append(Row(heading.cv, cells, tuple(map(max, accumulate(cells, max), above))))

    read_csv(path, add)
    return table
