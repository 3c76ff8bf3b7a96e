import io
from datetime import timedelta

import pytest
from PIL import Image

from acopla_bot.conversation.events import Sent, Tapped
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.model.profile import Seller
from acopla_bot.model.shop import JoinedShop, Logo
from tests.support.duties import CAR_PULLER_EN

CNPJ = "11.222.333/0001-81"
OWNER_ONLY = "Only the shop's owner can change that."


def invitation(owner):
    owner.say("/shop")
    return "/start " + owner.tap("Invite").partition("?start=")[2]


def join(person, owner):
    person.say(invitation(owner))
    return person.tap("Join")


def send_a_picture(talk, colour="red", caption=""):
    Image.new("RGB", (1600, 800), colour).save(file := io.BytesIO(), "JPEG", comment=b"secret")
    talk.happen(Sent("photo", caption, file="f"))
    return talk.finish_jobs(file.getvalue())


@pytest.fixture
def ana(talk):
    talk.say("price GR 97 = 250.00", f"/shop Acme, {CNPJ}, Santos, phone 13 3232-1000")
    return talk


@pytest.fixture
def bruno(ana):
    """A member, who has a list, details, a quote and a draft of his own."""
    bruno = ana.another("Bruno", 2)
    bruno.say("price GR 97 = 111.00", "/shop name: Bruno Ltd", "quote 1 GR 97")
    bruno.tap("PDF")
    bruno.say("/start", "quote 3 GR 97")
    assert "You have joined" in join(bruno, ana)
    return bruno


def test_a_member_quotes_with_the_shops_list_letterhead_and_numbers(ana, bruno):
    ana.say("quote 1 GR 97")
    ana.tap("PDF")
    assert "Total: R$500.00" in bruno.say("quote 2 GR 97")
    bruno.tap("PDF")
    quote = bruno.jobs[0].quote
    assert (quote.number, quote.seller.name, quote.contact) == (2, "Acme", "13 3232-1000")
    assert "1. Bruno, since Mar 9, 2026" in ana.say("/shop")


def test_what_was_a_members_own_comes_back_on_leaving(bruno):
    assert bruno.task(Quoting) is None
    bruno.say("quote 2 GR 97", "/shop")
    bruno.tap("Leave the shop", "Yes")
    assert bruno.task(Quoting).quote.total == 333
    assert "R$111.00" in bruno.say("price GR 97") and "Bruno Ltd" in bruno.say("/shop")
    assert bruno._db.execute("SELECT user_id, number FROM quotes").fetchall() == [(2, 1)]


def test_a_removed_member_loses_the_list_the_draft_and_every_button(ana, bruno):
    unused, seen = invitation(ana), len(bruno.screens)
    bruno.say("quote 2 GR 97")
    bruno.tap("Text for WhatsApp")
    bruno.say("discount 10%", "price GR 97", CAR_PULLER_EN, "/shop")
    old = [each.data for screen in bruno.screens[seen:] for row in screen.buttons for each in row]
    ana.say("/shop")
    ana.tap("Remove Bruno", "Yes")
    assert "no longer in the shop" in bruno.say("undo")
    for data in filter(None, (*old, "quotes:", "resume:quote")):
        said = bruno.happen(Tapped(data)) + bruno.whole_reply + repr(bruno.jobs)
        assert not any(each in said for each in ("R$250", "R$500", "R$450", "Acme")), data
    assert "has been used, or has expired" in bruno.say(unused)


@pytest.mark.parametrize(
    "data", ["seller:", "seller:name", "pix_key:52998224725", "shop_invite", "shop_logo:-"]
)
def test_a_member_changes_nothing_of_the_shop(bruno, data):
    before = bruno.state.profile
    assert bruno.happen(Tapped(data)) == bruno.say("my pix key is b@example.com") == OWNER_ONLY
    assert (bruno.state.profile, bruno.turn.effects) == (before, ())


def test_a_member_changes_no_price(ana, bruno):
    bruno.say("price GR 97 = 1.00")
    assert not bruno.turn.effects and "R$250.00" in ana.say("price GR 97")


def test_an_invitation_lasts_a_day_and_is_not_for_everyone(ana, bruno):
    link, carla = invitation(ana), ana.another("Carla", 3)
    assert "your own invitation" in ana.say(link)
    assert "already in a shop" in bruno.say(link)
    assert "Your own shop has members" in ana.say(invitation(carla))
    carla.now += timedelta(hours=23, minutes=59)
    assert carla.say(link).startswith("Acme\nAna invites you")
    carla.now += timedelta(minutes=1)
    assert "has expired" in carla.tap("Join")


def test_joining_withdraws_ones_own_invitations(ana):
    carla = ana.another("Carla", 3)
    link = invitation(carla)
    join(carla, ana)
    assert "has expired" in ana.another("Davi", 4).say(link)


