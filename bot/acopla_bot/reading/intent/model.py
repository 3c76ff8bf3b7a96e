"""The linear model: its examples, its file of weights, and its scores for a text."""

import json
from array import array
from base64 import b64decode, b64encode
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from math import exp
from pathlib import Path

from acopla_bot.reading.intent.features import Group
from acopla_core.catalogue.files import DATA

WEIGHTS = DATA / "language" / "intent-weights.json"
UNSAFE_WEIGHTS = DATA / "language" / "unsafe-weights.json"


@dataclass(frozen=True)
class Model:
    checksum: str  # Of the examples that it was trained on.
    intents: list[str]
    step: float  # A weight is a whole number of these.
    weights: dict[str, "array[int]"]  # For each feature, a signed byte for each intent.

    def scores(self, groups: Iterable[Group]) -> dict[str, float]:
        """Each intent's probability, the likeliest first."""
        totals = [0.0] * len(self.intents)
        for group in groups:
            rows, value = filter(None, map(self.weights.get, group.names)), group.value * self.step
            for n, total in enumerate(map(sum, zip(*rows, strict=True))):
                totals[n] += total * value
        highest = max(totals)
        odds = [exp(each - highest) for each in totals]
        whole = sum(odds)
        ranked = sorted(zip(odds, self.intents, strict=True), reverse=True)
        return {intent: each / whole for each, intent in ranked}

    def save(self, path: Path = WEIGHTS) -> None:
        weights = {name: b64encode(row).decode() for name, row in self.weights.items()}
        saved = json.dumps(
            vars(self) | {"weights": weights}, ensure_ascii=False, indent=0, separators=(",", ":")
        )
        path.write_text(saved + "\n", "utf-8")


@cache
def model(path: Path = WEIGHTS) -> Model:
    saved = json.loads(path.read_text("utf-8"))
    weights = saved["weights"]
    for name, row in weights.items():
        weights[name] = array("b", b64decode(row))
    return Model(**saved)


def examples(folder: str = "examples") -> Iterator[tuple[str, str]]:
    """Each intent, which is a file's name, with each line of that file."""
    for path in sorted(DATA.glob(f"language/*/{folder}/*.txt")):
        for line in filter(str.strip, path.read_text("utf-8").splitlines()):
            yield path.stem, line.replace("\\n", "\n")


def checksum_of_examples(folder: str = "examples") -> str:
    return sha256(json.dumps(list(examples(folder))).encode()).hexdigest()
