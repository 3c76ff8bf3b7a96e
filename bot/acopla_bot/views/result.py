"""A selection's result: the answer first, and the detail one tap away."""

from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.model.topics import Topic
from acopla_bot.views import duty, reasons
from acopla_bot.views.names import answer_title, capital, size_name, size_of
from acopla_bot.views.screen import (
    Button,
    Do,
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
from acopla_bot.views.voice import Voice
from acopla_core import Answer
from acopla_core.catalogue import Size, catalogue
from acopla_core.selection.result import Limit
from acopla_core.terms import Maker


def result(t: Voice, record: Record, answer: Answer) -> Screen:
    return Screen(
        paragraphs(
            lines(
                bold(answer_title(t, answer)), label_line(record), duty.summary(t, record.request)
            ),
            lines(*margins(t, record, answer)),
            lines(*codes(t, answer)),
            lines(*map(warning, [*_unmet_wish(t, record), *reasons.warnings(t, record, answer)])),
            lines(*reasons.advice(t, answer.family), variants(t, answer.family)),
        ),
        rows(_buttons(t, record, answer)),
    )


def best_or_nothing(t: Voice, record: Record) -> Screen:
    return result(t, record, record.best) if record.best else nothing_fits(t, record)


def cautions(t: Voice, record: Record, answer: Answer) -> list[str]:
    """The warnings and the advice as one list, for a document."""
    return [
        *_unmet_wish(t, record),
        *reasons.warnings(t, record, answer),
        *reasons.advice(t, answer.family),
    ]


def label_line(record: Record) -> str | None:
    return f"🏷 {record.label}" if record.label else None


def margins(t: Voice, record: Record, answer: Answer) -> list[str]:
    shafts, bore = record.selection.duty.shafts_mm, t.mm(answer.max_bore_mm or 0)
    factor = t.number(answer.factor or 0, 3)
    known = [t.shaft(mm) for mm in shafts]
    if len(known) == 2 and all(each.endswith(" mm") for each in known):
        known[0] = known[0].removesuffix(" mm")
    return [
        t(
            "Torque: {needed} of {allowed} ({use}), with {factor}",
            needed=t.torque_figure(answer.torque_nm or 0),
            allowed=t.torque(answer.rated_torque_nm or 0),
            use=t.percent(answer.torque_use),
            factor=f"Fc {factor}"
            if answer.maker is Maker.MADEFLEX
            else t("factor {factor}", factor=factor),
        ),
        t(
            "Speed: {needed} of {allowed}",
            needed=t.rounded(record.selection.duty.rpm),
            allowed=t.rpm(answer.max_rpm or 0),
        ),
        t("Shafts: {shafts} · largest bore {bore}", shafts=t.all_of(*known), bore=bore)
        if known
        else t("Largest bore: {bore}", bore=bore),
    ]


def codes(t: Voice, part: Answer | Size) -> list[str]:
    if not part.code:
        return [t("The catalogue prints no part codes: order it by its size.")]
    return [
        t("Complete: {code}", code=code(part.code)),
        t(
            "Pair of hubs: {code}",
            code=code(part.hubs_code) if part.hubs_code else t("no code printed"),
        ),
        *([t("Element: {code}", code=code(part.element_code))] if part.element_code else []),
        *([t("Compatible with {model}", model=part.equivalent)] if part.equivalent else []),
    ]


def variants(t: Voice, family_id: str) -> str | None:
    family = catalogue().families.get(family_id)
    return (
        t("This is the standard version. Variants: {variants}", variants=t(family.variants))
        if family and family.variants
        else None
    )


def _unmet_wish(t: Voice, record: Record) -> list[str]:
    """Why a family that was asked for is not the answer."""
    wanted = record.request.families
    if not wanted or record.selection.recommended in wanted:
        return []
    if answer := record.selection.families.get(wanted[0]):
        return [
            t(
                "{family} has no size: {reason}.",
                family=wanted[0],
                reason=reasons.shortfalls(t, answer.reasons),
            )
        ]
    return [t("{family} is not among the families on offer here.", family=wanted[0])]


def _buttons(t: Voice, record: Record, answer: Answer) -> list[Button | None]:
    size, about = size_of(answer), (record.key, answer.family)
    return [
        button(t("Assembly"), Tool.ASSEMBLY, size.key) if size else None,
        button(t("Replace the element"), Tool.REPLACEMENT, size.key) if size else None,
        button(t("Other families"), Do.OTHERS, record.key),
        button(t("Calculation"), Do.CALCULATION, *about),
        button(t("Dimensions"), Tool.DIMENSIONS, size.key) if size else None,
        button(t("Change"), Do.CHANGE, record.key),
        button(t("Text for the customer"), Do.CUSTOMER, *about, ""),
        button(t("PDF datasheet"), Do.PDF, *about, ""),
        button(t("More…"), Do.MORE, *about),
        button(t("New selection"), Do.NEW),
    ]


def more(t: Voice, record: Record, answer: Answer) -> Screen:
    size, own = size_of(answer), not record.is_shared_view
    return Screen(
        lines(bold(answer_title(t, answer)), t("What else do you need?")),
        rows(
            [
                button(t("Hub drawing"), Do.HUBS, record.key, answer.family) if size else None,
                button(t("Check alignment"), Tool.ALIGNMENT, size.key) if size else None,
                button(t("This size's card"), Tool.CARD, size.key) if size else None,
                button(t("Will another size hold?"), Do.EDIT, record.key, Topic.SIZE),
                button(t("Find a part"), Do.WHICH, Tool.CARD),
                button(t("Identify by measuring"), Do.MEASURE, ""),
                button(t("Share link"), Do.SHARE, record.key, answer.family) if own else None,
                button(t("Name it"), Do.LABEL, record.key) if own else None,
            ]
        ),
    )


def nothing_fits(t: Voice, record: Record) -> Screen:
    return Screen(
        paragraphs(
            lines(
                bold(t("No size fits")),
                label_line(record),
                duty.understood(t, record.request.but(typed_as=None)),
            ),
            lines(*why_nothing_fits(t, record)),
            lines(*map(warning, duty.assumptions(t, record.request))),
        ),
        rows(
            [
                button(t("Change"), Do.CHANGE, record.key),
                button(t("Why, family by family"), Do.OTHERS, record.key),
                button(t("New selection"), Do.NEW),
            ]
        ),
    )


def why_nothing_fits(t: Voice, record: Record) -> list[str]:
    """The family that comes nearest, by how much it misses, and what to try."""
    nearest = min(record.selection.families.values(), key=_distance)
    why, family = reasons.shortfalls(t, nearest.reasons), f"{nearest.maker} {nearest.family}"
    binds_all = nearest.reasons[0].limit in (Limit.STARTS, Limit.TEMPERATURE)
    return [
        f"{capital(why)}."
        if binds_all
        else t("Nearest is {family}: {reason}.", family=family, reason=why),
        *([reasons.rectangular_key(t, nearest)] if nearest.with_rectangular_key else []),
        *dict.fromkeys(reasons.remedy(t, each.limit) for each in nearest.reasons),
    ]


def _distance(answer: Answer) -> float:
    def ratio(needed: float | None, allowed: float | None, limit: Limit) -> float:
        if limit is Limit.DASH:
            return 1
        if (
            limit in (Limit.STARTS, Limit.TEMPERATURE)
            or not (needed and allowed)
            or limit is Limit.CYLINDERS
        ):
            return 1e12
        return max(needed / allowed, allowed / needed)

    return max(ratio(each.needed, each.allowed, each.limit) for each in answer.reasons)


def other_families(t: Voice, record: Record) -> Screen:
    answers = record.selection.families.values()
    fitting = [answer for answer in answers if answer.size]
    without: dict[str, list[str]] = {}
    for answer in answers:
        if not answer.size:
            without.setdefault(reasons.shortfalls(t, answer.reasons), []).append(answer.family)
    return Screen(
        paragraphs(
            bold(t("Every family, for this duty")),
            lines(*(_family_line(t, answer) for answer in fitting)),
            lines(
                bold(t("No size")) if without else None,
                *(f"{bold(', '.join(ids))}: {why}." for why, ids in without.items()),
            ),
        ),
        rows(
            button(size_name(t, each.family, str(each.size)), Do.RESULT, record.key, each.family)
            for each in fitting
        ),
    )


def _family_line(t: Voice, answer: Answer) -> str:
    return dotted(
        bold(size_name(t, answer.family, str(answer.size))),
        t("{use} of its torque", use=t.percent(answer.torque_use)),
        f"{t.number(answer.weight_kg or 0)} kg",
    )
