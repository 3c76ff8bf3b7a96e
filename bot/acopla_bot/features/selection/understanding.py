"""What a text says of the drive in hand, in the light of what is known of it."""

from dataclasses import replace

from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection.state import Messages
from acopla_bot.model import answers
from acopla_bot.model.corrections import corrected_name
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.duty.words.machines import kinds_instead_of
from acopla_bot.reading.parse import Parse, read
from acopla_bot.reading.replies import ShortReply, machine_among

_NAMED_BY = {
    Topic.POWER: "power_label",
    Topic.SPEED: "speed_label",
    Topic.HOURS: "hour",
    Topic.STARTS: "starts",
    Topic.TEMPERATURE: "temperature",
}


def implied_answer(request: Request, topic: Topic, parse: Parse) -> Request | None:
    """ "Yes", "not sure" and "the same", where they are answers."""
    offered, driver_mm = answers.candidates(request, topic), request.shaft_mm(Topic.DRIVER_SHAFT)
    is_yes_or_no = len(offered) == 1 or (topic is Topic.CONDITIONS and len(offered) == 2)
    if is_yes_or_no and parse.reply is ShortReply.YES:
        return answers.answer(topic, offered[0])
    if is_yes_or_no and parse.reply is ShortReply.NO and offered[1:]:
        return answers.answer(topic, offered[1])
    if parse.says_the_same and topic is Topic.DRIVEN_SHAFT and driver_mm:
        return answers.answer(topic, repr(driver_mm))
    is_assumed = parse.reply is ShortReply.UNSURE and topic in answers.ASSUMPTIONS
    return answers.assumption(topic) if is_assumed else None


def about(turn: Turn, known: Request, parse: Parse, expecting: Topic | None = None) -> Reading:
    if parse.is_only_figures:
        return parse.answering(expecting)
    if corrected := _placed_correction(turn, known, parse):
        return corrected
    if machine := machine_among(known, parse):
        said = parse.duty.request.but(families=())  # "De correia" is then the conveyor's kind.
        return parse.duty.saying(answers.merged(said, Request(machine=machine)))
    if of_another_kind := _of_another_kind(known, parse):
        return of_another_kind
    if known.gearbox and not expecting and parse.duty.is_empty:
        beside_a_gearbox = parse.answering(Topic.SIDE)  # "E na saída?"
        if beside_a_gearbox.request.side:
            return beside_a_gearbox
    is_of_another_figure = parse.duty.correction and parse.duty.correction.old is not None
    reading = parse.duty if is_of_another_figure else parse.answering(expecting)
    if leaves_the_machine(known, reading):
        return reading.saying(answers.without(reading.request, {Topic.MACHINE}))
    return reading


def _of_another_kind(known: Request, parse: Parse) -> Reading | None:
    """After "not centrifugal", the word "gear" is the pump's kind and not the coupling's."""
    said = parse.duty.request
    if not (known.machine and parse.has("not")) or parse.has("coupling", "pulley"):
        return None
    ids = kinds_instead_of(parse.context, known.machine)
    is_of_the_coupling = not ids and (said.families or said.unwanted)
    if ids is None or is_of_the_coupling or said.machine not in (None, *ids):
        return None
    named = Request(machine=ids[0]) if len(ids) == 1 else Request(doubts={Topic.MACHINE: ids})
    rest = answers.without(said, {Topic.MACHINE}).but(families=(), unwanted=(), unread=None)
    reading = parse.duty.saying(answers.merged(rest, named))
    return replace(reading, denied_machines=frozenset({known.machine}))


def leaves_the_machine(known: Request, reading: Reading) -> bool:
    """It names a machine only as a place, or to deny one that was never taken."""
    if not (known.machine or known.load):
        return False
    denies_another = reading.denied_machines and known.machine not in reading.denied_machines
    only_denies = reading.request.doubts.get(Topic.MACHINE) == ()
    is_elsewhere = reading.machine_is_a_place and len(answers.essentials(reading.topics)) < 3
    return bool(is_elsewhere or (denies_another and only_denies))


def _placed_correction(turn: Turn, known: Request, parse: Parse) -> Reading | None:
    """ "Não é 10, é 15" is about the answer that it names or that was 10, and "*48" about the last."""
    if not (parse.has("corrector", "not", "old") and (correction := parse.duty.correction)):
        return None
    named = [topic for topic, tag in _NAMED_BY.items() if parse.has(tag)]
    last = [topic for each in turn.note(Messages).each[-1:] for topic in each.topics]
    topic = corrected_name(answers.figures(known), named or last, correction.old, correction.new)
    topic = named[0] if len(named) == 1 else topic
    unit = known.power.unit if known.power else turn.state.profile.power_unit
    return read(correction.written, topic, unit) if topic else None
