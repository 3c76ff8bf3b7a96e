"""The limit on one person's updates. Memory holds only those heard from in the last minute."""

from collections import OrderedDict
from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import Enum, auto

WINDOW_SECONDS = 30


class Admission(Enum):
    HANDLE = auto()
    WARN = auto()
    SKIP = auto()


@dataclass
class _Recent:
    admitted: dict[int, tuple[float, float]] = field(default_factory=dict)  # Handled and sent at.
    warned_by: int | None = None
    last_refusal: float = float("-inf")
    last_heard: float = 0


class FloodGate:
    """It goes by update id, so a batch that is tried again after a failed commit counts once."""

    def __init__(self) -> None:
        self._recent: OrderedDict[Hashable, _Recent] = OrderedDict()

    def admit(self, who: Hashable, update_id: int, now: float, sent: float, most: int) -> Admission:
        """Messages that were sent far apart are no flood, though an outage delivers them at once."""
        since = now - WINDOW_SECONDS
        while self._recent and next(iter(self._recent.values())).last_heard < since:
            self._recent.popitem(last=False)
        recent = self._recent.setdefault(who, _Recent())
        self._recent.move_to_end(who)
        recent.last_heard = now
        recent.admitted = {each: at for each, at in recent.admitted.items() if at[0] > since}
        together = sum(abs(sent - at[1]) < WINDOW_SECONDS for at in recent.admitted.values())
        if update_id in recent.admitted or together < most:
            recent.admitted[update_id] = now, sent
            return Admission.HANDLE
        if recent.last_refusal < since:
            recent.warned_by = update_id
        recent.last_refusal = now
        return Admission.WARN if recent.warned_by == update_id else Admission.SKIP