def test_someone_alone_is_never_looked_up_among_the_members(ana):
    for text in (CAR_PULLER_EN, "quote 2 GR 97", "hello"):
        ana.say(text)
        assert JoinedShop() not in ana.turn.context.recalled
    assert "shop" not in ana.say("/forget")


@pytest.mark.parametrize(
    ("typed", "seller", "contact"),
    [
        (
            f"Casa das Correias Ltda\n{CNPJ}\nSorocaba - SP\npix é o cnpj\nJoão (15) 99876-5432",
            Seller(
                name="Casa das Correias Ltda",
                tax_id=CNPJ,
                city="Sorocaba/SP",
                pix_key="11222333000181",
            ),
            "João (15) 99876-5432",
        ),
        (
            "nome: Rolamentos Cidade Nova; cidade: Manaus; fuso de Manaus; pix celular 92987654321",
            Seller(
                name="Rolamentos Cidade Nova",
                city="Manaus",
                time_zone="America/Manaus",
                pix_key="+5592987654321",
            ),
            None,
        ),
        (
            f"We are Smith & Sons, based in Santos, tax id {CNPJ}, pix key is the same, call Mary +55 11 98765-4321, time zone UTC-4",
            Seller(
                name="Smith & Sons",
                city="Santos",
                tax_id=CNPJ,
                pix_key="11222333000181",
                time_zone="Etc/GMT+4",
            ),
            "Mary +55 11 98765-4321",
        ),
        (
            f"Sem Fim Redutores, {CNPJ}, Feira de Santana, Bahia",
            Seller(name="Sem Fim Redutores", tax_id=CNPJ, city="Feira de Santana/Bahia"),
            None,
        ),
        ("a@example.com é o pix", Seller(pix_key="a@example.com"), None),
        ("Loja do Zé, Campinas", Seller(name="Loja do Zé", city="Campinas"), None),
    ],
)
def test_the_details_come_in_one_message(talk, typed, seller, contact):
    assert "⚠️" not in talk.say("/shop", typed)
    assert (talk.state.profile.seller, talk.state.profile.contact) == (seller, contact)


def test_what_is_not_read_is_named_and_eleven_digits_are_a_question(talk):
    said = talk.say("/shop", "Acme, Rua das Flores 12, CNPJ 11.222.333/0001-80, pix 11987654374")
    assert "Not used: “Rua das Flores 12”" in said and "Not used: “11.222.333/0001-80”" in said
    assert talk.state.profile.seller == Seller(name="Acme")
    assert talk.labels == ["CPF 11987654374", "+5511987654374"]
    talk.tap("CPF 1")
    assert talk.state.profile.seller.pix_key == "11987654374"


@pytest.mark.parametrize(
    "typed",
    [
        f"cliente Beta cnpj {CNPJ}",
        "desconto 5%, pix",
        "sem frete",
        "tira a linha 2",
        "fuso de esferas 10cv 1750",
        "my company is looking for a coupling",
        "meu cnpj é 529.982.247-25, quero 2 GR 82",
    ],
)
def test_other_talk_changes_no_detail(ana, typed):
    before = ana.state.profile
    assert "Your details" not in ana.say(typed) and ana.state.profile == before


def test_details_that_were_not_asked_for_replace_none_without_a_yes(ana):
    ana.say("/start")
    assert f"{CNPJ} → 529.982.247-25" in ana.say("meu cpf é 529.982.247-25")
    assert ana.state.profile.seller.tax_id == CNPJ
    ana.say("yes")
    assert ana.state.profile.seller.tax_id == "529.982.247-25"


def test_a_logo_is_stored_small_and_stays_while_a_quote_names_it(ana, bruno):
    ana.say("/shop")
    assert "now the logo" in send_a_picture(ana)
    first = ana.state.profile.seller.logo
    stored = bruno.recall(Logo(first))
    assert Image.open(io.BytesIO(stored)).size == (400, 200) and b"secret" not in stored
    assert ana.another("Carla", 3).recall(Logo(first)) is None
    bruno.say("quote 1 GR 97")
    bruno.tap("PDF")
    send_a_picture(ana, "blue", "our new logo")
    second = ana.state.profile.seller.logo
    ana.tap("Remove the logo")
    assert (ana.recall(Logo(first)), ana.recall(Logo(second))) == (stored, None)


@pytest.mark.parametrize(("before", "caption"), [("/shop", "britador, vê logo"), ("GR 82", "")])
def test_any_other_picture_is_a_nameplate(ana, before, caption):
    ana.say(before)
    ana.happen(Sent("photo", caption, file="f"))
    assert [each.kind for each in ana.jobs] == ["picture"]
