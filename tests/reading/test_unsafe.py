"""unsafe.jsonl is model-written and model-labelled, and the rules were mended against it."""

import json
from pathlib import Path

import pytest

from acopla_bot.reading.parse import parse
from acopla_bot.reading.unsafe import unsafe_in
from acopla_core.catalogue import catalogue
from tests.support.talk import Talk


def test_unsafe_ideas_are_told_from_their_look_alikes():
    labels = map(json.loads, Path(__file__).with_suffix(".jsonl").with_stem("unsafe").open())
    size = catalogue().size("GR-97")
    assert [e for e in labels if bool(unsafe_in(parse(e["text"]), size)) != e["unsafe"]] == []


@pytest.mark.parametrize("opening", ["/selecionar", "/calcos", "a estrela do GR 97 amoleceu"])
def test_the_no_stands_alone_and_changes_no_task(opening):
    talk = Talk("pt")
    talk.say(opening)
    before = talk.state.conversation.stack
    reply = talk.say("dá pra abrir o furo do GR 82 pra 42?")
    assert reply.startswith("⛔ Não") and "38 mm" in reply and len(reply) <= 400
    assert talk.state.conversation.stack == before


def test_a_nylon_spider_is_a_spider():
    assert parse("the nylon spider cracked").failure.kinds == ({"insert"},)
