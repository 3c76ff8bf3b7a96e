"""The database's one writer. Whatever has arrived is committed at once, and only then acknowledged."""

import asyncio
import logging
import sqlite3
import time
from collections import Counter
from contextlib import suppress
from typing import Any

from acopla_bot.runtime.store import backlog, upkeep
from acopla_bot.runtime.store.database import Database
from acopla_bot.telegram.access import Access
from acopla_bot.telegram.batch import Batch
from acopla_bot.telegram.outbox_sender import OutboxSender

log = logging.getLogger(__name__)

_REMINDER_SECONDS = 10
_HOUSEKEEPING_SECONDS = 3600
# A delivered reply is struck off with the next turn, or after this long if none comes. A crash
# in between sends it again, which is harmless.
_STRIKE_OFF_SECONDS = 0.05
# After a turn from the backlog it rests this many times as long, so that most of the time is free
# for other people. Before its first turn, it lets the replies that were just made leave.
_REST, _FIRST_REST_SECONDS = 2, 0.02


def is_update(raw: object) -> bool:
    return (
        isinstance(raw, dict)
        and type(raw.get("update_id")) is int
        and abs(raw["update_id"]) < 2**63
    )


class UpdateWriter:
    def __init__(
        self, db: Database, access: Access, outbox_sender: OutboxSender, counts: Counter[str]
    ) -> None:
        self._db, self._access, self._outbox_sender, self._counts = (
            db,
            access,
            outbox_sender,
            counts,
        )
        self._waiting: list[tuple[list[dict[str, Any]], asyncio.Future[bool]]] = []
        self._wanted = asyncio.Event()
        self._stopping, self._scrubbed = False, True
        self._reminded_at = self._tidied_at = float("-inf")
        self._put_off: Counter[int] = Counter()  # As the backlog stands, by person.
        self._backlog_due = 0.0
        self.healthy = True

    async def accept(self, raws: list[dict[str, Any]]) -> bool:
        """True once the updates are committed. After False they must be offered again."""
        committed = asyncio.get_running_loop().create_future()
        self._waiting.append((raws, committed))
        self._wanted.set()
        return bool(await committed)

    async def run(self) -> None:
        """Until `stop`, and then until the turn in hand is done."""
        self._put_off = await backlog.counts(self._db)
        while self._waiting or not self._stopping:
            self._wanted.clear()
            waiting, self._waiting = self._waiting, []
            saved = await self.commit([raw for raws, _ in waiting for raw in raws])
            for _, committed in waiting:
                if not committed.done():
                    committed.set_result(saved)
            if not self._stopping:
                with suppress(TimeoutError):
                    async with asyncio.timeout(self._seconds_to_rest()):
                        await self._wanted.wait()

    def _seconds_to_rest(self) -> float:
        if not self._put_off:
            return _REMINDER_SECONDS
        return self._backlog_due - time.monotonic() if self.healthy else 1

    async def strike_off(self) -> None:
        while True:
            await self._outbox_sender.has_news.wait()
            await asyncio.sleep(_STRIKE_OFF_SECONDS if self.healthy else 1)
            if self._outbox_sender.has_news.is_set():
                self._wanted.set()

    def stop(self) -> None:
        self._stopping = True
        self._wanted.set()

    async def commit(self, raws: list[dict[str, Any]]) -> bool:
        owed, clock = self._outbox_sender.owed.copy(), time.monotonic()
        batch = Batch(self._db, self._access, owed, self._put_off.copy())
        is_due = bool(self._put_off) and clock >= self._backlog_due and not self._stopping
        # It gives way to new updates, unless they have kept it waiting for a second.
        catch_up = is_due and (not raws or clock > self._backlog_due + 1)
        remind = clock - self._reminded_at >= _REMINDER_SECONDS and not self._stopping
        tidy = clock - self._tidied_at >= _HOUSEKEEPING_SECONDS
        writes, came_back, receipt = self._outbox_sender.unsaved()
        try:
            async with self._db.transaction():
                await self._db.run(writes, quick=True)
                await self._db.run(upkeep.expire(batch.now) if tidy else [])
                await batch.take(raws)
                start = time.monotonic()
                if catch_up:
                    await batch.take_from_the_backlog()
                spent = time.monotonic() - start
                await batch.take_back(came_back)
                if remind:
                    await batch.remind()
                entries = await batch.queue_replies()
        except sqlite3.Error as error:
            self._counts["commits_failed"] += 1
            if self.healthy:
                log.error(
                    "Cannot write to the database (%s); updates will wait",
                    getattr(error, "sqlite_errorname", "?"),
                )
            self.healthy = False
            return False
        if not self.healthy and await self._db.has_room():
            log.info("The database takes writes again")
            self.healthy = True
        self._reminded_at = clock if remind else self._reminded_at
        self._tidied_at = clock if tidy else self._tidied_at
        if catch_up or not self._put_off:
            self._backlog_due = time.monotonic() + (
                _REST * spent if catch_up else _FIRST_REST_SECONDS
            )
        self._put_off = batch.waiting
        self._counts.update(batch.counts)
        self._outbox_sender.saved(receipt)
        self._outbox_sender.cancel_jobs_of(batch.forgotten)
        if batch.forgotten or tidy or not self._scrubbed:
            self._scrubbed = await self._db.scrub()
        for migration in batch.migrations:
            self._outbox_sender.follow(migration.old, migration.new)
        self._outbox_sender.post(entries)
        for method, parameters in batch.acknowledgements:
            self._outbox_sender.acknowledge(method, parameters)
        return True
