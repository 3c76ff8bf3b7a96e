"""What an alignment remembers in the conversation."""

from acopla_bot.model.aligning import Aligning
from acopla_bot.model.value import Remembered


class Checking(Remembered):
    """A check of readings. A size, readings or a speed each go with what was given of the others."""

    kind = "alignment_check"
    size: str = ""
    text: str = ""  # The last readings, as they were typed.
    rpm: float | None = None


class Shimming(Remembered):
    """The alignment itself is stored apart, since it outlives the conversation."""

    kind = "shims"
    key: str
    job: Aligning | None = None  # A copy as it stood, for undoing.
    last_given: tuple[str, ...] = ()  # The figures of the last message, for "sorry, 160".
