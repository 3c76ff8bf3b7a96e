"""Identifying a coupling: its kind from a picture, then its size, one measurement at a time."""

from functools import partial

from acopla_bot.conversation import stack
from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.focus import WhichSize
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.identify import screens
from acopla_bot.features.identify.jobs import KindsPicture
from acopla_bot.features.identify.state import Identified, Measuring
from acopla_bot.model.corrections import corrected_name
from acopla_bot.model.prices import Part
from acopla_bot.model.tools import Tool
from acopla_bot.reading.dials.calipers import is_plain, kinds_named, measurements, says
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui import mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning
from acopla_core import identify as engine
from acopla_core.catalogue import catalogue
from acopla_core.identify import Measure

_OF_AN_ELEMENT = {Measure.ELEMENT_DIAMETER, Measure.ELEMENT_THICKNESS, Measure.BELT_LENGTH}


def typed(turn: Turn, parse: Parse) -> Turn:
    said, state = measurements(parse), _fresh(turn).but(among=kinds_named(parse))
    if said.measured:
        return _measured(turn, state, said.measured, said.unused)
    return _with_the_picture(turn.preface(mistakes.left_out(turn.t, said.unused)), state)


def tapped_kind(turn: Turn, family: str = "") -> Turn:
    if not family:
        waiting = _waiting_for_a_size(turn)
        asked = turn.parse(waiting.text if waiting else "")
        if says(asked, "extent"):  # As in "how much is the rubber that is 92 across?"
            return typed(turn.untapped(), asked)
        return _with_the_picture(turn.untapped(), _fresh(turn).but(among=kinds_named(asked)))
    if family not in catalogue().families:
        raise Refused
    return _of_a_kind(turn.untapped(), _fresh(turn), (family,))


def tapped_measure(turn: Turn, measure: str) -> Turn:
    if not measure:
        return turn.say(screens.what_to_measure(turn.t))
    before = _listening(turn)
    among = before.among if before and not before.measured else ()
    return _ask(turn, _fresh(turn).but(among=among, asking=the_member(Measure, measure)))


def tapped_value(turn: Turn, token: str, value: str) -> Turn:
    state = turn.task(Measuring)
    if state is None or state.id != token:
        raise Refused
    if not (measured := measurements(turn.parse(value), state.asking).measured):
        raise Refused
    return _measured(turn, state, measured)


def read(turn: Turn, state: Measuring, parse: Parse) -> Answer | None:
    among, before = kinds_named(parse), state.measured
    is_choosing = not (state.asking or before)
    if is_choosing and (picked := _picked(parse)):
        return Set(partial(_of_a_kind, state=state, among=picked))
    if is_choosing and (parse.reply is ShortReply.UNSURE or "none" in says(parse, "asking")):
        return Set(partial(tapped_measure, measure=""))
    if state.asking and parse.reply is ShortReply.UNSURE:
        skipping = state.but(skipped=(*state.skipped, state.asking))
        return Set(
            partial(_show, state=skipping) if before else partial(tapped_measure, measure="")
        )
    said, correction = measurements(parse, state.asking, before), parse.duty.correction
    is_corrected = bool(correction) or parse.has("corrector")
    is_bare = len(said.bare) == len(said.measured)
    if before and is_corrected and is_bare and len(said.bare) == 1 and not parse.has("off_topic"):
        old = correction.old if correction else None
        name = corrected_name(before, state.last or before, old, said.bare[0])
        change = {name: said.bare[0]} if name else {}
        return Correct(partial(_measured, state=state, given=change)) if change else None
    is_finished = isinstance(state, Identified)
    answer = Correct if is_finished or parse.is_a_question else Set
    if not said.measured:
        is_only_a_kind = among and not (parse.duty.matches or parse.has_figures)
        if not is_only_a_kind or (is_finished and parse.is_a_question):
            return None
        return answer(partial(_of_a_kind, state=state, among=among))
    if is_bare and (
        (is_finished and len(said.bare) == 1)
        or not (is_plain(parse) or among)
        or parse.duty.matches
    ):
        return None
    if not is_corrected and _is_another_part(state, said.measured):
        state = _fresh(turn)
    state = state.but(among=among or state.among)
    return answer(partial(_measured, state=state, given=said.measured, unused=said.unused))


def screen(turn: Turn, state: Measuring) -> Screen:
    if state.measured:
        return screens.identification(turn.t, state, _found(state))
    return screens.ask(turn.t, state.asking, state.among) if state.asking else screens.kinds(turn.t)


