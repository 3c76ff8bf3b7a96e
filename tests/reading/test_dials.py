import pytest

from acopla_bot.model.aligning import Method
from acopla_bot.reading.dials import Unclear, method_named, read_figures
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
    ["rim - 0.30", "rim 0.1-0.3-0.2", "rim 0.1 0.3", "rim 0.3, face 1, rim 0.4", "rim 0,1,0,3"],
)
def test_what_could_be_read_two_ways_is_not_read(text):
    with pytest.raises(Unclear):
        figures(text)


def test_a_figure_with_no_name_is_handed_back():
    assert read_figures(Text("pump 3 rim 0.3 since day 12"), Method.RIM_FACE).unplaced == (
        "3",
        "12",
    )
