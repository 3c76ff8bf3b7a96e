"""What a row's cells say, put together."""

from collections.abc import Iterable, Sequence
from typing import Any

from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.layout import Field
from acopla_bot.uploads.motor_lists.fields import LONGEST_CELL, CellReading, read_cell
from acopla_bot.uploads.motor_lists.kinds import KINDS
from acopla_core.catalogue import catalogue
from acopla_core.units import PowerUnit
from acopla_core.words import fold

_ADDED_UP = {*SHAFTS, Topic.OUTPUT_SPEED, Topic.CONDITIONS}


def joined(request: Request, readings: Iterable[CellReading]) -> Request:
    """Columns add up; unlike answers in a conversation, none makes another stale."""
    held, fields = answers.mentioned(request), dict[str, Any]()
    for said in readings:
        if (said.topics & held) - _ADDED_UP:
            request = request.but(**fields)
            fields = {"load": request.load, "cylinders": request.cylinders}
            request = answers.without(request, said.topics - _ADDED_UP)
        held |= said.topics
        for name, value in said.given.items():
            if name in ("shafts", "doubts"):
                value = fields.get(name, getattr(request, name)) | value
            elif name == "conditions":
                value = tuple(dict.fromkeys(fields.get(name, request.conditions) + value))
            fields[name] = value
    return request.but(**fields)


def without_a_needless_side(request: Request) -> Request:
    """A machine that turns as fast as its motor has no gearbox."""
    motor, output = request.motor_rpm, request.output_rpm
    if motor and output and not request.ratio and abs(output / motor - 1) < 0.05:
        return request.but(output_rpm=None, gearbox=False)
    if Topic.SIDE in request.doubts and (request.side or (output and not motor)):
        return request.but(doubts={k: v for k, v in request.doubts.items() if k is not Topic.SIDE})
    return request


def joined_descriptions(
    texts: Sequence[tuple[str, CellReading]], power_unit: PowerUnit
) -> CellReading:
    """The first that names the machine stands, unless another names a part of that machine."""
    if len(texts) == 1:
        return texts[0][1]
    requests = [said.request for _, said in texts]
    naming = [(fold(text), said.request) for text, said in texts if Topic.MACHINE in said.topics]
    first, named = naming[0] if naming else ("", Request())
    for text, said in naming[1:]:
        if first in text and is_another_machine(named, said):  # "Kiln", and then "Kiln oil pump".
            named = said
    if not named.machine:  # "Bomba" in one column, and "Centrífuga" in the next.
        whole = Field(" ".join(text for text, _ in texts)[:LONGEST_CELL])
        together = read_cell((whole,), KINDS["machine"], power_unit).request
        options = named.doubts.get(Topic.MACHINE)
        if together.machine and (not options or together.machine in options):
            named = together
    rest = (CellReading(answers.without(each, {Topic.MACHINE})) for each in reversed(requests))
    request = joined(Request(), rest)
    request = request.but(
        machine=named.machine,
        typed_as=named.typed_as,
        load=next((each.load for each in requests if each.load), None),
        doubts=request.doubts | {k: v for k, v in named.doubts.items() if k is Topic.MACHINE},
    )
    return CellReading(request)


def is_another_machine(request: Request, said: Request) -> bool:
    """Whether `said` names a different machine, which may be of a different class of load."""
    others = [said.machine] if said.machine else said.doubts.get(Topic.MACHINE, ())
    if not request.machine or request.machine in others:
        return False
    loads = (said.load or catalogue().machines.by_id[each].load for each in others)
    return any(each is not request.load_class for each in loads)
