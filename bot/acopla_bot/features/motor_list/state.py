"""The rows of a list that lack only their machine, grouped by their wording."""

from collections import Counter
from collections.abc import Sequence
from typing import Self

from acopla_bot.model.job import file_stamp
from acopla_bot.model.rows import Row
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered, Value
from acopla_bot.reading.duty.machine_names import suggestions
from acopla_core.words import fold

_MOST_WORDINGS = 30  # The rarer ones are asked about after the next workbook.
_MOST_LIKELY = 8


class Wording(Value):
    text: str
    rows: int
    likely: tuple[str, ...] = ()  # Machines.

    @property
    def stamp(self) -> str:
        return file_stamp(self.text)


class Unknown(Remembered):
    kind = "unknown_machines"
    stamp: str = ""  # Of the list's file.
    wordings: tuple[Wording, ...] = ()  # Those still to ask about, commonest first.
    rows: int = 0
    has_news: bool = False  # A choice has been made that the last workbook does not have.

    @classmethod
    def among(cls, rows: Sequence[Row]) -> Self:
        counts = Counter(fold(row.wording) for row in rows)
        samples = {fold(row.wording): row for row in reversed(rows)}
        wordings = (
            Wording(text=samples[key].wording, rows=count, likely=_likely(samples[key]))
            for key, count in counts.most_common(_MOST_WORDINGS)
        )
        return cls(wordings=tuple(wordings), rows=len(rows))


def _likely(row: Row) -> tuple[str, ...]:
    meant = row.request.doubts.get(Topic.MACHINE, ())[:_MOST_LIKELY]
    return meant or tuple(each.id for each in suggestions(row.wording, 4))
