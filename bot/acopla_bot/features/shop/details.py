"""The letterhead: all its details in one message, or one at a time by their buttons."""

from collections.abc import Mapping
from functools import partial

from acopla_bot.conversation import stack
from acopla_bot.conversation.events import DetailsDone
from acopla_bot.conversation.feature import Answer, AnyText, Certain, Task
from acopla_bot.conversation.privacy import require_owner
from acopla_bot.conversation.router.rows import DETAILS
from acopla_bot.conversation.state import FOLLOW_UP_WINDOW
from acopla_bot.conversation.text_question import text_question
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.shop import Shop
from acopla_bot.model.value import Remembered
from acopla_bot.reading.articles.details import LONGEST, Details, Doubt, read_details, read_one
from acopla_bot.reading.parse import Parse, Subject
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import (
    Screen,
    bold,
    button,
    code,
    lines,
    paragraphs,
    rows,
    shortened,
    warning,
)

PIX, CHOOSE, REPLACE, LOGO = "pix_key", "shop_detail", "shop_replace", "shop_logo"
_DONE = "done"
_MOST_NAMED = 8  # Of the things in one message that were not used.


class GivingDetails(Remembered):
    kind = "shop_details"
    wants_a_logo: bool = False


class GivingDetail(Remembered):
    kind = "seller"
    field: str


class Proposed(Remembered):
    """Details that nobody asked for, and that would replace others."""

    kind = "proposed_details"
    id: str = ""
    text: str = ""


def _names(t: Localizer) -> dict[str, str]:
    return {
        "name": t("Shop's name"),
        "tax_id": t("CNPJ or CPF"),
        "city": t("City"),
        "contact": t("Contact"),
        "pix_key": t("Pix key"),
        "time_zone": t("Time zone"),
    }


def _values(shop: Shop) -> dict[str, str | None]:
    return {**dict(shop.seller), "contact": shop.contact}


def listed(t: Localizer, shop: Shop) -> str:
    values = _values(shop)
    return lines(
        *(f"{name}: {values[field] or '–'}" for field, name in _names(t).items()),
        f"{t('Logo')}: {'✓' if shop.seller.logo else '–'}",
    )


def how(t: Localizer) -> str:
    return lines(
        t("Send your details in one message, and a picture if you want a logo. For example:"),
        code(
            t(
                "Acme Bearings, CNPJ 11.222.333/0001-81, Campinas, Pix sales@example.com, phone (19) 3232-1000"
            )
        ),
    )


def _screen(turn: Turn, *_: object, with_help: bool = True) -> Screen:
    t = turn.t
    fields = (button(name, Action.SELLER, field) for field, name in _names(t).items())
    return Screen(
        paragraphs(
            lines(bold(t("Your details")), listed(t, turn.shop)), how(t) if with_help else None
        ),
        rows([*fields, button(t("Logo"), LOGO, ""), button(t("Done"), Action.SELLER, _DONE)]),
    )


def tapped(turn: Turn, field: str) -> Turn:
    """With no field, the menu; when that is done, the quote in hand with the new details."""
    if field == _DONE:
        turn = turn.close(GivingDetails)
        return turn.offer(DetailsDone()) or turn.tell(turn.t("Saved."))
    require_owner(turn)
    if not field:
        return turn.keep(GivingDetails(), undoable=False).say(_screen(turn))
    if field not in _names(turn.t):
        raise Refused
    return turn.keep(GivingDetail(field=field)).say(_question(turn, GivingDetail(field=field)))


# All in one message.


def _read(turn: Turn, _: GivingDetails, parse: Parse) -> Answer | None:
    """Bare words are a name and a city only while the shop has no name."""
    said, take = read_details(parse.text), partial(given, parse=parse)
    if said.is_a_customers or parse.is_a_whole_drive:
        return None
    is_an_order = Subject.SIZE in parse.subjects and bool(parse.duty.matches)
    if (
        said.is_plain
        and (said.has_a_key or not parse.subjects - {Subject.QUOTE_TERM})
        and not is_an_order
    ):
        return Certain(take)
    is_a_name = "name" in said.values and parse.strangers and not turn.shop.seller.name
    is_other = parse.subjects or parse.has_figures or parse.reply or parse.wish.is_asked
    return AnyText(take) if is_a_name and not is_other else None


ALL = Task(
    GivingDetails,
    "your details",
    _read,
    _screen,
    subjects=frozenset(Subject),
    intents=frozenset({DETAILS}),
    lasts=FOLLOW_UP_WINDOW,
    is_brief=True,
    waits=False,
)


def given(turn: Turn, parse: Parse) -> Turn:
    return _save(turn, read_details(parse.text, _values(turn.shop)))


