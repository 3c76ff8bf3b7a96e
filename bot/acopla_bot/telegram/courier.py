"""Empties the outbox: in order within a chat, and each chat at its own speed."""

import asyncio
import logging
import time
from collections import Counter, deque
from collections.abc import Coroutine, Iterable
from contextlib import suppress
from typing import Any

from telegram.error import ChatMigrated, Forbidden, InvalidToken, TelegramError

from acopla_bot.model.orders import PartsList
from acopla_bot.store import outbox, upkeep
from acopla_bot.store.database import Statement
from acopla_bot.store.outbox import Entry
from acopla_bot.telegram.api import Api
from acopla_bot.telegram.delivery import Delivery
from acopla_bot.telegram.pacing import Pacer
from acopla_bot.telegram.parcels import Parcel
from acopla_bot.telegram.retries import persist
from acopla_bot.workshop.process import Workshop

log = logging.getLogger(__name__)

Lane = tuple[int, bool]  # A chat, and whether these are its motor lists, which may take a minute.
_ACKNOWLEDGE_SECONDS = 10


class Courier:
    """It never writes. What it has done waits in `unsaved` for the intake's next transaction."""

    def __init__(
        self, api: Api, pacer: Pacer | None, workshop: Workshop, counts: Counter[str]
    ) -> None:
        self._api, self._pacer, self._workshop, self._counts = api, pacer, workshop, counts
        self._lanes: dict[Lane, deque[tuple[Entry, Parcel]]] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._done: list[int] = []
        self._moves: list[tuple[int, int]] = []
        self.has_news = asyncio.Event()

    @property
    def waiting(self) -> int:
        return sum(map(len, self._lanes.values()))

    def post(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            parcel = Parcel.read(entry.parcel)
            lane = (entry.chat_id, isinstance(parcel.order, PartsList))
            if lane not in self._lanes:
                self._lanes[lane] = deque()
                self._start(self._drain(lane))
            self._lanes[lane].append((entry, parcel))

    def acknowledge(self, method: str, parameters: dict[str, Any]) -> None:
        self._start(self._acknowledge(method, parameters))

    def unsaved(self) -> tuple[list[Statement], tuple[int, int]]:
        """The writes, and a receipt to hand to `saved` once they are committed."""
        removal = [outbox.remove(self._done)] if self._done else []
        moves = [each for move in self._moves for each in upkeep.move_chat(*move)]
        return removal + moves, (len(self._done), len(self._moves))

    def saved(self, receipt: tuple[int, int]) -> None:
        del self._done[: receipt[0]], self._moves[: receipt[1]]
        if not (self._done or self._moves):
            self.has_news.clear()

    async def stop(self, grace_seconds: float) -> None:
        """What has not left by then stays in the outbox for the next start."""
        if self._tasks:
            await asyncio.wait(self._tasks, timeout=grace_seconds)
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _start(self, work: Coroutine[None, None, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _acknowledge(self, method: str, parameters: dict[str, Any]) -> None:
        """A tap that has expired was still a choice, so failing here changes nothing."""
        with suppress(TelegramError):
            await persist(
                lambda: self._api.call(method, parameters),
                time.time() + _ACKNOWLEDGE_SECONDS,
                self._counts,
            )

    async def _drain(self, lane: Lane) -> None:
        queue, chat_id = self._lanes[lane], lane[0]
        while queue:
            entry, parcel = queue[0]
            deadline = entry.at + upkeep.KEPT_SECONDS["outbox"]
            try:
                await Delivery(
                    self._api, self._pacer, self._workshop, self._counts, chat_id, parcel, deadline
                ).run()
            except InvalidToken:
                await asyncio.sleep(60)  # The reply keeps until the operator mends the token.
            except Exception as error:
                if isinstance(error, ChatMigrated) and error.new_chat_id != chat_id:
                    self._moves.append((chat_id, error.new_chat_id))
                    chat_id = error.new_chat_id
                    continue
                log.warning("Gave up on reply %d: %s", entry.id, type(error).__name__)
                self._finish(
                    queue, len(queue) if isinstance(error, Forbidden) else 1, "replies_dropped"
                )
            else:
                self._finish(queue, 1, "replies_sent")
        del self._lanes[lane]

    def _finish(self, queue: deque[tuple[Entry, Parcel]], count: int, outcome: str) -> None:
        self._done += [queue.popleft()[0].id for _ in range(count)]
        self._counts[outcome] += count
        self.has_news.set()
