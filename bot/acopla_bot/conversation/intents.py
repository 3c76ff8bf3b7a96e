"""What typed text asks for, in the light of the conversation so far."""

from dataclasses import replace
from datetime import timedelta

from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.state import Draft
from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.signs import read_failure
from acopla_bot.reading.text import Text
from acopla_bot.ui.danger import danger
from acopla_bot.ui.screen import lines
from acopla_core.diagnosis import Evidence

UNKNOWN_MODEL, OTHER_MAKE = "unknown_model", "other_make"
# After this long, a lone "15 cv" is another customer's, unless it says "what if".
SECOND_THOUGHTS = timedelta(minutes=30)
# Within this, a power and a speed are for the machine just named.
_A_BURST = timedelta(minutes=2)


def follow(turn: Turn, said: Typed) -> Turn:
    """Only a selection tells a reply from what it quotes. To the other features they are one text."""
    whole, draft = lines(said.quoted, said.text), turn.conversation.draft
    if draft and turn.read(whole, draft.topic).lone_figure:
        return turn.features.intents[Intent.SELECT](turn, said)
    intent = _intent(turn, whole)
    if intent not in (Intent.DIAGNOSE, Intent.OTHER, Intent.CHAT):
        symptoms = Evidence(frozenset(read_failure(Text(whole)).evidence.symptoms))
        turn = turn.preface(danger(turn.t, symptoms))
    return turn.features.intents[intent](
        turn, said if intent is Intent.SELECT else replace(said, text=whole)
    )


def is_worth_quoting(text: str) -> bool:
    return bool(text and (answers.essentials(read(text).topics) or read(text).matches))


def _intent(turn: Turn, text: str) -> str:
    draft, latest = turn.conversation.draft, turn.conversation.latest
    reading = turn.read(text, draft.topic if draft else None)
    if reading.dials:
        return Tool.ALIGNMENT
    if reading.other_makes or reading.compared.is_asked:
        return OTHER_MAKE if reading.other_makes else Intent.COMPARE
    if draft and (
        draft.topic is Topic.SIZE or in_so_many_words(draft.request, draft.topic, reading)
    ):
        return Intent.SELECT
    if _is_a_failure(turn.read(text, None), reading, draft):
        return Intent.DIAGNOSE
    if reading.unknown_model and (draft or not reading.tool):
        return UNKNOWN_MODEL
    if draft:
        return _aside(turn.read(text, None), reading) or Intent.SELECT
    has_figures = reading.topics & {Topic.POWER, Topic.TORQUE, Topic.SPEED}
    rechecks = Topic.SIZE in reading.topics and follows_on(turn, reading)
    if reading.tool is Tool.CHECK and (has_figures or rechecks):
        return Intent.SELECT
    if latest and (reading.what_if or reading.correction) and (reading.is_empty or has_figures):
        return Intent.SELECT
    a_fragment = reading.intent is Intent.OTHER and (
        reading.stray_figure or the_other_side(turn, text)
    )
    return Intent.SELECT if a_fragment and follows_on(turn, reading) else reading.intent


def _is_a_failure(alone: Reading, as_an_answer: Reading, draft: Draft | None) -> bool:
    """Even of a size that is not ours. "A crusher, it keeps breaking" still answers its question."""
    return alone.intent is Intent.DIAGNOSE and not (draft and draft.topic in as_an_answer.topics)


def the_other_side(turn: Turn, text: str) -> Reading | None:
    """'E na saída?', after a result beside a gearbox."""
    latest = turn.conversation.latest
    if not (latest and latest.request.gearbox and turn.read(text, None).is_empty):
        return None
    return reading if (reading := turn.read(text, Topic.SIDE)).request.side else None


def about_a_coupling(said: Reading, usual: Tool = Tool.CARD) -> str | None:
    if said.intent in (Intent.IDENTIFY, Intent.PRICE, Intent.DIAGNOSE, Intent.COMPARE):
        return said.intent
    return said.tool or usual if said.matches or said.unknown_model or said.tool else None


def _aside(alone: Reading, as_an_answer: Reading) -> str | None:
    """Typed at a question, and plainly about something else."""
    topics = as_an_answer.topics
    if answers.essentials(topics) or as_an_answer.problems:
        return None
    if alone.intent in (Intent.PRICE, Intent.COMPARE, Intent.CHAT):
        return None if topics - {Topic.SIZE} else alone.intent
    if alone.tool in (Tool.ASSEMBLY, Tool.REPLACEMENT, Tool.CARD) and not (
        topics or as_an_answer.has_a_wish
    ):
        return alone.tool
    named = alone.matches and alone.tool not in (None, Tool.CHECK)
    if as_an_answer.has_a_wish or not (topics <= {Topic.SIZE} or named):
        return None
    return about_a_coupling(alone) if alone.matches or alone.intent is Intent.IDENTIFY else None


def in_so_many_words(request: Request, topic: Topic, reading: Reading) -> Request | None:
    """'Not sure' and 'the same', where they are answers."""
    driver_mm = request.shaft_mm(Topic.DRIVER_SHAFT)
    if reading.same and topic is Topic.DRIVEN_SHAFT and driver_mm:
        return answers.answer(topic, repr(driver_mm))
    return answers.assumption(topic) if reading.unsure and topic in answers.ASSUMPTIONS else None


def follows_on(turn: Turn, reading: Reading) -> bool:
    latest = turn.conversation.latest
    essentials = answers.essentials(reading.topics | {each.topic for each in reading.problems})
    if latest is None or len(essentials) == 3:
        return False
    same_machine = Topic.MACHINE not in essentials or answers.is_the_same_machine(
        latest.request, reading.request
    )
    within = SECOND_THOUGHTS if len(essentials) < 2 else _A_BURST * same_machine
    return reading.what_if or turn.context.now - latest.at < within


def is_a_duty(text: str) -> bool:
    return bool(read(text).topics & {Topic.POWER, Topic.MACHINE})
