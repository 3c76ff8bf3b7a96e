"""Drawn plates, sent to the running bot and put to the reader, beside one plain rapidocr pass.

If REAL_PLATES names a folder, its photos are read too. It needs a truth.jsonl, with a line for each:
{"file": "a.jpg", "kw": 7.5, "rpm": 1760, "frame": "215T", "legible": true}, and null for what it lacks.
"""

import json
import os
from pathlib import Path
from statistics import median
from time import perf_counter

from rapidocr import RapidOCR

from acopla_bot.features.nameplate.jobs import seen_in
from acopla_bot.model.request import Request
from acopla_bot.reading.parse import read
from tests.benchmark.measures import Figure, started, with_a_warm_worker
from tests.support import plates
from tests.support.phone import Phone

SEEDS = range(1000, 1105)  # The reader was built on those under 100.


def seconds(work, *arguments):
    start = perf_counter()
    work(*arguments)
    return perf_counter() - start


def judged(photo, *truth):
    seen = seen_in(photo)
    requests = seen.ratings or [each.request for each in read(seen.text).items] or [Request()]
    return plates.judged(requests[0], *truth)


def real_plates(folder):
    truths = [json.loads(each) for each in (folder / "truth.jsonl").read_text().splitlines()]
    found = [
        judged((folder / each["file"]).read_bytes(), each["kw"], each["rpm"], each["frame"])
        for each in truths
    ]
    whole = [right for (right, _), each in zip(found, truths, strict=True) if each["legible"]]
    wrong = sum(each for _, each in found)
    return [
        Figure("Legible real plates read whole", sum(whole), len(whole), "", least=0.8),
        Figure("Real photos with a sure figure wrong", wrong, len(found), "", most=0),
    ]


async def run(folder):
    real = real_plates(Path(named)) if (named := os.environ.get("REAL_PLATES")) else []
    samples = [plates.sample(seed) for seed in SEEDS]
    right, wrong = zip(*(judged(*each) for each in samples), strict=True)
    photos, plain = (
        [each[0] for each in samples[:15]],
        RapidOCR(params={"Global.log_level": "error"}),
    )
    one_pass = median([seconds(plain, each) for each in photos][1:])
    async with started(folder) as bot:
        warm, memory, replies = await with_a_warm_worker(
            bot, Phone.photographing, "read", photos, 5
        )
    return [
        *real,
        Figure("Plates with power and speed right", sum(right), len(right), "", least=0.9),
        Figure("Plates with a sure figure wrong", sum(wrong), len(wrong), "", most=0),
        Figure("A photo, warm, beside one plain pass", warm, one_pass, "s", most=1.5, limit=2.2),
        Figure("The worker's peak memory, beside 700 MB", memory, 700, "MB", most=1),
        replies,
    ]
