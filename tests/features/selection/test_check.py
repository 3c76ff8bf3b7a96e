def test_a_check_fails_with_its_margin_and_names_what_would_hold(talk):
    text = talk.say("GR 97 aguenta 20cv 1750 britador?")
    assert "❌ GR 097 does not hold" in text and "130%" in text
    assert "This would hold: MADEFLEX GR 112" in text and "Assumed" in text


def test_another_size_is_checked_against_the_last_result(answered):
    assert "❌ GR 067 does not hold" in answered.say("will GR 67 hold?")
    assert "✅ GR 097 holds" in answered.say("and will GR 97 hold?")


def test_a_check_by_an_inferred_name_says_so(talk):
    assert "1060T10 is matched by its numbering" in talk.say(
        "will a 1060T10 hold 50hp 1750 crusher?"
    )
