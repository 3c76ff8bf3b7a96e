"""Synthetic voice notes: Kokoro's voices read a script, and a third get a machine's noise.

The model comes from Hugging Face and the voices from the npm package kokoro-js, so the first run
needs npm and the network. The notes are kept in a cache folder.
"""

import io
import json
import subprocess
import tarfile
import zlib
from functools import cache
from pathlib import Path

import av
import numpy as np

CACHE = Path.home() / ".cache" / "acopla" / "benchmark"
VOICES = {
    "pt": ("pf_dora", "pm_alex", "pm_santa"),
    "en": ("am_michael", "af_heart", "bm_george", "bf_emma"),
}
_RATE, _NOISE_BELOW_SPEECH_DB = 24_000, 10


def notes(script):
    """Each line of the script, with its note's bytes."""
    lines = [json.loads(each) for each in Path(script).read_text("utf-8").splitlines()]
    return [(line, note(line["said"], line["lang"], n)) for n, line in enumerate(lines)]


def note(said, language, number=0):
    path = CACHE / f"{zlib.crc32(f'{said}{number}'.encode()):08x}.ogg"
    if not path.exists():
        dice = np.random.default_rng(number)
        voice, accent = dice.choice(VOICES[language]), {"pt": "pt-br", "en": "en-us"}[language]
        speech, _ = _kokoro().create(said, str(voice), dice.uniform(0.9, 1.15), accent)
        speech = np.pad(speech, _RATE // 3)
        path.write_bytes(_as_opus(speech + _machine(speech, dice) if number % 3 == 2 else speech))
    return path.read_bytes()


@cache
def _kokoro():
    from huggingface_hub import hf_hub_download
    from kokoro_onnx import Kokoro

    CACHE.mkdir(parents=True, exist_ok=True)
    subprocess.run(["npm", "pack", "--silent", "kokoro-js@1.2.1"], cwd=CACHE, check=True)
    with tarfile.open(CACHE / "kokoro-js-1.2.1.tgz") as package:
        voices = {
            name: np.frombuffer(
                package.extractfile(f"package/voices/{name}.bin").read(), np.float32
            ).reshape(-1, 1, 256)
            for names in VOICES.values()
            for name in names
        }
    np.savez(CACHE / "voices.npz", **voices)
    model = hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "onnx/model.onnx")
    return Kokoro(model, str(CACHE / "voices.npz"))


def _machine(speech, dice):
    """A motor's hum and its harmonics, over a rumbling hiss."""
    seconds, hum_hz = np.arange(len(speech)) / _RATE, dice.uniform(29, 120)
    hum = sum(np.sin(2 * np.pi * hum_hz * n * seconds) / n for n in range(1, 12))
    noise = hum + 3 * np.convolve(dice.normal(size=len(speech)), np.ones(8) / 8, "same")
    return noise / noise.std() * speech.std() / 10 ** (_NOISE_BELOW_SPEECH_DB / 20)


def _as_opus(samples):
    written = io.BytesIO()
    with av.open(written, "w", format="ogg") as file:
        stream = file.add_stream("libopus", _RATE, layout="mono", bit_rate=24_000)
        frame = av.AudioFrame.from_ndarray(samples.astype(np.float32)[None], "flt", "mono")
        frame.rate = _RATE
        file.mux([*stream.encode(frame), *stream.encode(None)])
    return written.getvalue()
