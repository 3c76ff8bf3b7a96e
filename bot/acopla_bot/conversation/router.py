"""The one place that decides what a text means.

A text is parsed once, and then tried against `ROWS`, in order. The first row that applies gives
a command, and only that command runs: no handler asks again whether a text is its own.

The order is that of the evidence. A command or a button's label can mean nothing else. Next comes
the task on top, since most messages answer the last question. It gets a text only if it accounts
for it: the task can read it, the text names nothing that is foreign to the task, and it does not
clearly ask for something else. So "1750" is a speed, while "preço do GR 97" is a price, and the
question about the speed waits. A text that asks for something gets it. One that asks for nothing
may still belong to a task further down. What is left is either asked about or not understood,
and in neither case does a task change.

A drive's name is dealt with before all that, since "pump 3" would pass for a machine and a figure.
It is given or looked up, and whatever else the text says is then routed without it.

An unsafe idea gets its no before any of this, and only what else the text asks for goes on.
A danger is said first, whichever row applies.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from acopla_bot.conversation import labels, naming, stack
from acopla_bot.conversation.events import RepliedTo, Typed
from acopla_bot.conversation.feature import Answer, AnyText, Certain, Command, Feature, Set
from acopla_bot.conversation.focus import WHICH_SIZE
from acopla_bot.conversation.menu import help_button, more_screen, start_screen, what_i_do
from acopla_bot.conversation.stack import Open
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import WHICH_LINE
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered
from acopla_bot.reading.intent import Intent, Wish
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.reading.replies import ShortReply
from acopla_bot.reading.unsafe import unsafe_in
from acopla_bot.ui.danger import danger, refusal
from acopla_bot.ui.names import size_title
from acopla_bot.ui.notices import Notice, Refused
from acopla_bot.ui.screen import Screen, button, lines, rows, shortened
from acopla_core.catalogue import catalogue
from acopla_core.words import fold

MEANT = "meant"
OTHER_MAKE = "other_make"  # An intent with no examples, since a name in the text settles it.
KEY = "key"  # Nor has this. It is the last question when "and a 28?" means another shaft.
BORE = "bore"  # Nor this. It is the last question when "and to 42?" means a wider bore.
_COMMAND = re.compile(r"/(\w+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL)
SMALL_TALK = {Intent.THANKS, Intent.GREETING, Intent.OTHER}

Step = Callable[[Turn], Turn]


class Doubtful(Remembered):
    """The last text that could be two things, for the buttons that ask which."""

    kind = "doubtful"
    id: str = ""
    text: str = ""


@dataclass(frozen=True)
class Heard:
    """A text, in the light of the conversation so far."""

    turn: Turn
    parse: Parse

    @cached_property
    def tasks(self) -> list[Open]:
        """A reply to someone's message is about that message, and about no open task."""
        return [] if self.turn.message.quoted else stack.listening(self.turn)

    @cached_property
    def wish(self) -> Wish:
        """ "And the 97?" asks the last question again, of another size or part."""
        parse, question = self.parse, self.turn.focus.question
        if question == Intent.PRICE and parse.order.only_counts and not parse.has_a_duty:
            if parse.is_a_question and parse.wish.intent != Intent.QUOTE:
                return Wish(question, is_asked=True, is_sure=True)  # "And ten of them?"
            if parse.order.points:
                return parse.wish
        if question and self.turn.focus.item and "and" in parse.context[0] and parse.order.unused:
            return Wish(question, is_asked=True)  # "And the B-60?"
        if question == KEY and parse.is_only_a_shaft:
            return Wish(KEY, is_asked=True, is_sure=not stack.waiting(self.turn))
        if not (question and parse.is_elliptical):
            return parse.wish
        is_of_steps = question in (Intent.ASSEMBLY, Intent.REPLACEMENT)
        if is_of_steps and parse.choice.step and not parse.choice.names_a_neighbour:
            return Wish(Intent.ANSWER, is_asked=False)  # "The next one" may be the next step.
        if parse.choice.step and (question in (Intent.CHECK, Intent.CARD) or parse.duty.matches):
            return parse.wish
        number = parse.size_number if question != KEY else None
        if number and not (self.turn.focus.item or _is_a_size_in_focus(self.turn, number)):
            return parse.wish
        names_a_size = parse.size_number or parse.duty.matches
        if question == Intent.CHECK and (parse.has("element", "hub") or not names_a_size):
            return (
                parse.wish
            )  # After a result, a family asks for its result and a part for its code.
        is_sure = parse.is_a_question or not stack.waiting(self.turn)
        return Wish(question, is_asked=True, is_sure=is_sure)

    def answer_to(self, each: Open) -> Answer | None:
        """What the task would do with the text, if it accounts for it."""
        task, parse = each.task, self.parse
        if not parse.subjects <= task.subjects:
            return None
        answer = task.read(self.turn, each.state, parse)
        if not answer or parse.is_only_figures or (parse.reply and isinstance(answer, Set)):
            return answer
        if isinstance(answer, Certain):
            return answer
        wish = self.wish
        is_a_remark = parse.has("off_topic") or not parse.has_figures or len(parse.text.words) > 7
        is_foreign = (
            wish.intent == Intent.OTHER and is_a_remark and (wish.is_sure or parse.strangers > 1)
        )
        is_chatter = _is_chatter(parse, wish, answer)
        asks_for_more = wish.is_asked or is_chatter or (is_foreign and not parse.subjects)
        if not asks_for_more or wish.intent in task.intents:
            return answer
        if isinstance(answer, AnyText):
            plainly_asks = parse.is_a_question or Subject.SIZE in parse.subjects
            is_polite = wish.is_sure and wish.intent in SMALL_TALK - {Intent.OTHER}
            return None if plainly_asks or is_polite or parse.is_a_whole_drive else answer
        return answer if isinstance(answer, Set) and not (wish.is_asked and wish.is_sure) else None

    @cached_property
    def certain(self) -> Certain | None:
        """The answer of the first task that accounts for every word."""
        answers = map(self.answer_to, self.tasks)
        return next((each for each in answers if isinstance(each, Certain)), None)

    def handler(self, intent: str) -> Step | None:
        row = self.turn.features.intents.get(intent)
        return (lambda turn: row.handler(turn, self.parse)) if row else None

    def start(self, intent: str) -> Step | None:
        """A task of this kind that is already open takes the text, if it can."""
        for each in () if self.parse.is_a_whole_drive else self.tasks:
            is_of_its_kind = intent in each.task.intents and not each.task.is_brief
            if is_of_its_kind and (answer := each.task.read(self.turn, each.state, self.parse)):
                return answer.take
        return self.handler(intent)


