"""A person's own results: listed, searched, named and exported, and each drive's record."""

from acopla_bot.conversation.events import NameGiven, RecordAsked
from acopla_bot.conversation.feature import Command, Feature, MenuButton
from acopla_bot.features.history import handlers, record_screens, records, screens
from acopla_bot.features.history.jobs import HistoryBook
from acopla_bot.ui.actions import Action

FEATURE = Feature(
    commands=(Command("history", "My selections", handlers.search, rank=40, without_a_slash=True),),
    buttons={
        screens.HISTORY: handlers.history,
        screens.EXPORT: handlers.export,
        Action.LABEL: handlers.ask_label,
        record_screens.RECORD: records.tapped,
    },
    events={NameGiven: records.give, RecordAsked: records.asked},
    tasks=(handlers.NAMING,),
    jobs=(HistoryBook,),
    menu=(MenuButton("History", (screens.HISTORY, "0", ""), rank=110),),
)
