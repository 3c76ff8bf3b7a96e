"""A selection's result: the answer first, and the detail one tap away."""

from collections.abc import Iterator
from dataclasses import replace

from acopla_bot.features.selection import actions
from acopla_bot.model.prices import Article, Part, PriceList
from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty, reasons, warnings
from acopla_bot.ui.actions import Action
from acopla_bot.ui.calculation import choice, working
from acopla_bot.ui.conditions import condition_lines
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, condition_name, revision, size_name, size_of
from acopla_bot.ui.prices import heading, of_a_size, price_and_stock
from acopla_bot.ui.result import codes, label_line, lacking, margins, unmet_wish, why_nothing_fits
from acopla_bot.ui.screen import (
    Button,
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    rows,
    warning,
)
from acopla_core import Answer
from acopla_core.catalogue import catalogue
from acopla_core.terms import Condition


def reopened(t: Localizer, record: Record, screen: Screen) -> Screen:
    """A stored result, dated, with a way to start again from it."""
    when = (
        t("Shared with you, as answered on {date}:", date=t.date(record.at))
        if record.is_shared_view
        else t("As answered on {date}:", date=t.date(record.at))
    )
    change = button(t("Change"), Action.CHANGE, record.key)
    again = change._replace(label=t("New selection from this one"))
    buttons = tuple(
        tuple(again if each == change else each for each in row) for row in screen.buttons
    )
    return replace(screen, buttons=buttons).after(when)


def result(t: Localizer, record: Record, answer: Answer, prices: PriceList | None = None) -> Screen:
    risks, unmet = warnings.risks(t, record, answer), unmet_wish(t, record)
    first = _first_buttons(t, record, answer)
    return Screen(
        paragraphs(
            overstress(t, record),
            warning(unmet) if unmet else None,
            lines(
                bold(answer_title(t, answer)), label_line(record), duty.summary(t, record.request)
            ),
            lines(*margins(t, record, answer).values()),
            lines(*codes(t, answer)),
            of_a_size(t, size_of(answer), prices),
            lines(*map(warning, dict.fromkeys(risks))),
            lines(
                *warnings.remarks(t, record, answer),
                *warnings.advice(t, answer.family, record.selection.duty),
            ),
        ),
        rows([*first[:5], button(t("More…"), actions.MORE, record.key, answer.family)]),
        behind_more=tuple(first[5:] + _behind_more(t, record, answer)),
    )


def overstress(t: Localizer, record: Record) -> str | None:
    return warning(line) if (line := warnings.overstress(t, record)) else None


def best_or_nothing(t: Localizer, record: Record, prices: PriceList | None = None) -> Screen:
    return result(t, record, record.best, prices) if record.best else nothing_fits(t, record)


def _first_buttons(t: Localizer, record: Record, answer: Answer) -> list[Button]:
    """The first five go on the result."""
    size, sized, machine = size_of(answer), record.selection.duty, record.request.machine or ""
    needs_peak = Condition.BRAKE in sized.conditions and not sized.peak_torque_nm
    buttons = [
        button(t("Give the brake's torque"), actions.EDIT, record.key, Topic.PEAK)
        if needs_peak
        else None,
        button(t("Assembly"), Tool.ASSEMBLY, size.key, machine) if size else None,
        button(t("Replace the element"), Tool.REPLACEMENT, size.key, machine) if size else None,
        button(t("Other families"), actions.OTHERS, record.key),
        button(t("Change"), Action.CHANGE, record.key),
        button(t("Quote"), Action.QUOTE, record.key, answer.family),
    ]
    return list(filter(None, buttons))


