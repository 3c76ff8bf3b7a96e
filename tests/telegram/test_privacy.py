import sqlite3
import stat
from contextlib import closing

from tests.support.bot_api import TOKEN, failure
from tests.support.duties import CAR_PULLER_EN
from tests.support.phone import Phone
from tests.support.process import Bot, eventually


async def test_another_persons_buttons_open_nothing(bot, phone):
    result, stranger = await phone.say(CAR_PULLER_EN), Phone(bot.api)
    more = await phone.tap("More")
    key = phone.button("Change")[0].partition(":")[2]
    forged = [each["callback_data"] for each in result.buttons + more.buttons]
    await stranger.say("/start")
    for data in [each for each in forged if key in each] + [f"result:~{key}:GR", "result:~:"]:
        assert "not in your history" in await stranger.toast(data), data
    assert len(stranger.inbox) == 1


async def test_a_share_link_opens_one_result_and_dies_with_forget(bot, phone):
    customer = Phone(bot.api, "pt")
    await phone.say("/settings")
    await phone.tap("Contact line")
    await phone.say("Secret Ltd", CAR_PULLER_EN)
    await phone.tap("More", "Name it")
    await phone.say("Secret plant")
    payload = (await phone.tap("Share link")).text.partition("t.me/acopla_test_bot?start=")[2]
    assert 22 < len(payload) <= 64

    assert "GR 082" in (await customer.say(f"/start {payload}")).text
    assert "Fc = " in (await customer.tap("Mais", "Cálculo")).text
    await customer.tap("Texto para o cliente")
    assert "vazio" in (await customer.say("/historico")).text
    assert not any("Secret" in each.text for each in customer.inbox)
    assert "GR 082" not in (await customer.say(f"/start {payload[:-1]}")).text

    await phone.say("/forget")
    await phone.tap("Yes")
    assert "GR 082" not in (await customer.say(f"/start {payload}")).text
    assert await customer.toast(*customer.button("Cálculo"))


async def test_forget_leaves_no_trace_in_the_files_even_if_a_backup_is_reading(bot, phone):
    await phone.say(CAR_PULLER_EN)
    await phone.tap("More", "Name it")
    await phone.say("zebrafish", "/forget")
    with closing(sqlite3.connect(bot.db)) as reader:
        reader.executescript("BEGIN; SELECT * FROM history")
        await phone.send(phone.tapping(*phone.button("Yes")), "erased")
    await Phone(bot.api).say("/help")
    for table in ("profiles", "conversations", "history", "reminders"):
        assert bot.sql(f"SELECT * FROM {table} WHERE user_id = ?", phone.id) == []
    assert not any(b"zebrafish" in each.read_bytes() for each in bot.folder.glob("acopla.db*"))


async def test_the_database_is_private_to_its_owner(bot, phone):
    await phone.say("/select")
    assert {stat.S_IMODE(each.stat().st_mode) for each in bot.folder.glob("acopla.db*")} == {0o600}


async def test_neither_the_token_nor_a_message_reaches_the_log(bot, phone):
    async def quoting(method, call, request):
        return failure(400, f"{request.url} {call}") if method == "sendMessage" else None

    bot.api.fault = quoting
    bot.api.push({"message": phone.message("narwhal", date="narwhal")})
    await eventually(lambda: "BadRequest" in bot.log)
    assert "narwhal" not in bot.log and TOKEN.partition(":")[2] not in bot.log


async def test_allowed_users_closes_every_path_to_others(api, tmp_path):
    member, stranger = Phone(api), Phone(api)
    async with Bot(api, tmp_path, allowed_users=f"7, {member.id}") as bot:
        await member.say(CAR_PULLER_EN)
        link = await member.tap("More", "Share link")
        for update in (
            {"message": stranger.message(CAR_PULLER_EN)},
            {"message": stranger.message(f"/start {link.text.partition('=')[2]}")},
            {"edited_message": stranger.message("10 cv", edit_date=2)},
            stranger.uploading("list.csv", b"cv;rpm;machine\n10;1750;mill"),
        ):
            assert "private" in (await stranger.send(update)).text
        assert "private" in await stranger.toast("card:GR-82")
        assert (await stranger.query("9.17"))["results"] == []
        assert bot.sql("SELECT DISTINCT user_id FROM conversations") == [(member.id,)]