def names_a_drive(heard: Heard) -> Step | None:
    if heard.turn.name or not (plan := naming.plan(heard.turn, heard.parse)) or heard.certain:
        return None

    def follow_the_plan(turn: Turn) -> Turn:
        if plan.rest is None:
            return plan.first(turn)
        rest = Heard(plan.first(turn), plan.rest)
        start = rest.handler(plan.starts) if plan.starts else None
        return start(rest.turn) if start else _by_the_rows(rest)

    return follow_the_plan


def a_command_or_a_label(heard: Heard) -> Step | None:
    parse, commands = heard.parse, heard.turn.features.commands_by_name
    if (command := commands.get(fold(parse.text.typed))) and command.without_a_slash:
        return lambda turn: command.handler(turn, "")
    if parse.reply is ShortReply.CANCEL:
        return stack.cancel
    if parse.reply is ShortReply.UNDO:
        return stack.undo
    if parse.reply is ShortReply.REPEAT and heard.tasks:
        return lambda turn: stack.resume(turn, heard.tasks[0].entry.kind)
    if parse.choice.asks_why and parse.choice.is_all and len(parse.text.words) > 2:
        return None  # "Why this size?" is not the label "This size".
    is_waiting = stack.waiting(heard.turn) is not None
    if heard.turn.message.buttons or (is_waiting and parse.has_figures):
        return None  # A reply has its own message's buttons in view, and a task reads its figures.
    return _press(labels.button_named(parse, heard.turn.conversation.in_view, is_waiting))


