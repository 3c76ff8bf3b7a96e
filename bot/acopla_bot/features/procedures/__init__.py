"""The steps to assemble a coupling, or to replace its element."""

from functools import partial

from acopla_bot.conversation.events import ReminderDue
from acopla_bot.conversation.feature import Example, Feature, MenuButton, OnIntent, Purpose, Task
from acopla_bot.conversation.state import ONE_SHIFT
from acopla_bot.features.procedures import handlers, screens
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action
from acopla_core.terms import Operation

FEATURE = Feature(
    buttons={
        Tool.ASSEMBLY: partial(handlers.tapped, Operation.ASSEMBLY),
        Tool.REPLACEMENT: partial(handlers.tapped, Operation.REPLACEMENT),
        screens.STEP: handlers.one_step,
        screens.REMIND: handlers.remind,
    },
    intents=(
        OnIntent(Intent.ASSEMBLY, handlers.steps_tool(Operation.ASSEMBLY).typed, "Assembly"),
        OnIntent(
            Intent.REPLACEMENT,
            handlers.steps_tool(Operation.REPLACEMENT).typed,
            "Replace the element",
        ),
    ),
    tasks=(
        Task(
            handlers.Stepping,
            "the steps",
            handlers.read,
            handlers.screen,
            intents=frozenset({Intent.ASSEMBLY, Intent.REPLACEMENT}),
            lasts=ONE_SHIFT,
        ),
    ),
    events={ReminderDue: handlers.reminder},
    menu=(
        MenuButton("Assembly", (Action.WHICH, Tool.ASSEMBLY), rank=70, under_more=True),
        MenuButton("Replace the element", (Action.WHICH, Tool.REPLACEMENT), rank=80),
    ),
    examples=(Example("assembly GR 82", Purpose.MAINTAINING, rank=55),),
)
