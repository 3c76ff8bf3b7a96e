"""`acopla transcribe` and `acopla fetch-voice`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from acopla_bot.cli.console import (
    LanguageOption,
    Stop,
    localizer,
    print_json,
    read_file,
    show_progress,
)
from acopla_bot.cli.parse import item_json
from acopla_bot.features.voice import screens
from acopla_bot.features.voice.jobs import heard_in
from acopla_bot.features.voice.model_folder import NoModel, make_ready
from acopla_bot.model import answers
from acopla_bot.model.seen import Transcript
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.parse import parse
from acopla_bot.reading.transcripts import amendment, poorly_heard
from acopla_bot.runtime.settings import load_settings
from acopla_bot.runtime.turns import hears_voice
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain
from acopla_bot.uploads.audio import MOST_BYTES, Unusable


def transcribe(
    recording: Annotated[Path, typer.Argument(help="A voice note, in Portuguese or English.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    language: LanguageOption = None,
) -> None:
    """Write down what a recording says."""
    with _speech_model(language) as (t, folder):
        try:
            transcript = heard_in(read_file(recording, MOST_BYTES), folder, _progress(t))
        except Unusable as unusable:
            raise Stop(screens.refused(t, unusable.flaw)) from None
    if as_json:
        print_json(transcript_json(transcript))
    else:
        print(plain(transcript.text) or screens.no_speech(t))


def transcript_json(transcript: Transcript) -> dict[str, object]:
    said = parse(plain(transcript.text))
    request = said.duty.request
    amended = amendment(said, request, poorly_heard(transcript, said))
    item = item_json(Item(answers.merged(request, amended), said.duty.problems))
    return {"text": said.text.typed, "fields": item["fields"], "unclear": item["unclear"]}


def fetch_voice(language: LanguageOption = None) -> None:
    """Fetch the speech model now, so that the first voice note need not wait for it."""
    with _speech_model(language) as (t, folder):
        make_ready(folder, _progress(t))
    print(folder)


@contextmanager
def _speech_model(language: str | None) -> Iterator[tuple[Localizer, Path]]:
    settings = load_settings()
    folder = settings.voice_model.expanduser()
    if not hears_voice():
        raise Stop("Hearing recordings needs the extra: pip install '.[voice]'.")
    try:
        yield localizer(settings, language), folder
    except NoModel as error:
        raise Stop(
            "Cannot fetch the speech model into {folder}: {why}. With no network, set ACOPLA_VOICE_MODEL to a folder that holds a ready one.",
            folder=folder,
            why=str(error),
        ) from None


def _progress(t: Localizer) -> Callable[[int], None]:
    return lambda percent: show_progress(screens.fetching(t, percent))
