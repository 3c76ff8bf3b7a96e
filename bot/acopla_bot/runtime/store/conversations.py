"""Each person's profile, and their conversation in each chat."""

import json
from collections.abc import Sequence

from acopla_bot.model.storage import ConversationKey, Statement
from acopla_bot.runtime.store.database import Database


async def load(
    db: Database, keys: Sequence[ConversationKey]
) -> list[tuple[str | None, str | None]]:
    """For each key, the profile and the conversation as JSON."""
    if not keys:
        return []
    return await db.rows(
        "SELECT (SELECT profile FROM profiles WHERE user_id = json_extract(value, '$[0]')),"
        " (SELECT conversation FROM conversations WHERE user_id = json_extract(value, '$[0]')"
        " AND chat_id = json_extract(value, '$[1]') AND thread_id = json_extract(value, '$[2]'))"
        " FROM json_each(?) ORDER BY key",
        json.dumps(keys),
        quick=True,
    )


async def likeliest(db: Database, key: ConversationKey, clue: str) -> ConversationKey:
    """Of a person's conversations in a chat's topics: one that holds the clue, or else the latest."""
    rows = await db.rows(
        "SELECT thread_id FROM conversations WHERE user_id = ? AND chat_id = ?"
        " ORDER BY instr(conversation, ?) > 0 DESC, at DESC LIMIT 1",
        key.user_id,
        key.chat_id,
        clue,
    )
    return key._replace(thread_id=rows[0][0]) if rows else key


def save_profile(user_id: int, profile: str) -> Statement:
    return "INSERT OR REPLACE INTO profiles VALUES (?, ?)", (user_id, profile)


def save_conversation(key: ConversationKey, conversation: str, now: float) -> Statement:
    return (
        "INSERT INTO conversations VALUES (?, ?, ?, ?, ?) ON CONFLICT (user_id, chat_id, thread_id)"
        " DO UPDATE SET conversation = excluded.conversation, at = excluded.at",
        (*key, conversation, now),
    )
