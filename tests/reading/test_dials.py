import math

import pytest

from acopla_bot.model.aligning import Method
from acopla_bot.model.tools import Tool
from acopla_bot.reading.dials import Unclear, has_dial_readings, method_named, read_figures, says
from acopla_bot.reading.parse import parse
from acopla_bot.reading.text import Text

RIM = {"rim_right": 0.12, "rim": 0.3, "rim_left": 0.18}


def figures(text):
    said = read_figures(Text(text), method_named(Text(text)))
    assert not said.unplaced
    return {name: each.value for name, each in said.figures.items()}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("borda 0 0,12 0,30 0,18", RIM),
        ("rim: 0.10 / 0.22 / 0.40 / 0.28", RIM),
        ("borda 3h 0,12 6h 0,30 9h 0,18", RIM),
        ("borda 0,30 embaixo, 0,12 na direita e 0,18 na esquerda", RIM),
        ("bottom: rim 0.3 face -0.08; left: rim 0.2", {"rim": 0.3, "face": -0.08, "rim_left": 0.2}),
        ("0,30 na borda e 0,08 negativo na face", {"rim": 0.3, "face": -0.08}),
        ("borda trinta centésimos, face menos oito", {"rim": 30, "face": -8}),
        ("relógio radial 0,3 axial −0,08", {"rim": 0.3, "face": -0.08}),
        ("GR 82 face 1, pés 250 e 1.250, 1750 rpm", {"face": 1, "front": 250, "rear": 1250}),
        ("rim 3/8/5", {"rim_right": 3, "rim": 8, "rim_left": 5}),
        ("rim -.005 face minus point one two", {"rim": -0.005, "face": -0.12}),
        ("- borda 0,30\n- face –0,08", {"rim": 0.3, "face": -0.08}),
        ("borda:\n•0,30", {"rim": 0.3}),
        ("borda mais ou menos 0,3", {"rim": 0.3}),
        ("borda 0,30 não, 0,40", {"rim": 0.4}),
        ('rim 5 mils, front 10 1/2", rear 24 in', {"rim": 5, "front": 10.5, "rear": 24}),
        ("borda 1, 250 dianteiro 600 traseiro", {"rim": 1, "front": 250, "rear": 600}),
        ("reverso, pé dianteiro do motor 250", {"front": 250}),
        ("S=-0.20 M=+0.36 A=120", {"on_fixed": -0.2, "on_movable": 0.36, "span": 120}),
        ("fixo -0,20 móvel 0,36 vão 120", {"on_fixed": -0.2, "on_movable": 0.36, "span": 120}),
        ("laser: motor 0,2 mais baixo, aberto embaixo 0,1", {"offset": -0.2, "angle": -0.1}),
        (
            "laser vertical: offset 0.1 angle 0.2; horizontal: offset 0.3 angle 0.4",
            {"offset": 0.1, "angle": 0.2, "side_offset": 0.3, "side_angle": 0.4},
        ),
    ],
)
def test_each_figure_finds_its_name(text, found):
    assert figures(text) == pytest.approx(found)


@pytest.mark.parametrize(
    "text",
    [
        "rim - 0.30",
        "rim 0.1-0.3-0.2",
        "rim 0.1 0.3",
        "rim 0.3, face 1, rim 0.4",
        "rim 0,1,0,3",
        "face-0,08",
        "rim.005",
        "rim ,30",
        "rim 1, feet 160,250,600",
        "borda 0,30 não 0,40",
    ],
)
def test_what_could_be_read_two_ways_is_not_read(text):
    with pytest.raises(Unclear):
        figures(text)


def test_a_figure_with_no_name_is_handed_back():
    assert read_figures(Text("pump 3 rim 0.3 since day 12"), Method.RIM_FACE).unplaced == (
        "3",
        "12",
    )


def values(said):
    return {name: each.value for name, each in said.figures.items()}


