"""Loading and exporting a list. A new one replaces the old one whole, or not at all."""

from acopla_bot.conversation.arguments import the_count, the_sent_list
from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Task
from acopla_bot.conversation.privacy import require_owner
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices import changes, screens
from acopla_bot.features.prices.changes import keeping
from acopla_bot.features.prices.jobs import ExportPrices, ReadPrices
from acopla_bot.features.prices.stored import Proposal, SaveItems
from acopla_bot.model.prices import MOST_PRICE_BYTES, Article, PriceList
from acopla_bot.model.rows import MOST_BYTES, Refusal, SentList
from acopla_bot.model.value import Remembered
from acopla_bot.ui import lists
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.notices import Refused
from acopla_bot.ui.screen import Screen, lines, paragraphs, rows


class Expecting(Remembered):
    """After /prices, the next spreadsheet is a price list."""

    kind = "price_list"


def _about(turn: Turn, *_: object) -> Screen:
    return screens.about(turn.t, turn.prices or PriceList())


EXPECTING = Task(Expecting, "the price list", lambda *_: None, _about, is_brief=True, waits=False)


def prices(turn: Turn, _: str) -> Turn:
    return turn.keep(Expecting()).say(_about(turn))


def received(turn: Turn, sent: Sent) -> Turn | None:
    """Any other spreadsheet is tried as a motor list first, which hands a price list back."""
    asked = turn.task(Expecting) is not None
    if not (sent.may_be_a_spreadsheet and (asked or sent.size_bytes > MOST_BYTES)):
        return None
    if sent.size_bytes > MOST_PRICE_BYTES:
        return turn.say(Screen(screens.refused(turn.t, Refusal.TOO_BIG)))
    return _read(turn.close(Expecting), SentList(file=sent.file), may_be_an_order=True)


def declared(turn: Turn, stamp: str) -> Turn:
    return _read(turn, the_sent_list(turn, stamp))


def _read(turn: Turn, sent: SentList, may_be_an_order: bool = False) -> Turn:
    require_owner(turn)
    job = ReadPrices(profile=turn.settled_profile(), file=sent.file, choices=sent.choices)
    job, sent = job.but(may_be_an_order=may_be_an_order), sent.but(of_prices=True)
    return turn.noting(sent).remember(focus=turn.focus.but(motor_list=False)).attach(job)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    job, t, sent = done.job, turn.t, turn.note(SentList)
    if done.file.not_mine and not done.file.caption and (upload := job.upload()):
        if sent.file != upload.file:
            return _overtaken(turn, sent)
        return _read(turn, SentList(file=upload.file))
    if not isinstance(job, ReadPrices):
        return None
    if (sent.file, sent.choices) != (job.file, job.choices):
        return _overtaken(turn, sent)
    turn = turn.noting(sent.with_columns(job.file, done.file.fields))
    correct = lists.correct_button(t, job.file) if done.file.fields else None
    if not done.file.content:
        refusal = Screen(done.file.caption, rows([correct]))
        return turn.say(refusal.after(t("Your prices stay as they were.")))
    head, items, words, differences = done.file.content.split(b"\n", 3)
    current = changes.current(turn)
    new = PriceList.model_validate_json(head).but(at=turn.context.now, edition=turn.fresh_id)
    if new.replaces != current.version:  # The prices changed meanwhile, so the comparison is old.
        return _read(turn, sent)
    turn = turn.do(SaveItems(new.edition, items, words))
    if not differences:
        buttons = rows([screens.settle_button(t, new), correct])
        return changes.make(turn, new, _loaded(t, new), Screen(done.file.caption, buttons))
    question = Screen(paragraphs(differences.decode(), done.file.caption), rows([correct]))
    return changes.ask(turn, question, Proposal(new, _loaded(t, new)))


def _overtaken(turn: Turn, sent: SentList) -> Turn:
    """Nothing is said to someone who has asked to be forgotten."""
    said = turn.t("I skipped a price list, because you sent another file after it.")
    return turn.say(Screen(said)) if sent.file else turn


def _loaded(t: Localizer, prices: PriceList) -> str:
    counts = {"matched": t.number(prices.matched), "rows": t.number(prices.rows)}
    others, doubts = t.number(prices.item_count), len(prices.doubts)
    return lines(
        t("Prices loaded: {matched} of {rows} rows matched our parts.", **counts),
        t("Other items, found by description or code: {n}.", n=others)
        if prices.item_count
        else None,
        t("Doubtful, and not used until you settle them: {n}.", n=doubts) if doubts else None,
    )


def export(turn: Turn) -> Turn:
    prices = turn.prices
    if not (prices and (prices.prices or prices.item_count)):
        return turn.say(changes.no_list(turn.t))
    return turn.attach(ExportPrices(profile=turn.settled_profile()))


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
