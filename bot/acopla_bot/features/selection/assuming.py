"""What may be assumed, so that free text gets its size in the first reply."""

from acopla_bot.conversation.turn import Turn
from acopla_bot.model import answers
from acopla_bot.model.record import answered
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.numbers.number import is_motor_speed
from acopla_bot.reading.parse import read
from acopla_core.catalogue import catalogue
from acopla_core.duty import Duty
from acopla_core.plausibility import unlikely
from acopla_core.terms import Driver

_ROUGHEST_ENGINE = "<3"


def settled(turn: Turn, request: Request, at_once: bool) -> tuple[Request, list[Topic]]:
    """The request with whatever may be assumed, and what must still be asked."""
    if request.size:
        request = queried(answers.completed(request) or request)
        return request, answers.unassumable(request)
    if at_once:
        request = queried(completed(turn, request) or reopened(request))
        return request, to_ask(request)
    request = queried(request)
    return request, answers.missing(request)


def queried(request: Request) -> Request:
    """A finished duty, with a doubt on its first unlikely figure that has not been asked about."""
    if answers.missing(request):
        return request
    duty = Duty(**request.duty_fields())
    for name in unlikely(duty):
        topic = next(each for each in Topic if each.field == name)
        asked = topic, f"{getattr(duty, name):.9g}"
        is_geared = topic is Topic.SPEED and request.gearbox  # A gearbox can raise the speed.
        if asked not in request.queried and not is_geared:
            return request.but(doubts={topic: asked[1:]}, queried=request.queried | {asked})
    return request


def completed(turn: Turn, request: Request) -> Request | None:
    """None if something has to be asked."""
    request = reopened(request)
    if request.driver is Driver.ENGINE and Topic.CYLINDERS not in answers.mentioned(request):
        request = _assumed(request, Topic.CYLINDERS, _ROUGHEST_ENGINE)
    return answers.completed(request) or _whichever_machine(turn, request)


def reopened(request: Request) -> Request:
    """A word's meanings that led to one size may no longer, now that the duty has changed."""
    if Topic.MACHINE not in request.assumed:
        return request
    word = read(request.typed_as or "", Topic.MACHINE).request
    return answers.merged(answers.without(request, {Topic.MACHINE}), word)


def to_ask(request: Request) -> list[Topic]:
    return [
        each
        for each in answers.unassumable(request)
        if each is not Topic.CYLINDERS or each in request.doubts
    ]


def worth_asking(request: Request) -> list[Topic]:
    """Of what was assumed. At a motor's own speed, the driver is not in doubt."""
    sure = {Topic.MACHINE, *([Topic.DRIVER] if is_motor_speed(request.motor_rpm or 0) else [])}
    return [] if request.size else [each for each in Topic if each in request.assumed - sure]


def _assumed(request: Request, topic: Topic, value: str) -> Request:
    return answers.merged(request, answers.answer(topic, value).but(assumed=frozenset({topic})))


def _whichever_machine(turn: Turn, request: Request) -> Request | None:
    """The hardest of a word's meanings, if they all lead to one size."""
    if answers.unassumable(request) != [Topic.MACHINE] or not request.typed_as or request.size:
        return None
    machines = [catalogue().machines.by_id[each] for each in request.doubts.get(Topic.MACHINE, ())]
    machines.sort(key=lambda each: (each.load.rank, each.metalflex or 0))
    options = [answers.completed(_assumed(request, Topic.MACHINE, each.id)) for each in machines]
    bests = [answered(each, turn.families, "", turn.context.now).best for each in options if each]
    if len({(each.family, each.size) if each else None for each in bests}) != 1 or not (
        bests[0] and options[-1]
    ):
        return None
    return options[-1].but(typed_as=request.typed_as)
