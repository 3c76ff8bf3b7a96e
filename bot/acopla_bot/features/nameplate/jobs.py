"""Reading a picture, as a job for the worker."""

from typing import Literal

from acopla_bot.features.nameplate import screens
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload
from acopla_bot.model.seen import Seen
from acopla_bot.ui.localizer import Localizer
from acopla_bot.uploads.pictures import MOST_BYTES, Flaw, Unusable, opened


class ReadPicture(Job):
    lane, comes_back = Lane.PICTURES, True

    kind: Literal["picture"] = "picture"
    file: str
    photos: str  # The id of those that it is one of.

    def upload(self) -> Upload:
        t = Localizer.of(self.profile)
        return Upload(self.file, MOST_BYTES, screens.refused(t, Flaw.TOO_BIG), screens.not_read(t))

    def render(self, given: JobInput) -> RenderedFile:
        try:
            return RenderedFile("", content=seen_in(given.upload).model_dump_json().encode())
        except Unusable as unusable:
            return RenderedFile(screens.refused(Localizer.of(self.profile), unusable.flaw))


def seen_in(content: bytes) -> Seen:
    """Raises Unusable, before the recogniser is loaded."""
    picture = opened(content)
    from acopla_bot.features.nameplate.looking import look_at

    return look_at(picture)
