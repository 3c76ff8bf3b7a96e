"""The intents, their examples and their weights."""

from collections import Counter

import pytest

from acopla_bot.cli.parse import parsed
from acopla_bot.reading import intent as deciding
from acopla_bot.reading.intent import Intent, wish_of
from acopla_bot.reading.intent.features import features
from acopla_bot.reading.intent.model import WEIGHTS, checksum_of_examples, examples, model
from acopla_bot.reading.intent.train import trained
from acopla_bot.reading.parse import parse
from tests.support.labelled import UNTOUCHED, messages


def test_the_weights_are_not_older_than_the_examples():
    assert model().checksum == checksum_of_examples(), "Run `make intents`."


def test_the_weights_are_one_small_file():
    assert WEIGHTS.stat().st_size < 700_000


def test_each_intent_has_sixty_examples():
    counts = Counter(intent for intent, _ in set(examples()))
    learnt = {*counts, *Intent} - {Intent.UPKEEP}
    assert {each: counts[each] for each in learnt if counts[each] < 60} == {}


def test_each_example_comes_out_as_its_own_intent():
    """One that asks for nothing may still imply something by its facts."""
    parses = ((intent, parse(text)) for intent, text in examples() if intent != "unsafe")
    assert [
        (intent, each.text.typed, each.wish.intent)
        for intent, each in parses
        if intent not in (each.wish.intent, each.reply, each.is_elliptical and "again")
        and (each.wish.is_asked or intent not in deciding.ASK_FOR_NOTHING)
    ] == []


def test_the_messages_kept_for_measuring_are_not_examples():
    """Short ones, such as a greeting, are bound to be written twice."""
    kept = {each["text"] for each in messages(UNTOUCHED) if len(each["text"]) > 60}
    assert kept & {text for _, text in examples()} == set()


def test_a_new_intent_needs_only_examples(monkeypatch):
    lines = {
        "leasing": ["qual o aluguel?", "tem aluguel", "aluguel do GR 82"],
        "price": ["qual o preço?", "quanto custa", "preço do GR 82"],
        "answer": ["sim", "uns 16"],
        "other": ["vai chover?", "que horas são"],
    }
    labelled = [(name, features(parse(text))) for name, each in lines.items() for text in each]
    monkeypatch.setattr(deciding, "model", lambda: trained(labelled))
    wish = wish_of(parse("e o aluguel do MX50?"))
    assert (wish.intent, wish.is_asked) == ("leasing", True)


@pytest.mark.parametrize(
    ("text", "intent", "is_asked"),
    [
        ("10cv 1750 britador", "select", True),
        ("favor cotar acoplamento p/ ventilador 30cv 1160 rpm", "select", True),
        ("bom dia! 20cv", "select", False),
        ("GR 97", "card", False),
        ("Rotex 38", "card", False),
        ("ficha do GR 97", "card", True),
        ("quanto tá o MX50?", "price", True),
        ("how do I change the grid on a 70 TM", "replacement", True),
        ("GR 97 radial 0,4", "alignment", True),
        ("borda -0,20 face 0,05 dianteiro 200 traseiro 500", "shims", True),
        ("MN ou TM?", "compare", True),
        ("o GR 112 aguenta com o cubo trincado?", "diagnose", True),
        ("150 200 500", "answer", False),
        ("minto, 170", "answer", False),
        ("preço do rolamento 6310", "price", True),
        ("👍", "thanks", False),
    ],
)
def test_the_intent_and_whether_words_ask_for_it(text, intent, is_asked):
    wish = parse(text).wish
    assert (wish.intent, wish.is_asked) == (intent, is_asked)


@pytest.mark.parametrize(
    ("text", "scores", "expected"),
    [
        ("e esse GR 82", {"price": 0.95, "quote": 0.03}, ("price", True, True, None)),
        ("e esse GR 82", {"price": 0.7, "quote": 0.2}, ("price", True, False, None)),
        ("e esse GR 82", {"price": 0.5, "quote": 0.4}, ("price", False, False, "quote")),
        ("e esse GR 82", {"price": 0.3, "quote": 0.2}, ("card", False, False, None)),
        ("e esse GR 82", {"other": 0.9, "quote": 0.05}, ("card", False, False, None)),
        ("e esse", {"price": 0.5, "answer": 0.4}, ("answer", False, False, None)),
    ],
)
def test_only_a_clear_margin_is_acted_on(monkeypatch, text, scores, expected):
    every = scores | {each: 0.0 for each in Intent if each not in scores}
    monkeypatch.setattr(type(model()), "scores", lambda *_: every)
    wish = wish_of(parse(text))
    assert (wish.intent, wish.is_asked, wish.is_sure, wish.rival) == expected


def test_sizes_makes_and_figures_are_masked():
    one, other = (
        features(parse(text))[:2]
        for text in ("troco 2 Rotex 42 por GR 82?", "troco 15 Lovejoy L100 por MX50?")
    )
    assert one == other


def test_a_long_text_has_a_bounded_number_of_words():
    words = " ".join(a + b + "x" for a in "bcdfghjklpqrstvz" for b in "aeiouybcdfghjklp")
    assert len(features(parse(words))[1].names) <= 2 * 80 + 1


def test_explain_gives_the_tokens_the_facts_and_the_scores():
    explained = parsed("quanto custa o GR 82", explain=True)["explain"]
    assert [each["text"] for each in explained["tokens"]] == ["quanto custa", "o", "GR", "82"]
    assert explained["facts"] == [{"text": "GR 82", "about": "size", "role": "", "rule": "size"}]
    assert (explained["intent"], next(iter(explained["scores"]))) == ("price", "price")
    assert "explain" not in parsed("quanto custa o GR 82")
