"""The whole list: finding its rows, changing it safely, and exporting it."""

import io
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from acopla_bot.conversation.events import JobDone, Sent, Tapped
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.prices.stored import AllItems, SavePrices
from acopla_bot.model.job import JobInput
from acopla_bot.model.prices import ItemsNamed, OwnPrices, Price, PriceList, articles_by_key
from acopla_bot.model.shop import Shop
from acopla_bot.model.storage import ConversationKey
from tests.support.talk import Talk

LIST = """Código;Descrição;Preço;Estoque
1;ACOPLAMENTO GR 82;227,00;4
E-82;ELEMENTO GR 82;37,00;25
10;ROLAMENTO 6205-2RS;19,00;50
11;ROLAMENTO 6205 ZZ;17,00;5
12;ROLAMENTO 62050;900,00;1
13;ROL 63082RS;83,00;2
14;CORREIA A-42;30,00;3
15;CORREIA B42;40,00;3
16;CORREIA B42 DENTADA;55,00;3
17;PARAFUSO 10X50;1,00;100
18;PARAFUSO 50X10;2,00;100
U.1;=USINAGEM DE FURO;67,00;0
"""
DEARER = LIST.replace("37,00", "44,00").replace("19,00", "18,00").replace("12;ROL", "99;ROL")


@pytest.fixture
def talk():
    talk = Talk("pt")
    talk.load_prices(LIST.encode())
    return talk


def held(talk):
    """Each row's price and stock, by the shop's code."""
    ours = {each.shop_code: each for each in talk.recall(OwnPrices()).prices.values()}
    prices = ours | {each.code: each.price for each in talk.recall(AllItems())}
    return {code: (float(each.amount), each.stock) for code, each in prices.items()}


def changed(talk, before):
    return {code: each for code, each in held(talk).items() if before.get(code) != each}


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("6205 2rs", "10"),
        ("62052RS", "10"),
        ("2RS 6205 rolamentos", "10"),
        ("a 6205-2RS bearing", "10"),
        ("rolamento 6205", "11 10"),
        ("6308 2rs", "13"),
        ("620", ""),
        ("rolamento 6205 c3", ""),
        ("correia a42", "14"),
        ("a correia A 42", "14"),
        ("correia B-42", "15"),
        ("correias 42", "14 15 16"),
        ("parafuso 10 x 50", "17"),
        ("código u.1", "U.1"),
        ("10", "10"),
        ("e82", "E-82"),
        ("de", ""),
        ("\"' OR 1 --", ""),
    ],
)
def test_an_item_is_found(talk, text, codes):
    assert [each.code for each in talk.recall(ItemsNamed(text))] == codes.split()


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("estoque GR 82 = 7", {"1": (227, 7)}),
        ("chegaram 10 elementos GR 82 e 2 correias A42", {"E-82": (37, 35), "14": (30, 5)}),
        ("a borracha do GR 82 agora é 42 reais", {"E-82": (42, 25)}),
        ("GR 82 = 250", {"1": (250, 4)}),
        ("change the price of the GR 82 element from 37 to 41", {"E-82": (41, 25)}),
        ("sold 3 bearings 6205 2RS", {"10": (19, 47)}),
        ("preço código 14 = 39,90", {"14": (39.9, 3)}),
    ],
)
def test_a_typed_change_is_made_and_undone(talk, text, change):
    before = held(talk)
    assert "→" in talk.say(text)
    assert changed(talk, before) == change
    talk.say("desfaz")
    assert held(talk) == before


@pytest.mark.parametrize(
    "text",
    [
        "custo GR 82 = 190",
        "GR 82 = 40",
        "elemento GR 82 = 370",
        "preço rolamento 6205 = 20",
        "chegaram 2 caixas de elemento GR 82",
        "a borracha do GR 82 acabou",
        "tem 10 GR 82 em estoque?",
        "is the GR 82 out of stock",
        "estoque rolamento 6205",
        "preço do GR 82 pra 10 peças",
        "aumenta tudo 8%",
    ],
)
def test_a_cost_a_doubt_or_a_question_changes_nothing(talk, text):
    before = held(talk)
    talk.say(text)
    assert held(talk) == before


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("aumenta os elementos em 10%", {"E-82": (40.7, 25)}),
        ("cut the GR range by ten percent", {"1": (204.3, 4), "E-82": (33.3, 25)}),
        ("sobe os parafusos 4,5%", {"17": (1.05, 100), "18": (2.09, 100)}),
        ("aumenta tudo 8% menos os elementos", {}),
        ("aumenta GR 5% e correias 8%", {}),
    ],
)
def test_a_percentage_keeps_to_its_scope(talk, text, change):
    before = held(talk)
    talk.say(text, "sim")
    assert changed(talk, before) == change


