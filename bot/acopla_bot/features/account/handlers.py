"""Language, families, units and the contact line."""

from acopla_bot.conversation import stack
from acopla_bot.conversation.feature import Answer, Set, Task
from acopla_bot.conversation.menu import start_screen
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.text_question import text_question
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.account import screens
from acopla_bot.model.value import Remembered
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.languages import languages
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning
from acopla_core.words import fold


class ChoosingFamilies(Remembered):
    kind = "families"


class GivingContact(Remembered):
    kind = "contact"


def settings(turn: Turn) -> Turn:
    return turn.close(ChoosingFamilies, GivingContact).show(
        screens.settings(turn.t, turn.context.families)
    )


def language(turn: Turn, wanted: str) -> Turn:
    """Any question in hand is asked again in the new language."""
    for each in languages().values():
        if fold(wanted) in (each.code.lower(), each.locale.language, fold(each.name)):
            turn = turn.prefer(language=each.code)
            where = stack.where_we_are(turn) if stack.waiting(turn) else start_screen(turn)
            return turn.show(where.after(turn.t("I'll speak English.")))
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
    turn = turn.prefer(families=chosen).keep(ChoosingFamilies())
    return turn.show(screens.families(turn.t, turn.context.families))


def _read_families(turn: Turn, _: ChoosingFamilies, parse: Parse) -> Answer | None:
    words = (
        each for each in parse.context.tokens if each.kind != "mark" and "and" not in each.tags
    )
    typed = tuple(dict.fromkeys(each.text.upper() for each in words))
    if not (typed and set(typed) <= set(turn.context.families)):
        return None
    return Set(lambda turn: settings(turn.prefer(families=typed)))


def _families_screen(turn: Turn, *_: object) -> Screen:
    return screens.families(turn.t, turn.context.families)


FAMILIES = Task(
    ChoosingFamilies,
    "the choice of families",
    _read_families,
    _families_screen,
    intents=frozenset({Intent.SELECT, Intent.COMPARE, Intent.CARD}),
    mistake=lambda turn, *_: _families_screen(turn).after(
        warning(turn.t("Use only the families on the buttons."))
    ),
    lasts=FOLLOW_UP_WINDOW,
    is_brief=True,
)


def ask_contact(turn: Turn) -> Turn:
    return turn.keep(GivingContact()).say(screens.ask_contact(turn.t))


CONTACT = text_question(
    GivingContact,
    "your contact line",
    lambda turn, _: screens.ask_contact(turn.t),
    lambda turn, _, contact: settings(turn.prefer(contact=contact)),
    screens.LONGEST_CONTACT,
)
