"""Model-written and model-labelled."""

from decimal import Decimal

import pytest

from acopla_bot.reading.articles.money import money_in
from acopla_bot.reading.articles.order_lines import Assumed, Wanted
from acopla_bot.reading.parse import parse
from acopla_bot.reading.text import Text
from acopla_core.catalogue import catalogue


def summary(text):
    """Every field of the order that is set, on one line."""
    order, said = parse(text).order, []
    for each in order.wanted:
        name = "|".join(size.key for size in each.sizes) or each.family or each.number or "it"
        said.append(" ".join(str(one) for one in (each.quantity, name, each.part) if one))
    for term in order.terms:
        value = "|".join(f"{each.normalize():f}" for each in term.amounts) or repr(term.text)
        said.append(f"{term.name} {value} {term.unit}".strip())
    said += ["sets a value"] * order.sets_a_value
    if order.free_line:
        said.append(f"line {order.free_line[0]} {order.free_line[1][0]}")
    said += ["adds"] * order.adds
    said += [f"not ours: {each}" for each in order.not_ours]
    return "; ".join([*said, *(f"unused: {each}" for each in order.unused)])


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("orçamento 4 miolo GR 82", "4 GR-82 element"),
        (
            "dois acoplamentos gr noventa e sete e seis borrachas do gr oitenta e dois",
            "2 GR-97 complete; 6 GR-82 element",
        ),
        ("um gr 112 completo e tres miolo dele", "1 GR-112 complete; 3 GR-112 element"),
        ("2 GR 97 com elemento", "2 GR-97 complete"),
        ("2 GR 97 sem elemento", "2 GR-97 hubs"),
        ("10 - ELEMENTO GR 128 - 04 PÇS", "4 GR-128 element"),
        ("ITEM 01 GRADE 60 TM QTDE 02", "2 TM-60 element"),
        (
            "1) GR 128 element - 05 pcs\n2) GR 82 coupling, complete - 03 pcs",
            "5 GR-128 element; 3 GR-82 complete",
        ),
        ("5 de cada: elemento GR 67 e GR 97", "5 GR-67 element; 5 GR-97 element"),
        ("spiders for the GR 82 and the GR 112, 8 of each", "8 GR-82 element; 8 GR-112 element"),
        ("GR 67, 3 de cada; GR 97, 5 de cada", "3 GR-67; 5 GR-97"),
        ("4 elementos do GR 82 e 2 do GR 97", "4 GR-82 element; 2 GR-97 element"),
        ("4 elementos GR 82 e 2 GR 97", "4 GR-82 element; 2 GR-97"),
        ("GR 82 e 50 elementos GR 67", "GR-82; 50 GR-67 element"),
        ("1 pneu AT 50 e 2 MX 50 cubo cheio", "1 MX-50 element; 2 MXC-50"),
        ("2 correias CO 150", "2 CO-150 element"),
        ("2 GR 82, minto, 3", "3 GR-82"),
        ("orça 2 desse", "2 it"),
        ("coloca 2 desse também", "2 it; adds"),
        ("e a borracha?", "it element"),
        ("quote the MX", "MX"),
        ("e o 112?", "112"),
        ("quanto custa?", ""),
    ],
)
def test_what_is_wanted(text, read):
    assert summary(text) == read


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("frete cinquenta reais", "freight 50 money"),
        ("mais 85 de frete", "freight 85; adds"),
        ("põe um frete de 40", "freight 40; adds"),
        ("desconto 10%, frete 50", "discount 10 percent; freight 50"),
        ("frete 30 + 5% de desconto", "freight 30; discount 5 percent; adds"),
        ("dá oito por cento de desconto", "discount 8 percent"),
        ("2 off GR 82 with 12% off", "2 GR-82; discount 12 percent"),
        ("frete 30, minto, 35", "freight 35"),
        ("frete R$ 1.234", "freight 1234|1.23 money"),
        ("sem frete", "freight 0"),
        ("tira o desconto", "discount 0"),
        ("no shipping", "freight 0"),
        ("cliente Mineradora Exemplo", "customer 'Mineradora Exemplo'"),
        ("cliente: joão da silva", "customer 'joão da silva'"),
        ("cliente ta chorando", ""),
        ("cliente aprovou", ""),
        ("cliente reclamou", ""),
        ("prazo de 5 dias, pagamento 30/60", "delivery '5 dias'; terms '30/60'"),
        ("preço 9.17B = 45,90", "GR-82 element; sets a value"),
        ("usinagem = 80,00", "line usinagem 80.00"),
    ],
)
def test_terms_and_prices(text, read):
    assert summary(text) == read


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("preço do rolamento 6205", "not ours: rolamento 6205"),
        ("Correia V B-60 - 06 pçs", "not ours: Correia V B-60 - 06 pçs"),
        ("2 tampas bipartidas 60 TM", "not ours: 2 tampas bipartidas 60 TM"),
        ("GR 83", "not ours: GR 83"),
        ("gr cinquenta e 2 gr 67", "not ours: gr cinquenta e 2 gr 67"),
        ("2 GR 82 usado", "2 GR-82; unused: usado"),
        ("no mx 50 vou fazer 780 cada", "MX-50; unused: 780 cada"),
        ("a borracha do GR 82 agora é 42 reais", "GR-82 element; unused: 42 reais"),
        ("quero 2 GR 82 não GR 97", "2 GR-82; unused: não GR 97"),
        ("frete 30 ou 40", "freight '30'; unused: ou 40"),
        ("2,5 GR 82", "GR-82; unused: 2,5 GR 82"),
        ("1 cubo GR 97", "not ours: 1 cubo GR 97"),
    ],
)
def test_what_is_not_placed_is_handed_back(text, read):
    assert summary(text) == read


