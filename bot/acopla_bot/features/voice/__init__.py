"""Hear a voice note, an audio file or a round video."""

from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Feature
from acopla_bot.features.voice import receiving
from acopla_bot.features.voice.jobs import Transcribe

FEATURE = Feature(
    events={Sent: receiving.received, JobDone: receiving.came_back},
    jobs=(Transcribe,),
)
