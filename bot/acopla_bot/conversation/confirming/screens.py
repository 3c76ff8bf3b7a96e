"""What was read in a picture, or heard in a voice note."""

from collections.abc import Iterator, Sequence

from acopla_bot.conversation import labels, stack
from acopla_bot.conversation.confirming.contents import duty_of, merged, text_of
from acopla_bot.conversation.confirming.state import Capture, Confirming, waiting
from acopla_bot.conversation.confirming.together import together
from acopla_bot.conversation.events import Reply, Say
from acopla_bot.conversation.turn import Turn
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import SHAFTS, Topic
from acopla_bot.reading.intent import Intent
from acopla_bot.reading.parse import Parse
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
_LONGEST_ECHO, _MOST_DRIVES = 1200, 5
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
        reworded = corrected_to(t, seen.text) if capture.reworded_by else None
        said = lines(heard(t, capture.reworded_by or seen.text), reworded, added)
        text = paragraphs(said, *_understood(turn, capture))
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
    shown = waiting(turn)
    question = (
        t("Is that right? Say yes, or only what is different.")
        if shown and shown.id == capture.id
        else t("You have moved on since. To use this, tap Confirm.")
    )
    if not is_one_duty(parse) or _answers_something_else(turn, parse):
        several = parse.duty.items[:_MOST_DRIVES] if len(parse.duty.items) > 1 else ()
        drives = (f"{n}. {duty.understood(t, each.request)}" for n, each in enumerate(several, 1))
        return paragraphs(*drives), _poorly_heard(t, capture.poorly_heard) or question
    parts = duty_of(turn, capture)
    request = merged(parts) if parts else parse.duty.request
    asked = parts[-1].request.doubts if parts else {}
    others = [
        each for each in capture.poorly_heard if not _is_offered(readings_of(each, parse), asked)
    ]
    gaps = map(warning, _gaps(t, request.but(doubts=asked)))
    return lines(duty.understood(t, request), *gaps), _poorly_heard(t, others) or question


def _answers_something_else(turn: Turn, parse: Parse) -> bool:
    """A worn part's "bore 38" is no shaft of a drive, and a lone figure is whatever was asked for."""
    asked = stack.waiting(turn.close(Confirming))
    if not asked or parse.is_a_whole_drive:
        return False
    is_its_own = Intent.SELECT not in asked.task.intents and parse.subjects <= asked.task.subjects
    return parse.is_only_figures or bool(is_its_own and asked.task.read(turn, asked.state, parse))


def _is_offered(values: Sequence[float], doubts: dict[Topic, tuple[str, ...]]) -> bool:
    guesses = (guess.split()[0] for each in doubts.values() for guess in each)
    return any(guess == f"{value:g}" for guess in guesses for value in values)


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
    spoken = t("Say or type what is different, as in: not 10, 15. Or say it all again.")
    pictured = t("Type what is different, as in 15 cv, 1160 rpm or frame 160M.")
    return Screen(spoken if capture.is_speech else pictured, expects="text")


def not_taken(t: Localizer, said: Parse) -> str:
    if said.has_figures:
        return t("Which figure is that? Give its unit, as in 15 cv, or say: not 10, 15.")
    text = shortened(said.text.typed, 60)
    return warning(t("I have not used “{text}”. First confirm this, or cancel it.", text=text))


def not_used(t: Localizer, capture: Capture) -> Screen:
    text = shortened(" ".join(text_of(capture).split()), 80)
    return Screen(warning(t("I have not used “{text}”. To use it, tap its Confirm.", text=text)))


def is_among(replies: Sequence[Reply], capture: Capture) -> bool:
    buttons = labels.in_view(*(each.screen for each in replies if isinstance(each, Say)))
    return any(each.data == f"{CORRECT}:{capture.id}" for each in buttons)


def too_late(t: Localizer) -> Screen:
    return Screen(
        t("You said that before my last question, so I changed nothing. Please say it again.")
    )
