"""Random duties, written in random notations and read back."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import read
from acopla_core.catalogue import catalogue
from acopla_core.units import CV_PER

FRACTIONS = {0.5: ["1/2", "½"], 1.5: ["1.1/2", "1 1/2", "1½"], 7.5: ["7-1/2", "7½", "7.1/2"]}
INCHES = {"7/8": 0.875, "1.1/8": 1.125, "1 3/8": 1.375, "1-5/8": 1.625, "2.125": 2.125}
NOISE = ["220/380V", "IP55", "FS 1,15", "rotor de 250 mm", "chaveta 10x8", "bom dia", "28,5 A"]


def without_accents(text):
    return text.translate(str.maketrans("áâãéêíóú", "aaaeeiou"))


def power(pick):
    amount, unit = pick([0.5, 0.75, 1.5, 3, 7.5, 12.5, 40, 150]), pick(["cv", "hp", "kW"])
    figure = pick([f"{amount:g}", f"{amount:g}".replace(".", ","), *FRACTIONS.get(amount, [])])
    text = pick([f"{figure}{unit}", f"{figure} {unit}", f"potência: {figure} {unit}"])
    return text, {"power_cv": amount * CV_PER[unit]}


def speed(pick):
    rpm, poles, hz = pick([880, 1165, 1750, 1770, 2900, 3540]), pick([2, 4, 6, 8]), pick([50, 60])
    figure = pick([f"{rpm}", f"{rpm:,}", f"{rpm:,}".replace(",", ".")])
    stated = pick([f"{figure} rpm", f"{figure}rpm", f"{figure} min-1", f"rpm: {figure}"])
    roman = {2: "II", 4: "IV", 6: "VI", 8: "VIII"}[poles]
    implied = pick([f"{poles}P", f"{poles} polos", f"{roman} pólos", f"{poles}-pole"]) + f" {hz}Hz"
    by_poles = {2: 3500, 4: 1750, 6: 1160, 8: 860}[poles] * hz / 60
    return pick([(stated, {"rpm": rpm}), (implied, {"rpm": by_poles})])


def driver(pick):
    n = pick([2, 4, 6])
    engine = pick([f"motor diesel {n} cilindros", f"{n} cylinder diesel engine"])
    electric = pick(["motor elétrico", "electric motor"])
    return pick(
        [(electric, {"driver": "electric"}), (engine, {"driver": "engine", "cylinders": n})]
    )


def machine(pick):
    chosen = pick(catalogue().machines.common)
    return pick([chosen.pt, chosen.en]), {"load": chosen.load}


def hours(pick):
    n = pick([8, 16, 24])
    texts = [f"{n} h/dia", f"{n}h por dia", f"{n} hours a day", f"{n // 8} turnos"]
    return pick(texts + ["24/7"] * (n == 24)), {"hours": n}


def starts(pick):
    n = pick([1, 4, 15, 30])
    return pick([f"{n} partidas/h", f"{n} partidas por hora", f"{n} starts an hour"]), {"starts": n}


def shafts(pick):
    def one():
        mm, (inches, value) = pick([19, 28, 38, 42, 55]), pick(list(INCHES.items()))
        metric = pick([f"{mm}", f"{mm}mm", f"{mm} mm", f"Ø{mm}", f"{mm}k6"])
        return pick([(metric, mm), (inches + pick(['"', "''", "”", " pol"]), value * 25.4)])

    (a, a_mm), (b, b_mm) = one(), one()
    texts = [
        f"eixos {a} e {b}",
        f"shafts {a} and {b}",
        f"eixo do motor {a}, eixo da máquina {b}",
        f"driven shaft {b}, motor shaft {a}",
        f"motor shaft {a} machine shaft {b}",
        f"eixo movido {b} eixo motor {a}",
    ]
    return pick(texts), {"driver_shaft_mm": a_mm, "driven_shaft_mm": b_mm}


def ambient(pick):
    texts = ["40°C", "40 ºC", "ambiente 40 graus", "104 °F"]
    return pick(texts), {"temperature_c": 40}


def test_a_random_duty_reads_back():
    dice = random.Random(4)
    for _ in range(600):
        optional = dice.sample([driver, hours, starts, shafts, ambient], dice.randint(0, 5))
        parts = [write(dice.choice) for write in (power, speed, machine, *optional)]
        texts = [text for text, _ in parts] + dice.sample(NOISE, dice.randint(0, 2))
        dice.shuffle(texts)
        case = dice.choice([str, str.upper, str.lower, without_accents])
        text = case(dice.choice([", ", "\n", "; ", " - "]).join(texts))
        wanted = {name: value for _, fields in parts for name, value in fields.items()}
        got = read(text).request.duty_fields()
        assert got.keys() - {"machine", "driver"} == wanted.keys() - {"driver"}, text
        assert {name: got[name] for name in wanted} == pytest.approx(wanted), text


WORDS = [
    "0",
    "1",
    "2",
    "4",
    "10",
    "38",
    "1750",
    "1.750",
    "7,5",
    "1/2",
    "1/0",
    "0/0",
    "1e9",
    "999999999999",
    ",",
    ".",
    "/",
    "-",
    ":",
    "=",
    "(",
    ")",
    "x",
    '"',
    "°",
    "Ø",
    "½",
    "²",
    "\n",
    "cv",
    "kW",
    "W",
    "rpm",
    "polos",
    "Hz",
    "eixo",
    "eixos",
    "motor",
    "bomba",
    "compressor",
    "forno",
    "redutor",
    "saída",
    "i",
    "1:30",
    "1:0",
    "h",
    "turnos",
    "partidas",
    "dia",
    "cada",
    "min",
    "diesel",
    "cilindros",
    "carcaça",
    "132M",
    "GR",
    "82",
    "9.17",
    "radial",
    "folga",
    "elemento",
    "desenho",
    "aguenta",
    "e",
    "ou",
    "é",
]


@given(
    st.text(max_size=60)
    | st.builds(str.join, st.sampled_from([" ", ""]), st.lists(st.sampled_from(WORDS))),
    st.none() | st.sampled_from(Topic),
)
def test_no_text_makes_the_reader_raise_or_pass_an_impossible_figure(text, expecting):
    read(text)
    fields = read(text, expecting).request.duty_fields()
    for topic in Topic:
        if isinstance(value := fields.get(topic.field), float):
            assert topic.allows(value)


def test_a_space_that_does_not_break_parts_a_fraction_and_groups_thousands():
    request = read('1\u00a0750 rpm, shafts 1\u00a01/2" and 1\u00a03/4"').request
    assert (request.rpm, *request.shafts.values()) == pytest.approx((1750, 38.1, 44.45))