def _behind_more(t: Localizer, record: Record, answer: Answer) -> list[Button]:
    size, about, own = size_of(answer), (record.key, answer.family), not record.is_shared_view
    buttons = [
        button(t("Calculation"), Action.CALCULATION, *about),
        button(t("Dimensions"), Tool.DIMENSIONS, size.key) if size else None,
        button(t("Text for the customer"), Action.CUSTOMER, *about, ""),
        button(t("PDF datasheet"), Action.PDF, *about, ""),
        button(t("Hub drawing"), Action.HUBS, *about) if size else None,
        button(t("Check alignment"), Tool.ALIGNMENT, size.key) if size else None,
        button(t("This size's card"), Tool.CARD, size.key) if size else None,
        button(t("Will another size hold?"), actions.EDIT, record.key, Topic.SIZE),
        button(t("Find a part"), Action.WHICH, Tool.CARD),
        button(t("Identify by measuring"), Action.MEASURE, ""),
        button(t("Share link"), Action.SHARE, *about) if own else None,
        button(t("Name it"), Action.LABEL, record.key) if own else None,
        button(t("New selection"), Action.NEW),
    ]
    return list(filter(None, buttons))


def more(t: Localizer, record: Record, answer: Answer) -> Screen:
    return Screen(
        lines(bold(answer_title(t, answer)), t("What else do you need?")),
        rows(_first_buttons(t, record, answer)[5:] + _behind_more(t, record, answer)),
    )


def nothing_fits(t: Localizer, record: Record) -> Screen:
    return Screen(
        paragraphs(
            overstress(t, record),
            lines(
                bold(t("No size fits")),
                label_line(record),
                duty.understood(t, record.request.but(typed_as=None)),
            ),
            lines(*why_nothing_fits(t, record)),
            lines(
                *map(
                    warning,
                    [*warnings.doubts(t, record.request), *warnings.assumptions(t, record.request)],
                )
            ),
        ),
        rows(
            [
                button(t("Change"), Action.CHANGE, record.key),
                button(t("Why, family by family"), actions.OTHERS, record.key),
                button(t("New selection"), Action.NEW),
            ]
        ),
    )


def other_families(t: Localizer, record: Record, prices: PriceList | None = None) -> Screen:
    answers = record.selection.families.values()
    fitting = [answer for answer in answers if answer.size]
    without: dict[str, list[str]] = {}
    for answer in answers:
        if not answer.size:
            without.setdefault(reasons.shortfalls(t, answer.family, answer.reasons), []).append(
                answer.family
            )
    return Screen(
        paragraphs(
            bold(t("Every family, for this duty")),
            lines(*(_family_line(t, record, answer) for answer in fitting)),
            lines(*_by_price(t, record, fitting, prices)) if prices else None,
            lines(
                bold(t("No size")) if without else None,
                *(f"{bold(', '.join(ids))}: {why}." for why, ids in without.items()),
            ),
        ),
        rows(
            button(
                size_name(t, each.family, str(each.size)), Action.RESULT, record.key, each.family
            )
            for each in fitting
        ),
    )


def _by_price(
    t: Localizer, record: Record, fitting: list[Answer], prices: PriceList
) -> Iterator[str]:
    """Cheapest first, among those that meet every condition."""
    sizes = (size for each in fitting if not lacking(record, each) and (size := size_of(each)))
    priced = [(size, price) for size in sizes if (price := prices.of(Article(size, Part.COMPLETE)))]
    if priced:
        yield bold(heading(t, prices))
    for n, (size, price) in enumerate(sorted(priced, key=lambda each: each[1].amount)):
        cheapest = t("cheapest") if not n and len(priced) > 1 else None
        yield dotted(size_name(t, size.family, size.name), price_and_stock(t, price), cheapest)


def _family_line(t: Localizer, record: Record, answer: Answer) -> str:
    family = catalogue().families.get(answer.family)
    return dotted(
        bold(size_name(t, answer.family, str(answer.size))),
        t(family.label) if family and not family.variant else None,
        t("{use} of its torque", use=t.percent(answer.torque_use)),
        f"{t.number(answer.weight_kg or 0)} kg",
        *(
            t("no {condition}", condition=condition_name(t, each))
            for each in lacking(record, answer)
        ),
    )


def calculation(t: Localizer, record: Record, answer: Answer) -> Screen:
    title = bold(t("Calculation · {size}", size=answer_title(t, answer)))
    return Screen(
        paragraphs(
            title,
            *working(t, record, answer),
            lines(*choice(t, answer)),
            lines(*condition_lines(t, record.selection.duty, answer.family, answer.max_rpm or 0)),
            revision(t, answer.maker, answer.revision),
        )
    )
