"""A link that opens one result for whoever has it. Its payload is r_<family>_<token>."""

from acopla_bot.conversation.arguments import own_record, the_answer
from acopla_bot.conversation.events import LinkOpened
from acopla_bot.conversation.records import Keyed, Save
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.record import SHARED
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, paragraphs

_PREFIX = "r_"


def share(turn: Turn, key: str, family: str) -> Turn:
    record = own_record(turn, key)
    the_answer(turn, key, family)
    if turn.context.link_prefix is None:
        raise Refused(turn.t("Share links work only on Telegram."))
    if record.share is None:
        record = record.but(share=turn.secret)
        turn = turn.do(Save(record))
    link = f"{turn.context.link_prefix}{_PREFIX}{family}_{record.share}"
    return turn.say(_screen(turn.t, link))


def opened(turn: Turn, link: LinkOpened) -> Turn | None:
    if not link.payload.startswith(_PREFIX):
        return None
    family, _, token = link.payload.removeprefix(_PREFIX).partition("_")
    if not turn.recall(Keyed(SHARED + token)):
        return turn.preface(
            turn.t("That link no longer works. Ask whoever sent it for a new one.")
        ).press(Action.HOME)
    return turn.press(Action.RESULT, SHARED + token, family)


def _screen(t: Localizer, link: str) -> Screen:
    return Screen(
        paragraphs(
            t(
                "This link opens that one result, without its name or anything else of yours. It stops working if you use /forget."
            ),
            link,
        )
    )
