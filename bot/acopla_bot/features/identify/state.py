"""What is known of a coupling that is being identified."""

from pydantic import Field

from acopla_bot.conversation.focus import WhichSize
from acopla_bot.model.value import Remembered
from acopla_core.identify import Measure


class Measuring(Remembered):
    kind = "measuring"
    id: str  # What its buttons carry.
    asking: Measure | None = None  # With none, the question is which kind it is.
    measured: dict[Measure, float] = Field(default_factory=dict)
    last: tuple[Measure, ...] = ()  # What the last message gave, which a correction changes.
    skipped: tuple[Measure, ...] = ()
    among: tuple[str, ...] = ()  # Families' ids or sizes' keys. With none, it may be any.
    wanted: WhichSize | None = None  # What the size is needed for.


class Identified(Measuring):
    """No question is left, but a measurement may still be corrected or added."""

    kind = "identified"
