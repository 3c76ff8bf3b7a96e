"""Why this size, and whether the one below or above would do."""

from acopla_bot.conversation.feature import Feature, OnIntent
from acopla_bot.features.choice import handlers
from acopla_bot.reading.intent import Intent

FEATURE = Feature(intents=(OnIntent(Intent.CHOICE, handlers.typed, "Why this size?"),))
