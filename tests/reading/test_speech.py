import pytest

from acopla_bot.cli.parse import parsed
from acopla_bot.cli.voice import transcript_json
from acopla_bot.model.seen import Transcript
from acopla_bot.reading.recognised import best_hearing, mended


@pytest.mark.parametrize(
    ("said", "fields"),
    [
        ("meu cavalo, 1750 rpm", {"power_cv": 0.5, "rpm": 1750}),
        ("sem cavalos, 700 e 10 RPM", {"power_cv": 100, "rpm": 710}),
        ("o motor tem 70 e 5 CV", {"power_cv": 75}),
        ("bomba sem trífuga", {"machine": "centrifugal_pump", "load": "light"}),
        ("eixos de 55,60", {"driver_shaft_mm": 55, "driven_shaft_mm": 60}),
        ("eixos de 55,40 e 8 mm", {"driver_shaft_mm": 55, "driven_shaft_mm": 48}),
        ("eixos de 38,10 e 44,45", {"driver_shaft_mm": 38.1, "driven_shaft_mm": 44.45}),
        ("eixo de 40 e 8", {"driver_shaft_mm": 48}),
        ("eixo de 40 e 8 horas por dia", {"driver_shaft_mm": 40, "hours": 8}),
        ("10 cv, um sete sete zero", {"power_cv": 10, "rpm": 1770}),
        ("10 cv, um sete meia zero rpm", {"power_cv": 10, "rpm": 1760}),
        ("10 cv, um 770 RPM", {"power_cv": 10, "rpm": 1770}),
        ("one seven five oh rpm", {"rpm": 1750}),
        ("rotação 3, 5, 4, 0, 8 horas por dia", {"rpm": 3540, "hours": 8}),
        ("motor de três, não, quatro cavalos", {"power_cv": 4}),
        ("the shaft is 38, no, 42", {"driver_shaft_mm": 42}),
    ],
)
def test_speech_is_read_as_it_was_meant(said, fields):
    found = parsed(said)
    stated = {name: value for name, value in found["fields"].items() if name != "driver"}
    assert (stated, found["unclear"], found["unread"]) == (fields, [], [])


def test_a_slip_in_a_machines_name_and_a_size_that_is_spelt_out(talk):
    assert parsed("Estruzora")["fields"]["machine"] == "extruder"
    assert talk.say("largest bore of the G R 82") == "GR 082 · Largest bore: 38 mm"


def test_two_motors_stay_two():
    powers = [each["fields"]["power_cv"] for each in parsed("motores de 20 e 5 cv")["items"]]
    assert powers == [20, 5]


def test_a_second_thought_counts_in_an_order_too(talk):
    talk.say("price 9.17B = 10", "quote three, no, four elements GR 82")
    assert "4 × R$10.00" in talk.text


@pytest.mark.parametrize(
    ("said", "fields", "unclear"),
    [
        ("sem CV, 880 RPM", {"power_cv": 100, "rpm": 880}, []),
        ("motor de dez, 1760 rpm", {"power_cv": 10, "rpm": 1760}, []),
        ("motor de 3, não 4 cavalos, 1720 rpm", {"rpm": 1720}, ["power_cv"]),
        ("motor de 3, não, 4 cavalos, 1720 rpm", {"power_cv": 4, "rpm": 1720}, []),
        ("5 cv, um 730 de rotação", {"power_cv": 5}, ["rpm"]),
        ("5 cv, um oito cinco RPM", {"power_cv": 5}, ["rpm"]),
        ("100 e 10 cv, 885 g.", {"power_cv": 110, "rpm": 885}, []),
        ("50 cavalos, 1.800, aliás, 1.200 RP.", {"power_cv": 50, "rpm": 1200}, []),
        ("10 cv, 9.80 rpm", {"power_cv": 10}, ["rpm"]),
        ("10 cv, 1850 rpm", {"power_cv": 10}, ["rpm"]),
    ],
)
def test_a_transcript_is_mended_and_its_unlikely_figures_are_questions(said, fields, unclear):
    found = transcript_json(Transcript(words=mended([(f" {each}", 0.9) for each in said.split()])))
    assert (found["fields"], found["unclear"]) == (fields, unclear)


@pytest.mark.parametrize(
    ("heard", "shown"),
    [
        ("Dois vírgula dois kilowatts, milcento e oitenta RPM.", "2,2 kilowatts, 1180 RPM."),
        ("Motor de quinze mil setecentos e cinquenta giros", "Motor de 15, 1750 giros"),
        ("Motor de três mil quinhentos e cinquenta giros", "Motor de 3550 giros"),
        ("Setenta e cinco, CV. Eixo do motor, cinquenta e cinco.", "75 CV. Eixo do motor 55."),
        ("Motores de 100 e 50 cv", "Motores de 100 e 50 cv"),
        ("Eixo de quarenta, dez cavalos", "Eixo de 40, 10 cavalos"),
        ("Um britador de sete cavalos e meio", "Um britador de sete cavalos e meio"),
    ],
)
def test_a_transcript_shows_its_numbers_in_digits(heard, shown):
    assert Transcript(words=mended([(f" {each}", 0.9) for each in heard.split()])).text == shown


@pytest.mark.parametrize(
    ("hearings", "shown"),
    [
        (["10 cv, 1750 rpm"], "10 cv, 1750 rpm"),  # A second one would fail.
        (
            ["10 cv, 880 e 5 giros", "dez cv, oitocentos e oitenta e cinco giros"],
            "10 cv, 885 giros",
        ),
        (["10 cv, 1750 rpm, eixo 48,3", "dez cv, mil setecentos"], "10 cv, 1750 rpm, eixo 48,3"),
    ],
)
def test_a_garbled_duty_is_heard_again_in_words(hearings, shown):
    assert (
        best_hearing(lambda again: [(f" {each}", 0.9) for each in hearings[again].split()]).text
        == shown
    )
