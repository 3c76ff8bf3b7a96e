"""Why nothing was read in a picture."""

from acopla_bot.ui.actions import Action
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Screen, button, rows
from acopla_bot.uploads.pictures import (
    MOST_A_MINUTE,
    MOST_BYTES,
    MOST_IN_AN_ALBUM,
    MOST_PIXELS,
    Flaw,
)


def illegible(t: Localizer) -> str:
    return t(
        "I found no motor's power or speed in that picture. If it is the motor's plate, wipe it, fill the frame with it, and shoot a little from the side with no flash. Or type what it says."
    )


def no_plate(t: Localizer) -> str:
    return t("I found no nameplate in that picture, and I can't recognise a part from a photo.")


def of_a_coupling(t: Localizer) -> Screen:
    offers = [
        button(t("Which coupling is this?"), Action.KINDS),
        button(t("Why did it fail?"), Action.DIAGNOSE),
    ]
    return Screen(t("If it shows a coupling, I can still help:"), rows(offers, 1))


def refused(t: Localizer, flaw: Flaw) -> str:
    return {
        Flaw.TOO_BIG: t(
            "That picture is over {megabytes} MB. Send it as a photo, not as a file.",
            megabytes=MOST_BYTES >> 20,
        ),
        Flaw.TOO_MANY_PIXELS: t(
            "That picture is over {n} megapixels. Send it as a photo, not as a file.",
            n=MOST_PIXELS // 10**6,
        ),
        Flaw.UNREADABLE: t(
            "I can't open that picture: it is damaged, or not JPEG, PNG, WebP, BMP, TIFF or GIF. Send it as a photo."
        ),
    }[flaw]


def album_too_long(t: Localizer) -> str:
    return t("I read only the first {n} pictures of an album.", n=MOST_IN_AN_ALBUM)


def too_many(t: Localizer) -> str:
    return t("I read up to {n} pictures a minute. Send that one again shortly.", n=MOST_A_MINUTE)


def not_read(t: Localizer) -> str:
    return t("Sorry, I couldn't read that picture. Please try again, or type what it says.")
