"""The conversation, as a pure state machine: no clock, no I/O and no Telegram.

`step(state, event, context)` gives the next state, the replies, and the effects to store with it.
`routes.py` has every transition.
"""

from acopla_bot.dialog.routes import step

__all__ = ["step"]
