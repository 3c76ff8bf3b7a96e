"""How a spreadsheet was read: which column became which field, and what was left out."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from acopla_bot.model.job import file_stamp
from acopla_bot.model.rows import UNUSED, Account, Why
from acopla_bot.model.topics import Topic
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import topic_name
from acopla_bot.ui.screen import Button, button, plain, shortened, warning

_MOST_KEPT = 90  # Columns that can be corrected: a message has at most 100 buttons.


def field_name(t: Localizer, field: str) -> str:
    power = topic_name(t, Topic.POWER)
    topics = {
        Topic.POWER: "power",
        Topic.SPEED: "speed",
        Topic.OUTPUT_SPEED: "output_speed",
        Topic.SIDE: "side",
        Topic.DRIVER: "driver",
        Topic.CYLINDERS: "cylinders",
        Topic.MACHINE: "machine",
        Topic.LOAD: "load",
        Topic.HOURS: "hours regime",
        Topic.STARTS: "starts",
        Topic.DRIVER_SHAFT: "driver_shaft motor_shaft shaft",
        Topic.DRIVEN_SHAFT: "driven_shaft machine_shaft",
        Topic.TEMPERATURE: "temperature",
        Topic.CONDITIONS: "condition",
    }
    names = {
        each: topic_name(t, topic) for topic, fields in topics.items() for each in fields.split()
    }
    names |= {
        UNUSED: t("Not used"),
        "power_cv": f"{power} (cv)",
        "power_kw": f"{power} (kW)",
        "power_hp": f"{power} (hp)",
        "power_watt": f"{power} (W)",
        "power_and_speed": t("Power and speed"),
        "poles": t("Poles"),
        "pole_pairs": t("Pairs of poles"),
        "frequency": t("Frequency"),
        "frame": t("Motor frame"),
        "ratio": t("Gearbox or ratio"),
        "transmission": t("Transmission"),
        "shifts": t("Shifts a day"),
        "starts_a_day": t("Starts a day"),
        "shafts": t("Both shafts"),
        "gearbox_shaft": t("Gearbox shaft"),
        "shaft_in": t("Gearbox input shaft"),
        "shaft_out": t("Gearbox output shaft"),
        "family": t("Family"),
        "quantity": t("Quantity"),
        "unit": t("Unit"),
        "description": t("Description"),
        "code": t("Code"),
        "maker_code": t("Maker's code"),
        "price": t("Price"),
        "stock": t("Stock"),
        "status": t("Active or not"),
        "inactive": t("Active or not"),
        "ncm": "NCM",
        "model": t("Model"),
        "price_complete": t("Price of the complete coupling"),
        "price_element": t("Price of the element"),
        "price_hubs": t("Price of the hubs"),
        "pack": t("Packing"),
        "brand": t("Brand"),
        "wear": t("New or used"),
        "parent": t("Parent's code"),
        "category": t("Category"),
        "note": t("Notes"),
    }
    return names[field]


def column_as(t: Localizer, title: str, field: str) -> str:
    return f"{plain(title)} → {field_name(t, field)}"


def columns_read(t: Localizer, account: Account) -> Iterator[str]:
    for title, field in account.fields.items():
        if field != UNUSED:
            yield column_as(t, title, field)


def left_out(t: Localizer, account: Account) -> Iterator[str]:
    """What may have held items comes first."""
    reasons = {
        Why.NO_HEADER: t("I found no header that I know"),
        Why.NO_COLUMN: t("a column that I need is missing"),
        Why.UNCOMPUTED: t("a formula has no saved value, so open the file and save it again"),
        Why.NO_PRICE: t("a part of ours with no price"),
        Why.HIDDEN: t("hidden in the file"),
        Why.NO_ITEM: t("titles, totals or notes"),
    }
    for why, reason in reasons.items():
        for (sheet, because), rows in account.left_out.items():
            if because is why:
                text = t("Left out, {where}: {why}.", where=_where(t, sheet, rows), why=reason)
                yield text if why is Why.NO_ITEM else warning(text)
    if unused := [plain(title) for title, field in account.fields.items() if field == UNUSED]:
        yield t("Columns that I did not use: {columns}.", columns=", ".join(unused).rstrip("."))


def _where(t: Localizer, sheet: str, rows: Sequence[int]) -> str:
    named = t("sheet “{name}”", name=shortened(plain(sheet), 40)) if sheet else ""
    if not rows:
        return named or t("the whole file")
    numbers = sorted(set(rows))
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda x: x[1] - x[0]))
    spans = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    listed = t.plural("row {rows}", "rows {rows}", len(numbers), rows=spans)
    return f"{named}, {listed}" if named else listed


def correctable(account: Account) -> dict[str, str]:
    """All that are used, and as many of the others as there is room for."""
    kept = set(sorted(account.fields, key=lambda each: account.fields[each] == UNUSED)[:_MOST_KEPT])
    return {title: field for title, field in account.fields.items() if title in kept}


def correct_button(t: Localizer, file: str) -> Button:
    return button(t("Correct the columns"), Action.COLUMNS, file_stamp(file))
