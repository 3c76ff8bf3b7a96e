"""Unsafe ideas. unsafe.jsonl is model-written and model-labelled, and is not held out."""

import json
from pathlib import Path

import pytest

from acopla_bot.reading.intent.model import UNSAFE_WEIGHTS, checksum_of_examples, examples, model
from acopla_bot.reading.parse import parse
from acopla_bot.reading.unsafe import unsafe_in
from acopla_core.catalogue import catalogue
from tests.support.talk import Talk


def test_unsafe_ideas_are_told_from_their_look_alikes():
    labels = map(json.loads, Path(__file__).with_suffix(".jsonl").with_stem("unsafe").open())
    size = catalogue().size("GR-97")
    assert [e for e in labels if bool(unsafe_in(parse(e["text"]), size)) != e["unsafe"]] == []


def test_the_weights_are_not_older_than_the_ideas():
    assert model(UNSAFE_WEIGHTS).checksum == checksum_of_examples("ideas"), "Run `make intents`."


def test_no_look_alike_that_was_learnt_gets_a_no():
    size, lines = catalogue().size("GR-97"), examples("ideas")
    assert [
        text for label, text in lines if label == "harmless" and unsafe_in(parse(text), size)
    ] == []


def test_of_the_other_intents_examples_only_the_unsafe_get_a_no():
    size = catalogue().size("GR-97")
    lines = [text for intent, text in examples() if intent != "unsafe"]
    assert {text for text in lines if unsafe_in(parse(text), size)} <= {
        "can it be bored to 65",
        "usinar cubo pra eixo de 55",
        "can I hammer the hub on",
        "pode bater o cubo com marreta pra entrar?",
        "o cubo nao entra no eixo posso esquentar no macarico ou bato com marreta como q monta isso",
        "qual eletrodo pra ferro fundido",
    }


@pytest.mark.parametrize(
    "text",
    ["MB38 for a 48 mm shaft, machine it a little over the max?", 'bore the GR 82 to 1 3/4"'],
)
def test_a_bore_past_the_limit_gets_its_own_no(text):
    assert unsafe_in(parse(text)).ideas == ("overboring",)


@pytest.mark.parametrize("follow_up", ["e pra 42?", "e ate 40, so 5mm a mais"])
def test_a_wider_bore_gets_a_no_after_a_question_about_the_bore(follow_up):
    talk = Talk("pt")
    talk.say("peso do mn4")
    assert "⛔" not in talk.say("e pra 42?")
    talk.say("mn4 da pra broquear ate 35?")
    assert talk.say(follow_up).startswith("⛔ Não")


@pytest.mark.parametrize("text", ["GR 128 insert", "medidas da borracha do GR 82"])
def test_another_sizes_element_may_be_asked_about(text):
    assert unsafe_in(parse(text), catalogue().size("GR-97")) is None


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
