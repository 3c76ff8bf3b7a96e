"""The seller's details: set once, and all optional."""

from acopla_bot.conversation.state import Prompt
from acopla_bot.conversation.turn import Refused, Turn
from acopla_bot.features.quotes import editing, screens
from acopla_bot.model.topics import Topic
from acopla_bot.ui import mistakes
from acopla_bot.ui.screen import Screen, warning

_LONGEST = 80


def ask(turn: Turn, field: str) -> Turn:
    """With no field, the menu; when that is done, the quote in hand with the new details."""
    if field == screens.DONE:
        quote = turn.conversation.quote
        return editing.applying(turn, quote, []) if quote else turn.tell(turn.t("Saved."))
    if not field:
        return turn.say(screens.seller(turn.t, turn.state.profile))
    if field not in (names := screens.seller_fields(turn.t)):
        raise Refused
    question = turn.t("{field}: type it, or - for none.", field=names[field])
    return turn.awaiting(screens.SELLER, field).say(Screen(question, expects="number"))


def typed(turn: Turn, prompt: Prompt, text: str) -> Turn | None:
    from acopla_bot.reading.articles.seller import pix_keys, tax_id

    field, text, t = prompt.subject, " ".join(text.split()), turn.t
    if turn.read(text, None).topics >= {Topic.POWER, Topic.SPEED}:
        return None
    if text == "-":
        return _set(turn, field, None)
    if field == "pix_key":
        values, wrong = (
            pix_keys(text),
            t(
                "That is no Pix key. Give a CPF, a CNPJ, a mobile number, an e-mail or a random key."
            ),
        )
    elif field == "tax_id":
        values, wrong = (
            list(filter(None, [tax_id(text)])),
            t("The check digits of that CNPJ or CPF do not match."),
        )
    else:
        values, wrong = [text] * (len(text) <= _LONGEST), mistakes.too_long(t, _LONGEST)
    if len(values) == 1:
        return _set(turn, field, values[0])
    again = screens.which_key(t, values) if values else Screen(warning(wrong), expects="number")
    return turn.remember(prompt=prompt).say(again)


def tapped_key(turn: Turn, key: str) -> Turn:
    from acopla_bot.reading.articles.seller import pix_keys

    if key not in pix_keys(key):
        raise Refused
    return _set(turn, "pix_key", key)


def _set(turn: Turn, field: str, value: str | None) -> Turn:
    if field == "contact":
        return ask(turn.prefer(contact=value), "")
    return ask(turn.prefer(seller=turn.state.profile.seller.but(**{field: value})), "")
