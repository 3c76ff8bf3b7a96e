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


def with_prices(language):
    talk = Talk(language)
    talk.load_prices(
        b"description;price\nELEMENTO GR 67;23,00\nELEMENTO MX 50;283,00\nGR 112;499,00"
    )
    return talk


def test_a_price_question_swaps_no_line():
    talk = with_prices("en")
    talk.say("quote 4 GR 67 elements", "how much is the MX 50 element")
    assert "Total: R$375.00" in talk.say("put one of that in too")


def test_the_customer_is_no_pointer_to_the_last_part():
    talk = with_prices("pt")
    assert "614,00" in talk.say("orçamento 5 elementos gr 67", "ah ele quer tbm 1 gr 112")


def test_a_typed_price_goes_back_to_the_lists():
    talk = with_prices("pt")
    assert "250,00" in talk.say("orçamento 10 elementos gr 67", "cobra 25 a unidade")
    assert "230,00" in talk.say("volta pro preço de tabela")
