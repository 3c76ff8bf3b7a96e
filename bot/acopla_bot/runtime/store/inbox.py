"""Which updates have been handled, and those that could not be."""

import json

from acopla_bot.model.storage import Statement
from acopla_bot.runtime.store.database import Database

_LONGEST_PAYLOAD = 20_000


async def note_new(db: Database, bot_id: int, update_ids: list[int], now: float) -> set[int]:
    """The ids that had not been seen. Ids can start again lower, so it is membership that counts."""
    offered = json.dumps(update_ids)
    seen = await db.read_then_write(
        (
            "SELECT update_id FROM seen_updates"
            " WHERE bot_id = ? AND update_id IN (SELECT value FROM json_each(?))",
            (bot_id, offered),
        ),
        (
            "INSERT OR IGNORE INTO seen_updates SELECT ?, value, ? FROM json_each(?)",
            (bot_id, now, offered),
        ),
    )
    return set(update_ids) - {update_id for (update_id,) in seen}


def set_aside(user_id: int | None, payload: str, now: float) -> Statement:
    return "INSERT INTO set_aside VALUES (NULL, ?, ?, ?)", (
        user_id,
        payload[:_LONGEST_PAYLOAD],
        now,
    )
