"""100,000 users with ten results each, beside a database that holds only the one who is timed."""

import asyncio
from statistics import median

from tests.benchmark.measures import Figure, peak_mb, reply_times_ms, started, turns_a_second
from tests.support.duties import CAR_PULLER_PT
from tests.support.phone import Phone

USERS, FIRST = 100_000, 5_000_000
_COUNTING = "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ?1)"


async def populate(bot, users):
    """Copies of a real conversation and result, each user's rows spread through the table."""
    await Phone(bot.api).say(CAR_PULLER_PT)
    await bot.stop()
    bot.sql(
        f"{_COUNTING} INSERT INTO history (user_id, key, words, record)"
        " SELECT ?2 + i % ?3, 'k' || i, words, record FROM n, history WHERE id = 1",
        *(10 * users, FIRST, users),
    )
    bot.sql(
        f"{_COUNTING} INSERT INTO conversations"
        " SELECT ?2 + i, ?2 + i, 0, conversation, at FROM n, conversations WHERE rowid = 1",
        *(users, FIRST),
    )
    await bot.start()


async def run(folder):
    async with started(folder / "large") as large, started(folder / "small") as small:
        users = {large: USERS, small: 1}
        turns, pages = {large: [], small: []}, {large: [], small: []}
        for bot in users:
            await populate(bot, users[bot])
        for n, bot in enumerate([large, small] * 100):
            phone = Phone(bot.api, "pt", user_id=FIRST + n * 499 % users[bot])
            pages[bot] += await reply_times_ms(phone, ["/history"])
            turns[bot] += await reply_times_ms(phone)

        await turns_a_second(large)
        memory = []
        for first in range(FIRST, FIRST + 30_000, 150):
            phones = (Phone(large.api, user_id=each) for each in range(first, first + 150))
            await asyncio.gather(*(phone.say("/select") for phone in phones))
            memory.append(peak_mb(large.process.pid))
    return [
        Figure(
            "A turn at a million rows, beside ten",
            *map(median, turns.values()),
            "ms",
            most=1.2,
            limit=1.5,
        ),
        Figure(
            "/history at a million rows, beside ten",
            *map(median, pages.values()),
            "ms",
            most=1.2,
            limit=1.5,
        ),
        Figure(
            "Memory after 30,000 users, beside 3,000",
            memory[-1],
            memory[19],
            "MB",
            most=1.05,
            limit=1.1,
        ),
    ]
