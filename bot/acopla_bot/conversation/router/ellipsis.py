"""A text that leaves its question unsaid, and takes the last one from the focus."""

from acopla_bot.conversation import stack
from acopla_bot.conversation.focus import WhichSize
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.value import Remembered
from acopla_bot.reading.attributes import asked_after, only_changes_the_subject
from acopla_bot.reading.facts import About
from acopla_bot.reading.intent import Intent, Wish
from acopla_bot.reading.parse import Parse
from acopla_core.catalogue import Size, catalogue
from acopla_core.units import PowerUnit

# Two questions that are no intents. After them, "and a 28?" means a shaft, or a wider bore.
KEY, BORE = "key", "bore"
_OFTEN_MISTAKEN = (Intent.PRICE, Intent.SELECT, Intent.CHECK, Intent.CHOICE)


class LastAsked(Remembered):
    """For "and the 97?", and for a question that waits for its size."""

    kind = "attributes"
    names: tuple[str, ...] = ()
    shafts_mm: tuple[float, ...] = ()
    families: tuple[str, ...] = ()  # If it was asked of these, and of no size.
    rpm: float | None = None
    unit: PowerUnit | None = None


def wish_in_context(turn: Turn, parse: Parse) -> Wish:
    """ "And the 97?" asks the last question again, of another size or part."""
    question = turn.focus.question
    if _goes_on_with_a_fact(turn, parse) or _hints_at_a_fact(turn, parse):
        return Wish(Intent.FACT, is_asked=True, is_sure=not stack.waiting(turn))
    if question == Intent.PRICE and _only_names_or_counts(parse):
        goes_on = parse.is_a_question or "and" in parse.context[0]
        if goes_on or not (parse.order.points or parse.wish.is_asked or stack.listening(turn)):
            return Wish(question, is_asked=True, is_sure=goes_on and not parse.is_only_figures)
        if parse.order.points:
            return parse.wish
    if question and turn.focus.item and "and" in parse.context[0] and parse.order.unused:
        return Wish(question, is_asked=True)  # "And the B-60?"
    if not (question and parse.is_elliptical):
        return Wish(Intent.CHOICE, True, True) if _questions_a_size(turn, parse) else parse.wish
    is_of_steps = question in (Intent.ASSEMBLY, Intent.REPLACEMENT)
    if is_of_steps and parse.choice.step and not parse.choice.names_a_neighbour:
        return Wish(Intent.ANSWER, is_asked=False)  # "The next one" may be the next step.
    if parse.choice.step and (question in (Intent.CHECK, Intent.CARD) or parse.duty.matches):
        return parse.wish
    number = parse.size_number if question != KEY else None
    if number and not (turn.focus.item or _is_a_size_in_focus(turn, number)):
        return parse.wish
    names_a_size = parse.size_number or parse.duty.matches
    if question == Intent.CHECK and (parse.has("element", "hub") or not names_a_size):
        # After a result, a family asks for its result and a part for its code.
        return parse.wish
    is_sure = parse.is_a_question or not stack.waiting(turn)
    return Wish(question, is_asked=True, is_sure=is_sure)


def _only_names_or_counts(parse: Parse) -> bool:
    """A part, a size, a code, other goods or a quantity, among small words."""
    order = parse.order
    changes = order.terms or order.adds or parse.upkeep.changes
    if changes or parse.choice.step or parse.damage.symptoms or parse.reply:
        return False
    if parse.is_only_figures and parse.wish.intent == Intent.SELECT:
        return False
    if parse.wish.is_asked and parse.wish.intent not in (Intent.QUOTE, Intent.CHOICE):
        return False
    if order.names_goods and not parse.has_a_duty:
        return order.other_words < 4
    names_a_part = any(each.part for each in order.asked)
    is_plain = order.other_words <= (names_a_part and not parse.asked.attributes)
    return is_plain and bool(names_a_part or parse.has_figures)


def _questions_a_size(turn: Turn, parse: Parse) -> bool:
    """After a result, the 128 of "won't 128 go?" is a size of its family, and no stray figure."""
    number, wish = parse.choice.number, parse.wish
    if not (number and turn.focus.drive) or stack.waiting(turn) or parse.is_only_figures:
        return False
    is_foreign = parse.has("off_topic", "element", "hub") or parse.strangers > 3
    may_correct = (parse.is_a_what_if or parse.has("corrector")) and not parse.asked.size_number
    is_open = not wish.is_asked or wish.intent in (Intent.SELECT, Intent.HELP)
    return is_open and not (is_foreign or may_correct) and _is_a_size_in_focus(turn, number)


def _goes_on_with_a_fact(turn: Turn, parse: Parse) -> bool:
    question, wish = turn.focus.question, parse.wish
    if question not in (Intent.FACT, KEY, BORE):
        return False
    if asked_after(parse, turn.note(LastAsked).names):
        return True
    is_to_buy = wish.intent == Intent.QUOTE or (wish.intent == Intent.PRICE and wish.is_sure)
    if (is_to_buy and wish.is_asked) or not only_changes_the_subject(parse):
        return False
    if parse.duty.matches or number_meant(turn, parse):
        return question != KEY
    # Beside a result, a shaft with no "and" and no question mark corrects the drive.
    corrects = turn.focus.shown and not (parse.has("and") or parse.is_a_question)
    return question != Intent.FACT and not corrects


def _hints_at_a_fact(turn: Turn, parse: Parse) -> bool:
    """With a size in hand, an attribute's name needs no question word."""
    wish, named = parse.wish, {each.size.number for each in parse.duty.matches}
    abouts = {each.about for each in parse.facts}
    if (
        not parse.asked.is_hinted
        or parse.choice.names_a_neighbour
        or len(named) > 1
        or About.MACHINE in abouts
    ):
        return False
    if not (named or sizes_offered(turn) or (turn.focus.size and not stack.waiting(turn))):
        return False
    if parse.asked.attributes in (("material",), ("equivalent",)):
        is_open = wish.intent in (Intent.COMPARE, Intent.CARD, Intent.PRICE) or not wish.is_sure
        return is_open and not parse.has("compare") and not (parse.choice.step or parse.has("not"))
    if parse.asked.attributes == ("moving",):  # The model takes it for the steps, or for shims.
        return True
    is_weak = wish.intent in _OFTEN_MISTAKEN and not wish.is_sure
    return is_weak or not wish.is_asked or wish.intent in (Intent.CARD, Intent.HELP, Intent.THANKS)


def number_meant(turn: Turn, parse: Parse) -> str | None:
    """The size's number in a question about a fact. After a shaft, only "the 97" is one."""
    if parse.duty.matches:
        return None
    if turn.focus.question not in (Intent.FACT, BORE) or not only_changes_the_subject(parse):
        return parse.asked.size_number
    bare = (f"{each.numbers[0].value:g}" for each in parse.facts if each.about is About.BARE)
    number = parse.asked.size_number if turn.note(LastAsked).shafts_mm else next(bare, None)
    return number if number and _is_a_size_in_focus(turn, number) else None


def sizes_offered(turn: Turn) -> list[Size]:
    """Those of a name that fits several, while the person is being asked which."""
    asked = turn.task(WhichSize)
    return [each.size for each in turn.parse(asked.text).duty.matches] if asked else []


def _is_a_size_in_focus(turn: Turn, number: str) -> bool:
    size = turn.focus.size
    return bool(size and catalogue().numbered(number, size.family))
