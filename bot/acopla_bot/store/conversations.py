"""Each person's profile, and their conversation in each chat."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from acopla_bot.store.database import Database, Statement


class Seat(NamedTuple):
    """Where a conversation takes place. Each member of a group has their own."""

    user_id: int
    chat_id: int
    thread_id: int = 0


TERMINAL = Seat(user_id=0, chat_id=0)  # No Telegram user has this id.


async def load(db: Database, seats: Sequence[Seat]) -> list[tuple[str | None, str | None]]:
    """For each seat, the profile and the conversation as JSON."""
    if not seats:
        return []
    return await db.rows(
        "SELECT (SELECT profile FROM profiles WHERE user_id = json_extract(value, '$[0]')),"
        " (SELECT conversation FROM conversations WHERE user_id = json_extract(value, '$[0]')"
        " AND chat_id = json_extract(value, '$[1]') AND thread_id = json_extract(value, '$[2]'))"
        " FROM json_each(?) ORDER BY key",
        json.dumps(seats),
    )


def save_profile(user_id: int, profile: str) -> Statement:
    return "INSERT OR REPLACE INTO profiles VALUES (?, ?)", (user_id, profile)


def save_conversation(seat: Seat, conversation: str, now: float) -> Statement:
    return (
        "INSERT INTO conversations VALUES (?, ?, ?, ?, ?)"
        " ON CONFLICT DO UPDATE SET conversation = excluded.conversation, at = excluded.at",
        (*seat, conversation, now),
    )
