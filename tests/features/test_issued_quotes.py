from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from acopla_bot.features.quotes.stored import Issue, Issued, Quoting
from acopla_bot.model.profile import Seller
from acopla_bot.model.quote import Line, Quote
from acopla_bot.ui.screen import plain
from tests.support.talk import Talk

PRICES = "Descrição;Preço\nELEMENTO GR 82;50,00\n".encode()


@pytest.fixture
def shop(talk):
    talk.load_prices(PRICES)
    return talk


def issue(talk, number, reais, **fields):
    line = Line(title="Belt", unit_price=Decimal(reais))
    quote = Quote(id=f"q{number}", at=talk.now, number=number, lines=(line,))
    talk._carry_out(Issue(quote.but(**fields)))


def statuses(talk):
    return {each.quote.number: each.status(talk.now) for each in talk.recall(Issued())}


def test_a_draft_that_is_approved_gets_its_number_and_can_be_reopened(shop):
    text = shop.say("quote 2 elements GR 82", "customer Acme", "the customer accepted")
    assert text == "Quote no. 1 · Acme · R$100.00: approved on Mar 9, 2026"
    shop.say("undo")
    assert statuses(shop) == {1: "open"}
    shop.say("we lost it")
    assert statuses(shop) == {1: "lost"}
    shop.tap("Reopen")
    assert statuses(shop) == {1: "open"}


@pytest.mark.parametrize("answer", ["1", "the Acme one", "quote 1 approved"])
def test_with_two_open_it_asks_which(shop, answer):
    issue(shop, 1, 100, customer="Acme")
    issue(shop, 2, 200, customer="Bolt")
    assert "Which quote" in shop.say("customer approved")
    assert statuses(shop) == {1: "open", 2: "open"}
    shop.say(answer)
    assert statuses(shop) == {1: "won", 2: "open"}


@pytest.mark.parametrize("text", ["Bolt approved", "Acme South approved", "closed", "quote 2 won"])
def test_another_name_or_number_marks_nothing(shop, text):
    issue(shop, 1, 100, customer="Acme North")
    shop.say("quote 1", text)
    assert statuses(shop) == {1: "open"}


def test_only_one_version_of_a_quote_counts(shop):
    issue(shop, 1, 100)
    issue(shop, 2, 90, replaces=1)
    issue(shop, 3, 80, replaces=1)
    assert statuses(shop) == {1: "replaced", 2: "replaced", 3: "open"}
    assert "Quoted: 1 · R$80.00" in shop.say("my quotes")
    assert "replaced by no. 3" in shop.say("quote 1")
    assert "Which quote" in shop.say("quote 1 approved")
    shop.tap("1 · ")
    assert statuses(shop) == {1: "won", 2: "replaced", 3: "replaced"}
    shop.say("undo")
    assert statuses(shop) == {1: "replaced", 2: "replaced", 3: "open"}


def test_months_and_last_days_are_the_shops(shop):
    shop.now = datetime(2026, 4, 1, 2, tzinfo=UTC)  # Still March in São Paulo.
    issue(shop, 1, 100)
    issue(shop, 2, 30)
    assert "March 2026\nQuoted: 2 · R$130.00" in shop.say("my quotes")
    shop.now += timedelta(days=10, minutes=59)
    assert statuses(shop) == {1: "open", 2: "open"}
    shop.now += timedelta(minutes=2)
    text = shop.say("quote 2 approved", "my quotes")
    assert statuses(shop) == {1: "expired", 2: "won"}
    assert "April 2026\nQuoted: 0 · R$0.00\nApproved: 1 · R$30.00" in text


def test_the_totals_count_more_quotes_than_the_list_shows(shop):
    for number in range(1, 101):
        issue(shop, number, 10, customer="A customer with a long name")
    text = shop.say("open quotes")
    assert "Still open · R$1,000.00" in text and "and 88 more" in text and "Quoted: 100" in text


def test_pix_is_left_off_with_a_reason_and_comes_alone_when_asked_for(shop):
    issue(shop, 1, 100, terms="30 days", seller=Seller(pix_key="a@example.com"))
    shop.say("quote 1")
    assert "since the payment is “30 days”" in shop.tap("PDF")
    shop.tap("With Pix")
    pix = shop.task(Quoting).quote.pix
    assert plain(shop.screens[-1].text) == pix and shop.tap("Text for WhatsApp").count(pix) == 2
    assert pix not in shop.say("text without pix") and statuses(shop) == {1: "open"}


@pytest.mark.parametrize(("language", "wanted"), [("pt", True), ("en", False)])
def test_no_pix_means_opposite_things(language, wanted):
    issue(talk := Talk(language), 1, 100, seller=Seller(pix_key="a@example.com"))
    talk.say("quote 1", "no pix")
    assert talk.task(Quoting).quote.with_pix is wanted


@pytest.mark.parametrize("machine", ["betoneira", "ventilador", "britador"])
def test_a_lines_notes_are_not_in_the_bots_voice(shop, machine):
    shop.say(f"10 cv 1750 rpm {machine} 8 h", "just answer", "quote")
    words = " ".join(shop.task(Quoting).quote.lines[0].notes).lower().split()
    assert words and not {"i", "me", "tap"} & set(words)
