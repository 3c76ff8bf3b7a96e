"""One message to one chat: paced, retried, and rendered first if it is a document."""

import asyncio
import logging
import math
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from telegram import InputFile
from telegram.error import BadRequest, TelegramError

from acopla_bot.conversation.events import JobDone
from acopla_bot.model.job import Job, RenderedFile, Upload
from acopla_bot.runtime.worker.process import Worker, WorkerError
from acopla_bot.telegram import render
from acopla_bot.telegram.api import Api, NotServed, TooBig
from acopla_bot.telegram.pacing import Pacer
from acopla_bot.telegram.render import OutboxMessage
from acopla_bot.telegram.retries import with_retries
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.ui.screen import Button, Screen, rows

log = logging.getLogger(__name__)

_PROGRESS_SECONDS = 2


@dataclass
class Delivery:
    api: Api
    pacer: Pacer | None
    worker: Worker
    counts: Counter[str]
    chat_id: int
    outgoing: OutboxMessage
    deadline: float
    _progress_message: int | None = None
    _progress_due: float = -math.inf

    async def run(self) -> JobDone | None:
        if (job := self.outgoing.job) is None:
            await self._write(self.outgoing.message, self.outgoing.replaces)
            return None
        file = await self._render(job, t := Localizer.of(job.profile))
        if file.fault:
            log.error("Could not make a %s: %s", job.kind, file.fault)
        if job.comes_back or file.not_mine:
            await self._end_progress(file)
            return JobDone(job, file)
        await self._attach(file, t)
        return JobDone(job, replace(file, content=b"")) if file.fields else None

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
        if thread := self.outgoing.thread_id:
            name = "message_thread_id" if thread > 0 else "direct_messages_topic_id"
            parameters = parameters | {name: abs(thread)}
        return await self._call(method, parameters)

    async def _call(self, method: str, parameters: dict[str, Any]) -> Any:
        async def attempt() -> Any:
            if self.pacer:
                await self.pacer.wait(self.chat_id)
            return await self.api.call(method, {"chat_id": self.chat_id, **parameters})

        return await with_retries(attempt, self.deadline, self.counts)

    async def _attach(self, file: RenderedFile, t: Localizer) -> None:
        said = render.message(Screen(file.caption, rows([file.button and Button(*file.button)])))
        if file.name is None:
            await self._write(said, self._progress_message)
            return
        method, field = (
            ("sendPhoto", "photo") if file.name.endswith(".png") else ("sendDocument", "document")
        )
        caption = {
            "caption": said["text"],
            "parse_mode": "HTML",
            "reply_markup": said.get("reply_markup"),
        }
        try:
            await self._send(method, {field: InputFile(file.content, file.name), **caption})
        except BadRequest:
            await self._write(render.message(Screen(notice(t, Notice.NOT_SENT))), None)
            raise
        await self._end_progress(file)

    async def _end_progress(self, file: RenderedFile) -> None:
        if self._progress_message and file.finished:
            await self._write(render.message(Screen(file.finished)), self._progress_message)

    async def _render(self, job: Job, t: Localizer) -> RenderedFile:
        """Progress is sent alongside, so that a slow chat does not hold on to a worker."""

        def progress(line: str) -> None:
            if time.monotonic() >= self._progress_due:
                self._progress_due = math.inf
                alongside.create_task(self._show_progress(line))

        upload = job.upload()
        fetch = partial(self._download, upload)
        async with asyncio.TaskGroup() as alongside:
            try:
                return await self.worker.render(job, self.outgoing.user_id, fetch, progress)
            except TooBig:
                return RenderedFile(upload.too_big if upload else notice(t, Notice.NOT_MADE))
            except NotServed as error:
                log.error(
                    "A download got HTTP %s. A self-hosted Bot API server serves no files: another"
                    " web server must, under /file/ of ACOPLA_API_URL. See docs/operating.md",
                    error,
                )
                return RenderedFile(notice(t, Notice.NOT_FETCHED))
            except WorkerError as error:
                log.error("Could not make a %s: %s", job.kind, error)
            except (TelegramError, OSError):
                log.exception("Could not make a %s", job.kind)
            return RenderedFile((upload and upload.not_read) or notice(t, Notice.NOT_MADE))

    async def _show_progress(self, text: str) -> None:
        with suppress(TelegramError):
            shown = render.message(Screen(text))
            self._progress_message = await self._write(shown, self._progress_message)
        self._progress_due = time.monotonic() + _PROGRESS_SECONDS

    async def _download(self, upload: Upload | None) -> bytes:
        if upload is None:
            return b""
        return await with_retries(
            lambda: self.api.download(upload.file, upload.most_bytes), time.time() + 60, self.counts
        )
