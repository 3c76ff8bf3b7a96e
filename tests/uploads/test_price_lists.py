"""Price lists as different shops make them. All are model-written and model-labelled."""

import io

import pytest
from openpyxl import Workbook

from acopla_bot.model.prices import Article, Item, LeftOut, Omission, Part, Price
from acopla_bot.model.rows import ListRefused, Refusal
from acopla_bot.uploads.price_lists.rows import read_prices
from acopla_core.catalogue import catalogue

WRITTEN = {
    Article(size, part).key: Article(size, part).written
    for size in catalogue().sizes()
    for part in Part
}


def read(*lines):
    return read_prices("\n".join(lines).encode())


def prices(listed):
    return {WRITTEN[key]: float(each.amount) for key, each in listed.prices.items()}


def options(listed):
    return [[(name, float(price.amount)) for name, price in each.options] for each in listed.doubts]


def items(listed):
    return [each.description for each in listed.items]


@pytest.mark.parametrize(
    "text",
    [
        "Modelo;Preço|ACOPLAMENTOS;|GR 82;227,00|MIOLOS;|GR 82;37,00",
        "Borrachas;|Modelo;Preço|GR 82;37,00|Completos;|Modelo;Preço|GR 82;227,00",
        "Size,Price|COUPLINGS,|GR 82,227|SPIDERS,|GR series,|82,37",
        "Modelo;Valor completo;Valor elemento|GR 82;227;37",
        "Modelo;Preço|1. ACOPLAMENTOS;|GR 82;227|2. ELEMENTOS GR 50 A GR 128;|GR 82;37",
        "Código;Descrição;Preço|1;GR 82;227|2;BORRACHAS;0,00|3;GR 82;37",
        "Modelo;Preço com elemento;Preço do elemento|GR 82;227;37",
        "Size,Coupling,Element|GR 82,227,37",
        "Modelo;Preço;;|;Completo;Borracha;Custo|GR 82;227;37;100",
        "Acoplamentos;Preço;;Borrachas;Preço|GR 82;227;;GR 82;37",
        "Descrição;Preço|ACOPLAMENTO GR 82;|Completo;227|Elemento;37",
        "Item;Produto;Modelo;Preço|1;Acoplamento;GR 82;227|2;Elemento;GR 82;37",
        "Nome;Categoria;Preço|GR 82;Acoplamentos;227|GR 82;Acoplamentos >> Elementos;37",
        "Código;Descrição;Preço;Código Pai|2;Tamanho:82;37;1|1;Elemento GR;0;|3;Acopl. GR 82;227;",
        "Descrição;Preço promocional;Preço Unitário de Venda|Acopl GR 82;9;227,000000|Miolo GR 82;9;37",
    ],
)
def test_the_part_is_read_wherever_the_list_says_it(text):
    listed = read(*text.split("|"))
    assert (prices(listed), listed.doubts) == ({"GR-82/complete": 227, "GR-82/element": 37}, ())


def test_a_group_that_is_named_only_on_its_first_row_is_a_doubt_after_it():
    listed = read("Grupo;Modelo;Preço", "Borrachas;GR 82;37", ";GR 97;67")
    assert prices(listed) == {"GR-82/element": 37}
    assert options(listed) == [[("GR-97/element", 67), ("GR-97/complete", 67)]]


def test_a_sheets_name_is_a_heading():
    book = Workbook()
    for name, price in (("Acoplamentos", 227), ("Borrachas", 37)):
        sheet = book.create_sheet(name)
        sheet.append(["Modelo", "Preço"])
        sheet.append(["GR 82", price])
    book.save(file := io.BytesIO())
    assert prices(read_prices(file.getvalue())) == {"GR-82/complete": 227, "GR-82/element": 37}


@pytest.mark.parametrize(
    "rows",
    [
        "CUBOS;|GR 82;95",
        "Acoplamentos e borrachas;|GR 82;95",
        "PEÇAS DE REPOSIÇÃO;|GR 82;95",
        "BORRACHAS;|Acoplamento GR 82;95",
        "BORRACHAS;|Rolamento 6205;9|Consulte descontos;|GR 82;95",
        "Cubos GR 82 (cada);95",
        "BORRACHAS - CAIXA COM 10;|GR 82;95",
        "Saldão de usados;|Acoplamento GR 82;95",
        "Acoplamento GR 82;0,01",
        "Acoplamento GR 82;1.234",
    ],
)
def test_what_is_not_plain_is_a_doubt(rows):
    listed = read("Descrição;Preço", *rows.split("|"))
    assert (listed.prices, len(listed.doubts)) == ({}, 1)


@pytest.mark.parametrize(
    ("row", "amounts"),
    [
        ("Kit 10 Elemento GR 82;UN;300;", [30, 300]),
        ("Elemento GR 82 pct c/ 5;UN;300;", [60, 300]),
        ("Elemento GR 82 (4 pçs);UN;300;", [75, 300]),
        ("Elemento GR 82 (10);UN;300;", [30, 300]),
        ("Elemento GR 82 dez unidades;UN;300;", [30, 300]),
        ("GR 82 insert 5-pack;EA;300;", [60, 300]),
        ("Par de elementos GR 82;UN;300;", [150, 300]),
        ("2 pares de cubos GR 82;UN;300;", [150, 300]),
        ("Elemento GR 82;CX10;300;", [30, 300]),
        ("Elemento GR 82;UN;300;caixa com 10", [30, 300]),
        ("Elemento GR 82;CX;300;", [300]),
        ("Elemento GR 82;;300,00/cx;", [300]),
    ],
)
def test_a_pack_is_a_doubt_that_offers_the_price_of_one_piece(row, amounts):
    listed = read("Descrição;Unidade;Preço;Obs", row)
    assert (listed.prices, [each for _, each in options(listed)[0]]) == ({}, amounts)


