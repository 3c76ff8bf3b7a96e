"""Where the pure conversation meets the database. Every front end takes its turns through here."""

import logging
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import TypeVar

from pydantic import ValidationError

from acopla_bot.dialog import step
from acopla_bot.dialog.events import Context, Event, Forget, Remind, Save
from acopla_bot.dialog.state import Conversation, State
from acopla_bot.dialog.turn import Turn
from acopla_bot.model.profile import Profile
from acopla_bot.store import conversations, history, reminders, upkeep
from acopla_bot.store.conversations import Seat
from acopla_bot.store.database import Database, Statement

log = logging.getLogger(__name__)

Stored = TypeVar("Stored", Profile, Conversation)


def context_now(
    families: tuple[str, ...], client_language: str | None, link_prefix: str | None = None
) -> Context:
    return Context(
        datetime.now(UTC), secrets.token_urlsafe(24), families, client_language, link_prefix
    )


async def load_states(db: Database, seats: Sequence[Seat]) -> list[State]:
    return [
        State(_restored(Profile, profile), _restored(Conversation, conversation))
        for profile, conversation in await conversations.load(db, seats)
    ]


async def load_state(db: Database, seat: Seat) -> State:
    return (await load_states(db, [seat]))[0]


def _restored(kind: type[Stored], stored: str | None) -> Stored:
    try:
        return kind.model_validate_json(stored or "{}")
    except ValidationError:
        log.exception("A stored %s is damaged; it starts afresh", kind.__name__)
        return kind()


async def think(
    db: Database, seat: Seat, before: State, event: Event, context: Context
) -> tuple[Turn, list[Statement]]:
    """A turn, and the writes that would make it real. If this raises, nothing has changed."""
    while (turn := step(before, event, context)).needs:
        records = await history.recall(db, seat.user_id, turn.needs)
        context = replace(context, recalled={**context.recalled, turn.needs: records})
    return turn, list(_writes(seat, before, turn))


def _writes(seat: Seat, before: State, turn: Turn) -> Iterator[Statement]:
    for effect in turn.effects:
        match effect:
            case Save(record, words):
                yield history.save(seat.user_id, record, words)
            case Remind(size, due):
                yield reminders.save(seat, size, turn.t.language.code, due.timestamp())
            case Forget():
                yield from upkeep.forget(seat.user_id)
                return
    if turn.state.profile != before.profile:
        yield conversations.save_profile(
            seat.user_id, turn.state.profile.model_dump_json(exclude_defaults=True)
        )
    if turn.conversation != before.conversation:
        stored = turn.conversation.model_dump_json(exclude_defaults=True)
        yield conversations.save_conversation(seat, stored, turn.context.now.timestamp())
