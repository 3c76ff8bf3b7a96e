"""An interruption loses nothing, and a text that is not understood changes nothing."""

import random
from datetime import timedelta
from pathlib import Path

import pytest

from acopla_bot.conversation.events import Typed
from acopla_bot.reading import text as reading_text
from acopla_bot.reading.parse import forget_parses
from tests.support.talk import Talk

PRICES = (Path(__file__).parents[1] / "dialogues/prices.csv").read_bytes()
TASKS = {
    "a guided selection": ["/select", "10", "1750", "elétrico", "britador", "16", "5", "38", "35"],
    "free text": [
        "preciso de acoplamento pra uma bomba",
        "25cv",
        "1750",
        "centrífuga",
        "16",
        "minto, 12",
    ],
    "a check": ["GR 97 aguenta?", "20", "1750", "britador"],
    "a diagnosis": ["a estrela do GR 112 tá esfarelando", "não", "sim", "não sei"],
    "shims": [
        "/calcos",
        "radial e axial",
        "sim",
        "140 250 600",
        "minto, 160",
        "0,04",
        "0,12 0,30 0,18",
        "-0,03 -0,08 -0,05",
    ],
    "a quote": [
        "orçamento 4 miolo GR 82",
        "frete cinquenta reais",
        "desconto 10%",
        "desfaz",
        "cliente Pedreira Exemplo",
    ],
    "the steps": ["montagem GR 128", "um passo por vez", "feito", "próximo", "voltar"],
    "measuring": ["elemento 46", "15"],
    "a drawing": ["desenho GR 97", "42"],
    "a name": ["10cv 1750 britador", "dar um nome", "Bomba 3"],
}
INTERRUPTIONS = [
    "/ajuda",
    "/historico",
    "obrigado",
    "bom dia",
    "quanto tá o GR 97?",
    "preço do elemento GR 128",
    "medidas do MB 42",
    "como monta o CR 03?",
    "qual o código do elemento do MN5?",
    "GR ou MX?",
    "Rotex 42",
    "preço do rolamento 6205",
    "GR 83",
    "quem ganhou o jogo?",
    "how much is the GR 82 element?",
]
NOT_UNDERSTOOD = [
    "zarbo",
    "quem ganhou o jogo?",
    "kkkk",
    "asdf qwer",
    "vou almoçar e já volto",
    "will it rain?",
]


def outcome(script, seed):
    talk = Talk("pt", seed)
    talk.load_prices(PRICES)
    talk.say(*script)
    return talk.text, [each.model_dump(include={"kind", "size", "bore_mm"}) for each in talk.jobs]


@pytest.mark.parametrize("name", TASKS)
def test_an_interruption_at_any_step_changes_nothing_in_the_outcome(name):
    script, dice = TASKS[name], random.Random(name)
    usual = outcome(script, 0)
    # Any text is a name, so only what plainly asks for something interrupts that question.
    possible = [
        each for each in INTERRUPTIONS if name != "a name" or each[0] == "/" or each[-1] == "?"
    ]
    for at in range(1 + (name == "a name"), len(script)):
        for _ in range(8):
            between = dice.sample(possible, dice.randint(1, 3))
            if script[at] != "um passo por vez":  # That is a button's label, and no task yet.
                assert outcome([*script[:at], *between, *script[at:]], dice.random()) == usual, (
                    at,
                    between,
                )


@pytest.mark.parametrize("name", [each for each in TASKS if each != "a name"])
def test_a_text_that_is_not_understood_changes_no_state(name):
    talk = Talk("pt")
    for line in TASKS[name]:
        talk.say(line)
        before = talk.state
        for text in NOT_UNDERSTOOD:
            talk.happen(Typed(text))
            assert (talk.state, talk.turn.effects, talk.jobs) == (before, (), []), (line, text)
            assert "Eu escolho acoplamentos" not in talk.text


def test_one_task_waits_under_another(talk):
    talk.say("/select", "10", "quote 4 elements GR 82", "the GR 97 spider went soft", "yes")
    assert "Freight: R$30.00" in talk.say("freight 30")
    assert "10 cv · 1,750 rpm\n\n3/8" in talk.say("1750")
    assert talk.say("cancel") == "Cancelled.\nStill open: the quote and the diagnosis."
    assert "2/3" in talk.tap("↩ The diagnosis")


def test_a_text_that_two_tasks_could_take_gets_a_question(talk):
    talk.say("/select", "drawing GR 97", "quote 4 elements GR 82")
    assert talk.say("40") == "What did you mean by “40”?"
    assert talk.labels == ["It is for the hub's drawing", "It is for the selection"]
    assert "40 cv\n\n2/8" in talk.tap("It is for the selection")


def test_the_focus_fades(talk):
    talk.say("GR 82")
    talk.now += timedelta(hours=13)
    assert talk.say("how do I fit it?").startswith("Which coupling?")


@pytest.mark.parametrize("name", TASKS)
def test_a_text_is_tokenised_once_a_turn(name, monkeypatch):
    talk, seen = Talk("pt"), []
    tokenize = reading_text.tokenize
    monkeypatch.setattr(reading_text, "tokenize", lambda text: seen.append(text) or tokenize(text))
    for line in TASKS[name]:
        forget_parses()
        seen.clear()
        talk.say(line)
        assert seen.count(line) == (not line.startswith("/")), line


def test_a_diagnosis_works_with_any_id():
    ids = set()
    for seed in range(40):
        talk = Talk("en", seed)
        talk.say("the GR 97 spider went soft")
        ids.add(talk.button("Yes").data.partition(",")[0])
        assert "2/3" in talk.tap("Yes")
    assert any("-" in each for each in ids)


def test_a_tool_in_the_middle_of_a_selection_answers_no_question(talk):
    talk.say("/select", "10cv", "1750", "mill electric 8 h/day 1 start/h")
    draft = talk.draft
    assert "Alignment" in talk.say("60 TM folga 3 e 3,3")
    talk.say("drawing GR 82 shaft 30")
    assert talk.jobs and talk.draft == draft and draft.topic == "shaft1"
