"""Check alignment readings against a size's limits and good practice, and work out the shims."""

from acopla_bot.conversation.feature import (
    Command,
    Example,
    Feature,
    MenuButton,
    OnIntent,
    Purpose,
    Task,
)
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.features.alignment import handlers
from acopla_bot.features.alignment.shims import (
    flow,
    question_screens,
    reporting,
    result_screens,
    typed,
)
from acopla_bot.features.alignment.shims.jobs import AlignmentReport, MovesPicture, SetUpPicture
from acopla_bot.features.alignment.state import Checking, Shimming
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(
        Command(
            "shims",
            "Align a machine",
            lambda turn, text: typed.begin(turn, turn.parse(text)),
            rank=36,
        ),
    ),
    buttons={
        Tool.ALIGNMENT: handlers.ALIGNMENT.tapped,
        Action.SHIMS: typed.start,
        Action.ALIGNED: flow.reopen,
        question_screens.ANSWER: flow.tapped,
        result_screens.AGAIN: flow.again,
        result_screens.GROWTH: flow.explain_growth,
        result_screens.REDO: flow.redo,
        result_screens.REPORT: reporting.report,
        result_screens.NAME: reporting.ask_name,
    },
    intents=(
        OnIntent(Intent.ALIGNMENT, handlers.typed, "Check alignment"),
        OnIntent(Intent.SHIMS, typed.begin, "Work out the shims"),
    ),
    tasks=(
        Task(
            Checking,
            "the alignment check",
            handlers.read,
            handlers.screen,
            subjects=frozenset({Subject.SIZE}),
            intents=frozenset({Intent.ALIGNMENT}),
            lasts=FOLLOW_UP_WINDOW,
            waits=False,
        ),
        Task(
            Shimming,
            "the shims",
            typed.read,
            flow.screen,
            subjects=frozenset({Subject.SIZE}),
            intents=frozenset({Intent.SHIMS, Intent.ALIGNMENT}),
            mistake=typed.mistake,
            restore=flow.restore,
        ),
        reporting.NAMING,
    ),
    jobs=(SetUpPicture, MovesPicture, AlignmentReport),
    menu=(
        MenuButton("Check alignment", (Action.WHICH, Tool.ALIGNMENT), rank=60, under_more=True),
        MenuButton("Work out the shims", (Action.SHIMS, ""), rank=61),
    ),
    examples=(Example("GR 82 radial 0.3", Purpose.MAINTAINING, rank=60),),
)
