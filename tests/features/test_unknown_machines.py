"""The rows of a list that lack only their machine are settled by their wording."""

import io
from textwrap import dedent

import pytest
from openpyxl import load_workbook

from acopla_bot.conversation.events import JobDone, Sent, Tapped
from acopla_bot.model.job import JobInput
from acopla_bot.model.rows import SentList
from tests.support.talk import Talk

LIST = b"""Description;kW;rpm;Notes
Crusher;30;880
ZARBO 1;4;1450
AIR BLOWER-1;11;2900
P-101 Air blower no. 2;11;2900
AIR BLOWER 3A;11;2900
AIR BLOWER 4;11;
FAN 1;15;1450
FAN 2;15;1450;new
"""


def made(talk, content=LIST):
    """The caption and the sheets of the workbook that the last turn asked for."""
    (job,) = talk.jobs
    file = job.render(JobInput(content, talk.recall, lambda _: None))
    talk.happen(JobDone(job, file))
    return file.caption, load_workbook(io.BytesIO(file.content))


def read_as(book):
    return [row[9].partition(" · ")[0] for row in list(book.active.values)[1:]]


def sent(language="en", content=LIST):
    talk = Talk(language)
    talk.happen(Sent("document", file="f", name="plant.csv"))
    made(talk, content)
    return talk


def test_the_commonest_wording_is_asked_first_and_the_workbook_is_made_once():
    talk = sent()
    assert dedent(talk.whole_reply) == dedent("""\
        6 rows lack only the machine.

        Which machine is “AIR BLOWER”? (3 rows)
        Tap it or its load class, or type its name. In doubt, take the heavier.

        [Centrifugal blower] [Lobe or vane blower] [Light load] [Moderate load] [Heavy load] \
[Very heavy load] [Leave without a size] [Heaviest likely class for all the rest]""")
    assert talk.tap("Lobe").startswith("✓ AIR BLOWER → Lobe or vane blower\n\n3 rows lack only")
    assert not talk.jobs
    assert "“ZARBO”? (1 row)" in talk.say("it's an ID fan") and not talk.jobs
    talk.tap("Heavy load")
    caption, book = made(talk)
    assert caption.startswith("7 rows sized.\n1 row has no size") and not talk.text
    assert read_as(book) == [
        *("Crusher", "Heavy load"),
        *["Lobe or vane blower"] * 4,
        *["Induced-draft fan"] * 2,
    ]


def test_the_rest_take_the_heaviest_likely_class_and_are_marked():
    talk = sent()
    talk.tap("Leave without a size", "Heaviest")
    caption, book = made(talk)
    assert caption.startswith("4 rows sized.\n⚠️ 3 rows name no machine for sure") and not talk.text
    crusher, zarbo, blower, *_, fan = (row[-1] for row in book.active.iter_rows(min_row=2))
    assert "Assumed: very heavy load, " in zarbo.value and "Assumed: heavy load, " in fan.value
    assert blower.value.startswith("Machine: unclear")
    assert [each.fill.fill_type for each in (crusher, zarbo, fan)] == [None, "solid", "solid"]
    assert (None, "Rows with an assumed load", "In these totals", 3) in book["Totals"].values


def test_choices_hold_through_a_corrected_column_and_for_the_quote():
    talk = sent()
    talk.tap("Centrifugal blower")
    stamp = talk.button("Make the workbook now").data.split(":")[1]
    talk.happen(Tapped(f"columns:{stamp}"))
    talk.tap("kW", "Power (cv)")
    _, book = made(talk)
    assert book.active["J4"].value.startswith("Centrifugal blower · 11 cv")
    assert "“FAN”? (2 rows)" in talk.text
    talk.say("/quote")
    assert "not in this quote: 4." in talk.finish_jobs(LIST)


def test_an_undone_choice_is_not_used_and_a_second_tap_answers_nothing():
    talk = sent()
    first = talk.button("Light load").data
    talk.happen(Tapped(first))
    state = talk.state
    talk.happen(Tapped(first))
    assert talk.state == state
    talk.tap("Mine fan")
    assert "“FAN”" in talk.say("undo")
    talk.tap("Make the workbook now")
    assert talk.jobs[0].machines.by_wording == {"air blower": "light"}


def test_nothing_is_sent_again_if_nothing_was_chosen():
    talk = sent()
    assert talk.tap(*["Leave without a size"] * 3).endswith("The workbook stays as it is.")
    assert not talk.jobs


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("é um soprador roots", "✓ AIR BLOWER → Soprador de lóbulos ou palhetas"),
        ("carga pesada", "✓ AIR BLOWER → Carga pesada"),
        ("não sei", "Falta só a máquina em 6 itens.\n\nQue máquina é “FAN”?"),
        ("britador 10 cv 1750 rpm", "MADEFLEX GR 097"),
        ("zarbo", "Não entendi"),
    ],
)
def test_a_typed_answer(typed, said):
    assert sent("pt").say(typed).startswith(said)


def test_a_later_list_ends_the_questions_about_an_earlier_one():
    talk = sent()
    old = talk.button("Light load").data
    talk.happen(Sent("document", file="g", name="other.csv"))
    made(talk)
    state = talk.state
    talk.happen(Tapped(old))
    assert talk.state == state


@pytest.mark.parametrize(
    ("corrections", "fields"),
    [
        ([("B", "Driver's shaft"), ("A", "Driver")], {"A": "driver", "B": "driver_shaft", "C": ""}),
        ([("B", "Power (kW)"), ("C", "Power (cv)")], {"A": "", "B": "", "C": "power_cv"}),
    ],
)
def test_a_corrected_column_undoes_only_a_choice_for_the_same_field(corrections, fields):
    content = b"Machine;cv;rpm;A;B;C\npump;5;900;turbine;38;7"
    talk = sent(content=content)
    stamp = talk.button("Heaviest").data.split(":")[1]
    for column, field in corrections:
        talk.happen(Tapped(f"columns:{stamp}"))
        talk.tap(f"{column} →", field)
        made(talk, content)
    assert talk.turn.note(SentList).fields.items() >= fields.items()
