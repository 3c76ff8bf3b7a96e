"""Drives' names, in the texts that give them and in those that ask for them."""

import pytest

from acopla_bot.reading import names
from acopla_bot.reading.parse import parse


@pytest.mark.parametrize(
    ("text", "given"),
    [
        ("pode salvar como Bomba Nº 3 por favor?", ("Bomba Nº 3", "")),
        ("coloca a tag 210-BB-04", ("210-BB-04", "")),
        ("guarda com o nome de Usina Sta. Rita", ("Usina Sta. Rita", "")),
        ("esse é o da bomba 4", ("bomba 4", "")),
        ("let's call this one Line 4 feed pump", ("Line 4 feed pump", "")),
        ("crusher 50hp 1750, save as CR-11", ("CR-11", "crusher 50hp 1750")),
        ("salva como B-1 britador 40cv 1160", ("B-1 britador", "40cv 1160")),
        ("call it 25 hp", None),
        ("a gente chama de estrela", None),
        ("salva como pdf", None),
        ("como guardar o elemento?", None),
    ],
)
def test_a_name_that_is_given(text, given):
    assert names.given(parse(text)) == given


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("tc02", "TC-02"),
        ("e a tc 2?", "TC-02"),
        ("bomba três", "bomba 3"),
        ("o que pusemos no britador?", "britador"),
        ("bomba 30", None),
        ("bomba 3A", None),
        ("quebrou na bomba 3 vezes", None),
        ("bomba 3 cv 1750", None),
        ("britador 40cv 1160", None),
        ("10 cv 3 partidas por hora", None),
    ],
)
def test_a_stored_name(text, name):
    found = names.mentioned(parse(text), ["TC-02", "bomba 3", "britador", "CV-03"])
    assert (found and found.name) == name


@pytest.mark.parametrize("text", ["sag 0", "crusher 50hp", "bomba 24h", "bomba 2 vezes", "GR-99"])
def test_a_figure_is_no_name(text):
    assert names.numbered(parse(text)) is None
