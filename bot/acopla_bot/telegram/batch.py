"""The work of one transaction: updates in, and state, history and replies written.

A transaction commits whole, so nobody may take much of one. A long text, and whatever a person
sends beyond their share of the time, goes to the backlog, which is worked off a turn at a time.
"""

import json
import logging
import sqlite3
import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import (
    Edited,
    Event,
    Offers,
    ReminderDue,
    Reply,
    Say,
    Sent,
    Tapped,
    Toast,
    Typed,
)
from acopla_bot.conversation.state import State
from acopla_bot.model.storage import Statement
from acopla_bot.runtime.store import backlog, conversations, inbox, outbox, reminders, upkeep
from acopla_bot.runtime.store.database import Database
from acopla_bot.runtime.turns import context_now, load_state, load_states, run_turn
from acopla_bot.telegram import render, updates
from acopla_bot.telegram.access import Access
from acopla_bot.telegram.updates import Incoming, Migration, Sender
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.ui.screen import Screen

log = logging.getLogger(__name__)

_SHARE_SECONDS, _LONGEST_QUICK_TEXT = 0.01, 400


@dataclass
class Batch:
    db: Database
    access: Access
    owed: Counter[int]  # Replies still to be delivered, by person.
    waiting: Counter[int]  # Updates in the backlog, by person. The first is the next to be served.
    now: float = field(default_factory=time.time)
    counts: Counter[str] = field(default_factory=Counter)
    acknowledgements: list[tuple[str, dict[str, Any]]] = field(default_factory=list)
    migrations: list[Migration] = field(default_factory=list)
    forgotten: set[int] = field(default_factory=set)
    _spent: dict[int, float] = field(
        default_factory=lambda: defaultdict(float)
    )  # Seconds, by person.
    _put_off: list[Statement] = field(default_factory=list)
    _messages: list[tuple[int, int, str]] = field(default_factory=list)
    # Updates from different people, whose conversations are read in one query and written in one.
    _wave: dict[int, tuple[dict[str, Any], Incoming]] = field(default_factory=dict)

    async def take(self, raws: Sequence[dict[str, Any]]) -> None:
        ids = [raw["update_id"] for raw in raws]
        new = await inbox.note_new(self.db, self.access.me.id, ids, self.now) if ids else set()
        self.counts["updates_repeated"] += len(raws) - len(new)
        for raw in raws:
            if raw["update_id"] in new:
                new.remove(raw["update_id"])
                await self._gather(raw)
        await self._handle_wave()

    async def take_from_the_backlog(self) -> None:
        """One update, after which its sender goes to the end of the queue."""
        user_id = next(iter(self.waiting))
        left, found = self.waiting.pop(user_id) - 1, await backlog.take_first(self.db, user_id)
        if left:
            self.waiting[user_id] = left
        if found and isinstance(incoming := updates.parse(found[1], self.access.me), Incoming):
            sender = replace(incoming.sender, key=incoming.sender.key._replace(chat_id=found[0]))
            self._wave[user_id] = (
                found[1],
                await self._in_its_topic(replace(incoming, sender=sender)),
            )
            await self._handle_wave()

    async def take_back(self, jobs: Sequence[Incoming]) -> None:
        for incoming in jobs:
            if incoming.sender.key.user_id in self.forgotten:
                continue
            state = await load_state(self.db, incoming.sender.key)
            try:
                await self.db.run(await self._turn(incoming, state))
            except sqlite3.Error:
                raise
            except Exception:
                log.exception("Could not use what a job made")
                self._tell(incoming.sender, state, Notice.APOLOGY)

    async def remind(self) -> None:
        for key, size, language in await reminders.take_due(self.db, self.now):
            if self.access.is_open_to(sender := Sender(key, language)):
                state = await load_state(self.db, key)
                await self.db.run(await self._turn(Incoming(sender, ReminderDue(size)), state))

    async def queue_replies(self) -> list[outbox.Entry]:
        return await outbox.add(self.db, self._messages, self.now)

    async def _gather(self, raw: dict[str, Any]) -> None:
        try:
            parsed = updates.parse(raw, self.access.me)
        except Exception:
            await self._handle_wave()
            await self._set_aside(raw)
            return
        if isinstance(parsed, Migration):
            await self._handle_wave()
            await self._move(parsed)
        elif parsed:
            if (user_id := parsed.sender.key.user_id) in self._wave:
                await self._handle_wave()
            if not await self._lets_in(parsed, raw["update_id"]):
                return
            if (
                self.waiting[user_id]
                or self._spent[user_id] > _SHARE_SECONDS
                or _is_long(parsed.event)
            ):
                self._put_off.append(backlog.add(parsed.sender.key, raw, self.now))
                self.waiting[user_id] += 1
            else:
                self._wave[user_id] = raw, await self._in_its_topic(parsed)

    async def _in_its_topic(self, incoming: Incoming) -> Incoming:
        sender, event = incoming.sender, incoming.event
        if not (sender.thread_unknown and isinstance(event, Tapped)):
            return incoming
        key = await conversations.likeliest(self.db, sender.key, event.data.partition(":")[2][:10])
        return replace(incoming, sender=replace(sender, key=key))

    async def _handle_wave(self) -> None:
        wave, self._wave = self._wave.values(), {}
        states = await load_states(self.db, [incoming.sender.key for _, incoming in wave])
        writes, self._put_off = self._put_off, []
        for (raw, incoming), state in zip(wave, states, strict=True):
            start = time.monotonic()
            try:
                writes.extend(await self._turn(incoming, state, writes))
                self.counts["updates_handled"] += 1
            except sqlite3.Error:
                raise  # The database is at fault, not the update, which must come again.
            except Exception:
                await self._set_aside(raw)
            self._spent[incoming.sender.key.user_id] += time.monotonic() - start
        await self.db.run(writes, quick=not self.forgotten)

    async def _move(self, migration: Migration) -> None:
        old, new = migration.old, migration.new
        await self.db.run(upkeep.move_chat(old, new))
        self._messages = [
            (user, new if to == old else to, text) for user, to, text in self._messages
        ]
        self.migrations.append(migration)

    async def _lets_in(self, incoming: Incoming, update_id: int) -> bool:
        sender, user_id = incoming.sender, incoming.sender.key.user_id
        refusal = self.access.refusal(
            incoming, update_id, self.owed[user_id] + self.waiting[user_id]
        )
        if refusal:
            self.counts["updates_refused"] += 1
            if refusal.notice:
                self._tell(sender, await load_state(self.db, sender.key), refusal.notice)
        return refusal is None

    async def _turn(
        self, incoming: Incoming, state: State, unwritten: list[Statement] | None = None
    ) -> list[Statement]:
        sender, link_prefix = incoming.sender, f"https://t.me/{self.access.me.username}?start="
        context = context_now(
            self.access.families, sender.language, link_prefix, not sender.in_group, sender.name
        )
        turn, writes = await run_turn(
            self.db, sender.key, state, incoming.event, context, unwritten
        )
        if Forget() in turn.effects:
            self._messages = [each for each in self._messages if each[0] != sender.key.user_id]
            self.forgotten.add(sender.key.user_id)
        self._reply(turn.t, sender, turn.replies)
        return writes

    async def _set_aside(self, raw: dict[str, Any]) -> None:
        log.exception("Set aside update %d", raw["update_id"])
        self.counts["updates_set_aside"] += 1
        sender = updates.salvage(raw)
        if sender and not self.access.is_open_to(sender):
            return
        user_id = sender.key.user_id if sender else None
        await self.db.run([inbox.set_aside(user_id, json.dumps(raw), self.now)])
        if sender:
            self._tell(sender, await load_state(self.db, sender.key), Notice.APOLOGY)

    def _tell(self, sender: Sender, state: State, which: Notice) -> None:
        t = Localizer.of(state.profile, sender.language)
        text = notice(t, which)
        if sender.query_id:
            self._reply(t, sender, [Offers(())])
        else:
            self._reply(t, sender, [Toast(text) if sender.tap_id else Say(Screen(text))])

    def _reply(self, t: Localizer, sender: Sender, replies: Sequence[Reply]) -> None:
        user_id, chat_id, _ = sender.key
        written = [each.written() for each in render.outbox_messages(t, sender, replies)]
        self._messages += [(user_id, chat_id, each) for each in written]
        self.owed[user_id] += len(written)
        if acknowledgement := render.acknowledgement(sender, replies):
            self.acknowledgements.append(acknowledgement)


def _is_long(event: Event) -> bool:
    match event:
        case Typed(text=text, quoted=quoted):
            return len(text) + len(quoted) > _LONGEST_QUICK_TEXT
        case Edited(text=text) | Sent(caption=text):
            return len(text) > _LONGEST_QUICK_TEXT
    return False
