"""Why this size, its neighbours, and a wish for a kind."""

import pytest

from acopla_bot.reading.parse import parse
from acopla_core.catalogue import catalogue
from acopla_core.choice import best_kind, neighbour
from acopla_core.terms import Load
from tests.support.talk import Talk


@pytest.mark.parametrize(
    ("text", "families"),
    [
        ("quero um de pneu pro moinho, 20cv 1160", ("MX",)),
        ("20cv 1160 moinho, pode ser de grade", ("TM", "M")),
        ("prefiro de cruzeta, qual dá", ("CR",)),
        ("um de poliuretano pra extrusora 25cv 1750", ("MB",)),
        ("the jaw one", ("GR",)),
        ("a borracha do GR 82", ()),
        ("o pneu do MX", ("MX",)),
        ("fábrica de pneus, misturador 20cv 1160", ()),
        ("correia transportadora 10cv 1750", ()),
        ("transportador 10cv de correia 1750", ()),
        ("o elemento pode ser de poliuretano?", ()),
        ("é de borracha?", ()),
    ],
)
def test_a_word_for_a_kind_is_a_wish_only_where_it_asks_for_one(text, families):
    assert parse(text).duty.request.families == families


@pytest.mark.parametrize("language", ["pt", "en"])
@pytest.mark.parametrize("family", catalogue().families)
@pytest.mark.parametrize("question", ["why this size?", "would one size down do?", "one size up"])
def test_an_answer_is_short_and_leaves_the_stack(language, family, question):
    talk = Talk(language)
    talk.say(f"family {family} belt conveyor 5cv 1750 shafts 28 and 28")
    before = talk.turn.conversation.stack
    assert len(talk.say(question)) <= 400
    assert (len(talk.labels), talk.turn.conversation.stack) == (1, before)


def test_a_kind_of_pump_is_no_kind_of_coupling():
    talk = Talk("pt")
    talk.say("bomba 5cv 1750", "de engrenagem")
    assert (talk.duty.machine, talk.record.best.family) == ("gear_pump", "GR")


def test_a_family_ends_at_both_ends():
    sizes = catalogue().families["GR"].sizes
    assert [neighbour(sizes[0], -1), neighbour(sizes[0], 1), neighbour(sizes[-1], 1)] == [
        None,
        sizes[1],
        None,
    ]


@pytest.mark.parametrize(("load", "best"), [(Load.LIGHT, "GR"), (Load.VERY_HEAVY, "MX")])
def test_shocks_call_for_the_kind_that_cushions(load, best):
    assert best_kind([catalogue().families[each] for each in ("TM", "MX", "GR")], load).id == best


@pytest.mark.parametrize("text", ["Woods size 7S", "Acme size 7", "size 7S"])
def test_another_makes_size_number_is_not_ours(text):
    assert parse(text).duty.matches == ()


@pytest.mark.parametrize(
    ("said", "answer"),
    [
        ("com o 128 nao vai?", "Não. "),
        ("128 nao resolve", "Não. "),
        ("qual o criterio pra ter dado 148", "é o menor"),
        ("e no de grade da qual", "60 TM"),
        ("mesma aplicação em engrenagem de aço", "GM"),
        ("nao gosto de borracha, ve em grade", "60 TM"),
    ],
)
def test_a_number_or_a_kind_after_a_result_is_about_its_duty(said, answer):
    assert answer in Talk("pt").say("moinho 40cv 6 polos", said).splitlines()[0]


@pytest.mark.parametrize(
    ("said", "family"),
    [
        ("tem daquele de pneu? é pra um triturador 50cv 1750", "MX"),
        ("so trabalho com grade aqui, 50cv 1750 triturador", "TM"),
        ("o antigo era de grade, agora quero pneu. moinho 40cv 1160", "MX"),
        ("triturador de pneus 50cv 1750", "GR"),
        ("moinho 40cv 1160 com grade de proteção", "GR"),
        ("nao gosto de pneu, moinho 40cv 1160", "GR"),
    ],
)
def test_a_kind_in_a_duty_is_a_wish_unless_it_names_something_else(said, family):
    assert family in Talk("pt").say(said).splitlines()[0]


def test_a_size_by_its_number_gets_a_short_verdict():
    reply = Talk("en").say("crusher 75 hp 1750", "would a 148 do")
    assert reply.startswith("No. ❌") and "GR 148" in reply and len(reply) <= 400


def test_one_smaller_is_below_the_chosen_size_once_that_is_known_to_hold():
    reply = Talk("pt").say(
        "10cv 1750 elevador de canecas", "e um tamanho acima?", "um menor serve?"
    )
    assert "GR 067" in reply and "❌" in reply


def test_a_size_that_was_turned_down_ends_the_question_before_it():
    talk = Talk("pt")
    talk.say("15cv 1750 britador", "folga entre os cubos?", "um menor serve?")
    assert talk.say("um tamanho acima").startswith("✅ O GR 112 aguenta")
