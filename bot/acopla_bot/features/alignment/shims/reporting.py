"""Naming the drive, and asking for its report."""

from acopla_bot.conversation.text_question import text_question
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.alignment.shims import result_screens
from acopla_bot.features.alignment.shims.flow import the_job
from acopla_bot.features.alignment.shims.jobs import AlignmentReport
from acopla_bot.features.alignment.shims.progress import has_its_set_up
from acopla_bot.model.aligning import Aligning, SaveAlignment
from acopla_bot.model.record import LONGEST_LABEL
from acopla_bot.model.value import Remembered
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen


class Naming(Remembered):
    kind = "shims_name"
    key: str
    for_the_report: bool = False


def report(turn: Turn, key: str, unnamed: str) -> Turn:
    job = the_job(turn, key)
    if job.label or unnamed:
        return _attach(turn.close(Naming), job)
    return _ask(turn, Naming(key=key, for_the_report=True))


def ask_name(turn: Turn, key: str) -> Turn:
    return _ask(turn, Naming(key=key))


def _ask(turn: Turn, naming: Naming) -> Turn:
    return turn.keep(naming).say(_question(turn, naming))


def _question(turn: Turn, naming: Naming) -> Screen:
    return result_screens.ask_name(turn.t, the_job(turn, naming.key), naming.for_the_report)


def _save(turn: Turn, naming: Naming, label: str | None) -> Turn:
    t, job = turn.t, the_job(turn, naming.key).but(label=label)
    saved = (
        t("Saved. Find it again with /history {label}", label=label)
        if label
        else t("The name is removed.")
    )
    turn = turn.do(SaveAlignment(job)).say(Screen(saved))
    return _attach(turn, job) if naming.for_the_report else turn


def _attach(turn: Turn, job: Aligning) -> Turn:
    if not (job.rounds and has_its_set_up(job)):
        raise Refused(turn.t("Finish the readings first."))
    return turn.attach(AlignmentReport(profile=turn.settled_profile(), aligning=job))


NAMING = text_question(Naming, "the drive's name", _question, _save, LONGEST_LABEL)
