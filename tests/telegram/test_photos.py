import asyncio
from pathlib import Path

from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.model.profile import Profile
from acopla_bot.runtime.worker.process import Worker
from tests.support import plates
from tests.support.bot_api import BotApi
from tests.support.phone import Phone
from tests.support.process import Bot, children, eventually

PHOTO = plates.as_jpeg(
    plates.drawn(plates.brazilian(plates.Motor(7.5, 10, "132S", "", 4, 0.02))[2])
)


async def test_a_kill_while_a_photo_is_read_loses_nothing_and_keeps_no_photo(tmp_path):
    async with BotApi() as api, Bot(api, tmp_path) as bot:
        phone = Phone(api, "pt")
        assert not children(bot.process.pid)
        await phone.send(phone.photographing(PHOTO, caption="britador"), "Lendo")
        await eventually(lambda: children(bot.process.pid))
        await bot.restart()
        assert "10 cv · 1.765 rpm · carcaça 132S" in (await phone.receive("Li na placa")).text
        assert "GR 097" in (await phone.tap("✅")).text
        assert "onnx" not in Path(f"/proc/{bot.process.pid}/maps").read_text()
        assert bot.history_rows(phone) == 1
    assert not any(PHOTO[600:640] in each.read_bytes() for each in tmp_path.iterdir())


async def test_the_worker_is_kept_for_the_next_photo_and_ends_when_idle(tmp_path):
    worker, job = (
        Worker(tmp_path / "none.db", tmp_path, idle_seconds=0.5),
        ReadPicture(profile=Profile(), file="", photos=""),
    )
    others, used = children(), []
    for _ in range(2):
        await worker.render(job, 1, lambda: asyncio.sleep(0, b"no picture"), print)
        used.append(children() - others)
    assert used[0] == used[1] != set()
    await eventually(lambda: not children() - others)
