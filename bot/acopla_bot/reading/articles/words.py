"""The patterns in data/price_lists.toml."""

import re
import tomllib
from functools import cache

from acopla_core.catalogue.files import DATA, blaming


@cache
def patterns(table: str) -> dict[str, re.Pattern[str]]:
    with blaming("price_lists.toml"):
        listed = tomllib.loads((DATA / "price_lists.toml").read_text("utf-8"))[table]
        return {
            name: re.compile(rf"(?<![a-z])(?:{each})(?![a-z])") for name, each in listed.items()
        }
