"""Sizing every row of a motor list, a batch at a time, so that memory does not grow with the list."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from itertools import islice

from acopla_bot.model.record import Record, answered
from acopla_bot.model.rows import Row, Table

_LONG_LIST = 300
_BATCH_ROWS = 100  # Reading, sizing and writing each run faster when they do not alternate.
_MOST_DUTIES = 2000


def sized(
    tables: list[Table], families: tuple[str, ...], progress: Callable[[int, int], None]
) -> Iterator[tuple[Table, Row, Record | None]]:
    """Every row, with no record for one that has faults or is no drive."""
    total, done, now = sum(table.length for table in tables), 0, datetime.now(UTC)
    by_duty: dict[object, Record] = {}  # A plant has many drives that are alike.

    def record_of(row: Row) -> Record | None:
        if row.faults or not row.is_a_drive:
            return None
        request = row.request
        duty = (request.families, request.unwanted, *request.duty_fields().items())
        if len(by_duty) > _MOST_DUTIES:
            by_duty.clear()
        if duty not in by_duty:
            by_duty[duty] = answered(request, families, "", now)
        return by_duty[duty].but(request=request)

    for table in tables:
        while batch := list(islice(table.rows, _BATCH_ROWS)):
            if total >= _LONG_LIST:
                progress(min(done, total), total)
            done += len(batch)
            yield from [(table, row, record_of(row)) for row in batch]