def for_the_task_on_top(heard: Heard) -> Step | None:
    answer = heard.answer_to(heard.tasks[0]) if heard.tasks else None
    if heard.parse.reply is ShortReply.BACK and not isinstance(answer, Set):
        return stack.undo
    if answer is None:
        is_asked_for = heard.wish.is_asked and heard.wish.is_sure
        top = None if is_asked_for else stack.waiting(heard.turn)
        return _label_of(heard, top) if top and heard.tasks else None
    if not isinstance(answer, AnyText):
        return answer.take
    intent = heard.wish.intent
    asks_too = heard.wish.is_sure and intent != Intent.SELECT and _label(heard.turn, intent)
    return _clarify(heard, heard.tasks[0].entry.kind, intent) if asks_too else answer.take


def certainly_for_a_task_further_down(heard: Heard) -> Step | None:
    """ "Take the GR 97 off" is for the quote, though it may seem to ask for something else."""
    return heard.certain.take if heard.tasks[1:] and heard.certain else None


def another_make_or_a_comparison(heard: Heard) -> Step | None:
    """Either may come with a duty, a failure or a price, which is answered after it."""
    parse, intent = heard.parse, heard.wish.intent
    if intent == Intent.FACT and "equivalent" in parse.asked.attributes:
        return None  # "Which Vulkan does it match?" is about ours.
    if parse.makes:
        first = heard.handler(OTHER_MAKE)
    elif intent == Intent.COMPARE:
        first = heard.handler(intent)
    else:
        return None
    has_other_lines = parse.duty.matches or len(parse.order.asked) > len(parse.makes)
    is_about_ours = intent in (Intent.PRICE, Intent.QUOTE) and has_other_lines
    if is_about_ours or intent in (Intent.DIAGNOSE, Intent.ALIGNMENT, Intent.SHIMS):
        then = heard.handler(intent)
    else:
        then = heard.start(Intent.SELECT) if parse.has_a_duty else None
    return (lambda turn: then(first(turn))) if first and then else first


def a_fact_and_a_price(heard: Heard) -> Step | None:
    if heard.wish.intent != Intent.FACT or not heard.parse.asked.with_a_price:
        return None
    fact, price = heard.handler(Intent.FACT), heard.handler(Intent.PRICE)
    return (lambda turn: price(fact(turn))) if fact and price else None


def asks_for_something(heard: Heard) -> Step | None:
    """One reply leaves the stack as it is. A new task goes on top, and the one beneath waits."""
    return heard.start(heard.wish.intent) if heard.wish.is_asked else None


def for_a_task_further_down(heard: Heard) -> Step | None:
    takers = [(each, answer) for each in heard.tasks[1:] if (answer := heard.answer_to(each))]
    takers = [each for each in takers if not isinstance(each[1], AnyText)]
    asked = [each for each, answer in takers if each.task.waits and isinstance(answer, Set)]
    if len(asked) > 1:
        return _clarify(heard, *(each.entry.kind for each in asked[:3]))
    return next((answer.take for each, answer in takers if each in asked or not asked), None)


def a_label_from_earlier(heard: Heard) -> Step | None:
    """Of an open task's screen, of the reply before the last, or of the menu."""
    if heard.parse.has_figures:
        return None
    turn, parse = heard.turn, heard.parse
    if step := next(filter(None, (_label_of(heard, each) for each in heard.tasks)), None):
        return step
    if parse.reply:
        return None
    menu = labels.in_view(start_screen(turn), more_screen(turn))
    further_up = turn.conversation.further_up
    return _press(labels.button_named(parse, further_up) or labels.button_named(parse, menu))


