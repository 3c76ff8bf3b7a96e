import pytest

from tests.support.bot_api import BotApi
from tests.support.phone import Phone
from tests.support.process import Bot


@pytest.fixture
async def api():
    """A server of the test's own, for a bot that it starts, stops or sets up itself."""
    async with BotApi() as server:
        yield server
        assert server.violations == []


@pytest.fixture(scope="package")
async def running(tmp_path_factory):
    async with BotApi() as server, Bot(server, tmp_path_factory.mktemp("bot")) as process:
        yield process


@pytest.fixture
def bot(running):
    """One process for all the tests that only talk to it, each as new people."""
    yield running
    running.api.fault, violations, running.api.violations = None, running.api.violations, []
    assert violations == []


@pytest.fixture
def phone(bot):
    return Phone(bot.api)
