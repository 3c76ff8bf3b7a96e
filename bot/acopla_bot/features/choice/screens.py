"""Short answers about a size and its neighbours, each with one button to the detail."""

from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.ui import duty, reasons
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, size_name, size_of
from acopla_bot.ui.result import headline
from acopla_bot.ui.screen import Screen, bold, button, code, dotted, lines, rows
from acopla_core.catalogue import Size
from acopla_core.check import Check, Verdict, check
from acopla_core.choice import neighbour
from acopla_core.selection.result import Limit, Shortfall


def why(t: Localizer, size: Size, record: Record) -> Screen:
    below, sized = neighbour(size, -1), record.selection.duty
    ruled_out = _objections(t, check(below, sized)) if below else None
    text = lines(
        bold(t("{size} is the smallest of its family for this duty.", size=_name(t, size))),
        _the_duty(t, record),
        _margin(t, check(size, sized)),
        t("The one below will not do: {reason}.", reason=ruled_out) if ruled_out else None,
        _keyed(t, check(below, sized)) if below and not ruled_out else None,
    )
    return Screen(
        text, rows([button(t("Calculation"), Action.CALCULATION, record.key, size.family)])
    )


def would_it_do(t: Localizer, size: Size, record: Record, is_a_yes_or_no: bool) -> Screen:
    checked = check(size, record.selection.duty)
    word = {Verdict.PASS: t("Yes"), Verdict.FAIL: t("No")}.get(checked.verdict)
    answer = record.selection.families.get(size.family)
    smallest = size_of(answer) if answer else None
    if checked.verdict is Verdict.PASS:
        details = [
            _margin(t, checked),
            _keyed(t, checked),
            t("Largest bore: {bore}", bore=t.mm(size.max_bore_mm)),
            t("Complete: {code}", code=code(size.code)) if size.code else None,
        ]
    else:
        details = [
            f"{capital(_objections(t, checked))}.",
            t("The smallest that holds is {size}.", size=_name(t, smallest)) if smallest else None,
        ]
    lead = f"{word}. " if word and is_a_yes_or_no else ""
    return _with_its_card(
        t, size, bold(lead + headline(t, checked)), _the_duty(t, record), *details
    )


def without_a_duty(t: Localizer, size: Size, other: Size, asks_if_it_holds: bool) -> Screen:
    names = {"size": _name(t, size), "other": bold(_name(t, other))}
    return _with_its_card(
        t,
        other,
        t("Above {size} comes {other}.", **names)
        if other.rated_nm > size.rated_nm
        else t("Below {size} comes {other}.", **names),
        t("Nominal torque: {torque}", torque=t.torque(other.rated_nm)),
        t("Largest bore: {bore}", bore=t.mm(other.max_bore_mm)),
        t("Top speed: {speed}", speed=t.rpm(other.max_rpm)),
        t("Complete: {code}", code=code(other.code)) if other.code else None,
        _ask_for_the_duty(t) if asks_if_it_holds else None,
    )


def end_of_the_range(t: Localizer, size: Size, step: int) -> Screen:
    last = neighbour(size, 1 if step > 0 else -1) or size
    return _with_its_card(
        t,
        last,
        t("There is none: {size} is the largest of its family.", size=_name(t, last))
        if step > 0
        else t("There is none: {size} is the smallest of its family.", size=_name(t, last)),
    )


def no_duty(t: Localizer, size: Size) -> Screen:
    said = t("I have no duty to judge {size} by.", size=_name(t, size))
    return Screen(lines(said, _ask_for_the_duty(t)))


def which_size(t: Localizer) -> Screen:
    return Screen(t("Which size? Name it, as in “one size above GR 82”, or send the duty."))


def _ask_for_the_duty(t: Localizer) -> str:
    return t("Whether it holds depends on the power, the speed and the machine: send them.")


def _with_its_card(t: Localizer, size: Size, *said: str | None) -> Screen:
    return Screen(
        lines(*said), rows([button(t("Open {size}", size=size.name), Tool.CARD, size.key)])
    )


def _name(t: Localizer, size: Size) -> str:
    return size_name(t, size.family, size.name)


def _the_duty(t: Localizer, record: Record) -> str:
    request = record.request
    return capital(dotted(duty.machine(t, request), duty.power(t, request), duty.speed(t, request)))


def _margin(t: Localizer, checked: Check) -> str:
    """Of the running torque or the peak, whichever asks for more."""
    torques = [each for each in checked.margins if each.limit in (Limit.TORQUE, Limit.PEAK)]
    needed, allowed = max(each.needed or 0 for each in torques), torques[0].allowed
    return t(
        "Torque: {needed} of {allowed} ({use}), with {factor}",
        needed=t.torque_figure(needed),
        allowed=t.torque(allowed),
        use=t.percent(needed / allowed),
        factor=t("factor {factor}", factor=t.number(checked.factor or 0, 3)),
    )


def _keyed(t: Localizer, checked: Check) -> str | None:
    if not checked.rectangular_key:
        return None
    return t("With a rectangular key, {size} would take the shaft.", size=checked.size)


def _objections(t: Localizer, checked: Check) -> str:
    """The first two of the size's own limits that fail, or else the maker's rule against it."""
    failed = [
        Shortfall(each.limit, checked.size, each.needed, each.allowed)
        for each in checked.margins
        if each.verdict is Verdict.FAIL
    ]
    rules = (
        Shortfall(each.limit, checked.size, each.needed, each.allowed)
        for each in checked.objections
    )
    return reasons.shortfalls(t, checked.family, failed[:2] or rules)
