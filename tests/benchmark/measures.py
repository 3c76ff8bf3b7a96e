import asyncio
import math
import random
import re
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from time import perf_counter

from acopla_core.catalogue import catalogue
from tests.support.bot_api import BotApi
from tests.support.phone import Phone
from tests.support.process import Bot, children

_dice = random.Random(0)
_MACHINES = [each.pt for each in catalogue().machines.common]


def script():
    """/select and eight answers, drawn at random so that no cache sees one conversation over again."""
    cv, rpm, hours, starts = (
        _dice.randint(*span) for span in ((1, 150), (850, 3600), (1, 24), (0, 40))
    )
    # Shafts that suit the torque, since the bot would query any others.
    shafts = (round(_dice.uniform(150, 200) * (cv / rpm) ** (1 / 3)) for _ in range(2))
    answers = [cv, rpm, "elétrico", _dice.choice(_MACHINES), hours, starts, *shafts]
    return ["/select", *map(str, answers)]


@dataclass
class Figure:
    """A measurement, what it is set beside, and the bounds on their ratio.

    `least` or `most` is the goal, which is only reported. `limit` is a bound on the same side, with
    room for a noisy machine, and passing it fails the run. It is the goal, unless it is given.
    """

    name: str
    value: float
    beside: float
    unit: str
    least: float = 0
    most: float = math.inf
    limit: float | None = None

    def __post_init__(self):
        if bool(self.least) == (self.most < math.inf):
            raise ValueError(f"{self.name}: give either `least` or `most`")
        self.goal = self.least or self.most
        self.limit = self.goal if self.limit is None else self.limit

    def keeps_to(self, bound):
        ratio = self.value / self.beside
        return ratio >= bound if self.least else ratio <= bound

    def __str__(self):
        return (
            f"{self.name:<58}{self.value:9.2f} /{self.beside:9.2f} {self.unit:<3}"
            f"= {self.value / self.beside:6.2f}×  goal {'≥' if self.least else '≤'} {self.goal:<6}"
            f"{'met' if self.keeps_to(self.goal) else 'missed':<7} "
            f"limit {self.limit:<6}{'ok' if self.keeps_to(self.limit) else 'FAILED'}"
        )


@asynccontextmanager
async def started(folder, **settings):
    folder.mkdir(exist_ok=True)
    async with BotApi() as api, Bot(api, folder, **settings) as bot:
        yield bot
        assert not api.violations


async def reply_times_ms(phone, texts=None):
    times = []
    for text in texts or script():
        start = perf_counter()
        await phone.say(text)
        times.append((perf_counter() - start) * 1000)
    return times


async def turns_a_second(bot, conversations=150):
    scripts, start = [script() for _ in range(conversations)], perf_counter()
    await asyncio.gather(*(Phone(bot.api, "pt").say(*each) for each in scripts))
    return sum(map(len, scripts)) / (perf_counter() - start)


def peak_mb(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


async def with_a_warm_worker(bot, sending, expecting, uploads, busy_with):
    """The median seconds for an upload after the first, the worker's peak memory, and the figure
    for another user's replies while the first `busy_with` of them are read again."""

    async def seconds_for(some):
        times = []
        for upload in some:
            phone, start = Phone(bot.api), perf_counter()
            await phone.send(sending(phone, upload), expecting)
            times.append(perf_counter() - start)
        return times

    quiet = [each for _ in range(20) for each in await reply_times_ms(Phone(bot.api))]
    warm = median((await seconds_for(uploads))[1:])
    busy, meanwhile = asyncio.create_task(seconds_for(uploads[:busy_with])), []
    while not busy.done():
        meanwhile += await reply_times_ms(Phone(bot.api))
    name = "Another user's reply meanwhile, and otherwise"
    replies = Figure(name, median(meanwhile), median(quiet), "ms", most=2, limit=3)
    return warm, max(map(peak_mb, children(bot.process.pid))), replies
