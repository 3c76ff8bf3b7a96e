"""What is said after a result: the answer to an optional question, or a change of mind."""

from datetime import timedelta
from functools import partial

from acopla_bot.conversation.arguments import the_member, the_record
from acopla_bot.conversation.feature import Answer, Correct
from acopla_bot.conversation.records import Supersede
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import asking, assuming, question_screens, results, understanding
from acopla_bot.features.selection.state import Draft, Messages, Result
from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.reading import names
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import duty, mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines

# Within this, a power and a speed are for the machine just named.
_A_BURST = timedelta(minutes=2)
# With one of these, a bare number is about something else than the optional question.
_NOT_AN_ANSWER = ("unknown", "degree", "off_topic", "place", "money", "price", "reference")


def read(turn: Turn, result: Result, parse: Parse) -> Answer | None:
    asked = result.asking if turn.is_within(FOLLOW_UP_WINDOW, result.at) else None
    if asked and (answer := _to_the_question(turn, result, asked, parse)):
        return answer
    reading = understanding.about(turn, result.request, parse)
    if _is_in_passing(result, parse, reading) and turn.is_within(FOLLOW_UP_WINDOW, result.at):
        hint = turn.t(
            "To change the machine, send its name alone. For another drive, send its power, speed and machine."
        )
        return Correct(partial(_stands, result=result, hint=hint))
    if not follows_on(turn, result, parse, reading):
        return None
    if reading.is_empty:
        if parse.duty.denied_machines:
            return Correct(partial(_stands, result=result))
        corrects = parse.is_a_what_if or parse.has("corrector", "no")
        has_a_figure = reading.correction or (corrects and reading.stray_figure)
        return Correct(partial(_which_figure, result=result)) if has_a_figure else None
    only_names_a_size = Topic.SIZE in reading.topics and not answers.essentials(reading.topics)
    if only_names_a_size:
        return None
    return Correct(partial(change, result=result, reading=reading, parse=parse))


def _is_in_passing(result: Result, parse: Parse, reading: Reading) -> bool:
    """A sentence that names some other machine, and neither corrects nor asks for anything."""
    if Topic.MACHINE not in reading.topics or parse.is_a_whole_drive or reading.denied_machines:
        return False
    if parse.is_a_what_if or parse.has("corrector", "coupling", "select", "another", "purpose"):
        return False
    is_a_sentence = parse.strangers > 1 or (len(parse.text.words) > 8 and not parse.has_figures)
    return is_a_sentence and not answers.is_the_same_machine(result.request, reading.request)


def follows_on(turn: Turn, result: Result, parse: Parse, reading: Reading) -> bool:
    """Whether it is about this drive, and not the start of another."""
    essentials = answers.essentials(reading.topics | {each.topic for each in reading.problems})
    if len(essentials) == 3 or len(reading.items) > 1:
        return False
    if parse.is_a_what_if or f"{Action.CHANGE}:{result.key}" in turn.message.buttons:
        return True
    if essentials and (parse.makes or parse.compared.is_asked):
        return False
    if Topic.MACHINE in essentials and not answers.is_the_same_machine(
        result.request, reading.request
    ):
        asks_anew = parse.has("coupling", "another") and not parse.has("corrector")
        return (
            len(essentials) == 1 and not asks_anew and turn.is_within(FOLLOW_UP_WINDOW, result.at)
        )
    is_a_detail = len(essentials) < 2 or parse.has("corrector")
    return turn.is_within(FOLLOW_UP_WINDOW if is_a_detail else _A_BURST, result.at)


