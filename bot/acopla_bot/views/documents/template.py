"""The motor list to fill in, and the duty columns that a history's workbook shares with it."""

from acopla_bot.views.documents.workbook import Book
from acopla_bot.views.voice import Voice

DUTY_WIDTHS = (28, 14, 15, 24, 12, 12, 16, 16, 20)


def duty_header(t: Voice) -> list[str]:
    return [
        t("Machine"),
        t("Power") + f" ({t.profile.power_unit})",
        t("Speed") + " (rpm)",
        t("Driver"),
        t("Hours a day"),
        t("Starts an hour"),
        t("Driver's shaft") + " (mm)",
        t("Driven shaft") + " (mm)",
        t("Ambient temperature") + " (°C)",
    ]


def template(t: Voice) -> bytes:
    book = Book()
    sheet = book.sheet(
        t("Motor list"), ["Tag", *duty_header(t), t("Quantity")], (10, *DUTY_WIDTHS, 12)
    )
    electric = t("electric motor")
    sheet.add(["B-01", t.machine("centrifugal_pump"), 10, 1750, electric, 16, 2, 38, 35, 40, 2])
    sheet.add(["T-07", t.machine("belt_conveyor"), 7.5, 1160, electric, 24, 5, 38, 40, None, 1])
    sheet.add(["M-12", t.machine("hammer_mill"), 50, 1750, None, None, None, None, None, None, 1])
    return book.content()
