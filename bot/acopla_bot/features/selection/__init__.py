"""Choose a coupling for a duty, or check that a size holds one: the questions and the result."""

from acopla_bot.conversation.events import AboutADrive, Confirmed, Edited, NameGiven, RepliedTo
from acopla_bot.conversation.feature import (
    Command,
    Example,
    Feature,
    MenuButton,
    OnIntent,
    Purpose,
    Task,
)
from acopla_bot.features.selection import actions, asking, follow_ups, results, several, starting
from acopla_bot.features.selection.state import Draft, Result
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(Command("select", "Choose a coupling", starting.command, rank=20),),
    buttons={
        Action.NEW: asking.begin,
        actions.QUESTION: asking.tapped_question,
        actions.EXAMPLE: starting.example,
        actions.ANSWER: asking.tapped_answer,
        actions.BACK: asking.tapped_back,
        actions.CANCEL: asking.tapped_cancel,
        actions.QUICK: asking.quick,
        actions.MACHINES: asking.browse_machines,
        actions.CLASSES: asking.load_classes,
        actions.CONDITION: asking.toggle_condition,
        actions.SHARPEN: follow_ups.tapped,
        actions.DRIVE: several.complete,
        actions.EDIT: asking.edit,
        Action.RESULT: results.open_result,
        Action.CHANGE: results.change,
        actions.OTHERS: results.other_families,
        Action.CALCULATION: results.calculation,
        actions.MORE: results.more,
        Tool.CHECK: starting.CHECK.tapped,
    },
    intents=(
        OnIntent(Intent.SELECT, starting.typed, "Choose a coupling"),
        OnIntent(Intent.CHECK, starting.check, "Will it hold?"),
    ),
    tasks=(
        Task(
            Draft,
            "the selection",
            asking.read,
            asking.question,
            subjects=frozenset({Subject.DRIVE, Subject.SIZE}),
            intents=frozenset({Intent.SELECT}),
            mistake=asking.mistake,
        ),
        Task(
            Result,
            "the last result",
            follow_ups.read,
            results.screen,
            subjects=frozenset({Subject.DRIVE, Subject.SIZE}),
            intents=frozenset({Intent.SELECT}),
            restore=results.restore,
            waits=False,
        ),
    ),
    events={
        Edited: starting.edited,
        RepliedTo: results.replied_to,
        AboutADrive: results.about_a_drive,
        NameGiven: asking.name_the_draft,
        Confirmed: starting.confirmed,
    },
    menu=(
        MenuButton("Choose a coupling", (Action.NEW,), rank=10),
        MenuButton("Try the example", (actions.EXAMPLE,), rank=20),
        MenuButton("Will it hold?", (Action.WHICH, Tool.CHECK), rank=50, under_more=True),
    ),
    examples=(
        Example("10cv 1750 crusher", Purpose.CHOOSING, rank=10),
        Example("what if it is 15 cv?", Purpose.CHOOSING, rank=20),
        Example("will GR 97 hold 20cv 1750 crusher?", Purpose.CHECKING, rank=37),
    ),
)
