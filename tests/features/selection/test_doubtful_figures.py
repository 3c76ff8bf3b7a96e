"""A word or a figure that may be about something else is placed, or asked about."""

import pytest

from acopla_bot.cli.parse import parsed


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