def unasked(turn: Turn, parse: Parse) -> Turn:
    """A customer's pasted "my details" reads the same, so this asks before it replaces any, and
    while a quote is open."""
    t, old = turn.t, _values(turn.shop)
    said = read_details(parse.text, old)
    if not (said.values or said.doubts or said.wrong):
        return (
            turn.press(Action.SELLER, "")
            if turn.shop.is_owner
            else turn.say(Screen(listed(t, turn.shop)))
        )
    require_owner(turn)
    unset, top = _values(Shop()), stack.waiting(turn)
    is_quoting = top and top.entry.kind in turn.features.private_tasks
    replaces = any(old[field] not in (unset[field], new) for field, new in said.values.items())
    if not (said.values and (replaces or is_quoting)):
        return _save(turn, said)
    changes = (
        f"{_names(t)[field]}: {old[field] or '–'} → {value or '–'}"
        for field, value in said.values.items()
    )
    answers = [button(t("Yes, change"), REPLACE, turn.fresh_id), button(t("No"), REPLACE, "")]
    return turn.noting(Proposed(id=turn.fresh_id, text=parse.text.typed)).say(
        Screen(lines(bold(t("Change your shop's own details?")), *changes), rows(answers))
    )


def replace(turn: Turn, proposal: str) -> Turn:
    proposed, turn = turn.note(Proposed), turn.noting(Proposed())
    if not proposed.id or proposal not in ("", proposed.id):
        raise Refused
    if not proposal:
        return turn.show(Screen(turn.t("Your details stay as they were.")))
    return given(turn, turn.parse(proposed.text))


def _save(turn: Turn, said: Details) -> Turn:
    require_owner(turn)
    t, names = turn.t, _names(turn.t)
    saved = [name for field, name in names.items() if field in said.values]
    unread = "”, “".join(shortened(each, 40) for each in said.unread[:_MOST_NAMED])
    unread += "…" * (len(said.unread) > _MOST_NAMED)
    turn = _changed(turn, said.values).preface(
        t("✅ Saved: {fields}.", fields=t.all_of(*saved)) if saved else None,
        *(_mistake(t, field, typed) for field, typed in said.wrong.items()),
        warning(t("Not used: “{text}”.", text=unread)) if unread else None,
    )
    turn = turn.keep(GivingDetails(), undoable=False).say(_screen(turn, with_help=not saved))
    for doubt in said.doubts[:2]:
        turn = turn.say(_which(t, doubt))
    return turn


def _changed(turn: Turn, values: Mapping[str, str | None]) -> Turn:
    new = _values(turn.shop) | dict(values)
    seller = turn.shop.seller.model_validate({field: new[field] for field in new if new[field]})
    return turn.prefer(seller=seller, contact=new["contact"])


def _mistake(t: Localizer, field: str, typed: str) -> str:
    why = {
        "pix_key": t(
            "That is no Pix key. Give a CPF, a CNPJ, a mobile number, an e-mail or a random key."
        ),
        "tax_id": t("The check digits of that CNPJ or CPF do not match."),
        "time_zone": t("I don't know that time zone. Give a state's capital, or UTC-4."),
    }
    return warning(lines(t("Not used: “{text}”.", text=shortened(typed, 40)), why[field]))


def _which(t: Localizer, doubt: Doubt) -> Screen:
    def label(field: str, value: str) -> str:
        if field == "pix_key":
            return value if value[0] == "+" else f"CPF {value}"
        return f"CPF {value}" if field == "tax_id" else t("Contact")

    is_a_key = doubt.options[0][0] == "pix_key"
    question = (
        t("Is the Pix key {digits} a CPF or a phone? It is not saved yet.", digits=doubt.typed)
        if is_a_key
        else t("Is {digits} a CPF or a phone? It is not saved yet.", digits=doubt.typed)
    )
    no_cpf = t("As a CPF, its check digits do not match.") if len(doubt.options) == 1 else None
    buttons = (button(label(*each), CHOOSE, *each) for each in doubt.options)
    return Screen(lines(question, no_cpf), rows(buttons))


def chosen(turn: Turn, field: str, value: str) -> Turn:
    """A button's data may be anything, so it is checked like a typed answer."""
    if field not in ("pix_key", "tax_id", "contact"):
        raise Refused
    said = read_one(field, value)
    options = [*said.values.items(), *(each for doubt in said.doubts for each in doubt.options)]
    if (field, value) not in options:
        raise Refused
    return _save(turn, Details({field: value}))


# One at a time.


def _question(turn: Turn, asked: GivingDetail) -> Screen:
    name = _names(turn.t)[asked.field]
    return Screen(turn.t("{field}: type it, or - for none.", field=name), expects="number")


def _save_one(turn: Turn, asked: GivingDetail, text: str | None) -> Turn:
    said = read_one(asked.field, text) if text else Details({asked.field: None})
    if said.wrong:
        mistake = _mistake(turn.t, asked.field, text or "")
        return turn.keep(asked).say(Screen(mistake, expects="number"))
    if said.doubts:
        return turn.keep(asked).say(_which(turn.t, said.doubts[0]))
    return _save(turn, said)


ONE = text_question(GivingDetail, "your details", _question, _save_one, LONGEST)