@pytest.mark.parametrize(
    "text",
    [
        "no motor 0,18 0,26 0,08 e na bomba -0,13 -0,22 -0,09",
        "motor: 0,18 0,26 0,08; bomba: -0,13 -0,22 -0,09",
        "on the pump -0.13 -0.22 -0.09 on the motor 0.18 0.26 0.08",
        "redutor -0,13 -0,22 -0,09 motor 0,18 0,26 0,08",
        "0,18 0,26 0,08 no motor -0,13 -0,22 -0,09 no ventilador",
    ],
)
def test_a_machine_names_the_dial_on_its_side(text):
    assert values(read_figures(Text(text), Method.REVERSE, ("on_fixed",))) == {
        **{"on_movable_right": 0.18, "on_movable": 0.26, "on_movable_left": 0.08},
        **{"on_fixed_right": -0.13, "on_fixed": -0.22, "on_fixed_left": -0.09},
    }


def test_the_shafts_of_two_machines_are_no_readings():
    assert not has_dial_readings(Text("ventilador axial, motor 38 ventilador 42"))


@pytest.mark.parametrize(
    ("text", "method"),
    [
        ("radial e axial", Method.RIM_FACE),
        ("borda e face", Method.RIM_FACE),
        ("reverso", Method.REVERSE),
        ("na bomba deu 12 e no motor deu 20", Method.REVERSE),
        ("com laser", Method.LASER),
        ("só tenho régua", Method.STRAIGHTEDGE),
        ("radial 0,1 angular 0,2 axial 0,3", None),
        ("motor 38 bomba 42", None),
    ],
)
def test_a_method_is_named(text, method):
    assert method_named(Text(text)) is method


@pytest.mark.parametrize(
    ("text", "found", "replaced", "loose"),
    [
        ("minto, o diametro é 160", {"diameter": 160}, None, []),
        ("opa errei, o traseiro é setecentos e cinquenta", {"rear": 750}, None, []),
        ("sorry, rear is 750", {"rear": 750}, None, []),
        ("o traseiro não é 500, é 750", {"rear": 750}, 500, []),
        ("rear is 750, not 500", {"rear": 750}, 500, []),
        ("não é o dianteiro, é o traseiro 750", {"rear": 750}, None, []),
        ("150, digo, 160", {"front": 160}, None, []),
        ("não é 140, é 160", {}, 140, [(160, None)]),
        ("minto, 16 cm", {}, None, [(16, "cm")]),
        ("no, 1,250", {}, None, [(1250, None)]),
        ("it was 160", {}, None, [(160, None)]),
    ],
)
def test_a_correction_with_no_name_answers_no_question(text, found, replaced, loose):
    said = read_figures(Text(text), Method.RIM_FACE, ("front",))
    assert (values(said), said.corrects, said.replaced) == (found, True, replaced)
    assert [(each.value, each.unit) for each in said.loose] == loose


@pytest.mark.parametrize("text", ["medi de novo: borda 0,05", "borda 0,05 sem sag"])
def test_a_new_round_is_no_correction(text):
    assert not says(Text(text), "correction")


@pytest.mark.parametrize(
    ("text", "found", "unplaced", "strangers"),
    [
        ("deu 160 e 250", {"diameter": 160, "front": 250}, (), 0),
        ("chego em 20 minutos", {}, ("20 minutos",), 2),
        ("50 cv", {}, ("50 cv",), 1),
        ("300 reais", {}, ("300 reais",), 1),
    ],
)
def test_a_figure_in_a_foreign_unit_answers_no_question(text, found, unplaced, strangers):
    said = read_figures(Text(text), Method.RIM_FACE, ("diameter", "front"))
    assert (values(said), said.unplaced, said.strangers) == (found, unplaced, strangers)
    assert not said.loose


@pytest.mark.parametrize(
    "angle", ["0,05 mm/100 mm", "0,05/100", "0,5 mm/m", "0,5 mrad", "0.5 mils/in", '0.5 mils/1"']
)
def test_a_slope_is_read_as_an_angle(angle):
    named, bare = parse(f"radial 0,1 angular {angle} axial 0,3"), parse(f"0,1 {angle} 0,3")
    for said in (named.duty, bare.answering(Tool.ALIGNMENT)):
        assert (said.readings.radial_mm, said.readings.axial_mm, said.unread) == (0.1, 0.3, ())
        assert said.readings.angular_deg == pytest.approx(math.degrees(math.atan(0.0005)))


def test_two_shafts_are_no_slope():
    assert parse("10 cv, eixos 25mm/100mm").duty.readings is None
