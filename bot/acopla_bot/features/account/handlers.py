"""Language, families, units and the contact line."""

import re

from acopla_bot.conversation.flat import read
from acopla_bot.conversation.menu import start_screen
from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.account import screens
from acopla_bot.model.topics import Topic
from acopla_bot.ui import mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.languages import languages
from acopla_bot.ui.screen import warning
from acopla_core.words import fold


def settings(turn: Turn) -> Turn:
    return turn.show(screens.settings(turn.t, turn.context.families))


def language(turn: Turn, wanted: str) -> Turn:
    """Any question in hand is asked again in the new language."""
    for each in languages().values():
        if fold(wanted) in (each.code.lower(), each.locale.language, fold(each.name)):
            turn = turn.prefer(language=each.code)
            turn, draft = turn.preface(turn.t("I'll speak English.")), turn.conversation.draft
            return turn.press(Action.QUESTION, draft.id) if draft else turn.show(start_screen(turn))
    return turn.show(screens.language_menu(turn.t))


def unit(turn: Turn, name: str) -> Turn:
    if name in ("cv", "kW", "hp"):
        return settings(turn.prefer(power_unit=name))
    if name in ("kgf·m", "N·m"):
        return settings(turn.prefer(torque_unit=name))
    raise Refused


def families(turn: Turn, change: str) -> Turn:
    """The change is +GR, -GR, * for all, or nothing."""
    chosen, sign, family = turn.state.profile.families, change[:1], change[1:]
    if sign == "+" and family in turn.context.families and family not in chosen:
        chosen = (*chosen, family)
    elif sign in ("-", "*"):
        chosen = tuple(each for each in chosen if sign == "-" and each != family)
    turn = turn.prefer(families=chosen).awaiting(screens.FAMILIES)
    return turn.show(screens.families(turn.t, turn.context.families))


def typed_families(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    typed = [word for word in re.findall(r"\w+", text.upper()) if word not in ("E", "AND")]
    if typed and set(typed) <= set(turn.context.families):
        return settings(turn.prefer(families=tuple(dict.fromkeys(typed))))
    if read(text).topics:
        return None
    again = screens.families(turn.t, turn.context.families).after(
        warning(turn.t("Use only the families on the buttons."))
    )
    return turn.remember(prompt=prompt).say(again)


def ask_contact(turn: Turn) -> Turn:
    return turn.awaiting(screens.CONTACT).say(screens.ask_contact(turn.t))


def typed_contact(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    if read(text).topics >= {Topic.POWER, Topic.SPEED}:
        return None
    contact = " ".join(text.split())
    if len(contact) > screens.LONGEST_CONTACT:
        too_long = warning(mistakes.too_long(turn.t, screens.LONGEST_CONTACT))
        return turn.remember(prompt=prompt).say(screens.ask_contact(turn.t).after(too_long))
    return settings(turn.prefer(contact=None if contact in ("", "-") else contact))
