"""The picture of the kinds, as a job for the worker."""

from typing import Literal

from acopla_bot.model.job import Job, JobInput, RenderedFile, file_name
from acopla_bot.ui.localizer import Localizer


class KindsPicture(Job):
    kind: Literal["kinds"] = "kinds"

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.identify.picture import kinds_picture

        t = Localizer.of(self.profile)
        title = t("Kinds of coupling")
        return RenderedFile(title, file_name(title, "png"), kinds_picture(t).png())
