import pytest

from tests.support.duties import CAR_PULLER_EN
from tests.support.talk import Talk


@pytest.fixture
def talk():
    return Talk()


@pytest.fixture
def answered(talk):
    """With the car puller's GR 082 on the screen."""
    talk.say(CAR_PULLER_EN)
    return talk
