"""A new list replaces the old one whole, or not at all."""

from acopla_bot.conversation.arguments import the_count, the_sent_list
from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Task
from acopla_bot.conversation.privacy import require_owner
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices import screens
from acopla_bot.features.prices.jobs import ReadPrices
from acopla_bot.model.prices import MOST_PRICE_BYTES, Article, PriceList, SavePrices
from acopla_bot.model.rows import MOST_BYTES, Refusal, SentList
from acopla_bot.model.value import Remembered
from acopla_bot.ui import lists
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, paragraphs, rows


class Expecting(Remembered):
    """After /prices, the next spreadsheet is a price list."""

    kind = "price_list"


def _about(turn: Turn, *_: object) -> Screen:
    return screens.about(turn.t, turn.prices or PriceList())


EXPECTING = Task(Expecting, "the price list", lambda *_: None, _about, is_brief=True, waits=False)


def keeping(turn: Turn, prices: PriceList) -> Turn:
    require_owner(turn)
    return turn.prefer(has_prices=True).do(SavePrices(prices))


def prices(turn: Turn, _: str) -> Turn:
    return turn.keep(Expecting()).say(_about(turn))


def received(turn: Turn, sent: Sent) -> Turn | None:
    """Any other spreadsheet is tried as a motor list first, which hands a price list back."""
    asked = turn.task(Expecting) is not None
    if not (sent.may_be_a_spreadsheet and (asked or sent.size_bytes > MOST_BYTES)):
        return None
    if sent.size_bytes > MOST_PRICE_BYTES:
        return turn.say(Screen(screens.refused(turn.t, Refusal.TOO_BIG)))
    return _read(turn.close(Expecting), SentList(file=sent.file))


def declared(turn: Turn, stamp: str) -> Turn:
    return _read(turn, the_sent_list(turn, stamp))


def _read(turn: Turn, sent: SentList) -> Turn:
    job = ReadPrices(profile=turn.settled_profile(), file=sent.file, choices=sent.choices)
    sent = sent.but(of_prices=True)
    return turn.noting(sent).remember(focus=turn.focus.but(motor_list=False)).attach(job)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    job, t, sent = done.job, turn.t, turn.note(SentList)
    if done.file.not_mine and not done.file.caption and (upload := job.upload()):
        return _read(turn, SentList(file=upload.file)) if sent.file else turn
    if not isinstance(job, ReadPrices):
        return None
    if not sent.file:  # The person has asked to be forgotten.
        return turn
    turn = turn.noting(sent.with_columns(job.file, done.file.fields))
    correct = lists.correct_button(t, job.file) if done.file.fields else None
    if not done.file.content:
        refusal = Screen(done.file.caption, rows([correct]))
        return turn.say(refusal.after(t("Your prices stay as they were.")))
    new = PriceList.model_validate_json(done.file.content).but(at=turn.context.now)
    has_ours = new.prices or new.doubts
    said = screens.loaded(t, new) if has_ours else screens.none_ours(t, new)
    said = Screen(paragraphs(said.text, done.file.caption), said.buttons + rows([correct]))
    return (keeping(turn, new) if has_ours else turn).say(said)


def settle(turn: Turn, stamp: str, choice: str) -> Turn:
    """With no choice it shows the first doubt; a choice beyond its options passes it over."""
    current = turn.prices or PriceList()
    if not current.doubts or stamp != screens.stamp(current):
        raise Refused
    if choice:
        for written, price in current.doubts[0].options[the_count(choice) :][:1]:
            if article := Article.read(written):
                current = current.with_price(article, price)
        current = current.but(doubts=current.doubts[1:])
        turn = keeping(turn, current)
    return turn.show(screens.doubt(turn.t, current))
