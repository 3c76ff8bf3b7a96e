import pytest

from acopla_bot.uploads.audio import MOST_BYTES, MOST_SECONDS, Flaw, Unusable, samples_of
from tests.support import recordings


@pytest.mark.parametrize(
    ("container", "codec"),
    [
        ("ogg", "libopus"),
        ("mp3", "libmp3lame"),
        ("mp4", "aac"),
        ("webm", "libopus"),
        ("flac", "flac"),
    ],
)
def test_the_usual_containers_are_decoded(container, codec):
    assert len(samples_of(recordings.hiss(2, container, codec))) == pytest.approx(32_000, rel=0.15)


def test_the_longest_recording_is_taken():
    assert len(samples_of(recordings.hiss(MOST_SECONDS))) == pytest.approx(
        16_000 * MOST_SECONDS, abs=99
    )


@pytest.mark.parametrize(
    ("content", "flaw"),
    [
        (lambda: b"", Flaw.UNREADABLE),
        (lambda: bytes(range(256)) * 40, Flaw.UNREADABLE),
        (lambda: recordings.CRUSHER_PT.read_bytes()[:90], Flaw.UNREADABLE),
        (lambda: bytes(MOST_BYTES + 1), Flaw.TOO_BIG),
        (lambda: recordings.hiss(MOST_SECONDS + 5), Flaw.TOO_LONG),
    ],
)
def test_what_cannot_be_used_is_refused_with_its_cause(content, flaw):
    with pytest.raises(Unusable) as refusal:
        samples_of(content())
    assert refusal.value.flaw is flaw


def test_a_playlist_does_not_open_the_files_that_it_names(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.wav").write_bytes(recordings.hiss(1))
    with pytest.raises(Unusable):
        samples_of(b"ffconcat version 1.0\nfile other.wav\n")
