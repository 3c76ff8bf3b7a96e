"""Which make and size, and what we can say of it."""

from dataclasses import dataclass

from acopla_bot.features.other_makes import side_by_side
from acopla_bot.model.prices import PriceList
from acopla_bot.model.record import Record
from acopla_bot.model.tools import Tool
from acopla_bot.reading.makes import Mention
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import answer_title
from acopla_bot.ui.prices import of_a_size
from acopla_bot.ui.result import headline
from acopla_bot.ui.screen import Row, Screen, bold, button, code, lines, paragraphs, rows, warning
from acopla_bot.ui.sizes import size_buttons
from acopla_core import Duty
from acopla_core.catalogue import Size
from acopla_core.catalogue.other_makes import Make, PatternSize, other_makes
from acopla_core.check import Verdict, check
from acopla_core.substitutes import (
    Substitute,
    alternatives,
    nearest_first,
    substitutes,
    torque_asked_nm,
)


@dataclass(frozen=True)
class Asked:
    """What else the message said."""

    wanted: tuple[str, ...] = ()
    unwanted: tuple[str, ...] = ()
    size: Size | None = None  # One of ours, to set beside it.
    is_sized: bool = False  # It has a duty, whose answer follows.
    price: bool = False
    rpm: float | None = None
    duty: Duty | None = None


_NOTHING_ELSE = Asked()


def which_make(t: Localizer) -> Screen:
    patterns = (each.name for each in other_makes().makes if each.sizes)
    return Screen(
        lines(
            bold(t("Which make is it?")),
            t("Pick its pattern, or type what is written on it, as in Rotex 42, L100 or AT-50."),
        ),
        (*rows((button(each, Action.OTHER_MAKE, each) for each in patterns), 3), _from_the_duty(t)),
        expects="text",
    )


def answer(
    t: Localizer,
    named: Mention,
    families: tuple[str, ...],
    asked: Asked = _NOTHING_ELSE,
    prices: PriceList | None = None,
) -> Screen:
    make, theirs = named.make, named.size
    if make is None:
        return which_make(t)
    if not make.sizes:
        return no_figures(t, make.name, make.note, asked.is_sized)
    if theirs is None:
        return _which_size(t, make, named, asked.is_sized)
    return _substitute(t, make, named, theirs, families, asked, prices)


def no_figures(t: Localizer, name: str, note: str | None = None, is_sized: bool = False) -> Screen:
    text = lines(
        bold(t("I have no figures for {make}", make=name)),
        t(note) if note else None,
        _no_drop_in(t),
    )
    if is_sized:
        return Screen(paragraphs(text, t("So I go by the duty:")))
    return ask_for_the_duty(t).after(text)


def ask_for_the_duty(t: Localizer) -> Screen:
    return Screen(
        lines(
            t("Send me the duty, and I'll size ours from it: power, speed, machine and shafts."),
            code(t("10cv 1750 crusher")),
        ),
        (_from_the_duty(t),),
    )


def _which_size(t: Localizer, make: Make, named: Mention, is_sized: bool) -> Screen:
    sizes = rows(
        (
            button(make.size_name(each.number), Action.OTHER_MAKE, make.name, each.number)
            for each in make.sizes
        ),
        4,
    )
    listed = t(
        "The sizes that I have figures for: {sizes}.",
        sizes=", ".join(make.size_name(each.number) for each in make.sizes),
    )
    if is_sized and not named.number:
        why = t("You gave no size for it, so I go by the duty:")
        return Screen(paragraphs(lines(bold(make.name), _no_drop_in(t)), why))
    if named.number:
        missing = no_figures(t, named.name, is_sized=is_sized)
        offered = Screen(paragraphs(missing.text, listed), (*missing.buttons, *sizes))
        return missing if is_sized else offered
    return Screen(
        lines(bold(t("Which size of {make}?", make=make.name)), _not_covered(t, named), listed),
        (*sizes, _from_the_duty(t)),
        expects="number",
    )


def offered(theirs: PatternSize, families: tuple[str, ...], asked: Asked) -> list[Substitute]:
    """Ours for it, the one that is set beside it first. None of them fails the duty."""
    found = _by_ratings(theirs, families, asked)
    holding = [each for each in found if not _fails(each, asked.duty)]
    return holding if holding[:1] == found[:1] else []


def _fails(pair: Substitute, duty: Duty | None) -> bool:
    return duty is not None and check(pair.ours, duty).verdict is Verdict.FAIL


def _by_ratings(theirs: PatternSize, families: tuple[str, ...], asked: Asked) -> list[Substitute]:
    found = substitutes(theirs, *_to_choose_from(families, asked))
    if asked.size:
        return [
            Substitute(theirs, asked.size),
            *(each for each in found[:1] if each.ours is not asked.size),
        ]
    return [found[0], *alternatives(found[0], found[1:])] if found else []


