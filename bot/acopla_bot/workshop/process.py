"""A process for each order, so that neither its time nor its memory is the bot's.

The order goes in as a line of JSON followed by any file that it is about. Lines of progress come
back, then a line that describes the result, then the file. See `__main__.py` for the other end.
"""

import asyncio
import json
import os
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from collections.abc import Awaitable, Callable
from pathlib import Path

from acopla_bot.model.orders import HistoryBook, Order, PartsList
from acopla_bot.workshop.made import Made

Progress = Callable[[int, int], None]
_LONGEST_SECONDS = 300


class WorkshopError(Exception):
    """The process failed, or took too long."""


def is_long(order: Order | None) -> bool:
    return isinstance(order, PartsList | HistoryBook)


class Workshop:
    def __init__(self, database: Path) -> None:
        self._database = database.expanduser().resolve()
        # Apart, so that a drawing never queues behind somebody's ten thousand rows.
        self._long, self._short = asyncio.Semaphore(2), asyncio.Semaphore(2)

    async def make(
        self, order: Order, user_id: int, fetch: Callable[[], Awaitable[bytes]], progress: Progress
    ) -> Made:
        """The order's file is fetched only when its turn comes, so a queue takes no memory."""
        heading = {
            "order": order.model_dump(mode="json"),
            "user_id": user_id,
            "database": str(self._database),
        }
        environment = {
            name: value for name, value in os.environ.items() if not name.startswith("ACOPLA_")
        }
        async with self._long if is_long(order) else self._short:
            request = json.dumps(heading).encode() + b"\n" + await fetch()
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", "acopla_bot.workshop"),
                stdin=PIPE,
                stdout=PIPE,
                stderr=DEVNULL,
                env=environment,
            )
            try:
                async with asyncio.timeout(_LONGEST_SECONDS):
                    return await _converse(process, request, progress)
            except (TimeoutError, ValueError, ConnectionError) as error:
                raise WorkshopError from error
            finally:
                if process.returncode is None:
                    process.kill()
                await process.communicate()  # Merely waiting would hang on output left unread.


async def _converse(process: Process, request: bytes, progress: Progress) -> Made:
    assert process.stdin and process.stdout
    process.stdin.write(request)
    await process.stdin.drain()
    process.stdin.close()
    while "progress" in (line := json.loads(await process.stdout.readline())):
        progress(*line["progress"])
    content = await process.stdout.read()
    if await process.wait():
        raise WorkshopError
    return Made(line["caption"], line["name"], content)
