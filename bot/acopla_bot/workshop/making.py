"""An order into a file. Each kind imports its own heavy library."""

import re
from collections.abc import Callable
from pathlib import Path, PurePath

from acopla_bot.model.orders import (
    Datasheet,
    HistoryBook,
    HubDrawing,
    ListTemplate,
    Order,
    PartsList,
)
from acopla_bot.model.rows import ListRefused
from acopla_bot.store import history
from acopla_bot.store.database import open_to_read
from acopla_bot.views import lists
from acopla_bot.views.names import answer_title
from acopla_bot.views.voice import Voice
from acopla_bot.workshop.made import Made
from acopla_core.catalogue import catalogue
from acopla_core.words import fold


async def make(
    order: Order, database: Path, user_id: int, source: bytes, progress: Callable[[int, int], None]
) -> Made:
    t = Voice.of(order.profile)
    match order:
        case HubDrawing():
            return _drawing(t, order)
        case Datasheet():
            return datasheet(t, order)
        case HistoryBook():
            return await _history(t, database, user_id)
        case ListTemplate():
            from acopla_bot.views.documents.template import template

            return Made(
                t("Fill in a row for each drive, in place of the examples, and send it back."),
                _file_name(t("motor list"), "xlsx"),
                template(t),
            )
        case PartsList():
            try:
                return parts_list(t, order.name, source, progress)
            except ListRefused as refusal:
                return Made(lists.refused(t, refusal).text)


def datasheet(t: Voice, order: Datasheet) -> Made:
    from acopla_bot.views.documents.datasheet import datasheet_pdf

    answer = order.record.selection.families[order.family]
    title = answer_title(t, answer)
    return Made(title, _file_name(title, "pdf"), datasheet_pdf(t, order.record, answer))


def parts_list(t: Voice, name: str, source: bytes, progress: Callable[[int, int], None]) -> Made:
    """Raises ListRefused."""
    from acopla_bot.reading.sheets import read_list
    from acopla_bot.views.documents.parts_list import PartsBook
    from acopla_bot.workshop.motor_list import sized

    tables = read_list(source, t.profile.power_unit)
    book = PartsBook(t, tables)
    for table, row, record in sized(tables, t.profile.families, progress):
        book.add(table, row, record)
    unused = [name for table in tables for name in table.unused]
    caption = lists.summary(t, book.answered, book.unanswered, book.remarks, unused)
    return Made(
        caption,
        _file_name(t("{name} couplings", name=PurePath(name).stem[:40]), "xlsx"),
        book.finish(),
    )


def _drawing(t: Voice, order: HubDrawing) -> Made:
    from acopla_bot.views.documents.hub_sheet import caption, hub_png

    size = catalogue().size(order.size)
    if size is None:
        raise LookupError(order.size)
    name = _file_name(f"{size.key} {order.bore_mm:g}", "png")
    return Made(caption(t, size, order), name, hub_png(t, size, order))


async def _history(t: Voice, database: Path, user_id: int) -> Made:
    from acopla_bot.views.documents.history_book import HistorySheet

    sheet = HistorySheet(t)
    async with open_to_read(database) as db:
        async for record in history.everything(db, user_id):
            sheet.add(record)
    return Made(t("Your history"), _file_name(t("Your history"), "xlsx"), sheet.finish())


def _file_name(title: str, extension: str) -> str:
    return "-".join(re.findall("[a-z0-9]+", fold(title))) + f".{extension}"
