"""What is compared, and for which duty."""

from collections.abc import Sequence

from acopla_bot.conversation.events import Confirmed
from acopla_bot.conversation.feature import Answer, Set
from acopla_bot.conversation.focus import record_in_focus
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.comparison import screens
from acopla_bot.features.comparison.aspects import Side, family_of
from acopla_bot.model import answers
from acopla_bot.model.record import Record, answered
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.catalogue.machines import Machine
from acopla_core.choice import best_kind
from acopla_core.terms import Load

_MOST = 5  # More are too long to read on a phone.
_LONGEST_ANSWER = 30


class Comparing(Remembered):
    """A family to compare is being picked."""

    kind = "comparing"
    first: str = ""


def typed(turn: Turn, parse: Parse) -> Turn:
    t, unknown = turn.t, parse.duty.unknown_model
    if aspect := parse.compared.aspect:
        return turn.keep(Comparing()).say(screens.one_aspect(t, turn.families, aspect))
    sides, not_ours = parse.compared.sides, parse.compared.not_ours
    turn = turn.preface(
        t("The catalogues have no coupling of this kind: {kinds}.", kinds=t.all_of(*not_ours))
        if not_ours
        else None,
        t("“{text}” is not in the catalogues.", text=unknown) if unknown else None,
    )
    if parse.has_a_duty:  # Its result follows, under the same key.
        request = answers.completed(answers.without(parse.duty.request, {Topic.SIZE}))
        is_one_drive = len(parse.duty.items) == 1 and not parse.duty.problems
        sized = (
            answered(request, turn.families, turn.fresh_id, turn.context.now)
            if request and is_one_drive
            else None
        )
        return _compare(turn, sides, sized, is_sized=True)
    record, kinds = record_in_focus(turn), [each for each in sides if isinstance(each, Family)]
    if len(kinds) > 1 and (machine := _hardest_machine(parse.duty.request)):
        return _recommend(turn, kinds, machine, parse.duty.request)
    if len(sides) == 1 and record and record.best and not not_ours:
        last = catalogue().families.get(record.best.family)
        sides = (last, *sides) if last and last is not family_of(sides[0]) else sides
    return _compare(turn, sides, record)


def _hardest_machine(request: Request) -> Machine | None:
    """A word such as "screen" may stand for several."""
    machines = catalogue().machines.by_id
    named = (request.machine, *request.doubts.get(Topic.MACHINE, ()))
    meant = (machines[each] for each in named if each in machines)
    return max(meant, key=lambda each: list(Load).index(each.load), default=None)


def _recommend(turn: Turn, kinds: list[Family], machine: Machine, request: Request) -> Turn:
    """A selection opens for that machine, with the recommended kind first."""
    best = best_kind(kinds, machine.load)
    other = next(each for each in kinds if each is not best)
    turn = turn.say(screens.recommended(turn.t, kinds, machine, (best.id, other.id)))
    return turn.offer(Confirmed(request.but(families=(best.id, other.id)))) or turn


def tapped(turn: Turn, first: str = "", second: str = "") -> Turn:
    ids, families = list(filter(None, (first, second))), catalogue().families
    if not families.keys() >= set(ids) or (second and not first):
        raise Refused
    if len(ids) == 1:
        picking = screens.pick_another(turn.t, families[first], turn.families)
        return turn.keep(Comparing(first=first)).show(picking)
    return _compare(turn, [families[each] for each in dict.fromkeys(ids)], record_in_focus(turn))


def read(_: Turn, picking: Comparing, parse: Parse) -> Answer | None:
    """A family that is typed instead of tapped."""
    sides = parse.compared.sides
    if not sides or len(parse.text.typed) > _LONGEST_ANSWER or parse.duty.topics:
        return None
    first = catalogue().families.get(picking.first)
    if first and first not in sides and not parse.compared.is_asked:
        sides = (first, *sides)
    return Set(lambda turn: _compare(turn, sides, record_in_focus(turn)))


def screen(turn: Turn, picking: Comparing) -> Screen:
    if first := catalogue().families.get(picking.first):
        return screens.pick_another(turn.t, first, turn.families)
    return screens.overview(turn.t, turn.families, None)


def _compare(
    turn: Turn, sides: Sequence[Side], record: Record | None, is_sized: bool = False
) -> Turn:
    t = turn.t
    if not sides or len(sides) > _MOST:
        ids = dict.fromkeys(family_of(each).id for each in sides) or turn.families
        return turn.keep(Comparing()).say(screens.overview(t, tuple(ids), record))
    turn = (
        turn.keep(Comparing(first=family_of(sides[0]).id))
        if len(sides) == 1
        else turn.close(Comparing)
    )
    if sizes := [each for each in sides if isinstance(each, Size)]:
        turn = turn.look_at(*sizes, question=Tool.CARD)
    return turn.show(screens.comparison(t, sides, turn.families, record, is_sized))
