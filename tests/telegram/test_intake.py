import asyncio
from collections import Counter

from acopla_bot.store.database import open_database
from acopla_bot.telegram import intake
from acopla_bot.telegram.courier import Courier


async def test_a_stop_commits_what_is_waiting_and_does_not_sit_out_the_next_round(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(intake, "_REMINDER_SECONDS", 3600)
    counts = Counter()
    async with open_database(tmp_path / "acopla.db") as db:
        writer = intake.Intake(db, None, Courier(None, None, None, counts), counts)
        waiting = asyncio.create_task(writer.accept([]))
        await asyncio.sleep(0)
        writer.stop()
        async with asyncio.timeout(20):
            await writer.run()
        assert await waiting
