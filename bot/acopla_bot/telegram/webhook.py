"""The webhook, and the check that it is still ours.

Telegram takes a 2xx as confirmation, so that waits for the commit. A token has one webhook, which
anyone who has the token can take away, and the only way to find out is to ask.
"""

import asyncio
import hmac
import json
import logging
import time
from typing import Any

from aiohttp import web
from telegram.error import InvalidToken, TelegramError
from yarl import URL

from acopla_bot.telegram.api import Api
from acopla_bot.telegram.startup import explained
from acopla_bot.telegram.update_writer import UpdateWriter, is_update

MOST_BYTES = 1024 * 1024
_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
log = logging.getLogger(__name__)

_EVERY_SECONDS = 60
_OUTAGE_FAILURES = 3
# Telegram tries a failed delivery again within two minutes, so an older error is over.
_RECENT_SECONDS = 300


def webhook_app(update_writer: UpdateWriter, secret: str) -> web.Application:
    """It answers on any path, since a proxy in front may rewrite that; the secret is the guard."""

    async def receive(request: web.Request) -> web.Response:
        offered = request.headers.get(_SECRET_HEADER, "").encode(errors="surrogateescape")
        if not hmac.compare_digest(offered, secret.encode()):
            raise web.HTTPForbidden
        try:
            raw = json.loads(await request.read())
        except (ValueError, RecursionError):
            raise web.HTTPBadRequest from None
        if not is_update(raw):
            raise web.HTTPBadRequest
        return web.Response(status=200 if await update_writer.accept([raw]) else 503)

    app = web.Application(client_max_size=MOST_BYTES)
    app.router.add_post("/{path:.*}", receive)
    return app


class WebhookWatch:
    """It never takes the webhook back: the bot may have been moved on purpose."""

    def __init__(self, api: Api, address: str) -> None:
        self._api, self._address = api, URL(address)
        self._failures = 0
        self._logged_until = int(time.time()) - 1
        self.fault: str | None = None

    @property
    def healthy(self) -> bool:
        """Whether Telegram answers."""
        return self._failures < _OUTAGE_FAILURES

    async def run(self) -> None:
        while True:
            await asyncio.sleep(_EVERY_SECONDS)
            await self.check()

    async def check(self) -> None:
        try:
            info = await self._api.call("getWebhookInfo", {})
            if not isinstance(info, dict):
                raise TelegramError("No webhook information")
        except TelegramError as error:
            self._failures += _OUTAGE_FAILURES if isinstance(error, InvalidToken) else 1
            log.warning("Could not check the webhook. %s", explained(error))
            return
        before, self._failures = self.fault, 0
        self.fault = self._taken(info.get("url", "")) or self._undelivered(info)
        if before and not self.fault:
            log.info("The webhook works again")

    def _taken(self, address: str) -> str | None:
        if URL(address) == self._address:
            return None
        log.error(
            "The webhook was %s, so no updates arrive. Stop whatever else uses this token, and"
            " restart this bot",
            f"replaced by one at {URL(address).host}" if address else "removed",
        )
        return "replaced" if address else "removed"

    def _undelivered(self, info: dict[str, Any]) -> str | None:
        at, waiting = info.get("last_error_date", 0), info.get("pending_update_count", 0)
        failing = waiting and time.time() - at < _RECENT_SECONDS
        if failing or at > self._logged_until:
            self._logged_until = at
            log.error(
                "Telegram could not deliver to the webhook (%s); %d updates are waiting",
                self._api.without_the_token(info.get("last_error_message", "no reason given")),
                waiting,
            )
        return "deliveries failing" if failing else None
