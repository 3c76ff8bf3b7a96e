"""Kept apart from the readers, which only the worker loads."""

import re

from acopla_bot.model.orders import FileKind
from acopla_bot.reading.tokens import tokenize
from acopla_bot.reading.vocabulary import vocabulary


def called(text: str) -> set[FileKind]:
    """What a title, a file's name or a caption calls the file."""
    words = tokenize(re.sub(r"[\W_]+", " ", text[:200]))
    return set(map(FileKind, vocabulary("orders_in_files").keys_in(words, "called")))
