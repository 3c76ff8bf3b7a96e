"""Bursts, replies and captions."""

from datetime import timedelta
from itertools import permutations

import pytest

from acopla_bot.conversation.events import Sent, Typed
from acopla_bot.uploads.motor_lists import read_list
from tests.support.duties import CAR_PULLER_EN

BURST = ["é uma bomba de engrenagens", "motor de 15 cv, 1160 rpm", "a bomba roda 8 horas por dia"]


def buttons_of(screen):
    return tuple(each.data for row in screen.buttons for each in row)


@pytest.mark.parametrize("burst", list(permutations(BURST)))
def test_a_burst_is_one_request_in_any_order(talk, burst):
    talk.say(*burst)
    assert (talk.duty.machine, talk.duty.power_cv, talk.duty.hours) == ("gear_pump", 15, 8)


def test_a_power_and_a_speed_keep_the_machine_only_just_after_it(answered):
    assert "Added to your last message" in answered.say("20cv 1160")
    assert answered.duty.machine == "car_puller"
    answered.now += timedelta(minutes=5)
    answered.say("30cv 1750")
    assert answered.question == 4


def test_a_reply_to_an_older_result_changes_that_one(answered):
    older = buttons_of(answered.screens[-1])
    answered.say("mixer 50cv 1160")
    answered.now += timedelta(days=2)
    answered.happen(Typed("15 cv", buttons=older))
    assert (answered.duty.machine, answered.duty.power_cv) == ("car_puller", 15)


def test_a_reply_to_an_older_card_is_about_its_size(talk):
    talk.say("9.45")
    older = buttons_of(talk.screens[-1])
    talk.say("GR 82")
    assert "MX50" in talk.happen(Typed("assembly", buttons=older))


def test_a_reply_to_someone_elses_result_leaves_ones_own_alone(answered):
    answered.happen(Typed("15 cv", buttons=("change:not-mine",)))
    assert (answered.question, len(answered.records)) == (2, 1)


@pytest.mark.parametrize(("text", "cv"), [("", 10), ("qual serve?", 10), ("mas é 15 cv", 15)])
def test_a_reply_to_a_colleague_is_about_their_duty(talk, text, cv):
    talk.happen(Typed(text, quoted=CAR_PULLER_EN))
    assert (talk.duty.machine, talk.duty.power_cv, talk.duty.hours) == ("car_puller", cv, 16)


@pytest.mark.parametrize(
    ("caption", "reply"),
    [("10cv 1750 crusher", "GR 097"), ("assembly GR 82", "1. "), ("/part 9.17B", "GR 082")],
)
def test_a_caption_counts_as_text(talk, caption, reply):
    assert reply in talk.happen(Sent("other", caption))


def test_a_lists_caption_holds_for_its_rows(talk):
    talk.happen(Sent("document", "/list all 1750 rpm, 8 h/day", file="f"))
    (job,) = talk.jobs
    assert (job.common.rpm, job.common.hours) == (1750, 8)
    (table,) = read_list(b"cv;machine;hours\n10;crusher;\n5;mixer;16\n", common=job.common).tables
    assert [(row.request.rpm, row.request.hours) for row in table.rows] == [(1750, 8), (1750, 16)]


@pytest.mark.parametrize(
    ("messages", "fields"),
    [
        (["eixo do motor 38", "o outro é 20"], {"driven_shaft_mm": 20, "hours": 24}),
        (["8 horas", "o da máquina é 55"], {"driven_shaft_mm": 55, "starts": 5}),
        (["o antigo era de 5cv"], {"power_cv": 10}),
        (["é diesel", "6 cilindros"], {"driver": "engine", "cylinders": 6}),
        (["é diesel", "não é diesel"], {"driver": "electric"}),
        (["tem redutor 1:20", "saída", "não tem redutor"], {"rpm": 1750}),
        (["tem redutor 1:20", "entrada", "e na saída?"], {"rpm": 87.5}),
        (["polia de 100 e 250", "depois", "a polia da máquina é 500", "350"], {"rpm": 350}),
        (["são 2 bombas"], {"machine": "gear_pump"}),
    ],
)
def test_a_later_message_changes_only_what_it_is_about(talk, messages, fields):
    talk.say("10cv 1750 bomba de engrenagens", *messages)
    assert talk.draft is None
    assert {name: getattr(talk.duty, name) for name in fields} == fields


def test_a_figure_that_cannot_be_placed_is_asked_about(answered):
    assert "Which figure is that?" in answered.say("não, o segundo é 1 1/2")


def test_a_correction_goes_to_the_answer_that_it_names(talk):
    talk.say("/select", "7,5", "1750", "errei a potencia la atras, é 15")
    assert (talk.draft.request.power.amount, talk.draft.request.rpm) == (15, 1750)


def test_a_remark_about_something_else_changes_no_figure(talk):
    talk.say("moinho 20cv 1750", "meu cunhado tem 3 caminhao e roda 12 horas por dia")
    assert (talk.duty.hours, len(talk.records)) == (24, 1)
