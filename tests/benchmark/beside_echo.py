"""Acopla and the echo take turns, so that a busy moment on the machine falls on both."""

import sys
import timeit
from statistics import median

from acopla_core import select
from tests.benchmark import echo
from tests.benchmark.measures import Figure, peak_mb, reply_times_ms, started, turns_a_second
from tests.support.duties import duty
from tests.support.phone import Phone


async def run(folder):
    async with (
        started(folder / "acopla") as ours,
        started(folder / "echo", command=(sys.executable, echo.__file__)) as theirs,
    ):
        rates, times = {ours: [], theirs: []}, {ours: [], theirs: []}
        for bot in [ours, theirs] * 7:
            rates[bot].append(await turns_a_second(bot))
        for bot in [ours, theirs] * 60:
            times[bot] += await reply_times_ms(Phone(bot.api, "pt"))
        memory = [peak_mb(bot.process.pid) for bot in (ours, theirs)]
        assert ours.sql("SELECT count(*) FROM history") == [(7 * 150 + 60,)]
    sized = duty(driver_shaft_mm=38, driven_shaft_mm=35)
    sizing_ms = 1000 * median(timeit.repeat(lambda: select(sized), number=1, repeat=1000))
    return [
        Figure(
            "Turns a second, beside the echo",
            *map(median, rates.values()),
            "/s",
            least=1.5,
            limit=1.3,
        ),
        Figure(
            "Median reply, beside the echo", *map(median, times.values()), "ms", most=1.5, limit=1.9
        ),
        Figure("Peak memory, beside the echo", *memory, "MB", most=2, limit=2.15),
        Figure(
            "Sizing 11 families, beside an echo", sizing_ms, median(times[theirs]), "ms", most=0.2
        ),
    ]
