"""The one connection, its transactions, and what must be true before it opens."""

import asyncio
import fcntl
import os
import sqlite3
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import asynccontextmanager, closing, contextmanager, suppress
from itertools import groupby
from pathlib import Path
from typing import Any

import aiosqlite

from acopla_bot.model.storage import Found, Query, Statement
from acopla_bot.runtime.store.migrate import DatabaseError, check_version, migrate

__all__ = ["Database", "DatabaseError", "back_up", "open_database", "read_beside"]
_BUSY_SECONDS = 2
_OLDEST_SQLITE = (3, 34)
_PROBE_BYTES = 256 * 1024


class Database:
    """Coroutines that share a connection share its transaction, so they take turns at it.

    Whatever may wait for a lock or for the disk goes to the connection's thread. That trip takes
    longer than a `quick` statement, one that touches a few rows, so those are run on the spot.
    """

    def __init__(self, connection: aiosqlite.Connection, direct: sqlite3.Connection) -> None:
        self._connection, self._direct = connection, direct
        self._owner = asyncio.Lock()

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[None]:
        async with self._owner:
            try:
                await self.rows("BEGIN IMMEDIATE")
                yield
                await self._connection.commit()
            except BaseException:
                await self._connection.rollback()
                raise

    async def rows(self, sql: str, *values: object, quick: bool = False) -> list[Any]:
        if quick:
            return self._direct.execute(sql, values).fetchall()
        return list(await self._connection.execute_fetchall(sql, values))

    async def read_then_write(self, query: Statement, write: Statement) -> list[Any]:
        """The query's rows. Both must be quick."""
        found = self._direct.execute(*query).fetchall()
        self._direct.execute(*write)
        return found

    async def insert(self, sql: str, *values: object) -> int:
        """The id of the last row. It must be quick."""
        last = self._direct.execute(sql, values).lastrowid
        assert last
        return last

    async def run(self, statements: Iterable[Statement], quick: bool = False) -> None:
        for sql, alike in groupby(statements, key=lambda statement: statement[0]):
            rows = [values for _, values in alike]
            if quick:
                self._direct.executemany(sql, rows)
            else:
                await self._connection.executemany(sql, rows)

    async def has_room(self) -> bool:
        """A transaction that writes little or nothing commits even on a full disk. This cannot."""
        try:
            async with self.transaction():
                await self.rows("CREATE TABLE probe AS SELECT zeroblob(?)", _PROBE_BYTES)
                await self.rows("DROP TABLE probe")
        except sqlite3.Error:
            return False
        return True

    async def scrub(self) -> bool:
        """Empty the write-ahead log, which still holds what was deleted. False if it is in use."""
        async with self._owner:
            await self.rows("PRAGMA busy_timeout=0")
            try:
                [(busy, _, _)] = await self.rows("PRAGMA wal_checkpoint(TRUNCATE)")
            except sqlite3.OperationalError:
                busy = True
            await self.rows(f"PRAGMA busy_timeout={_BUSY_SECONDS * 1000}")
        return not busy


@asynccontextmanager
async def open_database(path: Path) -> AsyncIterator[Database]:
    """For the one process that may write. Raises DatabaseError, in plain words."""
    _check_sqlite()
    path = path.expanduser().resolve()
    with _claimed(path):
        connection, direct = await _connect(path)
        try:
            with _in_plain_words(path):
                await check_version(connection, path)
                _make_private(path)
                await connection.executescript(
                    "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON;"
                    "PRAGMA cache_size=-256"  # In KB. The operating system caches the file anyway.
                )
                await migrate(connection)
            yield Database(connection, direct)
        finally:
            await connection.close()


def read_beside(path: Path, user_id: int, query: Query[Found]) -> Found:
    """One read beside a running bot, for a job."""
    address = f"{path.expanduser().resolve().as_uri()}?mode=rw"
    with (
        _in_plain_words(path),
        closing(sqlite3.connect(address, _BUSY_SECONDS, uri=True)) as connection,
    ):
        connection.execute("PRAGMA query_only=ON")
        return query.result(connection.execute(*query.statement(user_id)).fetchall())


async def back_up(source: Path, target: Path) -> None:
    """A consistent copy, even of a database in use. It appears whole, or not at all."""
    source, partial = source.expanduser().resolve(), target.with_name(f"{target.name}.partial")
    if not source.is_file():
        raise DatabaseError("There is no database at {path}. Is ACOPLA_DB right?", path=source)
    if target.is_dir() or target.resolve() == source:
        raise DatabaseError(
            "{path} is a folder or the database itself. Name a new file.", path=target
        )
    connection, _ = await _connect(source)
    try:
        with _in_plain_words(target):
            partial.unlink(missing_ok=True)
            partial.touch(0o600)
            await connection.execute_fetchall("VACUUM INTO ?", (str(partial),))
            with partial.open("rb") as copy:
                os.fsync(copy.fileno())
            partial.replace(target)
    finally:
        await connection.close()
        with suppress(OSError):
            partial.unlink()


def _check_sqlite() -> None:
    """Python uses the system's, and before 3.38 that may have been built without JSON."""
    with closing(sqlite3.connect(":memory:")) as connection, suppress(sqlite3.OperationalError):
        connection.execute("SELECT * FROM json_each('[]')")
        if sqlite3.sqlite_version_info >= _OLDEST_SQLITE:
            return
    raise DatabaseError(
        "Acopla needs SQLite {oldest} or later, with its JSON functions. This Python has {found}.",
        oldest=".".join(map(str, _OLDEST_SQLITE)),
        found=".".join(map(str, sqlite3.sqlite_version_info)),
    )


async def _connect(path: Path) -> tuple[aiosqlite.Connection, sqlite3.Connection]:
    """One connection, through its thread and directly."""
    with _in_plain_words(path):
        address = f"{path.as_uri()}?mode=rw"
        direct = sqlite3.connect(
            address, _BUSY_SECONDS, uri=True, isolation_level=None, check_same_thread=False
        )
        return await aiosqlite.Connection(lambda: direct, iter_chunk_size=64), direct


@contextmanager
def _claimed(path: Path) -> Iterator[None]:
    """The kernel drops the lock when the process ends, however it ends."""
    with _in_plain_words(path):
        # Only this once: closing any descriptor of the database drops SQLite's own locks on it.
        os.close(os.open(path, os.O_RDWR | os.O_CREAT, 0o600))
        lock = os.open(f"{path}.lock", os.O_RDWR | os.O_CREAT, 0o600)
    try:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise DatabaseError(
                "Another Acopla process is already using {path}.", path=path
            ) from None
        yield
    finally:
        os.close(lock)


def _make_private(path: Path) -> None:
    for suffix in ("", "-wal", "-shm"):
        with suppress(FileNotFoundError):
            Path(f"{path}{suffix}").chmod(0o600)


@contextmanager
def _in_plain_words(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise DatabaseError(
            "Cannot use the database {path}: {why}.", path=path, why=error
        ) from None
