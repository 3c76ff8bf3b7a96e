"""Price and stock questions, what follows them, and the quantities of other goods."""

import pytest

from acopla_bot.features.quotes.stored import Quoting
from tests.support.talk import Talk

GOODS = b"""Code;Description;Price;Stock
1003;GR 82 coupling;227,00;4
1004;GR 82 element;37,00;25
1008;PAR DE CUBOS GR 97;293,00;1
2001;ROLAMENTO 6205 ZZ;19,00;50
2002;ROLAMENTO 6308 2RS C3;83,00;12
3001;CORREIA V B-60;41,00;20
9001;USINAGEM DE FURO E CHAVETA;67,00;0
"""


@pytest.fixture
def shop():
    talk = Talk()
    talk.load_prices(GOODS)
    return talk


def quoted(talk):
    return [(each.quantity, each.unit_price) for each in talk.task(Quoting).quote.lines]


@pytest.mark.parametrize(
    ("texts", "shown"),
    [
        ("preço gr 82|só a estrela de dentro", "R$37.00"),
        ("preço gr 82|e se for só 2", "R$454.00"),
        ("price of the GR 82 element|for four?", "R$148.00"),
        ("preço gr 82|não, 3", "R$681.00"),
        ("quanto é o item 1004|e o 2001|e 10", "R$190.00"),
        ("quantos elementos gr 82 eu tenho", "25 in stock"),
        ("do we have the gr 82 element", "25 in stock"),
        ("tem rolamento 6308 2rs?", "12 in stock"),
        ("correia b60", "R$41.00"),
        ("how much is a 6205 bearing", "R$19.00"),
        ("quanto a gente cobra pra usinar furo e chaveta?", "R$67.00"),
        ("price GR 82|whats my cost on that", "I never store costs"),
        ("rolamento 6308 agora custa 88 pra vender", "R$83.00 → R$88.00"),
        ("6308 agora 90", "Change this in your price list?"),
        ("quote 10 GR 82 elements less 10%", "R$333.00"),
        ("orçamento pra Mineração Boa Vista: 2 gr 82", "Customer: Mineração Boa Vista\n"),
        ("orçamento p/ Cerâmica Sol de 2 gr 82", "Customer: Cerâmica Sol\n"),
    ],
)
def test_the_reply_shows(shop, texts, shown):
    assert shown in shop.say(*texts.split("|"))


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("quote 2 B-60 v-belts", [(2, 41)]),
        ("quote 2 x 6205 bearing", [(2, 19)]),
        ("orçamento 2 6205 e 3 6308", [(2, 19), (3, 83)]),
        ("orçamento 1004 x 3", [(3, 37)]),
        ("orça 1 gr 82 com 2 usinagens", [(1, 227), (2, 67)]),
    ],
)
def test_other_goods_are_counted(shop, text, lines):
    shop.say(text)
    assert quoted(shop) == lines


@pytest.mark.parametrize("text", ["4 x CUBO GR 97", "CUBO GR 97 4 pçs", "4 GR 97 hubs"])
@pytest.mark.parametrize("send", [Talk.say, Talk.forward])
def test_four_hubs_are_two_pairs(shop, send, text):
    send(shop, f"orçamento {text}")
    assert quoted(shop) == [(2, 293)]
    assert "I counted them in pairs" in shop.whole_reply


def test_a_customer_names_no_price(shop):
    shop.forward("12 elementos GR 82 a 33,50 cada")
    assert quoted(shop) == [(12, 37)]
