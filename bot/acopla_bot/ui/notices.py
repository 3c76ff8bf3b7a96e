"""The one-line notices that belong to no feature."""

from enum import StrEnum, auto

from acopla_bot.ui.localizer import Localizer


class Notice(StrEnum):
    STALE = auto()
    GONE = auto()
    UNKNOWN_COMMAND = auto()
    APOLOGY = auto()
    SLOW_DOWN = auto()
    CLOSED = auto()
    ANONYMOUS = auto()
    REPLY_HERE = auto()
    NOT_MADE = auto()
    NOT_FETCHED = auto()
    NOT_SENT = auto()
    NO_VOICE = auto()
    PRIVATE = auto()
    OWNER_ONLY = auto()


def notice(t: Localizer, which: Notice) -> str:
    return {
        Notice.STALE: t("That button is from an earlier question, or someone else's."),
        Notice.GONE: t("That result is not in your history."),
        Notice.UNKNOWN_COMMAND: t("I don't know that command. See /help."),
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
        Notice.NOT_MADE: t("Sorry, I couldn't make that file. Please try again."),
        Notice.NOT_FETCHED: t(
            "The server would not give me your file. Send it again, or type the figures. If it keeps happening, tell the bot's operator."
        ),
        Notice.NOT_SENT: t("Telegram won't let me send that file here. Try in a private chat."),
        Notice.NO_VOICE: t(
            "I can't listen to voice notes here. Tap the microphone on your keyboard to dictate, or type it."
        ),
        Notice.PRIVATE: t("Prices, quotes and your shop are private. Ask me in a private chat."),
        Notice.OWNER_ONLY: t("Only the shop's owner can change that."),
    }[which]


class Refused(Exception):
    """A button that cannot be honoured. The person gets the notice, and nothing changes."""

    def __init__(self, why: Notice | str = Notice.STALE) -> None:
        self.why = why
