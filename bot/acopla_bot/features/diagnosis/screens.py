"""The size, the likely causes and the next question: in full, or only what an answer changed."""

from collections.abc import Iterator, Sequence

from acopla_bot.features.diagnosis import size_lines
from acopla_bot.features.diagnosis.case import CASE, KIND, MOST_QUESTIONS, WHOLE, Case
from acopla_bot.features.diagnosis.sizing import Sizing, sizes_in_doubt
from acopla_bot.model.request import Request
from acopla_bot.model.tools import Tool
from acopla_bot.reading.parse import Parse
from acopla_bot.ui import dimensions, mistakes
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_name
from acopla_bot.ui.screen import (
    Button,
    Row,
    Screen,
    bold,
    button,
    code,
    dotted,
    lines,
    paragraphs,
    rows,
    shortened,
    warning,
)
from acopla_bot.ui.steps import lockout
from acopla_core.catalogue import Size, catalogue
from acopla_core.check import Verdict
from acopla_core.diagnosis import Cause, Evidence, knowledge, likely_causes
from acopla_core.units import NM_PER_KGFM


def diagnosis(
    t: Localizer, case: Case, duty: Request, sizing: Sizing, notes: Sequence[str] = ()
) -> Screen:
    evidence = case.evidence.then(sizing.evidence)
    question = case.question(evidence)
    has_causes = _has_causes(case, sizing)
    element = case.size.element_code if case.size else None
    return Screen(
        paragraphs(
            size_lines.verdict(t, case, sizing),
            lines(*notes),
            lines(
                dotted(
                    bold(t("Likely causes") if has_causes else t("Why did it fail?")),
                    _subject(t, case),
                ),
                size_lines.which_size(t, case, duty),
                *_noted(t, case.evidence),
            ),
            *(_causes(t, case, evidence) if has_causes else ()),
            lines(
                t("I haven't seen the part: this is general practice, not the maker's word."),
                *([] if evidence.dangers else [lockout(t), *map(t, evidence.cautions)]),
                t("Element: {code}", code=code(element)) if element else None,
                size_lines.what_to_send(t, case, sizing),
            )
            if has_causes
            else None,
            _question(t, case, question) if question else None,
        ),
        (
            *(_answers(t, case, question) if question else ()),
            *rows(_onward(t, case, duty, sizing) if has_causes else _sizes(t, case, duty)),
        ),
        expects="text" if question else None,
        optional=has_causes,
    )


def what_changed(
    t: Localizer, before: Case, case: Case, sizing: Sizing, notes: Sequence[str]
) -> Screen | None:
    """None where the whole is due: with the first causes, a new size or duty, and at the end."""
    evidence = case.evidence.then(sizing.evidence)
    question = case.question(evidence)
    is_the_same = (before.key, before.size) == (case.key, case.size)
    if not (question and is_the_same and _has_causes(before, sizing)):
        return None
    old, new = before.evidence, case.evidence
    causes = likely_causes(case.kinds, evidence)
    names = "; ".join(
        f"{n}. {t(knowledge().causes[each].name)}" for n, each in enumerate(causes, 1)
    )
    return Screen(
        paragraphs(
            lines(
                *notes,
                *_noted(t, Evidence(new.seen - old.seen, new.absent - old.absent)),
                *(t(each) for each in new.cautions if each not in old.cautions),
                f"{dotted(bold(t('Likely causes')), _subject(t, case))}: {names}.",
            ),
            _question(t, case, question),
        ),
        (*_answers(t, case, question), (button(t("What to check"), WHOLE, case.packed()),)),
        expects="text",
        optional=True,
    )


def _has_causes(case: Case, sizing: Sizing) -> bool:
    evidence = case.evidence.then(sizing.evidence)
    question = case.question(evidence)
    opening = question == KIND or (question and knowledge().questions[question].opens)
    return bool(evidence.symptoms or sizing.evidence.seen or not opening)


