"""A person's preferences."""

from acopla_bot.ui.languages import languages
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import family_label
from acopla_bot.ui.screen import Screen, bold, button, lines, paragraphs, rows

SETTINGS, LANGUAGE, UNIT = "settings", "language", "unit"
FAMILIES, CONTACT, FORGET = "families", "contact", "forget"


def confirm_forget(t: Localizer, token: str, of_the_shop: str | None) -> Screen:
    return Screen(
        paragraphs(
            t(
                "This erases your history, drives' records, settings, reminders and share links, and your own price list, quotes, details and logo. Files that I am still working on are dropped."
            ),
            of_the_shop,
            t("Erase it all? This can't be undone."),
        ),
        rows(
            [
                button(t("Yes, erase everything"), FORGET, token),
                button(t("No, keep it"), FORGET, ""),
            ]
        ),
    )


LONGEST_CONTACT = 120


def settings(t: Localizer, offered: tuple[str, ...]) -> Screen:
    profile = t.profile

    def unit(name: str, current: str) -> str:
        return f"✓ {name}" if name == current else name

    return Screen(
        paragraphs(
            bold(t("Settings")),
            lines(
                t(
                    "Families, in order: {families}",
                    families=", ".join(profile.families_among(offered)),
                ),
                t("Units: {power} and {torque}", power=profile.power_unit, torque=t.torque_unit),
                t("Contact line: {contact}", contact=profile.contact or t("none")),
            ),
        ),
        (
            (
                button(t("Families I sell"), FAMILIES, ""),
                button(t("Contact line"), CONTACT),
            ),
            tuple(
                button(unit(each, profile.power_unit), UNIT, each) for each in ("cv", "kW", "hp")
            ),
            tuple(button(unit(each, t.torque_unit), UNIT, each) for each in ("kgf·m", "N·m")),
            (button(t("Language"), LANGUAGE, ""),),
        ),
    )


def families(t: Localizer, offered: tuple[str, ...]) -> Screen:
    """Each button says what it does to its family, so that a double tap does it once."""
    chosen = [each for each in t.profile.families if each in offered]
    toggles = (
        button(f"{chosen.index(each) + 1}. {family_label(t, each)}", FAMILIES, f"-{each}")
        if each in chosen
        else button(family_label(t, each), FAMILIES, f"+{each}")
        for each in offered
    )
    return Screen(
        paragraphs(
            lines(
                bold(t("Which families do you sell?")),
                t(
                    "Tap them, best first, or type them, as in GR, MX, TM. I recommend the first that fits."
                ),
            ),
            t("Now: {families}", families=", ".join(chosen) or t("all")),
        ),
        (
            *rows(toggles),
            (button(t("All"), FAMILIES, "*"), button(t("Done"), SETTINGS)),
        ),
        expects="text",
    )


def ask_contact(t: Localizer) -> Screen:
    return Screen(
        lines(
            bold(t("What contact details should I show?")),
            t("Your name and phone, for the customer's text and the PDF. Type - to remove it."),
        ),
        expects="number",
    )


def language_menu(t: Localizer) -> Screen:
    choices = (button(each.name, LANGUAGE, each.code) for each in languages().values())
    return Screen(t("Which language?"), rows(choices))
