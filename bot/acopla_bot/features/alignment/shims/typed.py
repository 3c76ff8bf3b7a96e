"""Starting an alignment, and what is typed during one."""

import re
from dataclasses import replace
from functools import partial, reduce

from acopla_bot.conversation import stack
from acopla_bot.conversation.feature import Answer, Certain, Correct, Set
from acopla_bot.conversation.focus import result_about
from acopla_bot.conversation.state import ONE_SHIFT
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment.shims import (
    flow,
    growth,
    progress,
    question_screens,
    result_screens,
)
from acopla_bot.features.alignment.shims.progress import TAKE_BARE_FIGURES, Need
from acopla_bot.features.alignment.shims.question_screens import AS_SHOWN, NEGATIVE, POSITIVE, SKIP
from acopla_bot.features.alignment.shims.units import CHOICES, Kind, kind_of
from acopla_bot.features.alignment.state import Checking, Shimming
from acopla_bot.model.aligning import LENGTHS, Aligning, Alignments, Figures, Method, Side
from acopla_bot.model.corrections import corrected_name
from acopla_bot.reading.dials import (
    Said,
    method_named,
    read_figures,
    says,
    words_beside_a_confirmation,
)
from acopla_bot.reading.dials.directions import direction_said
from acopla_bot.reading.dials.naming import Unclear
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.text import Text
from acopla_bot.ui.screen import Screen, lines, shortened, warning
from acopla_core.catalogue import catalogue

_LONGEST_KEPT = 1000
_MOST_SAG = 99  # In any unit. A larger figure is a speed.


def start(turn: Turn, size: str = "") -> Turn:
    """Readings that were just checked come along."""
    checked = turn.task(Checking)
    said = checked.text if checked and checked.size == size else ""
    return flow.go_on(turn.untapped().close(Checking), _new(turn, size).but(said=said))


def _new(turn: Turn, size_key: str) -> Aligning:
    size, checked = catalogue().size(size_key), turn.task(Checking)
    record = result_about(turn, size) if size else None
    typed_rpm = checked.rpm if checked and checked.size == size_key else None
    return Aligning(
        key=turn.fresh_id,
        at=turn.context.now,
        size=size.key if size else None,
        rpm=typed_rpm or (record.selection.duty.rpm if record else None),
        label=turn.focus.name if turn.name or size in (None, turn.focus.size) else None,
    )


def begin(turn: Turn, parse: Parse) -> Turn:
    """Readings with no distances go on with this shift's alignment, if its method is theirs."""
    t, text, matches, checked = turn.t, parse.text, parse.duty.matches, turn.task(Checking)
    method, size = method_named(text), checked.size if checked else ""
    size, figures = matches[0].size.key if len(matches) == 1 else size, _figures(text, method)
    for last in turn.recall(Alignments()) if figures and not figures.keys() & LENGTHS else ():
        same = method and last.method is method and size in ("", last.size) and last.set_up
        if same and turn.focus.name in (None, last.label) and turn.is_within(ONE_SHIFT, last.at):
            kept = t("I kept the last alignment's distances. For another machine, send /shims.")
            return flow.take(turn.preface(kept), last, text)
    job, turn = _new(turn, size).but(said=text.typed[:_LONGEST_KEPT]), turn.close(Checking)
    if method:
        return flow.with_method(turn, job, method)
    if foot := figures.get("soft_foot"):
        return flow.go_on(turn.preface(question_screens.about_soft_foot(t, foot)), job.but(said=""))
    return flow.go_on(
        turn.preface(question_screens.how_to_measure_sag(t) if says(text, "sag") else None), job
    )


def _figures(text: Text, method: Method | None) -> Figures:
    try:
        return read_figures(text, method or Method.LASER).figures
    except Unclear:
        return {}


def read(turn: Turn, shimming: Shimming, parse: Parse) -> Answer | None:
    job, text = flow.the_job(turn, shimming.key), parse.text
    if job.method is None:
        method, job = method_named(text), job.but(said=lines(job.said, text.typed))
        return Set(partial(flow.with_method, job=job, method=method)) if method else None
    need, names = progress.question(job) or (None, ())
    if value := _short_answer(need, parse):
        return Set(partial(flow.choose, job=job, value=value))
    if (remounted := flow.mounted_as_said(job, text)) != job:
        return Set(lambda turn: flow.take(flow.with_the_picture(turn, remounted), remounted, text))
    if says(text, "no_growth") and not (parse.has_figures or parse.has("motor", "machine")):
        return Set(partial(flow.go_on, job=reduce(growth.without, Side, job)))
    beside = words_beside_a_confirmation(text) if need is Need.SET_UP else None
    if is_confirmed := beside is not None and beside <= 1:
        job = job.but(confirmed=True)
        need, names = progress.question(job) or (None, ())
    try:
        said = _said(job, text)
    except Unclear:
        return None
    is_only_growth = said.is_plainly_growth and not parse.has("coupling")
    if is_only_growth and not (said.figures or said.materials):  # A temperature, but no rise.
        return Certain(partial(flow.explain_growth, key=job.key, unused=said.unplaced))
    if beside == 0 or (is_only_growth and not says(text, "correction")):
        return Certain(partial(flow.use, job=job, said=said))
    if is_confirmed or said.lettered or said.materials:
        return Set(partial(flow.use, job=job, said=said))
    if turned := _direction(job, need, names, parse):
        is_plain = said.strangers <= said.corrects and not parse.has("coupling")
        return Certain(turned.take) if is_plain else turned
    if (
        need is Need.UNIT
        and not said.figures
        and said.unit in CHOICES[kind_of(names[0], job.method)]
    ):
        return Set(partial(flow.choose, job=job, value=str(said.unit)))
    if says(text, "moved") and job.rounds:  # "I put 2 mm at the front" is no distance.
        readings = {name: each for name, each in said.figures.items() if name not in LENGTHS}
        said = replace(said, figures=readings, unplaced=())
        return Set(partial(flow.use, job=job.but(taking=job.taking or {}), said=said))
    if corrected := _correction(shimming, job, parse, said):
        return corrected
    return _more_figures(job, need, parse, said)


