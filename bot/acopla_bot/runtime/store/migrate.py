"""Numbered migrations. `PRAGMA user_version` is the number of the last one applied."""

import json
import zlib
from pathlib import Path

import aiosqlite

from acopla_bot.ui.complaint import Complaint

MIGRATIONS = Path(__file__).with_name("migrations")


class DatabaseError(Complaint):
    """The database cannot be used, and the message says why."""


async def check_version(connection: aiosqlite.Connection, path: Path) -> None:
    """Before anything is written, so that a database that is refused stays as it was."""
    version, known = await _version(connection), max(_scripts())
    if version > known:
        raise DatabaseError(
            "The database {path} is from a newer release of Acopla (schema {version}; this one knows {known}). Upgrade Acopla, or restore a backup.",
            path=path,
            version=version,
            known=known,
        )
    if version == 0 and await connection.execute_fetchall("SELECT 1 FROM sqlite_master"):
        raise DatabaseError("The database {path} belongs to some other program.", path=path)


async def migrate(connection: aiosqlite.Connection) -> None:
    """Each migration lands whole, with its number, or not at all."""
    version = await _version(connection)
    await connection.create_function("label_in", 1, label_in)
    for number, script in sorted(_scripts().items()):
        if number > version:
            sql = script.read_text("utf-8")
            await connection.executescript(
                f"BEGIN IMMEDIATE; {sql}; PRAGMA user_version={number}; COMMIT"
            )


def label_in(record: bytes) -> str | None:
    """For migration 4, since SQL cannot unpack a record. A damaged one has no name."""
    try:
        return str(json.loads(zlib.decompress(record)).get("label") or "") or None
    except (zlib.error, ValueError, TypeError, AttributeError):
        return None


async def _version(connection: aiosqlite.Connection) -> int:
    return int(next(iter(await connection.execute_fetchall("PRAGMA user_version")))[0])


def _scripts() -> dict[int, Path]:
    return {int(path.name.partition("_")[0]): path for path in MIGRATIONS.glob("*.sql")}
