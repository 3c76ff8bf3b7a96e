"""Another make's coupling: our smallest size with its torque and bore, or that we have no figures."""

from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Purpose, Task
from acopla_bot.conversation.router.rows import OTHER_MAKE
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.other_makes import handlers
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    buttons={Action.OTHER_MAKE: handlers.tapped},
    intents=(OnIntent(OTHER_MAKE, handlers.typed),),
    tasks=(
        Task(
            handlers.WhichMake,
            "the question about the other make",
            handlers.read,
            handlers.screen,
            subjects=frozenset({Subject.SIZE}),
            intents=frozenset({Intent.CARD}),
            lasts=FOLLOW_UP_WINDOW,
            is_brief=True,
        ),
    ),
    menu=(MenuButton("Another make", (Action.OTHER_MAKE,), rank=35),),
    examples=(Example("what replaces a Rotex 42?", Purpose.CHOOSING, rank=35),),
)
