"""/start and /help offer only what works."""

import pytest

from acopla_bot.app import FEATURES
from acopla_bot.model.profile import Profile
from acopla_bot.ui.localizer import Localizer
from tests.support.talk import Talk


@pytest.mark.parametrize("command", ["/start", "/help"])
@pytest.mark.parametrize("photos", [True, False])
@pytest.mark.parametrize("voice", [True, False])
def test_photos_and_voice_are_offered_only_with_their_extras(talk, command, photos, voice):
    talk.reads_photos, talk.hears_voice = photos, voice
    said = talk.say(command)
    assert ("photo" in said, "voice" in said) == (photos, voice)


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_example_in_the_help_is_understood(language):
    t = Localizer.of(Profile(), language)
    for typed in (t(example.typed) for each in FEATURES.all for example in each.examples):
        talk = Talk(language)
        assert typed in talk.say(t("10cv 1750 crusher"), "/help")
        talk.say(typed)
        assert talk.turn.understood, typed
