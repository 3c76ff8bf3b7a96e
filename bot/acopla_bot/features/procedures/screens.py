"""Assembly and replacement, with the size's own figures: on one screen, or a step at a time."""

from acopla_bot.model.tools import Tool
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_title
from acopla_bot.ui.screen import Button, Screen, bold, button, lines, paragraphs, rows, warning
from acopla_bot.ui.steps import (
    before_loosening,
    operation_name,
    procedure_of,
    provenance,
    step_texts,
)
from acopla_core.catalogue import Size
from acopla_core.terms import Operation
from acopla_core.units import NM_PER_KGFM

STEP, REMIND = "step", "remind"


def all_steps(t: Localizer, size: Size, operation: Operation, machine: str, rpm: int) -> Screen:
    numbered = [
        f"{bold(f'{n}.')} {text}" for n, text in enumerate(step_texts(t, size, operation, rpm), 1)
    ]
    return Screen(
        paragraphs(
            _title(t, size, operation),
            lines(*map(warning, before_loosening(t, machine))),
            lines(*numbered),
            provenance(t, size, operation),
        ),
        rows(
            [
                button(t("One step at a time"), STEP, size.key, operation, 0, machine, rpm),
                *_afterwards(t, size),
            ]
        ),
    )


def one_step(
    t: Localizer, size: Size, operation: Operation, n: int, machine: str, rpm: int
) -> Screen:
    """Step 0 is the lock-out."""
    texts = step_texts(t, size, operation, rpm)
    n = min(max(n, 0), len(texts))
    text = (
        lines(bold(t("Step {n} of {total}", n=n, total=len(texts))), texts[n - 1])
        if n
        else paragraphs(
            lines(*map(warning, before_loosening(t, machine))), provenance(t, size, operation)
        )
    )
    turning = [
        button(t("‹ Previous"), STEP, size.key, operation, n - 1, machine, rpm) if n else None,
        button(t("Next ›"), STEP, size.key, operation, n + 1, machine, rpm)
        if n < len(texts)
        else None,
    ]
    ending = rows(_afterwards(t, size), 1) if n == len(texts) else ()
    return Screen(paragraphs(_title(t, size, operation), text), (*rows(turning), *ending))


def finished(t: Localizer, size: Size, operation: Operation) -> Screen:
    return Screen(
        lines(_title(t, size, operation), t("That was the last step.")),
        rows(_afterwards(t, size), 1),
    )


def reminder_set(t: Localizer, hours: int) -> str:
    return t("I'll remind you here in {hours} hours.", hours=hours)


def reminder(t: Localizer, size: Size) -> Screen:
    torque = t.torque_twice((size.bolt_final_kgfm or 0) * NM_PER_KGFM)
    return Screen(
        lines(
            bold(t("⏰ Time to re-check the bolts of the {size}", size=size_title(t, size))),
            *before_loosening(t, None),
            t("Each should hold {torque}. Go no tighter.", torque=torque),
        )
    )


def _title(t: Localizer, size: Size, operation: Operation) -> str:
    return bold(f"{operation_name(t, operation)} · {size_title(t, size)}")


def _afterwards(t: Localizer, size: Size) -> list[Button | None]:
    hours = procedure_of(size).recheck_hours
    return [
        button(t("Check alignment"), Tool.ALIGNMENT, size.key),
        button(t("⏰ Remind me in {hours} h", hours=hours), REMIND, size.key) if hours else None,
    ]
