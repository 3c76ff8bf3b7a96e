"""Taking figures and taps, and going on to the next question or the result."""

from dataclasses import replace

from acopla_bot.conversation.arguments import the_member
from acopla_bot.conversation.drives import worked_on
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment.shims import (
    growth,
    progress,
    question_screens,
    result_screens,
    wording,
)
from acopla_bot.features.alignment.shims.jobs import MovesPicture, SetUpPicture
from acopla_bot.features.alignment.shims.progress import Need, Question
from acopla_bot.features.alignment.shims.question_screens import (
    NEGATIVE,
    OTHER_FACE,
    OTHER_HUB,
    SKIP,
)
from acopla_bot.features.alignment.shims.units import kind_of
from acopla_bot.features.alignment.state import Shimming
from acopla_bot.model.aligning import Aligning, Alignments, Method, SaveAlignment, Side, Unit
from acopla_bot.model.topics import Topic
from acopla_bot.reading.dials import Said, Unclear, read_figures, says
from acopla_bot.reading.text import Text
from acopla_bot.ui import mistakes
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, Refused
from acopla_bot.ui.screen import Screen, lines, warning
from acopla_core.alignment.practice import practice
from acopla_core.units import exceeds

_MOST_ROUNDS = 20


def the_job(turn: Turn, key: str, step: str | None = None) -> Aligning:
    found = turn.recall(Alignments(key=key)) if key else ()
    if not found or step not in (None, str(found[0].step)):
        raise Refused(Notice.STALE)
    return found[0]


def with_method(turn: Turn, job: Aligning, method: Method) -> Turn:
    said = turn.parse(job.said)
    text, job = said.text, mounted_as_said(job.but(method=method, said=""), said.text)
    return take(with_the_picture(turn, job), job, text)


def mounted_as_said(job: Aligning, text: Text) -> Aligning:
    """Words change the picture, which still has to be confirmed."""
    said = {
        "dials_on_fixed": says(text, "on_the_fixed_hub"),
        "face_at_back": says(text, "at_the_back"),
    }
    news = {name: True for name, so in said.items() if so and not getattr(job, name)}
    return job.but(confirmed=False, **news) if news and job.method is Method.RIM_FACE else job


def with_the_picture(turn: Turn, job: Aligning) -> Turn:
    return turn.attach(SetUpPicture(profile=turn.settled_profile(), aligning=job))


def take(turn: Turn, job: Aligning, text: Text) -> Turn:
    try:
        return use(turn, job, read_figures(text, job.method) if job.method else Said())
    except Unclear as trouble:
        return go_on(turn.preface(question_screens.unclear(turn.t, trouble)), job)


def use(turn: Turn, job: Aligning, said: Said) -> Turn:
    low, high = Topic.SPEED.range
    if said.rpm is not None and not low <= said.rpm <= high:
        turn = turn.preface(warning(mistakes.out_of_range(turn.t, Topic.SPEED, said.rpm)))
        said = replace(said, rpm=None)
    whole = progress.taken(job, said)
    wrong = [
        name for name in progress.impossible(whole) if name in said.figures
    ]  # The old ones stay.
    turn = turn.preface(*(question_screens.impossible(turn.t, whole, name) for name in wrong))
    said = replace(
        said, figures={name: each for name, each in said.figures.items() if name not in wrong}
    )
    after = progress.taken(job, said)
    before = progress.reopened(job) if len(after.rounds) < len(job.rounds) else job
    turn = turn.preface(
        lines(*wording.corrections(turn.t, before, after)),
        question_screens.lettered(turn.t, said.lettered),
        mistakes.left_out(turn.t, said.unplaced),
    )
    return go_on(turn, after, given=tuple(said.figures))


def tapped(turn: Turn, key: str, step: str, value: str) -> Turn:
    return choose(turn, the_job(turn, key, step), value)


