import io
import json
from pathlib import Path

import pytest
from openpyxl import Workbook

from acopla_bot.model.rows import ListRefused
from acopla_bot.reading.articles.descriptions import described
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.order_lines import Wanted
from acopla_bot.reading.articles.words import may_name_a_size
from acopla_bot.reading.parse import parse
from acopla_bot.uploads.price_lists.rows import Kind, kind_of, read_prices
from acopla_core.catalogue import catalogue


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("R$ 1.234,50", ["1234.50"]),
        ("1234.5", ["1234.50"]),
        ("1,234.50", ["1234.50"]),
        ("1.234", ["1234.00", "1.23"]),
        ("-5", []),
        ("sob consulta", []),
    ],
)
def test_an_amount(text, found):
    assert list(map(str, amounts(text))) == found


@pytest.mark.parametrize(
    ("text", "article"),
    [
        ("ELEM. ELAST. P/ ACOPL. GR-082", "GR-82/element"),
        ("ACOPLAMENTO MADEFLEX MX 50 COMPLETO", "MX-50/complete"),
        ("ACOPLAMENTO MX50 CUBO CHEIO", "MXC-50/complete"),
        ("GRADE 60TM", "TM-60/element"),
        ("PAR DE CUBOS GR 97", "GR-97/hubs"),
        ("ACOPLAMENTO ELEMENTO GR 82", "GR-82/element"),
        ("MIOLO GR 82", "GR-82/element"),
        ("BORRACHINHA P/ ACOPL GR 82", "GR-82/element"),
        ("Tamanho:GR 82", None),
        ("CUBO P/ ACOPLAMENTO GR 97", None),
        ("CORREIA 8M 1200", None),
        ("ACOPLAMENTO FALK 8M", None),
        ("ACOPLAMENTO TIPO GR 82", None),
    ],
)
def test_a_description(text, article):
    found = described(text)
    assert (found.articles[0].written if found.sure else None) == article


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("4 9.17B", [("GR-82/element", 4)]),
        ("2 GR 82", [("GR-82/complete", 2)]),
        ("60 TM", [("TM-60/complete", None)]),
        ("3x 60 TM e duas grades 8M", [("TM-60/complete", 3), ("M-8/element", 2)]),
    ],
)
def test_typed_articles(text, found):
    assert [(each.article.written, each.quantity) for each in parse(text).order.wanted] == found


def test_a_tiny_export():
    listed = read_prices(
        '"Código (SKU)",Descrição,Preço promocional,Preço,Situação,Cód do Fornecedor\n'
        '7,"<p>Elemento\nde borracha</p>",1.00,45.90,Ativo,9.17B\n8,Acoplamento GR 97,1.00,99.00,Inativo,\n'.encode()
    )
    assert {key: str(each.amount) for key, each in listed.prices.items()} == {"9.17B": "45.90"}


def test_a_code_that_a_spreadsheet_has_shortened_needs_its_description():
    book = Workbook()
    for row in (["Código", "Descrição", "Preço"], [9.1, "Acoplamento CR01", 80], [9.1, "", 90]):
        book.active.append(row)
    book.save(file := io.BytesIO())
    listed = read_prices(file.getvalue())
    assert (listed.prices["9.1"].amount, len(listed.doubts[0].options)) == (80, 2)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Descrição;cv;rpm;Preço\nbomba;10;1750;5\n", Kind.OTHER),
        ("Descrição;Preço\nrolamento;5\n", Kind.PRICES),
        ("Descrição;cv;rpm;Preço\nAcoplamento GR 82;10;1750;5\n", Kind.EITHER),
    ],
)
def test_the_kinds_of_list_are_told_apart(text, kind):
    assert kind_of(text.encode()) is kind


def test_a_long_list_is_refused():
    with pytest.raises(ListRefused):
        read_prices(b"code;price\n" + b"1;2\n" * 50_001)


@pytest.mark.parametrize(
    "text", ["ZARBO P/ ACOPLAMENTO MN6", "ELEM MX 50 CUBO NORMAL E CUBO CHEIO"]
)
def test_what_is_not_plainly_one_article_is_a_doubt(text):
    assert described(text).articles and not described(text).sure


@pytest.mark.parametrize(
    "text", ["ACOPL. MC 60 - CUBOS + ELEMENTO", "ACOPLAMENTO MX50 C/ CUBOS CHEIOS"]
)
def test_hubs_that_are_only_included_make_a_complete_coupling(text):
    assert described(text).articles[0].part == "complete"


def test_shops_descriptions_are_matched_and_none_wrongly():
    """Model-written and model-labelled."""
    lines = Path(__file__).with_name("descriptions.jsonl").read_text("utf-8").splitlines()
    cases = [json.loads(line) for line in lines]
    found = [described(each["description"]) for each in cases]
    matched = [
        (case, each.articles[0]) for case, each in zip(cases, found, strict=True) if each.sure
    ]
    assert [
        case for case, it in matched if (it.size.name, it.part) != (case["size"], case["part"])
    ] == []
    assert all(may_name_a_size(case["description"]) for case, _ in matched)
    assert len(matched) >= 0.985 * sum(bool(each["size"]) for each in cases)


def test_every_size_in_the_catalogue_is_read_in_a_list_and_in_an_order():
    for size in catalogue().sizes():
        name = f"{size.name} {catalogue().families[size.family].variant or ''}"
        assert may_name_a_size(name)
        assert described(f"Acoplamento {name}")[:2] == (((size, "complete"),), True)
        assert parse(f"1 {name}").order.wanted == (Wanted((size,), quantity=1),)
