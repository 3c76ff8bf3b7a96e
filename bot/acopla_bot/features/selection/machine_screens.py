"""Browsing the machine list, and the load classes for a machine that is not on it."""

from collections.abc import Iterable

from acopla_bot.features.selection import actions
from acopla_bot.features.selection.question_screens import way_out
from acopla_bot.model.topics import Topic
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, load_name
from acopla_bot.ui.screen import Button, Screen, bold, button, lines, paragraphs, rows
from acopla_core.catalogue import catalogue
from acopla_core.catalogue.machines import Machine
from acopla_core.terms import Load
from acopla_core.words import fold

_PAGE = 12


def load_menu(t: Localizer, draft: str) -> Screen:
    choices = (
        button(capital(load_name(t, load)), actions.MACHINES, draft, load, 0) for load in Load
    )
    return Screen(
        bold(t("Which list of machines?")),
        (*rows(choices), way_out(t, draft, actions.QUESTION)),
        "text",
    )


def machine_page(t: Localizer, draft: str, load: Load, page: int) -> Screen:
    listed = [each for each in catalogue().machines.by_id.values() if each.load is load]
    listed.sort(key=lambda machine: fold(t.machine(machine.id)))
    pages = -(-len(listed) // _PAGE)
    page %= pages
    turning = [
        button(t("‹ Previous"), actions.MACHINES, draft, load, page - 1) if page else None,
        button(t("Next ›"), actions.MACHINES, draft, load, page + 1) if page + 1 < pages else None,
    ]
    return Screen(
        bold(f"{capital(load_name(t, load))} · {page + 1}/{pages}"),
        (
            *rows(_choices(t, draft, listed[page * _PAGE :][:_PAGE]), 1),
            *rows(turning),
            way_out(t, draft, actions.QUESTION),
        ),
        "text",
    )


def load_classes(t: Localizer, draft: str, similar: Iterable[Machine] = ()) -> Screen:
    described = {
        Load.LIGHT: t("steady running, as in centrifugal pumps and fans."),
        Load.MODERATE: t("some shocks, as in mixers and belt conveyors."),
        Load.HEAVY: t("strong shocks, as in mills, presses and winches."),
        Load.VERY_HEAVY: t(
            "violent shocks, high inertia or reversing, as in crushers and piston compressors."
        ),
    }
    names = {load: capital(load_name(t, load)) for load in Load}
    choices = (button(names[load], actions.ANSWER, draft, Topic.MACHINE, load) for load in Load)
    return Screen(
        paragraphs(
            bold(t("Which is closest to your machine?")),
            lines(*(f"{bold(names[load])}: {described[load]}" for load in Load)),
            t("In doubt, take the heavier."),
        ),
        (
            *rows(_choices(t, draft, similar), 1),
            *rows(choices),
            way_out(t, draft, actions.QUESTION),
        ),
        "text",
    )


def _choices(t: Localizer, draft: str, machines: Iterable[Machine]) -> list[Button]:
    return [
        button(t.machine(each.id), actions.ANSWER, draft, Topic.MACHINE, each.id)
        for each in machines
    ]