def _to_choose_from(
    families: tuple[str, ...], asked: Asked
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The families on offer, and those that go first."""
    kept = tuple(each for each in families if each not in asked.unwanted) or families
    return kept, (asked.size.family,) if asked.size else asked.wanted


def _substitute(
    t: Localizer,
    make: Make,
    named: Mention,
    theirs: PatternSize,
    families: tuple[str, ...],
    asked: Asked,
    prices: PriceList | None,
) -> Screen:
    families, wanted = _to_choose_from(families, asked)
    found, shown = substitutes(theirs, families, wanted), offered(theirs, families, asked)
    verdict = _verdict(t, named.name, theirs, asked.duty) if asked.duty else None
    if asked.duty and found and not shown:
        caveats = _not_covered(t, named) or _hard_spider(t, make), _no_drop_in(t), _source(t, make)
        return Screen(paragraphs(verdict, *caveats, t("So I go by the duty:")))
    first_choice = (*wanted, *nearest_first(theirs, families))[0]
    too_slow = shown and asked.rpm and asked.rpm > shown[0].ours.max_rpm
    text = paragraphs(
        verdict,
        warning(t("This one cannot turn at your {speed}.", speed=t.rpm(asked.rpm or 0)))
        if too_slow
        else None,
        _not_covered(t, named),
        side_by_side.passed_over(t, first_choice, families)
        if found and found[0].ours.family != first_choice and not asked.size
        else None,
        *(
            side_by_side.table(t, named.name, shown[0], shown[1:])
            if shown
            else side_by_side.nothing_covers(t, named.name, theirs, families)
        ),
        of_a_size(t, shown[0].ours, prices) if shown else None,
        t("I have no prices for other makes.") if asked.price else None,
        None if named.variants else _hard_spider(t, make),
        _no_drop_in(t) if shown else None,
        _source(t, make),
        t("That goes by its ratings. Sizing from your duty is better:")
        if asked.is_sized
        else t("Sizing from the duty is better, and often gives a smaller coupling."),
    )
    cards = size_buttons(t, Tool.CARD, (each.ours for each in shown))
    return Screen(text, () if asked.is_sized else (_from_the_duty(t), *cards))


def _verdict(t: Localizer, name: str, theirs: PatternSize, duty: Duty) -> str | None:
    if (asked := torque_asked_nm(theirs, duty)) is None:
        return None
    needed, factor = asked
    return lines(
        bold(
            t("❌ {name} is overloaded in this duty", name=name)
            if needed > theirs.torque_nm
            else t("{name} carries this duty's torque", name=name)
        ),
        t(
            "It typically holds {allowed}, and the duty needs {needed}, with a factor of {factor}.",
            allowed=t.torque(theirs.torque_nm),
            needed=t.torque(needed),
            factor=t.number(factor, 3),
        ),
    )


def against_the_last_duty(
    t: Localizer, named: Mention, last: Record, ours: list[Substitute]
) -> str | None:
    """It may be another drive's coupling, so ours for it is still shown, under this warning."""
    sized = last.selection.duty
    if not (named.size and ours and _fails(ours[0], sized)):
        return None
    return paragraphs(
        lines(t("If it is for the last duty:"), _verdict(t, named.name, named.size, sized)),
        lines(
            headline(t, check(ours[0].ours, sized)),
            t("This would hold: {size}.", size=answer_title(t, last.best)) if last.best else None,
        ),
        t("For another drive, by its ratings alone:"),
    )


def _hard_spider(t: Localizer, make: Make) -> str | None:
    if make.kind != "jaw" or not make.element:
        return None
    return warning(
        t("If yours has a harder element than the standard one, it carries more than this figure.")
    )


def _not_covered(t: Localizer, named: Mention) -> str | None:
    if not named.variants:
        return None
    return warning(
        t(
            "My figures do not cover {variant}, which may carry more torque. They are for the standard one: size yours from the duty.",
            variant=t.all_of(*(f"“{each}”" for each in dict.fromkeys(named.variants))),
        )
    )


def _no_drop_in(t: Localizer) -> str:
    return t("Ours is no drop-in: the whole coupling changes, and the elements do not interchange.")


def _source(t: Localizer, make: Make) -> str:
    line = f"{make.line}, {t(make.element)}" if make.element else make.line
    return t(
        "The {make} figures are typical of this pattern: they are {firm}'s ({line}), and your brand's may differ.",
        make=make.name,
        firm=other_makes().figures_by,
        line=line,
    )


def _from_the_duty(t: Localizer) -> Row:
    return (button(t("Size from the duty"), Action.NEW),)
