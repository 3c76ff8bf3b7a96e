"""What was read from a list is shown, and a tap corrects it."""

import io

from openpyxl import load_workbook

from tests.support.process import eventually

LIST = "Máquina;Potência;rpm;Horas de parada\nBritador;30;1750;2".encode()


async def correct(bot, phone, column, field, expecting):
    stored = "SELECT 1 FROM conversations WHERE user_id = ? AND conversation LIKE '%\"fields\"%'"
    await eventually(lambda: bot.sql(stored, phone.id))
    await phone.tap("Correct the columns", column)
    return await phone.send(phone.tapping(*phone.button(field)), expecting)


async def test_a_corrected_column_holds_for_the_workbook_and_the_quote(bot, phone):
    first = await phone.send(phone.uploading("a.csv", LIST), "sized")
    assert "Potência → Power\n" in first.text and "did not use: Horas de parada." in first.text
    assert "⚠️ 1 row gives no unit of power, so I read it as cv." in first.text
    again = await correct(bot, phone, "Potência", "Power (kW)", "sized")
    assert "Potência → Power (kW)\n" in again.text
    sheets = (load_workbook(io.BytesIO(each.file)).active for each in (first, again))
    assert [(sheet["E2"].value, sheet["J2"].value) for sheet in sheets] == [
        ("GR 128", "Crusher · 30 cv · 1,750 rpm"),
        ("GR 148", "Crusher · 30 kW · 1,750 rpm"),
    ]
    assert "GR 148" in (await phone.say("/quote", expecting="GR")).text


async def test_a_list_refused_for_a_column_can_be_told_which_it_is(bot, phone):
    await phone.send(
        phone.uploading("a.csv", "Máquina;Força;rpm\nMoinho;5;900".encode()), "no column for: Power"
    )
    assert "1 row sized" in (await correct(bot, phone, "Força", "Power (cv)", "sized")).text


async def test_another_price_column_can_be_chosen(bot, phone):
    loaded = await phone.send(
        phone.uploading("p.csv", b"code;price;dealer\n9.17B;50;40\n"), "1 of 1"
    )
    assert "R$50.00" in loaded.text and "did not use: dealer." in loaded.text
    await correct(bot, phone, "dealer", "Price", "R$50.00 → R$40.00")
    await phone.say("yes", expecting="is updated")
    assert "R$40.00" in (await phone.say("price 9.17B", expecting="R$")).text


async def test_a_wordings_machine_is_asked_after_the_workbook(bot, phone):
    await phone.send(phone.uploading("a.csv", b"machine;cv;rpm\nFan 1;5;900\nFan 2;7;900"), "“FAN”")
    again = await phone.send(phone.tapping(*phone.button("Centrifugal fan")), "2 rows sized")
    assert load_workbook(io.BytesIO(again.file)).active["D2"].value == "GR 082"
