"""A file whose kind is in doubt, and a customer's order as a spreadsheet or a PDF."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Feature
from acopla_bot.features.files import handlers
from acopla_bot.features.files.jobs import ReadOrder

FEATURE = Feature(
    buttons={handlers.READ_ORDER: handlers.declared},
    events={Sent: handlers.received, JobDone: handlers.came_back},
    jobs=(ReadOrder,),
)
