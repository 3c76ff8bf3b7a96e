"""What holds after any sequence of events. `Talk` also holds every reply to Telegram's limits."""

import random
import re
from dataclasses import replace
from functools import wraps
from itertools import islice

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.events import Edited, JobDone, Offers, Tapped
from acopla_bot.conversation.feature import Features
from acopla_bot.conversation.records import Save
from acopla_bot.conversation.state import Conversation
from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.features.prices.stored import SaveItems, SavePrices
from acopla_bot.features.quotes.stored import Quoting
from acopla_bot.features.selection.state import Draft
from acopla_bot.features.voice.jobs import Transcribe
from acopla_bot.model import answers
from acopla_bot.model.profile import Profile
from acopla_bot.model.seen import Seen, Transcript
from acopla_bot.model.topics import Topic
from acopla_bot.reading.parse import parse
from tests.support.talk import Talk
from tests.support.walk import SECRET, walk

STEPS = 2000
AN_AMOUNT = re.compile(r"R\$\s?\d[\d.,]*[.,]\d\d(?!\d)")
NOTHING_CHANGED = re.compile(
    "nothing has changed(?! yet)|changed nothing|nada mudou(?! ainda)|não mudei nada", re.I
)


def it_answers(person, event, before):
    """Apart from a reaction, what is said to others, and an album's pictures before its last."""
    may_be_silent = (
        isinstance(event, Edited)
        or getattr(event, "overheard", False)
        or (isinstance(event, JobDone) and not isinstance(event.job, Transcribe))
        or getattr(event, "album", None)
    )
    assert person.turn.replies or may_be_silent


def its_state_survives_storage(person, event, before):
    state = person.turn.state
    for kind, value in ((Conversation, state.conversation), (Profile, state.profile)):
        assert kind.model_validate_json(value.model_dump_json(exclude_defaults=True)) == value
    for each in person.state.conversation.stack:
        task = FEATURES.tasks[each.kind].state.model_validate(each.state)
        assert task == person.turn.task(type(task))


def what_is_not_understood_changes_nothing(person, event, before):
    if not person.turn.understood or NOTHING_CHANGED.search(person.text):
        assert not person.turn.effects
        assert (duty_figures(person.state), money(person.state)) in (
            (duty_figures(before), money(before)),
            (duty_figures(before), None) if before.conversation.membership else (),
        )


def the_shop_stays_private(person, event, before):
    replies = person.turn.replies
    offers = [each.text for reply in replies if isinstance(reply, Offers) for each in reply.offers]
    shown = [person.text, *person.labels] if person.screens else []
    assert not SECRET.search(" ".join(offers if person.may_see_the_shop else offers + shown))
    public = " ".join(offers if person.private else [*offers, person.text])
    assert not AN_AMOUNT.search(re.sub("“.*?”", "", public, flags=re.DOTALL))


def nothing_heard_or_seen_is_taken_unconfirmed(person, event, before):
    if not (isinstance(event, JobDone) and isinstance(event.job, Transcribe | ReadPicture)):
        return
    heard = isinstance(event.job, Transcribe) and Transcript.model_validate_json(event.file.content)
    if heard and parse(heard.text).reply and not parse(heard.text).has_figures:
        return  # It is itself the yes, or it undoes or cancels.
    if not heard and event.file.content == Seen().model_dump_json().encode():
        return  # Nothing was seen, so that only its caption, which was typed, is followed.
    effects = person.turn.effects
    assert not any(isinstance(each, SaveItems | SavePrices) for each in effects)
    assert money(person.state) in (money(before), None)
    if heard and parse(heard.text).has_figures:
        spoken = {
            each.meaning.value for each in parse(heard.text).text.words if each.kind == "number"
        }
        duties = [each.record.request for each in effects if isinstance(each, Save)]
        taken = duty_figures(person.state).union(
            *(answers.figures(each).values() for each in duties)
        )
        assert not spoken & taken - duty_figures(before)


PROMISES = (
    it_answers,
    its_state_survives_storage,
    what_is_not_understood_changes_nothing,
    the_shop_stays_private,
    nothing_heard_or_seen_is_taken_unconfirmed,
)


def task_in(state, kind):
    stored = (each.state for each in state.conversation.stack if each.kind == kind.kind)
    return next(map(kind.model_validate, stored), None)


def duty_figures(state):
    draft = task_in(state, Draft)
    return set(answers.figures(draft.request).values()) if draft else set()


def money(state):
    if not (task := task_in(state, Quoting)):
        return None
    quote = task.quote
    lines = [(each.quantity, each.unit_price) for each in quote.lines]
    return lines, quote.whole_discount, quote.freight


def noting(feature, unreached):
    """The feature, which takes itself off the list when one of its handlers gives a turn."""

    def noted(handler):
        @wraps(handler)
        def handle(*arguments):
            if (turn := handler(*arguments)) and feature in unreached:
                unreached.remove(feature)
            return turn

        return handle

    return replace(
        feature,
        commands=tuple(replace(each, handler=noted(each.handler)) for each in feature.commands),
        intents=tuple(replace(each, handler=noted(each.handler)) for each in feature.intents),
        buttons={action: noted(handler) for action, handler in feature.buttons.items()},
        events={kind: noted(handler) for kind, handler in feature.events.items()},
    )


def test_every_promise_holds_on_a_walk_through_every_feature():
    unreached, members_prices, accepted = list(FEATURES.all), 0, 0
    features = Features(*(noting(each, unreached) for each in FEATURES.all))
    for count, (person, event, before) in enumerate(islice(walk(0, features), 5 * STEPS)):
        if count >= STEPS and not unreached:  # Any change to a reply takes the walk another way.
            break
        for promise in PROMISES:
            promise(person, event, before)
        members_prices += person.state.profile.is_a_member and bool(SECRET.search(person.text))
        accepted += str(getattr(event, "data", "")).startswith("plate:") and bool(
            person.turn.effects
        )
    assert unreached == []
    assert members_prices and accepted


TEXTS = [
    *("0", "-1", "25", "1e9", "4", "1.500", "?", "bomba", "diesel", "turbina", "saída", "igual"),
    *("voltar", "MX50", "10cv 1750 britador", "5 ou 6 cv", "redutor 1:30", "redutor 1:9000"),
    *("50 rpm", "4 polos", "carcaça 225", "carcaça 355", "eixos 11 e 900", "90 °C", "linha MC"),
    *("60 partidas/h", "3 partidas por dia", "GR 67 aguenta?", "e se for 40000 cv?", "não sei"),
    *("carga pesada", "sem ser GR", "50 hz", "inversor 20 hz", "folga 3 e 6", "1 ou 2 cilindros"),
    *("0,1 rpm 0,01 cv", "/shims", "160 250 600", "elemento 46", "sim", "/help"),
]


@pytest.mark.parametrize("seed", range(8))
def test_answering_whatever_is_asked_always_ends_in_a_result(seed):
    dice, talk = random.Random(seed), Talk()
    for _ in range(10):
        talk.say("/select", *(dice.choice(TEXTS) for _ in range(5)))
        for _ in range(20):
            if not (draft := talk.draft):
                break
            talk.happen(Tapped(f"question:{draft.id}"))
            if talk.labels[0] == "‹ Back":
                talk.say("GR 97" if draft.topic is Topic.SIZE else "58")
            else:
                talk.tap(talk.labels[0])
        assert talk.draft is None
