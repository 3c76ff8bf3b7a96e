"""A reseller's price list: loading it, settling its doubts, and asking or typing one price."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Command, Example, Feature, OnIntent
from acopla_bot.features.prices import answering, asking, loading, screens
from acopla_bot.features.prices.jobs import ReadPrices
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
        screens.SET: asking.tapped_price,
        Action.LOAD_PRICES: loading.declared,
    },
    intents=(OnIntent(Intent.PRICE, asking.typed, "Price"),),
    tasks=(loading.EXPECTING,),
    events={Sent: loading.received, JobDone: loading.came_back},
    jobs=(ReadPrices,),
    examples=(Example("price of the GR 82 element", "answers from your list", rank=32),),
)
