"""Identifying a coupling by measuring it."""

from acopla_bot.features.identify.state import Measuring
from acopla_bot.model.tools import Tool
from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import capital, family_label, size_title
from acopla_bot.ui.screen import (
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
from acopla_bot.ui.sizes import size_buttons
from acopla_core.catalogue import Size, catalogue
from acopla_core.identify import Identification, Measure, nearest

MEASURED = "measured"
MOST_LISTED = 6


def kinds(t: Localizer) -> Screen:
    numbered = (
        button(f"{number}. {family_label(t, each)}", Action.KINDS, each)
        for number, each in enumerate(catalogue().families, 1)
    )
    return Screen(
        lines(
            bold(t("Which one in the picture looks like yours?")),
            t("Tap it, or type its number. Stop and lock out the machine before you look."),
        ),
        (
            *rows(numbered),
            (
                button(t("Identify by measuring"), Action.MEASURE, ""),
                button(t("Another make"), Action.OTHER_MAKE),
            ),
        ),
        expects="number",
    )


def what_to_measure(t: Localizer) -> Screen:
    return Screen(
        lines(
            bold(t("What can you measure?")),
            t("Or type it, as in {example}.", example=code(t("element 46 x 15"))),
        ),
        rows(
            [
                button(t("The rubber element"), Action.MEASURE, Measure.ELEMENT_DIAMETER),
                button(t("A belt"), Action.MEASURE, Measure.BELT_LENGTH),
                button(t("The coupling's outside"), Action.MEASURE, Measure.OUTSIDE_DIAMETER),
                button(t("See the kinds"), Action.KINDS),
            ],
            1,
        ),
    )


def ask(t: Localizer, feature: Measure, among: tuple[str, ...] = ()) -> Screen:
    hint = {
        Measure.ELEMENT_DIAMETER: t("In mm. Add its thickness if you can, as in 46 x 15."),
        Measure.BELTS: None,
    }.get(feature, t("In mm."))
    families = [family for each, family in catalogue().families.items() if each in among]
    variants = [t(each.variant) for each in families if each.variant]
    return Screen(
        paragraphs(
            lines(*(f"{each.maker} {each.id} · {t(each.kind)}" for each in families)),
            t("The hub's diameter tells which it is: {kinds}.", kinds=" / ".join(variants))
            if len(variants) > 1
            else None,
            lines(bold(_question(t, feature)), hint),
        ),
        rows([button(t("Measure something else"), Action.MEASURE, "")] if among else []),
        expects="number",
    )


def identification(t: Localizer, state: Measuring, found: Identification) -> Screen:
    unprinted = dotted(*(_figure(t, *each) for each in found.unprinted.items()))
    given = lines(
        capital(dotted(*(_figure(t, *each) for each in found.used.items()))),
        warning(t("Not used, since the catalogue does not print it: {figures}.", figures=unprinted))
        if unprinted
        else None,
        warning(t("Nothing of the kind that you named fits. These are of another kind."))
        if found.is_of_another_kind
        else None,
    )
    listed, tool = found.candidates[:MOST_LISTED], state.wanted.tool if state.wanted else Tool.CARD
    if not listed:
        return Screen(
            paragraphs(
                given,
                lines(
                    bold(t("Nothing in the catalogues is close to that.")),
                    t(
                        "Measure again, or try the coupling's outside diameter: not every element's size is printed."
                    ),
                ),
            ),
            rows(
                [
                    button(t("Measure something else"), Action.MEASURE, ""),
                    button(t("See the kinds"), Action.KINDS),
                ]
            ),
        )
    rest = [size_title(t, each) for each in found.candidates[MOST_LISTED:]]
    candidates = lines(
        bold(t("It could be, closest first:") if len(listed) > 1 else t("It is most likely:")),
        *(_candidate(t, size, found) for size in listed),
        t("Also possible: {sizes}.", sizes=", ".join(rest)) if rest else None,
    )
    if not found.question:
        return Screen(paragraphs(given, candidates), size_buttons(t, tool, listed))
    values = sorted(set(filter(None, map(found.question.of, listed))))
    answers = (
        button(_amount(t, found.question, value), MEASURED, state.id, f"{value:g}")
        for value in values
    )
    return Screen(
        paragraphs(
            given,
            candidates,
            lines(
                bold(_question(t, found.question)),
                t("That tells them apart. Tap the nearest, or type it."),
            ),
        ),
        (*rows(answers, 3), *size_buttons(t, tool, listed)),
        expects="number",
    )


def _candidate(t: Localizer, size: Size, found: Identification) -> str:
    measured = (nearest(size, *each) for each in found.used.items())
    features = dict.fromkeys(filter(None, (*measured, found.question)))
    figures = (_figure(t, each, value) for each in features if (value := each.of(size)))
    element = t("element {code}", code=code(size.element_code)) if size.element_code else None
    return lines("• " + dotted(size_title(t, size), element), "  " + dotted(*figures))


def _figure(t: Localizer, feature: Measure, value: float) -> str:
    return f"{_name(t, feature)} {_amount(t, feature, value)}"


def _amount(t: Localizer, feature: Measure, value: float) -> str:
    return t.number(value) if feature is Measure.BELTS else t.mm(value)


def _name(t: Localizer, feature: Measure) -> str:
    return {
        Measure.ELEMENT_DIAMETER: t("element's diameter"),
        Measure.ELEMENT_THICKNESS: t("thickness"),
        Measure.BELT_LENGTH: t("belt's length"),
        Measure.BELTS: t("belts"),
        Measure.OUTSIDE_DIAMETER: t("outside diameter"),
        Measure.LENGTH: t("overall length"),
        Measure.HUB_DIAMETER: t("hub diameter"),
        Measure.BELT_WIDTH: t("belt's width"),
        Measure.DIAMETER: t("outside diameter"),
    }[feature]


def _question(t: Localizer, feature: Measure) -> str:
    return {
        Measure.ELEMENT_DIAMETER: t("What is the element's outside diameter?"),
        Measure.ELEMENT_THICKNESS: t("How thick is the element?"),
        Measure.BELT_LENGTH: t("How long is one belt?"),
        Measure.BELTS: t("How many belts does it have?"),
        Measure.OUTSIDE_DIAMETER: t("What is the coupling's outside diameter?"),
        Measure.LENGTH: t("How long is the whole coupling, assembled?"),
        Measure.HUB_DIAMETER: t("What is the hub's diameter, around the shaft?"),
        Measure.BELT_WIDTH: t("How wide is one belt?"),
        Measure.DIAMETER: t("What is its outside diameter?"),
    }[feature]
