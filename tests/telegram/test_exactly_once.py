import asyncio
import random
import resource
import signal
import sqlite3
import sys
from contextlib import closing

import pytest
from aiohttp import web

from tests.support.bot_api import SENDING, failure
from tests.support.duties import ANSWERS_EN, CAR_PULLER_EN
from tests.support.phone import Phone
from tests.support.process import Bot, eventually

EXPECTED = [*(f"{n}/8" for n in range(1, 9)), "MADEFLEX"]
SIZES = {"3": "GR 082", "15": "GR 097", "30": "GR 112"}


async def converse(phone, power, before_each):
    for text, expected in zip(["/select", power, *ANSWERS_EN[1:]], EXPECTED, strict=True):
        await before_each()
        result = await phone.say(text, expecting=expected)
    return result


async def assert_sixty_end_right(bot, before_each):
    phones = {Phone(bot.api): power for power in list(SIZES) * 20}
    results = await asyncio.gather(*(converse(*each, before_each) for each in phones.items()))
    for (phone, power), result in zip(phones.items(), results, strict=True):
        assert result.text.startswith(f"MADEFLEX {SIZES[power]}")
        assert f"{power} cv · 1,750 rpm · 16 h/day · 15 starts/h" in result.text
        assert bot.history_rows(phone) == 1


async def test_sixty_conversations_survive_a_dozen_kills(api, tmp_path):
    dice, allowance, kills = random.Random(3), asyncio.Semaphore(0), []

    async def killer(bot):
        """Each life gets 40 of the 540 messages, and dies at one of the calls that they cause."""
        for _ in range(12):
            fatal = len(api.calls) + dice.randint(1, 30)
            for _ in range(40):
                allowance.release()
            await api.until(lambda fatal=fatal: len(api.calls) >= fatal)
            await asyncio.sleep(dice.uniform(0, 0.004))
            kills.append(await bot.stop(signal.SIGKILL))
            await bot.start()
        for _ in range(60):
            allowance.release()

    async with Bot(api, tmp_path) as bot, asyncio.TaskGroup() as tasks:
        tasks.create_task(killer(bot))
        tasks.create_task(assert_sixty_end_right(bot, allowance.acquire))
    assert kills == [-signal.SIGKILL] * 12


async def test_sixty_conversations_survive_a_bad_day(api, tmp_path):
    dice, faults = random.Random(5), set()

    async def weather(method, call, request):
        fault = dice.choice(["429", "502", "dropped", "reply lost", *[None] * 30])
        if not fault or method not in {*SENDING, "getUpdates"}:
            return None
        faults.add(fault)
        if fault == "429":
            return failure(429, "Too Many Requests", retry_after=1)
        if fault == "reply lost":
            await api.perform(method, call)
        if fault != "502":
            request.transport.abort()
        return web.Response(status=502, text="<html>Bad Gateway</html>")

    async def rubbish():
        if dice.random() < 0.05:
            api.push({"message": dice.choice([{"chat": "?"}, 7, {"message_id": 1, "date": "x"}])})

    async with Bot(api, tmp_path) as bot:
        api.fault = weather
        await assert_sixty_end_right(bot, rubbish)
        assert len(faults) == 4 and bot.sql("SELECT 1 FROM set_aside")


async def test_an_update_id_that_jumps_back_is_no_repeat(api, tmp_path):
    async with Bot(api, tmp_path):
        phone = Phone(api)
        await phone.say("/select", "10")
        await api.until(lambda: not api.pending)
        api.next_update_id = 5
        assert "GR 082" in (await phone.say(*ANSWERS_EN[1:])).text


async def test_a_repeat_changes_nothing(bot, phone):
    await phone.say("/select", *ANSWERS_EN[:6])
    update = bot.api.push({"message": phone.message("38")})
    await phone.receive("8/8")
    seen = len(phone.inbox)
    await eventually(lambda: "offset" not in bot.api.called("getUpdates")[-1])
    bot.api.pending.append(update)
    result = await phone.say("35")
    assert "38 and 35 mm" in result.text and len(phone.inbox) == seen + 1


async def test_an_unparsable_update_is_set_aside_with_an_apology(bot, phone):
    await phone.say("/select", "10")
    apology = await phone.send({"message": phone.message("1750", entities=7)})
    assert "Your answers are safe" in apology.text
    assert bot.sql("SELECT count(*) FROM set_aside WHERE user_id = ?", phone.id) == [(1,)]
    assert "GR 082" in (await phone.say(*ANSWERS_EN[1:])).text


async def test_a_turn_that_raises_is_set_aside_and_logged_without_its_words(bot, phone):
    await phone.say(CAR_PULLER_EN, "/select", "10")
    bot.sql("UPDATE history SET record = x'00' WHERE user_id = ?", phone.id)
    assert "Your answers are safe" in (await phone.say("/history puller")).text
    assert "Set aside update" in bot.log and "puller" not in bot.log
    assert "GR 082" in (await phone.say(*ANSWERS_EN[1:])).text


async def test_a_locked_database_acknowledges_nothing_and_recovers(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        phone = Phone(api)
        await phone.say("/select")
        with closing(sqlite3.connect(bot.db, timeout=20)) as intruder:
            intruder.execute("BEGIN IMMEDIATE")
            update = api.push({"message": phone.message("10")})
            polls = len(api.called("getUpdates"))
            await api.until(
                lambda: "Cannot write" in bot.log and len(api.called("getUpdates")) > polls
            )
            assert update in api.pending and len(phone.inbox) == 1
        await phone.receive("2/8")
        assert "GR 082" in (await phone.say(*ANSWERS_EN[1:])).text


@pytest.mark.skipif(sys.platform != "linux", reason="sets another process's limits")
async def test_a_full_disk_acknowledges_nothing_and_recovers(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        phone = Phone(api)
        await phone.say("/select")
        before = resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, (4000, before[1]))
        update = api.push({"message": phone.message("10")})
        polls = len(api.called("getUpdates"))
        await api.until(
            lambda: "Cannot write" in bot.log and len(api.called("getUpdates")) > polls + 1
        )
        assert update in api.pending and len(phone.inbox) == 1
        resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, before)
        await phone.receive("2/8")
        assert "GR 082" in (await phone.say(*ANSWERS_EN[1:])).text


async def test_a_draft_its_buttons_and_an_unsent_reply_survive_a_kill(api, tmp_path):
    async def down(method, *_):
        return failure(502, "Bad Gateway") if method == "sendMessage" else None

    async with Bot(api, tmp_path) as bot:
        phone, api.fault = Phone(api), down
        api.push({"message": phone.message("10 cv")})
        await api.until(lambda: api.called("sendMessage") and not api.pending)
        await bot.stop(signal.SIGKILL)
        api.fault = None
        await bot.start()
        await phone.receive("2/8")
        await bot.restart(signal.SIGTERM)
        await phone.tap("1,750")
        assert "GR 082" in (await phone.say(*ANSWERS_EN[2:])).text


async def test_a_reminder_survives_a_restart_and_comes_once(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        phone = Phone(api, "pt")
        await phone.say("montagem 9.45")
        await phone.tap("⏰", "⏰")
        await bot.stop()
        bot.sql("UPDATE reminders SET due = due - 24 * 3600")
        await bot.start()
        await phone.receive("2 kgf·m", seen=3)
        await bot.restart(signal.SIGTERM)
        await phone.say("/ajuda", expecting="digitar")
        assert sum(each.text.startswith("⏰") for each in phone.inbox) == 1
