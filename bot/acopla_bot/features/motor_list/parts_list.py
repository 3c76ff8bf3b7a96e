"""The answer to a motor list: each row as it came with its result, and totals by code."""

from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import PurePath

from acopla_bot.features.motor_list import screens
from acopla_bot.features.motor_list.sizing import sized
from acopla_bot.features.motor_list.state import Unknown
from acopla_bot.model.job import RenderedFile, file_name
from acopla_bot.model.record import Record
from acopla_bot.model.rows import MotorList, Row, Table
from acopla_bot.ui import lists
from acopla_bot.ui.documents import columns
from acopla_bot.ui.documents.workbook import Book, Sheet
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title

_READ_AS = 5  # Among the answer's columns: after the codes, and before the long texts.


def parts_list(
    t: Localizer, name: str, read: MotorList, progress: Callable[[str], None]
) -> RenderedFile:
    book = PartsBook(t, read.tables)
    for table, row, record in sized(
        read.tables, t.profile.families, lambda *done: progress(screens.progress(t, *done))
    ):
        book.add(table, row, record)
    caption, is_whole = screens.summary(t, book.counts, read.account)
    unknown = Unknown.among(book.to_ask)
    if not is_whole:
        book.add_account([*lists.columns_read(t, read.account), *lists.left_out(t, read.account)])
    return RenderedFile(
        caption,
        file_name(t("{name} couplings", name=PurePath(name).stem[:40]), "xlsx"),
        book.finish(),
        finished=t("Your list is done."),
        fields=lists.correctable(read.account),
        to_ask=unknown.model_dump_json() if unknown.rows else "",
    )


class PartsBook:
    def __init__(self, t: Localizer, tables: list[Table]) -> None:
        self._t, self._book = t, Book()
        first, *others = tables
        self._sheets = {first: self._list_sheet(first, t("Couplings"))}
        self._totals = self._book.sheet(
            t("Totals"), [t("Code"), t("Item"), t("Size"), t("Quantity")], (12, 28, 44, 12)
        )
        self._sheets |= {
            table: self._list_sheet(table, table.name or t("Couplings")) for table in others
        }
        self._couplings: Counter[tuple[str | None, str]] = Counter()
        self._elements: Counter[str] = Counter()
        self._fits: dict[str, dict[str, None]] = {}
        self.counts, self.to_ask = screens.Counts(), list[Row]()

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
            [*row.cells, *padding, *answer],
            marked=not best or row.needs_a_look or row.has_an_assumed_load,
        )
        if best is None:
            self.counts.unanswered += 1
            self.to_ask += [row] if row.awaits_a_machine else []
            return
        self.counts.answered += 1
        self.counts.assumed += row.has_an_assumed_load
        self.counts.to_check += row.needs_a_look
        self.counts.unitless += row.bare_power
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
        for what, where, count in (
            (t("Rows with an assumed load"), t("In these totals"), self.counts.assumed),
            (t("Rows with no size"), t("Not in these totals"), self.counts.unanswered),
        ):
            if count:
                self._totals.add([None, what, where, count], marked=True)
        return self._book.content()

    def _list_sheet(self, table: Table, title: str) -> Sheet:
        t = self._t
        header, widths = columns.answer_header(t), list(columns.WIDTHS)
        header.insert(_READ_AS, t("Read as"))
        widths.insert(_READ_AS, 90)
        own = [max(width, 10) + 2 for width in table.widths]
        return self._book.sheet(title, [*table.header, *header], [*own, *widths])
