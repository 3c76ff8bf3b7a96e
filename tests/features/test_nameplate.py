import io
import zlib
from datetime import timedelta

import pytest
from PIL import Image

from acopla_bot.conversation.events import JobDone, Sent, Tapped
from acopla_bot.conversation.state import Conversation, State
from acopla_bot.features.nameplate.jobs import seen_in
from acopla_bot.model.job import JobInput, RenderedFile
from acopla_bot.model.request import Power, Request
from acopla_bot.model.seen import Seen
from acopla_bot.model.topics import Topic
from tests.support import plates

MOTOR = Request(power=Power(amount=10, unit="cv"), rpm=1765, frame="132", frame_printed="132S")
GEARBOX = Request(gearbox=True, ratio=30, output_rpm=58, doubts={Topic.SIDE: ()})


def send(talk, caption="", album=None):
    talk.happen(Sent("photo", caption, album, file="f"))
    return talk.jobs[0] if talk.jobs else None


def finish(talk, job, *ratings, text=""):
    content = Seen(ratings=ratings, text=text).model_dump_json().encode()
    return talk.happen(JobDone(job, RenderedFile("", content=content)))


def test_a_captioned_photo_is_one_tap_from_the_size(talk):
    job = send(talk, "crusher")
    assert "Reading" in talk.text
    assert "10 cv · 1,765 rpm · frame 132S" in finish(talk, job, MOTOR)
    assert not talk.records
    assert "assumed from frame" in talk.tap("✅")
    assert (talk.duty.machine, talk.duty.rpm, talk.duty.driver_shaft_mm) == ("crusher", 1765, 38)


@pytest.mark.parametrize(("said", "cv"), [("yes", 10), ("confirm", 10), ("15 cv", 15)])
def test_it_is_accepted_or_corrected_by_typing(talk, said, cv):
    finish(talk, send(talk, "crusher"), MOTOR)
    talk.say(said)
    assert talk.duty.power_cv == cv


def test_it_joins_the_draft_and_unsettles_nothing_that_it_lacks(talk):
    talk.say("crusher 1160 rpm")
    finish(talk, send(talk), MOTOR.but(rpm=None, doubts={Topic.SPEED: ()}))
    assert "Speed: not legible" in talk.text
    talk.tap("✅")
    assert (talk.duty.power_cv, talk.duty.rpm) == (10, 1160)


def test_what_is_not_sure_is_asked(talk):
    finish(talk, send(talk, "crusher"), MOTOR.but(rpm=None, doubts={Topic.SPEED: ("1765",)}))
    talk.tap("✅")
    assert (talk.question, talk.labels[0]) == (2, "1,765 rpm")


def test_the_other_frequency_is_a_tap_away(talk):
    finish(talk, send(talk, "crusher"), MOTOR.but(hz=60), MOTOR.but(hz=50, rpm=1465))
    talk.tap("Use the 50 Hz")
    assert talk.duty.rpm == 1465


def test_an_album_gets_one_answer_and_a_gearbox_its_question(talk):
    first, second = send(talk, "mixer", "a"), send(talk, album="a")
    assert finish(talk, first, MOTOR) == ""
    assert "gearbox 1:30" in finish(talk, second, GEARBOX)
    talk.tap("✅", "Output")
    assert (talk.duty.power_cv, talk.duty.rpm, talk.duty.driver_shaft_mm) == (10, 58, None)


def test_two_motors_in_an_album_are_a_question(talk):
    first, second = send(talk, album="a"), send(talk, album="a")
    finish(talk, first, MOTOR)
    assert "perhaps 10 cv or 20 cv" in finish(
        talk, second, MOTOR.but(power=Power(amount=20, unit="cv"))
    )


def test_a_typed_request_in_a_picture_is_shown_and_then_read(talk):
    assert "10cv 1750 crusher" in finish(talk, send(talk), text="10cv 1750 crusher")
    assert "GR 097" in talk.tap("✅")


def test_nothing_legible_keeps_the_draft(talk):
    talk.say("/select", "10")
    assert "no nameplate" in finish(talk, send(talk))
    assert (talk.question, talk.draft.request.power.amount) == (2, 10)


