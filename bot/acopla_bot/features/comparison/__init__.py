"""Which family? Families or sizes side by side, from the catalogues."""

from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Purpose, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.comparison import handlers
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    buttons={Action.COMPARE: handlers.tapped},
    intents=(OnIntent(Intent.COMPARE, handlers.typed, "Compare families"),),
    tasks=(
        Task(
            handlers.Comparing,
            "the comparison",
            handlers.read,
            handlers.screen,
            intents=frozenset({Intent.COMPARE, Intent.CARD, Intent.SELECT}),
            lasts=FOLLOW_UP_WINDOW,
            is_brief=True,
            waits=False,
        ),
    ),
    menu=(MenuButton("Compare families", (Action.COMPARE,), rank=65),),
    examples=(Example("GR or MX?", Purpose.CHOOSING, rank=36),),
)
