"""The docs and the deployment files say what the product does."""

import re
from pathlib import Path

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.feature import Features
from acopla_bot.model.job import JobInput, RenderedFile
from acopla_bot.model.profile import Profile
from acopla_bot.model.request import Power, Request
from acopla_bot.model.seen import Seen
from acopla_bot.runtime.settings import Settings
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import plain
from tests.support.talk import Talk

ROOT = Path(__file__).parents[1]
GUIDES = {"en": "docs/guide.en.md", "pt": "docs/guia.pt-BR.md"}
PLATE = Request(power=Power(amount=10, unit="cv"), rpm=1765, frame="132", frame_printed="132S")


def text_of(path):
    return (ROOT / path).read_text("utf-8")


@pytest.mark.parametrize("path", ["docs/operating.md", "deploy/acopla.env.example"])
def test_every_setting_is_listed_and_no_other(path):
    listed = set(re.findall(r"ACOPLA_([A-Z_]+)", text_of(path)))
    assert listed == {name.upper() for name in Settings.model_fields}


@pytest.mark.parametrize(
    ("language", "chapter"),
    [
        pytest.param(language, chapter, id=chapter.partition("\n")[0])
        for language, path in [*GUIDES.items(), ("en", "README.md")]
        for chapter in text_of(path).split("\n## ")
        if "```text" in chapter
    ],
)
def test_a_guides_exchanges_are_the_real_ones(language, chapter):
    """A chapter is one conversation. Its notation is explained at the top of each guide."""
    talk, shown = Talk(language), "".join(re.findall(r"(?s)```text\n(.*?)```", chapter))
    before, *exchanges = re.split(r"(?m)^> ", shown)
    assert exchanges and not before
    for exchange in exchanges:
        sent, _, expected = exchange.partition("\n")
        reply = reply_to(talk, sent, chapter)
        assert is_shown_as(reply, expected), f"> {sent}\n{reply}"


def reply_to(talk, sent, chapter):
    """A photo and a voice note are taken as read, so that the test needs neither extra."""
    mark, _, rest = sent.partition(" ")
    talk.private = mark != "@bot"
    if sent.startswith("["):
        talk.tap(sent.strip("[]"))
    elif mark == "🎤":
        talk.speak(rest)
    elif mark == "📷":
        talk.happen(Sent("photo", rest, file="plate"))
        seen = Seen(ratings=(PLATE,)).model_dump_json().encode()
        talk.happen(JobDone(talk.jobs[0], RenderedFile("", content=seen)))
    elif mark == "📎":
        talk.happen(Sent("document", file="sheet", name=rest))
    else:
        talk.say(sent if talk.private else rest)
    replies = [talk.whole_reply]
    while (job := next(iter(talk.jobs), None)) and job.upload():
        sheet = re.search(r"(?s)```csv\n(.*?)```", chapter)[1].encode()
        file = job.render(JobInput(sheet, talk.recall, lambda _: None))
        talk.happen(JobDone(job, file))
        replies += [plain(file.caption) if file.name else "", talk.whole_reply]
    return "\n".join(replies)


def is_shown_as(reply, shown):
    """Line breaks and spaces do not count, and … stands for anything that is left out."""
    pieces = (re.escape(" ".join(each.split())) for each in shown.split("…"))
    return bool(re.fullmatch(".*".join(pieces), " ".join(reply.split())))


def test_only_an_elision_mark_leaves_something_out():
    reply = "GR 082\n\n⚠️ Measure the shaft.\n[Quote]"
    assert is_shown_as(reply, "GR 082\n…\n[Quote]")
    assert not is_shown_as(reply, "GR 082\n[Quote]")
    assert not is_shown_as(reply, "GR 097\n…")


@pytest.mark.parametrize(("language", "path"), GUIDES.items())
def test_a_guide_lists_every_command_and_no_other(language, path):
    listed = set(re.findall(r"`/(\w+)`", text_of(path).rpartition("\n## ")[2]))
    t = Localizer.of(Profile(), language)
    assert listed == {each.name_for(t) for each in FEATURES.commands}


@pytest.mark.parametrize(("language", "heading"), [("en", "Find a part"), ("pt", "Achar uma peça")])
def test_what_a_guide_says_to_type_for_a_part_finds_a_size(language, heading):
    section = text_of(GUIDES[language]).partition(f"### {heading}")[2].partition("\n#")[0]
    examples = re.findall("`(.*?)`", " ".join(re.findall(r"(?m)^\| (`.*?) \|", section)))
    assert len(examples) > 5
    assert not finds_a_size("GR 83", language) and not finds_a_size("/start", language)
    assert [each for each in examples if not finds_a_size(each, language)] == []


def finds_a_size(text, language):
    talk = Talk(language)
    talk.say(text)
    conversation = talk.state.conversation
    is_narrowed = any(
        each.state.get("text") or each.state.get("measured") for each in conversation.stack
    )
    return bool(conversation.focus.sizes or is_narrowed)


def test_the_architecture_page_names_every_folder():
    folders = [
        *ROOT.glob("bot/acopla_bot/*/__init__.py"),
        *ROOT.glob("bot/*/features/*/__init__.py"),
    ]
    assert len(folders) > 15
    page = text_of("docs/architecture.md")
    assert [each for each in folders if f"{each.parent.name}/" not in page] == []


def test_the_feature_in_the_extending_page_works():
    example = {}
    exec(re.search(r"(?s)```python\n(.*?)```", text_of("docs/extending.md"))[1], example)
    talk = Talk("en")
    talk.features = Features(example["FEATURE"], *FEATURES.all)
    assert talk.say("/belt", "three hundred", "how do I assemble a GR 82?", "undo").endswith(
        "in mm?"
    )
    assert talk.say("400", "zarbo").endswith("Still open: the belt's speed.")
    assert talk.say("/help", "60") == "1.26 m/s"
