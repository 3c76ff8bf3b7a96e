"""Finished selections. Every query names their owner, except the one for a share link."""

import zlib
from collections.abc import AsyncIterator

from acopla_bot.model.record import SHARED, Keyed, Page, Query, Record
from acopla_bot.store.database import Database, Statement
from acopla_core.duty import READ_BACK

_BATCH = 200


def save(user_id: int, record: Record, words: str) -> Statement:
    packed = zlib.compress(record.model_dump_json(exclude_defaults=True).encode())
    return (
        "INSERT INTO history (user_id, key, share, words, record) VALUES (?, ?, ?, ?, ?)"
        " ON CONFLICT (user_id, key) DO UPDATE"
        " SET share = excluded.share, words = excluded.words, record = excluded.record",
        (user_id, record.key, record.share, f" {words} ", packed),
    )


async def recall(db: Database, user_id: int, query: Query) -> tuple[Record, ...]:
    match query:
        case Keyed(key) if key.startswith(SHARED):
            rows = await db.rows(
                "SELECT record FROM history WHERE share = ?", key.removeprefix(SHARED)
            )
            hidden = {"key": key, "label": None, "share": None}
            return tuple(unpacked(*row).model_copy(update=hidden) for row in rows)
        case Keyed(key):
            rows = await db.rows(
                "SELECT record FROM history WHERE user_id = ? AND key = ?", user_id, key
            )
        case Page(skip, take, words):
            # A word matches the start of a word; a number only the whole of one, so 3 is not 30.
            needles = [f" {word} " if word[-1].isdigit() else f" {word}" for word in words.split()]
            matching = " AND instr(words, ?)" * len(needles)
            rows = await db.rows(
                f"SELECT record FROM history WHERE user_id = ?{matching} ORDER BY id DESC LIMIT ? OFFSET ?",
                *(user_id, *needles, take, skip),
            )
    return tuple(unpacked(*row) for row in rows)


async def everything(db: Database, user_id: int) -> AsyncIterator[Record]:
    """Oldest first."""
    last = 0
    while rows := await db.rows(
        "SELECT id, record FROM history WHERE user_id = ? AND id > ? ORDER BY id LIMIT ?",
        user_id,
        last,
        _BATCH,
    ):
        last = rows[-1][0]
        for _, packed in rows:
            yield unpacked(packed)


def unpacked(packed: bytes) -> Record:
    return Record.model_validate_json(zlib.decompress(packed), context=READ_BACK)
