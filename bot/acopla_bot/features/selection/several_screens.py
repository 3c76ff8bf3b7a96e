"""The answer to several drives."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from acopla_bot.features.selection import actions
from acopla_bot.model import answers
from acopla_bot.model.record import Record
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Problem, Topic
from acopla_bot.ui import duty, mistakes, warnings
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, size_name, topic_name
from acopla_bot.ui.result import headline
from acopla_bot.ui.screen import (
    Button,
    Screen,
    bold,
    button,
    code,
    dotted,
    lines,
    paragraphs,
    rows,
    warning,
)
from acopla_core.selection.result import Note

_LONGEST_PAGE = 3000  # Telegram's limit, less the closing lines.


class Entry(NamedTuple):
    number: int
    key: str
    request: Request
    record: Record | None
    to_ask: Sequence[Topic] = ()
    problems: Sequence[Problem] = ()


def overview(t: Localizer, drives: list[Entry], more: int, unread: Sequence[str]) -> list[Screen]:
    pages: list[list[tuple[str, Button]]] = [[]]
    for drive in drives:
        entry = _entry(t, drive)
        if sum(len(text) for text, _ in pages[-1]) + len(entry) > _LONGEST_PAGE:
            pages.append([])
        pages[-1].append((entry, _button(t, drive)))
    sized = next((each.key for each in drives if each.record and each.record.best), None)
    quote = button(t("Quote"), Action.QUOTE, sized, "*") if sized else None
    closing = lines(*_closing(t, drives, more, unread))
    return [
        Screen(
            paragraphs(*(text for text, _ in page), closing if page is pages[-1] else None),
            rows([*(each for _, each in page), quote if page is pages[-1] else None]),
        )
        for page in pages
    ]


def _entry(t: Localizer, drive: Entry) -> str:
    record, request = drive.record, drive.request
    given = answers.without(request, set(request.assumed) - {Topic.MACHINE, Topic.CYLINDERS})
    count = f"{t.number(request.quantity)} × " if request.quantity else ""
    treated = duty.treated_as(t, request)
    best = record.best if record and not record.check else None
    return lines(
        dotted(
            bold(f"{drive.number}. {count}{_title(t, drive)}"),
            code(best.code) if best and best.code else None,
        ),
        dotted(
            *duty.understood(t, given.but(quantity=None)).removesuffix(treated or "").splitlines()
        ),
        treated,
        *mistakes.problems(t, drive.problems),
        warning(t("Open it: it has cautions of its own."))
        if record and _has_cautions(t, record)
        else None,
    )


def _title(t: Localizer, drive: Entry) -> str:
    if drive.record is None:
        return t(
            "To size it, I need: {topics}",
            topics=t.all_of(*dict.fromkeys(topic_name(t, each).lower() for each in drive.to_ask)),
        )
    if drive.record.check:
        return headline(t, drive.record.check)
    return answer_title(t, drive.record.best) if drive.record.best else t("No size fits")


def _has_cautions(t: Localizer, record: Record) -> bool:
    """Beyond the assumptions and the unchecked shafts, which are said once for all."""
    if record.best is None:
        return False
    usual = {
        *warnings.assumptions(t, record.request),
        warnings.note_line(t, record, record.best, Note.SHAFT_UNCHECKED),
    }
    return bool(
        warnings.overstress(t, record) or set(warnings.risks(t, record, record.best)) - usual
    )


def _button(t: Localizer, drive: Entry) -> Button:
    if drive.record is None:
        return button(f"{drive.number}. " + t("Complete it"), actions.DRIVE, drive.key)
    best = None if drive.record.check else drive.record.best
    name = size_name(t, best.family, str(best.size)) if best else t("Open it")
    return button(f"{drive.number}. {name}", Action.RESULT, drive.key, "")


def _closing(t: Localizer, drives: list[Entry], more: int, unread: Sequence[str]) -> Iterator[str]:
    sized = [each.record for each in drives if each.record]
    assumed = {each for record in sized for each in warnings.assumed(t, record.request)}
    if assumed:
        yield warning(t("Assumed where not given: {things}.", things=t.all_of(*sorted(assumed))))
    if any(len(each.selection.duty.shafts_mm) < 2 for each in sized):
        yield warning(
            t("A shaft that was not given is unchecked. Each result has its largest bore.")
        )
    yield from filter(None, [mistakes.left_out(t, unread)])
    if more:
        yield warning(
            t(
                "I stopped at {most} drives, and left out {n}. Send the rest, or a spreadsheet.",
                most=len(drives),
                n=more,
            )
        )
