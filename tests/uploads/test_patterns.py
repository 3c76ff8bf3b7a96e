"""The word lists as patterns."""

import pytest

from acopla_bot.uploads.motor_lists.words import VOCABULARY
from acopla_bot.uploads.patterns import pattern, whole_words


@pytest.mark.parametrize(
    ("template", "text", "found"),
    [
        ("{header.speed}", "rotacoes do motor", "rotacoes"),  # A stem.
        ("{header.speed}", "rotor", None),
        ("{cell.total}", "12 motores", "12 motores"),  # Any number, in a list that must come last.
        ("{cell.total}", "12 motores novos", None),
        ("{header.driver}", "partida", "partida"),  # A list that must stand alone.
        ("{header.driver}", "partida pesada", None),
        ("{cell.no}", "s / redutor", "s / redutor"),
        ("{tag.kw}", "em quilowatts", "quilowatts"),
    ],
)
def test_the_notation(template, text, found):
    match = whole_words(template).search(text)
    assert (match and match[0]) == found


def test_a_list_that_is_not_there_is_named():
    with pytest.raises(LookupError, match=r"no list called cell\.zarbo"):
        pattern("{cell.zarbo}")


def test_a_header_knows_the_words_of_typed_messages():
    assert VOCABULARY.name(("Quilowatts",)) == ("power", True)
