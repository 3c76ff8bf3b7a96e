"""Messages that name another make, compare families, or only look so. They are model-labelled."""

from pathlib import Path

import pytest

from acopla_bot.reading.makes import mentions, size_named
from acopla_bot.reading.parse import parse
from acopla_bot.reading.text import Text
from acopla_core.catalogue import Size
from acopla_core.catalogue.other_makes import other_makes
from tests.support.labelled import messages

CASES = messages(Path(__file__).with_name("makes_and_comparisons.jsonl"))


def labelled(text):
    reading, found = parse(text), {"text": text}
    if reading.makes:
        found["makes"] = [each.name for each in reading.makes]
        if any(each.variants for each in reading.makes):
            found["variant"] = True
    elif reading.compared.is_asked or reading.wish.intent == "compare":
        sides = reading.compared.sides
        found["compares"] = [each.key if isinstance(each, Size) else each.id for each in sides]
    return found


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"][:40])
def test_each_is_read_as_labelled(case):
    assert labelled(case["text"]) == case


@pytest.mark.parametrize(
    "form", ["{} {}", "{}{}", "{}-{}", "tem um {} {} na bomba, 10 cv 1750 rpm"]
)
def test_every_listed_size_is_found_and_is_no_figure_of_the_duty(form):
    for make in other_makes().makes:
        for size in make.sizes:
            reading = parse(form.format(make.name, make.size_name(size.number)).lower())
            assert [each.size for each in reading.makes] == [size]
            assert (reading.duty.unread, reading.duty.bores_mm, reading.duty.matches) == (
                (),
                (),
                (),
            )


@pytest.mark.parametrize("make", ["rotex", "acriflex", "lovejoy", "acoplamento omega"])
@pytest.mark.parametrize(
    "duty", ["1/2 cv 1750", "1 1/2 cv 1750", "cv 15 rpm 900", "rpm 900, 42 cv"]
)
def test_a_name_takes_no_figure_from_the_duty(make, duty):
    beside, alone = parse(f"{make} {duty}").duty.request, parse(duty).duty.request
    assert (beside.power, beside.rpm) == (alone.power, alone.rpm)


@pytest.mark.parametrize(
    ("text", "name", "variants"),
    [
        ("RotexGS 28", "Rotex 28", ("GS",)),
        ("rotex 42 92 shore A", "Rotex 42", ("92 shore A",)),
        ("rotex 42 e o miolo é amarelo", "Rotex 42", ("amarelo",)),
        ("rotex 42 dia 15", "Rotex 42", ()),
        ("rotex 24 horas por dia", "Rotex", ()),
        ("rotex vinte e quatro horas por dia", "Rotex", ()),
        ("o rotex da linha 28", "Rotex", ()),
        ("rotex 42 a bomba parou", "Rotex 42", ()),
        ("troquei o rotex 42 ano passado", "Rotex 42", ()),
        ("L100 in stock?", "Lovejoy L100", ()),
        ("N-Eupex 125 A", "N-Eupex 125", ()),
        ("rotex 42 A-H", "Rotex 42", ("A H",)),
        ("rotex 28 toneladas", "Rotex", ()),
    ],
)
def test_the_shared_tags_tell_a_size_from_what_follows_it(text, name, variants):
    assert [(each.name, each.variants) for each in mentions(Text(text))[0]] == [(name, variants)]


@pytest.mark.parametrize(
    ("make", "text", "name", "variants"),
    [
        ("Rotex", "42", "Rotex 42", ()),
        ("Rotex", "é o quarenta e dois", "Rotex 42", ()),
        ("Rotex", "acho que é tamanho 38.", "Rotex 38", ()),
        ("Rotex", "it's a 42/55", "Rotex 42", ()),
        ("Rotex", "nº 19", "Rotex 19", ()),
        ("Rotex", "GS 28", "Rotex 28", ("GS",)),
        ("Rotex", "28 gs", "Rotex 28", ("GS",)),
        ("Rotex", "rotex 48", "Rotex 48", ()),
        ("Rotex", "o rotex é o 48", "Rotex 48", ()),
        ("Rotex", "42 com estrela amarela", "Rotex 42", ("amarela",)),
        ("Rotex", "100", "Rotex 100", ()),
        ("Lovejoy", "l095", "Lovejoy L095", ()),
        ("Lovejoy", "AL 100", "Lovejoy L100", ("AL",)),
        ("N-Eupex", "é 110", "N-Eupex 110", ()),
        ("N-Eupex", "E 110", "N-Eupex 110", ("E",)),
        ("N-Eupex", "B110", "N-Eupex 110", ()),
        ("Fenaflex", "f 70", "Fenaflex F70", ()),
    ],
)
def test_the_answer_to_which_size(make, text, name, variants):
    named = size_named(Text(text), other_makes().named(make))
    assert (named.name, named.variants) == (name, variants)


@pytest.mark.parametrize(
    "text",
    [
        *("", "não sei", "um", "42 cv", "42 mm", "1750", "4,2", "eixo 42", "38 ou 42", "não é 42"),
        *("GR 82", "8 M", "HRC 130", "frete 30", "92 shore", "rotex 38 e 42", "quero 2"),
    ],
)
def test_what_is_no_answer_to_which_size(text):
    assert size_named(Text(text), other_makes().named("Rotex")) is None


@pytest.mark.parametrize(
    ("text", "is_asked"),
    [
        ("2 GR 82 e 1 MX50", False),
        ("2 GR 82 e 1 MX50, o melhor prazo", False),
        ("quote GR 82 or GR 97", False),
        ("GR 82 e MX50", False),
        ("a borracha ou a grade quebrou", False),
        ("GR 82 ou MX50?", True),
        ("GR ou MX, qual tem o melhor preço?", True),
        ("GR ou MX, qual faz menos barulho?", True),
        ("posso trocar GR por MX?", True),
    ],
)
def test_the_words_alone_say_whether_a_comparison_is_asked(text, is_asked):
    assert parse(text).compared.is_asked == is_asked
