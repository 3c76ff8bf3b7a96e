"""The reader on ordinary messages, and on long, repetitive ones that could take quadratic time."""

import statistics
import timeit

from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import forget_parses, read
from tests.benchmark.measures import Figure
from tests.support.duties import CAR_PULLER_PT
from tests.support.labelled import (
    FULL,
    MISREAD,
    UNTOUCHED,
    gives_enough,
    is_sized_at_once,
    messages,
    score,
)

PIECES = [
    *(".", "w ", "desenho ", "a", "-", "\n", "ø", "(", "½", '"', "* "),
    *(f"{CAR_PULLER_PT}, ", "1", "1 ", "1,", "1/", "1 - ", "1 x ", "1:", "radial 1 "),
    *("eixo ", "eixo 38 e ", "10 cv ", "cv 1 ", "bomba de ", "vinte e ", "gr 82 ", "1750 "),
    *("motor ", "redutor saida ", "acoplamento ", "4 cilindros ", "132m ", "britador moinho "),
    *("não 10 cv ", "era 5 cv aliás ", "bomba 5cv 1750\n", "38mm ", "sem freio ", "entre "),
]


def milliseconds(text, expecting=None):
    return 1000 * min(timeit.repeat(lambda: read(text, expecting), forget_parses, number=1))


def repeated(piece, length):
    """With no question, or at the shaft's, whichever takes longer."""
    text = (piece * length)[: length - 3] + " 38"
    return max(milliseconds(text), milliseconds(text, Topic.DRIVER_SHAFT))


async def run(_):
    cases = messages(UNTOUCHED)
    verdicts, enough = [score(each)[0] for each in cases], list(filter(gives_enough, cases))
    ordinary = [milliseconds(each["text"]) for each in cases]
    pairs = [(repeated(piece, 4096), repeated(piece, 1024)) for piece in PIECES]
    steepest = max(pairs, key=lambda pair: pair[0] / pair[1])
    return [
        Figure(
            "Untouched messages read in full",
            verdicts.count(FULL),
            len(cases),
            "",
            least=0.95,
            limit=0.88,
        ),
        Figure(
            "Untouched messages misread silently",
            verdicts.count(MISREAD),
            len(cases),
            "",
            most=0,
            limit=0.04,
        ),
        Figure(
            "Sized in the first reply",
            sum(map(is_sized_at_once, enough)),
            len(enough),
            "",
            least=0.95,
            limit=0.92,
        ),
        Figure(
            "Median message, beside 2 ms", statistics.median(ordinary), 2, "ms", most=1, limit=1.5
        ),
        Figure("Slowest 4,096 characters, beside 50 ms", max(pairs)[0], 50, "ms", most=1, limit=3),
        Figure("Steepest text: 4,096 characters, beside 1,024", *steepest, "ms", most=5, limit=9),
    ]
