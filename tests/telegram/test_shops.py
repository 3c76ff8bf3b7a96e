"""What only the real runtime can show of a shop: turns in one batch, and being forgotten."""

import asyncio
import sqlite3
from contextlib import closing

from tests.support.phone import Phone
from tests.support.process import Bot, eventually
from tests.telegram.test_photos import PHOTO

LIST = b"description;price\nGR 97;250,00\nBEARING 6205;20,00"
# Two hold only numbers that count up. What the backlog has at a /forget was sent after it.
NOT_FORGOTTEN = {"seen_updates", "sqlite_sequence", "backlog"}


async def invitation(owner):
    await owner.say("/shop")
    return "/start " + (await owner.tap("Invite")).text.partition("?start=")[2]


async def member_of(owner, name):
    member = Phone(owner.api, name=name)
    await member.say(await invitation(owner))
    await member.tap("Join")
    return member


async def together(label, *phones):
    """No await comes between the taps, so the bot gets them in one batch."""
    seen = [len(each.inbox) for each in phones]
    for each in phones:
        each.api.push(each.tapping(*each.button(label)))
    return [(await each.receive("", n)).text for each, n in zip(phones, seen, strict=True)]


def rows_of(bot, user_id):
    """The tables in which any column holds this id."""
    with closing(sqlite3.connect(bot.db)) as db:
        tables = [
            name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        ]
        return {
            table
            for table in tables
            if any(user_id in row for row in db.execute(f"SELECT * FROM {table}"))
        }


async def test_of_two_who_tap_join_together_only_the_first_joins(bot, phone):
    link, bruno, carla = await invitation(phone), Phone(bot.api), Phone(bot.api)
    await bruno.say(link)
    await carla.say(link)
    first, second = await together("Join", bruno, carla)
    assert "You have joined" in first and "has been used" in second
    assert bot.sql("SELECT user_id FROM members WHERE owner_id = ?", phone.id) == [(bruno.id,)]


async def test_three_who_issue_together_get_different_numbers(bot, phone):
    await phone.say("price GR 97 = 250.00")
    people = [phone, await member_of(phone, "Bruno"), await member_of(phone, "Carla")]
    for each in people:
        await each.say("quote 2 GR 97", expecting="R$500.00")
    await together("Text for WhatsApp", *people)
    numbers = bot.sql("SELECT number FROM quotes WHERE user_id = ? ORDER BY number", phone.id)
    assert numbers == [(1,), (2,), (3,)]


async def test_every_table_says_whose_its_rows_are(bot):
    """Forgetting goes by the `user_id` column, so a table without one would be passed over."""
    without = bot.sql(
        "SELECT name FROM sqlite_master AS tables WHERE type = 'table' AND NOT EXISTS"
        " (SELECT 1 FROM pragma_table_info(tables.name) WHERE name = 'user_id')"
    )
    assert {name for (name,) in without} == NOT_FORGOTTEN


async def test_a_member_and_then_the_owner_are_forgotten(bot, phone):
    await phone.say("/prices")
    await phone.send(phone.uploading("p.csv", LIST))
    await eventually(lambda: "price_lists" in rows_of(bot, phone.id))
    await phone.send(phone.photographing(PHOTO, caption="logo"), "now the logo")
    bruno, carla = await member_of(phone, "Bruno"), await member_of(phone, "Carla")
    await invitation(phone)
    await bruno.say("quote 2 GR 97")
    await bruno.tap("Text for WhatsApp")

    await bruno.say("/forget", expecting="You also leave the shop. It keeps")
    await bruno.tap("Yes")
    await eventually(lambda: not rows_of(bot, bruno.id))
    assert {"quotes", "price_lists", "logos", "invitations", "members"} <= rows_of(bot, phone.id)

    await carla.say("quote 2 GR 97")
    await phone.say("/forget", expecting="keep only what is their own: Carla.")
    await phone.tap("Yes")
    await eventually(lambda: not rows_of(bot, phone.id))
    assert "earlier question" in await carla.toast(*carla.button("PDF"))


async def test_forget_cancels_the_job_that_runs_and_the_one_behind_it(api, tmp_path):
    async def slow(method, *_):
        if method == "getFile":
            fetches.append(method)
            await release.wait()

    async with Bot(api, tmp_path) as bot:
        phone, fetches, release, api.fault = Phone(api), [], asyncio.Event(), slow
        api.push(phone.uploading("p.csv", LIST))
        api.push(phone.photographing(PHOTO, caption="logo"))
        await eventually(lambda: fetches)
        await phone.say("/forget", expecting="Erase it all?")
        await phone.tap("Yes")
        release.set()
        # A chat's long jobs are done in order, so the others would be back before this one.
        await phone.send(phone.photographing(b"no picture", caption="logo"), "as a logo")
        assert len(fetches) == 2
        assert rows_of(bot, phone.id) <= {"outbox", "conversations", "profiles"}