def _said(job: Aligning, text: Text) -> Said:
    """Bare figures answer the open question. Raises Unclear."""
    need, names = progress.question(job) or (None, ())
    asked = names if need in TAKE_BARE_FIGURES else ()
    return read_figures(text, job.method or Method.LASER, asked, growth.in_question(job))


def _direction(
    job: Aligning, need: Need | None, asked: tuple[str, ...], parse: Parse
) -> Answer | None:
    """It answers the question, unless it corrects the last direction that it can be about."""
    if parse.has_figures or parse.is_a_question or not (found := direction_said(parse.text)):
        return None
    names, sign = found
    held = progress.reopened(job) if job.taking is None else job
    taken = {
        name: each for name, each in (held.taking or {}).items() if name in names and each.value
    }
    given = [name for name, each in taken.items() if each.directed]
    is_an_answer = need is Need.DIRECTION and asked[0] in names and sign
    if is_an_answer and not (given and says(parse.text, "correction")):
        return Set(partial(flow.choose, job=job, value=POSITIVE if sign > 0 else NEGATIVE))
    if not given:
        return None
    old = taken[given[-1]]
    new = old.but(value=sign * abs(old.value) or -old.value)
    return Set(partial(flow.use, job=held, said=Said({given[-1]: new})))


def _short_answer(need: Need | None, parse: Parse) -> str | None:
    if need is Need.SET_UP and parse.reply in (ShortReply.YES, ShortReply.NEXT):
        return None if says(parse.text, "unlike") else AS_SHOWN
    skips = parse.reply in (ShortReply.UNSURE, ShortReply.NO, ShortReply.NEXT)
    return SKIP if need in (Need.SAG, Need.MATERIAL, Need.CASING) and skips else None


def _correction(shimming: Shimming, job: Aligning, parse: Parse, said: Said) -> Answer | None:
    """After a result, it changes the last round and does not start another."""
    if not (says(parse.text, "correction") or said.replaced is not None):
        return None
    held = progress.reopened(job) if job.taking is None else job
    known = progress.in_hand(held)
    if said.unit in CHOICES[Kind.READING] and not (said.figures or said.loose):
        readings = {
            name: each.but(unit=said.unit)
            for name, each in (held.taking or {}).items()
            if kind_of(name, job.method) is Kind.READING
        }
        return Set(partial(flow.use, job=held, said=Said(readings))) if readings else None
    figures = said.figures or _named_by_likeness(known, shimming.last_given, said)
    if not figures:
        return None
    said = replace(said, figures=figures, unplaced=said.unplaced if said.figures else ())
    return Set(partial(flow.use, job=held, said=said))


def _named_by_likeness(known: Figures, last_given: tuple[str, ...], said: Said) -> Figures:
    """ "Sorry, 160", or the whole of the last answer again."""
    if len(said.loose) != 1:
        is_the_same_count = len(said.loose) == len(last_given)
        return dict(zip(last_given, said.loose, strict=True)) if is_the_same_count else {}
    values = {name: each.value for name, each in known.items()}
    name = corrected_name(values, last_given, said.replaced, said.loose[0].value)
    return {name: said.loose[0]} if name else {}


def _more_figures(job: Aligning, need: Need | None, parse: Parse, said: Said) -> Answer | None:
    text, matches = parse.text, parse.duty.matches
    is_another_machine = (
        need is None and parse.has_dial_readings and said.figures.keys() >= {"front", "rear"}
    )
    if is_another_machine and method_named(text) not in (None, job.method):
        return None
    if len(matches) == 1:
        completes_it = said.figures or said.rpm or (need is None and not job.size)
        sized = job.but(size=matches[0].size.key)
        return Correct(partial(flow.use, job=sized, said=said)) if completes_it else None
    if (said.figures and (said.labelled or said.strangers < 2)) or said.rpm:
        return (Correct if said.strangers > 2 else Set)(partial(flow.use, job=job, said=said))
    if need is None and not job.rpm and re.fullmatch(r"\d{3,4}", text.typed):
        return Set(partial(flow.use, job=job, said=Said(rpm=int(text.typed))))
    is_one_figure = len(said.loose) == 1 and not said.strangers
    if (
        need is None
        and job.lacks_its_sag
        and is_one_figure
        and abs(said.loose[0].value) <= _MOST_SAG
    ):
        sag = replace(said, figures={"sag": said.loose[0]}, unplaced=())
        return Set(partial(flow.use, job=job, said=sag))
    if says(text, "growth"):
        return Set(partial(flow.explain_growth, key=job.key))
    if need is None and says(text, "shims") and len(text.words) > 3:
        return Correct(lambda turn: turn.say(result_screens.short_of_shims(turn.t)))
    return None


def mistake(turn: Turn, shimming: Shimming, parse: Parse) -> Screen:
    t, job = turn.t, flow.the_job(turn, shimming.key)
    wrong = warning(t("I didn't understand “{text}”.", text=shortened(parse.text.typed, 30)))
    try:
        _said(job, parse.text)
    except Unclear as trouble:
        wrong = question_screens.unclear(t, trouble)
    asked = progress.question(job)
    return (question_screens.asking(t, job, asked, job) if asked else stack.still_open(turn)).after(
        wrong
    )
