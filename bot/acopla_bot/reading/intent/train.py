"""`make intents`: learn the weights from the examples. Only this needs scikit-learn."""

from array import array
from collections.abc import Sequence
from typing import Any

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from acopla_bot.reading.intent.features import Group, features
from acopla_bot.reading.intent.model import WEIGHTS, Model, checksum_of_examples, examples
from acopla_bot.reading.parse import parse

_MOST_FEATURES = 12000
_CLOSENESS_OF_FIT = 20
_LARGEST_BYTE = 127

Example = tuple[str, Sequence[Group]]


def trained(labelled: Sequence[Example]) -> Model:
    """It is fitted twice: to find the features that count most, and then with only those."""
    seen = {name for _, groups in labelled for each in groups for name in each.names}
    names, _, weights = _fitted(labelled, seen)
    spread = dict(zip(names, weights.max(axis=1) - weights.min(axis=1), strict=True))
    kept = sorted(names, key=lambda name: -round(spread[name], 3))[:_MOST_FEATURES]
    names, intents, weights = _fitted(labelled, set(kept))
    step = round(float(abs(weights).max()) / _LARGEST_BYTE + 0.0005, 3)
    rows = (array("b", map(round, row)) for row in (weights / step).tolist())
    return Model(checksum_of_examples(), intents, step, dict(zip(names, rows, strict=True)))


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
    return columns.feature_names_, regression.classes_.tolist(), regression.coef_.T


if __name__ == "__main__":
    trained([(intent, features(parse(text))) for intent, text in examples()]).save()
    print(f"Wrote {WEIGHTS}")
