"""A hub's drawing for the lathe shop: bore, fit and keyway."""

from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Purpose, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.hub_drawing import handlers
from acopla_bot.features.hub_drawing.jobs import HubDrawing
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    buttons={Tool.DRAWING: handlers.DRAWING.tapped, Action.HUBS: handlers.hubs_of_result},
    intents=(OnIntent(Intent.DRAWING, handlers.DRAWING.typed, "Hub drawing"),),
    tasks=(
        Task(
            handlers.AskingBores,
            "the hub's drawing",
            handlers.read,
            handlers.screen,
            subjects=frozenset({Subject.SIZE}),
            intents=frozenset({Intent.DRAWING, Intent.SELECT}),
            mistake=handlers.mistake,
            lasts=FOLLOW_UP_WINDOW,
        ),
        Task(
            handlers.Drawn,
            "the hub's drawing",
            handlers.read,
            handlers.screen,
            intents=frozenset({Intent.SELECT}),
            lasts=FOLLOW_UP_WINDOW,
            is_brief=True,
            waits=False,
        ),
    ),
    jobs=(HubDrawing,),
    menu=(MenuButton("Hub drawing", (Action.WHICH, Tool.DRAWING), rank=90, under_more=True),),
    examples=(Example("drawing GR 82 shaft 38", Purpose.MAINTAINING, rank=70),),
)
