"""The answer to a motor list: each row as it came with its result, and totals by code."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from pathlib import PurePath

from acopla_bot.features.motor_list import screens
from acopla_bot.features.motor_list.sizing import sized
from acopla_bot.model.job import RenderedFile, file_name
from acopla_bot.model.record import Record
from acopla_bot.model.request import Request
from acopla_bot.model.rows import Row, Table
from acopla_bot.ui import lists
from acopla_bot.ui.documents import columns
from acopla_bot.ui.documents.workbook import Book, Sheet
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title
from acopla_bot.uploads.motor_lists import read_list

_READ_AS = 5  # Among the answer's columns: after the codes, and before the long texts.


def parts_list(
    t: Localizer,
    name: str,
    source: bytes,
    progress: Callable[[str], None],
    common: Request | None = None,
    choices: Mapping[str, str] | None = None,
) -> RenderedFile:
    """Raises ListRefused."""
    read = read_list(source, t.profile.power_unit, common, choices)
    book = PartsBook(t, read.tables)
    for table, row, record in sized(
        read.tables, t.profile.families, lambda *done: progress(screens.progress(t, *done))
    ):
        book.add(table, row, record)
    counts = (book.answered, book.unanswered, book.to_check, book.unitless)
    caption, is_whole = screens.summary(t, *counts, read.account)
    if not is_whole:
        book.add_account([*lists.columns_read(t, read.account), *lists.left_out(t, read.account)])
    return RenderedFile(
        caption,
        file_name(t("{name} couplings", name=PurePath(name).stem[:40]), "xlsx"),
        book.finish(),
        finished=t("Your list is done."),
        fields=lists.correctable(read.account),
    )


class PartsBook:
    def __init__(self, t: Localizer, tables: list[Table]) -> None:
        self._t, self._book = t, Book()
        first, *others = tables
        self._sheets = {first: self._list_sheet(first, t("Couplings"))}
        self._totals = self._book.sheet(
            t("Totals"), [t("Code"), t("Item"), t("Size"), t("Quantity")], (12, 22, 44, 12)
        )
        self._sheets |= {
            table: self._list_sheet(table, table.name or t("Couplings")) for table in others
        }
        self._couplings: Counter[tuple[str | None, str]] = Counter()
        self._elements: Counter[str] = Counter()
        self._fits: dict[str, dict[str, None]] = {}
        self.answered = self.unanswered = self.to_check = self.unitless = 0

    def add(self, table: Table, row: Row, record: Record | None) -> None:
        t, best = self._t, record.best if record else None
        if not row.is_a_drive:
            self._sheets[table].add(row.cells)
            return
        if record:
            answer = columns.cells(t, record, *screens.cautions(t, row))
        else:
            answer = columns.unanswered(screens.faults(t, row))
        answer.insert(_READ_AS, screens.read_as(t, row))
        padding = [None] * (len(table.header) - len(row.cells))
        self._sheets[table].add(
            [*row.cells, *padding, *answer], marked=not best or row.needs_a_look
        )
        if best is None:
            self.unanswered += 1
            return
        self.answered += 1
        self.to_check += row.needs_a_look
        self.unitless += row.bare_power
        self._couplings[best.code, answer_title(t, best)] += row.quantity
        if best.element_code:
            self._elements[best.element_code] += row.quantity
            self._fits.setdefault(best.element_code, {})[answer_title(t, best)] = None

    def add_account(self, said: Iterable[str]) -> None:
        t = self._t
        sheet = self._book.sheet(title := t("How it was read"), [title], (160,))
        for each in said:
            sheet.add([each])

    def finish(self) -> bytes:
        t = self._t
        for (code, title), count in sorted((+self._couplings).items(), key=lambda item: item[0][1]):
            self._totals.add([code, t("Complete coupling"), title, count])
        for code, count in sorted(
            (+self._elements).items(), key=lambda item: list(self._fits[item[0]])
        ):
            self._totals.add([code, t("Spare element"), ", ".join(self._fits[code]), count])
        if self.unanswered:
            self._totals.add(
                [None, t("Rows with no size"), t("Not in these totals"), self.unanswered],
                marked=True,
            )
        return self._book.content()

    def _list_sheet(self, table: Table, title: str) -> Sheet:
        t = self._t
        header, widths = columns.answer_header(t), list(columns.WIDTHS)
        header.insert(_READ_AS, t("Read as"))
        widths.insert(_READ_AS, 90)
        own = [max(width, 10) + 2 for width in table.widths]
        return self._book.sheet(title, [*table.header, *header], [*own, *widths])
