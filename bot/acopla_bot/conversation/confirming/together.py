"""What the pictures of an album say between them: a motor and its gearbox, or one plate twice."""

from collections.abc import Sequence

from acopla_bot.model import answers
from acopla_bot.model.request import Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from acopla_bot.ui.screen import lines


def together(pictures: Sequence[Seen]) -> Seen | None:
    """None if they say nothing. Plates that disagree leave a question."""
    plates = [
        each.ratings for each in pictures if each.ratings and _says_something(each.ratings[0])
    ]
    text = lines(*(each.text for each in pictures))
    if len(plates) < 2:
        return Seen(ratings=plates[0] if plates else (), text=text) if plates or text else None
    mains = sorted((each[0] for each in plates), key=lambda each: not each.gearbox)
    motors = [each for each in mains if not each.gearbox] or mains
    request = Request()
    for each in mains:
        sure = answers.without(each, each.doubts.keys() & {Topic.POWER, Topic.SPEED})
        request = request.but(
            **{name: value for name, value in sure if value and name != "doubts"},
            doubts=request.doubts | sure.doubts,
        )
    offered = {
        Topic.POWER: [f"{each.power.amount:g} {each.power.unit}" for each in motors if each.power],
        Topic.SPEED: [f"{each.rpm:g}" for each in motors if each.rpm],
    }
    for topic, values in offered.items():
        if len(set(values)) != 1:
            guesses = values or [value for each in motors for value in each.doubts.get(topic, ())]
            request = answers.without(request, {topic}).but(frame=None)
            request = request.but(doubts=request.doubts | {topic: tuple(dict.fromkeys(guesses))})
    return Seen(ratings=(request,), text=text)


def _says_something(rating: Request) -> bool:
    return bool(
        rating.power
        or rating.rpm
        or rating.ratio
        or rating.output_rpm
        or any(rating.doubts.values())
    )
