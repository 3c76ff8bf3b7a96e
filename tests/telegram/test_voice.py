"""The real speech model, through the running bot and the commands."""

import asyncio
import json
from pathlib import Path

import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer

from tests.support import recordings
from tests.support.phone import Phone
from tests.support.process import Bot, acopla, children, eventually

CRUSHER = recordings.CRUSHER_PT.read_bytes()


@pytest.fixture(scope="module")
def model():
    return recordings.speech_model()


async def test_a_note_survives_a_kill_holds_up_no_document_and_is_not_kept(api, tmp_path, model):
    async with Bot(api, tmp_path, voice_model=model) as bot:
        phone = Phone(api, "en")
        await phone.send(phone.recording(CRUSHER), "Listening")
        await eventually(lambda: children(bot.process.pid))
        await bot.restart()
        await phone.say("drawing of the GR 82 for a 35 mm shaft", expecting="35")
        assert not any("I heard" in each.text for each in phone.inbox)
        assert "10 cv · 1,750 rpm" in (await phone.receive("I heard")).text
        assert "GR 097" in (await phone.tap("✅")).text
        await phone.send(
            phone.recording(recordings.hiss(3, "mp4", "aac"), "video_note"), "no speech"
        )
        await phone.send(phone.recording(b"junk", "audio"), "can't open that recording")
        await phone.send(phone.recording(CRUSHER, seconds=600), "over 3 minutes")
        assert "ctranslate2" not in Path(f"/proc/{bot.process.pid}/maps").read_text()
    assert not any(CRUSHER[4000:4040] in each.read_bytes() for each in tmp_path.iterdir())


async def test_without_the_model_all_else_works_and_no_half_model_is_left(api, tmp_path):
    async def not_found(_):
        return web.Response(status=404)

    hub, folder = web.Application(), tmp_path / "model"
    (folder / ".fetching").mkdir(parents=True)
    (folder / ".fetching" / "left-by-a-kill").touch()
    hub.router.add_route("*", "/{any:.*}", not_found)
    async with TestServer(hub, host="127.0.0.1") as server:
        env = {"HF_ENDPOINT": str(server.make_url("")), "HF_HOME": str(tmp_path / "hub")}
        async with Bot(
            api, tmp_path, env=env | {"NO_PROXY": "127.0.0.1"}, voice_model=folder
        ) as bot:
            phone = Phone(api, "pt")
            await phone.send(phone.recording(CRUSHER), "microfone do teclado")
            assert "GR 097" in (await phone.say("britador 10 cv 1750 rpm")).text
    assert f"No speech model in {folder}" in bot.log
    assert [each.name for each in folder.iterdir()] == [".lock"]


async def test_transcribe_understands_english_when_portuguese_is_set(tmp_path, model):
    arguments = "transcribe", recordings.PUMP_EN, "--json", "--lang", "pt"
    found = json.loads(
        (await asyncio.to_thread(acopla, tmp_path, *arguments, voice_model=model)).stdout
    )
    assert "pump" in found.pop("text")
    fields = {"power_cv": pytest.approx(15.2, abs=0.1), "rpm": 1750, "machine": "centrifugal_pump"}
    assert found == {"fields": fields | {"load": "light"}, "unclear": []}


def test_the_terminal_takes_a_recordings_path(tmp_path, model):
    said = acopla(
        tmp_path, "chat", stdin=f"{recordings.CRUSHER_PT}\nsim\n", voice_model=model
    ).stdout
    assert said.index("Ouvi: “Britador") < said.index("MADEFLEX GR 097")


def test_a_ready_model_is_not_fetched_again_and_a_broken_file_is_named(tmp_path, model):
    assert acopla(tmp_path, "fetch-voice", voice_model=model).stdout == f"{model}\n"
    (tmp_path / "a.ogg").write_bytes(b"junk")
    refused = acopla(tmp_path, "transcribe", "a.ogg", "--lang", "en", voice_model=model)
    assert (refused.returncode, "can't open that recording" in refused.stderr) == (1, True)
