"""The docs and the deployment files say what the product does."""

import re
from pathlib import Path

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.conversation.feature import Features
from acopla_bot.runtime.settings import Settings
from tests.support.talk import Talk

ROOT = Path(__file__).parents[1]


def text_of(path):
    return (ROOT / path).read_text("utf-8")


@pytest.mark.parametrize("path", ["docs/operating.md", "deploy/acopla.env.example"])
def test_every_setting_is_listed_and_no_other(path):
    listed = set(re.findall(r"ACOPLA_([A-Z_]+)", text_of(path)))
    assert listed == {name.upper() for name in Settings.model_fields}


def test_the_readmes_conversation_is_the_real_one():
    request, reply, buttons = re.search(
        r"(?s)```text\n> (.*?)\n\n(.*?)\n\n(\[.*?)```", text_of("README.md")
    ).groups()
    talk = Talk("en")
    assert talk.say(request) == reply
    assert talk.labels == re.findall(r"\[(.*?)\]", buttons)


@pytest.mark.parametrize(
    ("path", "heading", "language"),
    [("docs/guide.en.md", "At the machine", "en"), ("docs/guia.pt-BR.md", "Na máquina", "pt")],
)
def test_what_a_guide_says_to_type_at_the_machine_finds_a_size(path, heading, language):
    section = text_of(path).partition(f"## {heading}")[2].partition("\n## ")[0]
    examples = re.findall("`(.*?)`", " ".join(re.findall(r"(?m)^\| (`.*?) \|", section)))
    assert len(examples) > 10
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
