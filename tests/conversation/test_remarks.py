"""A remark that holds a figure is not an answer, and a supposition that holds one is."""

import pytest

from tests.support.talk import Talk


@pytest.mark.parametrize(
    "remark", ["my truck has 300hp lol", "the boss wants it done by 6, we have 4 guys on it"]
)
def test_a_remark_leaves_the_result(remark):
    assert "nothing has changed" in Talk("en").say("mixer 10cv 1160", remark)


@pytest.mark.parametrize("verb", ["for", "fosse", "passar pra"])
def test_a_supposed_shaft_is_used(verb):
    said = ("ventilador centrífugo 75cv 1770 eixos 60 e 60", f"e se o eixo do motor {verb} 65")
    assert "GR 148" in Talk("pt").say(*said)


def test_the_steps_are_repeated_and_taken_up_again():
    talk = Talk("pt")
    first = talk.say("montagem do GR 67", "um passo por vez")
    assert talk.say("repete aí") == first
    reply = talk.say("britador 30cv 1750", "continua a montagem")
    assert "GR 067" in reply and reply != first


def test_in_place_of_a_size_is_no_temperature():
    assert "°C" not in Talk("pt").say("o gr 112 serve no lugar do 97?")
