"""What was read in a picture, and why nothing was."""

from collections.abc import Iterator

from acopla_bot.features.nameplate.state import Photos
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from acopla_bot.ui import duty
from acopla_bot.ui.actions import Action
from acopla_bot.ui.answers import label
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import topic_name
from acopla_bot.ui.screen import (
    Screen,
    bold,
    button,
    dotted,
    lines,
    paragraphs,
    plain,
    rows,
    shortened,
    warning,
)
from acopla_bot.uploads.pictures import (
    MOST_A_MINUTE,
    MOST_BYTES,
    MOST_IN_AN_ALBUM,
    MOST_PIXELS,
    Flaw,
)

CONFIRM, CORRECT = "plate", "replate"


def found(t: Localizer, photos: Photos, seen: Seen) -> Screen:
    others = (
        button(t("Use the {hz} Hz rating", hz=each.hz), CONFIRM, photos.id, n)
        for n, each in enumerate(seen.ratings[1:], 1)
    )
    caption = t("With your caption: “{text}”", text=shortened(photos.caption, 120))
    return Screen(
        paragraphs(what_it_says(t, seen), caption if photos.caption else None),
        (
            (
                button(t("✅ Confirm"), CONFIRM, photos.id, 0),
                button(t("Correct it"), CORRECT, photos.id),
            ),
            *rows(others, 1),
        ),
        expects="text",
        optional=True,
    )


def what_it_says(t: Localizer, seen: Seen) -> str:
    main, *others = seen.ratings or [Request()]
    figures = _figures(t, main)
    return lines(
        t("On the plate I read: {figures}", figures=bold(figures)) if figures else None,
        *(
            t("It also gives: {figures}", figures=_figures(t, each.but(frame=None)))
            for each in others
        ),
        *map(warning, _gaps(t, main)),
        t("In the picture I read: “{text}”", text=plain(seen.text)) if seen.text else None,
    )


def _figures(t: Localizer, rating: Request) -> str:
    return dotted(
        duty.power(t, rating),
        t.rpm(rating.rpm) if rating.rpm else None,
        f"{rating.hz} Hz" if rating.hz and (rating.power or rating.rpm) else None,
        t("frame {frame}", frame=(rating.frame_printed or rating.frame).upper())
        if rating.frame
        else None,
        t("gearbox {ratio}", ratio=f"1:{t.number(rating.ratio)}") if rating.ratio else None,
        t("output {speed}", speed=t.rpm(rating.output_rpm)) if rating.output_rpm else None,
    )


def _gaps(t: Localizer, rating: Request) -> Iterator[str]:
    for topic in (Topic.POWER, Topic.SPEED, Topic.OUTPUT_SPEED):
        if guesses := rating.doubts.get(topic):
            options = t.one_of(*(label(t, rating, topic, each) for each in guesses))
            yield t(
                "{topic}: perhaps {options}. I'll ask.", topic=topic_name(t, topic), options=options
            )
        elif topic in rating.doubts:
            yield t("{topic}: not legible.", topic=topic_name(t, topic))


def ask_correction(t: Localizer) -> Screen:
    return Screen(t("Type what is different, as in 15 cv, 1160 rpm or frame 160M."), expects="text")


def illegible(t: Localizer) -> str:
    return t(
        "I found no power or speed in that picture. Wipe the plate, fill the frame with it, and shoot a little from the side with no flash. Or type what it says."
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
