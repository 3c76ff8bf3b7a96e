"""Another make, named in a message or picked by buttons."""

from dataclasses import replace

from acopla_bot.conversation.arguments import the_count
from acopla_bot.conversation.duty_beside import has_a_duty, size_the_duty
from acopla_bot.conversation.events import Typed
from acopla_bot.conversation.flat import Reading
from acopla_bot.conversation.prices import prices_to_show
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.other_makes import screens
from acopla_bot.model.tools import Tool
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.makes import Mention
from acopla_bot.ui.screen import shortened
from acopla_core.catalogue.other_makes import other_makes
from acopla_core.substitutes import like_families

WHICH_MAKE = "other_make"  # The side question.
_MOST = 4  # In one message.
_LONGEST_NAME = 40
_ONLY_FOR_OURS = (Tool.ASSEMBLY, Tool.DIMENSIONS, Tool.DRAWING)


def typed(turn: Turn, said: Typed) -> Turn:
    """Whatever else the message asks is answered after it."""
    t, reading = turn.t, turn.read(said.text, None)
    named = reading.other_makes
    is_about_more = reading.intent in (Intent.DIAGNOSE, Tool.ALIGNMENT) or (
        reading.intent is Intent.PRICE and bool(reading.matches)
    )
    needs_the_duty = bool(reading.topics) and not any(
        each.make and each.make.sizes for each in named
    )
    is_sized = not is_about_more and (
        has_a_duty(reading) or (needs_the_duty and not reading.matches)
    )
    turn = turn.remember(size=None).preface(
        t("I have no steps or drawings for other makes.")
        if reading.tool in _ONLY_FOR_OURS
        else None,
        t(
            "I left out {names}: send them next.",
            names=t.all_of(*(each.name for each in named[_MOST:])),
        )
        if named[_MOST:]
        else None,
    )
    for each in named[:_MOST]:
        if each.make or not (is_sized or is_about_more):
            turn = _answer(turn, each, reading, is_sized)
    if is_about_more:
        return turn.features.intents[reading.intent](turn.remember(prompt=None), said)
    if is_sized:
        return size_the_duty(turn.remember(prompt=None), said, _preferred(turn, reading))
    return turn


def _preferred(turn: Turn, reading: Reading) -> tuple[str, ...]:
    """The nearest kind, unless the person has a size or a family in mind."""
    make = reading.other_makes[0].make
    if reading.matches or reading.request.families or reading.request.unwanted or not make:
        return ()
    nearest = tuple(each for each in like_families(make.name) if each in turn.families)[:1]
    return () if nearest == turn.families[:1] else nearest


def tapped(turn: Turn, make_name: str = "", number: str = "") -> Turn:
    make = other_makes().named(make_name)
    named = Mention(make, the_count(number) if number else None)
    if (make_name and not make) or (number and not named.size):
        raise Refused
    asked = turn.side_question
    if number and asked and asked.awaiting == WHICH_MAKE and asked.subject == make_name:
        named = replace(named, variants=tuple(asked.text.splitlines()))
    return _answer(turn.untapped().remember(size=None), named, Reading())


def answered(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    """A size for the pattern that was asked about, or the name of a make that is not known."""
    reading = turn.read(text, None)
    if len(text) > _LONGEST_NAME or reading.other_makes or reading.matches:
        return None
    if prompt.subject:
        named = turn.read(f"{prompt.subject} {text}", None)
        if not (named.is_empty and named.other_makes and named.other_makes[0].number):
            return None
        first = named.other_makes[0]
        variants = (*prompt.text.splitlines(), *first.variants)
        return _answer(turn, replace(first, variants=variants), Reading())
    if reading.unsure:
        return turn.say(screens.ask_for_the_duty(turn.t))
    if not (reading.is_empty and (reading.unknown_model or reading.intent is Intent.OTHER)):
        return None
    return turn.say(screens.no_figures(turn.t, f"“{shortened(text, _LONGEST_NAME)}”"))


def _answer(turn: Turn, named: Mention, reading: Reading, is_sized: bool = False) -> Turn:
    if named.make is None:
        return turn.awaiting(WHICH_MAKE).say(screens.which_make(turn.t))
    if named.make.sizes and not named.size:
        prompt = Prompt(
            awaiting=WHICH_MAKE, subject=named.make.name, text="\n".join(named.variants)
        )
        turn = turn.remember(prompt=prompt)
    price = reading.intent is Intent.PRICE  # Then a size of ours is another item to price.
    asked = screens.Asked(
        wanted=reading.request.families,
        unwanted=reading.request.unwanted,
        size=reading.matches[0].size if reading.matches and not price else None,
        is_sized=is_sized,
        price=price,
        rpm=reading.request.coupling_rpm,
    )
    return turn.say(screens.answer(turn.t, named, turn.families, asked, prices_to_show(turn)))