def change(turn: Turn, result: Result, reading: Reading, parse: Parse) -> Turn:
    t, before = turn.t, result.request.but(unread=None)
    if reading.problems:
        return _stands(turn.preface(*mistakes.problems(t, reading.problems)), result)
    if (
        parse.is_about_the_past
        and not parse.is_a_what_if
        and reading.topics & answers.figures(before).keys()
    ):
        return turn.say(
            Screen(
                t(
                    "That sounds like the old one, so the last result stands. To use it, send the figure alone."
                )
            )
        )
    if len(answers.essentials(reading.topics)) == 2 and not parse.is_a_what_if:
        turn = turn.preface(t("Added to your last message. For another drive, tap New selection."))
    after = answers.merged(before, reading.request)
    turn = asking.hearing(turn, reading).preface(*duty.changes(t, before, after))
    request, missing = assuming.settled(turn, after, at_once=True)
    is_another_machine = Topic.MACHINE in reading.topics and not (
        parse.has("corrector") or answers.is_the_same_machine(before, reading.request)
    )
    if names.is_a_trial(parse) or Topic.SIZE in reading.topics:
        turn = turn.about(None)  # A trial must not change a named drive's record.
    elif not is_another_machine:
        turn = results.revising(turn, result.key, is_complete=not missing)
    if missing:
        return asking.advance(turn.close(Draft), after, at_once=True)
    turn, still_open = results.conclude(turn, request), assuming.worth_asking(request)
    if result.asking in still_open:  # It stays open, and is not asked again.
        return results.under_the_result(turn, result.asking, result.asked_under)
    return results.ask_optional(
        turn, [each for each in still_open if result.asking or each not in before.assumed]
    )


def _stands(turn: Turn, result: Result, hint: str | None = None) -> Turn:
    t = turn.t
    return turn.say(
        Screen(lines(t("The last result stands as it was."), duty.summary(t, result.request), hint))
    )


def _which_figure(turn: Turn, result: Result) -> Turn:
    menu = question_screens.change_menu(turn.t, result.key, result.request)
    return turn.say(
        menu.after(turn.t("Which figure is that? Add its unit, as in 15 cv, or tap below."))
    )


def _to_the_question(turn: Turn, result: Result, topic: Topic, parse: Parse) -> Answer | None:
    """It takes only a plain answer, never a number out of a sentence about something else."""
    if said := understanding.implied_answer(result.request, topic, parse):
        return Correct(partial(_sharpen, result=result, topic=topic, said=said))
    alone = parse.duty
    is_plain = not (parse.has(*_NOT_AN_ANSWER) or parse.is_a_question or alone.correction)
    reading = understanding.about(turn, result.request, parse, topic if is_plain else None)
    if answers.essentials(alone.topics) - {Topic.MACHINE} or alone.matches or alone.correction:
        return None
    if parse.is_about_the_past or (parse.is_a_what_if and alone.is_empty):
        return None
    if reading.problems:
        wrong = mistakes.problems(turn.t, reading.problems)
        return Correct(
            lambda turn: results.ask_optional(turn.keep(result).preface(*wrong), [topic])
        )
    if not reading.topics & result.request.assumed - {Topic.MACHINE}:
        return None
    return Correct(
        lambda turn: _sharpen(asking.hearing(turn, reading, topic), result, topic, reading.request)
    )


def tapped(turn: Turn, key: str, topic: str, value: str) -> Turn:
    result, asked = turn.task(Result), the_member(Topic, topic)
    if result is None or key not in (result.key, result.asked_under):
        raise Refused
    try:
        said = answers.answer(asked, value)
    except ValueError:
        raise Refused from None
    return _sharpen(turn.noting(turn.note(Messages).without({asked})), result, asked, said)


def _sharpen(turn: Turn, result: Result, topic: Topic, said: Request) -> Turn:
    before = result.request.but(unread=None)
    after = answers.merged(before, said)
    if (request := assuming.completed(turn, after)) is None:
        turn = results.revising(turn.close(Draft), result.key, is_complete=False)
        return asking.advance(turn, after, at_once=True)
    later = list(Topic)[list(Topic).index(topic) + (topic in answers.mentioned(said)) :]
    still_open = [
        each
        for each in assuming.worth_asking(request)
        if each in later or each not in before.assumed
    ]
    if topic in said.assumed or (said.shafts and not any(said.shafts.values())):  # "Don't know".
        assumed = before.assumed - {topic} if said.shafts else before.assumed
        turn = turn.keep(result.but(request=result.request.but(assumed=assumed), asking=None))
        if still_open:
            return results.ask_optional(turn, still_open, replacing=turn.tapped)
        return turn.show(Screen(turn.t("The last result stands as it was.")))
    record = the_record(turn, result.key)
    if not (record.label or record.share):
        turn = turn.do(Supersede(record.key))
    turn = results.revising(turn, record.key)
    replaced = duty.changes(turn.t, answers.without(before, set(before.assumed)), request)
    return results.ask_optional(results.conclude(turn.preface(*replaced), request), still_open)
