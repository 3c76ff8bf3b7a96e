"""A short answer to a short question: one figure or fact of a size, or general practice."""

from acopla_bot.conversation.feature import Example, Feature, OnIntent, Purpose
from acopla_bot.conversation.router.ellipsis import BORE, KEY
from acopla_bot.features.facts import handlers
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent

FEATURE = Feature(
    buttons={Tool.FACT: handlers.tapped},
    intents=tuple(OnIntent(each, handlers.typed) for each in (Intent.FACT, KEY, BORE)),
    examples=(Example("bolt torque of the MX 70", Purpose.CHECKING, rank=38),),
)
