"""/start and /help, small talk, and the answer to a file that no other feature takes."""

from acopla_bot.conversation.events import Sent
from acopla_bot.conversation.feature import Command, Feature, OnIntent
from acopla_bot.conversation.menu import more_screen
from acopla_bot.features.home import handlers
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(
        Command("start", "Back to the beginning", handlers.start, rank=10),
        Command(
            "help",
            "What I can do",
            lambda turn, _: handlers.help_page(turn),
            rank=90,
            without_a_slash=True,
        ),
    ),
    buttons={
        Action.HOME: handlers.menu,
        Action.MORE_TOOLS: lambda turn: turn.say(more_screen(turn)),
        Action.HELP: handlers.help_page,
    },
    intents=(
        OnIntent(Intent.THANKS, handlers.reply_to_thanks),
        OnIntent(Intent.GREETING, handlers.reply_to_a_greeting),
        OnIntent(Intent.HELP, lambda turn, _: handlers.help_page(turn)),
    ),
    events={Sent: handlers.media},
)
