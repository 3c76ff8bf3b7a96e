"""A seeded random walk over the whole conversation, for the tests and for the memory benchmark.

Each visit has a shop's owner, a member, a stranger, and the owner again in a group. Each of them
follows one of the transcripts in tests/dialogues, which leads deep into the tasks, and keeps
straying from it. Any text may be typed, spoken or forwarded, and any job may come back late.
"""

import random
import re
import string
from datetime import timedelta
from functools import cache
from pathlib import Path

from acopla_bot.app import FEATURES
from acopla_bot.conversation.effects import Forget
from acopla_bot.conversation.events import Edited, JobDone, Queried, Sent, Tapped, Typed
from acopla_bot.conversation.state import State
from acopla_bot.features.nameplate.jobs import ReadPicture
from acopla_bot.features.voice.jobs import Transcribe
from acopla_bot.model.job import JobInput, RenderedFile
from acopla_bot.model.request import Power, Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from acopla_bot.ui.screen import Button, Screen, rows
from acopla_core.catalogue.files import DATA
from tests.support.talk import Talk, transcript_of

DIALOGUES = Path(__file__).parent.parent / "dialogues"
SECRET = re.compile(r"731[.,]37|529\.?982|quagga", re.IGNORECASE)  # Only the shop has these.
_SHOPS_LIST = b"description;price\nGR 82;731,37\nELEMENTO GR 82;731,37\nGR 97;731,37\n"
_SHOPS_DETAILS = "/shop Quagga Ltd, CPF 529.982.247-25, pix quagga@example.com"
_FILES = (
    b"description;price;stock\nGR 82 element;37,00;4\nGR 97 coupling;347,00;2\n",
    b"Description;Quantity\nGR 82 element;4\nGR 97 coupling;2\n",
    b"Description;Quantity;Price\nGR 82 element;4;30,00\nGR 97 coupling;2;300,00\n",
    b"tag;cv;rpm;machine\nB-1;10;1750;crusher\nB-2;lots;1160;mill\n",
    b"\x00\xff",
)
_ODD_TEXTS = (
    "0",
    "-1",
    "nan",
    "1e9",
    "1.500",
    "?",
    "<b>",
    "🙂",
    "/x",
    "/start r_GR_no",
    "x" * 4096,
)
_REPLIES = ("sim", "yes", "não", "desfaz", "cancelar", "voltar", "não sei", "12", "minto, 15")
_ARGUMENTS = ("", "0", "-1", "99", "GR", "GR-82", "nan", "~", "heavy", "assembly", *Topic)
_STEPS_A_VISIT = 250


class Walker(Talk):
    """A person, with the lines that they have still to say and the jobs that are still out."""

    may_see_the_shop = False

    def __init__(self, *arguments, **named):
        super().__init__(*arguments, **named)
        self.script, self.jobs_out = [], []


def walk(seed, features=FEATURES):
    """Without end: a person, what has just happened to them, and their state before it."""
    dice = random.Random(seed)
    while True:
        people = _people(dice, features)
        for _ in range(_STEPS_A_VISIT):
            person = dice.choice(people)
            person.now += timedelta(seconds=dice.choices((5, 60, 4000, 90000), (70, 27, 2, 1))[0])
            event, before = _an_event(dice, person), person.state
            person.happen(event)
            person.jobs_out += [each for each in person.jobs if each.upload()]
            for same in (each for each in people if each.user_id == person.user_id):
                same.state = State(person.state.profile, same.state.conversation)
            yield person, event, before
            if Forget() in person.turn.effects:
                break


def _people(dice, features):
    owner = Walker(dice.choice(("pt", "en")), dice.random())
    owner.load_prices(_SHOPS_LIST)
    owner.say(_SHOPS_DETAILS, "/shop")
    link = owner.tap(owner.turn.t("Invite")).partition("?start=")[2]
    member, stranger = owner.another("Bruno", 2), owner.another("Carla", 3)
    member.say(f"/start {link}")
    member.tap(member.turn.t("Join"))
    in_a_group = owner.another(owner.name, owner.user_id)
    in_a_group.private, in_a_group.state = False, State(owner.state.profile)
    owner.may_see_the_shop = member.may_see_the_shop = True
    people = owner, member, stranger, in_a_group
    for each in people:
        each.features = features
    return people


