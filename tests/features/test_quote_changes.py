"""Changes to an open quote in plain words. The messages are model-written."""

import random
from decimal import ROUND_HALF_UP, Decimal

import pytest

from acopla_bot.features.quotes.stored import Quoting
from tests.support.talk import Talk

PRICES = """Descrição;Preço;Estoque
ELEMENTO GR 82;37,00;25
ELEMENTO GR 97;59,00;14
ACOPLAMENTO GR 97 COMPLETO;347,00;3
ACOPLAMENTO GR 112 COMPLETO;499,00;2
"""


def with_a_quote():
    """Its total is 842."""
    talk = Talk("en")
    talk.load_prices(PRICES.encode())
    talk.say("quote 4 elements GR 82 and 2 GR 97")
    return talk


@pytest.mark.parametrize(
    ("typed", "total", "said"),
    [
        ("troca o 82 pelo 97", "930", "4 × GR 097 · Element, in place of GR 082"),
        ("a borracha é do 97", "930", "in place of GR 082"),
        ("faz o elemento a 35|sorry, 34", "830", "R$34.00, in place of R$35.00"),
        ("faz o elemento a 35|price 9.17B", "834", "R$37.00"),
        ("mais 2 gr 97", "1536", "Only 3 in stock"),
        ("e 2 gr 112", "1840", "Added: 2 × GR 112"),
        ("mais 2 elementos|minto, 3", "953", "Quantity: 7"),
        ("tira um", "842", "Which line?"),
        ("tira um|o elemento", "805", "Quantity: 3"),
        ("tira o gr 97 coloca 2 gr 112 a 480 frete 50", "1158", "Removed: 2 × GR 097"),
        ("5% no elemento e 10% no acoplamento", "765.20", "Discount: 10%"),
        ("mais 2 gr 112 com 5% de desconto|no total", "1748", "Discount: 5%"),
        ("10% em tudo menos no elemento", "772.60", "GR 097 · Complete coupling · Discount"),
        ("R$ 5 off each element", "822", "Unit price: R$32.00"),
        ("frete 30|aumenta o frete em 10", "882", "Freight: R$40.00"),
        ("frete 30|aumenta o frete pra 50", "892", "Freight: R$50.00"),
        ("frete 50?", "842", "That would come to R$892.00"),
        ("mais 2 gr 112, desconto 5%", "1748", "Discount: 5%"),
        ("cliente quer 3 gr 97", "1189", "Quantity: 3"),
        ("fecha em 800 em 2x", "800", "Not used"),
        ("desconto 50", "842", "in per cent or in reais?"),
        ("desconto 50|reais", "792", "Discount: R$50.00"),
        ("desconto de 900 reais", "842", "more than the goods"),
        ("desconto 5%|knock 20 bucks off", "822", "in place of 5%"),
        ("tira 200 reais|tira o gr 97", "148", "I removed the discount"),
        ("frete 50|fecha em 800", "800", "Discount: R$92.00"),
        ("frete 50|fecha em 800 mais o frete", "850", "Discount: R$42.00"),
        ("fecha em 800|frete 50", "850", "no longer closed at R$800.00"),
        ("frete 50|cliente retira", "842", "FOB"),
        ("validade de 2 semanas", "842", "Validity: 14 days"),
        ("obs: entregar no portão 3", "842", "Remarks: entregar no portão 3"),
        ("o cliente pediu 30% mas não dou", "842", "Not used: “o cliente pediu 30%”"),
        ("quanto fica com 10%?", "842", "That would come to R$757.80"),
        ("quanto fica com 10%?|sim", "757.80", "Discount: 10%"),
        ("GR 97 agora é 340 reais", "842", "for this quote only, or for your list?"),
        ("como ta o orçamento?", "842", "GR 082"),
        ("preço do gr 112|volta pro orçamento", "842", "GR 082"),
        ("1 GR 112", "1341", "Added: 1 × GR 112"),
        ("orçamento 1 gr 112", "499", "the draft that was open"),
        ("orçamento 1 gr 112|undo", "842", "Undone"),
        ("20% no item 2|tira esse desconto", "842", "in place of 20%"),
        ("get rid of the complete one", "148", "Removed"),
        ("1 elemento gr 82 de brinde", "842", "100%"),
        ("inclui usinagem 80 reais", "922", "usinagem"),
        ("inclui rolamento por 20|10% off the bearings", "860", "Discount: 10%"),
        ("cobra 5% a mais", "842", "no surcharge"),
        ("validade até 20/03", "842", "Mar 20"),
        ("a borracha do GR 112 agora é 42 reais", "842", "list"),
        ("pdf|quote 1 gr 112|abre o 1", "842", "Quote no. 1"),
        ("cliente Vale Verde|pdf|quote 1 gr 112|acha o da vale verde", "842", "Quote no. 1"),
        ("tira o gr 128", "842", "is not on the quote"),
        ("preço do gr 112|coloca 2 desse", "1840", "Added: 2 × GR 112"),
    ],
)
def test_a_change_is_made_and_said(typed, total, said):
    talk = with_a_quote()
    reply = [talk.say(each) for each in typed.split("|")][-1]
    assert talk.task(Quoting).quote.total == Decimal(total)
    assert said in reply


def test_a_change_to_an_issued_quote_is_a_revision():
    talk = with_a_quote()
    talk.tap("PDF")
    talk.say("frete 30", "desconto 5%")
    quote = talk.task(Quoting).quote
    assert (quote.number, quote.replaces) == (None, 1)


def less(amount, per_cent, reais):
    return amount - (amount * per_cent / 100).quantize(Decimal("0.01"), ROUND_HALF_UP) - reais


@pytest.mark.parametrize("seed", range(4))
def test_the_total_shown_adds_up_and_undo_restores(seed):
    chance, talk = random.Random(seed), with_a_quote()
    wordings = (
        "mais {n} gr 112|tira {n} do item 1|item 2 são {n}|item 1 a {n},50|{n}% no item 2|"
        "tira {n}0 reais do item 1|desconto {n},5%|tira {n}00 reais|fecha em {n}00|frete {n}0|"
        "frete grátis|dobra o último|tira o último|troca o item 1 pelo gr 97"
    )
    for _ in range(25):
        before = talk.task(Quoting).quote
        reply = talk.say(chance.choice(wordings.split("|")).format(n=chance.randint(1, 9)))
        if (quote := talk.task(Quoting).quote) == before or quote.unpriced:
            continue
        sums = [
            less(each.unit_price * each.quantity, each.discount.per_cent, each.discount.reais)
            for each in quote.lines
        ]
        goods = less(sum(sums, Decimal(0)), quote.discount, quote.discount_in_reais)
        assert min(*sums, goods, 0) == 0
        assert f"Total: R${goods + quote.freight:,.2f}" in reply
        if chance.random() < 0.3 or not quote.lines:
            talk.say("undo")
            assert talk.task(Quoting).quote == before
