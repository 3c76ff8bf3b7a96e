"""Nothing of a shop shows where others read. It goes by the features' tables, so new ones are tried too."""

import re
from itertools import product

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.events import Queried, Sent, Tapped, Typed
from acopla_bot.ui.notices import Notice, notice
from acopla_core.catalogue.files import DATA
from tests.support.duties import CAR_PULLER_EN
from tests.support.talk import Talk

LIST = b"""description;price;stock
GR 82 COMPLETO;731,37;8642
ELEMENTO GR 82;731,37;8642
ROLAMENTO 6205 ZEBRA;731,37;8642
"""
SECRET = re.compile(r"731[.,]37|\b8[.,]?642\b|529\.?982|zebra|start=j_", re.IGNORECASE)


@pytest.fixture(scope="module")
def owner():
    """With every kind of secret, a member, and a quote still open."""
    talk = Talk()
    talk.load_prices(LIST)
    talk.say("/shop Zebra Ltd, CPF 529.982.247-25, pix zebra@example.com", "/shop")
    link = talk.tap("Invite").partition("?start=")[2]
    member = talk.another("Zebra Junior", 2)
    member.say(f"/start {link}")
    member.tap("Join")
    talk.say("/shop", CAR_PULLER_EN, "price GR 82", "quote 1 GR 82", "customer Zebra Mining")
    talk.tap("Text for WhatsApp")
    assert SECRET.search(talk.text)
    return talk


def every_event(talk):
    shown = {each.data for screen in talk.screens for row in screen.buttons for each in row}
    yield from map(Tapped, sorted(filter(None, shown)))
    quote_id = talk.button("Text for WhatsApp").data.split(":")[1]
    for action, counts in FEATURES.arity.items():
        for count, first in product(counts, ("", "1", "GR-82", talk.record.key, quote_id)):
            yield Tapped(":".join([action, first, first and "GR", "", ""][: count + 1]))
    yield from (Tapped(f"resume:{kind}") for kind in FEATURES.tasks)
    for name, rest in product(FEATURES.commands_by_name, ("", " GR 82", " 1")):
        yield Typed(f"/{name}{rest}")
    for path in sorted(DATA.glob("language/*/examples/*.txt")):
        examples = [each for each in path.read_text("utf-8").splitlines() if each[:1].isalnum()]
        yield from map(Typed, examples[:: len(examples) // 8 + 1])
    texts = (CAR_PULLER_EN, "GR 82", "price of rolamento 6205", "my details", "undo", "hi", "???")
    yield from map(Typed, texts)
    yield from (Sent("document", file="f", name="list.csv"), Sent("photo", "logo", file="f"))


def leaks(talk, events, private):
    """Each event meets the same state, which holds an open quote as an earlier release's could."""
    state, screens, found = talk.state, list(talk.screens), []
    talk.private = private
    for event in events:
        talk.happen(event)
        # A job carries the profile that it is rendered with, which it does not show.
        jobs = [each.model_dump_json(exclude={"profile"}) for each in talk.jobs]
        said = [repr(each) for each in talk.turn.replies if not hasattr(each, "job")]
        read = [each.statement(1)[0] for each in talk.turn.context.recalled]
        if SECRET.search(" ".join(said + jobs)) or any("FROM members" in each for each in read):
            found.append(event)
        talk.state = state
    talk.screens, talk.private = screens, True
    return found


def test_nothing_private_shows_in_a_group(owner):
    assert leaks(owner, list(every_event(owner)), private=False) == []


def test_the_same_search_finds_the_secrets_in_a_private_chat(owner):
    events = [Typed("/shop"), Typed("GR 82"), Tapped(owner.button("Text for WhatsApp").data)]
    assert leaks(owner, events, private=True) == events


def test_nothing_private_shows_in_inline_mode(owner):
    queries = map(Queried, (CAR_PULLER_EN, "GR 82", "price GR 82", "quote 1 GR 82", "/shop"))
    assert leaks(owner, queries, private=True) == []


def test_nothing_private_shows_through_a_share_link(owner):
    link = owner.happen(Tapped(f"share:{owner.record.key}:GR")).partition("?start=")[2]
    customer = owner.another("Carla", 3)
    assert "GR 082" in customer.say(f"/start {link}")
    taps = [Tapped(each.data) for row in customer.screens[-1].buttons for each in row]
    for event in (Typed(f"/start {link}"), *taps):
        customer.happen(event)
        assert not SECRET.search(repr(customer.turn.replies)), event


@pytest.mark.parametrize(
    "text", ["/quote 2 GR 82", "/shop", "/prices", "price GR 82", "my details"]
)
def test_a_group_is_told_where_to_ask(talk, text):
    talk.private = False
    assert talk.say(text) == notice(talk.turn.t, Notice.PRIVATE)
