"""Assembly and replacement, with the size's own figures: on one screen, or a step at a time."""

from acopla_bot.model.tools import Tool
from acopla_bot.views import dimensions
from acopla_bot.views.names import size_title
from acopla_bot.views.screen import (
    Button,
    Do,
    Screen,
    bold,
    button,
    code,
    lines,
    paragraphs,
    rows,
    warning,
)
from acopla_bot.views.voice import Voice
from acopla_core.catalogue import Size, catalogue
from acopla_core.catalogue.procedures import Procedure
from acopla_core.terms import Job, Maker
from acopla_core.units import NM_PER_KGFM


def procedure_of(size: Size) -> Procedure:
    return catalogue().procedures.procedures[catalogue().families[size.family].procedure]


def step_texts(t: Voice, size: Size, job: Job) -> list[str]:
    gap = dimensions.gap(t, size)
    figures = {
        "spacing": t("Leave {gap} between the hubs.", gap=gap)
        if gap
        else t("The overall length should be {length}.", length=t.mm(size.length_mm)),
        "limits": lines(t("At most:"), *(f"• {limit}" for limit in dimensions.limits(t, size))),
        "element_code": code(size.element_code or ""),
        "twice_l2": t.mm(2 * size.letters.get("L2", 0)),
        "bolt_first": t.torque_twice((size.bolt_first_kgfm or 0) * NM_PER_KGFM),
        "bolt_final": t.torque_twice((size.bolt_final_kgfm or 0) * NM_PER_KGFM),
        "belts": size.belts,
        "belt_size": dimensions.belt_size(t, size),
    }
    texts = catalogue().procedures.texts(catalogue().families[size.family].procedure, job)
    return [t(text, **figures) for text in texts]


def lockout(t: Voice) -> str:
    return t("First switch off, isolate and lock out the drive.")


def provenance(t: Voice, size: Size, job: Job) -> str | None:
    if job not in procedure_of(size).ours:
        return None
    if catalogue().families[size.family].maker is Maker.METALFLEX:
        return t(
            "The catalogue prints no steps. These are ours: general good practice, with its figures. Follow the maker's manual."
        )
    return t(
        "The catalogue prints no replacement steps. These are ours, derived from its assembly steps."
    )


def all_steps(t: Voice, size: Size, job: Job) -> Screen:
    numbered = [f"{bold(f'{n}.')} {text}" for n, text in enumerate(step_texts(t, size, job), 1)]
    return Screen(
        paragraphs(
            _title(t, size, job), warning(lockout(t)), lines(*numbered), provenance(t, size, job)
        ),
        rows([button(t("One step at a time"), Do.STEP, size.key, job, 0), *_afterwards(t, size)]),
    )


def one_step(t: Voice, size: Size, job: Job, n: int) -> Screen:
    """Step 0 is the lock-out."""
    texts = step_texts(t, size, job)
    n = min(max(n, 0), len(texts))
    text = (
        lines(bold(t("Step {n} of {total}", n=n, total=len(texts))), texts[n - 1])
        if n
        else paragraphs(warning(lockout(t)), provenance(t, size, job))
    )
    turning = [
        button(t("‹ Previous"), Do.STEP, size.key, job, n - 1) if n else None,
        button(t("Next ›"), Do.STEP, size.key, job, n + 1) if n < len(texts) else None,
    ]
    ending = rows(_afterwards(t, size), 1) if n == len(texts) else ()
    return Screen(paragraphs(_title(t, size, job), text), (*rows(turning), *ending))


def reminder_set(t: Voice, hours: int) -> str:
    return t("I'll remind you here in {hours} hours.", hours=hours)


def reminder(t: Voice, size: Size) -> Screen:
    torque = t.torque_twice((size.bolt_final_kgfm or 0) * NM_PER_KGFM)
    return Screen(
        lines(
            bold(t("⏰ Time to re-check the bolts of the {size}", size=size_title(t, size))),
            lockout(t),
            t("Each should hold {torque}. Go no tighter.", torque=torque),
        )
    )


def job_name(t: Voice, job: Job) -> str:
    return t("Assembly") if job is Job.ASSEMBLY else t("Replace the element")


def _title(t: Voice, size: Size, job: Job) -> str:
    return bold(f"{job_name(t, job)} · {size_title(t, size)}")


def _afterwards(t: Voice, size: Size) -> list[Button | None]:
    hours = procedure_of(size).recheck_hours
    return [
        button(t("Check alignment"), Tool.ALIGNMENT, size.key),
        button(t("⏰ Remind me in {hours} h", hours=hours), Do.REMIND, size.key) if hours else None,
    ]