def test_hubs_are_ours_only_in_pairs():
    listed = read(
        "Descrição;Un;Preço", "Cubo GR 82;PAR;190", "Cubo GR 97;PÇ;150", "JG 2 CUBOS GR 112;JG;400"
    )
    assert prices(listed) == {"GR-82/hubs": 190, "GR-112/hubs": 400}
    assert items(listed) == ["Cubo GR 97"]


@pytest.mark.parametrize(
    ("rows", "description"),
    [
        ("Acoplamento GR 82;90;Acme;Novo", "Acoplamento GR 82 (Acme)"),
        ("Acoplamento Madeflex GR 82;90;Madeflex;USADO", "Acoplamento Madeflex GR 82 (USADO)"),
        ("Acoplamento GR 82 semi-novo;90;;", "Acoplamento GR 82 semi-novo"),
        ("Acoplamento GR 82 marca Acme;90;;", "Acoplamento GR 82 marca Acme"),
        ("GR 82 coupling, refurbished;90;;", "GR 82 coupling, refurbished"),
        ("USADOS;;;|Acoplamento GR 82;90;;", "Acoplamento GR 82 (USADOS)"),
        ("TAMPAS;;;|60 TM;90;;", "TAMPAS 60 TM"),
    ],
)
def test_what_only_has_the_name_of_ours_is_an_item(rows, description):
    listed = read("Descrição;Preço;Marca;Condição do Produto", *rows.split("|"))
    assert (listed.prices, listed.doubts, items(listed)) == ({}, (), [description])


@pytest.mark.parametrize(
    ("price", "stock", "other_stock", "counts"),
    [
        ("37,00", "1,913", "12", [1913]),
        ("37.00", "1,913", "", [1913]),
        ("37,00", "1.913", "", [1913]),
        ("37,00", "10,000", "0,000", [10]),
        ("37,00", "12 pçs", "", [12]),
        ("37,00", "esgotado", "", [0]),
        ("37", "2,000", "", [2, 2000]),
    ],
)
def test_stock_is_read_in_its_columns_style(price, stock, other_stock, counts):
    listed = read(
        "Descrição;Preço;Estoque", f"Elemento GR 82;{price};{stock}", f"Graxa;9;{other_stock}"
    )
    found = listed.prices.values() or [each for _, each in listed.doubts[0].options]
    assert [each.stock for each in found] == counts


def test_every_row_is_a_price_or_an_item_or_is_left_out_for_a_reason():
    listed = read(
        "Tabela da loja",
        "Código;Descrição;Un;Preço;Custo;Estoque;NCM;Situação",
        "A1;Elemento GR 82;UN;37,00;11,11;4;;Ativo",
        "A2;Rolamento 6205;PÇ;22,50;11,11;8;84821010;Ativo",
        "A3;Usinagem;H;a combinar;11,11;;;Ativo",
        "A4;Correia A-42;UN;19,00;11,11;1;;Inativo",
        "A5;Elemento GR 97 (NÃO USAR);UN;19,00;11,11;1;;Ativo",
        "A6;Elemento GR 112;UN;0,00;11,11;1;;Ativo",
        ";;UN;5,00;11,11;1;;Ativo",
        "TOTAL;;;102,50;;;;",
    )
    assert listed.prices == {"9.17B": Price(amount=37, stock=4, shop_code="A1")}
    bearing = Price(amount=22.5, stock=8, ncm="8482.10.10")
    assert listed.items == (
        Item(description="Rolamento 6205", code="A2", unit="PÇ", price=bearing),
        Item(description="Usinagem", code="A3", unit="H"),
    )
    assert listed.left_out == (
        LeftOut(why=Omission.HEADING, row=1, text="Tabela da loja"),
        LeftOut(why=Omission.INACTIVE, row=6, text="Correia A-42"),
        LeftOut(why=Omission.INACTIVE, row=7, text="Elemento GR 97 (NÃO USAR)"),
        LeftOut(why=Omission.NO_PRICE, row=8, text="Elemento GR 112"),
        LeftOut(why=Omission.NO_NAME, row=9),
        LeftOut(why=Omission.HEADING, row=10, text="TOTAL"),
    )


def test_a_decimal_comma_that_splits_a_cell_gives_no_price():
    listed = read("Description,Price", "GR 82 coupling,227,50", "GR 82 element,37")
    assert prices(listed) == {"GR-82/element": 37}
    assert listed.left_out == (LeftOut(why=Omission.NO_PRICE, row=2, text="GR 82 coupling"),)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ('Descrição;Preço|Graxa;9|"Mangueira 1/2;10,00|Elemento GR 82;37,00', 3),
        ('Descrição;Preço|Graxa;9|"Elemento GR 82;37,00', 3),
        ('Descrição;Preço;Cor|Graxa;9;"azul|Elemento GR 82;37,00;preto', 2),
        ('"Descrição;Preço|Graxa;9|Elemento GR 82;37,00', 1),
    ],
)
def test_an_unclosed_quotation_mark_is_named_with_its_line(text, line):
    with pytest.raises(ListRefused) as refused:
        read(*text.split("|"))
    assert (refused.value.why, refused.value.line) == (Refusal.OPEN_QUOTE, line)
