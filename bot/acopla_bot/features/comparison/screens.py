"""A comparison, and the list of families to pick from."""

from collections.abc import Iterator, Sequence

from acopla_bot.features.comparison import aspects
from acopla_bot.features.comparison.advice import recommendation
from acopla_bot.features.comparison.aspects import Side, family_of, name_of
from acopla_bot.model.record import Record
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.ui import duty, reasons, warnings
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import condition_name, family_label, size_name
from acopla_bot.ui.result import headline, lacking
from acopla_bot.ui.screen import (
    Button,
    Row,
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    rows,
    warning,
)
from acopla_core.catalogue import Family, Size, catalogue
from acopla_core.catalogue.machines import Machine
from acopla_core.check import check


def overview(t: Localizer, ids: Sequence[str], record: Record | None) -> Screen:
    groups: dict[str, list[str]] = {}
    for family in (catalogue().families[each] for each in ids):
        heading = dotted(
            family.maker, t("needs grease") if family.lubrication else t("needs no grease")
        )
        figures = _sized(t, record, family) if record else aspects.torque(t, family)
        groups.setdefault(heading, []).append(f"{family_label(t, family.id)}: {figures}")
    return _to_pick_from(
        t,
        ids,
        _the_duty(t, record) if record else None,
        *(lines(bold(heading), *each) for heading, each in groups.items()),
        _assumed(t, record) if record else None,
    )


def one_aspect(t: Localizer, ids: Sequence[str], aspect: str) -> Screen:
    families = [catalogue().families[each] for each in ids]
    return _to_pick_from(t, ids, aspects.aspects(t, families)[aspect])


def _to_pick_from(t: Localizer, ids: Sequence[str], *said: str | None) -> Screen:
    return Screen(
        paragraphs(*said, t("Pick two to compare. Which is the first?")),
        rows((button(each, Action.COMPARE, each) for each in ids), 4),
    )


def recommended(
    t: Localizer, kinds: Sequence[Family], machine: Machine, pair: tuple[str, str]
) -> Screen:
    text = lines(
        recommendation(t, kinds, machine.load),
        t("Machine: {name}", name=duty.machine(t, Request(machine=machine.id))),
    )
    return Screen(text, rows([button(" × ".join(pair), Action.COMPARE, *pair)]))


def pick_another(t: Localizer, first: Family, offered: Sequence[str]) -> Screen:
    return Screen(t("Compare {family} with which?", family=first.id), _others(t, first, offered))


def comparison(
    t: Localizer,
    sides: Sequence[Side],
    offered: Sequence[str],
    record: Record | None,
    is_sized: bool,
) -> Screen:
    """`is_sized`: the duty came in this message, and its whole result follows."""
    families = {family_of(each).id: family_of(each) for each in sides}.values()
    has_ranges = any(isinstance(each, Family) for each in sides)
    sized = record.selection.families if record else {}
    fitting = [each for each in families if each.id in sized and sized[each.id].size]
    text = paragraphs(
        lines(
            bold(" × ".join(name_of(t, each) for each in sides)),
            *(f"{each.maker} {family_label(t, each.id)}" for each in families),
        ),
        lines(
            _the_duty(t, record),
            *(f"• {_sized(t, record, each, named=True)}" for each in sides),
            None if is_sized else _assumed(t, record),
        )
        if record
        else None,
        recommendation(t, fitting, record.selection.load)
        if record and has_ranges and len(fitting) > 1 and not is_sized
        else None,
        *aspects.aspects(t, sides).values(),
        lines(
            t("From the catalogues. Each range spans the family's sizes: the larger, the slower.")
            if has_ranges
            else None,
            *(warnings.table_advice(t, each.id) for each in families),
            None if record or is_sized else t("Send me the duty to see the actual sizes."),
        ),
        t("Compare {family} with which?", family=name_of(t, sides[0])) if len(sides) == 1 else None,
    )
    if len(sides) == 1:
        return Screen(text, _others(t, family_of(sides[0]), offered))
    further = (
        None if record or is_sized else button(t("Size from the duty"), Action.NEW),
        button(t("Compare others"), Action.COMPARE),
    )
    return Screen(text, (*rows(_opening(t, sides, record)), *rows(further)))


def _others(t: Localizer, first: Family, offered: Sequence[str]) -> tuple[Row, ...]:
    ids = (each for each in offered if each != first.id)
    return rows(button(family_label(t, each), Action.COMPARE, first.id, each) for each in ids)


def _opening(t: Localizer, sides: Sequence[Side], record: Record | None) -> Iterator[Button]:
    for side in sides:
        if isinstance(side, Size):
            yield button(name_of(t, side), Tool.CARD, side.key)
        elif record and (answer := record.selection.families.get(side.id)) and answer.size:
            yield button(size_name(t, side.id, answer.size), Action.RESULT, record.key, side.id)


def _the_duty(t: Localizer, record: Record) -> str:
    return lines(bold(t("For this duty")), duty.summary(t, record.request))


def _assumed(t: Localizer, record: Record) -> str:
    return lines(*map(warning, warnings.assumptions(t, record.request)))


def _sized(t: Localizer, record: Record, side: Side, named: bool = False) -> str:
    """`named`: a family with no size says which it is."""
    if isinstance(side, Size):
        return headline(t, check(side, record.selection.duty))
    answer, lead = record.selection.families.get(side.id), f"{side.id}: " * named
    if answer is None:
        return t("{family} is not among the families on offer here.", family=side.id)
    if not answer.size:
        why = reasons.shortfalls(t, side.id, answer.reasons)
        return lead + (t("no size: {reason}", reason=why) if named else t("no size"))
    return dotted(
        bold(size_name(t, side.id, answer.size) if named else answer.size),
        t("{use} of its torque", use=t.percent(answer.torque_use)),
        f"{t.number(answer.weight_kg or 0)} kg" if named else None,
        *(
            t("no {condition}", condition=condition_name(t, each))
            for each in lacking(record, answer)
        ),
    )
