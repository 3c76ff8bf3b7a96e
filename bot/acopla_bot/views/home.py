"""The way in, and the commands."""

from enum import StrEnum, auto

from acopla_bot.model.rows import MOST_BYTES, MOST_ROWS
from acopla_bot.model.tools import Tool
from acopla_bot.views.screen import Do, Screen, bold, button, code, lines, paragraphs, rows
from acopla_bot.views.voice import Voice


class Command(StrEnum):
    START = auto()
    SELECT = auto()
    PART = auto()
    HISTORY = auto()
    LIST = auto()
    SETTINGS = auto()
    LANGUAGE = auto()
    CANCEL = auto()
    HELP = auto()
    FORGET = auto()


def command_menu(t: Voice) -> dict[Command, tuple[str, str]]:
    """Each command's name and description in this language."""
    return {
        Command.START: (t.in_context("command", "start"), t("Back to the beginning")),
        Command.SELECT: (t.in_context("command", "select"), t("Choose a coupling")),
        Command.PART: (t.in_context("command", "part"), t("Find a size, code or equivalent")),
        Command.HISTORY: (t.in_context("command", "history"), t("My selections")),
        Command.LIST: (t.in_context("command", "list"), t("Size a spreadsheet of motors")),
        Command.SETTINGS: (t.in_context("command", "settings"), t("Families, units and contact")),
        Command.LANGUAGE: (t.in_context("command", "language"), t("Change the language")),
        Command.CANCEL: (t.in_context("command", "cancel"), t("Cancel the current step")),
        Command.HELP: (t.in_context("command", "help"), t("What I can do")),
        Command.FORGET: (t.in_context("command", "forget"), t("Erase all my data")),
    }


def example(t: Voice) -> str:
    return t(
        "centrifugal pump, electric motor 10 cv 1750 rpm, 16 h/day, 2 starts/h, shafts 38 and 35"
    )


def start(t: Voice) -> Screen:
    return Screen(
        paragraphs(
            lines(
                t(
                    "I choose MADEFLEX and METALFLEX couplings, with their part codes and assembly steps."
                ),
                t("Tap a button, or describe the drive in one message:"),
            ),
            code(example(t)),
        ),
        rows(
            [
                button(t("Choose a coupling"), Do.NEW),
                button(t("Try the example"), Do.EXAMPLE),
                button(t("Find a part"), Do.WHICH, Tool.CARD),
                button(t("Identify by measuring"), Do.MEASURE, ""),
                button(t("Will it hold?"), Do.WHICH, Tool.CHECK),
                button(t("Check alignment"), Do.WHICH, Tool.ALIGNMENT),
                button(t("Assembly"), Do.WHICH, Tool.ASSEMBLY),
                button(t("Replace the element"), Do.WHICH, Tool.REPLACEMENT),
                button(t("Hub drawing"), Do.WHICH, Tool.DRAWING),
                button(t("Motor list"), Do.LIST),
                button(t("History"), Do.HISTORY, 0, ""),
                button(t("Settings"), Do.SETTINGS),
            ]
        ),
    )


def help_page(t: Voice) -> Screen:
    typed = [
        (t("10cv 1750 crusher"), t("chooses a coupling")),
        (t("what if it is 15 cv?"), t("redoes the last one")),
        ("9.17B", t("finds a part")),
        (t("element 46 x 15"), t("identifies a worn one")),
        (t("will GR 97 hold 20cv 1750 crusher?"), t("checks a size")),
        (t("GR 82 radial 0.3"), t("checks the alignment")),
        (t("drawing GR 82 shaft 38"), t("draws the hub")),
    ]
    return Screen(
        paragraphs(
            lines(bold(t("Just type:")), *(f"{code(text)}: {does}" for text, does in typed)),
            lines(*(f"/{name}: {does}" for name, does in command_menu(t).values())),
            t("I work from the makers' catalogues, and am not affiliated with them."),
        ),
        rows([button(t("Choose a coupling"), Do.NEW), button(t("Menu"), Do.HOME)]),
    )


def nothing_read(t: Voice) -> Screen:
    return Screen(
        lines(
            t("I found no power, speed, machine or part in that. Try:"),
            code(t("10cv 1750 crusher")),
        ),
        rows([button(t("Choose a coupling"), Do.NEW), button(t("Help"), Do.HELP)]),
    )


def cancelled(t: Voice) -> Screen:
    return Screen(
        t("Cancelled."), rows([button(t("New selection"), Do.NEW), button(t("Menu"), Do.HOME)])
    )


def unreadable(t: Voice, kind: str) -> str:
    return {
        "sticker": t("I can't read stickers. Please type it, or tap a button."),
        "photo": t("I can't read photos. Please type what the nameplate says."),
        "voice": t("I can't listen to voice notes. Please type it, or tap a button."),
        "document": t("The only files I read are motor lists: XLSX, XLS, ODS or CSV."),
    }.get(kind) or t("I only read text. Please type it, or tap a button.")


def motor_list(t: Voice) -> Screen:
    return Screen(
        lines(
            bold(t("A motor list in, a parts list out")),
            t(
                "Send me an XLSX, XLS, ODS or CSV file with a drive on each row. It needs columns for power, speed and machine."
            ),
            t(
                "Up to {rows} rows and {megabytes} MB.",
                rows=t.number(MOST_ROWS),
                megabytes=MOST_BYTES >> 20,
            ),
        ),
        rows([button(t("Get the template"), Do.TEMPLATE)]),
    )


def confirm_forget(t: Voice, token: str) -> Screen:
    return Screen(
        t("Erase your history, settings, reminders and share links? This can't be undone."),
        rows(
            [
                button(t("Yes, erase everything"), Do.FORGET, token),
                button(t("No, keep it"), Do.FORGET, ""),
            ]
        ),
    )
