"""Identify a worn coupling or element by measuring it."""

from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.identify import handlers, screens
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    buttons={Action.MEASURE: handlers.ask, screens.MEASURED: handlers.tapped_value},
    intents=(OnIntent(Intent.IDENTIFY, handlers.typed, "Identify by measuring"),),
    tasks=(
        Task(
            handlers.Measuring,
            "the identification",
            handlers.read,
            handlers.screen,
            intents=frozenset({Intent.IDENTIFY}),
            mistake=handlers.mistake,
            lasts=FOLLOW_UP_WINDOW,
        ),
    ),
    menu=(MenuButton("Identify by measuring", (Action.MEASURE, ""), rank=40, under_more=True),),
    examples=(Example("element 46 x 15", "identifies a worn one", rank=40),),
)
