"""What holds for any message."""

import random

import pytest
from unicode_rbnf import RbnfEngine

from acopla_bot.cli.parse import parsed
from acopla_bot.reading.account import LEFT_OVER
from acopla_bot.reading.facts import About, covered
from acopla_bot.reading.parse import parse, read
from acopla_bot.reading.text import Text
from tests.support.labelled import BY_SUBJECT, messages

TEXTS = [case["text"] for path in BY_SUBJECT for case in messages(path)]
DUTIES = [
    ["puxador de carros", "motor elétrico", "10 cv", "1750 rpm", "16 h/dia", "eixos 38 e 35"],
    ["motor", "7,5cv", "1750", "britador", "2 turnos", "eixo do motor 38", "sem freio"],
    ["crusher", "electric", "50 hp", "4 poles", "15 starts an hour", 'shafts 1 3/8" and 2"'],
    ["moinho de bolas", "trifásico", "450 Nm", "60 rpm", "com espaçador", "ambiente 40 °C"],
]
NOISE = [
    "220V",
    "220/380 V",
    "440 volts",
    "(11) 95555-0142",
    "+55 48 95555 0100",
    "bom dia",
    "hello",
]


@pytest.mark.parametrize("language", ["pt", "en"])
def test_every_whole_number_to_ten_thousand_reads_back_from_its_words(language):
    speller = RbnfEngine.for_language(language)
    for n in range(10_001):
        words = speller.format_number(n).text
        tokens = Text(f"{words} rpm").tokens
        assert [each.meaning.readings for each in tokens[:-1]] == [(n,)], words


@pytest.mark.parametrize("noise", NOISE)
@pytest.mark.parametrize("parts", DUTIES, ids=lambda parts: parts[0])
def test_a_voltage_a_phone_number_or_a_greeting_anywhere_changes_no_field(parts, noise):
    wanted = parsed(" ".join(parts))["fields"] | {"driver": "electric"}
    for at in range(len(parts) + 1):
        for joint in (" ", ", ", "\n"):
            got = parsed(joint.join([*parts[:at], noise, *parts[at:]]))
            assert ({"driver": "electric"} | got["fields"], got["unread"]) == (wanted, [])


def test_every_figure_is_used_set_aside_by_name_or_shown():
    dice = random.Random(0)
    shuffled = [" ".join(dice.sample(words, len(words))) for words in map(str.split, TEXTS[::4])]
    for text in TEXTS[::2] + shuffled:
        if parse(text).has_dial_readings:  # `dials` accounts for those figures.
            continue
        context, facts = parse(text).context, parse(text).facts
        placed, shown = covered(facts), " ".join(read(text).unread)
        assert set(context.having(frozenset({"figure"}))) <= placed, text
        for fact in facts:
            if fact.about in LEFT_OVER and not fact.denied and "Ã" not in text:
                assert context.written(text, fact.start, fact.end) in shown, text
            assert fact.about is not About.ASIDE or fact.role, text


def test_figures_beyond_the_limit_are_named_as_left_out():
    assert read("10 cv 1750 rpm britador" + " 220V" * 300 + " eixo 99").request.unused.endswith("…")
