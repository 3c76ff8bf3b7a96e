"""An alignment's figures and moves in words, for its screens, pictures and report."""

from collections.abc import Iterator

from acopla_bot.features.alignment.shims import growth
from acopla_bot.features.alignment.shims.progress import in_hand
from acopla_bot.model.aligning import (
    LENGTHS,
    MM_PER,
    OF_GROWTH,
    SIDEWAYS,
    UPRIGHT,
    Aligning,
    Figure,
    Figures,
    Method,
    Side,
    Unit,
)
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import dotted, warning
from acopla_core.alignment import Readings, check_alignment
from acopla_core.alignment.practice import practice
from acopla_core.alignment.shims import Correction
from acopla_core.catalogue import catalogue

LEAST_MM = 0.005


def method_name(t: Localizer, method: Method) -> str:
    return {
        Method.RIM_FACE: t("Rim and face"),
        Method.REVERSE: t("Reverse dial"),
        Method.LASER: t("Laser"),
        Method.STRAIGHTEDGE: t("Straightedge and feelers"),
    }[method]


def unit_name(t: Localizer, unit: Unit) -> str:
    return {
        Unit.MM: "mm",
        Unit.CM: "cm",
        Unit.METRE: "m",
        Unit.INCH: t("inches"),
        Unit.TENTH: t("tenths of a mm"),
        Unit.HUNDREDTH: t("hundredths of a mm"),
        Unit.THOU: t("thousandths of an inch"),
        Unit.PER_100: "mm/100 mm",
        Unit.PER_1000: "mm/m",
        Unit.DEGREE: t("degrees"),
        Unit.CELSIUS: "°C",
        Unit.FAHRENHEIT: "°F",
    }[unit]


def machine_name(t: Localizer, side: Side) -> str:
    return {Side.MOVABLE: t("Motor"), Side.FIXED: t("Fixed machine")}.get(side) or t("Machine")


def material_name(t: Localizer, material: str) -> str:
    return {
        "cast_iron": t("cast iron"),
        "steel": t("steel"),
        "stainless": t("stainless steel"),
        "aluminium": t("aluminium"),
    }[material]


def figure_name(t: Localizer, name: str) -> str:
    if side := growth.side_of(name):
        of_it = {
            "growth": t("thermal growth"),
            "height": t("centre height"),
            "rise": t("rise in temperature"),
        }
        return f"{machine_name(t, side)}, {of_it[name.partition('_')[2]]}"
    return {
        "diameter": t("Diameter"),
        "span": t("Between the dials"),
        "front": t("To the front feet"),
        "rear": t("To the rear feet"),
        "between": t("Between the feet"),
        "sag": t("Sag"),
        "soft_foot": t("Soft foot"),
        "rim": t("Rim"),
        "face": t("Face"),
        "on_fixed": t("Dial on the fixed hub"),
        "on_movable": t("Dial on the movable hub"),
        "offset": t("Vertical offset"),
        "angle": t("Vertical angle"),
        "side_offset": t("Horizontal offset"),
        "side_angle": t("Horizontal angle"),
    }[name.removesuffix("_left").removesuffix("_right")]


def directions(t: Localizer, name: str) -> tuple[str, str]:
    """What a positive figure means, and a negative one."""
    return {
        "offset": (t("motor high"), t("motor low")),
        "angle": (t("open at the top"), t("open at the bottom")),
        "side_offset": (t("motor to the right"), t("motor to the left")),
        "side_angle": (t("open on the right"), t("open on the left")),
    }[name]


def amount(t: Localizer, figure: Figure) -> str:
    unit = unit_name(t, figure.unit) if figure.unit else ""
    return f"{t.number(figure.value, 4)} {unit}".strip()


def signed(t: Localizer, value: float, places: int = 4) -> str:
    return ("+" if value > 0 else "−" if value < 0 else "") + t.number(abs(value), places)


def set_up(t: Localizer, job: Aligning) -> Iterator[str]:
    return (line for group in in_groups(t, job.but(taking=None)) for line in group)


def in_groups(t: Localizer, job: Aligning) -> list[list[str]]:
    """All but the finished rounds, with the lines that are given together in one group."""

    def figures(*names: str) -> list[str]:
        held = filter(job.set_up.__contains__, names)
        return [f"{figure_name(t, name)}: {amount(t, job.set_up[name])}" for name in held]

    is_mounted = job.method is Method.RIM_FACE and job.confirmed
    casings = [
        f"{machine_name(t, side)}: {material_name(t, each)}" for side, each in job.materials.items()
    ]
    taken = list(readings(t, job.method, job.taking or {})) if job.method else []
    return [
        [dotted(*mounting(t, job))] if is_mounted else [],
        figures(*LENGTHS),
        figures("sag"),
        figures(*OF_GROWTH) + casings,
        *([[line] for line in taken] if job.method and job.method.dials else [taken]),
    ]


def corrections(t: Localizer, before: Aligning, after: Aligning) -> Iterator[str]:
    def line(name: str, old: str, new: str) -> str:
        return t("{name} (corrected): {old} → {new}", name=name, old=old, new=new)

    for name, new in in_hand(after).items():
        if (old := in_hand(before).get(name, new)) != new and (old.unit or old.value != new.value):
            dial = name.removesuffix("_left").removesuffix("_right")
            hour = (
                _clock(t)[name.removeprefix(dial)]
                if after.method and dial in after.method.dials
                else None
            )
            yield line(
                dotted(figure_name(t, name), hour),
                _with_its_way(t, name, old),
                _with_its_way(t, name, new),
            )
    for side, material in after.materials.items():
        if (was := before.materials.get(side, material)) != material:
            yield line(machine_name(t, side), material_name(t, was), material_name(t, material))
    if before.rpm and after.rpm and before.rpm != after.rpm:
        yield line(t("Speed"), t.rpm(before.rpm), t.rpm(after.rpm))


