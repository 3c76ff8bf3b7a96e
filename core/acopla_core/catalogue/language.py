"""The notation of the word lists in data/language/, which its README describes."""

import re
import tomllib
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from acopla_core.catalogue.files import DATA, blaming


def subject_lists(subject: str, folder: Path = DATA) -> dict[str, list[str]]:
    """The phrases of each list in a subject's tables, by "table.key", from every language."""
    phrases: dict[str, list[str]] = {}
    for path in sorted(folder.glob(f"language/*/{subject}.toml")):
        with blaming(str(path)):
            tables = tomllib.loads(path.read_text("utf-8"))
        for table, keys in tables.items():
            for key, listed in keys.items() if isinstance(keys, dict) else ():
                phrases.setdefault(f"{table}.{key}", []).extend(spellings(listed))
    return phrases


def spellings(listed: str) -> Iterator[str]:
    """`hora(s), elétric(o/a)` is four phrases."""
    for each in filter(None, map(str.strip, listed.split(","))):
        pieces = re.split(r"\(([^()]*)\)", each)
        choices = [
            [piece] if n % 2 == 0 else piece.split("/") if "/" in piece else ["", piece]
            for n, piece in enumerate(pieces)
        ]
        yield from ("".join(chosen).strip() for chosen in product(*choices))
