"""Each person's profile, and their conversation in each chat."""

from typing import NamedTuple

from acopla_bot.store.database import Database, Statement


class Seat(NamedTuple):
    """Where a conversation takes place. Each member of a group has their own."""

    user_id: int
    chat_id: int
    thread_id: int = 0


TERMINAL = Seat(user_id=0, chat_id=0)  # No Telegram user has this id.
_AT_SEAT = "user_id = ?1 AND chat_id = ?2 AND thread_id = ?3"


async def load(db: Database, seat: Seat) -> tuple[str | None, str | None]:
    """The profile and the conversation, as JSON."""
    [(profile, conversation)] = await db.rows(
        "SELECT (SELECT profile FROM profiles WHERE user_id = ?1),"
        f" (SELECT conversation FROM conversations WHERE {_AT_SEAT})",
        *seat,
    )
    return profile, conversation


def save_profile(user_id: int, profile: str) -> Statement:
    return "INSERT OR REPLACE INTO profiles VALUES (?, ?)", (user_id, profile)


def save_conversation(seat: Seat, conversation: str, now: float) -> Statement:
    return (
        "INSERT INTO conversations VALUES (?, ?, ?, ?, ?)"
        " ON CONFLICT DO UPDATE SET conversation = excluded.conversation, at = excluded.at",
        (*seat, conversation, now),
    )