def test_a_rise_covers_typed_prices_and_not_later_ones(talk):
    talk.say("preço correia A42 = 32", "aumenta tudo 10%", "sim", "preço correia B42 = 45")
    assert [held(talk)[code][0] for code in ("1", "14", "15", "16")] == [249.7, 35.2, 45, 60.5]


def test_a_stale_yes_or_undo_changes_nothing(talk):
    talk.say("GR 82 = 230")
    undo = talk.button("Desfazer").data
    talk.say("aumenta tudo 8%")
    yes = talk.button("Sim").data
    talk.say("GR 82 = 240")
    before = held(talk)
    for data in (yes, undo):
        talk.happen(Tapped(data))
        assert held(talk) == before


def test_a_yes_counts_once(talk):
    talk.say("aumenta tudo 10%")
    talk.tap("Sim", "Sim")
    assert held(talk)["1"] == (249.7, 4)


def test_a_new_list_waits_for_a_yes_and_can_be_undone(talk):
    talk.say("GR 82 = 230")
    before, question = held(talk), talk.load_prices(DEARER.encode())
    for count in ("Novos: 1", "Saem: 1", "Mais caros: 1", "Mais baratos: 2", "se perdem: 1"):
        assert count in question
    assert held(talk) == before
    talk.say("sim")
    assert changed(talk, before) == {
        "1": (227, 4),
        "E-82": (44, 25),
        "10": (18, 50),
        "99": (900, 1),
    }
    talk.tap("Desfazer")
    assert held(talk) == before
    assert talk._db.execute("SELECT count(*) FROM items").fetchone() == (10,)


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_the_newer_of_two_lists_wins(order):
    talk, jobs = Talk("pt"), []
    for name, content in (("old", LIST), ("new", DEARER)):
        talk.say("/prices")
        talk.happen(Sent("document", file=name, name="prices.csv"))
        jobs.append((talk.jobs[0], JobInput(content.encode(), talk.recall, print)))
    for job, given in (jobs[n] for n in order):
        talk.happen(JobDone(job, job.render(given)))
    assert held(talk)["E-82"] == (44, 25)


def test_only_the_owner_changes_prices(talk, monkeypatch):
    before = held(talk)
    monkeypatch.setattr(Turn, "shop", Shop(is_owner=False, has_prices=True))
    for text in ("GR 82 = 230", "estoque GR 82 = 1", "aumenta tudo 8%", "desfaz o aumento"):
        assert talk.say(text) == "Só o dono da loja pode alterar isso."
    assert held(talk) == before


def exported(talk):
    talk.say("export the price list")
    return talk.jobs[0].render(JobInput(b"", talk.recall, print)).content


def test_an_export_loads_back_and_has_no_formula(talk):
    talk.say("aumenta tudo 7%", "sim")
    content, other = exported(talk), Talk("pt")
    other.load_prices(content)
    assert held(other) == held(talk)
    cells = [cell for row in load_workbook(io.BytesIO(content)).active for cell in row]
    assert {each.data_type for each in cells} == {"s", "n"}


@pytest.mark.parametrize("language", ["pt", "en"])
def test_every_article_survives_an_export(language):
    talk, other = Talk(language), Talk(language)
    talk.say("GR 82 = 1")
    prices = {key: Price(amount=Decimal(n)) for n, key in enumerate(articles_by_key(), 100)}
    for statement in SavePrices(PriceList(prices=prices)).statements(ConversationKey(1, 1)):
        talk._db.execute(*statement)
    other.load_prices(exported(talk))
    loaded = other.recall(OwnPrices()).prices
    assert {key: Price(amount=each.amount) for key, each in loaded.items()} == prices