def _with_its_way(t: Localizer, name: str, figure: Figure) -> str:
    if name not in (*UPRIGHT, *SIDEWAYS):
        return amount(t, figure)
    way = directions(t, name)[figure.value < 0] if figure.directed and figure.value else None
    return dotted(amount(t, figure.but(value=abs(figure.value))), way)


def _clock(t: Localizer) -> dict[str, str]:
    return {"_right": t("3 o'clock"), "": t("6 o'clock"), "_left": t("9 o'clock")}


def cold_target(t: Localizer, job: Aligning, found: Correction) -> Iterator[str]:
    if not (sides := growth.begun(job)):
        return
    target = found.cold_target_mm
    if abs(target) < LEAST_MM:
        yield t("Cold target: level, since both shafts rise alike.")
    else:
        way = directions(t, "offset")[target < 0]
        yield t("Cold target: {way} by {size}.", way=way, size=length(t, job, target))
    for side in growth.MACHINES:
        mm, machine = signed(t, growth.growth_mm(job, side), 3), machine_name(t, side)
        if side not in sides:
            yield t("{machine}: no growth given, so I took none.", machine=machine)
        elif f"{side}_growth" not in job.set_up:
            yield t(
                "{machine}: about {mm} mm, estimated at {rate} µm/m/°C ({source}).",
                machine=machine,
                mm=mm,
                rate=t.number(practice().expansion.um_per_m_per_c[job.materials[side]]),
                source=practice().expansion.source,
            )
    yield t(
        "The shims include it, and the verdict is for the machines once warm. Take the readings cold."
    )
    size = catalogue().size(job.size or "")
    if size and any(each.excess for each in check_alignment(size, Readings(radial_mm=target))):
        yield warning(t("While cold, that offset is beyond the coupling's limit. Ask the maker."))


def provisional(t: Localizer) -> str:
    return warning(
        t(
            "Provisional: the bracket's sag is unmeasured. It changes the shims, and can reverse the verdict."
        )
    )


def mounting(t: Localizer, job: Aligning) -> tuple[str, str]:
    return (
        t("Dials on the fixed hub") if job.dials_on_fixed else t("Dials on the motor's hub"),
        t("face dial on the back of the hub")
        if job.face_at_back
        else t("face dial on the gap's side"),
    )


def readings(t: Localizer, method: Method, taken: Figures) -> Iterator[str]:
    clock = _clock(t)
    for dial in method.dials:
        found = {hour: taken[dial + end] for end, hour in clock.items() if dial + end in taken}
        units = {each.unit for each in found.values() if each.value}
        shared = units.pop() if len(units) == 1 else None
        parts = (
            f"{hour} {signed(t, each.value) if shared or not each.value else amount(t, each)}"
            for hour, each in found.items()
        )
        if found:
            unit = f" ({unit_name(t, shared)})" if shared else ""
            yield f"{figure_name(t, dial)}: {dotted(*parts)}{unit}"
    for name, each in () if method.dials else taken.items():
        yield f"{figure_name(t, name)}: {_with_its_way(t, name, each)}"


def is_in_inches(job: Aligning) -> bool:
    figures = (in_hand(job), *job.rounds)
    return any(each.unit in (Unit.THOU, Unit.INCH) for some in figures for each in some.values())


def hundredths(t: Localizer, mm: float) -> str:
    """A half goes up, whatever binary fractions make of it."""
    return t.fixed(abs(mm) + 1e-9, 2)


def length(t: Localizer, job: Aligning, mm: float) -> str:
    thou = t("{n} thou", n=t.number(abs(mm) / MM_PER[Unit.THOU], 1))
    return f"{hundredths(t, mm)} mm" + (f" ({thou})" if is_in_inches(job) else "")


def shim(t: Localizer, job: Aligning, mm: float) -> str:
    if abs(mm) < LEAST_MM:
        return t("leave as it is")
    size = length(t, job, mm)
    return t("add {size}", size=size) if mm > 0 else t("remove {size}", size=size)


def move(t: Localizer, job: Aligning, mm: float) -> str:
    if abs(mm) < LEAST_MM:
        return t("leave as it is")
    size = length(t, job, mm)
    return t("{size} to the right", size=size) if mm > 0 else t("{size} to the left", size=size)


def at_the_feet(t: Localizer, front: str, rear: str) -> tuple[str, str]:
    return t("Front feet: {move}", move=front), t("Rear feet: {move}", move=rear)


def cautions(t: Localizer, job: Aligning, found: Correction) -> Iterator[str]:
    dials = job.method.dials if job.method else ()
    if dials and not found.sideways:
        yield warning(
            t(
                "Without both dials' readings at 3 and 9 o'clock, I can't tell whether the set-up is sound, and the sideways alignment is unchecked."
            )
        )
    elif not found.sideways:
        yield warning(t("The sideways alignment is unchecked: I have no horizontal readings."))
    if job.method is Method.STRAIGHTEDGE:
        yield warning(
            t(
                "A straightedge shows about 0.1 mm at best. Finish with a dial or a laser if you can."
            )
        )
