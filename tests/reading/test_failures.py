"""Signs in messages. failures.jsonl is model-written and model-labelled, and is not held out."""

from pathlib import Path

import pytest

from acopla_bot.cli.parse import parsed
from acopla_bot.reading.parse import parse
from acopla_bot.reading.signs import reply_in
from acopla_bot.reading.text import Text
from acopla_core.diagnosis import Evidence
from tests.support.labelled import messages
from tests.support.talk import Talk

LABELLED = messages(Path(__file__).with_name("failures.jsonl"))


@pytest.mark.parametrize("label", LABELLED, ids=lambda label: label["text"][:40])
def test_a_labelled_message(label):
    assert parsed(label["text"])["intent"] == label["intent"]
    if label["intent"] != "diagnose":
        return
    report = parse(label["text"]).failure
    assert report.evidence == Evidence(frozenset(label["seen"]), frozenset(label["absent"]))
    assert Talk().say(label["text"]).startswith(("🛑", "⛔")) == label["danger"]
    if label["kinds"] and report.kinds:  # A size's name also gives the kind.
        assert set(label["kinds"]) <= report.kinds[0]


@pytest.mark.parametrize(
    ("text", "signs"),
    [
        ("the bearing is noisy and the hub has a crack", "noise cracked_hub"),
        ("I checked the hub. It is cracked", "cracked_hub"),
        ("o cubo, quando abri, estava trincado", "cracked_hub"),
        ("rubber coupling hub cracked", "cracked_hub"),
        ("a borracha dentro do cubo rasgou", "broken"),
        ("rubber between the hubs is torn", "broken"),
        ("Troquei o cubo. Rasgou de novo", "broken recurring"),
        ("spider broke the jaws are fine", "broken"),
        ("a proteção caiu", "guard"),
        ("parafuso da proteção solto", "guard"),
        ("removed the guard and found the spider torn", "broken"),
        ("com a proteção aberta vi que a estrela quebrou", "broken"),
        ("o rolamento quebrou", ""),
        ("a estrela rasgou, a base é a original da bomba", "broken"),
        ("the spider tore, on the original base", "broken"),
        ("a estrela original rasgou", "broken -other_element"),
        ("oleo no acoplamento", "oil"),
        ("no oil", "-oil"),
        ("nao e oleo", "-oil"),
        ("não tem vibração nem barulho", "-vibration -noise"),
        ("nao tem oleo e ficou mole", "-oil soft"),
        ("a borracha rasgou, não?", "broken"),
        ("no idea why it cracked", "cracked"),
        ("não para de vibrar", "vibration recurring"),
        ("no grease leaking", "-leak"),
        ("o cubo é trincado", "cracked_hub"),
        ("já é a 3ª borracha", "recurring"),
        ("troquei doze vezes", "recurring"),
        ("the set-screw is loose", "loose_hub"),
        ("[ruído] bom dia", ""),
        ("I checked the hub a couple of days ago. It is cracked", "cracked_hub"),
        ("manda o GR 82 de novo", ""),
    ],
)
def test_what_a_word_is_said_of_and_whether_it_is_denied(text, signs):
    evidence = parse(text).failure.evidence
    assert {*evidence.seen, *(f"-{each}" for each in evidence.absent)} == set(signs.split())


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("the guard is loose and the bolts are backing out", "firm guard"),
        ("the coupling let go and a piece hit my mate in the arm", "medical help"),
        ("o acoplamento estourou e machucou o operador", "medical help"),
        ("a carga da talha ta descendo sozinha", "moves by itself"),
        ("a tampa do acoplamento de grade abriu rodando", "can burst"),
        ("a chunk is missing from the hub", "can burst"),
        ("two teeth broke off the hub", "Change both hubs"),
        ("quebrou os dentes do GR 128", "Change both hubs"),
        ("coupling is glowing red", "fire"),
    ],
)
def test_a_danger_comes_first(text, warning):
    reply = Talk("en").say(text)
    assert reply.startswith("🛑") and warning in reply.partition("\n\n")[0]


@pytest.mark.parametrize("text", ["my laptop broke again", "a moto ta fazendo barulho"])
def test_other_things_break_too(text):
    assert parsed(text)["intent"] == "other"


@pytest.mark.parametrize(
    ("text", "alone", "label"),
    [
        ("é", True, "Yes"),
        ("e o preço?", False, None),
        ("não, nunca", True, "No"),
        ("não tem óleo", True, None),
        ("it isn't", True, "No"),
        ("durou onze meses", True, "Months"),
        ("um mês", True, "Days or weeks"),
        ("", False, None),
    ],
)
def test_a_typed_reply(text, alone, label):
    assert reply_in(Text(text), alone) == label
