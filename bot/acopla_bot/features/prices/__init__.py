"""A reseller's price list: loading it, asking it, changing it and exporting it."""

from acopla_bot.conversation.events import JobDone, Sent, UndoAsked
from acopla_bot.conversation.feature import Command, Example, Feature, OnIntent, Purpose
from acopla_bot.features.prices import answering, asking, changes, loading, screens, upkeep
from acopla_bot.features.prices.jobs import ExportPrices, ReadPrices
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(Command("prices", "Load your price list", loading.prices, rank=52),),
    buttons={
        screens.SETTLE: loading.settle,
        Tool.PRICE: asking.tapped,
        asking.PICK: asking.tapped_match,
        answering.QUOTE: answering.quote,
        answering.TEXT: answering.text,
        screens.SET: upkeep.tapped_price,
        screens.EXPORT: loading.export,
        changes.APPLY: changes.apply,
        changes.DECLINE: changes.decline,
        changes.UNDO: changes.undo,
        Action.LOAD_PRICES: loading.declared,
    },
    intents=(OnIntent(Intent.PRICE, asking.typed, "Price"), OnIntent(Intent.UPKEEP, upkeep.typed)),
    tasks=(loading.EXPECTING, changes.PROPOSED),
    events={Sent: loading.received, JobDone: loading.came_back, UndoAsked: changes.undo_asked},
    jobs=(ReadPrices, ExportPrices),
    examples=(Example("price of the GR 82 element", Purpose.SELLING, rank=80),),
)
