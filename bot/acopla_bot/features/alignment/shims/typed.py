"""Starting an alignment, and what is typed during one."""

import re
from dataclasses import replace
from datetime import timedelta

from acopla_bot.conversation.alignments import Kept
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment.last_result import result_about
from acopla_bot.features.alignment.screens import READINGS
from acopla_bot.features.alignment.shims import flow, progress, question_screens, result_screens
from acopla_bot.features.alignment.shims.progress import Need
from acopla_bot.features.alignment.shims.question_screens import AS_SHOWN
from acopla_bot.features.alignment.shims.units import CHOICES, Kind, kind_of
from acopla_bot.model.aligning import LENGTHS, Aligning, Figures, Method
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.dials import Said, Unclear, method_named, read_figures, says
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.text import Text
from acopla_bot.ui.screen import lines, shortened, warning
from acopla_core.catalogue import catalogue

_ONE_SHIFT = timedelta(hours=12)
_LONGEST_KEPT = 1000
_TAKE_BARE_FIGURES = (Need.DISTANCES, Need.SAG, Need.READINGS)
_ELSEWHERE = (Intent.PRICE, Intent.DIAGNOSE, Intent.COMPARE)


def start(turn: Turn, size: str = "") -> Turn:
    """Readings that were just checked come along."""
    asked = turn.side_question
    said = asked.text if asked and asked.awaiting == READINGS and asked.subject == size else ""
    return flow.go_on(turn.untapped(), _new(turn, size).but(said=said))


def _new(turn: Turn, size_key: str) -> Aligning:
    size, asked = catalogue().size(size_key), turn.side_question
    record = result_about(turn, size) if size else None
    typed_rpm = asked.rpm if asked and asked.subject == size_key else None
    return Aligning(
        key=turn.fresh_id,
        at=turn.context.now,
        size=size.key if size else None,
        rpm=typed_rpm or (record.selection.duty.rpm if record else None),
        label=record.label if record else None,
    )


def begin(turn: Turn, text: str, size: str = "") -> Turn:
    """Readings with no distances go on with this shift's alignment, if its method is theirs."""
    method, matches = method_named(Text(text)), turn.read(text, None).matches
    size, figures = matches[0].size.key if len(matches) == 1 else size, _figures(text, method)
    for last in turn.recall(Kept()) if figures and not figures.keys() & LENGTHS else ():
        same = method and last.method is method and size in ("", last.size) and last.set_up
        if same and turn.context.now - last.at < _ONE_SHIFT:
            kept = turn.t(
                "I kept the last alignment's distances. For another machine, send /shims."
            )
            return _during(turn.preface(kept), last, text) or turn
    job = _new(turn, size).but(said=text[:_LONGEST_KEPT])
    if method:
        return flow.with_method(turn, job, method)
    if foot := figures.get("soft_foot"):
        turn, job = (
            turn.preface(question_screens.about_soft_foot(turn.t, foot)),
            job.but(said=""),
        )
    elif says(Text(text), "sag"):
        turn = turn.preface(question_screens.how_to_measure_sag(turn.t))
    return flow.go_on(turn, job)


def _figures(text: str, method: Method | None) -> Figures:
    try:
        return read_figures(Text(text), method or Method.LASER).figures
    except Unclear:
        return {}


def answered(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    job, reading = flow.the_job(turn, prompt.subject), turn.read(text, None)
    if (
        reading.topics & {Topic.POWER, Topic.TORQUE}
        or reading.intent in _ELSEWHERE
        or reading.other_makes
    ):
        return None
    if job.method:
        return _during(turn, job, text)
    method = method_named(Text(text))
    return flow.with_method(turn, job.but(said=lines(job.said, text)), method) if method else None


def _during(turn: Turn, job: Aligning, text: str) -> Turn | None:
    reading, method = turn.read(text, None), job.method or Method.LASER
    need, names = progress.question(job) or (None, ())
    if (need is Need.SET_UP and reading.agrees) or (need is Need.SAG and reading.unsure):
        return flow.choose(turn, job, AS_SHOWN)
    if (remounted := flow.mounted_as_said(job, text)) != job:
        return flow.take(flow.with_the_picture(turn, remounted), remounted, text)
    try:
        said = read_figures(Text(text), method, names if need in _TAKE_BARE_FIGURES else ())
    except Unclear as trouble:
        return flow.go_on(turn.preface(question_screens.unclear(turn.t, trouble)), job)
    if need is Need.UNIT and not said.figures and said.unit in CHOICES[kind_of(names[0], method)]:
        return flow.choose(turn, job, str(said.unit))
    if says(Text(text), "moved") and job.rounds:  # "I put 2 mm at the front" is no distance.
        figures = {name: each for name, each in said.figures.items() if name not in LENGTHS}
        return flow.use(
            turn, job.but(taking=job.taking or {}), replace(said, figures=figures, unplaced=())
        )
    if method_named(Text(text)) not in (None, method) and not said.figures:
        return None
    if len(reading.matches) == 1 and (said.figures or said.rpm or not reading.tool):
        return flow.use(turn, job.but(size=reading.matches[0].size.key), said)
    if need is None:
        return _after_the_result(turn, job, text, said)
    if said.figures or said.rpm:
        return flow.use(turn, job, said)
    if said.unplaced or reading.intent in (Intent.OTHER, Tool.ALIGNMENT):
        not_understood = turn.t("I didn't understand “{text}”.", text=shortened(text, 30))
        return flow.go_on(turn.preface(warning(not_understood)), job)
    return None


def _after_the_result(turn: Turn, job: Aligning, text: str, said: Said) -> Turn | None:
    if says(Text(text), "correction") and said.unit in CHOICES[Kind.READING] and not said.figures:
        figures = {
            name: each.but(unit=said.unit)
            for name, each in job.rounds[-1].items()
            if kind_of(name, job.method) is Kind.READING
        }
        job = progress.mended(progress.reopened(job), {**figures})
        return flow.go_on(turn, job.but(units=job.units | {Kind.READING: said.unit}))
    if says(Text(text), "correction") and said.figures:
        return flow.use(turn, progress.reopened(job), said)
    if said.figures or said.rpm:
        return flow.use(turn, job, said)
    if re.fullmatch(r"\d{3,4}", text) and not job.rpm:
        return flow.use(turn, job, Said(rpm=int(text)))
    if says(Text(text), "shims") and len(text.split()) > 3:
        return turn.awaiting(flow.ASKING, job.key).say(result_screens.short_of_shims(turn.t))
    return None
