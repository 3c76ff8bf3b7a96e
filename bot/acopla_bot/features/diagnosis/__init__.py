"""Why did it fail? The likely causes of what was seen, and up to three questions."""

from acopla_bot.conversation.feature import (
    Command,
    Example,
    Feature,
    MenuButton,
    OnIntent,
    Purpose,
    Task,
)
from acopla_bot.conversation.state import ONE_SHIFT
from acopla_bot.features.diagnosis import handlers
from acopla_bot.features.diagnosis.case import CASE, WHOLE
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(
        Command(
            "diagnose",
            "Why did it fail?",
            lambda turn, text: handlers.begin(turn, turn.parse(text)),
            rank=35,
        ),
    ),
    buttons={
        Action.DIAGNOSE: handlers.tapped_begin,
        CASE: handlers.tapped_answer,
        WHOLE: handlers.tapped_whole,
    },
    intents=(OnIntent(Intent.DIAGNOSE, handlers.begin, "Why did it fail?"),),
    tasks=(
        Task(
            handlers.Diagnosing,
            "the diagnosis",
            handlers.read,
            handlers.screen,
            subjects=frozenset({Subject.DRIVE, Subject.SIZE}),
            intents=frozenset({Intent.DIAGNOSE, Intent.SELECT, Intent.CHECK}),
            lasts=ONE_SHIFT,
        ),
    ),
    menu=(MenuButton("Why did it fail?", (Action.DIAGNOSE,), rank=55),),
    examples=(Example("the GR 97 spider went soft", Purpose.MAINTAINING, rank=65),),
)
