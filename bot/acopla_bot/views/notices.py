"""The one-line notices."""

from enum import StrEnum, auto

from acopla_bot.views.voice import Voice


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
