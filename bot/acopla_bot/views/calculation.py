"""How a size was reached, with the numbers in."""

import math
from collections.abc import Iterator

from acopla_bot.model.record import Record
from acopla_bot.views import duty, reasons
from acopla_bot.views.names import answer_title, load_name, revision
from acopla_bot.views.screen import Screen, bold, lines, paragraphs
from acopla_bot.views.voice import Voice
from acopla_core import Answer
from acopla_core.catalogue import catalogue
from acopla_core.selection.result import Cell, Note
from acopla_core.terms import Maker
from acopla_core.units import NM_PER_KGFM


def calculation(t: Voice, record: Record, answer: Answer) -> Screen:
    title = bold(t("Calculation · {size}", size=answer_title(t, answer)))
    return Screen(
        paragraphs(title, *working(t, record, answer), revision(t, answer.maker, answer.revision))
    )


def working(t: Voice, record: Record, answer: Answer) -> list[str]:
    """Three paragraphs: the factor, the torque, and the choice."""
    factors = _madeflex if answer.maker is Maker.MADEFLEX else _metalflex
    return [
        lines(*factors(t, record, answer)),
        lines(*_torque(t, record, answer)),
        lines(*_choice(t, answer)),
    ]


def _madeflex(t: Voice, record: Record, answer: Answer) -> Iterator[str]:
    fs, ft, fp = (t.number(answer.terms[name]) for name in ("fs", "ft", "fp"))
    request, product = record.request, math.prod(answer.terms.values())
    load = load_name(t, record.selection.load)
    yield t(
        "Fs {value}: {load}, {driver} (table 3)",
        value=fs,
        load=load,
        driver=duty.driver(t, request),
    )
    yield t("Ft {value}: {hours} (table 4)", value=ft, hours=duty.hours(t, request))
    yield t("Fp {value}: {starts} (table 5)", value=fp, starts=duty.starts(t, request))
    yield f"Fc = {fs} × {ft} × {fp} = {t.number(product, 3)}"
    if product < (answer.factor or 0) - 1e-9:
        yield t(
            "The catalogue's minimum factor is {least}, so I used that.",
            least=t.number(answer.factor or 0),
        )


def _metalflex(t: Voice, record: Record, answer: Answer) -> Iterator[str]:
    application, engine = answer.terms["application"], answer.terms["engine"]
    used = (answer.factor or 0) - engine
    if Note.GENERAL_FACTOR in answer.notes:
        yield t("Factor {value}: by load class (table 1)", value=t.number(application))
    else:
        machine = t.machine(record.request.machine or "")
        yield t(
            "Factor {value}: {machine} (table 2, the highest row that fits)",
            value=t.number(application),
            machine=machine,
        )
    if application < used - 1e-9:
        yield t(
            "I raised it to {least}, so that no size is rated below its load.", least=t.number(used)
        )
    if engine:
        yield t(
            "Plus {value} for the engine: {total}",
            value=t.number(engine),
            total=t.number(answer.factor or 0),
        )
    yield t("Hours and starts do not enter this maker's factor.")


def _torque(t: Voice, record: Record, answer: Answer) -> Iterator[str]:
    sized, torque = record.selection.duty, answer.torque_nm or 0
    madeflex = answer.maker is Maker.MADEFLEX
    constant = (catalogue().madeflex if madeflex else catalogue().metalflex).torque_constant
    in_nm, in_kgfm = f"{t.rounded(torque, 4)} N·m", f"{t.rounded(torque / NM_PER_KGFM, 4)} kgf·m"
    figures = f"{t.number(constant, 3)} × {t.number(sized.power_cv, 3)} cv × {t.number(answer.factor or 0, 3)}"
    outcome = f"{in_kgfm} ({in_nm})" if madeflex else f"{in_nm} ({in_kgfm})"
    yield t("Torque = {formula}", formula=f"{figures} / {t.number(sized.rpm)} rpm = {outcome}")
    yield t(
        "{size} holds {torque}.",
        size=answer.size,
        torque=t.torque_twice(answer.rated_torque_nm or 0),
    )


def _choice(t: Voice, answer: Answer) -> Iterator[str]:
    if answer.cell:
        yield _cell(t, answer.cell)
    if answer.method == "table":
        yield t("Method: the printed table, checked for torque, speed and bore.")
    else:
        yield t("Method: torque, checked for speed and bore.")
    if answer.without_floor:
        yield t(
            "Torque and bore alone would allow {size}, but I never go below the printed table.",
            size=answer.without_floor,
        )
    if answer.size_below:
        yield t(
            "Why not the size below: {reason}.", reason=reasons.shortfalls(t, answer.size_below)
        )
    else:
        yield t("It is the family's smallest size.")


def _cell(t: Voice, cell: Cell) -> str:
    place = f"{t.rpm(cell.rpm)}, {t.number(cell.cv)} cv, Fc {t.number(cell.factor)}"
    size = cell.size or t("no size")
    if cell.own and cell.size == cell.floor:
        return t("Table 2 at {place}: {size}.", place=place, size=size)
    if cell.floor in (None, cell.size):
        return t("Table 2's nearest cell, at {place}: {size}.", place=place, size=size)
    return t(
        "Table 2 at {place}: {size}. A lighter cell has {floor}, so that is the floor.",
        place=place,
        size=size,
        floor=cell.floor,
    )
