"""Reminders that are still to come. Asking again for the same one only moves it."""

from acopla_bot.store.conversations import TERMINAL, Seat
from acopla_bot.store.database import Database, Statement


def save(seat: Seat, size: str, language: str, due: float) -> Statement:
    return "INSERT OR REPLACE INTO reminders VALUES (?, ?, ?, ?, ?, ?)", (
        *seat,
        size,
        language,
        due,
    )


async def take_due(
    db: Database, now: float, in_terminal: bool = False
) -> list[tuple[Seat, str, str]]:
    """Each with its size and language. They go in the transaction that queues their messages."""
    rows = await db.rows(
        "DELETE FROM reminders WHERE due <= ? AND (user_id = ?) = ?"
        " RETURNING user_id, chat_id, thread_id, size, language",
        *(now, TERMINAL.user_id, in_terminal),
    )
    return [(Seat(*seat), size, language) for *seat, size, language in rows]
