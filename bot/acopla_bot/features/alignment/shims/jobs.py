"""The two pictures and the report, as jobs for the worker."""

from typing import Literal

from acopla_bot.features.alignment.shims import question_screens, wording
from acopla_bot.model.aligning import Aligning
from acopla_bot.model.job import Job, JobInput, RenderedFile, file_name
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import dotted, lines


class SetUpPicture(Job):
    kind: Literal["shims_set_up"] = "shims_set_up"
    aligning: Aligning

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.alignment.shims.set_up_picture import set_up_canvas

        t = Localizer.of(self.profile)
        picture = set_up_canvas(t, self.aligning).png()
        return RenderedFile(question_screens.first_steps(t), file_name(t("Set-up"), "png"), picture)


class MovesPicture(Job):
    kind: Literal["shims_moves"] = "shims_moves"
    aligning: Aligning

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.alignment.shims.moves_picture import moves_canvas

        t = Localizer.of(self.profile)
        picture = moves_canvas(t, self.aligning).png()
        doubt = wording.provisional(t) if self.aligning.lacks_its_sag else None
        return RenderedFile(
            lines(t("The move at each foot"), doubt), file_name(t("Shims"), "png"), picture
        )


class AlignmentReport(Job):
    kind: Literal["shims_report"] = "shims_report"
    aligning: Aligning

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.alignment.shims.report import report_pdf
        from acopla_bot.ui.documents.pages import not_drawn

        t = Localizer.of(self.profile)
        title = dotted(t("Alignment report"), self.aligning.label)
        caption = lines(title, not_drawn(t, self.aligning.model_dump_json(), self.profile.contact))
        return RenderedFile(caption, file_name(title, "pdf"), report_pdf(t, self.aligning))
