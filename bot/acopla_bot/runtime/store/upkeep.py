"""Changes that cross the tables: forgetting a person, a chat's new id, and expiry."""

from acopla_bot.model.storage import Statement
from acopla_bot.runtime.store.database import Database

_DAY = 24 * 3600
# Telegram repeats an update for a day at most, and reuses ids only after an idle week.
KEPT_SECONDS = {
    "seen_updates": 2 * _DAY,
    "outbox": _DAY,
    "backlog": _DAY,
    "invitations": _DAY,
    "set_aside": 7 * _DAY,
    "conversations": 30 * _DAY,
}
_MOST_SET_ASIDE = 1000


async def forget(db: Database, user_id: int) -> list[Statement]:
    """The schema says which tables, so that a new one cannot be missed."""
    found = await db.rows(
        "SELECT tables.name, columns.name"
        " FROM sqlite_master AS tables, pragma_table_info(tables.name) AS columns"
        " WHERE tables.type = 'table' AND columns.name IN ('user_id', 'owner_id')"
    )
    return [(f"DELETE FROM {table} WHERE {column} = ?", (user_id,)) for table, column in found]


def move_chat(old: int, new: int) -> list[Statement]:
    """A group that becomes a supergroup gets a new id."""
    tables = ("conversations", "reminders", "outbox", "backlog")
    return [
        (f"UPDATE OR IGNORE {table} SET chat_id = ? WHERE chat_id = ?", (new, old))
        for table in tables
    ]


def expire(now: float) -> list[Statement]:
    return [
        *(
            (f"DELETE FROM {table} WHERE at < ?", (now - kept,))
            for table, kept in KEPT_SECONDS.items()
        ),
        (
            "DELETE FROM findings WHERE label IS NULL AND at < ?",  # Never given a drive.
            (now - KEPT_SECONDS["conversations"],),
        ),
        (
            "DELETE FROM alignments WHERE words = '' AND at < ?",  # Begun, and never read.
            (now - KEPT_SECONDS["conversations"],),
        ),
        (
            "DELETE FROM set_aside WHERE id <= (SELECT max(id) FROM set_aside) - ?",
            (_MOST_SET_ASIDE,),
        ),
    ]
