"""A drive that arrives whole: typed, forwarded, read from a picture, or edited."""

from dataclasses import replace

from acopla_bot.conversation import router, stack
from acopla_bot.conversation.events import Confirmed, Edited, Typed
from acopla_bot.conversation.focus import SizeTool
from acopla_bot.conversation.menu import example_duty
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.selection import asking, assuming, follow_ups, results, several
from acopla_bot.features.selection.state import Draft, Messages, Result
from acopla_bot.model import answers
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.reading.duty.drive import Item
from acopla_bot.reading.duty.reading import Reading
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import mistakes
from acopla_bot.ui.screen import Screen, plain
from acopla_core.catalogue import Family, Size
from acopla_core.substitutes import like_families


def command(turn: Turn, text: str) -> Turn:
    parse = turn.parse(text)
    if parse.makes or parse.compared.is_asked:
        return router.follow(asking.afresh(turn), Typed(text))
    reading = parse.answering(Topic.POWER)
    return asking.begin(turn) if reading.is_empty else _fresh(turn, reading)


def example(turn: Turn) -> Turn:
    return _fresh(turn.untapped(), turn.parse(example_duty(turn.t)).duty)


def typed(turn: Turn, parse: Parse) -> Turn:
    """A text that no open selection could take."""
    reading, draft = parse.duty, turn.task(Draft)
    if turn.message.quoted:
        return _about_the_quoted(turn, parse)
    if draft and reading.is_empty:
        return stack.resume(turn, Draft.kind)
    if (families := _families_implied(turn, parse)) and len(reading.items) == 1:
        reading = reading.saying(
            answers.without(reading.request, {Topic.SIZE}).but(families=families)
        )
    return _fresh(turn, reading)


def _families_implied(turn: Turn, parse: Parse) -> tuple[str, ...]:
    """Those that are compared, or the kind nearest to another make."""
    if parse.compared.is_asked:
        return tuple(
            dict.fromkeys(
                each.id if isinstance(each, Family) else each.family
                for each in parse.compared.sides
            )
        )
    request, make = parse.duty.request, parse.makes[0].make if parse.makes else None
    if not make or parse.duty.matches or request.families or request.unwanted:
        return ()
    nearest = tuple(each for each in like_families(make.name) if each in turn.families)[:1]
    return () if nearest == turn.families[:1] else nearest


def _about_the_quoted(turn: Turn, whole: Parse) -> Turn:
    """Where a reply and the message that it quotes differ, the reply holds."""
    own, quoted = turn.parse(turn.message.text), turn.parse(turn.message.quoted).duty
    if own.is_a_whole_drive:
        return _fresh(turn, own.duty)
    turn = replace(turn, message=Typed(""))  # Editing it cannot correct another's words.
    if len(quoted.items) > 1 or not own.duty.topics & quoted.topics:
        return _fresh(turn, whole.duty)
    turn = asking.afresh(turn).preface(
        *mistakes.problems(turn.t, quoted.problems + own.duty.problems)
    )
    return asking.amend(turn, quoted.request, own.duty.request, at_once=True)


def _fresh(turn: Turn, reading: Reading) -> Turn:
    turn = turn.close(Draft).noting(Messages())
    if len(reading.items) > 1:
        return several.answer_each(turn.close(Result), reading)
    if assuming.settled(turn, reading.request, at_once=True)[1]:
        turn = turn.close(Result)
    turn = asking.hearing(turn, reading).preface(*mistakes.problems(turn.t, reading.problems))
    return asking.advance(turn, reading.request, at_once=True)


def _added_or_fresh(turn: Turn, reading: Reading, parse: Parse) -> Turn:
    """To the selection in hand, unless it is a drive of its own."""
    open_tasks = (each.state for each in stack.listening(turn))
    in_hand = next((each for each in open_tasks if isinstance(each, Draft | Result)), None)
    if isinstance(in_hand, Draft) and len(answers.essentials(reading.topics)) < 3:
        return asking.take(turn, in_hand.but(at_once=True), reading)
    if isinstance(in_hand, Result) and follow_ups.follows_on(turn, in_hand, parse, reading):
        return follow_ups.change(turn, in_hand, reading, parse)
    return _fresh(turn, reading)


def check(turn: Turn, parse: Parse) -> Turn:
    """Will it hold? The size and the duty may each come from the text or from what went before."""
    said = parse.duty
    if len(said.matches) > 1 and (parse.has_a_duty or turn.task(Result)):
        return _added_or_fresh(turn, said, parse)
    if parse.has_a_duty and not (said.matches or said.unknown_model or turn.focus.size):
        return _added_or_fresh(turn, said, parse)
    return CHECK.typed(turn, parse)


def _check(turn: Turn, size: Size, parse: Parse) -> Turn:
    said = Reading() if parse.size_number else parse.duty
    request = (
        said.request
        if said.request.size
        else answers.without(said.request, {Topic.SIZE}).but(size=size.key)
    )
    return _added_or_fresh(turn, said.saying(request), parse)


CHECK = SizeTool(Tool.CHECK, _check)


def confirmed(turn: Turn, said: Confirmed) -> Turn:
    """A gearbox's plate goes with the last result. Another motor's is another drive."""
    turn = turn.close(Result) if said.request.power else turn
    return _added_or_fresh(turn, Reading((Item(said.request),)), turn.parse(""))


def edited(turn: Turn, edit: Edited) -> Turn:
    t, text, messages = turn.t, plain(edit.text), turn.note(Messages)
    too_late = t(
        "I can't apply that edit. Send the right value as a new message, or tap Change on the result."
    )
    heard = next((each for each in messages.each if each.message == edit.message), None)
    draft = turn.task(Draft)
    current = draft or turn.task(Result)
    if heard is None or current is None or text.startswith("/"):
        return turn.tell(too_late)
    reading = turn.parse(text).answering(heard.expecting)
    if reading.problems or not reading.topics or len(reading.items) > 1:
        return turn.say(Screen(too_late).after(*mistakes.problems(t, reading.problems)))
    kept = answers.without(current.request, set(heard.topics) - reading.topics)
    if (request := answers.merged(kept, reading.request)) == current.request:
        return turn
    messages = messages.without(heard.topics).then(edit.message, heard.expecting, reading.topics)
    if isinstance(current, Result):
        missing = assuming.settled(turn, request, bool(request.assumed))[1]
        turn = results.revising(turn, current.key, is_complete=not missing)
    turn = turn.noting(messages).preface(t("Corrected from your edit."))
    return asking.advance(turn, request, draft.at_once if draft else bool(request.assumed))