def could_be_two_things(heard: Heard) -> Step | None:
    both = (heard.wish.intent, heard.wish.rival or "")
    return _clarify(heard, *both) if all(_label(heard.turn, each) for each in both) else None


def a_question_about_it(heard: Heard) -> Step | None:
    """With a size in hand, a question that names an attribute, however loosely, is about that size."""
    parse = heard.parse
    has_a_size = heard.turn.focus.size or parse.duty.matches
    is_open = heard.wish.intent in (Intent.ANSWER, Intent.OTHER, Intent.CARD)
    is_likely = is_open and not heard.wish.is_sure and parse.asked.is_put_as_a_question
    return heard.handler(Intent.FACT) if has_a_size and is_likely else None


def implied_by_its_facts(heard: Heard) -> Step | None:
    """A size's name opens its card, and a drive's figures start a selection."""
    intent, said = heard.wish.intent, heard.parse.duty
    if intent in (Intent.ANSWER, Intent.OTHER) and heard.parse.has_a_duty and not heard.tasks:
        intent = Intent.SELECT
    only_doubts = not (said.topics - said.request.doubts.keys() or said.has_a_wish)
    if intent == Intent.SELECT and heard.tasks and only_doubts and Topic.MACHINE not in said.topics:
        return None
    return heard.start(intent)


ROWS: tuple[Callable[[Heard], Step | None], ...] = (
    names_a_drive,
    a_command_or_a_label,
    for_the_task_on_top,
    certainly_for_a_task_further_down,
    another_make_or_a_comparison,
    a_fact_and_a_price,
    asks_for_something,
    for_a_task_further_down,
    a_label_from_earlier,
    could_be_two_things,
    a_question_about_it,
    implied_by_its_facts,
)


def follow(turn: Turn, message: Typed) -> Turn:
    command = command_in(turn, message.text)
    parse = turn.parse(command[1] if command else message.text)
    # A refusal leaves its size in focus with no question.
    of_bore = turn.focus.question in (BORE, None) and not stack.waiting(turn)
    unsafe = unsafe_in(parse, turn.focus.size, of_bore)
    if not unsafe or Heard(turn, parse).certain:  # To put an element on a quote is not to fit it.
        return _route(turn, message)
    turn = turn.say(Screen(refusal(turn.t, unsafe.ideas, unsafe.size, parse.damage)))
    if unsafe.size and unsafe.size is not turn.focus.size and not stack.waiting(turn):
        turn = turn.look_at(unsafe.size)
    rest = message.text if command else unsafe.rest
    answered = _route(turn, replace(message, text=rest)) if rest else turn
    return answered if answered.understood else turn


def _route(turn: Turn, message: Typed) -> Turn:
    if (command := command_in(turn, message.text)) is not None:
        row, rest = command
        return row.handler(turn, rest) if row else turn.tell(Notice.UNKNOWN_COMMAND)
    if message.quoted and not turn.parse(message.quoted).is_worth_quoting:
        message = replace(message, quoted="")
    parse, turn = turn.parse(lines(message.quoted, message.text)), replace(turn, message=message)
    if message.buttons and parse.wish.intent not in SMALL_TALK:
        turn = turn.offer(RepliedTo(message.buttons)) or turn
    return _by_the_rows(Heard(turn.raise_alarm(danger(turn.t, parse.damage)), parse))


def _by_the_rows(heard: Heard) -> Turn:
    action = next(filter(None, (row(heard) for row in ROWS)), None)
    return action(heard.turn) if action else not_understood(heard.turn, heard.parse)


def command_in(turn: Turn, text: str) -> tuple[Command | None, str] | None:
    """For a text that starts with a slash: its command if there is one, and what follows."""
    found = _COMMAND.fullmatch(text)
    return found and (turn.features.commands_by_name.get(fold(found[1])), found[2] or "")


