"""Asking which machine each wording of a list is. The answers are collected for one new workbook."""

from functools import partial

from acopla_bot.conversation.arguments import the_sent_list
from acopla_bot.conversation.feature import Answer, Set, Task
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.motor_list.state import Unknown
from acopla_bot.model.rows import LEFT_UNSIZED, SentList
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.reading import says_unsure
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, load_name
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Button, Screen, bold, button, lines, paragraphs, rows
from acopla_core.catalogue import catalogue
from acopla_core.terms import Load

CHOOSE, ASSUME, MAKE = "list_machine", "list_assume", "list_make"


def question(turn: Turn, unknown: Unknown) -> Screen:
    t, wording, stamp = turn.t, unknown.wordings[0], unknown.stamp

    def choices(*values: str) -> list[Button]:
        return [button(_label(t, each), CHOOSE, stamp, wording.stamp, each) for each in values]

    asked = (
        t("Which machine is “{wording}”?", wording=wording.text)
        if wording.text
        else t("Which machine is on the rows with no description?")
    )
    text = paragraphs(
        t.plural(
            "{n} row lacks only the machine.", "{n} rows lack only the machine.", unknown.rows
        ),
        lines(
            bold(asked) + " " + t.plural("({n} row)", "({n} rows)", wording.rows),
            t("Tap it or its load class, or type its name. In doubt, take the heavier."),
        ),
    )
    ways_out = (
        *choices(LEFT_UNSIZED),
        button(t("Heaviest likely class for all the rest"), ASSUME, stamp),
        button(t("Make the workbook now"), MAKE, stamp) if unknown.has_news else None,
    )
    buttons = (*rows(choices(*wording.likely), 1), *rows(choices(*Load)), *rows(ways_out, 1))
    return Screen(text, buttons, "text", optional=True)


def _label(t: Localizer, choice: str) -> str:
    if choice == LEFT_UNSIZED:
        return t("Leave without a size")
    return capital(load_name(t, Load(choice))) if choice in list(Load) else t.machine(choice)


def ask(turn: Turn, unknown: Unknown) -> Turn:
    return turn.keep(unknown).show(question(turn, unknown))


def choose(turn: Turn, stamp: str, key: str, choice: str) -> Turn:
    sent, unknown = _open(turn, stamp)
    wording = next((each for each in unknown.wordings if each.stamp == key), None)
    if not (wording and choice in (LEFT_UNSIZED, *Load, *catalogue().machines.by_id)):
        raise Refused
    turn = turn.noting(sent.but(machines=sent.machines.choosing(wording.text, choice)))
    turn = turn.preface(f"✓ {wording.text or '–'} → {_label(turn.t, choice)}")
    unknown = unknown.but(
        wordings=tuple(each for each in unknown.wordings if each is not wording),
        rows=unknown.rows - wording.rows,
        has_news=unknown.has_news or choice != LEFT_UNSIZED,
    )
    if unknown.wordings:
        return ask(turn, unknown)
    if unknown.has_news or unknown.rows:
        return make(turn, stamp)
    return turn.close(Unknown).show(Screen(turn.t("The workbook stays as it is.")))


def assume(turn: Turn, stamp: str) -> Turn:
    sent, _ = _open(turn, stamp)
    return make(turn.noting(sent.but(machines=sent.machines.but(assume_the_rest=True))), stamp)


def make(turn: Turn, stamp: str) -> Turn:
    _open(turn, stamp)
    return turn.show(Screen(turn.t("Making the workbook again…"))).press(
        Action.SIZE_THE_LIST, stamp
    )


def _open(turn: Turn, stamp: str) -> tuple[SentList, Unknown]:
    unknown = turn.task(Unknown)
    if not unknown or unknown.stamp != stamp:
        raise Refused
    return the_sent_list(turn, stamp), unknown


def _read(turn: Turn, unknown: Unknown, parse: Parse) -> Answer | None:
    """A machine or a class. A vague name brings its machines, and "no idea" the next wording."""
    reading, (wording, *others) = parse.answering(Topic.MACHINE), unknown.wordings
    said = reading.request
    if says_unsure(parse.text.typed):
        return Set(partial(ask, unknown=unknown.but(wordings=(*others, wording))))
    if not reading.topics <= {Topic.MACHINE, Topic.LOAD} or parse.has_figures or said.unread:
        return None
    if likely := said.doubts.get(Topic.MACHINE):
        return Set(
            partial(ask, unknown=unknown.but(wordings=(wording.but(likely=likely), *others)))
        )
    if (choice := said.load or said.machine) and not said.doubts:
        return Set(partial(choose, stamp=unknown.stamp, key=wording.stamp, choice=choice))
    return None


def _restore(turn: Turn, unknown: Unknown) -> Turn:
    """An undo takes back the choice for the wording that it asks about again."""
    sent = the_sent_list(turn, unknown.stamp)
    machines = sent.machines.without(each.text for each in unknown.wordings)
    return turn.noting(sent.but(machines=machines)).say(question(turn, unknown))


TASK = Task(
    Unknown,
    "the list's machines",
    _read,
    question,
    intents=frozenset({Intent.SELECT}),
    restore=_restore,
    lasts=FOLLOW_UP_WINDOW,
)
