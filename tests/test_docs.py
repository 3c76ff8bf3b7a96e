"""The docs and the deployment files say what the product does."""

import re
from pathlib import Path

import pytest

from acopla_bot.settings import Settings
from tests.support.talk import Talk

ROOT = Path(__file__).parents[1]


def text_of(path):
    return (ROOT / path).read_text("utf-8")


@pytest.mark.parametrize("path", ["docs/operating.md", "deploy/acopla.env.example"])
def test_every_setting_is_listed_and_no_other(path):
    listed = set(re.findall(r"ACOPLA_([A-Z_]+)", text_of(path)))
    assert listed == {name.upper() for name in Settings.model_fields}


def test_the_readmes_conversation_is_the_real_one():
    request, *shown = re.search(r"```text\n> (.*?)```", text_of("README.md"), re.DOTALL)[
        1
    ].splitlines()
    talk = Talk("en")
    assert "\n".join(shown).strip().startswith(talk.say(request))
    assert re.findall(r"\[(.*?)\]", "\n".join(shown)) == talk.labels


@pytest.mark.parametrize(
    ("path", "heading", "language"),
    [("docs/guide.en.md", "At the machine", "en"), ("docs/guia.pt-BR.md", "Na máquina", "pt")],
)
def test_what_a_guide_says_to_type_at_the_machine_finds_a_size(path, heading, language):
    section = text_of(path).partition(f"## {heading}")[2].partition("\n## ")[0]
    examples = re.findall("`(.*?)`", " ".join(re.findall(r"(?m)^\| (`.*?) \|", section)))
    assert len(examples) > 10
    for example in examples:
        talk = Talk(language)
        assert "FLEX" in talk.say(example) or talk.orders, example
