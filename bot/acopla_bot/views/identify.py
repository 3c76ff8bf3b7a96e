"""Identifying a coupling by measuring it."""

from acopla_bot.model.tools import Tool
from acopla_bot.views.names import capital, size_title
from acopla_bot.views.parts import size_buttons
from acopla_bot.views.screen import Do, Screen, bold, button, code, dotted, lines, paragraphs, rows
from acopla_bot.views.voice import Voice
from acopla_core.catalogue import Size
from acopla_core.identify import Feature, Identification

_MOST_LISTED = 6


def what_to_measure(t: Voice) -> Screen:
    return Screen(
        lines(
            bold(t("What can you measure?")),
            t("Or type it, as in {example}.", example=code(t("element 46 x 15"))),
        ),
        rows(
            [
                button(t("The rubber element"), Do.MEASURE, Feature.ELEMENT_DIAMETER),
                button(t("A belt"), Do.MEASURE, Feature.BELT_LENGTH),
                button(t("The coupling's outside"), Do.MEASURE, Feature.OUTSIDE_DIAMETER),
            ],
            1,
        ),
    )


def ask(t: Voice, feature: Feature) -> Screen:
    hint = {
        Feature.ELEMENT_DIAMETER: t("In mm. Add its thickness if you can, as in 46 x 15."),
        Feature.BELTS: None,
    }.get(feature, t("In mm."))
    return Screen(lines(bold(_question(t, feature)), hint), expects="number")


def identification(
    t: Voice, token: str, measured: dict[Feature, float], found: Identification
) -> Screen:
    given = capital(dotted(*(_figure(t, *each) for each in measured.items())))
    listed = found.candidates[:_MOST_LISTED]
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
            rows([button(t("Measure something else"), Do.MEASURE, "")]),
        )
    shown = [*measured, *filter(None, [found.question])]
    candidates = lines(
        bold(t("It could be, closest first:") if len(listed) > 1 else t("It is most likely:")),
        *(_candidate(t, size, shown) for size in listed),
    )
    if not found.question:
        return Screen(paragraphs(given, candidates), size_buttons(t, Tool.CARD, listed))
    values = sorted(set(filter(None, map(found.question.of, listed))))
    answers = (
        button(_amount(t, found.question, value), Do.MEASURED, token, f"{value:g}")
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
        (*rows(answers, 3), *size_buttons(t, Tool.CARD, listed)),
        expects="number",
    )


def _candidate(t: Voice, size: Size, features: list[Feature]) -> str:
    figures = (_figure(t, each, value) for each in features if (value := each.of(size)))
    element = t("element {code}", code=code(size.element_code)) if size.element_code else None
    return lines("• " + dotted(size_title(t, size), element), "  " + dotted(*figures))


def _figure(t: Voice, feature: Feature, value: float) -> str:
    return f"{_name(t, feature)} {_amount(t, feature, value)}"


def _amount(t: Voice, feature: Feature, value: float) -> str:
    return t.number(value) if feature is Feature.BELTS else t.mm(value)


def _name(t: Voice, feature: Feature) -> str:
    return {
        Feature.ELEMENT_DIAMETER: t("element's diameter"),
        Feature.ELEMENT_THICKNESS: t("thickness"),
        Feature.BELT_LENGTH: t("belt's length"),
        Feature.BELTS: t("belts"),
        Feature.OUTSIDE_DIAMETER: t("outside diameter"),
        Feature.LENGTH: t("overall length"),
        Feature.HUB_DIAMETER: t("hub diameter"),
    }[feature]


def _question(t: Voice, feature: Feature) -> str:
    return {
        Feature.ELEMENT_DIAMETER: t("What is the element's outside diameter?"),
        Feature.ELEMENT_THICKNESS: t("How thick is the element?"),
        Feature.BELT_LENGTH: t("How long is one belt?"),
        Feature.BELTS: t("How many belts does it have?"),
        Feature.OUTSIDE_DIAMETER: t("What is the coupling's outside diameter?"),
        Feature.LENGTH: t("How long is the whole coupling, assembled?"),
        Feature.HUB_DIAMETER: t("What is the hub's diameter, around the shaft?"),
    }[feature]
