"""`acopla run`: builds every part, runs until a signal, and stops in order."""

import asyncio
import gc
import logging
import secrets
import signal
import time
from collections import Counter
from collections.abc import Coroutine
from contextlib import AsyncExitStack, suppress
from typing import TYPE_CHECKING

from telegram.error import InvalidToken

from acopla_bot.runtime.settings import Settings
from acopla_bot.runtime.store import outbox, upkeep
from acopla_bot.runtime.store.database import open_database
from acopla_bot.runtime.worker.process import Worker
from acopla_bot.telegram import startup
from acopla_bot.telegram.access import Access, FloodGate
from acopla_bot.telegram.api import Api
from acopla_bot.telegram.outbox_sender import OutboxSender
from acopla_bot.telegram.pacing import Pacer
from acopla_bot.telegram.polling import Poller
from acopla_bot.telegram.proxy import proxy_for
from acopla_bot.telegram.startup import CannotRun
from acopla_bot.telegram.update_writer import UpdateWriter
from acopla_bot.telegram.webhook import WebhookWatch

if TYPE_CHECKING:
    from aiohttp import web

log = logging.getLogger(__name__)

_GRACE_SECONDS = 3
_OBJECTS_BETWEEN_COLLECTIONS = 3000  # The default would walk a batch's objects many times over.


async def serve(settings: Settings, token: str) -> None:
    """Raises CannotRun or DatabaseError, each with one plain line."""
    running = asyncio.create_task(_Service(settings).run(token))

    def stop() -> None:
        if not running.cancelling():  # A second signal must not cut the orderly stop short.
            running.cancel()

    for each in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(each, stop)
    with suppress(asyncio.CancelledError):
        await running
    log.info("Stopped")


class _Service:
    """Parts stop in the reverse of their start: listening first, the database last."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.counts: Counter[str] = Counter()
        self.stack = AsyncExitStack()

    async def run(self, token: str) -> None:
        settings = self.settings
        async with self.stack as stack:
            db = await stack.enter_async_context(open_database(settings.db))
            root = str(settings.api_url)
            api = await stack.enter_async_context(Api(token, root, proxy_for(root)))
            me = await startup.get_me(api)
            worker = Worker(settings.db, settings.voice_model)
            stack.push_async_callback(worker.close)
            outbox_sender = OutboxSender(
                api, Pacer() if settings.pacing else None, worker, self.counts
            )
            access = Access(
                me,
                settings.families,
                settings.allowed_users,
                FloodGate() if settings.pacing else None,
            )
            update_writer = UpdateWriter(db, access, outbox_sender, self.counts)
            outbox_sender.post(
                await outbox.pending(db, time.time() - upkeep.KEPT_SECONDS["outbox"])
            )

            writer = asyncio.create_task(update_writer.run())
            stack.push_async_callback(self._finish, update_writer, writer, outbox_sender)
            self._background(update_writer.strike_off())
            self._background(startup.publish_commands(api))
            hook = settings.webhook_url
            source = WebhookWatch(api, str(hook)) if hook else Poller(api, update_writer)
            await self._monitor(update_writer, outbox_sender, source)
            await (self._webhook(api, update_writer) if hook else startup.choose_polling(api))
            log.info("Running as @%s, by %s", me.username, "webhook" if hook else "long polling")
            gc.freeze()  # All that start-up built is there to stay; collections need not walk it.
            gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
            await self._until_one_fails(writer, self._background(source.run()))

    @staticmethod
    async def _until_one_fails(*tasks: asyncio.Task[None]) -> None:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        try:
            done.pop().result()
        except InvalidToken as error:
            raise startup.explained(error) from None

    @staticmethod
    async def _finish(
        update_writer: UpdateWriter, writer: asyncio.Task[None], outbox_sender: OutboxSender
    ) -> None:
        update_writer.stop()
        await asyncio.wait([writer])
        await outbox_sender.stop(_GRACE_SECONDS)
        await update_writer.commit([])

    def _background(self, work: Coroutine[None, None, None]) -> asyncio.Task[None]:
        task = asyncio.create_task(work)
        self.stack.callback(task.cancel)
        return task

    async def _webhook(self, api: Api, update_writer: UpdateWriter) -> None:
        from acopla_bot.telegram.webhook import webhook_app

        settings = self.settings
        secret = (
            settings.webhook_secret.get_secret_value()
            if settings.webhook_secret
            else secrets.token_urlsafe()
        )
        await self._listen(
            webhook_app(update_writer, secret), settings.webhook_host, settings.webhook_port
        )
        await startup.choose_webhook(api, str(settings.webhook_url), secret)

    async def _monitor(
        self,
        update_writer: UpdateWriter,
        outbox_sender: OutboxSender,
        source: Poller | WebhookWatch,
    ) -> None:
        if self.settings.metrics_port is None:
            return
        from acopla_bot.telegram.monitoring import monitoring_app

        def faults() -> list[str]:
            reachable = outbox_sender.healthy and source.healthy
            found = {
                "database": None if update_writer.healthy else "failing",
                "telegram": None if reachable else "failing",
                "webhook": source.fault if isinstance(source, WebhookWatch) else None,
            }
            return [f"{part}: {fault}" for part, fault in found.items() if fault]

        app = monitoring_app(self.counts, outbox_sender.owed.total, faults)
        await self._listen(app, self.settings.metrics_host, self.settings.metrics_port)

    async def _listen(self, app: "web.Application", host: str, port: int) -> None:
        from aiohttp import web

        runner = web.AppRunner(app, access_log=None, shutdown_timeout=_GRACE_SECONDS)
        await runner.setup()
        self.stack.push_async_callback(runner.cleanup)
        try:
            await web.TCPSite(runner, host, port).start()
        except OSError as error:
            raise CannotRun(
                "Cannot listen on {host}:{port}: {why}.", host=host, port=port, why=error
            ) from None
