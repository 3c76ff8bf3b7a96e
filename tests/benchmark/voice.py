"""Sixty synthetic notes put to the recogniser, and a ten-second one sent to the running bot."""

import json
from pathlib import Path
from statistics import median
from time import perf_counter

from faster_whisper import BatchedInferencePipeline, WhisperModel

from acopla_bot.cli.voice import transcript_json
from acopla_bot.features.voice.jobs import heard_in
from acopla_bot.features.voice.recognition import THREADS
from acopla_bot.uploads.audio import samples_of
from tests.benchmark import speaking
from tests.benchmark.measures import Figure, started, with_a_warm_worker
from tests.support.labelled import agree
from tests.support.phone import Phone
from tests.support.recordings import speech_model

# Model-written and model-labelled. None of it was used to choose the hotwords.
SCRIPT = Path(__file__).with_name("spoken.jsonl")
_FIGURES = ("power_cv", "rpm", "hours", "driver_shaft_mm", "driven_shaft_mm")


def judged(truth, fields):
    """Whether power, speed and machine are right, and whether any figure is wrong with no doubt."""
    right = {
        name for name in fields.keys() & truth.keys() if agree(name, truth[name], fields[name])
    }
    wrong = (fields.keys() & set(_FIGURES)) - right
    return right >= {"power_cv", "rpm", "machine"}, bool(wrong)


def plain_pass_seconds(model, notes):
    """The library's quickest way: greedy, batched, and told the language."""
    pipeline = BatchedInferencePipeline(
        WhisperModel(str(model), compute_type="int8", cpu_threads=THREADS)
    )
    times = []
    for note in notes:
        start = perf_counter()
        list(pipeline.transcribe(samples_of(note), "pt", batch_size=1, beam_size=1)[0])
        times.append(perf_counter() - start)
    return median(times[1:])


async def run(folder):
    model, notes = speech_model(), speaking.notes(SCRIPT)
    found = [(truth, transcript_json(heard_in(note, model, print))) for truth, note in notes]
    right, wrong = zip(*(judged(truth, each["fields"]) for truth, each in found), strict=True)
    for (truth, each), is_right, is_wrong in zip(found, right, wrong, strict=True):
        if is_wrong or not is_right:
            print(" ", truth["said"], "→", json.dumps(each, ensure_ascii=False))
    in_portuguese = (note for truth, note in notes if truth["lang"] == "pt")
    # They differ, since the recogniser would not encode the same sound twice in a row.
    timed = sorted(in_portuguese, key=lambda each: abs(len(samples_of(each)) - 160_000))[:6]
    one_pass = plain_pass_seconds(model, timed)
    async with started(folder, voice_model=model) as bot:
        warm, memory, replies = await with_a_warm_worker(bot, Phone.recording, "I heard", timed, 2)
    return [
        Figure(
            "Notes with power, speed and machine right",
            sum(right),
            len(right),
            "",
            least=0.85,
            limit=0.75,
        ),
        Figure(
            "Notes with a figure wrong and no doubt",
            sum(wrong),
            len(wrong),
            "",
            most=0.03,
            limit=0.09,
        ),
        Figure(
            "A ten-second note, warm, beside one plain pass",
            warm,
            one_pass,
            "s",
            most=1.2,
            limit=1.8,
        ),
        Figure("The worker's peak memory, beside 1 GB", memory, 1024, "MB", most=1),
        replies,
    ]
