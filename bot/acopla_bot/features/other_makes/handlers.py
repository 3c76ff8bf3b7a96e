"""Another make, named in a message or picked by buttons."""

from dataclasses import replace
from functools import partial

from acopla_bot.conversation.arguments import the_count
from acopla_bot.conversation.feature import Answer, Correct, Set
from acopla_bot.conversation.focus import record_in_focus
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.other_makes import screens
from acopla_bot.model import answers
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.model.value import Remembered
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.makes import Mention, size_named
from acopla_bot.reading.parse import Parse
from acopla_bot.reading.replies import ShortReply
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen
from acopla_core import Duty
from acopla_core.catalogue.other_makes import other_makes

_MOST = 4  # In one message.
_LONGEST_NAME = 40
_ONLY_FOR_OURS = (Intent.ASSEMBLY, Intent.DIMENSIONS, Intent.DRAWING)
_ANSWERED_NEXT = (Intent.DIAGNOSE, Intent.ALIGNMENT, Intent.SHIMS)


class WhichMake(Remembered):
    """Which make it is or, once that is known, which size of it."""

    kind = "which_make"
    make: str = ""
    variants: tuple[str, ...] = ()


def typed(turn: Turn, parse: Parse) -> Turn:
    t, named, intent = turn.t, parse.makes, parse.wish.intent
    said, is_a_price = parse.duty, intent in (Intent.PRICE, Intent.QUOTE)
    has_more = intent in _ANSWERED_NEXT or (is_a_price and bool(said.matches))
    asked = screens.Asked(
        wanted=said.request.families,
        unwanted=said.request.unwanted,
        size=said.matches[0].size if said.matches and not is_a_price else None,
        is_sized=parse.has_a_duty and not has_more,
        price=is_a_price,
        rpm=said.request.coupling_rpm,
        duty=_duty(turn, parse),
    )
    left_out = t.all_of(*(each.name for each in named[_MOST:]))
    turn = turn.look_at().preface(
        t("I have no steps or drawings for other makes.") if intent in _ONLY_FOR_OURS else None,
        t("I left out {names}: send them next.", names=left_out) if left_out else None,
    )
    for each in named[:_MOST]:
        if each.make or not (asked.is_sized or has_more):
            turn = _answer(turn, each, asked)
    return turn.look_at().close(WhichMake) if has_more else turn


def _duty(turn: Turn, parse: Parse) -> Duty | None:
    """The one in the message, if it is whole."""
    said = parse.duty
    request = answers.completed(answers.without(said.request, {Topic.SIZE}))
    if request is None or len(said.items) > 1 or said.problems:
        return None
    return Duty(**request.duty_fields(), families=turn.families)


def tapped(turn: Turn, make_name: str = "", number: str = "") -> Turn:
    make, asked = other_makes().named(make_name), turn.task(WhichMake)
    named = Mention(make, the_count(number) if number else None)
    if (make_name and not make) or (number and not named.size):
        raise Refused
    if number and asked and asked.make == make_name:
        named = replace(named, variants=asked.variants)
    return _answer(turn.untapped().look_at(), named, screens.Asked())


def read(turn: Turn, asked: WhichMake, parse: Parse) -> Answer | None:
    """A size for the pattern that was asked about, or the name of a make that is not known."""
    t, text, said = turn.t, parse.text.typed, parse.duty
    if make := other_makes().named(asked.make):
        if (named := size_named(parse.text, make)) is None:
            return None
        named = replace(named, variants=(*asked.variants, *named.variants))
        return Set(partial(_answer, named=named, asked=screens.Asked()))
    if parse.reply is ShortReply.UNSURE:
        return Set(lambda turn: turn.close(WhichMake).say(screens.ask_for_the_duty(t)))
    if (
        len(text) > _LONGEST_NAME
        or not said.is_empty
        or not (said.unknown_model or parse.strangers)
    ):
        return None
    return Correct(lambda turn: turn.close(WhichMake).say(screens.no_figures(t, f"“{text}”")))


def screen(turn: Turn, asked: WhichMake) -> Screen:
    named = Mention(other_makes().named(asked.make), variants=asked.variants)
    return screens.answer(turn.t, named, turn.families)


def _answer(turn: Turn, named: Mention, asked: screens.Asked) -> Turn:
    turn = turn.close(WhichMake)
    if named.size:
        ours = screens.offered(named.size, turn.families, asked)[:1]
        turn = turn.look_at(*(each.ours for each in ours), question=Tool.CARD)
        if not asked.is_sized and (last := record_in_focus(turn, FOLLOW_UP_WINDOW)):
            turn = turn.preface(screens.against_the_last_duty(turn.t, named, last, ours))
    elif not asked.is_sized and (named.make is None or named.make.sizes):
        make = named.make.name if named.make else ""
        turn = turn.keep(WhichMake(make=make, variants=named.variants))
    return turn.say(screens.answer(turn.t, named, turn.families, asked, turn.prices))
