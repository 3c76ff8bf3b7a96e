"""Sending no faster than Telegram allows: in a chat, in a group, and overall."""

import asyncio
import time
from collections import OrderedDict, deque

# So many messages in so many seconds, each a little under Telegram's own.
CHAT = (3, 3.1)
GROUP = (20, 61.0)
OVERALL_A_SECOND = 28


class Pacer:
    def __init__(self) -> None:
        self._sent: OrderedDict[int, deque[float]] = OrderedDict()
        self._next_slot = 0.0

    async def wait(self, chat_id: int) -> None:
        """A chat takes its place in the overall queue only once its own turn has come."""
        while True:
            await asyncio.sleep(self.chat_delay(chat_id, time.monotonic()))
            await asyncio.sleep(self.overall_delay(time.monotonic()))
            if not self.chat_delay(chat_id, now := time.monotonic()):
                return self.note(chat_id, now)

    def chat_delay(self, chat_id: int, now: float) -> float:
        sent = self._sent.get(chat_id, ())
        limits = (CHAT, GROUP) if chat_id < 0 else (CHAT,)
        return max(
            [0, *(sent[-most] + seconds - now for most, seconds in limits if len(sent) >= most)]
        )

    def overall_delay(self, now: float) -> float:
        """Takes the next slot."""
        slot = max(self._next_slot, now)
        self._next_slot = slot + 1 / OVERALL_A_SECOND
        return slot - now

    def note(self, chat_id: int, now: float) -> None:
        most, seconds = GROUP
        self._sent.setdefault(chat_id, deque(maxlen=most)).append(now)
        self._sent.move_to_end(chat_id)
        while next(iter(self._sent.values()))[-1] < now - seconds:
            self._sent.popitem(last=False)