def not_taken(t: Localizer, parse: Parse) -> list[str]:
    said = parse.duty
    notes = mistakes.problems(t, said.problems)
    if said.unknown_model and not parse.makes:
        name = shortened(said.unknown_model, 30)
        notes.append(warning(t("“{text}” is not in the catalogues.", text=name)))
    if len(said.items) > 1:
        notes.append(warning(t("That names several drives. I took only the first.")))
    return notes


def _subject(t: Localizer, case: Case) -> str | None:
    if case.size:
        return size_name(t, case.size.family, case.size.name)
    return t(knowledge().kinds[min(case.kinds)].label) if len(case.kinds) == 1 else None


def _noted(t: Localizer, evidence: Evidence) -> Iterator[str]:
    seen, absent = (
        "; ".join(t(sign.label) for name, sign in knowledge().signs.items() if name in names)
        for names in (evidence.seen, evidence.absent)
    )
    if seen:
        yield t("Signs: {signs}.", signs=seen)
    if absent:
        yield t("Ruled out: {signs}.", signs=absent)


def _causes(t: Localizer, case: Case, evidence: Evidence) -> Iterator[str]:
    for place, name in enumerate(likely_causes(case.kinds, evidence), start=1):
        cause = knowledge().causes[name]
        figure = _figure(t, cause, case.size) if case.size else None
        yield lines(
            bold(f"{place}. {t(cause.name)}"),
            t("Check: {what}", what=t(cause.check)),
            t("Do: {what}", what=t(cause.remedy)),
            figure,
        )


def _figure(t: Localizer, cause: Cause, size: Size) -> str | None:
    hottest = catalogue().families[size.family].hottest_c
    if cause.figure == "bolt_torque" and size.bolt_final_kgfm:
        torque = t.torque_twice(size.bolt_final_kgfm * NM_PER_KGFM)
        return t("The catalogue's final bolt torque: {torque}.", torque=torque)
    if cause.figure == "gap" and (gap := dimensions.gap(t, size)):
        return t("The catalogue's gap: {gap}.", gap=gap)
    if cause.figure == "hottest" and hottest:
        return t("The catalogue's limit: {limit}.", limit=t.celsius(hottest))
    return None


def _question(t: Localizer, case: Case, question: str) -> str:
    text = (
        t("Which kind of element is it?")
        if question == KIND
        else t(knowledge().questions[question].text)
    )
    return bold(f"{len(case.asked) + 1}/{MOST_QUESTIONS} · {text}")


def _answers(t: Localizer, case: Case, question: str) -> tuple[Row, ...]:
    if question == KIND:
        kinds = knowledge().kinds.items()
        after = {kind.label: case.of_kind(name) for name, kind in kinds if name in case.kinds}
    else:
        offered = knowledge().questions[question].answers
        after = {each.label: case.answered(question, each) for each in offered}
    buttons = [button(t(label), CASE, each.packed()) for label, each in after.items()]
    unsure = button(t("Don't know"), CASE, case.past(question).packed())
    return rows([*buttons, unsure], across=3 if "Yes" in after else 2)


def _sizes(t: Localizer, case: Case, duty: Request) -> Iterator[Button]:
    for size in () if case.size else sizes_in_doubt(duty):
        yield button(size_name(t, size.family, size.name), CASE, case.of_size(size).packed())


def _onward(t: Localizer, case: Case, duty: Request, sizing: Sizing) -> Iterator[Button]:
    size, record = case.size, sizing.record

    def tool(label: str, tool: Tool, *more: str) -> Button:
        return button(label, tool, size.key, *more) if size else button(label, Action.WHICH, tool)

    yield from _sizes(t, case, duty)
    holds = record and record.check and record.check.verdict is Verdict.PASS
    if record and not holds and (answer := size_lines.what_holds(record)):
        yield button(t("Open {size}", size=answer.size), Action.RESULT, record.key, answer.family)
    yield tool(t("Check alignment"), Tool.ALIGNMENT)
    has_a_code = size is None or size.element_code
    yield tool(t("Element's code") if has_a_code else t("How to order"), Tool.CARD)
    yield tool(t("Replace the element"), Tool.REPLACEMENT, *filter(None, [duty.machine]))
