"""Starting, help, and what no other feature takes."""

from acopla_bot.conversation import router, stack
from acopla_bot.conversation.events import LinkOpened, Sent, Typed
from acopla_bot.conversation.menu import start_screen, what_i_do
from acopla_bot.conversation.router.heard import SMALL_TALK
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.home import screens
from acopla_bot.reading.parse import Parse
from acopla_bot.ui.screen import Screen, plain


def start(turn: Turn, payload: str) -> Turn:
    turn = stack.put_aside(turn)
    return turn.offer(LinkOpened(payload)) or menu(turn)


def menu(turn: Turn) -> Turn:
    return turn.say(start_screen(turn))


def help_page(turn: Turn) -> Turn:
    return turn.say(screens.help_page(turn))


def reply_to_thanks(turn: Turn, _: Parse) -> Turn:
    return turn.say(Screen(turn.t("Any time!")))


def reply_to_a_greeting(turn: Turn, _: Parse) -> Turn:
    hello = turn.t("Hello!")
    if stack.waiting(turn) or turn.focus.size:
        return turn.say(stack.where_we_are(turn).after(hello))
    return turn.say(what_i_do(turn.t).after(hello))


def media(turn: Turn, sent: Sent) -> Turn:
    """A caption is read like any text. An album gets one notice, not one a picture."""
    repeated = sent.album is not None and sent.album == turn.conversation.album
    turn, caption = turn.remember(album=sent.album), plain(sent.caption).strip()
    if caption and turn.parse(caption).wish.intent not in SMALL_TALK:
        read = turn.preface(turn.t("I read the caption, but not what came with it."))
        message = Typed(caption, forwarded_from=sent.forwarded_from)
        if (answered := router.follow(read, message)).understood:
            return answered
    if repeated:
        return turn
    kind = "voice" if sent.is_a_recording else sent.kind
    return turn.say(stack.where_we_are(turn).after(screens.unreadable(turn.t, kind)))
