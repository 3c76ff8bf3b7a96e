"""From a duty to a service factor and a design torque, by each maker's rules."""

from collections.abc import Iterator
from decimal import Decimal

from acopla_core.catalogue import catalogue
from acopla_core.catalogue.factors import band
from acopla_core.catalogue.machines import Machine
from acopla_core.duty import Duty
from acopla_core.selection.result import Demand, Limit, Note, Shortfall
from acopla_core.terms import Driver, Load, Maker
from acopla_core.units import NM_PER_KGFM

_PROVISOS = {"flywheel": Note.FLYWHEEL, "peak_torque": Note.PEAK_TORQUE}


def demands(duty: Duty) -> dict[Maker, Demand]:
    refusals = tuple(_beyond_the_catalogues(duty))
    return {
        Maker.MADEFLEX: _madeflex(duty, refusals),
        Maker.METALFLEX: _metalflex(duty, refusals),
    }


def load_class(duty: Duty) -> Load:
    return duty.load or catalogue().machines.by_id[str(duty.machine)].load


def torque_nm(maker: Maker, cv: float, factor: float, rpm: float) -> float:
    """Each maker's own formula: 10 cv at 1750 rpm with a factor of 1.98 is 79.47 N·m."""
    if maker is Maker.MADEFLEX:
        return catalogue().madeflex.torque_constant * cv * factor / rpm * NM_PER_KGFM
    return catalogue().metalflex.torque_constant * cv * factor / rpm


def _machine(duty: Duty) -> Machine | None:
    return catalogue().machines.by_id[duty.machine] if duty.machine else None


def _beyond_the_catalogues(duty: Duty) -> Iterator[Shortfall]:
    """MADEFLEX's limits bind every family: one that prints no limit must not win for that."""
    factors = catalogue().madeflex
    if duty.starts > max(factors.fp):
        yield Shortfall(Limit.STARTS, needed=duty.starts, allowed=max(factors.fp))
    coldest, hottest = factors.ambient_c
    if duty.temperature_c is not None and not coldest <= duty.temperature_c <= hottest:
        passed = hottest if duty.temperature_c > hottest else coldest
        yield Shortfall(Limit.TEMPERATURE, needed=duty.temperature_c, allowed=passed)


def _madeflex(duty: Duty, refusals: tuple[Shortfall, ...]) -> Demand:
    """Fc = Fs × Ft × Fp (tables 3, 4 and 5), and at least 1.5."""
    factors = catalogue().madeflex
    ft, fp = band(factors.ft, duty.hours), band(factors.fp, duty.starts)
    if ft is None or fp is None:
        return Demand(refusals=refusals)
    fs = _fs(duty)
    factor = float(max(fs * ft * fp, factors.least_factor))
    terms = {"fs": float(fs), "ft": float(ft), "fp": float(fp)}
    torque = torque_nm(Maker.MADEFLEX, duty.power_cv, factor, duty.rpm)
    return Demand(factor, terms, torque, refusals, _class_notes(duty))


def _fs(duty: Duty) -> Decimal:
    factors = catalogue().madeflex
    row = factors.fs[load_class(duty)]
    if duty.driver is not Driver.ENGINE:
        return row.steady
    many = (duty.cylinders or 0) >= factors.many_cylinders
    return row.many_cylinders if many else row.few_cylinders


def _class_notes(duty: Duty) -> tuple[Note, ...]:
    machine = _machine(duty)
    if machine is None:
        return ()
    if duty.load not in (None, machine.load):
        return (Note.CLASS_CHANGED,)
    notes = {"heavier": (Note.HEAVIER_CLASS,), "derived": (Note.DERIVED_CLASS,)}
    return notes.get(machine.basis, ())


def _metalflex(duty: Duty, refusals: tuple[Shortfall, ...]) -> Demand:
    """The application's factor, at least 1.0, plus what an engine adds."""
    factors = catalogue().metalflex
    machine = _machine(duty)
    listed = machine.metalflex if machine else None
    application, engine = listed or _general_factor(duty), _engine_addition(duty)
    if application is None:
        refusals += (Shortfall(Limit.EXTREME_LOAD),)
    if engine is None:
        fewest = min(factors.engines)
        refusals += (Shortfall(Limit.CYLINDERS, needed=duty.cylinders, allowed=fewest),)
    if application is None or engine is None:
        return Demand(refusals=refusals)
    factor = float(max(application, factors.least_factor) + engine)
    terms = {"application": float(application), "engine": float(engine)}
    notes = () if listed else (Note.GENERAL_FACTOR,)
    proviso = (_PROVISOS[machine.proviso],) if machine and machine.proviso else ()
    torque = torque_nm(Maker.METALFLEX, duty.power_cv, factor, duty.rpm)
    return Demand(factor, terms, torque, refusals, notes + proviso)


def _general_factor(duty: Duty) -> Decimal | None:
    """Table 1, for what table 2 lacks. Choosing a lighter class never lowers it."""
    factors = catalogue().metalflex
    machine = _machine(duty)
    classes = filter(None, (duty.load, machine.load if machine else None))
    row = factors.rows.get(max(classes, key=lambda load: load.rank))
    return factors.table_1[row] if row else None


def _engine_addition(duty: Duty) -> Decimal | None:
    if duty.driver is not Driver.ENGINE:
        return Decimal(0)
    engines = catalogue().metalflex.engines
    reached = [fewest for fewest in engines if fewest <= (duty.cylinders or 0)]
    return engines[max(reached)] if reached else None