def choose(turn: Turn, job: Aligning, value: str) -> Turn:
    need, names = progress.question(job) or (None, ())
    figures = progress.in_hand(job)
    match need:
        case Need.METHOD:
            return with_method(turn.untapped(), job, the_member(Method, value))
        case Need.SET_UP if value in (OTHER_HUB, OTHER_FACE):
            flag = "dials_on_fixed" if value == OTHER_HUB else "face_at_back"
            job = job.but(**{flag: not getattr(job, flag)})
            return go_on(with_the_picture(turn.untapped(), job), job)
        case Need.SET_UP:
            return go_on(turn, job.but(confirmed=True))
        case Need.SAG:
            return go_on(turn, job.but(sag_skipped=True))
        case Need.SIDE | Need.MATERIAL | Need.CASING if value == SKIP:
            return go_on(turn, growth.without(job, growth.in_question(job)))
        case Need.SIDE:
            return go_on(turn, growth.given_to(job, the_member(Side, value)))
        case Need.MATERIAL if value in practice().expansion.um_per_m_per_c:
            return go_on(turn, growth.taken(job, {}, {growth.in_question(job): value}))
        case Need.UNIT:
            unit, kind = the_member(Unit, value), kind_of(names[0], job.method)
            job = progress.mended(job, {each: figures[each].but(unit=unit) for each in names})
            return go_on(turn, job.but(units=job.units | {kind: unit}))
        case Need.DIRECTION:
            figure = figures[names[0]]
            signed = {
                "value": -figure.value if value == NEGATIVE else figure.value,
                "directed": True,
            }
            return go_on(turn, progress.mended(job, {names[0]: figure.but(**signed)}))
    raise Refused


def again(turn: Turn, key: str) -> Turn:
    job = the_job(turn, key)
    return go_on(turn.untapped(), job.but(taking=job.taking or {}))


def redo(turn: Turn, key: str, step: str) -> Turn:
    job = the_job(turn, key, step)
    return go_on(turn.untapped(), job.but(rounds=job.rounds[:-1], taking={}))


def explain_growth(turn: Turn, key: str, *, unused: tuple[str, ...] = ()) -> Turn:
    turn = turn.keep(Shimming(key=key, job=the_job(turn, key)))
    return turn.preface(mistakes.left_out(turn.t, unused)).say(
        question_screens.about_growth(turn.t)
    )


def reopen(turn: Turn, key: str) -> Turn:
    job = the_job(turn, key)
    return go_on(turn.untapped(), job.but(taking=None) if job.rounds else job, dated=False)


def go_on(turn: Turn, job: Aligning, dated: bool = True, given: tuple[str, ...] = ()) -> Turn:
    """Drops what cannot be right, then asks the next question or gives the result."""
    t = turn.t
    for name in progress.impossible(job):
        turn, job = (
            turn.preface(question_screens.impossible(t, job, name)),
            progress.mended(job, {name: None}),
        )
    if progress.feet_are_swapped(job):
        turn, job = (
            turn.preface(question_screens.feet_swapped(t)),
            progress.mended(job, {"front": None, "rear": None}),
        )
    if (foot := job.soft_foot) and foot.unit:
        spoils = exceeds(abs(foot.mm), practice().soft_foot_mm)
        turn = turn.preface(question_screens.about_soft_foot(t, foot))
        job = job.but(soft_foot=None, taking={} if spoils else job.taking)
    while fault := progress.invalid_sweep(job):
        turn = turn.preface(question_screens.invalid(t, fault))
        job = progress.mended(job, {fault.dial + end: None for end in ("", "_left", "_right")})
    if job.taking and not progress.question(job):
        rounds = (*job.rounds[:1], *job.rounds[1:][-_MOST_ROUNDS:], job.taking)
        job = job.but(rounds=rounds, taking=None)
    job = job.but(step=job.step + 1, at=turn.context.now if dated else job.at)
    last = turn.task(Shimming)
    turn = turn.do(SaveAlignment(job)).keep(Shimming(key=job.key, job=job, last_given=given))
    turn = worked_on(turn, job.key) if job.label == turn.focus.name else turn
    return _showing(turn, job, last.job if last and last.key == job.key and dated else None)


def restore(turn: Turn, earlier: Shimming) -> Turn:
    now = the_job(turn, earlier.key)
    job = (earlier.job or now).but(step=now.step + 1, label=now.label)
    return _showing(turn.do(SaveAlignment(job)), job)


def screen(turn: Turn, shimming: Shimming) -> Screen:
    return _screen(turn.t, the_job(turn, shimming.key))


def _showing(turn: Turn, job: Aligning, before: Aligning | None = None) -> Turn:
    turn = turn.show(_screen(turn.t, job, before))
    if progress.question(job):
        return turn
    return turn.attach(MovesPicture(profile=turn.settled_profile(), aligning=job))


def _screen(t: Localizer, job: Aligning, before: Aligning | None = None) -> Screen:
    if (question := progress.question(job)) or job.method is None:
        return question_screens.asking(t, job, question or Question(Need.METHOD), before)
    return result_screens.result(t, job, job.method)
