"""Help, and the answers to what cannot be read."""

from acopla_bot.conversation.feature import Purpose
from acopla_bot.conversation.menu import photo_and_voice
from acopla_bot.conversation.turn import Turn
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.ui.screen import Screen, bold, button, code, lines, paragraphs, rows


def help_page(turn: Turn) -> Screen:
    t, features = turn.t, turn.features
    examples = sorted(
        (example for each in features.all for example in each.examples), key=lambda each: each.rank
    )

    def section(heading: str, purpose: Purpose, *more: str | None) -> str:
        typed = (code(t(each.typed)) for each in examples if each.purpose is purpose)
        return lines(bold(heading), *typed, *more)

    return Screen(
        paragraphs(
            t("Just type, as in these examples."),
            section(t("Choose a coupling"), Purpose.CHOOSING, *photo_and_voice(turn)),
            section(t("Check a size, or find a part"), Purpose.CHECKING),
            section(t("Fit, align and repair"), Purpose.MAINTAINING),
            section(t("Prices and quotes"), Purpose.SELLING),
            " ".join(f"/{each.name_for(t)}" for each in features.commands),
            t("I work from the makers' catalogues, and am not affiliated with them."),
        ),
        rows([button(t("Choose a coupling"), Action.NEW), button(t("Menu"), Action.HOME)]),
    )


def unreadable(t: Localizer, kind: str) -> str:
    return {
        "sticker": t("I can't read stickers. Please type it, or tap a button."),
        "photo": t("I can't read photos. Please type what the nameplate says."),
        "voice": notice(t, Notice.NO_VOICE),
        "document": t(
            "I read motor lists, price lists and customers' orders in XLSX, XLS, ODS or CSV, and orders in PDF too."
        ),
    }.get(kind) or t("I only read text. Please type it, or tap a button.")
