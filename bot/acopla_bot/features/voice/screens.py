"""Why a recording was not heard, and the wait for the model."""

from acopla_bot.ui.localizer import Localizer
from acopla_bot.uploads.audio import MOST_A_MINUTE, MOST_BYTES, MOST_SECONDS, Flaw


def refused(t: Localizer, flaw: Flaw) -> str:
    return {
        Flaw.TOO_BIG: t(
            "That recording is over {megabytes} MB. Send a shorter one.", megabytes=MOST_BYTES >> 20
        ),
        Flaw.TOO_LONG: t(
            "That recording is over {minutes} minutes long. Send a shorter one.",
            minutes=MOST_SECONDS // 60,
        ),
        Flaw.UNREADABLE: t(
            "I can't open that recording: it is damaged, or has no sound. Please record it again."
        ),
    }[flaw]


def too_many(t: Localizer) -> str:
    return t(
        "I listen to up to {n} recordings a minute. Send that one again shortly.", n=MOST_A_MINUTE
    )


def no_speech(t: Localizer) -> str:
    return t("I heard no speech in that recording. Try again closer to the phone, or type it.")


def not_heard(t: Localizer) -> str:
    return t(
        "Sorry, I couldn't listen to that. Try again, or dictate with the microphone on your keyboard."
    )


def fetching(t: Localizer, percent: int) -> str:
    return t("Fetching the speech model, which happens only once: {percent}%.", percent=percent)


def fetched(t: Localizer) -> str:
    return t("The speech model is ready.")
