"""A recording's bytes into samples, within limits."""

import io
from enum import Enum, auto
from typing import Any

MOST_BYTES, MOST_SECONDS, MOST_A_MINUTE = 20 << 20, 180, 6
_SAMPLES_A_SECOND = 16_000
# FFmpeg also knows playlists, which would make it open other files and addresses.
_CONTAINERS = "ogg,mp3,mov,mp4,m4a,wav,flac,aac,amr,matroska,webm,asf"


class Flaw(Enum):
    TOO_BIG = auto()
    TOO_LONG = auto()
    UNREADABLE = auto()


class Unusable(Exception):
    def __init__(self, flaw: Flaw) -> None:
        self.flaw = flaw


def samples_of(content: bytes) -> Any:
    """One channel of floats. The length is counted while decoding, since a header can lie."""
    if len(content) > MOST_BYTES:
        raise Unusable(Flaw.TOO_BIG)
    import av
    import numpy as np

    resampler, pieces, count = av.AudioResampler("flt", "mono", _SAMPLES_A_SECOND), [], 0
    options = {"format_whitelist": _CONTAINERS}
    try:
        with av.open(io.BytesIO(content), "r", options=options, metadata_errors="ignore") as file:
            for frame in file.decode(audio=0):
                for each in resampler.resample(frame):
                    pieces.append(each.to_ndarray()[0])
                    count += each.samples
                if count > (MOST_SECONDS + 1) * _SAMPLES_A_SECOND:  # Telegram rounds its lengths.
                    raise Unusable(Flaw.TOO_LONG)
        return np.nan_to_num(np.concatenate(pieces)).clip(-1, 1)
    except (av.FFmpegError, ValueError, IndexError):
        raise Unusable(Flaw.UNREADABLE) from None
