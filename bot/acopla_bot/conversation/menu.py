"""The first screen, with each feature's buttons."""

from acopla_bot.conversation.turn import Turn
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Button, Row, Screen, button, code, lines, paragraphs, rows


def start_screen(turn: Turn) -> Screen:
    t = turn.t
    return Screen(
        paragraphs(
            t("I choose MADEFLEX and METALFLEX couplings, and help you fit and maintain them."),
            lines(
                t("💬 To choose one, type or forward what you know:"),
                code(example_duty(t)),
                *photo_and_voice(turn),
            ),
            lines(
                t("🔧 Ask about a size, or tell me what went wrong:"),
                code(t("the GR 97 spider went soft")),
            ),
            lines(
                t("💰 Send your price list once, and then ask for a quote:"),
                code(t("quote 4 elements GR 82")),
            ),
        ),
        rows([*_buttons(turn, under_more=False), button(t("More…"), Action.MORE_TOOLS)]),
    )


def photo_and_voice(turn: Turn) -> tuple[str | None, ...]:
    """Each is offered only if its extra is installed."""
    photo = turn.t("📷 Or send a photo of the motor's plate, with the machine as its caption.")
    voice = turn.t("🎤 Or say it in a voice note.")
    return photo if turn.context.reads_photos else None, voice if turn.context.hears_voice else None


def more_screen(turn: Turn) -> Screen:
    buttons = [*_buttons(turn, under_more=True), button(turn.t("Menu"), Action.HOME)]
    return Screen(turn.t("What else do you need?"), rows(buttons))


def _buttons(turn: Turn, under_more: bool) -> list[Button]:
    entries = (each for feature in turn.features.all for each in feature.menu)
    return [
        button(turn.t(each.label), *each.press)
        for each in sorted(entries, key=lambda each: each.rank)
        if each.under_more is under_more
    ]


def example_duty(t: Localizer) -> str:
    return t(
        "centrifugal pump, electric motor 10 cv 1750 rpm, 16 h/day, 2 starts/h, shafts 38 and 35"
    )


def what_i_do(t: Localizer) -> Screen:
    return Screen(
        t(
            "I choose shaft couplings and find their parts. Try: {example}",
            example=code(t("10cv 1750 crusher")),
        ),
        rows([button(t("Choose a coupling"), Action.NEW), button(t("Help"), Action.HELP)]),
    )


def help_button(t: Localizer) -> tuple[Row, ...]:
    return rows([button(t("Help"), Action.HELP)])
