"""The printed selection tables, read straight from their files and not through the engine."""

import csv
from functools import cache
from typing import NamedTuple

from acopla_core.catalogue.files import DATA


class PrintedCell(NamedTuple):
    rpm: float
    cv: float
    factor: float
    size: str | None


@cache
def printed_cells(family):
    path = DATA / "families" / family.lower() / "selection.csv"
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    return [
        PrintedCell(float(row["rpm"]), float(row["cv"]), float(column), size.strip("-") or None)
        for row in csv.DictReader(line for line in lines if not line.startswith("#"))
        for column, size in row.items()
        if column not in ("rpm", "cv")
    ]
