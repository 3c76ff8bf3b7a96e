"""A figure that could replace or lengthen another is settled by its words, or else asked about."""

import pytest

from acopla_bot.cli.parse import parsed
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read


@pytest.mark.parametrize(
    ("text", "topic", "offers"),
    [
        ("motor de 3 não 4 cavalos", Topic.POWER, ("3 cv", "4 cv")),
        ("britador 60cv 1180 rpm. O chefe olhou e falou 75", Topic.POWER, ("60 cv", "75 cv")),
        ("exaustor de 30cv 1760 rpm vai receber 40cv 1770 rpm", Topic.POWER, ("30 cv", "40 cv")),
        ("mixer, 8 hours a day plus 4 overtime", Topic.HOURS, ("8", "12")),
        ("mixer 20 hp, 3 hours twice a day", Topic.HOURS, ()),
        ("misturador 20 cv, 4 bateladas de 3h por dia", Topic.HOURS, ()),
        ("mixer, 5 starts an hour, 30 when it's busy", Topic.STARTS, ("5", "30")),
        ("fan, ambient is 30C normally, 65 when it is hot", Topic.TEMPERATURE, ("30", "65")),
    ],
)
def test_a_rival_makes_a_question(text, topic, offers):
    assert read(text).request.doubts[topic] == offers


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("bomba 10 cv a 1200, quer dizer 1800 rpm", "rpm", 1800),
        ("britador, motor passou de 60 para 75 cv, 1180 rpm", "power_cv", 75),
        ("britador, tiramos o de 60cv 1180 rpm e pusemos 75cv 1780 rpm", "power_cv", 75),
        ("exaustor, o motor de 30cv 1760 queimou e o reserva é 40cv 1770", "power_cv", 40),
        ("compressor de pistão 10cv 1750, na verdade é de parafuso", "machine", "screw_compressor"),
        ("mixer 20hp 1760, on at 5 in the morning, off at 9 at night", "hours", 16),
        ("mixer 20hp 1760, runs 7 to 3:30 Monday to Friday", "hours", 8.5),
        ("mixer 20hp 1760, runs 0600-1800", "hours", 12),
        ("mixer 20hp 1760, runs all day except 5pm to 8pm", "hours", 21),
        ("misturador 20cv 1760, da meia-noite às 6", "hours", 6),
        ("misturador 20cv 1760, 2 turnos, cada um com 10 horas", "hours", 20),
        ("agitator 5hp 1750 rpm, 25:1 reducer, it's the gearbox-to-agitator coupling", "rpm", 70),
        ("misturador 25cv 1760, reduz pra 90 e o acoplamento é no eixo lento", "rpm", 90),
        ("rotary kiln turns at 3 rpm, coupling is on the motor, 75 kW 1480 rpm", "rpm", 1480),
    ],
)
def test_a_plain_construction_needs_no_question(text, field, value):
    got = parsed(text)
    assert (got["fields"].get(field), got["unread"]) == (value, [])


def test_an_absorbed_power_gives_way_to_the_motors_and_is_shown():
    got = parsed("bomba centrífuga absorve 32 cv, motor de 40 cv 1770 rpm")
    assert (got["fields"]["power_cv"], got["unread"]) == (40, ["32 cv"])
