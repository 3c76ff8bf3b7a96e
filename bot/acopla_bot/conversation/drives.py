"""Named drives. A name gathers results, alignments and findings, however each spelt it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal, NamedTuple

from acopla_bot.conversation.events import AboutADrive
from acopla_bot.conversation.records import Keyed
from acopla_bot.conversation.state import Drive
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.aligning import Aligning, Alignments
from acopla_bot.model.record import Record
from acopla_bot.model.request import Request
from acopla_bot.model.storage import ConversationKey, Effect, Query, Statement
from acopla_bot.model.value import Value
from acopla_bot.reading.names import spelling
from acopla_core.catalogue import Size

_MOST_SHOWN = 12  # Of each kind, the latest.


class Finding(Value):
    """A failure, a check of alignment, or only the size that a drive has."""

    key: str
    at: datetime
    label: str | None = None
    size: str | None = None
    signs: tuple[str, ...] = ()
    readings: str = ""  # As they were typed.


@dataclass(frozen=True)
class SaveFinding(Effect):
    finding: Finding

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        found = self.finding
        yield (
            "INSERT OR REPLACE INTO findings VALUES (?, ?, ?, ?, ?)",
            (key.user_id, found.key, found.label, found.model_dump_json(), found.at.timestamp()),
        )


@dataclass(frozen=True)
class KeyedFinding(Query[Finding | None]):
    key: str

    def statement(self, user_id: int) -> Statement:
        return "SELECT finding FROM findings WHERE user_id = ? AND key = ?", (user_id, self.key)

    def result(self, rows: Sequence[Any]) -> Finding | None:
        return Finding.model_validate_json(*rows[0]) if rows else None


class Label(NamedTuple):
    name: str
    kind: Literal["result", "alignment", "finding"]
    key: str


@dataclass(frozen=True)
class Labels(Query[tuple[Label, ...]]):
    """All that a person has named. Each kind is oldest first, and the results come last."""

    def statement(self, user_id: int) -> Statement:
        return (
            "SELECT label, kind, key FROM ("
            " SELECT label, 'result' AS kind, key, id AS place FROM history"
            "  WHERE user_id = ? AND label IS NOT NULL AND words != ''"
            " UNION ALL SELECT json_extract(aligning, '$.label'), 'alignment', key, at"
            "  FROM alignments WHERE user_id = ? AND words != ''"
            " UNION ALL SELECT label, 'finding', key, rowid FROM findings WHERE user_id = ?"
            ") WHERE label IS NOT NULL ORDER BY kind, place",
            (user_id,) * 3,
        )

    def result(self, rows: Sequence[Any]) -> tuple[Label, ...]:
        return tuple(Label(*row) for row in rows)


Entry = Record | Aligning | Finding


def labels_of(turn: Turn, name: str) -> list[Label]:
    return [each for each in turn.recall(Labels()) if spelling(each.name) == spelling(name)]


def entries(turn: Turn, name: str) -> list[Entry]:
    """A drive's record, oldest first."""
    labels = labels_of(turn, name)

    def keys(kind: str) -> list[str]:
        return [each.key for each in labels if each.kind == kind][-_MOST_SHOWN:]

    found: list[Entry | None] = [turn.recall(Keyed(key)) for key in keys("result")]
    found += [job for key in keys("alignment") for job in turn.recall(Alignments(key=key))]
    found += [turn.recall(KeyedFinding(key)) for key in keys("finding")]
    return sorted(filter(None, found), key=lambda each: each.at)


def turn_to(turn: Turn, name: str) -> Turn:
    """The drive becomes "it", with its latest result if it has one."""
    held, turn = entries(turn, name), turn.about(name)
    record = next((each for each in reversed(held) if isinstance(each, Record)), None)
    turn = turn.offer(AboutADrive(record.key if record else None)) or turn
    others = [each for each in held if not isinstance(each, Record)]
    if not record:
        turn = turn.focus_on(sizes=tuple(each.size for each in others if each.size)[-1:])
    focus = turn.focus.but(work=tuple(each.key for each in others))
    return turn.remember(focus=focus, in_view=(), further_up=())  # Those were another drive's.


def worked_on(turn: Turn, key: str) -> Turn:
    """An alignment or a finding, which a name that is given next will cover."""
    focus = turn.focus
    work = (*(each for each in focus.work if each != key), key)[-2 * _MOST_SHOWN :]
    return turn.remember(focus=focus.but(at=turn.context.now, work=work))


def note_failure(
    turn: Turn, key: str, size: Size | None, signs: Iterable[str], duty: Request
) -> Turn:
    """It belongs to the drive in focus, unless its size or its duty is another's."""
    if not turn.name and _is_another_duty(turn, turn.focus.drive, duty):
        turn = turn.remember(focus=turn.focus.but(name=None, work=(), drive=None))
    turn = turn.look_at(size) if size else turn
    return note(turn, key, size, signs=tuple(sorted(signs))) if signs else turn


def note(turn: Turn, key: str, size: Size | None, **found: Any) -> Turn:
    """A later answer about the same finding leaves its date and its drive as they were."""
    kept = turn.recall(KeyedFinding(key))
    finding = kept or Finding(key=key, at=turn.context.now, label=turn.focus.name)
    finding = finding.but(size=size and size.key, **found)
    turn = turn if finding == kept else turn.do(SaveFinding(finding))
    return worked_on(turn, key) if finding.label == turn.focus.name else turn


def _is_another_duty(turn: Turn, drive: Drive | None, duty: Request) -> bool:
    if not (record := drive and turn.recall(Keyed(drive.key))):
        return False
    held = record.request
    names_a_machine = duty.machine and duty.machine != held.machine
    is_another_machine = names_a_machine and not answers.is_the_same_machine(held, duty)
    return bool(is_another_machine) or duty.power not in (None, held.power)
