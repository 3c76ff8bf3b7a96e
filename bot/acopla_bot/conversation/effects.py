"""The effects that the runtime itself follows up. A feature defines its others in its folder."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from acopla_bot.model.storage import ConversationKey, Effect, Statement


@dataclass(frozen=True)
class Remind(Effect):
    """It comes back as `ReminderDue`. Asking again for the same one only moves it."""

    size: str
    due: datetime
    language: str

    def statements(self, key: ConversationKey) -> Iterable[Statement]:
        values = (*key, self.size, self.language, self.due.timestamp())
        return [("INSERT OR REPLACE INTO reminders VALUES (?, ?, ?, ?, ?, ?)", values)]


@dataclass(frozen=True)
class Forget:
    """Erases every row whose `user_id` or `owner_id` is the person's, and cancels their jobs."""
