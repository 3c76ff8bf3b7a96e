"""Read a nameplate, or a typed request, from a picture."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Feature
from acopla_bot.features.nameplate import receiving
from acopla_bot.features.nameplate.jobs import ReadPicture

FEATURE = Feature(
    events={Sent: receiving.received, JobDone: receiving.came_back},
    jobs=(ReadPicture,),
)
