"""Typed text about a duty: an answer, a whole request, or a second thought."""

from acopla_bot.conversation.events import Confirmed, Edited, Typed
from acopla_bot.conversation.flat import Reading, read
from acopla_bot.conversation.intents import follow, follows_on, in_so_many_words, the_other_side
from acopla_bot.conversation.menu import example_duty
from acopla_bot.conversation.state import Draft, Heard
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import asking, machine_screens, question_screens, several
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.machine_names import suggestions
from acopla_bot.ui import mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.screen import Screen, lines, plain, warning

_MESSAGES_KEPT = 12


def select(turn: Turn, text: str) -> Turn:
    reading = turn.read(text, Topic.POWER)
    if reading.other_makes or reading.compared.is_asked:
        return follow(turn.remember(draft=None, latest=None), Typed(text))
    return asking.begin(turn) if reading.is_empty else _fresh(turn, reading, 0)


def example(turn: Turn) -> Turn:
    return _fresh(turn.untapped(), turn.read(example_duty(turn.t), None), 0)


def typed(turn: Turn, said: Typed) -> Turn:
    draft, latest = turn.conversation.draft, turn.conversation.latest
    reading = turn.read(said.text, draft.topic if draft else None)
    if draft and reading.lone_figure and not said.quoted:
        return _in_a_draft(turn, draft, reading, said.text, said.message)
    if said.quoted and len(answers.essentials(reading.topics)) < 3:
        return _about_the_quoted(turn, said, reading)
    if len(reading.items) > 1:
        return _fresh(turn, reading, said.message)
    reading = _placed(turn, said.text) or (not draft and the_other_side(turn, said.text)) or reading
    if draft:
        return _in_a_draft(turn, draft, reading, said.text, said.message)
    if (
        reading.is_empty
        and latest
        and (
            reading.what_if
            or reading.correction
            or (reading.stray_figure and follows_on(turn, reading))
        )
    ):
        menu = question_screens.change_menu(turn.t, latest.key, latest.request)
        return turn.say(
            menu.after(turn.t("Which figure is that? Add its unit, as in 15 cv, or tap below."))
        )
    in_reply = latest and f"{Action.CHANGE}:{latest.key}" in said.buttons
    if not reading.is_empty and (
        follows_on(turn, reading) or (in_reply and len(answers.essentials(reading.topics)) < 3)
    ):
        return _second_thought(turn, reading, said.message)
    return _fresh(turn, reading, said.message)


def _about_the_quoted(turn: Turn, said: Typed, own: Reading) -> Turn:
    quoted = turn.read(said.quoted, None)
    if len(quoted.items) > 1 or not own.topics & quoted.topics:
        return _fresh(turn, turn.read(lines(said.quoted, said.text), None), 0)
    problems = mistakes.problems(turn.t, quoted.problems + own.problems)
    return asking.amend(
        turn.remember(heard=()).preface(*problems), quoted.request, own.request, at_once=True
    )


def _placed(turn: Turn, text: str) -> Reading | None:
    """'Não é 10, é 15' is about the one answer that was 10, and '*48' about the last one typed."""
    current, heard = turn.conversation.draft or turn.conversation.latest, turn.conversation.heard
    if not (current and (correction := turn.read(text, None).correction)):
        return None
    (old, new), figures = correction, answers.figures(current.request)
    topics = [each for each, value in figures.items() if value == old]
    if old is None and heard:
        topics = list(heard[-1].topics & figures.keys())
    if len(topics) != 1:
        return None
    power = current.request.power
    return read(new, topics[0], power.unit if power else turn.state.profile.power_unit)


def confirmed(turn: Turn, said: Confirmed) -> Turn:
    """As if it had been typed."""
    reading, draft = Reading((Item(said.request),)), turn.conversation.draft
    if draft and len(answers.essentials(reading.topics)) < 3:
        return asking.amend(
            asking.overruling(turn, reading.topics), draft.request, said.request, at_once=True
        )
    # A gearbox's plate goes with the last result. Another motor's is another drive.
    if turn.conversation.latest and not said.request.power and follows_on(turn, reading):
        return _second_thought(turn, reading, 0)
    return _fresh(turn, reading, 0)


