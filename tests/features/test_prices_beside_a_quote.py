"""Questions and remarks about prices while a quote is open."""

from tests.support.talk import Talk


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


def test_the_count_in_a_price_question_is_no_price():
    reply = with_prices("pt").say("orçamento 10 elementos gr 67", "preço de 4 elementos GR 67")
    assert "92,00" in reply and "Orçamento" not in reply


def test_the_customer_is_no_pointer_to_the_last_part():
    talk = with_prices("pt")
    assert "614,00" in talk.say("orçamento 5 elementos gr 67", "ah ele quer tbm 1 gr 112")


def test_a_typed_price_goes_back_to_the_lists():
    talk = with_prices("pt")
    assert "250,00" in talk.say("orçamento 10 elementos gr 67", "cobra 25 a unidade")
    assert "230,00" in talk.say("volta pro preço de tabela")


def test_a_price_question_or_a_remark_leaves_the_draft():
    talk = with_prices("en")
    talk.say("quote 10 GR 67 elements", "price of 4 GR 67 elements", "the GR 112 is too expensive")
    assert "Total: R$240.00" in talk.say("shipping 10")


def test_a_pasted_order_opens_a_quote():
    talk = with_prices("pt")
    talk.say("1. rolamento 6205 zz - 10 un\n2. correia B60 - 4 un\n3. elemento gr 67 - 2 un")
    assert "56,00" in talk.say("frete 10")
