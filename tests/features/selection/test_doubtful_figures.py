"""A word or a figure that may be about something else is placed, or asked about."""

import pytest

from acopla_bot.cli.parse import parsed
from tests.support.talk import Talk


@pytest.mark.parametrize(
    ("correction", "machine"),
    [
        ("não é centrífuga, é de engrenagens", "Gear pump"),
        ("a bomba não é centrífuga, é de pistão", "Reciprocating pump"),
        ("not centrifugal, it's a gear one", "Gear pump"),
    ],
)
def test_another_kind_changes_the_machine_and_not_the_family(talk, correction, machine):
    text = talk.say("centrifugal pump 10 hp 1750 rpm", correction)
    assert f"Centrifugal pump → {machine}" in text and "MADEFLEX GR" in text


@pytest.mark.parametrize(
    ("words", "field"),
    [
        ("6 starts per batch", "starts"),
        ("in ten minutes I counted 6 starts", "starts"),
        ("the dough gets to 40 C", "temperature_c"),
        ("in the shed the wort is at 65 C", "temperature_c"),
        ("25:1 reducer, coupling on the output, the drum turns at 3 rpm", "rpm"),
    ],
)
def test_a_figure_that_may_be_anothers_is_asked_about(words, field):
    (item,) = parsed(f"mixer 10 hp 1750 rpm, {words}")["items"]
    assert field in item["unclear"] and field not in item["fields"]


@pytest.mark.parametrize(
    "remark",
    [
        "meu zap é 48 99912 3500",
        "19 99912-3500",
        "19 3433 1750",
        "4002 1750",
        "meu fone é 3433 1750",
        "meu ramal é 1750",
        "a OS é 1750",
        "o cep é 88801 3500",
        "my number is 555 1750",
        "the PO is 3500",
    ],
)
def test_a_phone_or_a_reference_with_a_group_like_a_speed_changes_nothing(remark):
    talk = Talk("pt")
    talk.say("correia transportadora 20cv 1160")
    before = talk.duty
    assert "→" not in talk.say(remark)
    assert talk.duty == before
    assert "1.160 rpm → 1.750 rpm" in talk.say("1750, meu zap é 48 99912 3500")


def test_a_lone_word_two_slips_from_a_machine_is_asked_about():
    talk = Talk("pt")
    assert "MADEFLEX" not in talk.say("despenadeira 5cv 1730rpm")
    assert "Desempenadeira" in " ".join(talk.labels)
