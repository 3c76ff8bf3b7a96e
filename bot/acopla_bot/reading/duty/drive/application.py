"""The machine, its load, what drives it, and what is asked of the coupling."""

from itertools import chain

from acopla_bot.model.answers import NOT
from acopla_bot.model.topics import Topic
from acopla_bot.reading.context import tags
from acopla_bot.reading.duty.drive.settling import Settling
from acopla_bot.reading.duty.words.machines import driven, of_another_kind
from acopla_bot.reading.facts import About, Fact
from acopla_core.catalogue import catalogue
from acopla_core.lookup import By
from acopla_core.terms import Condition, Driver

_ONLY_ELECTRIC_MOTORS_HAVE = (About.VOLTS, About.POLES)


def settle_machine(drive: Settling, text: str) -> None:
    denied = [each.value.meaning.machines for each in drive.denied[About.MACHINE]]
    facts = [
        each
        for each in drive.said[About.MACHINE]
        if not each.role or each.value.meaning.machines not in denied
    ]
    if not facts:
        if denied and (other := of_another_kind(drive.context, drive.denied[About.MACHINE][-1])):
            drive.fields["machine"] = other.id
        elif denied:
            drive.doubt(Topic.MACHINE, ())
        return
    machines, mentions = driven(drive.context, facts)
    machines = [each for each in machines if (each,) not in denied] or machines
    token = drive.context.tokens[mentions[0].start]
    if len(machines) > 1 or any(
        each.value.meaning.lookalike or each.value.corrected for each in mentions[:1]
    ):
        drive.fields["typed_as"] = " ".join(text[token.start : token.end].split())[:40]
    is_a_guess = all(each.value.is_a_guess for each in mentions)
    if len(machines) > 1 or is_a_guess:
        drive.doubt(Topic.MACHINE, (each.id for each in machines))
        if len(mentions) > 1 or is_a_guess:  # With no name, the hardest machine is not assumed.
            del drive.fields["typed_as"]
    else:
        drive.fields["machine"] = machines[0].id


def settle_load(drive: Settling) -> None:
    found = {each.value for each in drive.said[About.LOAD]}
    machine = catalogue().machines.by_id.get(drive.fields.get("machine", ""))
    if machine and found and min(load.rank for load in found) < machine.load.rank:
        found.add(machine.load)  # A passing "light duty" must not shrink a crusher's coupling.
    if len(found) > 1:
        drive.doubt(Topic.LOAD, sorted(found, key=lambda load: load.rank))
    elif found:
        drive.fields["load"] = found.pop()


def settle_driver(drive: Settling) -> None:
    drivers = list(dict.fromkeys(each.value for each in drive.said[About.DRIVER]))
    machines = drive.fields.get("machine") or " ".join(drive.doubts.get(Topic.MACHINE, ()))
    pistons = "compressor" in machines or "pump" in machines
    counts = [
        number.value
        for fact in drive.said[About.CYLINDERS]
        if drivers != [Driver.ELECTRIC]
        and _is_the_drivers(drive, fact, Driver.ENGINE in drivers, pistons)
        for number in fact.numbers
        if number.value % 1 == 0
    ]
    if (count := drive.settle(Topic.CYLINDERS, counts)) is not None:
        drive.fields["cylinders"] = int(count)
    if len(drivers) > 1:
        drive.doubt(Topic.DRIVER, drivers)
    elif drivers or counts:
        drive.fields["driver"] = drivers[0] if drivers else Driver.ENGINE
    elif (
        _implies_electric(drive)
        and "generator" not in machines
        and Driver.ELECTRIC not in (each.value for each in drive.denied[About.DRIVER])
    ):
        drive.fields["driver"] = Driver.ELECTRIC  # A generator's volts and poles are its own.
    elif drive.denied[About.DRIVER] and drive.denied[About.DRIVER][0].value is Driver.ELECTRIC:
        drive.doubt(Topic.DRIVER, ())
    elif drive.denied[About.DRIVER] and not drive.said[About.POWER]:
        drive.fields |= {"driver": Driver.ELECTRIC, "assumed": {Topic.DRIVER}}


def _implies_electric(drive: Settling) -> bool:
    framed = any(not each.role for each in drive.said[About.FRAME])
    inverter = any(each.value is Condition.INVERTER for each in drive.said[About.CONDITION])
    protected = any(
        each.role == "plate" and drive.context.tokens[each.start].text.startswith("ip")
        for each in drive.said[About.ASIDE]
    )
    return (
        framed
        or inverter
        or protected
        or any(drive.said[each] for each in _ONLY_ELECTRIC_MOTORS_HAVE)
    )


def _is_the_drivers(drive: Settling, cylinders: Fact, is_engine: bool, pistons: bool) -> bool:
    """A compressor has cylinders too, so they go to whichever is named nearer."""
    context, engines = drive.context, tags("engine motor")
    if drive.expecting in (Topic.DRIVER, Topic.CYLINDERS) or (is_engine and not pistons):
        return True
    if "machine" not in context.present:
        return True
    around = [cylinders.start, cylinders.end, *range(cylinders.start - 1, cylinders.start - 9, -1)]
    if (
        context.near(cylinders.end, 1, tags("machine"), 4, "link")
        and not context.near(cylinders.end, 1, engines | tags("break"), 2)
        and not context[cylinders.start - 1] & engines
    ):
        return False
    nearest = next(
        (
            context[at]
            for at in around
            if context[at] & engines or ("machine" in context[at] and at < cylinders.start)
        ),
        frozenset(),
    )
    return bool(nearest & engines) or (is_engine and not nearest)


def settle_wishes(drive: Settling) -> None:
    """The conditions, the families, and a size to check."""
    stated, denied = (
        {each.value for each in facts[About.CONDITION] if not each.doubted}
        for facts in (drive.said, drive.denied)
    )
    if unsure := [each.value for each in drive.said[About.CONDITION] if each.value not in stated]:
        drive.doubt(Topic.CONDITIONS, (unsure[0], NOT + unsure[0]))
        stated |= set(unsure) - {unsure[0]}  # One question is enough, and these only add cautions.
    drive.fields["conditions"] = tuple(each for each in Condition if each in stated)
    drive.fields["denied"] = tuple(each for each in Condition if each in denied - stated)

    asked = drive.said[About.FAMILY]
    wanted = [each.value for each in [each for each in asked if not each.doubted] or asked]
    drive.fields["families"] = tuple(
        dict.fromkeys([ids[0] for ids in wanted if len(ids) == 1] or chain(*wanted))
    )
    drive.fields["unwanted"] = tuple(
        dict.fromkeys(chain(*(each.value for each in drive.denied[About.FAMILY])))
    )

    named = {
        match.size.key: (fact, match) for fact in drive.said[About.SIZE] for match in fact.value
    }
    if len(named) > 1:
        drive.doubt(Topic.SIZE, named)
    elif named:
        ((fact, match),) = named.values()
        written = "".join(each.text for each in drive.context.tokens[fact.start : fact.end]).upper()
        drive.fields |= {
            "size": match.size.key,
            "model": match.model,
            "size_inferred_from": written if match.by is By.INFERRED else None,
        }
