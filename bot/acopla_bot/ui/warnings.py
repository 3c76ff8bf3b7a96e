"""What a reader of an answer must not miss, the most harmful first."""

from collections.abc import Iterator

from acopla_bot.model.record import Record
from acopla_bot.model.request import Request
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty, reasons
from acopla_bot.ui.conditions import condition_lines
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title, load_name, model_line, size_of
from acopla_core import Answer
from acopla_core.catalogue import Size, catalogue
from acopla_core.duty import Duty
from acopla_core.machining import balancing
from acopla_core.selection import cautions
from acopla_core.selection.result import Note
from acopla_core.terms import Condition, Driver

# These could make the size wrong for the machine, in this order.
_RISKS = (
    Note.SHAFT_UNCHECKED,
    Note.NEAR_LIMIT,
    Note.TORSIONAL_VIBRATION,
    Note.FLYWHEEL,
    Note.PEAK_TORQUE,
    Note.RECTANGULAR_KEY_ONLY,
    Note.CLASS_CHANGED,
)
# These explain the choice to whoever made it, and mean nothing to their customer.
_REMARKS = (
    Note.LIGHTER_FAMILY,
    Note.PRINTED_SIZE_PASSED_OVER,
    Note.TABLE_LISTS_NONE,
    Note.RECTANGULAR_KEY_SMALLER,
    Note.HEAVIER_CLASS,
    Note.DERIVED_CLASS,
    Note.GENERAL_FACTOR,
    Note.HEAVIER_LOAD,
)


def overstress(t: Localizer, record: Record) -> str | None:
    """It goes above the size, since it most often means that the size is for the wrong duty."""
    sized = record.selection.duty
    if not any(
        Note.SHAFT_OVERSTRESSED in each.notes for each in record.selection.families.values()
    ):
        return None
    return t(
        "This torque is too much for a {shaft} shaft ({stress} MPa; our limit is {limit}). Is the shaft or the speed from the other side of a gearbox?",
        shaft=t.mm(min(sized.shafts_mm)),
        stress=t.number(cautions.shear_mpa(sized), 0),
        limit=cautions.MOST_SHEAR_MPA,
    )


def risks(t: Localizer, record: Record, answer: Answer, customer: bool = False) -> list[str]:
    size, sized = size_of(answer), record.selection.duty
    found = [
        *doubts(t, record.request, customer),
        *condition_lines(t, sized, answer.family, answer.max_rpm or 0),
        *(note_line(t, record, answer, each) for each in _RISKS if each in answer.notes),
        balancing_advice(t, size, sized.rpm) if size else None,
        *assumptions(t, record.request, customer),
    ]
    return list(filter(None, found))


def remarks(t: Localizer, record: Record, answer: Answer) -> list[str]:
    found = [note_line(t, record, answer, each) for each in _REMARKS if each in answer.notes]
    return list(filter(None, [*found, table_advice(t, answer.family)]))


def for_the_customer(t: Localizer, record: Record, answer: Answer) -> list[str]:
    found = [
        overstress(t, record),
        *risks(t, record, answer, True),
        *advice(t, answer.family, record.selection.duty),
    ]
    return list(filter(None, found))


def doubts(t: Localizer, request: Request, customer: bool = False) -> Iterator[str]:
    """What the person said, and the size does not allow for."""
    if request.gearbox and not request.gearbox_side:
        how = "" if customer else " " + t("Send me the ratio, as in 1:30.")
        if request.belt:
            yield t("Sized for the speed given: after the pulleys it may need a larger size.") + how
        else:
            yield (
                t("Sized for the speed given: after the gearbox it would need a larger size.") + how
            )
    if request.unused and customer:
        yield t("Not allowed for in this size: “{text}”.", text=request.unused)
    elif request.unused:
        yield t("Not used: “{text}”.", text=request.unused)
    if request.unread and not customer:
        yield t("Not used: “{text}”.", text=request.unread)
    if request.frame and request.frame_shafts_mm:
        yield t(
            "The motor's shaft is assumed from frame {frame}. Measure it.",
            frame=request.frame.upper(),
        )
    if request.size_inferred_from:
        yield t(
            "{name} is matched by its numbering alone: the catalogue names no other maker. Compare the dimensions.",
            name=request.size_inferred_from,
        )
    if request.model and (
        line := model_line(t, str(request.size).partition("-")[0], request.model)
    ):
        yield line


def assumed(t: Localizer, request: Request) -> list[str]:
    guesses = {
        Topic.LOAD: duty.machine,
        Topic.DRIVER: duty.driver,
        Topic.CYLINDERS: duty.driver,
        Topic.HOURS: duty.hours,
        Topic.STARTS: duty.starts,
    }
    return [str(word(t, request)) for topic, word in guesses.items() if topic in request.assumed]


