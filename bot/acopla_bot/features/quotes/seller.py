"""The seller's details: set once, and all optional."""

from acopla_bot.conversation.text_question import text_question
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.quotes import editing, screens
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.value import Remembered
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, warning

_LONGEST = 80


class GivingDetail(Remembered):
    kind = "seller"
    field: str


def ask(turn: Turn, field: str) -> Turn:
    """With no field, the menu; when that is done, the quote in hand with the new details."""
    if field == screens.DONE:
        quoting = turn.task(Quoting)
        return editing.revised(turn, quoting.quote) if quoting else turn.tell(turn.t("Saved."))
    if not field:
        return turn.say(screens.seller(turn.t, turn.state.profile))
    if field not in screens.seller_fields(turn.t):
        raise Refused
    return turn.keep(GivingDetail(field=field)).say(_question(turn, GivingDetail(field=field)))


def _question(turn: Turn, asked: GivingDetail) -> Screen:
    name = screens.seller_fields(turn.t)[asked.field]
    return Screen(turn.t("{field}: type it, or - for none.", field=name), expects="number")


def _save(turn: Turn, asked: GivingDetail, text: str | None) -> Turn:
    from acopla_bot.reading.articles.seller import pix_keys, tax_id

    field, t = asked.field, turn.t
    if text is None or field not in ("pix_key", "tax_id"):
        return _set(turn, field, text)
    if field == "pix_key":
        values, wrong = (
            pix_keys(text),
            t(
                "That is no Pix key. Give a CPF, a CNPJ, a mobile number, an e-mail or a random key."
            ),
        )
    else:
        values, wrong = (
            list(filter(None, [tax_id(text)])),
            t("The check digits of that CNPJ or CPF do not match."),
        )
    if len(values) == 1:
        return _set(turn, field, values[0])
    again = screens.which_key(t, values) if values else Screen(warning(wrong), expects="number")
    return turn.keep(asked).say(again)


DETAIL = text_question(GivingDetail, "your details", _question, _save, _LONGEST)


def tapped_key(turn: Turn, key: str) -> Turn:
    from acopla_bot.reading.articles.seller import pix_keys

    if key not in pix_keys(key):
        raise Refused
    return _set(turn, "pix_key", key)


def _set(turn: Turn, field: str, value: str | None) -> Turn:
    if field == "contact":
        return ask(turn.prefer(contact=value), "")
    return ask(turn.prefer(seller=turn.state.profile.seller.but(**{field: value})), "")
