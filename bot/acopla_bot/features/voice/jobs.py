"""Hearing a recording, as a job for the worker."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Literal

from acopla_bot.features.voice import screens
from acopla_bot.features.voice.model_folder import NoModel, make_ready
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload
from acopla_bot.model.seen import Transcript
from acopla_bot.reading.recognised import best_hearing
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.uploads.audio import MOST_BYTES, Flaw, Unusable, samples_of


class Transcribe(Job):
    lane, comes_back = Lane.VOICE, True

    kind: Literal["voice"] = "voice"
    file: str
    capture: str  # Its id.

    def upload(self) -> Upload:
        t = Localizer.of(self.profile)
        return Upload(self.file, MOST_BYTES, screens.refused(t, Flaw.TOO_BIG), screens.not_heard(t))

    def render(self, given: JobInput) -> RenderedFile:
        t = Localizer.of(self.profile)
        try:
            heard = heard_in(
                given.upload,
                given.voice_model,
                lambda percent: given.progress(screens.fetching(t, percent)),
            )
        except Unusable as unusable:
            return RenderedFile(screens.refused(t, unusable.flaw))
        except NoModel as error:
            return RenderedFile(
                notice(t, Notice.NO_VOICE), fault=f"No speech model in {given.voice_model}: {error}"
            )
        content = heard.model_dump_json().encode()
        return RenderedFile("", content=content, finished=screens.fetched(t))


def heard_in(content: bytes, model: Path, progress: Callable[[int], None]) -> Transcript:
    """Raises Unusable before the model is fetched or loaded, or else NoModel."""
    samples = samples_of(content)
    make_ready(model, progress)
    from acopla_bot.features.voice.recognition import words_in

    return best_hearing(partial(words_in, samples, model))