def assumptions(t: Localizer, request: Request, customer: bool = False) -> Iterator[str]:
    if things := assumed(t, request):
        yield t("Assumed: {things}.", things=t.all_of(*things))
    if customer and request.typed_as and Topic.MACHINE in request.assumed:
        yield t("“{word}” is sized as the hardest machine of that name.", word=request.typed_as)
    elif customer and request.typed_as and request.machine:
        machine = t.machine(request.machine)
        yield t("“{word}” is sized as: {machine}.", word=request.typed_as, machine=machine)
    elif line := duty.treated_as(t, request):
        yield line


def advice(t: Localizer, family_id: str, sized: Duty) -> Iterator[str]:
    """What holds for every size of a family."""
    if family := catalogue().families.get(family_id):
        if family.lubrication:
            yield t(family.lubrication)
        if family.models_for(Condition.VERTICAL) and Condition.VERTICAL not in sized.conditions:
            yield t("Inclined by more than 10°, GM needs the GMV kit.")


def table_advice(t: Localizer, family_id: str) -> str | None:
    family = catalogue().families.get(family_id)
    return t(family.table_advice) if family and family.table_advice else None


def balancing_advice(t: Localizer, size: Size, rpm: float) -> str | None:
    if not (needed := balancing(size, rpm)):
        return None
    return t(
        "The rim runs at {speed} m/s, so we advise balancing to ISO 21940-11 G {grade} (at most {unbalance} g·mm).",
        speed=t.number(needed.rim_speed_ms, 1),
        grade=t.number(needed.grade),
        unbalance=t.rounded(needed.unbalance_gmm),
    )


def note_line(t: Localizer, record: Record, answer: Answer, note: Note) -> str | None:
    load, request = load_name(t, record.selection.load), record.request
    match note:
        case Note.TORSIONAL_VIBRATION | Note.FLYWHEEL if Topic.MACHINE in request.assumed and (
            note is Note.FLYWHEEL or request.driver is not Driver.ENGINE
        ):
            return None  # Nobody has said that the machine has pistons.
        case Note.SHAFT_UNCHECKED:
            bore = t.mm(answer.max_bore_mm or 0)
            if record.selection.duty.shafts_mm:
                return t("One shaft is unchecked: it must be at most {bore}.", bore=bore)
            return t("The shafts are unchecked: each must be at most {bore}.", bore=bore)
        case Note.NEAR_LIMIT if answer.next_size:
            return t(
                "Almost no torque to spare. For a margin, take the {size}.", size=answer.next_size
            )
        case Note.NEAR_LIMIT:
            return t("Almost no torque to spare, and this family has no stronger size that fits.")
        case Note.LIGHTER_FAMILY if lighter := record.selection.families.get(
            answer.lighter_family or ""
        ):
            return t(
                "{size} holds this too, and weighs {lighter} kg against {weight} kg.",
                size=answer_title(t, lighter),
                lighter=t.number(lighter.weight_kg or 0),
                weight=t.number(answer.weight_kg or 0),
            )
        case Note.TORSIONAL_VIBRATION:
            return t(
                "Pistons make the torque pulse, and no catalogue covers resonance. Ask the maker about torsional vibration."
            )
        case Note.HEAVIER_LOAD:
            return t(
                "The load is heavier than this machine's usual one, so I used METALFLEX's general factor for it."
            )
        case Note.TABLE_LISTS_NONE:
            return t(
                "The printed table lists no size for this motor. This one holds by calculation."
            )
        case Note.PRINTED_SIZE_PASSED_OVER if answer.cell:
            return t(
                "The printed table gives {size}, but {reason}.",
                size=answer.cell.size,
                reason=reasons.shortfalls(t, answer.family, answer.printed_size),
            )
        case Note.HEAVIER_CLASS:
            return t(
                "MADEFLEX lists this machine in two classes. I took the heavier, {load}; you can change it.",
                load=load,
            )
        case Note.DERIVED_CLASS:
            return t(
                "MADEFLEX does not list this machine. I took it as a {load}, from METALFLEX's factor.",
                load=load,
            )
        case Note.CLASS_CHANGED:
            return t("Sized as a {load}, which is not this machine's usual class.", load=load)
        case Note.GENERAL_FACTOR:
            return t(
                "METALFLEX has no factor for this machine, so I used its general one for the load."
            )
        case Note.FLYWHEEL:
            return t(
                "This factor assumes a flywheel and a reducer between motor and compressor. Opposed cylinders count as half their number."
            )
        case Note.PEAK_TORQUE:
            return t(
                "This factor assumes peaks of at most 150% of the torque. The size must also hold the highest peak."
            )
        case Note.RECTANGULAR_KEY_SMALLER:
            return reasons.rectangular_key(t, answer)
        case Note.RECTANGULAR_KEY_ONLY:
            return t("This size's largest bore is for a rectangular key.")
    return None
