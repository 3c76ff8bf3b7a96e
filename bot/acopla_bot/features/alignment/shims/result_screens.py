"""The moves, and how good the alignment is."""

from collections.abc import Iterator

from acopla_bot.features.alignment import screens
from acopla_bot.features.alignment.shims import question_screens, wording
from acopla_bot.features.alignment.shims.progress import correction
from acopla_bot.model.aligning import Aligning, Method
from acopla_bot.ui import good_practice
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen, bold, button, code, dotted, lines, paragraphs, rows
from acopla_core.alignment import check_alignment
from acopla_core.alignment.practice import Grade, graded
from acopla_core.alignment.shims import Correction
from acopla_core.catalogue import catalogue

AGAIN, REDO, REPORT, NAME = "shims_again", "shims_redo", "shims_report", "shims_name"
GROWTH = "shims_growth"


def result(t: Localizer, job: Aligning, method: Method) -> Screen:
    found = correction(job, job.rounds[-1])
    sideways = [wording.move(t, job, each) for each in found.sideways or ()]
    return Screen(
        paragraphs(
            lines(bold(wording.provisional(t)), question_screens.how_to_measure_sag(t))
            if job.lacks_its_sag
            else _good_enough(t, job, found),
            lines(
                bold(
                    dotted(
                        t("Shims"),
                        job.label,
                        t("round {n}", n=len(job.rounds)) if len(job.rounds) > 1 else None,
                    )
                ),
                *wording.at_the_feet(t, *(wording.shim(t, job, each) for each in found.shims)),
            ),
            lines(
                bold(t("Then sideways, seen from behind the motor")),
                *wording.at_the_feet(t, *sideways),
            )
            if sideways
            else None,
            lines(*wording.cold_target(t, job, found)),
            *_verdicts(t, job, found),
            lines(
                wording.method_name(t, method),
                *wording.set_up(t, job),
                *wording.readings(t, method, job.rounds[-1]),
            ),
            lines(*wording.cautions(t, job, found)),
            t(
                "Tighten the bolts and read again: I keep the distances. To change one, type it, as in {example}.",
                example=code(t("rear 650")),
            ),
        ),
        rows(
            [
                button(t("New readings"), AGAIN, job.key),
                button(t("Retype these"), REDO, job.key, job.step),
                button(t("Thermal growth"), GROWTH, job.key),
                button(t("PDF report"), REPORT, job.key, ""),
                button(t("Name the drive"), NAME, job.key),
                button(t("Another machine"), Action.SHIMS, ""),
            ]
        ),
    )


def _good_enough(t: Localizer, job: Aligning, found: Correction) -> str | None:
    size = catalogue().size(job.size or "")
    grades = (
        {each.grade for each in graded(found.readings, job.rpm)} if job.rpm else {Grade.UNKNOWN}
    )
    holds = not (size and any(each.excess for each in check_alignment(size, found.readings)))
    if found.sideways and holds and grades <= {Grade.EXCELLENT, Grade.ACCEPTABLE}:
        return bold(t("✅ It is aligned. The moves below would only refine it."))
    return None


def _verdicts(t: Localizer, job: Aligning, found: Correction) -> Iterator[str]:
    if job.rpm:
        yield lines(
            *good_practice.verdict(t, graded(found.readings, job.rpm), job.rpm, job.lacks_its_sag)
        )
    else:
        yield lines(
            t(
                "At the coupling: offset {offset}, angle {angle}/100 mm.",
                offset=t.mm(found.offset_mm),
                angle=t.mm(found.angle_mm_per_100),
            ),
            screens.ask_speed(t),
        )
    if size := catalogue().size(job.size or ""):
        yield screens.by_the_catalogue(t, size, found.readings, job.lacks_its_sag)


def ask_name(t: Localizer, job: Aligning, for_the_report: bool) -> Screen:
    return Screen(
        lines(
            bold(t("What is this drive called?")),
            t("Its tag, as in: Pump 3. You will find it under that name in /history."),
        ),
        rows([button(t("No name"), REPORT, job.key, "unnamed") if for_the_report else None]),
        expects="text",
    )


def short_of_shims(t: Localizer) -> Screen:
    return Screen(
        lines(
            t(
                "With no shims left to remove, raise the fixed machine by as much, or have the base machined, and read again."
            ),
            t(
                "With few thicknesses to hand, take the nearest stack, in as few shims as you can, and read again."
            ),
        )
    )
