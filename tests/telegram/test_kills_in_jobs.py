"""A price list, a photo, a quote and a shop, with a kill at each call that their jobs make."""

import asyncio
import signal

from tests.support.phone import Phone
from tests.support.process import Bot
from tests.telegram.test_photos import PHOTO


async def killed_at(bot, method, update):
    """The call reaches the server, which never carries it out."""

    async def never(name, *_):
        if name == method:
            reached.set()
            await asyncio.Event().wait()

    reached, bot.api.fault = asyncio.Event(), never
    if update:
        bot.api.push(update)
    await asyncio.wait_for(reached.wait(), 60)
    assert await bot.stop(signal.SIGKILL) == -signal.SIGKILL
    bot.api.fault = None
    await bot.spawn()


async def test_a_photo_becomes_one_priced_quote_through_six_kills(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        phone = Phone(api)
        await killed_at(
            bot, "getFile", phone.uploading("p.csv", b"description;price\nGR 97;250,00")
        )
        await killed_at(bot, "sendMessage", None)
        await phone.receive("1 of 1 rows")
        await killed_at(bot, "getFile", phone.photographing(PHOTO, caption="crusher"))
        await phone.receive("10 cv · 1,765 rpm")
        await killed_at(bot, "sendMessage", phone.tapping(*phone.button("✅")))
        await phone.receive("GR 097")
        await killed_at(bot, "sendMessage", {"message": phone.message("quote 2 GR 97")})
        await phone.receive("R$500.00")
        await killed_at(bot, "sendDocument", phone.tapping(*phone.button("PDF")))
        await api.until(
            lambda: any(each.file.startswith(b"%PDF") for each in phone.inbox), phone.chat
        )
        assert bot.sql("SELECT number FROM quotes") == [(1,)]
        assert bot.sql("SELECT user_id FROM price_lists") == [(phone.id,)]
        assert bot.history_rows(phone) == 1


async def test_a_shop_is_joined_quoted_from_and_left_through_five_kills(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        ana, bruno = Phone(api), Phone(api, name="Bruno")
        await ana.say("price GR 97 = 250.00", "/shop")
        await killed_at(bot, "getFile", ana.photographing(PHOTO, caption="logo"))
        await ana.receive("now the logo")
        await killed_at(bot, "sendMessage", ana.tapping(*ana.button("Invite")))
        link = await ana.receive("?start=")
        await bruno.say(f"/start {link.text.partition('?start=')[2]}")
        await killed_at(bot, "editMessageText", bruno.tapping(*bruno.button("Join")))
        await bruno.receive("You have joined")
        await bruno.say("quote 2 GR 97", expecting="R$500.00")
        await killed_at(bot, "sendDocument", bruno.tapping(*bruno.button("PDF")))
        await api.until(lambda: any(each.file for each in bruno.inbox), bruno.chat)
        assert bot.sql("SELECT user_id, owner_id FROM members") == [(bruno.id, ana.id)]
        await ana.say("/shop")
        await ana.tap("Remove Bruno")
        await killed_at(bot, "editMessageText", ana.tapping(*ana.button("Yes")))
        await ana.receive("no access now")
        assert "250" not in (await bruno.say("price GR 97", expecting="no longer")).text
        assert bot.sql("SELECT user_id, number FROM quotes") == [(ana.id, 1)]
        assert bot.sql("SELECT user_id FROM logos") == [(ana.id,)]
        assert bot.sql("SELECT 1 FROM members UNION SELECT 1 FROM invitations") == []


async def test_a_price_change_is_undone_once_through_two_kills(api, tmp_path):
    async with Bot(api, tmp_path) as bot:
        phone = Phone(api)
        await phone.say("price GR 97 = 250.00")
        await killed_at(bot, "sendMessage", {"message": phone.message("price GR 97 = 300.00")})
        await phone.receive("R$300.00")
        seen = len(phone.inbox)
        await killed_at(bot, "sendMessage", {"message": phone.message("undo")})
        await phone.receive("", seen)
        assert "R$500.00" in (await phone.say("quote 2 GR 97", expecting="Total")).text