def mistake(turn: Turn, state: Measuring, parse: Parse) -> Screen:
    if not state.asking:
        return screens.kinds(turn.t)
    return screens.ask(turn.t, state.asking).after(
        mistakes.left_out(turn.t, measurements(parse, state.asking).unused)
        or warning(turn.t("I need a number above zero here, as in 46."))
    )


def _listening(turn: Turn) -> Measuring | None:
    states = (each.state for each in stack.listening(turn))
    return next((each for each in states if isinstance(each, Measuring)), None)


def _fresh(turn: Turn) -> Measuring:
    """With nothing known but what the size is wanted for."""
    before = _listening(turn)
    is_unfinished = before and not (isinstance(before, Identified) and _found(before).candidates)
    return Measuring(id=turn.fresh_id, wanted=before.wanted if before and is_unfinished else None)


def _waiting_for_a_size(turn: Turn) -> WhichSize | None:
    states = (each.state for each in stack.listening(turn))
    return next((each for each in states if isinstance(each, WhichSize)), None)


def _for_what_waits(turn: Turn, state: Measuring) -> Measuring:
    """A tool that is waiting for its size gets it once it is found."""
    return state.but(id=turn.fresh_id, wanted=_waiting_for_a_size(turn) or state.wanted)


def _picked(parse: Parse) -> tuple[str, ...]:
    """The families whose numbers in the picture the text gives."""
    by_number = dict(enumerate(catalogue().families, 1))
    figures = [each.meaning.value for each in parse.context.tokens if "figure" in each.tags]
    numbers = figures or [int(each) for each in says(parse, "ordinal")]
    has_more = parse.has("mm", "cm", "inch", "belts") or says(parse, "extent") or parse.subjects
    is_a_choice = not (has_more or says(parse, "counted")) and by_number.keys() >= set(numbers)
    return tuple(by_number[int(each)] for each in numbers) if is_a_choice else ()


def _is_another_part(state: Measuring, given: dict[Measure, float]) -> bool:
    """It gives another figure for something that was measured, or contradicts a size found."""
    starts_again = isinstance(state, Identified) and given.keys() & engine.STARTING_POINTS
    if starts_again and not _found(state.but(measured=state.measured | given)).candidates:
        return True
    return any(state.measured.get(each, value) != value for each, value in given.items())


def _with_the_picture(turn: Turn, state: Measuring) -> Turn:
    turn = turn.attach(KindsPicture(profile=turn.settled_profile()))
    return _of_a_kind(turn, state, state.among) if state.among else _ask(turn, state)


def _of_a_kind(turn: Turn, state: Measuring, among: tuple[str, ...]) -> Turn:
    state = state.but(among=among)
    if state.measured:
        return _show(turn, state)
    is_a_size = not catalogue().families.keys() >= set(among)
    return _ask(turn, state.but(asking=Measure.HUB_DIAMETER if is_a_size else Measure.DIAMETER))


def _ask(turn: Turn, state: Measuring) -> Turn:
    state = _for_what_waits(turn, state)
    return turn.close(Identified).keep(state).look_at().show(screen(turn, state))


def _measured(
    turn: Turn, state: Measuring, given: dict[Measure, float], unused: list[str] | None = None
) -> Turn:
    turn = turn.preface(mistakes.left_out(turn.t, unused or ()))
    return _show(turn, state.but(measured=state.measured | given, last=tuple(given)))


def _found(state: Measuring) -> engine.Identification:
    return engine.identify(state.measured, state.among, state.skipped)


def _show(turn: Turn, state: Measuring) -> Turn:
    found = _found(state)
    fields = dict(_for_what_waits(turn, state).but(asking=found.question))
    state = Measuring(**fields) if found.question else Identified(**fields)
    turn = turn.close(Identified if found.question else Measuring).keep(state)
    part = Part.ELEMENT if found.used.keys() & _OF_AN_ELEMENT else None
    if len(found.rivals) != 1:
        turn = turn.focus_on(
            candidates=tuple(each.key for each in found.candidates[: screens.MOST_LISTED]),
            part=part,
            drive=turn.focus.drive,
            duty=turn.focus.duty,
        )
        return turn.show(screens.identification(turn.t, state, found))
    turn = turn.look_at(*found.rivals, part=part, question=Tool.CARD)
    turn = turn.show(screens.identification(turn.t, state, found))
    if not state.wanted or state.wanted.tool is Tool.CARD:
        return turn
    return turn.keep(state.wanted).untapped().press(state.wanted.tool, found.rivals[0].key)
