"""A person's preferences."""

from acopla_bot.views.languages import languages
from acopla_bot.views.screen import Do, Screen, bold, button, lines, paragraphs, rows
from acopla_bot.views.voice import Voice

LONGEST_CONTACT = 120


def settings(t: Voice, offered: tuple[str, ...]) -> Screen:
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
            (button(t("Families I sell"), Do.FAMILIES, ""), button(t("Contact line"), Do.CONTACT)),
            tuple(
                button(unit(each, profile.power_unit), Do.UNIT, each) for each in ("cv", "kW", "hp")
            ),
            tuple(button(unit(each, t.torque_unit), Do.UNIT, each) for each in ("kgf·m", "N·m")),
            (button(t("Language"), Do.LANGUAGE, ""),),
        ),
    )


def families(t: Voice, offered: tuple[str, ...]) -> Screen:
    """Each button says what it does to its family, so that a double tap does it once."""
    chosen = [each for each in t.profile.families if each in offered]
    toggles = (
        button(f"{chosen.index(each) + 1}. {each}", Do.FAMILIES, f"-{each}")
        if each in chosen
        else button(each, Do.FAMILIES, f"+{each}")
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
        (*rows(toggles, 4), (button(t("All"), Do.FAMILIES, "*"), button(t("Done"), Do.SETTINGS))),
        expects="text",
    )


def ask_contact(t: Voice) -> Screen:
    return Screen(
        lines(
            bold(t("What contact details should I show?")),
            t("Your name and phone, for the customer's text and the PDF. Type - to remove it."),
        ),
        expects="number",
    )


def too_long(t: Voice, most: int) -> str:
    return t("That is too long: use at most {most} characters.", most=most)


def language_menu(t: Voice) -> Screen:
    choices = (button(each.name, Do.LANGUAGE, each.code) for each in languages().values())
    return Screen(t("Which language?"), rows(choices))
