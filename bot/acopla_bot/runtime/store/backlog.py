"""Updates that wait for their sender's next turn."""

import json
from collections import Counter
from typing import Any

from acopla_bot.model.storage import ConversationKey, Statement
from acopla_bot.runtime.store.database import Database


def add(key: ConversationKey, raw: dict[str, Any], now: float) -> Statement:
    values = key.user_id, key.chat_id, json.dumps(raw), now
    return "INSERT INTO backlog VALUES (NULL, ?, ?, ?, ?)", values


async def counts(db: Database) -> Counter[int]:
    """How many each person has."""
    return Counter(dict(await db.rows("SELECT sender_id, count(*) FROM backlog GROUP BY 1")))


async def take_first(db: Database, user_id: int) -> tuple[int, dict[str, Any]] | None:
    """The person's oldest update, after the present id of its chat."""
    first = "FROM backlog WHERE id = (SELECT min(id) FROM backlog WHERE sender_id = ?)"
    found = await db.read_then_write(
        (f"SELECT chat_id, payload {first}", (user_id,)), (f"DELETE {first}", (user_id,))
    )
    return next(((chat_id, json.loads(payload)) for chat_id, payload in found), None)
