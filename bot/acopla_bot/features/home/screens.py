"""Help, and the answers to what cannot be read."""

from acopla_bot.conversation.feature import Features
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Notice, notice
from acopla_bot.ui.screen import Screen, bold, button, code, lines, paragraphs, rows


def help_page(t: Localizer, features: Features) -> Screen:
    examples = sorted(
        (example for each in features.all for example in each.examples), key=lambda each: each.rank
    )
    return Screen(
        paragraphs(
            lines(
                bold(t("Just type:")),
                *(f"{code(t(each.typed))}: {t(each.does)}" for each in examples),
            ),
            lines(*(f"/{each.name_for(t)}: {t(each.description)}" for each in features.commands)),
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
