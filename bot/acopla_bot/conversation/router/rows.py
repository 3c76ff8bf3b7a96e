"""What a typed text can be, in the order in which it is tried."""

from collections.abc import Callable

from acopla_bot.conversation import labels, naming, stack
from acopla_bot.conversation.articles import asks_of_the_list, listed_name
from acopla_bot.conversation.feature import AnyText, Certain, Set
from acopla_bot.conversation.menu import more_screen, start_screen
from acopla_bot.conversation.router.doubts import clarify, label_of_intent, not_understood
from acopla_bot.conversation.router.heard import Heard, Step
from acopla_bot.conversation.stack import Open
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.topics import Topic
from acopla_bot.reading.articles.details import speaks_of_own_details
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Subject
from acopla_bot.reading.replies import ShortReply, short_reply
from acopla_core.words import fold

# These intents have no examples, since names and listed words settle them.
OTHER_MAKE, DETAILS, ISSUED = "other_make", "details", "issued"


def gives_the_shops_details(heard: Heard) -> Step | None:
    """Before a drive's name, since "name: Acme" would pass for one."""
    top = heard.tasks[0] if heard.tasks else None
    answer = heard.answer_to(top) if top and DETAILS in top.task.intents else None
    if isinstance(answer, Certain):
        return answer.take
    is_own = speaks_of_own_details(heard.parse.text)
    is_a_request = is_own and heard.parse.subjects & {Subject.DRIVE, Subject.SIZE}
    return heard.handler(DETAILS) if is_own and not is_a_request else None


def about_an_issued_quote(heard: Heard) -> Step | None:
    """It comes first, since "customer approved" would pass for a customer's name, and "not
    approved" for a button's label. An open side question keeps all but a plain case."""
    said, top = heard.parse.issued, next(iter(heard.tasks), None)
    is_the_topic = top and Intent.QUOTE in top.task.intents and not top.task.is_brief
    if said and said.document and not said.is_plain and a_command_or_a_label(heard):
        return None  # "PDF" is the button in view, whatever that is for.
    return heard.handler(ISSUED) if said and (said.is_plain or is_the_topic) else None


def names_a_drive(heard: Heard) -> Step | None:
    if heard.turn.name or not (plan := naming.plan(heard.turn, heard.parse)) or heard.certain:
        return None

    def follow_the_plan(turn: Turn) -> Turn:
        if plan.rest is None:
            return plan.first(turn)
        rest = Heard(plan.first(turn), plan.rest)
        start = rest.handler(plan.starts) if plan.starts else None
        return start(rest.turn) if start else by_the_rows(rest)

    return follow_the_plan


def a_command_or_a_label(heard: Heard) -> Step | None:
    parse, commands = heard.parse, heard.turn.features.commands_by_name
    if (command := commands.get(fold(parse.text.typed))) and command.without_a_slash:
        return lambda turn: command.handler(turn, "")
    if parse.reply is ShortReply.CANCEL and (short_reply(parse.text) or not heard.certain):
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


def about_the_shops_list(heard: Heard) -> Step | None:
    """How many there are, what was paid, or what is charged for other goods."""
    turn, parse = heard.turn, heard.parse
    return heard.handler(Intent.PRICE) if asks_of_the_list(turn, parse) else None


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
    asks_too = (
        heard.wish.is_sure and intent != Intent.SELECT and label_of_intent(heard.turn, intent)
    )
    return clarify(heard, heard.tasks[0].entry.kind, intent) if asks_too else answer.take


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
        return clarify(heard, *(each.entry.kind for each in asked[:3]))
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


def names_a_listed_item(heard: Heard) -> Step | None:
    is_open = heard.wish.intent in (Intent.ANSWER, Intent.OTHER, Intent.AGAIN)
    top = stack.waiting(heard.turn)
    is_listed = is_open and (not top or top.task.is_brief) and listed_name(heard.turn, heard.parse)
    return heard.handler(Intent.PRICE) if is_listed else None


def could_be_two_things(heard: Heard) -> Step | None:
    both = (heard.wish.intent, heard.wish.rival or "")
    return (
        clarify(heard, *both) if all(label_of_intent(heard.turn, each) for each in both) else None
    )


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
    gives_the_shops_details,
    about_an_issued_quote,
    names_a_drive,
    a_command_or_a_label,
    about_the_shops_list,
    for_the_task_on_top,
    certainly_for_a_task_further_down,
    another_make_or_a_comparison,
    a_fact_and_a_price,
    asks_for_something,
    for_a_task_further_down,
    a_label_from_earlier,
    names_a_listed_item,
    could_be_two_things,
    a_question_about_it,
    implied_by_its_facts,
)


def by_the_rows(heard: Heard) -> Turn:
    action = next(filter(None, (row(heard) for row in ROWS)), None)
    return action(heard.turn) if action else not_understood(heard.turn, heard.parse)


def _label_of(heard: Heard, each: Open) -> Step | None:
    if heard.parse.has_figures:
        return None
    buttons = labels.in_view(each.task.screen(heard.turn, each.state))
    return _press(labels.button_named(heard.parse, buttons, each.task.waits))


def _press(data: str | None) -> Step | None:
    return (lambda turn: turn.press(*data.split(":"))) if data else None
