"""The one place that decides what a text means.

A text is parsed once, and then tried against `rows.ROWS`, in order. The first row that applies gives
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

A lone figure or machine that answers the open question is taken at once.
An unsafe idea gets its no before any of this, and only what else the text asks for goes on.
A danger is said first, whichever row applies.
"""

from dataclasses import replace

from acopla_bot.conversation import stack
from acopla_bot.conversation.events import RepliedTo, Typed
from acopla_bot.conversation.feature import Command, Feature, Set
from acopla_bot.conversation.focus import WHICH_SIZE
from acopla_bot.conversation.router.doubts import MEANT, meant
from acopla_bot.conversation.router.ellipsis import BORE
from acopla_bot.conversation.router.forwarded import follow_forwarded, speaks_of_money
from acopla_bot.conversation.router.heard import SMALL_TALK, Heard, command_in
from acopla_bot.conversation.router.rows import by_the_rows
from acopla_bot.conversation.turn import Turn
from acopla_bot.conversation.which_line import WHICH_LINE
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.unsafe import unsafe_in
from acopla_bot.ui.danger import danger, refusal
from acopla_bot.ui.notices import Notice
from acopla_bot.ui.screen import Screen, lines


def follow(turn: Turn, message: Typed) -> Turn:
    command = command_in(turn, message.text)
    if command and not command[1]:
        return _route(turn, message)
    parse = turn.parse(command[1] if command else message.text)
    if not command and (answer := _plain_answer(replace(turn, message=message), parse)):
        return answer.take(replace(turn, message=message))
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


def _plain_answer(turn: Turn, parse: Parse) -> Set | None:
    """A lone figure or machine that answers the open question. No other reader need look at it."""
    message = turn.message
    is_own = message.forwarded_from is None and not (message.quoted or message.buttons)
    if not (is_own and parse.is_one_fact and (top := stack.waiting(turn))):
        return None
    is_expected = parse.is_only_figures or Intent.SELECT in top.task.intents
    answer = top.task.read(turn, top.state, parse) if is_expected else None
    return answer if isinstance(answer, Set) else None


def _route(turn: Turn, message: Typed) -> Turn:
    if message.forwarded_from is not None:
        return follow_forwarded(turn, message)
    if (command := command_in(turn, message.text)) is not None:
        row, rest = command
        return row.handler(turn, rest) if row else turn.tell(Notice.UNKNOWN_COMMAND)
    if message.quoted and not turn.parse(message.quoted).is_worth_quoting:
        message = replace(message, quoted="")
    if message.quoted and speaks_of_money(turn.parse(message.quoted)):
        # Replying to a customer does not grant what they asked for.
        turn = replace(
            follow_forwarded(turn, Typed(message.quoted, forwarded_from="")), understood=True
        )
        own = turn.parse(message.text)
        return _route(turn, replace(message, quoted="")) if own.has_figures else turn
    parse, turn = turn.parse(lines(message.quoted, message.text)), replace(turn, message=message)
    if message.buttons and parse.wish.intent not in SMALL_TALK:
        turn = turn.offer(RepliedTo(message.buttons)) or turn
    return by_the_rows(Heard(turn.raise_alarm(danger(turn.t, parse.damage)), parse))


def is_for_the_bot(turn: Turn, text: str) -> bool:
    """A bot that is a group's admin hears everything. It takes its commands, and its answers."""
    if command := command_in(turn, text):
        return command[0] is not None
    top = stack.waiting(turn)
    return bool(top and isinstance(Heard(turn, turn.parse(text)).answer_to(top), Set))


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
