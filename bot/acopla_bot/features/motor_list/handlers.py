"""Receiving a list, and offering the template."""

import json

from acopla_bot.conversation.arguments import the_sent_list
from acopla_bot.conversation.events import JobDone, QuoteAsked, Sent
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.motor_list import screens, unknown_machines
from acopla_bot.features.motor_list.jobs import ListTemplate, ListTotals, PartsList
from acopla_bot.features.motor_list.state import Unknown
from acopla_bot.model import answers
from acopla_bot.model.job import file_stamp
from acopla_bot.model.quote import Line
from acopla_bot.model.request import Request
from acopla_bot.model.rows import SentList
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, plain


def motor_list(turn: Turn) -> Turn:
    return turn.say(screens.motor_list(turn.t))


def template(turn: Turn) -> Turn:
    return turn.attach(ListTemplate(profile=turn.settled_profile()))


def received(turn: Turn, sent: Sent) -> Turn | None:
    """None for anything but a spreadsheet. A file with no name may be one."""
    name = plain(sent.name)
    if not sent.may_be_a_spreadsheet:
        return None
    caption = turn.parse(plain(sent.caption)).duty
    common = answers.without(caption.request, {Topic.SIZE, *caption.request.doubts}).but(
        quantity=None, unread=None
    )
    if len(caption.items) > 1 or not (understood := duty.understood(turn.t, common)):
        common = Request()
    else:
        turn = turn.preface(turn.t("From the caption, where a row does not say:"), understood)
    turn = turn.preface(*mistakes.problems(turn.t, caption.problems))
    return _size(turn, SentList(file=sent.file, name=name, common=common), declared=False)


def declared(turn: Turn, stamp: str) -> Turn:
    return _size(turn, the_sent_list(turn, stamp).but(of_prices=False), declared=True)


def _size(turn: Turn, sent: SentList, declared: bool) -> Turn:
    job = PartsList(
        profile=turn.settled_profile(),
        file=sent.file,
        name=sent.name or turn.t("motor list"),
        common=sent.common,
        declared=declared,
        choices=sent.choices,
        machines=sent.machines,
    )
    return turn.close(Unknown).noting(sent).focus_on(motor_list=True).attach(job)


def quote(turn: Turn) -> Turn:
    sent = turn.note(SentList)
    if not sent.file or sent.of_prices:
        raise Refused
    job = ListTotals(
        profile=turn.settled_profile(),
        file=sent.file,
        name="",
        common=sent.common,
        choices=sent.choices,
        machines=sent.machines,
    )
    return turn.attach(job)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    if not isinstance(done.job, PartsList):
        return None
    sent = turn.note(SentList)
    if not isinstance(done.job, ListTotals):
        turn = turn.noting(sent.with_columns(done.job.file, done.file.fields))
        asked_for = (sent.file, sent.choices, sent.machines)
        if (
            not done.file.to_ask
            or (done.job.file, done.job.choices, done.job.machines) != asked_for
        ):
            return (
                turn  # If the person has changed something since, another workbook is on its way.
            )
        unknown = Unknown.model_validate_json(done.file.to_ask)
        return unknown_machines.ask(turn.close(Unknown), unknown.but(stamp=file_stamp(sent.file)))
    if not sent.file or not done.file.content:
        return turn.say(Screen(done.file.caption)) if done.file.caption else turn
    made = json.loads(done.file.content)
    lines = tuple(map(Line.model_validate, made["lines"]))
    return turn.offer(QuoteAsked(lines, tuple(made["left_out"])))
