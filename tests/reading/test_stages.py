"""Each stage by itself."""

import pytest

from acopla_bot.reading.cover import cover
from acopla_bot.reading.facts import About, Fact
from acopla_bot.reading.numbers import read_numbers
from acopla_bot.reading.numbers.number import exactly
from acopla_bot.reading.parse import parse
from acopla_bot.reading.patterns import Pattern, encoded
from acopla_bot.reading.rule import Candidate
from acopla_bot.reading.rules import NOISE, RULES
from acopla_bot.reading.text import Text
from acopla_bot.reading.tokens import tokenize


def test_tokens_are_folded_and_point_into_the_text():
    text = "*Potência*: 7,5cv 🙂"
    found = [(text[each.start : each.end], each.text, each.glued) for each in tokenize(text)]
    assert found == [
        ("Potência", "potencia", False),
        (":", ":", False),
        ("7,5", "7,5", False),
        ("cv", "cv", True),
    ]


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("quinhentos e vinte cv", (520,)),
        ("3 mil e 500 rpm", (3500,)),
        ("sete vírgula cinco", (7.5,)),
        ("1 200 kW", (1200,)),
        ("1'200", (1200,)),
        ("7. 5 cv", (7.5,)),
        ("1.750", (1750, 1.75)),
        ("3-4''", (0.75,)),
        ("1-1-4''", (1.25,)),
        ('.982"', (0.982,)),
    ],
)
def test_a_number_keeps_every_reading(text, readings):
    (number,) = (each for each in read_numbers(tokenize(text), "pt") if each.kind == "number")
    assert number.meaning.readings == readings


def test_a_word_of_both_languages_takes_the_tags_of_its_message():
    assert "on" in Text("no motor da bomba").tokens[0].tags
    assert "not" in Text("no brake on the pump").tokens[0].tags


def test_a_pattern_matches_tags():
    text = encoded(Text("britador de 10cv").tokens)
    assert Pattern("n=num cv&glued").regex.search(text).span("n") == (2, 3)
    assert not Pattern("<!link num").regex.search(text)


def test_every_rule_names_only_tags_that_some_word_has():
    assert all(pattern.regex for _, pattern, *_ in RULES.all + NOISE.all)
    with pytest.raises(LookupError, match="zarbo"):
        assert Pattern("zarbo").regex


def test_the_cover_is_the_strongest_whole_and_keeps_a_tie():
    def candidate(start, end, strength, value):
        return Candidate(
            start, end, strength, "", (Fact(About.POWER, start, end, (exactly(value),)),)
        )

    rivals = [
        candidate(0, 2, 6, 1),
        candidate(1, 3, 10, 2),
        candidate(2, 4, 6, 3),
        candidate(2, 4, 6, 4),
    ]
    assert [each.numbers[0].value for each in cover(rivals, 4)] == [1, 3, 4]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("liga às 14:30", "time_of_day"),
        ("vapor a 180 °C", "another_temperature"),
        ("bore x stroke 100 x 120 mm", "another_part"),
        ("110 mm de comprimento", "another_part"),
        ("pedido 1750", "reference"),
    ],
)
def test_a_figure_that_is_not_the_duty_is_set_aside_by_name(text, reason):
    facts = parse(text).facts
    assert [(each.about, each.role) for each in facts] == [(About.ASIDE, reason)]
