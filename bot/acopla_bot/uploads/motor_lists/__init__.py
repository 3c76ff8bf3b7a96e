"""A motor list into rows of requests: its tables first, then their columns, then their rows."""

from collections.abc import Mapping
from itertools import chain

from acopla_bot.model.request import Request
from acopla_bot.model.rows import (
    MOST_BYTES,
    MOST_ROWS,
    UNUSED,
    Account,
    ListRefused,
    MachineChoices,
    MotorList,
    Refusal,
    Table,
    Why,
)
from acopla_bot.model.topics import Topic
from acopla_bot.uploads.motor_lists.remarks import Setting
from acopla_bot.uploads.motor_lists.rows import RowReader
from acopla_bot.uploads.motor_lists.tables import parts_of, tables_of
from acopla_core.units import PowerUnit


def read_list(
    content: bytes,
    power_unit: PowerUnit = "cv",
    common: Request | None = None,
    choices: Mapping[str, str] | None = None,
    machines: MachineChoices | None = None,
) -> MotorList:
    """Raises ListRefused if no sheet holds a list, or if a limit is passed.

    `common` holds for every row, except where the row says otherwise. `choices` gives a column,
    by its title, another field than the one that it would be taken for.
    """
    if len(content) > MOST_BYTES:
        raise ListRefused(Refusal.TOO_BIG)
    sheets = parts_of(content, account := Account())
    given = (power_unit, common or Request(), choices or {}, machines or MachineChoices())
    readers = {part: RowReader(part.head, part.body, *given) for part in chain(*sheets)}
    lacking = {part: reader.lacking() for part, reader in readers.items()}
    # One with powers in it is a list, even if it lacks a column: its rows are marked, not dropped.
    lists = {
        part: reader
        for part, reader in readers.items()
        if not lacking[part] or (part.is_headed and Topic.POWER not in lacking[part])
    }
    is_refused = all(lacking.values())
    for reader in (readers if is_refused else lists).values():
        _note_columns(reader, account)
    if is_refused:
        fewest = min((lacking[each] for each in readers if each.is_headed), key=len, default=())
        why = Refusal.NO_ROWS if account.has_a_header and not fewest else Refusal.NO_HEADER
        raise ListRefused(Refusal.NO_COLUMN if fewest else why, fewest, account=account)
    tables, setting = list[Table](), Setting()
    for parts in sheets:
        if lists.keys().isdisjoint(parts):
            why_not = Why.NO_COLUMN if any(each.is_headed for each in parts) else Why.NO_HEADER
            account.leave_out(parts[0].head.sheet.name, why_not)
        else:
            found, setting = tables_of(parts, lists, setting, account)
            tables += found
    if not tables:
        raise ListRefused(Refusal.NO_ROWS, account=account)
    if sum(each.length for each in tables) > MOST_ROWS:
        raise ListRefused(Refusal.TOO_MANY_ROWS)
    return MotorList(tables, account)


def _note_columns(reader: RowReader, account: Account) -> None:
    fields = dict.fromkeys(reader.unused, UNUSED) | {
        each.index: each.field for each in reader.columns
    }
    for at in sorted(fields):
        account.note_column(reader.head.title(at), fields[at])
