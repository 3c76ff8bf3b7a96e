"""A person's history as a workbook."""

from acopla_bot.model.record import Record
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty
from acopla_bot.ui.documents import columns
from acopla_bot.ui.documents.columns import DUTY_WIDTHS, duty_header
from acopla_bot.ui.documents.workbook import Book
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import revision, topic_name
from acopla_bot.ui.result import headline
from acopla_core.units import CV_PER


class HistorySheet:
    def __init__(self, t: Localizer) -> None:
        self._t, self._book = t, Book()
        header = [t("Date"), t("Name"), *duty_header(t), *columns.answer_header(t), t("Catalogue")]
        self._sheet = self._book.sheet(
            t("History"), header, (12, 24, *DUTY_WIDTHS, *columns.WIDTHS, 40)
        )

    def add(self, record: Record) -> None:
        t, sized, best = self._t, record.selection.duty, record.best
        self._sheet.add(
            [
                t.profile.seller.day(record.at),
                record.label,
                duty.machine(t, record.request),
                round(sized.cv / CV_PER[t.profile.power_unit], 3),
                round(sized.rpm, 2),
                duty.driver(t, record.request),
                sized.hours,
                round(sized.starts, 3),
                sized.driver_shaft_mm,
                sized.driven_shaft_mm,
                sized.temperature_c,
                *columns.cells(
                    t,
                    record,
                    *([f"{headline(t, record.check)}."] if record.check else []),
                    *filter(None, [_peak(t, record)]),
                ),
                revision(t, best.maker, best.revision) if best else None,
            ]
        )

    def finish(self) -> bytes:
        return self._book.content()


def _peak(t: Localizer, record: Record) -> str | None:
    peak = duty.peak_torque(t, record.request)
    return f"{topic_name(t, Topic.PEAK)}: {peak}." if peak else None
