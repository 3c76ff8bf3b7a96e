"""One parcel to one chat: paced, retried, and made first if it is a document."""

import asyncio
import logging
import math
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from telegram import InputFile
from telegram.error import BadRequest, TelegramError

from acopla_bot.model.orders import Order, PartsList
from acopla_bot.model.rows import MOST_BYTES, ListRefused, Refusal
from acopla_bot.telegram import parcels
from acopla_bot.telegram.api import Api, TooBig
from acopla_bot.telegram.pacing import Pacer
from acopla_bot.telegram.parcels import Parcel
from acopla_bot.telegram.retries import persist
from acopla_bot.views import lists
from acopla_bot.views.notices import Notice, notice
from acopla_bot.views.screen import Screen
from acopla_bot.views.voice import Voice
from acopla_bot.workshop.made import Made
from acopla_bot.workshop.process import Workshop, WorkshopError

log = logging.getLogger(__name__)

_PROGRESS_SECONDS = 2


@dataclass
class Delivery:
    api: Api
    pacer: Pacer | None
    workshop: Workshop
    counts: Counter[str]
    chat_id: int
    parcel: Parcel
    deadline: float
    _progress_message: int | None = None
    _progress_due: float = -math.inf

    async def run(self) -> None:
        if self.parcel.order:
            await self._attach(self.parcel.order)
        else:
            await self._write(self.parcel.message, self.parcel.replaces)

    async def _write(self, message: dict[str, Any], replaces: int | None) -> int:
        """An edit that Telegram refuses becomes a new message, unless it would change nothing."""
        if replaces is not None:
            try:
                await self._call("editMessageText", {**message, "message_id": replaces})
                return replaces
            except BadRequest as error:
                if "not modified" in error.message:
                    return replaces
        return int((await self._send("sendMessage", message))["message_id"])

    async def _send(self, method: str, parameters: dict[str, Any]) -> Any:
        topic = {"message_thread_id": self.parcel.thread_id} if self.parcel.thread_id else {}
        return await self._call(method, parameters | topic)

    async def _call(self, method: str, parameters: dict[str, Any]) -> Any:
        async def attempt() -> Any:
            if self.pacer:
                await self.pacer.wait(self.chat_id)
            return await self.api.call(method, {"chat_id": self.chat_id, **parameters})

        return await persist(attempt, self.deadline, self.counts)

    async def _attach(self, order: Order) -> None:
        made = await self._make(order, t := Voice.of(order.profile))
        if made.name is None:
            await self._write(parcels.message(Screen(made.caption)), self._progress_message)
            return
        method, field = (
            ("sendPhoto", "photo") if made.name.endswith(".png") else ("sendDocument", "document")
        )
        caption = {"caption": parcels.as_html(made.caption), "parse_mode": "HTML"}
        try:
            await self._send(method, {field: InputFile(made.content, made.name), **caption})
        except BadRequest:
            await self._write(parcels.message(Screen(notice(t, Notice.NOT_SENT))), None)
            raise
        if self._progress_message:
            await self._write(parcels.message(Screen(lists.finished(t))), self._progress_message)

    async def _make(self, order: Order, t: Voice) -> Made:
        """Progress is sent alongside, so that a slow chat does not hold on to a worker."""

        def progress(done: int, total: int) -> None:
            if time.monotonic() >= self._progress_due:
                self._progress_due = math.inf
                alongside.create_task(self._show_progress(lists.progress(t, done, total)))

        async with asyncio.TaskGroup() as alongside:
            try:
                return await self.workshop.make(order, self.parcel.user_id, self._source, progress)
            except TooBig:
                return Made(lists.refused(t, ListRefused(Refusal.TOO_BIG)).text)
            except (WorkshopError, TelegramError, OSError):
                log.exception("Could not make a %s", order.kind)
                return Made(notice(t, Notice.NOT_MADE))

    async def _show_progress(self, text: str) -> None:
        with suppress(TelegramError):
            shown = parcels.message(Screen(text))
            self._progress_message = await self._write(shown, self._progress_message)
        self._progress_due = time.monotonic() + _PROGRESS_SECONDS

    async def _source(self) -> bytes:
        if not isinstance(order := self.parcel.order, PartsList):
            return b""
        return await persist(
            lambda: self.api.download(order.file, MOST_BYTES), time.time() + 60, self.counts
        )
