"""The work of one transaction: updates in, and state, history and replies written."""

import json
import logging
import sqlite3
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from acopla_bot.dialog.events import Forget, Offers, Queried, ReminderDue, Reply, Say, Toast, Typed
from acopla_bot.store import inbox, outbox, reminders, upkeep
from acopla_bot.store.database import Database
from acopla_bot.telegram import parcels, updates
from acopla_bot.telegram.flood import MOST_KEYSTROKES, MOST_UPDATES, Admission, FloodGate
from acopla_bot.telegram.updates import Incoming, Me, Migration, Sender
from acopla_bot.turns import context_now, load_state, think
from acopla_bot.views.home import Notice, notice
from acopla_bot.views.screen import Screen
from acopla_bot.views.voice import Voice

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Door:
    """Who the bot is, and who may come in."""

    me: Me
    families: tuple[str, ...]
    allowed_users: frozenset[int] | None
    gate: FloodGate | None

    def is_open_to(self, sender: Sender) -> bool:
        return self.allowed_users is None or sender.seat.user_id in self.allowed_users

    def admit(self, incoming: Incoming, update_id: int) -> Admission:
        if self.gate is None:
            return Admission.HANDLE
        inline = isinstance(incoming.event, Queried)
        most = MOST_KEYSTROKES if inline else MOST_UPDATES
        return self.gate.admit(
            (incoming.sender.seat.user_id, inline), update_id, time.monotonic(), most
        )


@dataclass
class Batch:
    db: Database
    door: Door
    now: float = field(default_factory=time.time)
    counts: Counter[str] = field(default_factory=Counter)
    acknowledgements: list[tuple[str, dict[str, Any]]] = field(default_factory=list)
    forgot: bool = False
    _parcels: list[tuple[int, int, str]] = field(default_factory=list)

    async def take(self, raws: Sequence[dict[str, Any]]) -> None:
        ids = [raw["update_id"] for raw in raws]
        new = await inbox.note_new(self.db, self.door.me.id, ids, self.now) if ids else set()
        for raw in raws:
            if raw["update_id"] not in new:
                self.counts["updates_repeated"] += 1
                continue
            new.remove(raw["update_id"])
            try:
                await self._handle(raw)
            except sqlite3.OperationalError:
                raise  # The database is at fault, not the update, which must come again.
            except Exception as error:
                if type(error) is sqlite3.DatabaseError:
                    raise
                log.exception("Set aside update %d", raw["update_id"])
                await self._set_aside(raw)

    async def remind(self) -> None:
        for seat, size, language in await reminders.take_due(self.db, self.now):
            if self.door.is_open_to(sender := Sender(seat, language)):
                await self._turn(Incoming(sender, ReminderDue(size)))

    async def queue_replies(self) -> list[outbox.Entry]:
        return await outbox.add(self.db, self._parcels, self.now)

    async def _handle(self, raw: dict[str, Any]) -> None:
        parsed = updates.parse(raw, self.door.me)
        if isinstance(parsed, Migration):
            await self.db.run(upkeep.move_chat(parsed.old, parsed.new))
        if not isinstance(parsed, Incoming):
            return
        sender, event = parsed.sender, parsed.event
        chatter = isinstance(event, Typed) and event.overheard and not event.text.startswith("/")
        admission = self.door.admit(parsed, raw["update_id"])
        if admission is Admission.HANDLE and self.door.is_open_to(sender) and not sender.anonymous:
            self.counts["updates_handled"] += 1
            await self._turn(parsed)
            return
        self.counts["updates_refused"] += 1
        if not chatter and admission is not Admission.SKIP:
            closed = Notice.ANONYMOUS if sender.anonymous else Notice.CLOSED
            await self._tell(sender, Notice.SLOW_DOWN if admission is Admission.WARN else closed)

    async def _turn(self, incoming: Incoming) -> None:
        sender, door = incoming.sender, self.door
        context = context_now(
            door.families, sender.language, f"https://t.me/{door.me.username}?start="
        )
        turn, writes = await think(self.db, sender.seat, incoming.event, context)
        self._reply(turn.t, sender, turn.replies)
        await self.db.run(writes)
        self.forgot |= Forget() in turn.effects

    async def _set_aside(self, raw: dict[str, Any]) -> None:
        self.counts["updates_set_aside"] += 1
        sender = updates.salvage(raw)
        if sender and not self.door.is_open_to(sender):
            return
        await self.db.run(
            [inbox.set_aside(sender.seat.user_id if sender else None, json.dumps(raw), self.now)]
        )
        if sender:
            await self._tell(sender, Notice.APOLOGY)

    async def _tell(self, sender: Sender, which: Notice) -> None:
        t = Voice.of((await load_state(self.db, sender.seat)).profile, sender.language)
        text = notice(t, which)
        if sender.query_id:
            self._reply(t, sender, [Offers(())])
        else:
            self._reply(t, sender, [Toast(text) if sender.tap_id else Say(Screen(text))])

    def _reply(self, t: Voice, sender: Sender, replies: Sequence[Reply]) -> None:
        user_id, chat_id, _ = sender.seat
        self._parcels += [
            (user_id, chat_id, each.written()) for each in parcels.parcels(t, sender, replies)
        ]
        if acknowledgement := parcels.acknowledgement(sender, replies):
            self.acknowledgements.append(acknowledgement)
