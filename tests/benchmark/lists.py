"""Motor lists sent to the running bot, while someone else holds a conversation."""

import asyncio
import io
import random
from contextlib import suppress
from pathlib import Path
from statistics import median
from time import perf_counter, process_time

from openpyxl import Workbook
from python_calamine import CalamineWorkbook

from acopla_bot.features.motor_list.parts_list import parts_list
from acopla_bot.uploads.motor_lists import read_list
from acopla_core.catalogue import catalogue
from tests.benchmark.measures import Figure, peak_mb, reply_times_ms, started
from tests.support.localizers import localizer
from tests.support.phone import Phone


def motor_list(rows):
    dice, book, saved = random.Random(rows), Workbook(write_only=True), io.BytesIO()
    machines = [each.pt for each in catalogue().machines.by_id.values()]
    sheet = book.create_sheet()
    sheet.append(["Tag", "Máquina", "cv", "rpm", "Horas", "Partidas", "Eixo motor", "Eixo máquina"])
    for n in range(rows):
        figures = [dice.randint(*span) for span in ((1, 200), (800, 3600), (1, 24), (0, 40))]
        sheet.append([f"M-{n}", dice.choice(machines), *figures, *dice.sample(range(14, 90), 2)])
    book.save(saved)
    return saved.getvalue()


def sheets_in(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]


def beside_the_libraries(rows):
    """CPU seconds to answer a list, and only to read it and write the cells of that answer."""
    source, start = motor_list(rows), process_time()
    made = parts_list(localizer("pt_BR"), "list.xlsx", read_list(source), lambda _: None)
    ours, answered = process_time() - start, sheets_in(made.content)
    book, start = Workbook(write_only=True), process_time()
    sheets_in(source)
    for lines in answered:
        sheet = book.create_sheet()
        for cells in lines:
            sheet.append([None if each == "" else each for each in cells])
    book.save(io.BytesIO())
    return ours, process_time() - start


def workers_peak_mb(pid):
    with suppress(OSError, TypeError):  # A worker may end while it is being looked at.
        return sum(map(peak_mb, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))
    return 0


async def answer(bot, rows):
    """Seconds to the workbook, the bot's and its worker's memory, and the other user's replies."""
    phone = Phone(bot.api)
    upload = phone.uploading("list.xlsx", motor_list(rows))
    start, times, worker = perf_counter(), [], 0
    bot.api.push(upload)
    while not (done := [each for each in phone.inbox if each.file]):
        times += await reply_times_ms(Phone(bot.api, "pt"))
        worker = max(worker, workers_peak_mb(bot.process.pid))
        await asyncio.sleep(0.05)
        assert perf_counter() - start < 300
    assert "rows sized" in done[0].text
    return perf_counter() - start, worker + peak_mb(bot.process.pid), times


async def run(folder):
    async with started(folder) as bot:
        alone = []
        for _ in range(40):
            alone += await reply_times_ms(Phone(bot.api, "pt"))
            await asyncio.sleep(0.05)
        short, _, _ = await answer(bot, 1000)
        long, memory, meanwhile = await answer(bot, 10_000)
    return [
        Figure("10,000 rows, beside 1,000", long, short, "s", most=12),
        Figure(
            "10,000 rows, beside the libraries",
            *beside_the_libraries(10_000),
            "s",
            most=3,
            limit=14,
        ),
        Figure("Bot and worker at 10,000 rows, beside the cap", memory, 300, "MB", most=1),
        Figure(
            "Another's reply meanwhile, beside idle",
            median(meanwhile),
            median(alone),
            "ms",
            most=2,
            limit=3,
        ),
    ]
