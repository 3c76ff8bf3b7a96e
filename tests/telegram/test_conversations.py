"""Whole conversations with the real process."""

import io
import re

import pytest
from openpyxl import load_workbook

from tests.support.duties import ANSWERS_EN, ANSWERS_PT, CAR_PULLER_EN
from tests.support.phone import Phone


def assert_gr_082(message):
    assert message.text.startswith("MADEFLEX GR 082")
    assert re.findall("<code>(.*?)</code>", message.call["text"]) == ["9.17", "9.17/1", "9.17B"]


@pytest.mark.parametrize(
    ("language", "answers", "word"), [("pt-br", ANSWERS_PT, "Elemento"), ("en", ANSWERS_EN, "Pair")]
)
async def test_typed(bot, language, answers, word):
    result = await Phone(bot.api, language).say("/select", *answers)
    assert_gr_082(result)
    assert word in result.text


@pytest.mark.parametrize(
    ("language", "labels"),
    [
        (None, "Escolher|10 cv|1.750|Motor elétrico|Puxador|Até 16|Até 20"),
        ("en", "Choose|10 cv|1,750|Electric|Car puller|Up to 16|Up to 20"),
    ],
)
async def test_by_buttons(bot, language, labels):
    phone = Phone(bot.api, language)
    await phone.say("/start")
    await phone.tap(*labels.split("|"))
    assert_gr_082(await phone.say("38", "35"))


async def test_the_command_menu_is_published_in_both_languages(bot):
    await bot.api.until(lambda: len(bot.api.called("setMyCommands")) == 2)
    assert "selecionar" in bot.api.commands["pt"] and "select" in bot.api.commands[None]


async def test_polling_always_names_the_kinds_of_update(bot):
    assert all("inline_query" in each["allowed_updates"] for each in bot.api.called("getUpdates"))


async def test_inline_answers_are_personal_and_leave_no_history(bot, phone):
    answer = await phone.query("10cv 1750 britador")
    assert answer["is_personal"] and answer["results"][0]["title"] == "MADEFLEX GR 097"
    assert bot.history_rows(phone) == 0


async def test_a_pdf_and_a_drawing_arrive(phone):
    await phone.say(CAR_PULLER_EN.replace("10 cv", "50 cv"))  # A dash in some printed tables.
    assert (await phone.tap("More", "PDF")).file.startswith(b"%PDF")
    assert (await phone.say("drawing GR 82 shaft 38")).file.startswith(b"\x89PNG")


async def test_a_label_is_searched_and_exported_as_text(phone):
    for label in ("=Bomba 30", "Bômba 3 <b>'%"):
        await phone.say(CAR_PULLER_EN)
        await phone.tap("More", "Name it")
        await phone.say(label)
    found = (await phone.say("/history bomba 3")).text
    assert "Bômba 3 <b>'%" in found and "Bomba 30" not in found
    await phone.say("/history")
    sheet = load_workbook(io.BytesIO((await phone.tap("Export")).file)).active
    assert (sheet["B2"].value, sheet["B2"].data_type, sheet.max_row) == ("=Bomba 30", "s", 3)


async def test_a_long_list_shows_progress_and_comes_back_as_a_workbook(phone):
    rows = "potência;rpm;máquina\n" + "7,5;1750;britador\n" * 400
    done = await phone.send(phone.uploading("usina.csv", rows.encode()), "400 rows sized")
    assert "of 400 rows" in phone.inbox[0].text
    assert load_workbook(io.BytesIO(done.file))["Couplings"].max_row == 401


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK\x03\x04junk", "can't open"), (b"x" * (6 << 20), "over 5 MB")],
    ids=["damaged", "bigger than it said"],
)
async def test_a_bad_file_is_refused_with_its_cause(phone, content, cause):
    assert cause in (await phone.send(phone.uploading("list.xlsx", content))).text


async def test_a_sticker_a_voice_note_and_an_album_lose_nothing(phone):
    file = {"file_id": "f", "file_unique_id": "f", "width": 9, "height": 9, "duration": 1}
    sticker = file | {"is_animated": False, "is_video": False, "type": "regular"}
    await phone.say("/select", "10")
    assert "stickers" in (await phone.send({"message": phone.message(sticker=sticker)})).text
    phone.api.files["f"] = b"no sound and no picture"
    await phone.send({"message": phone.message(voice=file)}, "can't open that recording")
    for _ in range(3):
        phone.api.push({"message": phone.message(photo=[file], media_group_id="album")})
    await phone.say("1750", expecting="3/8")
    assert sum("Reading the picture" in each.text for each in phone.inbox) == 1
    await phone.receive("can't open that picture")
    assert_gr_082(await phone.say(*ANSWERS_EN[2:]))


async def test_an_edited_message_corrects_its_answer(phone):
    await phone.say("/select")
    await phone.send({"message": (slip := phone.message("100"))})
    await phone.send({"edited_message": slip | {"text": "10", "edit_date": 2}}, "Corrected")
    assert_gr_082(await phone.say(*ANSWERS_EN[1:]))


async def test_a_reply_to_an_older_result_changes_that_one(bot):
    phone = Phone(bot.api)
    older = await phone.say("10cv 1750 crusher", expecting="GR 097")
    await phone.say("mixer 2cv 1750", expecting="Mixer")
    reply = phone.message("20 cv", reply_to_message=older.json())
    assert "Crusher" in (await phone.send({"message": reply}, "10 cv → 20 cv")).text


async def test_an_update_with_no_language_code_keeps_the_language(bot):
    phone = Phone(bot.api, "en")
    await phone.say("/select")
    del phone.user["language_code"]
    assert "speed" in (await phone.say("10")).text


async def test_a_list_with_no_file_name_is_read(bot):
    phone = Phone(bot.api)
    upload = phone.uploading("", b"cv;rpm;machine\n10;1750;crusher\n")
    del upload["message"]["document"]["file_name"]
    assert "1 row sized" in (await phone.send(upload)).text


async def test_a_price_list_needs_no_command_and_forget_erases_it_with_its_quotes(bot):
    phone = Phone(bot.api)
    await phone.send(phone.uploading("p.csv", b"code;price\n9.17B;45,90\n"), "1 of 1 rows")
    await phone.say("quote 2 9.17B", expecting="R$91.80")
    await phone.send(phone.tapping(*phone.button("Text for")), "Quote no. 1")
    await phone.say("/forget", "yes", expecting="erased")
    for table in ("price_lists", "quotes"):
        assert bot.sql(f"SELECT 1 FROM {table} WHERE user_id = ?", phone.id) == []
