"""Identify a coupling or a worn element, by its looks and by measuring it."""

from dataclasses import replace

from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Purpose, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.identify import handlers, screens
from acopla_bot.features.identify.jobs import KindsPicture
from acopla_bot.features.identify.state import Identified, Measuring
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

_MEASURING = Task(
    Measuring,
    "the identification",
    handlers.read,
    handlers.screen,
    subjects=frozenset({Subject.SIZE}),
    intents=frozenset({Intent.IDENTIFY}),
    mistake=handlers.mistake,
    lasts=FOLLOW_UP_WINDOW,
)

FEATURE = Feature(
    buttons={
        Action.KINDS: handlers.tapped_kind,
        Action.MEASURE: handlers.tapped_measure,
        screens.MEASURED: handlers.tapped_value,
    },
    intents=(OnIntent(Intent.IDENTIFY, handlers.typed, "Which coupling is this?"),),
    tasks=(_MEASURING, replace(_MEASURING, state=Identified, waits=False)),
    jobs=(KindsPicture,),
    menu=(MenuButton("Identify by measuring", (Action.MEASURE, ""), rank=40, under_more=True),),
    examples=(Example("element 46 x 15", Purpose.CHECKING, rank=40),),
)
