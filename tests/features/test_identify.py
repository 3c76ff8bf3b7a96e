from itertools import combinations

import pytest

from acopla_bot.features.identify.picture import kinds_picture
from acopla_bot.model.profile import Profile
from acopla_bot.reading.dials.calipers import measurements
from acopla_bot.reading.parse import parse
from acopla_bot.ui.localizer import Localizer
from acopla_core.identify import Measure
from tests.support.talk import Talk


def test_measuring_asks_the_one_thing_that_separates(talk):
    talk.say("/start")
    talk.tap("More…", "Identify by measuring", "The rubber element")
    assert "How thick" in talk.say("46")
    talk.tap("15 mm")
    assert talk.labels[0] == "GR 050" and "?" not in talk.text


def test_measuring_admits_when_nothing_is_close(talk):
    assert "Nothing in the catalogues is close" in talk.say("element 900 x 15")


@pytest.mark.parametrize(
    ("text", "measured", "unused"),
    [
        ("105 por fora e 24 de grossura", {"DIAMETER": 105, "ELEMENT_THICKNESS": 24}, []),
        (
            "borracha diâmetro 120 espessura 28",
            {"ELEMENT_DIAMETER": 120, "ELEMENT_THICKNESS": 28},
            [],
        ),
        ("element 15 x 46", {"ELEMENT_DIAMETER": 46, "ELEMENT_THICKNESS": 15}, []),
        ("148 externo e 107 de cubo", {"DIAMETER": 148, "HUB_DIAMETER": 107}, []),
        ("4 correias de 105 de comprimento", {"BELTS": 4, "BELT_LENGTH": 105}, []),
        (
            "estrela de 8 dentes, 68 de diâmetro, furo 30",
            {"ELEMENT_DIAMETER": 68},
            ["8 dentes", "30"],
        ),
        ("coupling 12 cm across", {"OUTSIDE_DIAMETER": 120}, []),
    ],
)
def test_every_figure_is_a_measure_or_is_named(text, measured, unused):
    said = measurements(parse(text))
    assert (said.measured, said.unused) == ({Measure[k]: v for k, v in measured.items()}, unused)


@pytest.mark.parametrize(
    ("said", "first"),
    [
        (["cruzeta 80mm por fora"], "CR03"),
        (["105 por fora e 24 de grossura"], "GR 112"),
        (["elemento 46", "o elemento dá 15"], "GR 050"),
        (["correia 130", "4", "contei errado, tem 5"], "CO150"),
        (["cruzeta 80mm por fora", "minto, 60"], "CR02"),
        (["que acoplamento é esse?", "de pneu", "o elemento dá 166", "110"], "MX50 (cubo cheio)"),
    ],
)
def test_the_closest_size_comes_first(said, first):
    talk = Talk("pt")
    talk.say(*said)
    assert talk.text.split("• ")[1].startswith(f"MADEFLEX {first} ·")


def test_a_family_with_two_hubs_is_not_priced_until_the_hub_is_known(talk):
    assert "What is the hub's diameter" in talk.say("price of the mx", "no idea", "166")


def test_a_price_is_asked_among_the_candidates(talk):
    talk.say("element 46", "how much is it?")
    assert talk.labels == ["GR 050", "CR01"]


@pytest.mark.parametrize("language", ["pt", "en"])
def test_no_two_texts_of_the_picture_overlap(language):
    canvas = kinds_picture(Localizer.of(Profile(), language))
    assert max(right for _, _, right, _ in canvas.labels) < canvas.image().width
    for one, other in combinations(canvas.labels, 2):
        assert one[2] <= other[0] or other[2] <= one[0] or one[3] <= other[1] or other[3] <= one[1]


@pytest.mark.parametrize(
    "said", ["nao sei de que familia é", "tem uma figura dos tipos de acoplamento pra eu comparar?"]
)
def test_not_knowing_the_kind_opens_the_picture(said):
    assert "Qual da figura" in Talk("pt").say(said)
