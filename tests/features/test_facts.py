"""Every attribute of every size is asked for in words, and checked against the catalogue."""

import re

import pytest

from acopla_bot.conversation.events import Tapped
from acopla_bot.features.facts.attributes import ATTRIBUTES
from acopla_bot.reading.parse import parse
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.practice import practice
from acopla_core.check import most_power_cv
from tests.support.talk import Talk

UNKNOWN = r"prints no|does not|names no|not in the catalogue|has no|don't (have|know)"
PRACTICE = "General practice"


def family(size):
    return catalogue().families[size.family]


def greased(size, said):
    return said if family(size).lubrication else "No grease"


# By attribute: a question, and what its answer holds. A figure is a number, and None is unknown.
ASKED = {
    "rated_torque": ("rated torque?", lambda s: [s.rated_nm]),
    "top_speed": ("how fast can it turn", lambda s: [s.max_rpm]),
    "most_power": ("how many cv at 100 rpm", lambda s: [most_power_cv(s, 100, 2)]),
    "max_bore": ("largest bore?", lambda s: [s.max_bore_mm]),
    "key": ("what key for a 38 mm shaft", lambda s: ["10 × 8", 5, 3.3]),
    "supply": (
        "does it come bored",
        lambda s: [s.pilot_bore_mm or (family(s).supply and "unbored")],
    ),
    "weight": ("how heavy is it", lambda s: [s.weight_kg]),
    "part_weight": ("what does the hub weigh", lambda s: [None, s.weight_kg]),
    "inertia": ("inertia?", lambda s: [s.inertia_kgm2]),
    "twist": ("twist angle?", lambda s: [s.twist_deg]),
    "outside_diameter": ("what is the OD", lambda s: [s.outside_diameter_mm]),
    "length": ("how long is it", lambda s: [s.length_mm]),
    "hub_diameter": ("hub diameter?", lambda s: [s.hub_diameter_mm]),
    "hub_length": ("hub length?", lambda s: [s.hub_length_mm]),
    "element_measures": (
        "what size is the element",
        lambda s: [s.element_thickness_mm or s.belt_width_mm],
    ),
    "lobes": ("how many lobes", lambda s: [s.element_lobes]),
    "belts": ("how many belts", lambda s: [s.belts]),
    "gap": ("hub gap?", lambda s: [s.gap_mm]),
    "bolt_torque": (
        "bolt torque?",
        lambda s: [each and f"({each:g} kgf·m)" for each in (s.bolt_final_kgfm, s.bolt_first_kgfm)],
    ),
    "misalignment": (
        "how much misalignment",
        lambda s: [s.radial_mm, s.angular_mm or s.angular_deg],
    ),
    "radial": ("radial limit?", lambda s: [s.radial_mm]),
    "angular": ("angular limit?", lambda s: [s.angular_mm or s.angular_deg]),
    "axial": ("axial limit?", lambda s: [s.axial_mm and abs(s.axial_mm)]),
    "temperature": ("how hot can it run", lambda s: [family(s).hottest_c]),
    "material": ("what is it made of", lambda s: [family(s).materials]),
    "lubrication": ("does it need grease", lambda s: [greased(s, "Needs grease")]),
    "upright": ("can it run vertically", lambda s: ["GMV" if s.family == "GM" else "may run"]),
    "moving": (
        "must the motor move",
        lambda s: [{True: "must slide back", False: "No need"}.get(family(s).machines_move)],
    ),
    "code": ("what is its part number", lambda s: [s.code]),
    "element_code": ("element code?", lambda s: [s.element_code]),
    "hubs_code": ("code for the hubs?", lambda s: [s.hubs_code]),
    "equivalent": ("what is its equivalent", lambda s: [s.equivalent]),
    "drop_in": ("is it a straight swap?", lambda s: ["the whole coupling changes"]),
    "grease_type": ("which grease", lambda s: [greased(s, "AGMA 9001"), greased(s, PRACTICE)]),
    "grease_interval": (
        "how often do I grease it",
        lambda s: [greased(s, "6 months" if s.family == "GM" else "5 years")],
    ),
    "grease_amount": ("how much grease", lambda s: [greased(s, None)]),
    "heating": ("can I heat the hub", lambda s: [80, PRACTICE]),
    "pulling": ("how do I pull the hub", lambda s: ["puller", PRACTICE]),
    "wear": ("wear limit?", lambda s: ["75%" if "insert" in family(s).procedure else None]),
    "storing": ("how do I store spares", lambda s: ["cool and dry", PRACTICE]),
    "guard": ("is a guard required", lambda s: ["every side", PRACTICE]),
    "lock_out": ("do I need lockout", lambda s: ["lock it", PRACTICE]),
    "bolt_size": ("what size are the bolts", lambda s: [None]),
    "hardness": ("shore hardness?", lambda s: [None]),
    "chemicals": ("does it resist acid", lambda s: [None]),
    "stiffness": ("what is its stiffness", lambda s: [None]),
    "life": ("what is its service life", lambda s: [None]),
    "colour": ("what colour is it", lambda s: [None]),
    "warranty": ("what is the warranty", lambda s: [None]),
    "certificates": ("is it ATEX certified", lambda s: [None]),
}


def holds(text, expected):
    if expected is None:
        return re.search(UNKNOWN, text)
    if isinstance(expected, str):
        return expected in text
    figures = re.findall(r"\d+(?:\.\d+)?", text.partition(" · ")[2].replace(",", "") or text)
    return any(float(each) == pytest.approx(expected, rel=0.005) for each in figures)


