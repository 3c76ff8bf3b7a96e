import pytest

from tests.support.talk import Talk


@pytest.mark.parametrize("text", ["9,17B", "/part gr82", "/peca E-82", "tem o GE82?"])
def test_a_part_opens_its_card(talk, text):
    assert "MADEFLEX GR 082" in talk.say(text)
    assert "at a service factor of 2" in talk.text and "1,750 rpm: 11 cv" in talk.text


def test_several_matches_are_all_offered(talk):
    talk.say("AT50")
    assert talk.labels == ["MX50 (standard hub)", "MX50 (solid hub)"]


def test_an_inferred_match_says_so(talk):
    assert "Inferred from the numbering" in talk.say("1060T10") and "60 TM" in talk.text


def test_an_unknown_model_is_never_answered_with_a_near_one(talk):
    assert "“GR 83” is not in the catalogues" in talk.say("GR 83")
    assert "GR 082" in talk.labels and "9.17" not in talk.text


def test_the_catalogue_can_be_browsed(talk):
    talk.say("/start")
    assert "Complete: 9.5" in talk.tap("Find a part", "CR", "CR05")


def test_asking_how_much_a_size_carries_gives_the_power_at_the_speed_in_hand(answered):
    assert "1,750 rpm: 23.1 cv" in answered.say("GR 97 aguenta quantos cv?")


@pytest.mark.parametrize("tool", ["medidas", "montagem", "troca", "radial 0,1", "aguenta?"])
@pytest.mark.parametrize(("name", "size"), [("9.18", "GR-97"), ("4M", "M-4"), ("E 97", "GR-97")])
def test_a_size_that_is_named_wins_in_every_tool(talk, tool, name, size):
    talk.say("GR 82", f"{name} {tool}")
    assert talk.state.conversation.focus.sizes == (size,)


@pytest.mark.parametrize(
    ("name", "size", "kind"),
    [
        ("1020GM52", "1020GM", "single engagement"),
        ("8ML", "8M", "with a spacer"),
        ("8MBW", "8M", "with a brake drum"),
        ("60 TM31", "60 TM", "with a spacer"),
    ],
)
def test_a_models_name_opens_its_size_and_says_what_it_is(talk, name, size, kind):
    for text in (name, f"{name} radial 0.1", f"will {name} hold 10cv 1750 mixer?"):
        reply = talk.say(text)
        assert size in reply and f": {kind}" in reply and "are the standard model's" in reply


@pytest.mark.parametrize(
    ("name", "told", "untold"),
    [
        (
            "GR 82",
            ["cast iron", "from -20 to 80 °C", "upright", "no lubrication", "(48) 3436-6404"],
            "Models",
        ),
        ("MC42", ["SAE 1020", "up to 80 °C"], "-20"),
        (
            "1020GM",
            ["SAE 1045", "no temperature range", "GMV kit", "Needs grease", "GM32/GM31"],
            "Maker:",
        ),
    ],
)
def test_a_card_has_what_the_sheet_says_of_the_family(talk, name, told, untold):
    text = talk.say(name)
    assert [each for each in told if each not in text] == [] and untold not in text


def test_a_familys_button_says_what_it_is():
    talk = Talk("pt")
    talk.say("/peca")
    assert talk.labels[0] == "GR · garras"
