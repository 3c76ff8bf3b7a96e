"""The way in, the commands, and the short notices."""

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


class Notice(StrEnum):
    STALE = auto()
    GONE = auto()
    DEAD_LINK = auto()
    NO_LINKS = auto()
    UNKNOWN_COMMAND = auto()
    EDIT_TOO_LATE = auto()
    CORRECTED = auto()
    WHICH_FIGURE = auto()
    STRAY_FIGURE = auto()
    UNCHANGED = auto()
    ONE_HUB = auto()
    MEASURE_FIRST = auto()
    NO_READINGS = auto()
    NO_MEASUREMENT = auto()
    NO_SUCH_FAMILY = auto()
    INLINE_NONE = auto()
    FORGOTTEN = auto()
    KEPT = auto()
    LANGUAGE_SET = auto()
    APOLOGY = auto()
    SLOW_DOWN = auto()
    CLOSED = auto()
    ANONYMOUS = auto()
    REPLY_HERE = auto()
    INLINE_HINT = auto()
    NOT_MADE = auto()
    NOT_SENT = auto()


def notice(t: Voice, which: Notice) -> str:
    return {
        Notice.STALE: t("That button is from an earlier question, or someone else's."),
        Notice.GONE: t("That result is not in your history."),
        Notice.DEAD_LINK: t("That link no longer works. Ask whoever sent it for a new one."),
        Notice.NO_LINKS: t("Share links work only on Telegram."),
        Notice.UNKNOWN_COMMAND: t("I don't know that command. See /help."),
        Notice.EDIT_TOO_LATE: t(
            "I can't apply that edit. Send the right value as a new message, or tap Change on the result."
        ),
        Notice.CORRECTED: t("Corrected from your edit."),
        Notice.WHICH_FIGURE: t("Which figure is that? Add its unit, as in 15 cv, or tap below."),
        Notice.STRAY_FIGURE: t(
            "There is a figure in that which I can't place. Name each, as below."
        ),
        Notice.UNCHANGED: t("The last result stands as it was."),
        Notice.MEASURE_FIRST: t(
            "The motor's shaft is assumed from its frame. Measure it before boring."
        ),
        Notice.NO_READINGS: t("I found no readings in that. Name each one, as below."),
        Notice.NO_MEASUREMENT: t("I need a number above zero here, as in 46."),
        Notice.NO_SUCH_FAMILY: t("Use only the families on the buttons."),
        Notice.INLINE_NONE: t("No size fits. Open the bot to see why"),
        Notice.ONE_HUB: t("I know only one of the shafts, so here is its hub."),
        Notice.FORGOTTEN: t("Done: I have erased everything about you."),
        Notice.KEPT: t("Nothing was erased."),
        Notice.LANGUAGE_SET: t("I'll speak English."),
        Notice.APOLOGY: t(
            "Sorry, I couldn't handle that one. Your answers are safe: please try again."
        ),
        Notice.SLOW_DOWN: t(
            "Too many messages at once, so I am skipping some. Wait half a minute and carry on; your earlier answers are safe."
        ),
        Notice.CLOSED: t("This bot is private. Ask its operator to add your Telegram id."),
        Notice.ANONYMOUS: t(
            "I keep one conversation per person, so I can't answer anonymous senders. Write as yourself, or to me in private."
        ),
        Notice.REPLY_HERE: t("to type your answer, reply to this message."),
        Notice.INLINE_HINT: t("Type power, speed and machine, or a part"),
        Notice.NOT_SENT: t("Telegram won't let me send that file here. Try in a private chat."),
        Notice.NOT_MADE: t("Sorry, I couldn't make that file. Please try again."),
    }[which]