def line(size, part=None, quantity=None, **more):
    return Wanted((catalogue().size(size),), part=part, quantity=quantity, **more)


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("2 GE 82 vulkan original", [line("GR-82", None, 2, in_place_of="GE 82 vulkan")]),
        ("1 1060T10", [line("TM-60", None, 1, in_place_of="1060T10", is_inferred=True)]),
        (
            "2 GR 82 furo 28 e 32 mm pra bomba 3",
            [line("GR-82", None, 2, note="furo 28 e 32 mm", tag="bomba 3")],
        ),
        (
            "GR 82 furo 28 2 peças tag BC-101",
            [line("GR-82", None, 2, note="furo 28", tag="tag BC-101")],
        ),
        ("Exaustor 2:\n3 GR 97", [line("GR-97", None, 3, tag="Exaustor 2")]),
        ("12 GR 82 a 33,50 cada", [line("GR-82", None, 12, price=Decimal("33.50"))]),
        ("2 caixas com 10 elementos GR 67", [line("GR-67", "element", 20)]),
        ("2 cx de elemento GR 67", [line("GR-67", "element", 2, assumed=Assumed.PIECES)]),
        ("4 cubos GR 82", [line("GR-82", "hubs", 2, assumed=Assumed.PAIRS)]),
        ("2 GR 82 só os cubos", [line("GR-82", "hubs", 2, assumed=Assumed.PAIRS)]),
        ("2 GR 97, sem elemento", [line("GR-97", "hubs", 2)]),
        ("um par de borrachas GR 67", [line("GR-67", "element", 2)]),
        ("2 GR 82 inox", [line("GR-82", None, 2, unread="inox")]),
        ("04 - GR 82\n02 - GR 97", [line("GR-82", None, 4), line("GR-97", None, 2)]),
        ("10 - GR 82\n20 - GR 97", [line("GR-82"), line("GR-97")]),
        ("GR 82 x4 GR 97 x2", [line("GR-82", None, 4), line("GR-97", None, 2)]),
        (
            "3 each of GR 67 and GR 97 elements",
            [line("GR-67", "element", 3), line("GR-97", "element", 3)],
        ),
        ("pedido 4512 de 12/03/2026\n2 GR 82 até 14h\nramal 204", [line("GR-82", None, 2)]),
        (
            "2 retentores 35x52x8",
            [Wanted(quantity=2, item="retentores 35x52x8", typed="2 retentores 35x52x8")],
        ),
        ("5 do cod 1004", [Wanted(quantity=5, item="1004", typed="5 do cod 1004")]),
    ],
)
def test_every_figure_of_a_line_has_its_place(text, asked):
    order = parse(text).order
    assert (list(order.asked), order.unused) == (asked, ())


def test_words_that_an_order_does_not_know_are_counted():
    assert parse("bom dia, orça 2 GR 82 por favor").order.strangers == 0
    assert parse("zarbo blicket GR 82").order.strangers == 2


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("cinquenta reais", ["50"]),
        ("R$ 1.234", ["1234", "1.23"]),
        ("uns 30", ["30"]),
        ("45 reais e 90 centavos", ["45.90"]),
        ("10%", []),
        ("-5", []),
        ("30 ou 40", []),
        ("2 GR 82", []),
    ],
)
def test_a_text_that_is_only_an_amount(text, found):
    assert money_in(Text(text)) == tuple(map(Decimal, found))
