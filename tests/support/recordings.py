"""Recordings for the tests. The two clips are synthetic, made by `tests/benchmark/speaking.py`."""

import io
from pathlib import Path

import av
import numpy as np

from acopla_bot.features.voice.model_folder import make_ready
from acopla_bot.runtime.settings import Settings

_CLIPS = Path(__file__).with_name("clips")
# "Britador, motor de dez cavalos, mil setecentos e cinquenta rpm, eixo de trinta e oito."
CRUSHER_PT = _CLIPS / "crusher-pt.ogg"
# "Centrifugal pump, fifteen horsepower, seventeen fifty rpm."
PUMP_EN = _CLIPS / "pump-en.ogg"


def speech_model():
    """The real one, which is fetched into its usual folder if it is not there."""
    folder = Settings.model_fields["voice_model"].default.expanduser()
    make_ready(folder, lambda _: None)
    return folder


def hiss(seconds, container="wav", codec="pcm_s16le"):
    samples = np.random.default_rng(0).integers(-3000, 3000, (1, 8000 * seconds), np.int16)
    written = io.BytesIO()
    with av.open(written, "w", format=container) as file:
        stream = file.add_stream(codec, 8000, layout="mono")
        frame = av.AudioFrame.from_ndarray(samples, "s16", "mono")
        frame.rate = 8000
        file.mux([*stream.encode(frame), *stream.encode(None)])
    return written.getvalue()
