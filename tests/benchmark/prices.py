"""A price list of 60 columns, sent to the running bot."""

import asyncio
from contextlib import suppress
from statistics import median
from time import perf_counter

from tests.benchmark.measures import Figure, peak_mb, reply_times_ms, started
from tests.support.phone import Phone
from tests.support.process import children


def price_list(rows):
    header = ["Código", "Descrição", "Preço", "Estoque", *(f"Campo {n}" for n in range(56))]
    names = (f"ROLAMENTO {n} ZZ" if n % 50 else "ELEMENTO GR 82" for n in range(rows))
    body = ([str(n), name, "45,90", "3", *["0,00"] * 56] for n, name in enumerate(names))
    return "\n".join(map(";".join, [header, *body])).encode()


async def load(phone, content):
    await phone.say("/prices")
    start = perf_counter()
    phone.api.push(phone.uploading("prices.csv", content))
    await phone.api.until(
        lambda: any("Prices loaded" in each.text for each in phone.inbox), phone.chat, seconds=300
    )
    return perf_counter() - start


async def run(folder):
    async with started(folder) as bot:
        quiet = [each for _ in range(20) for each in await reply_times_ms(Phone(bot.api))]
        small, content = await load(Phone(bot.api), price_list(5_000)), price_list(50_000)
        owner = Phone(bot.api)
        loading, meanwhile, memory = asyncio.create_task(load(owner, content)), [], 0
        while not loading.done():
            meanwhile += await reply_times_ms(Phone(bot.api))
            await asyncio.sleep(0.05)
            with suppress(OSError, TypeError):  # The worker has just ended.
                memory = max(
                    memory, sum(map(peak_mb, {bot.process.pid, *children(bot.process.pid)}))
                )
        asked = [f"price of bearing {n} ZZ" for n in range(1_001, 50_000, 500)]
        await owner.say(asked[0], expecting="ROLAMENTO 1001 ZZ")
        finding = await reply_times_ms(owner, asked)
    return [
        Figure(
            "A price among 50,000, beside any reply",
            median(finding),
            median(quiet),
            "ms",
            most=2,
            limit=6,
        ),
        Figure("50,000 prices, beside 15 s", loading.result(), 15, "s", most=1, limit=2),
        Figure("50,000 prices, beside 5,000", loading.result(), small, "s", most=12, limit=20),
        Figure("Bot and worker meanwhile, beside the cap", memory, 400, "MB", most=1, limit=1.1),
        Figure(
            "Another's reply meanwhile, beside idle",
            median(meanwhile),
            median(quiet),
            "ms",
            most=2,
            limit=3,
        ),
    ]
