"""Reading a person's own records."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from acopla_bot.conversation.records import unpacked
from acopla_bot.model.record import Record
from acopla_bot.model.storage import Query, Recall, Statement, having

_BATCH = 200
_LISTED = "user_id = ? AND words != ''"  # See `Supersede`.


@dataclass(frozen=True)
class Page(Query[tuple[Record, ...]]):
    """Newest first."""

    skip: int
    take: int
    words: str = ""

    def statement(self, user_id: int) -> Statement:
        matching, needles = having(self.words)
        return (
            f"SELECT record FROM history WHERE {_LISTED}{matching} ORDER BY id DESC LIMIT ? OFFSET ?",
            (user_id, *needles, self.take, self.skip),
        )

    def result(self, rows: Sequence[Any]) -> tuple[Record, ...]:
        return tuple(unpacked(*row) for row in rows)


@dataclass(frozen=True)
class _After(Query[dict[int, Record]]):
    last_id: int

    def statement(self, user_id: int) -> Statement:
        return (
            f"SELECT id, record FROM history WHERE {_LISTED} AND id > ? ORDER BY id LIMIT ?",
            (user_id, self.last_id, _BATCH),
        )

    def result(self, rows: Sequence[Any]) -> dict[int, Record]:
        return {row_id: unpacked(packed) for row_id, packed in rows}


def everything(recall: Recall) -> Iterator[Record]:
    """Oldest first."""
    last_id = 0
    while batch := recall(_After(last_id)):
        last_id = max(batch)
        yield from batch.values()