def test_every_attribute_is_asked_and_every_advice_has_its_attribute():
    assert ASKED.keys() == ATTRIBUTES.keys() >= {each.topic for each in practice()}


@pytest.mark.parametrize("family_id", catalogue().families)
def test_every_attribute_of_every_size(family_id):
    for size in catalogue().families[family_id].sizes:
        english, portuguese = Talk("en"), Talk("pt")
        for talk in english, portuguese:
            talk.happen(Tapped(f"card:{size.key}"))
        for name, (question, expected) in ASKED.items():
            text = english.say(question)
            assert all(holds(text, each) for each in expected(size)), (size.key, name, text)
            assert name == "key" or text.startswith(size.name)
            assert max(len(text), len(portuguese.say(question))) <= 400


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ("qual o peso e o furo máximo do GR 97", "GR 097 · Peso: 3,6 kg\nFuro máximo: 45 mm"),
        ("peso do GR 82|e o 97?", "GR 097 · Peso: 3,6 kg"),
        ("GR 128|qual o furo do 112", "GR 112 · Furo máximo: 50 mm"),
        ("GR 82|rated torque of the 11M pls", "11M · Torque nominal"),
        ("GR 128|quantos cv ele puxa a 1160", "GR 128 · 1.160 rpm: 39 cv"),
        ("GR 82|quanto pesa o 8M", "8M · Peso"),
        ("código da borracha do GR 82|e o dos cubos?", "GR 082 · Par de cubos: 9.17/1"),
        ("o GR leva graxa?", "GR · Não leva graxa"),
        ("qual a folga do MX 50", "MX50 · Folga entre os cubos: 50 mm"),
        ("furo máximo do MX 70", "MX70 (cubo normal) · Furo máximo: 65 mm\nMX70 ("),
        ("qual a folga entre os cubos?|GR 112", "GR 112 · Folga entre os cubos: 3,5"),
        ("furo máximo do GR 148|gr168?", "GR 168 · Furo máximo: 80 mm"),
        ("GR 112|qual GR aceita eixo de 55", "GR 128 · "),
        ("GR 148|what clearance between the two halves", "GR 148 · Folga entre os cubos"),
        ("GR 112|e quanto de jogo axial ele aceita", "GR 112 · "),
        ("chaveta para eixo de 38|e eixo 60", "Chaveta 18 × 11 mm"),
        ("código do elemento do MB42|e do conjunto inteiro", "MB42 · Completo: 9.74"),
        ("GR 97|is it ok at 90 C", "GR 097 · "),
        ("GR 82|codigo so dos cubos sem a borracha", "GR 082 · Par de cubos: 9.17/1"),
        ("qual o peso do GR 97 pra cotar o frete", "GR 097 · Peso: 3,6 kg"),
        ("GR 82|cabe eixo de 42?", "GR 082 · Não cabe eixo de 42 mm."),
        ("chaveta para eixo de 48|e no de 55", "Chaveta 16 × 10 mm para eixo de 55 mm"),
        ("aperto do mx70|no 90 muda?", "MX90 (cubo normal) · Parafusos"),
        ("largest shaft for the MN6|and MN5", "MN5 · Furo máximo: 45 mm"),
        ("chaveta para eixo de 50|32mm?", "Chaveta 10 × 8 mm"),
        ("what key for a 42 mm shaft|and a 28?", "Chaveta 8 × 7 mm"),
        ("chaveta pra 48", "Chaveta 14 × 9 mm"),
        ("7M vai graxa ou é seco", "7M · Precisa de graxa"),
        ("9M|quantos ml de graxa coloco", "9M · Não sei"),
        ("posso dilatar o cubo na estufa? qual temperatura", "Aqueça o cubo"),
        ("mb60 é borracha ou pu", "MB60 · "),
        ("o gr 194 entra no lugar de qual vulkan", "GR 194 · "),
        ("GR 97|e o diametrão de fora", "GR 097 · Diâmetro externo: 97 mm"),
        ("GR 97|comprimeto", "GR 097 · Comprimento total"),
        ("GR 128|top rpm", "GR 128 · Rotação máxima"),
        ("GR 112|eixo de 45 entra", "GR 112 · Cabe eixo de 45 mm"),
        ("britador 30cv 1750 eixos 48 e 48|qual a chaveta", "Chaveta 14 × 9 mm"),
    ],
)
def test_an_answer(said, expected):
    assert Talk("pt").say(*said.split("|")).startswith(expected)


def test_a_follow_up_about_practice_keeps_its_subject():
    talk = Talk("pt")
    talk.say("qual tipo de graxa pro acoplamento de engrenagem")
    assert "6 meses" in talk.say("troca ela com que frequencia")
    assert "Não sei" in talk.say("e quanto vai")


def test_a_key_does_not_answer_the_open_question_or_change_the_duty():
    talk = Talk("pt")
    talk.say("britador 30cv 1750")
    before = talk.state.conversation.stack, dict(talk.records)
    assert talk.say("chaveta pro eixo de 65").startswith("Chaveta 18 × 11")
    assert (talk.state.conversation.stack, talk.records) == before


@pytest.mark.parametrize(
    "text",
    [
        "como monta o GR 97",
        "radial 0,3 e folga 3 mm",
        "tá com folga e fazendo barulho",
        "bomba 10 cv 1750 rpm, temperatura 60 graus",
        "moinho de martelos",
        "e se for na vertical?",
        "qual o equivalente do Rotex 42",
        "bom dia",
    ],
)
def test_what_only_mentions_an_attribute_is_no_question(text):
    assert parse(text).wish.intent != "fact"
