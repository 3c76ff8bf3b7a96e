"""The history's workbook, as a job for the worker."""

from typing import Literal

from acopla_bot.features.history.queries import everything
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, file_name
from acopla_bot.ui.localizer import Localizer


class HistoryBook(Job):
    lane = Lane.FILES

    kind: Literal["history"] = "history"

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.history.workbook import HistorySheet

        t = Localizer.of(self.profile)
        sheet = HistorySheet(t)
        for record in everything(given.recall):
            sheet.add(record)
        return RenderedFile(t("Your history"), file_name(t("Your history"), "xlsx"), sheet.finish())
