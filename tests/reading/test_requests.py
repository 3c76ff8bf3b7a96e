"""requests.jsonl is model-labelled: its `fields` must be read, and no others."""

import json
from pathlib import Path

import pytest

from acopla_bot.cli.parse import parsed
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read
from acopla_core.catalogue import catalogue

CASES = list(
    map(json.loads, Path(__file__).with_name("requests.jsonl").read_text("utf-8").splitlines())
)
# What the reader does not read, and so asks for.
LEFT_TO_A_QUESTION = {"soprador roots (compressor": ["load"]}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"][:40])
def test_a_labelled_request(case):
    asked = next((v for k, v in LEFT_TO_A_QUESTION.items() if case["text"].startswith(k)), [])
    fields = json.loads(json.dumps(parsed(case["text"])["fields"]))
    wanted = {name: value for name, value in case["fields"].items() if name not in asked}
    for name, value in wanted.items():
        exact = isinstance(value, str | list)
        assert fields.get(name) == (value if exact else pytest.approx(value, rel=0.002, abs=0.005))
    assert fields.keys() == wanted.keys()


def test_every_name_in_the_machine_list_reads_as_its_machine():
    for machine in catalogue().machines.by_id.values():
        for name in (machine.pt, machine.en, *machine.synonyms, *machine.lookalikes):
            request = read(name, Topic.MACHINE).request
            assert machine.id in (request.machine, *request.doubts.get(Topic.MACHINE, ())), name


@pytest.mark.parametrize(
    ("text", "topic", "candidates"),
    [
        ("10 ou 15 cv", Topic.POWER, {"10 cv", "15 cv"}),
        ("10 a 15 cv", Topic.POWER, {"10 cv", "15 cv"}),
        ("1,500 kW", Topic.POWER, {"1500 kW", "1.5 kW"}),
        ('eixos 1" e 7/8"', Topic.DRIVER_SHAFT, {"25.4", "22.225", "47.625"}),
        ("3500 - 1750 rpm", Topic.SPEED, {"3500", "1750"}),
        ("rpm: 1450 / 1750", Topic.SPEED, {"1450", "1750"}),
        ("7,5 a 10 cv", Topic.POWER, {"7.5 cv", "10 cv"}),
        ("eixo do motor 38 a 42", Topic.DRIVER_SHAFT, {"38", "42"}),
        ("1450/1750 rpm", Topic.SPEED, {"1450", "1750"}),
        ("elevador", Topic.MACHINE, {"bucket_elevator", "freight_elevator", "passenger_elevator"}),
        ("esteira vibratória", Topic.MACHINE, {"conveyor", "vibrating_screen"}),
        ("britador, serviço leve", Topic.LOAD, {"light", "very_heavy"}),
    ],
)
def test_a_doubt_becomes_a_question_with_its_candidates(text, topic, candidates):
    assert set(read(text).request.doubts[topic]) == candidates
    assert topic.field in parsed(text)["unclear"]


@pytest.mark.parametrize(
    ("text", "load"),
    [
        ("motobomba de poço profundo", "heavy"),
        ("bomba de irrigação de poço profundo", None),
        ("exaustor de caldeira", "heavy"),
        ("esteira de rolos", "heavy"),
        ("mesa de transferência reversível", "very_heavy"),
        ("bomba, motor de 30 cv", None),
    ],
)
def test_a_general_word_never_lightens_a_particular_machine(text, load):
    assert parsed(text)["fields"].get("load") == load


@pytest.mark.parametrize(
    "text",
    [
        "IP55,3 cv,1750 rpm",
        "rpm: 1750,3cv",
        "FS 1,15,3 cv,4P",
        "24/7,3cv,chaveta 10x8,1750rpm",
        "moinho ,3 cv ,1750 rpm",
        "eixos 38 e 35,3 cv,1750rpm",
        "rpm: 1750 / 3 cv",
        "2x3cv 1750",
        "3 cv 8,4 A 4 polos",
        "3 cv rpm: 1.750 rotor de 250 mm",
    ],
)
def test_neighbouring_figures_stay_apart(text):
    assert parsed(text)["fields"].items() >= {"power_cv": 3, "rpm": 1750}.items()


def test_opposed_cylinders_take_the_factor_that_covers_any_count():
    request = read("Compressor alternativo, 4 ou mais cilindros opostos").request
    assert request.machine == "reciprocating_compressor"


@pytest.mark.parametrize(
    ("text", "expecting", "field", "value"),
    [
        ("1.750", Topic.SPEED, "rpm", 1750),
        ("1,750", Topic.SPEED, "rpm", 1750),
        ("7.5", Topic.POWER, "power_cv", 7.5),
        ("7,5", Topic.POWER, "power_cv", 7.5),
        ("1/2", Topic.POWER, "power_cv", 0.5),
        ("10cv 1750", Topic.POWER, "rpm", 1750),
        ('1.1/2"', Topic.DRIVER_SHAFT, "driver_shaft_mm", 38.1),
        ("38 e 35", Topic.DRIVER_SHAFT, "driven_shaft_mm", 35),
        ("35", Topic.DRIVEN_SHAFT, "driven_shaft_mm", 35),
        ("é 16", Topic.HOURS, "hours", 16),
        ("0", Topic.STARTS, "starts", 0),
        ("diesel 4 cilindros", Topic.DRIVER, "cylinders", 4),
        ("-10", Topic.TEMPERATURE, "temperature_c", -10),
    ],
)
def test_a_bare_figure_answers_the_question_in_hand(text, expecting, field, value):
    assert read(text, expecting).request.duty_fields()[field] == pytest.approx(value)


@pytest.mark.parametrize("ratio", ["1:30", "i=30", "30:1", "1 X 30"])
def test_a_gearbox_leaves_the_speed_open_until_the_side_is_known(ratio):
    text = f"5cv 1750rpm carcaça 100L redutor {ratio}"
    assert parsed(text)["fields"] == {"power_cv": 5, "driver": "electric"}
    assert parsed(text)["unclear"] == ["rpm"]
    after = parsed(f"{text}, acoplamento na saída")["fields"]
    assert (after["rpm"], after.get("driver_shaft_mm")) == (pytest.approx(1750 / 30), None)
    before = parsed(f"{text}, entre o motor e o redutor")["fields"]
    assert (before["rpm"], before["driver_shaft_mm"]) == (1750, 28)