def _an_event(dice, person):
    while person.jobs_out and dice.random() < 0.75:
        file = _result(dice, person, job := person.jobs_out.pop(0))
        if file.button:
            person.screens.append(Screen(file.caption, rows([Button(*file.button)])))
        if job.comes_back or file.not_mine or file.fields:
            return JobDone(job, file)
    in_view, older = _buttons(person.screens[-1:]), _buttons(person.screens[-9:])
    if any(each.startswith("plate:") for each in in_view) and dice.random() < 0.5:
        return dice.choice((Tapped(in_view[0]), Typed("sim")))
    roll, message = dice.random(), dice.randrange(9)
    if roll < 0.2 and in_view:
        return Tapped(dice.choice(in_view))
    if roll < 0.25 and older:
        return Tapped(dice.choice(older))
    if roll < 0.28:
        parts = dice.choice(in_view or list(FEATURES.buttons)).split(":")
        parts[dice.randrange(len(parts))] = dice.choice(_ARGUMENTS)
        return Tapped(":".join(parts))
    text, writer = _a_text(dice, person), "Rui" if dice.random() < 0.07 else None
    caption = text[:1024] if dice.random() < 0.3 else ""
    events = {
        Typed(text, message, forwarded_from=writer): 58,
        Typed(text, message, overheard=not person.private, buttons=tuple(older[:4])): 2,
        Sent("voice", file=text, forwarded_from=writer): 25,
        Sent("photo", caption, dice.choice((None, None, "album")), file="f"): 6,
        Sent("document", caption, file=str(dice.randrange(len(_FILES))), name="a.csv"): 5,
        Edited(text, message): 2,
        Queried(text[:256]): 2,
    }
    return dice.choices(list(events), list(events.values()))[0]


def _buttons(screens):
    shown = (row for screen in screens for row in (*screen.buttons, screen.behind_more))
    return [each.data for row in shown for each in row if each.data]


def _a_text(dice, person):
    """New figures and slips of the thumb keep coming, as they do to a bot that runs for months."""
    person.script = person.script or list(dice.choice(_scripts()))
    commands = [f"/{each.name}" for each in FEATURES.commands]
    sources = (person.script, _examples(), _REPLIES, commands, _ODD_TEXTS)
    source = dice.choices(sources, (55, 23, 12, 8, 2))[0]
    text = source.pop(0) if source is person.script else dice.choice(source)
    if dice.random() < 0.25:
        text = re.sub(r"\d+", lambda old: str(dice.randint(1, 2 * int(old[0]) + 1)), text)
    if dice.random() < 0.15:
        at = dice.randrange(len(text))
        text = text[:at] + dice.choice(string.ascii_lowercase) + text[at + 1 :]
    return text


def _result(dice, person, job):
    """A note says its file's name. No model runs, but spreadsheets are really read."""
    if isinstance(job, Transcribe):
        words = ("~" * (dice.random() < 0.04) + each for each in job.file.split())
        return transcript_of(" ".join(words))
    if isinstance(job, ReadPicture):
        return RenderedFile("", content=_a_picture(dice).model_dump_json().encode())
    file = job.upload().file
    content = _FILES[int(file)] if file.isdigit() else b"no picture"
    return job.render(JobInput(content, person.recall, lambda _: None))


def _a_picture(dice):
    motor = Request(power=Power(amount=dice.randint(1, 90), unit="cv"), rpm=dice.randint(850, 3590))
    pictures = (
        Seen(ratings=(motor,)),
        Seen(ratings=(motor.but(hz=60), motor.but(hz=50, rpm=1460))),
        Seen(ratings=(motor.but(rpm=None, doubts={Topic.SPEED: ("1765",)}),)),
        Seen(ratings=(Request(gearbox=True, ratio=30, output_rpm=58, doubts={Topic.SIDE: ()}),)),
        Seen(text=dice.choice(_examples())),
        Seen(),
    )
    return dice.choice(pictures)


@cache
def _scripts():
    """What is typed or spoken in each transcript."""
    texts = (path.read_text("utf-8") for path in sorted(DIALOGUES.glob("*.txt")))
    said = (re.findall(r"^> (?:>> )?(?:🎤 )?([^\[\n].*)", each, re.MULTILINE) for each in texts)
    return [[line.replace("\\n", "\n") for line in each] for each in said]


@cache
def _examples():
    texts = (path.read_text("utf-8") for path in sorted(DATA.glob("language/*/examples/*.txt")))
    return [line for each in texts for line in each.splitlines() if line[:1].isalnum()]
