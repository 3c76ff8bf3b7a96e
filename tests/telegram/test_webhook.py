import asyncio
import resource
import sqlite3
import sys
import time
from contextlib import closing

import aiohttp
import pytest

from tests.support.bot_api import BotApi, failure
from tests.support.duties import ANSWERS_EN, CAR_PULLER_EN
from tests.support.phone import Phone
from tests.support.process import Bot, eventually, free_port

SECRET = "a-secret_1"


@pytest.fixture(scope="module")
async def hooked(tmp_path_factory):
    settings = {"webhook_url": "https://127.0.0.1/hook", "webhook_secret": SECRET}
    settings |= {"webhook_port": free_port(), "metrics_port": free_port()}
    async with BotApi() as api, Bot(api, tmp_path_factory.mktemp("hook"), **settings) as bot:
        yield bot


async def post(bot, update=None, secret=SECRET, data=None):
    url = f"http://127.0.0.1:{bot.settings['webhook_port']}/hook"
    headers = {"X-Telegram-Bot-Api-Secret-Token": secret} if secret else {}
    async with aiohttp.request("POST", url, json=update, data=data, headers=headers) as response:
        return response.status


async def get(bot, path, port="metrics_port"):
    async with aiohttp.request("GET", f"http://127.0.0.1:{bot.settings[port]}{path}") as response:
        return response.status, await response.text()


def saying(phone, text):
    return phone.api.numbered({"message": phone.message(text)})


async def test_a_conversation_with_every_update_delivered_twice_at_once(hooked):
    phone = Phone(hooked.api)
    for text in ["/select", *ANSWERS_EN]:
        update = saying(phone, text)
        assert await asyncio.gather(post(hooked, update), post(hooked, update)) == [200, 200]
    await phone.receive("GR 082")
    assert (len(phone.inbox), hooked.history_rows(phone)) == (9, 1)
    assert hooked.api.webhook["secret_token"] == SECRET and not hooked.api.called("getUpdates")


@pytest.mark.parametrize("secret", [None, "wrong", SECRET + "x", "é"])
async def test_a_wrong_secret_is_refused(hooked, secret):
    phone = Phone(hooked.api)
    assert await post(hooked, saying(phone, CAR_PULLER_EN), secret) == 403
    assert hooked.history_rows(phone) == 0


async def test_a_body_that_is_no_update_or_too_big_is_refused(hooked):
    assert await post(hooked, data=b"{not json") == 400
    assert await post(hooked, [1]) == 400
    assert await post(hooked, {"update_id": 1, "padding": "x" * (1 << 20)}) == 413


async def test_nothing_is_acknowledged_while_the_database_is_locked(hooked):
    phone = Phone(hooked.api)
    update = saying(phone, CAR_PULLER_EN)
    with closing(sqlite3.connect(hooked.db, timeout=20)) as intruder:
        intruder.execute("BEGIN IMMEDIATE")
        assert await post(hooked, update) == 503
        assert await get(hooked, "/health") == (503, "database: failing\n")
    assert await post(hooked, update) == 200
    assert (hooked.history_rows(phone), await get(hooked, "/health")) == (1, (200, "ok\n"))


async def test_metrics_count_and_have_a_port_of_their_own(hooked):
    async def handled():
        _, text = await get(hooked, "/metrics")
        return float(text.partition("\nacopla_updates_handled_total ")[2].split()[0])

    before = await handled()
    await post(hooked, saying(Phone(hooked.api), "/start"))
    assert await handled() == before + 1
    assert (await get(hooked, "/metrics", "webhook_port"))[0] == 405


async def test_an_acknowledged_update_survives_a_kill(hooked):
    phone = Phone(hooked.api)
    assert await post(hooked, saying(phone, CAR_PULLER_EN)) == 200
    await hooked.restart()
    await phone.receive("GR 082")
    assert hooked.history_rows(phone) == 1


async def test_a_revoked_token_shows_in_the_health_check_and_loses_no_reply(hooked):
    async def revoked(*_):
        return failure(401, "Unauthorized")

    phone, hooked.api.fault = Phone(hooked.api), revoked
    await post(hooked, saying(phone, "/select"))
    await eventually(lambda: "rejects the token" in hooked.log)
    assert await get(hooked, "/health") == (503, "telegram: failing\n")
    hooked.api.fault = None
    await hooked.restart()
    await phone.receive("1/8")


@pytest.mark.skipif(sys.platform != "linux", reason="sets another process's limits")
async def test_a_full_disk_fails_the_health_check_until_there_is_room(hooked):
    phone, pid = Phone(hooked.api), hooked.process.pid
    assert await post(hooked, handled := saying(phone, "/start")) == 200
    await eventually(lambda: phone.inbox and not hooked.sql("SELECT 1 FROM outbox"))
    before = resource.prlimit(pid, resource.RLIMIT_FSIZE)
    resource.prlimit(pid, resource.RLIMIT_FSIZE, (4000, before[1]))
    assert await post(hooked, update := saying(phone, CAR_PULLER_EN)) == 503
    assert await post(hooked, handled) == 200  # A repeat writes nothing, so it commits.
    assert await get(hooked, "/health") == (503, "database: failing\n")
    resource.prlimit(pid, resource.RLIMIT_FSIZE, before)
    assert await post(hooked, update) == 200
    assert await get(hooked, "/health") == (200, "ok\n")


WATCHFUL = (
    "import acopla_bot.telegram.webhook as watch; watch._EVERY_SECONDS = 0.05;"
    "from acopla_bot.cli import main; main()"
)


async def test_a_webhook_that_is_taken_away_or_cannot_be_reached_shows(api, tmp_path):
    async def health():
        asked = len(api.called("getWebhookInfo"))
        await api.until(lambda: len(api.called("getWebhookInfo")) > asked + 1)
        return await get(bot, "/health")

    settings = {"webhook_url": "https://127.0.0.1/hook", "webhook_port": free_port()}
    command = (sys.executable, "-c", WATCHFUL, "run")
    async with Bot(api, tmp_path, command, metrics_port=free_port(), **settings) as bot:
        assert await health() == (200, "ok\n")
        ours = api.webhook
        (laptop := tmp_path / "laptop").mkdir()
        async with Bot(api, laptop) as other:
            assert (
                "ERROR acopla_bot.telegram.startup: REMOVING THE WEBHOOK at 127.0.0.1," in other.log
            )
        assert await health() == (503, "webhook: removed\n")
        api.webhook = {"url": "https://other.example/hush"}
        assert await health() == (503, "webhook: replaced\n")
        assert "replaced by one at other.example" in bot.log and "hush" not in bot.log
        api.webhook, error = ours, {"last_error_message": "Connection refused"}
        api.deliveries = {"pending_update_count": 3, "last_error_date": int(time.time()), **error}
        assert await health() == (503, "webhook: deliveries failing\n")
        assert "(Connection refused); 3 updates are waiting" in bot.log
        api.deliveries["pending_update_count"] = 0
        assert await health() == (200, "ok\n")
