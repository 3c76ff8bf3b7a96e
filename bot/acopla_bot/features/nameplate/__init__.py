"""Read a nameplate, or a typed request, from a picture."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Example, Feature, Task
from acopla_bot.features.nameplate import confirming, receiving, screens
from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.features.nameplate.state import Confirming
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject

FEATURE = Feature(
    buttons={screens.CONFIRM: confirming.confirm, screens.CORRECT: confirming.correct},
    tasks=(
        Task(
            Confirming,
            "the picture to confirm",
            confirming.read,
            confirming.screen,
            subjects=frozenset({Subject.DRIVE}),
            intents=frozenset({Intent.SELECT}),
        ),
    ),
    events={Sent: receiving.received, JobDone: receiving.came_back},
    examples=(
        Example("📷 + crusher", "a photo of the plate, with the machine as its caption", rank=15),
    ),
    jobs=(ReadPicture,),
)