def test_a_photo_with_no_plate_offers_the_kinds_and_the_diagnosis(talk):
    assert "Wipe" not in finish(talk, send(talk))
    assert talk.labels == ["Which coupling is this?", "Why did it fail?"]


def test_an_illegible_plate_gets_the_advice_to_clean_it(talk):
    content = Seen(has_plate_text=True).model_dump_json().encode()
    assert "plate, wipe it" in talk.happen(JobDone(send(talk), RenderedFile("", content=content)))


def test_a_late_result_takes_nothing_from_someone_who_has_moved_on(talk):
    job = send(talk)
    talk.say("/select", "50")
    before = talk.draft
    finish(talk, job, MOTOR)
    assert talk.draft == before
    talk.say("1160 rpm")
    assert talk.draft.request.power.amount == 50


def test_a_second_tap_does_nothing(talk):
    finish(talk, send(talk, "crusher"), MOTOR)
    data = talk.button("✅").data
    talk.happen(Tapped(data))
    assert "earlier question" in talk.happen(Tapped(data)) and len(talk.records) == 1


def test_the_limits_on_an_album_a_minute_and_bytes(talk):
    assert [bool(send(talk, album="a")) for _ in range(6)] == [True] * 5 + [False]
    assert "first 5" in talk.text
    assert [bool(send(talk)) for _ in range(6)] == [True] * 5 + [False]
    assert "10 pictures a minute" in talk.text
    talk.now += timedelta(minutes=1)
    assert send(talk)
    assert "over 10 MB" in talk.happen(Sent("photo", file="f", size_bytes=11 << 20))


def test_without_the_extra_it_asks_for_typing(talk):
    talk.reads_photos = False
    assert not send(talk) and "type what the nameplate says" in talk.text


def huge_header():
    Image.new("L", (1, 1)).save(file := io.BytesIO(), "PNG")
    header = b"IHDR" + (9000).to_bytes(4) * 2 + file.getvalue()[24:29]
    return file.getvalue()[:12] + header + zlib.crc32(header).to_bytes(4) + file.getvalue()[33:]


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (b"", "can't open"),
        (b"%PDF-1.4", "can't open"),
        (plates.as_jpeg(Image.effect_noise((99, 99), 50))[:900], "can't open"),
        (huge_header(), "megapixels"),
    ],
    ids=["empty", "pdf", "cut short", "huge"],
)
def test_a_bad_picture_is_refused_by_name(talk, content, why):
    job = send(talk)
    assert why in talk.happen(JobDone(job, job.render(JobInput(content, None, None))))


@pytest.mark.parametrize("seed", range(len(plates.LAYOUTS)))
def test_a_bad_photo_of_each_layout(seed):
    photo, *truth = plates.sample(seed)
    assert plates.judged(seen_in(photo).ratings[0], *truth) == (True, False)


def test_exif_rotation_is_honoured():
    from acopla_bot.uploads.pictures import opened

    exif = Image.Exif()
    exif[0x0112] = 6
    assert opened(plates.as_jpeg(Image.new("RGB", (40, 20)), exif=exif)).size == (20, 40)


def test_a_screenshot_goes_to_the_text_reader():
    rows = [["Bom dia, preciso de um acoplamento"], ["pro britador, motor de 20 cv e 1170 rpm"]]
    assert "20 cv e 1170 rpm" in seen_in(plates.as_jpeg(plates.drawn(rows))).text


@pytest.mark.parametrize("size", [(1, 1), (4000, 3), (600, 600)])
def test_a_blank_picture_of_any_shape_says_nothing(size):
    assert not seen_in(plates.as_jpeg(Image.new("RGB", size))).ratings


def test_a_picture_that_an_earlier_release_left_waiting_is_still_confirmed(talk):
    seen = {"ratings": [{"power": {"amount": 10, "unit": "cv"}, "rpm": 1765}]}
    notes = {"photos": {"photos": [{"id": "a", "caption": "crusher", "seen": [seen]}]}}
    stored = {"stack": [{"kind": "plate", "state": {"id": "a"}}], "notes": notes}
    talk.state = State(conversation=Conversation.model_validate(stored))
    talk.say("yes")
    assert (talk.duty.machine, talk.duty.rpm) == ("crusher", 1765)
