"""What was read in a picture, or heard in a voice note."""

from collections.abc import Iterator, Sequence

from acopla_bot.conversation.confirming.contents import duty_of, merged, text_of
from acopla_bot.conversation.confirming.state import Capture
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.transcripts import is_one_duty, readings_of
from acopla_bot.ui import duty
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

CONFIRM, CORRECT = "plate", "replate"
_LONGEST_ECHO = 1500
_WITH_A_FIGURE = (Topic.POWER, Topic.SPEED, Topic.OUTPUT_SPEED, Topic.HOURS, Topic.STARTS, *SHAFTS)


def found(turn: Turn, capture: Capture) -> Screen:
    t, seen = turn.t, together(capture.seen) or Seen()
    others = (
        button(t("Use the {hz} Hz rating", hz=each.hz), CONFIRM, capture.id, n)
        for n, each in enumerate(seen.ratings[1:], 1)
    )
    caption = t("With your caption: “{text}”", text=shortened(capture.caption, 120))
    added = lines(
        caption if capture.caption else None,
        *(t("And then: “{text}”", text=shortened(each, 200)) for each in capture.corrections[-3:]),
    )
    if capture.is_speech:
        said = (
            (heard(t, capture.reworded_by), corrected_to(t, seen.text))
            if capture.reworded_by
            else (heard(t, seen.text),)
        )
        text = paragraphs(lines(*said, added), *_understood(turn, capture))
    else:
        text = paragraphs(what_it_says(t, seen), added, _poorly_heard(t, capture.poorly_heard))
    choices = (
        button(t("✅ Confirm"), CONFIRM, capture.id, 0),
        button(t("Correct it"), CORRECT, capture.id),
    )
    return Screen(text, (choices, *rows(others, 1)), expects="text", optional=True)


def heard(t: Localizer, text: str) -> str:
    return t("I heard: “{text}”", text=shortened(text, _LONGEST_ECHO))


def corrected_to(t: Localizer, text: str) -> str:
    return t("Corrected to: “{text}”", text=shortened(text, _LONGEST_ECHO))


def _understood(turn: Turn, capture: Capture) -> tuple[str, str]:
    """A duty's poorly heard figures become its questions. Any others are asked about here."""
    t, parse = turn.t, turn.parse(text_of(capture))
    question = t("Is that right? Say yes, or only what is different.")
    if not is_one_duty(parse):
        return "", _poorly_heard(t, capture.poorly_heard) or question
    parts = duty_of(turn, capture)
    request = merged(parts) if parts else parse.duty.request
    asked = parts[-1].request.doubts if parts else {}
    others = [each for each in capture.poorly_heard if not _is_among(each, asked)]
    gaps = map(warning, _gaps(t, request.but(doubts=asked)))
    return lines(duty.understood(t, request), *gaps), _poorly_heard(t, others) or question


def _is_among(figure: str, doubts: dict[Topic, tuple[str, ...]]) -> bool:
    guesses = (guess.split()[0] for each in doubts.values() for guess in each)
    return any(guess == f"{value:g}" for guess in guesses for value in readings_of(figure))


def _poorly_heard(t: Localizer, figures: Sequence[str]) -> str | None:
    quoted = t.all_of(*(f"“{each}”" for each in figures)) if figures else None
    return quoted and warning(t("I did not hear {figures} well. Is that right?", figures=quoted))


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
    for topic in _WITH_A_FIGURE:
        if guesses := rating.doubts.get(topic):
            options = t.one_of(*(label(t, rating, topic, each) for each in guesses))
            yield t(
                "{topic}: perhaps {options}. I'll ask.", topic=topic_name(t, topic), options=options
            )
        elif topic in rating.doubts:
            yield t("{topic}: not legible.", topic=topic_name(t, topic))


def ask_correction(t: Localizer, capture: Capture) -> Screen:
    spoken = t("Say or type only what is different, as in 15 cv, or: not 10, 15.")
    pictured = t("Type what is different, as in 15 cv, 1160 rpm or frame 160M.")
    return Screen(spoken if capture.is_speech else pictured, expects="text")


def which_figure(t: Localizer, has_figures: bool) -> str | None:
    return (
        t("Which figure is that? Give its unit, as in 15 cv, or say: not 10, 15.")
        if has_figures
        else None
    )


def too_late(t: Localizer) -> Screen:
    return Screen(
        t("That answered an earlier question, so I changed nothing. Please say it again.")
    )
