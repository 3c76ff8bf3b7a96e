"""Empties the outbox: in order for each person in a chat, and each at their own speed."""

import asyncio
import logging
import time
from collections import Counter, deque
from collections.abc import Coroutine, Iterable
from contextlib import suppress
from itertools import chain
from typing import Any

from pydantic import ValidationError
from telegram.error import ChatMigrated, Forbidden, InvalidToken, TelegramError

from acopla_bot.conversation.events import JobDone
from acopla_bot.model.job import Lane
from acopla_bot.model.storage import ConversationKey, Statement
from acopla_bot.runtime.store import outbox, upkeep
from acopla_bot.runtime.store.outbox import Entry
from acopla_bot.runtime.worker.process import Worker
from acopla_bot.telegram.api import Api
from acopla_bot.telegram.delivery import Delivery
from acopla_bot.telegram.pacing import Pacer
from acopla_bot.telegram.render import OutboxMessage
from acopla_bot.telegram.retries import with_retries
from acopla_bot.telegram.updates import Incoming, Sender

log = logging.getLogger(__name__)

Line = tuple[int, int, Lane]  # A chat, a person, and a lane. Texts go with the documents.
Queue = deque[tuple[Entry, OutboxMessage]]
Receipt = tuple[int, int, int]
_ACKNOWLEDGE_SECONDS = 10


class OutboxSender:
    """It never writes. What it has done waits in `unsaved` for the update writer's next transaction."""

    def __init__(self, api: Api, pacer: Pacer | None, worker: Worker, counts: Counter[str]) -> None:
        self._api, self._pacer, self._worker, self._counts = api, pacer, worker, counts
        self._queues: dict[Line, Queue] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._done: list[int] = []
        self._moves: list[tuple[int, int]] = []
        self._came_back: list[Incoming] = []
        self._running: dict[int, asyncio.Task[JobDone | None]] = {}  # Jobs, by their entry's id.
        self._cancelled: set[int] = set()
        self.has_news = asyncio.Event()
        self.owed: Counter[int] = Counter()  # Replies still to be delivered, by person.
        self.healthy = True

    def post(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            try:
                message = OutboxMessage.read(entry.message)
            except ValidationError:
                log.exception("Gave up on reply %d, which cannot be read", entry.id)
                self._strike_off(entry, "replies_dropped")
                continue
            line = (
                entry.chat_id,
                message.user_id,
                message.job.lane if message.job else Lane.DOCUMENTS,
            )
            if line not in self._queues:
                self._queues[line] = deque()
                self._start(self._drain(line, self._queues[line]))
            self._queues[line].append((entry, message))
            self.owed[message.user_id] += 1

    def follow(self, old: int, new: int) -> None:
        """A group has a new id. Replies for it queue behind those for the old one."""
        for chat_id, user_id, lane in list(self._queues):
            if chat_id == old and (new, user_id, lane) not in self._queues:
                self._queues[new, user_id, lane] = self._queues.pop((old, user_id, lane))

    def acknowledge(self, method: str, parameters: dict[str, Any]) -> None:
        self._start(self._acknowledge(method, parameters))

    def unsaved(self) -> tuple[list[Statement], list[Incoming], Receipt]:
        """The writes, the jobs that came back, and a receipt to hand to `saved` after the commit."""
        removal = [outbox.remove(self._done)] if self._done else []
        moves = [each for move in self._moves for each in upkeep.move_chat(*move)]
        receipt = len(self._done), len(self._moves), len(self._came_back)
        return removal + moves, self._came_back.copy(), receipt

    def saved(self, receipt: Receipt) -> None:
        del self._done[: receipt[0]], self._moves[: receipt[1]], self._came_back[: receipt[2]]
        if not (self._done or self._moves):
            self.has_news.clear()

    def cancel_jobs_of(self, people: set[int]) -> None:
        """Those that wait, those that run, and those that have come back but are not yet taken."""
        if not people:
            return
        self._came_back = [
            each for each in self._came_back if each.sender.key.user_id not in people
        ]
        for entry, message in chain(*self._queues.values()):
            if message.job and message.user_id in people:
                self._cancelled.add(entry.id)
                if entry.id in self._running:
                    self._running[entry.id].cancel()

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
            await with_retries(
                lambda: self._api.call(method, parameters),
                time.time() + _ACKNOWLEDGE_SECONDS,
                self._counts,
            )

    async def _drain(self, line: Line, queue: Queue) -> None:
        chat_id = line[0]
        while queue:
            chat_id = await self._deliver_first(chat_id, queue)
        if self._queues.get(line) is not queue:  # It has followed its group.
            line = next(key for key, each in self._queues.items() if each is queue)
        del self._queues[line]

    async def _deliver_first(self, chat_id: int, queue: Queue) -> int:
        """Gives the chat's id, which may have changed."""
        entry, message = queue[0]
        deadline = entry.at + upkeep.KEPT_SECONDS["outbox"]
        tools = (self._api, self._pacer, self._worker, self._counts)
        try:
            delivery = Delivery(*tools, chat_id, message, deadline)
            done = await (self._run_job(entry, delivery) if message.job else delivery.run())
        except Exception as error:
            if isinstance(error, ChatMigrated) and error.new_chat_id != chat_id:
                self._moves.append((chat_id, error.new_chat_id))
                self.follow(chat_id, error.new_chat_id)
                return error.new_chat_id
            if isinstance(error, InvalidToken) and time.time() < deadline:
                await self._wait_for_a_good_token()
                return chat_id
            log.warning("Gave up on reply %d: %s", entry.id, type(error).__name__)
            self._finish(
                queue, len(queue) if isinstance(error, Forbidden) else 1, "replies_dropped"
            )
        else:
            if done:  # It is taken in the transaction that strikes it off, so exactly once.
                key = ConversationKey(message.user_id, chat_id, message.thread_id)
                self._came_back.append(Incoming(Sender(key, done.job.profile.language), done))
            self.healthy = True
            self._finish(queue, 1, "replies_sent")
        return chat_id

    async def _run_job(self, entry: Entry, delivery: Delivery) -> JobDone | None:
        """In a task of its own, so that cancelling it does not end the chat's other replies."""
        if entry.id in self._cancelled:
            return None
        job = self._running[entry.id] = asyncio.create_task(delivery.run())
        try:
            await asyncio.gather(job, return_exceptions=True)
        finally:
            del self._running[entry.id]
        return None if entry.id in self._cancelled else job.result()

    async def _wait_for_a_good_token(self) -> None:
        if self.healthy:
            log.error("Telegram rejects the token; replies will wait for a restart with a new one")
        self.healthy = False
        await asyncio.sleep(60)

    def _finish(self, queue: Queue, count: int, outcome: str) -> None:
        for entry, message in [queue.popleft() for _ in range(count)]:
            self._strike_off(entry, outcome)
            self.owed[message.user_id] -= 1
            if not self.owed[message.user_id]:
                del self.owed[message.user_id]

    def _strike_off(self, entry: Entry, outcome: str) -> None:
        self._done.append(entry.id)
        self._cancelled.discard(entry.id)
        self._counts[outcome] += 1
        self.has_news.set()
