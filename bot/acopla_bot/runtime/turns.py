"""Where the pure conversation meets the database. Every front end takes its turns through here."""

import json
import logging
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from importlib.util import find_spec
from typing import TypeVar

from acopla_bot.app import FEATURES
from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import Context, Event
from acopla_bot.conversation.state import Conversation, State
from acopla_bot.conversation.step import step
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.profile import Profile
from acopla_bot.model.storage import ConversationKey, Effect, Statement
from acopla_bot.runtime.store import conversations, upkeep
from acopla_bot.runtime.store.database import Database
from acopla_bot.runtime.store.older_conversations import upgraded

log = logging.getLogger(__name__)

Stored = TypeVar("Stored", Profile, Conversation)


def context_now(
    families: tuple[str, ...],
    client_language: str | None,
    link_prefix: str | None = None,
    private: bool = True,
    person: str = "",
) -> Context:
    now, nonce = datetime.now(UTC), secrets.token_urlsafe(24)
    return Context(
        now,
        nonce,
        families,
        client_language,
        link_prefix,
        reads_photos(),
        private,
        person=person,
        hears_voice=hears_voice(),
    )


@cache
def reads_photos() -> bool:
    """Whether the extra is installed. Only the worker ever loads it."""
    return all(map(find_spec, ("rapidocr", "onnxruntime")))


@cache
def hears_voice() -> bool:
    return all(map(find_spec, ("faster_whisper", "safetensors")))


async def load_states(db: Database, keys: Sequence[ConversationKey]) -> list[State]:
    return [
        State(_restored(Profile, profile), _restored(Conversation, conversation))
        for profile, conversation in await conversations.load(db, keys)
    ]


async def load_state(db: Database, key: ConversationKey) -> State:
    return (await load_states(db, [key]))[0]


def _restored(kind: type[Stored], stored: str | None) -> Stored:
    try:
        fields = json.loads(stored or "{}")
        return kind.model_validate(upgraded(fields) if kind is Conversation else fields)
    except (ValueError, LookupError, AttributeError):
        log.exception("A stored %s is damaged; it starts afresh", kind.__name__)
        return kind()


async def run_turn(
    db: Database,
    key: ConversationKey,
    before: State,
    event: Event,
    context: Context,
    unwritten: list[Statement] | None = None,
) -> tuple[Turn, list[Statement]]:
    """A turn, and the writes that would make it real. If this raises, nothing has changed.

    `unwritten` has the writes of other people's turns just before. They are made, and taken off
    the list, before this turn reads anything: else two members would take the same quote number.
    """
    while query := (turn := step(FEATURES, before, event, context)).needs:
        if unwritten:
            await db.run(unwritten)
            unwritten.clear()
        sql, values = query.statement(key.user_id)
        found = query.result(await db.rows(sql, *values))
        context = replace(context, recalled={**context.recalled, query: found})
    if Forget() in turn.effects:
        return turn, await upkeep.forget(db, key.user_id)
    return turn, list(_writes(key, before, turn))


def _writes(key: ConversationKey, before: State, turn: Turn) -> Iterator[Statement]:
    for effect in turn.effects:
        if isinstance(effect, Effect):
            yield from effect.statements(key)
    if turn.state.profile != before.profile:
        yield conversations.save_profile(
            key.user_id, turn.state.profile.model_dump_json(exclude_defaults=True)
        )
    if turn.conversation != before.conversation:
        stored = turn.conversation.model_dump_json(exclude_defaults=True)
        yield conversations.save_conversation(key, stored, turn.context.now.timestamp())