def is_for_the_bot(turn: Turn, text: str) -> bool:
    """A bot that is a group's admin hears everything. It takes its commands, and its answers."""
    if command := command_in(turn, text):
        return command[0] is not None
    top = stack.waiting(turn)
    return bool(top and isinstance(Heard(turn, turn.parse(text)).answer_to(top), Set))


def not_understood(turn: Turn, parse: Parse) -> Turn:
    """Nothing changes, and the reply names what is open. The pitch is for an empty chat."""
    turn, t, top = replace(turn, understood=False), turn.t, stack.waiting(turn)
    if top and top.task.mistake:
        return turn.say(top.task.mistake(turn, top.state, parse))
    rest, size = stack.still_open(turn), turn.focus.size
    if not (rest.text or size or stack.listening(turn)):
        return turn.say(what_i_do(t))
    where = rest.text or (t("We were on {size}.", size=size_title(t, size)) if size else None)
    line = t(
        "I didn't understand “{text}”, so nothing has changed.",
        text=shortened(parse.text.typed, 30),
    )
    return turn.say(Screen(lines(line, where), rest.buttons or help_button(t)))


def meant(turn: Turn, doubt_id: str, choice: str) -> Turn:
    """The person has said which of two things a text was."""
    doubt = turn.note(Doubtful)
    if not doubt_id or doubt.id != doubt_id:
        raise Refused
    heard = Heard(turn.noting(Doubtful()), turn.parse(doubt.text))
    answers = (heard.answer_to(each) for each in heard.tasks if each.entry.kind == choice)
    action = next((each.take for each in answers if each), None) or heard.start(choice)
    if action is None:
        raise Refused
    return action(heard.turn)


def _clarify(heard: Heard, *choices: str) -> Step:
    """Each choice is an intent, or the kind of an open task."""
    turn, text = heard.turn, heard.parse.text.typed
    t, tasks = turn.t, turn.features.tasks
    names = [
        t("It is for {task}", task=t(tasks[each].name)) if each in tasks else t(_label(turn, each))
        for each in choices
    ]
    buttons = (
        button(name, MEANT, turn.fresh_id, each) for name, each in zip(names, choices, strict=True)
    )
    screen = Screen(t("What did you mean by “{text}”?", text=shortened(text, 40)), rows(buttons, 1))
    return lambda turn: turn.noting(Doubtful(id=turn.fresh_id, text=text)).say(screen)


def _is_chatter(parse: Parse, wish: Wish, answer: Answer) -> bool:
    """ "My truck has 300 hp" holds a power, but neither answers a question nor corrects a drive."""
    is_surely_foreign = wish.intent == Intent.OTHER and wish.is_sure and parse.strangers
    return bool(is_surely_foreign) and not (isinstance(answer, Set) or parse.is_a_whole_drive)


def _label(turn: Turn, intent: str) -> str:
    row = turn.features.intents.get(intent)
    return row.label if row else ""


def _label_of(heard: Heard, each: Open) -> Step | None:
    if heard.parse.has_figures:
        return None
    buttons = labels.in_view(each.task.screen(heard.turn, each.state))
    return _press(labels.button_named(heard.parse, buttons, each.task.waits))


def _press(data: str | None) -> Step | None:
    return (lambda turn: turn.press(*data.split(":"))) if data else None


def _is_a_size_in_focus(turn: Turn, number: str) -> bool:
    size = turn.focus.size
    return bool(
        size and any(each.number == number for each in catalogue().families[size.family].sizes)
    )


FEATURE = Feature(
    commands=(
        Command(
            "cancel",
            "Cancel the current step",
            lambda turn, _: stack.cancel(turn),
            rank=80,
            without_a_slash=True,
        ),
    ),
    buttons={MEANT: meant, stack.RESUME: stack.resume},
    tasks=(WHICH_SIZE, WHICH_LINE),
)
