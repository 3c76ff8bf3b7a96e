"""`make intents`: learn the weights from the examples. Only this needs scikit-learn."""

from array import array
from collections.abc import Sequence
from typing import Any

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from acopla_bot.reading.intent import Intent
from acopla_bot.reading.intent.features import Group, features
from acopla_bot.reading.intent.model import (
    UNSAFE_WEIGHTS,
    WEIGHTS,
    Model,
    checksum_of_examples,
    examples,
)
from acopla_bot.reading.parse import parse
from acopla_bot.reading.unsafe import unsafe_features

_MOST_FEATURES = 12000
_CLOSENESS_OF_FIT = 20
_LARGEST_BYTE = 127
_TIMES_AN_IDEA_COUNTS = 3  # They are few beside the intents' examples.

Example = tuple[str, Sequence[Group]]


def trained(labelled: Sequence[Example], folder: str = "examples") -> Model:
    """It is fitted twice: to find the features that count most, and then with only those."""
    seen = {name for _, groups in labelled for each in groups for name in each.names}
    names, _, weights = _fitted(labelled, seen)
    spread = dict(zip(names, weights.max(axis=1) - weights.min(axis=1), strict=True))
    kept = sorted(names, key=lambda name: -round(spread[name], 3))[:_MOST_FEATURES]
    names, intents, weights = _fitted(labelled, set(kept))
    step = round(float(abs(weights).max()) / _LARGEST_BYTE + 0.0005, 3)
    rows = (array("b", map(round, row)) for row in (weights / step).tolist())
    return Model(checksum_of_examples(folder), intents, step, dict(zip(names, rows, strict=True)))


def _fitted(labelled: Sequence[Example], kept: set[str]) -> tuple[list[str], list[str], Any]:
    """The features, the intents, and a table of weights with a row for each feature."""
    columns = DictVectorizer()
    table = columns.fit_transform(
        {name: each.value for each in groups for name in sorted(each.names & kept)}
        for _, groups in labelled
    )
    table.indices, table.indptr = table.indices.astype("int32"), table.indptr.astype("int32")
    regression = LogisticRegression(C=_CLOSENESS_OF_FIT, fit_intercept=False, solver="newton-cg")
    with threadpool_limits(1):  # Sums round differently with another number of threads.
        regression.fit(table, [intent for intent, _ in labelled])
    weights = regression.coef_.T
    if len(regression.classes_) == 2:  # Then it gives only the second's lead over the first.
        weights = weights * [-0.5, 0.5]
    return columns.feature_names_, regression.classes_.tolist(), weights


def _unsafe_or_harmless() -> Sequence[Example]:
    """The ideas, and every intent's examples, of which all but one intent's are harmless."""
    ideas = [(label, unsafe_features(parse(text))) for label, text in examples("ideas")]
    return ideas * _TIMES_AN_IDEA_COUNTS + [
        (intent if intent == Intent.UNSAFE else "harmless", unsafe_features(parse(text)))
        for intent, text in examples()
    ]


if __name__ == "__main__":
    trained([(intent, features(parse(text))) for intent, text in examples()]).save()
    trained(_unsafe_or_harmless(), "ideas").save(UNSAFE_WEIGHTS)
    print(f"Wrote {WEIGHTS} and {UNSAFE_WEIGHTS}")
