"""Find a size by its name, a part code or an equivalent; its card and its dimensions."""

from acopla_bot.conversation.events import RepliedTo
from acopla_bot.conversation.feature import Command, Example, Feature, MenuButton, OnIntent, Purpose
from acopla_bot.features.parts import handlers
from acopla_bot.features.parts.handlers import CARD, DIMENSIONS
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(Command("part", "Find a size, code or equivalent", handlers.part, rank=30),),
    buttons={
        Action.WHICH: handlers.which_size,
        Action.BROWSE: handlers.browse,
        Tool.CARD: CARD.tapped,
        Tool.DIMENSIONS: DIMENSIONS.tapped,
    },
    intents=(
        OnIntent(Intent.CARD, CARD.typed, "Find a part"),
        OnIntent(Intent.DIMENSIONS, DIMENSIONS.typed, "Dimensions"),
    ),
    events={RepliedTo: handlers.replied_to},
    menu=(MenuButton("Find a part", (Action.WHICH, Tool.CARD), rank=30),),
    examples=(Example("9.17B", Purpose.CHECKING, rank=39),),
)
