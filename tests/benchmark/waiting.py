"""What people wait for, beside an ordinary free-text reply: a document, and their turn in a flood.

Ordinary replies are timed among the others, so that a busy moment on the machine falls on both.
"""

import asyncio
import random
from statistics import median, quantiles
from string import ascii_lowercase
from time import perf_counter

from acopla_bot.telegram.access import MOST_UPDATES
from tests.benchmark.measures import Figure, reply_times_ms, script, started
from tests.support.phone import Phone

_dice = random.Random(0)
_DRIVE = "crusher, electric motor 10 cv 1750 rpm, 16 h/day, 15 starts/h, shafts 38 and 35"
_SET_UP = ["/shims", "reverse dial", "yes", "140 250 600", "-0.04"]
_READINGS = "motor 0.18 0.26 0.08 and pump -0.13 -0.22 -0.09"
# What is said first, and then the text or the [button] that asks for the document.
DOCUMENTS = {
    "A datasheet": ([_DRIVE, "[More]"], "[PDF]"),
    "A quote's PDF": (["quote 2 elements GR 82 and 3 elements GR 97"], "[PDF]"),
    "An alignment report": ([*_SET_UP, _READINGS, "report"], "Pump 3"),
    "A hub's drawing": ([], "drawing of the GR 82 for a 35 mm shaft"),
    "The dials' picture": (_SET_UP[:1], _SET_UP[1]),
    "The shims' picture": (_SET_UP, _READINGS),
    "The picture of the kinds": ([], "which coupling is this?"),
}
# Of the kinds that were tried, these take longest through a whole turn. So do words in no list.
_COSTLY = ["sem freio ", "bomba de ", "motor ", "vinte e ", "era 5 cv aliás "]


def ordinary_text():
    _, cv, rpm, _, machine, hours, starts, driver, driven = script()
    return (
        f"{machine}, motor elétrico {cv} cv {rpm} rpm, {hours} h/dia,"
        f" {starts} partidas/h, eixos {driver} e {driven}"
    )


async def ordinary_ms(bot):
    return (await reply_times_ms(Phone(bot.api, "pt"), [ordinary_text()]))[0]


async def quiet_ms(bot, times):
    return [await asyncio.sleep(0.02) or await ordinary_ms(bot) for _ in range(times)]


def update_for(phone, said):
    if said.startswith("["):
        return phone.tapping(*phone.button(said[1:-1]))
    return {"message": phone.message(said)}


async def document_ms(bot, before, asking):
    phone = Phone(bot.api)
    for said in before:
        await phone.send(update_for(phone, said))
        await settled(bot)
    seen, start = len(phone.inbox), perf_counter()
    bot.api.push(update_for(phone, asking))
    await bot.api.until(lambda: any(each.file for each in phone.inbox[seen:]), phone.chat)
    return 1000 * (perf_counter() - start)


async def settled(bot):
    async with asyncio.timeout(60):
        while bot.sql("SELECT 1 FROM outbox UNION ALL SELECT 1 FROM backlog"):
            await asyncio.sleep(0.02)


def long_text(n):
    """No two are alike, so that no cache helps."""
    if n % (len(_COSTLY) + 1):
        return f"{n} {_COSTLY[n % (len(_COSTLY) + 1) - 1] * 4096}"[:4096]
    return " ".join("".join(_dice.choices(ascii_lowercase, k=7)) for _ in range(512))


async def flood(bot):
    """Another's reply when it comes in one batch with the flood, and at random moments after."""
    flooder = Phone(bot.api, "pt")
    for n in range(MOST_UPDATES):
        bot.api.push({"message": flooder.message(long_text(n))})
    together, meanwhile = await ordinary_ms(bot), []
    while bot.sql("SELECT 1 FROM backlog LIMIT 1"):
        await asyncio.sleep(_dice.uniform(0.05, 0.4))
        meanwhile.append(await ordinary_ms(bot))
    await settled(bot)
    assert len(flooder.inbox) >= MOST_UPDATES
    return together, meanwhile


async def run(folder):
    figures, quiet, together, meanwhile = [], [], [], []
    async with started(folder) as bot:
        await quiet_ms(bot, 10)
        for name, dialogue in DOCUMENTS.items():
            await document_ms(bot, *dialogue)
            times, ordinary = [], []
            for _ in range(7):
                times.append(await document_ms(bot, *dialogue))
                ordinary += await quiet_ms(bot, 4)
            name += ", warm, beside a reply"
            figures.append(Figure(name, median(times), median(ordinary), "ms", most=25))
        for _ in range(3):
            quiet += await quiet_ms(bot, 20)
            first, later = await flood(bot)
            together.append(first)
            meanwhile += later
    waits = {
        "A reply in one batch with a flood": (median(together), 10),
        "A reply during a flood, median": (median(meanwhile), 10),
        "A reply during a flood, 95th percentile": (quantiles(meanwhile, n=20)[-1], 25),
    }
    return figures + [
        Figure(f"{name}, beside idle", wait, median(quiet), "ms", most=10, limit=limit)
        for name, (wait, limit) in waits.items()
    ]
