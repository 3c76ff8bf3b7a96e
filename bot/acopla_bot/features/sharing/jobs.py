"""The datasheet, as a job for the worker."""

from typing import Literal

from acopla_bot.model.job import Job, JobInput, RenderedFile, file_name
from acopla_bot.model.record import Record
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title
from acopla_bot.ui.screen import lines


class Datasheet(Job):
    kind: Literal["datasheet"] = "datasheet"
    record: Record
    family: str

    def render(self, given: JobInput | None = None) -> RenderedFile:
        from acopla_bot.features.sharing.datasheet import datasheet_pdf
        from acopla_bot.ui.documents.pages import not_drawn

        t, answer = Localizer.of(self.profile), self.record.selection.families[self.family]
        title = answer_title(t, answer)
        caption = lines(title, not_drawn(t, self.record.label, self.profile.contact))
        return RenderedFile(caption, file_name(title, "pdf"), datasheet_pdf(t, self.record, answer))
