"""Finished selections in the history. Every query names their owner, except a share link's."""

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from acopla_bot.model.profile import Profile
from acopla_bot.model.record import SHARED, Record
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement
from acopla_bot.ui.languages import languages
from acopla_bot.ui.localizer import Localizer
from acopla_core.duty import READ_BACK
from acopla_core.words import fold


@dataclass(frozen=True)
class Save(Effect):
    record: Record

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        record = self.record
        packed = zlib.compress(record.model_dump_json(exclude_defaults=True).encode())
        yield (
            "INSERT INTO history (user_id, key, share, words, record, label)"
            " VALUES (?, ?, ?, ?, ?, ?)"
            " ON CONFLICT (user_id, key) DO UPDATE"
            " SET share = excluded.share, words = excluded.words, record = excluded.record,"
            " label = excluded.label",
            (
                key.user_id,
                record.key,
                record.share,
                f" {_searchable(record)} ",
                packed,
                record.label,
            ),
        )


@dataclass(frozen=True)
class Supersede(Effect):
    """A sharper result takes this one's place in the history's lists. Its buttons still work."""

    key: str

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        yield "UPDATE history SET words = '' WHERE user_id = ? AND key = ?", (key.user_id, self.key)


@dataclass(frozen=True)
class Keyed(Query[Record | None]):
    """One of the asker's own records, or one that was shared by link."""

    key: str

    def statement(self, user_id: int) -> Statement:
        if self.key.startswith(SHARED):
            return "SELECT record FROM history WHERE share = ?", (self.key.removeprefix(SHARED),)
        return "SELECT record FROM history WHERE user_id = ? AND key = ?", (user_id, self.key)

    def result(self, rows: Sequence[Any]) -> Record | None:
        record = unpacked(*rows[0]) if rows else None
        if record and self.key.startswith(SHARED):
            return record.but(key=self.key, label=None, share=None)
        return record


def unpacked(packed: bytes) -> Record:
    return Record.model_validate_json(zlib.decompress(packed), context=READ_BACK)


def _searchable(record: Record) -> str:
    """The words that find a record, in every language."""
    localizers = [Localizer(language, Profile()) for language in languages().values()]
    best, request = record.best, record.request
    parts = [record.label, request.typed_as, record.check.size if record.check else None]
    parts += [t.machine(request.machine) for t in localizers if request.machine]
    parts += [best.size, best.code, best.element_code] if best else []
    return fold(" ".join(filter(None, parts)))
