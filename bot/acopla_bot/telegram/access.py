"""Who may use the bot, and how often."""

import time
from collections import OrderedDict
from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import Enum, auto

from acopla_bot.conversation.events import Edited, Queried, Typed
from acopla_bot.telegram.updates import Incoming, Me, Sender
from acopla_bot.ui.notices import Notice

WINDOW_SECONDS = 30
# In one window of the flood gate. Inline mode sends an update a key.
MOST_UPDATES, MOST_KEYSTROKES = 60, 300
# Updates can come faster than replies may leave, and a group's members share one queue.
MOST_OWED, MOST_OWED_IN_A_GROUP = 120, 24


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


@dataclass(frozen=True)
class Refusal:
    notice: Notice | None = None


@dataclass(frozen=True)
class Access:
    me: Me
    families: tuple[str, ...]
    allowed_users: frozenset[int] | None
    gate: FloodGate | None

    def is_open_to(self, sender: Sender) -> bool:
        return self.allowed_users is None or sender.key.user_id in self.allowed_users

    def refusal(self, incoming: Incoming, update_id: int, owed: int) -> Refusal | None:
        """Someone who is kept out is told why, unless they were not speaking to the bot."""
        sender, event = incoming.sender, incoming.event
        chatter = isinstance(event, Typed) and event.overheard and not event.text.startswith("/")
        admission = self._admission(incoming, update_id, owed, chatter)
        welcome = self.is_open_to(sender) and not sender.anonymous
        if welcome and admission is Admission.HANDLE:
            return None
        if chatter or admission is Admission.SKIP:
            return Refusal()
        if welcome:
            return Refusal(Notice.SLOW_DOWN)
        if sender.in_group and owed:
            return Refusal()  # Notices to a stranger must not crowd out the members' replies.
        if isinstance(event, Edited) and (sender.in_group or not event.dated):
            return Refusal()  # They were told when they wrote it.
        return Refusal(Notice.ANONYMOUS if sender.anonymous else Notice.CLOSED)

    def _admission(self, incoming: Incoming, update_id: int, owed: int, chatter: bool) -> Admission:
        if self.gate is None:
            return Admission.HANDLE
        sender, inline = incoming.sender, isinstance(incoming.event, Queried)
        behind = owed >= (MOST_OWED_IN_A_GROUP if sender.in_group else MOST_OWED)
        most = MOST_KEYSTROKES if inline else 0 if behind else MOST_UPDATES
        who, sent = (sender.key.user_id, inline, chatter), incoming.sent_at or time.time()
        return self.gate.admit(who, update_id, time.monotonic(), sent, most)