def edited(turn: Turn, edit: Edited) -> Turn:
    text, message, conversation = plain(edit.text), edit.message, turn.conversation
    too_late = turn.t(
        "I can't apply that edit. Send the right value as a new message, or tap Change on the result."
    )
    heard = next((each for each in conversation.heard if each.message == message), None)
    current = conversation.draft or conversation.latest
    if heard is None or current is None or text.startswith("/"):
        return turn.tell(too_late)
    reading = turn.read(text, heard.expecting)
    if reading.problems or not reading.topics or len(reading.items) > 1:
        return turn.say(Screen(too_late).after(*_problems(turn, reading)))
    request = answers.merged(
        answers.without(current.request, set(heard.topics) - reading.topics), reading.request
    )
    if request == current.request:
        return turn
    turn = _hearing(asking.overruling(turn, set(heard.topics)), reading, message, heard.expecting)
    return asking.advance(
        turn.remember(prompt=None).preface(turn.t("Corrected from your edit.")),
        request,
        at_once=not conversation.draft and bool(request.assumed),
    )


def _in_a_draft(turn: Turn, draft: Draft, reading: Reading, text: str, message: int) -> Turn:
    if reading.back:
        return asking.back(turn, draft)
    if said := in_so_many_words(draft.request, draft.topic, reading):
        return asking.answer(turn, draft, said)
    new, old = (
        answers.essentials(reading.topics),
        answers.essentials(answers.mentioned(draft.request)),
    )
    if len(new & old) == 3 and not reading.what_if:
        return _fresh(turn, reading, message)
    if (reading.topics or reading.has_a_wish) and not (draft.editing and reading.problems):
        heard = _hearing(turn, reading, message, draft.topic).preface(*_problems(turn, reading))
        before = answers.without(
            draft.request, {draft.topic} & {Topic.MACHINE} & reading.request.doubts.keys()
        )
        return asking.amend(heard, before, reading.request, at_once=len(new) > 1)
    return _asked_again(turn, draft, reading, text)


def _asked_again(turn: Turn, draft: Draft, reading: Reading, text: str) -> Turn:
    t = turn.t
    if reading.problems:
        return turn.say(asking.question(turn).after(*_problems(turn, reading)))
    wrong = (
        mistakes.cannot_do_without(t, draft.topic)
        if reading.unsure
        else mistakes.not_understood(t, draft.topic, text)
    )
    if draft.topic is Topic.MACHINE:
        classes = machine_screens.load_classes(t, draft.id, suggestions(text[:100]))
        return turn.say(classes.after(None if reading.unsure else warning(wrong)))
    return turn.say(asking.question(turn).after(warning(wrong)))


def _second_thought(turn: Turn, reading: Reading, message: int) -> Turn:
    before = turn.conversation.latest.request if turn.conversation.latest else Request()
    if reading.problems:
        return turn.say(
            Screen(turn.t("The last result stands as it was.")).after(*_problems(turn, reading))
        )
    if reading.past and not reading.what_if and reading.topics & answers.figures(before).keys():
        return turn.say(
            Screen(
                turn.t(
                    "That sounds like the old one, so the last result stands. To use it, send the figure alone."
                )
            )
        )
    if len(answers.essentials(reading.topics)) == 2 and not reading.what_if:
        turn = turn.preface(
            turn.t("Added to your last message. For another drive, tap New selection.")
        )
    heard = _hearing(turn, reading, message, None)
    return asking.amend(heard, before.but(unread=None), reading.request, at_once=True)


def _fresh(turn: Turn, reading: Reading, message: int) -> Turn:
    if len(reading.items) > 1:
        return several.answer_each(turn, reading)
    turn = _hearing(turn.remember(heard=()), reading, message, None)
    return asking.advance(turn.preface(*_problems(turn, reading)), reading.request, at_once=True)


def _hearing(turn: Turn, reading: Reading, message: int, expecting: Topic | None) -> Turn:
    turn = asking.overruling(turn, reading.topics)
    heard = Heard(message=message, expecting=expecting, topics=reading.topics)
    return turn.remember(heard=(*turn.conversation.heard, heard)[-_MESSAGES_KEPT:])


def _problems(turn: Turn, reading: Reading) -> list[str]:
    return mistakes.problems(turn.t, reading.problems)
