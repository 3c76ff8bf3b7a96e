"""No sequence of events makes the state machine raise, fall silent or stick."""

import random

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.events import Edited, Queried, Sent, Tapped, Typed
from acopla_bot.model.topics import Topic
from tests.support.duties import ANSWERS_PT, CAR_PULLER_EN
from tests.support.talk import Talk

TEXTS = [
    *ANSWERS_PT,
    CAR_PULLER_EN,
    *[
        "/start",
        "/select",
        "/part",
        "/history",
        "/list",
        "/settings",
        "/language",
        "/cancel",
        "/help",
        "/forget",
        "/x",
    ],
    *[
        "0",
        "-1",
        "nan",
        "25",
        "1e9",
        "4",
        "1.500",
        "-",
        "?",
        "<b>",
        "🙂",
        "bomba",
        "diesel",
        "turbina",
        "saída",
        "igual",
        "voltar",
        "MX50",
        "9.123B",
    ],
    *("10cv 1750 britador", "5 ou 6 cv", "redutor 1:30", "redutor 1:9000", "50 rpm", "4 polos"),
    *("carcaça 225", "carcaça 355", "eixos 11 e 900", "90 °C", "60 partidas/h", "linha MC"),
    *("3 partidas por dia", "GR 67 aguenta?", "e se for 40000 cv?", "não sei", "carga pesada"),
    *("/shims", "160 250 600", "0,12 0,30 0,18", "12", "borda 1 face -2", "laser", "traseiro 5"),
    *("elemento 46", "correia 200", "radial 0,3 angular 95", "desenho", "montagem", "x" * 4096),
    *(
        "cálculo",
        "pdf",
        "sim",
        "sem ser GR",
        "50 hz",
        "inversor 20 hz",
        "folga 3 e 6",
        "e se for 9?",
    ),
    *("/start r_GR_nothing", "/history bomba", "1 ou 2 cilindros", "0,1 rpm 0,01 cv"),
]
ARGUMENTS = ["", "0", "-1", "99", "GR", "GR-82", "nan", "~", "heavy", "assembly", *Topic]


def an_event(dice, talk):
    buttons = [each.data for screen in talk.screens[-1:] for row in screen.buttons for each in row]
    old = [each.data for screen in talk.screens[-9:] for row in screen.buttons for each in row]
    text, roll = dice.choice(TEXTS), dice.random()
    if roll < 0.4 and buttons:
        return Tapped(dice.choice(buttons) or "")
    if roll < 0.47 and old:
        return Tapped(dice.choice(old) or "")
    if roll < 0.54:
        parts = (dice.choice(buttons or [""]) or dice.choice(list(FEATURES.buttons))).split(":")
        parts[dice.randrange(len(parts))] = dice.choice(ARGUMENTS)
        return Tapped(":".join(parts))
    if roll < 0.62:
        return dice.choice([Edited(text, dice.randrange(9)), Queried(text), Sent("photo", text)])
    return Typed(text, dice.randrange(9))


@pytest.mark.parametrize("seed", range(20))
def test_any_sequence_of_events(seed):
    dice, talk = random.Random(seed), Talk(["pt", "en"][seed % 2])
    for _ in range(200):
        event = an_event(dice, talk)
        talk.happen(event)
        assert talk.turn.replies or isinstance(event, Edited), event
    talk.say("/select", *ANSWERS_PT)
    assert (talk.duty.rpm, talk.duty.machine, talk.duty.shafts_mm) == (1750, "car_puller", (38, 35))


@pytest.mark.parametrize("seed", range(20))
def test_answering_whatever_is_asked_always_ends_in_a_result(seed):
    dice, talk = random.Random(seed), Talk()
    for _ in range(10):
        talk.say("/select", *(dice.choice(TEXTS[20:]) for _ in range(5)))
        for _ in range(20):
            if not (draft := talk.draft):
                break
            talk.happen(Tapped(f"question:{draft.id}"))
            if talk.labels[0] == "‹ Back":
                talk.say("GR 97" if draft.topic is Topic.SIZE else "58")
            else:
                talk.tap(talk.labels[0])
        assert talk.draft is None
