"""Nobody waits behind another person's flood, or their files."""

import asyncio
import resource
import signal
from pathlib import Path

import pytest

from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.model.profile import Profile
from acopla_bot.runtime.worker.process import Worker, WorkerError
from tests.support.phone import Phone
from tests.support.process import Bot, children, eventually

LONG = "britador 10 cv 1750 rpm " + "eixo 38 e " * 300


async def test_anothers_reply_goes_before_a_flood_of_long_texts(api, tmp_path):
    flooder, other = Phone(api), Phone(api)
    for update in [flooder.message(LONG)] * 20 + [other.message("/select")]:
        api.push({"message": update})
    async with Bot(api, tmp_path):
        reply = await other.receive("1/8")
        await api.until(lambda: len(flooder.inbox) >= 3, flooder.chat)
    assert reply.at < flooder.inbox[1].at


async def test_what_was_put_off_keeps_its_order_through_a_kill(api, tmp_path):
    phone = Phone(api)
    for text in [LONG] * 6 + ["/select", "10", "1750", "electric", "crusher", "8", "2", "38", "35"]:
        api.push({"message": phone.message(text)})
    async with Bot(api, tmp_path) as bot:
        await eventually(lambda: bot.sql("SELECT 1 FROM backlog"))
        await bot.restart(signal.SIGKILL)
        assert (
            "10 cv · 1,750 rpm · 8 h/day · 2 starts/h"
            in (await phone.receive("Shafts: 38 and 35")).text
        )
        assert not bot.sql("SELECT 1 FROM backlog")


async def test_in_a_group_a_text_does_not_wait_for_anothers_documents(api, tmp_path):
    async with Bot(api, tmp_path):
        ana, rui = Phone(api, chat=-5), Phone(api, name="Rui", chat=-5)
        await ana.say("drawing of the GR 82 for a 35 mm shaft")
        await eventually(lambda: api.called("sendPhoto"))
        for bore in range(30, 35):
            api.push({"message": ana.message(f"drawing of the GR 82 for a {bore} mm shaft")})
        await rui.say("/select", expecting="1/8")
        assert len(api.called("sendPhoto")) < 6


JOB = ReadPicture(profile=Profile(), file="", photos="")


@pytest.fixture
async def worker(tmp_path):
    yield (worker := Worker(tmp_path / "none.db", tmp_path))
    await worker.close()


async def test_people_take_turns_at_the_worker_however_many_jobs_they_have(worker):
    order = []

    async def render(person):
        await worker.render(JOB, person, lambda: asyncio.sleep(0, b""), print)
        order.append(person)

    await asyncio.gather(*map(render, [1, 1, 1, 1, 2]))
    assert order == [1, 2, 1, 1, 1]


async def test_the_worker_has_limits_on_its_time_and_its_threads(worker):
    others = children()
    await worker.render(JOB, 1, lambda: asyncio.sleep(0, b""), print)
    (pid,) = children() - others
    assert 240 < resource.prlimit(pid, resource.RLIMIT_CPU)[0] < 300
    assert b"OPENBLAS_NUM_THREADS=1\0" in Path(f"/proc/{pid}/environ").read_bytes()


async def test_a_failure_names_its_type_and_its_place_and_quotes_nothing(worker):
    with pytest.raises(
        WorkerError, match=r"(?s)__main__\.py:\d+ in _do.*ValidationError$"
    ) as error:
        await worker.render(JOB.but(kind="a secret"), 1, lambda: asyncio.sleep(0, b""), print)
    assert "secret" not in str(error.value)
