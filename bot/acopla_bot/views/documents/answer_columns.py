"""The columns that every workbook gives for a result."""

from acopla_bot.model.record import Record
from acopla_bot.model.rows import Cell
from acopla_bot.views import result
from acopla_bot.views.documents.workbook import Percent
from acopla_bot.views.names import size_name
from acopla_bot.views.voice import Voice

WIDTHS = (20, 10, 13, 13, 11, 70, 110)


def header(t: Voice) -> list[str]:
    return [
        t("Size"),
        t("Code"),
        t("Hubs code"),
        t("Element code"),
        t("Torque margin"),
        t("Alternatives"),
        t("Notes"),
    ]


def unanswered(why: str) -> list[Cell | None]:
    return [*[None] * (len(WIDTHS) - 1), why]


def cells(t: Voice, record: Record, *notes: str) -> list[Cell | None]:
    best = record.best
    if best is None:
        return unanswered(
            " ".join([*notes, t("No size fits") + ".", *result.why_nothing_fits(t, record)])
        )
    others = [each for each in record.selection.families.values() if each.size and each is not best]
    return [
        size_name(t, best.family, str(best.size)),
        best.code,
        best.hubs_code,
        best.element_code,
        Percent(round(1 - best.torque_use, 3)),
        ", ".join(size_name(t, each.family, str(each.size)) for each in others),
        " ".join([*notes, *result.cautions(t, record, best)]),
    ]
