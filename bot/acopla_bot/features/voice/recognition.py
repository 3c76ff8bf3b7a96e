"""Speech recognition: the only module that knows faster-whisper."""

import os
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # Before onnxruntime loads.

from faster_whisper import BatchedInferencePipeline, WhisperModel
from faster_whisper.tokenizer import Tokenizer

from acopla_core.catalogue.language import subject_lists

THREADS = min(max((os.cpu_count() or 1) // 2, 1), 4)  # Half are left for replies and other jobs.
_USUALLY_BARRED = -1


class _Model(WhisperModel):  # type: ignore[misc]
    """Encoding takes most of the time, so one serves for the language and for each hearing."""

    _last: tuple[Any, Any] = None, None

    def encode(self, features: Any) -> Any:
        if not np.array_equal(features, self._last[0]):
            self._last = features, super().encode(features)
        return self._last[1]


class _Bilingual(BatchedInferencePipeline):  # type: ignore[misc]
    """Each stretch of speech is taken in the likelier of our languages, with its hotwords."""

    def forward(self, features: Any, _: Any, stretches: Any, options: Any) -> Any:
        (ranked,) = self.model.model.detect_language(self.model.encode(features))
        codes = (token.strip("<|>") for token, _ in ranked)
        lists = subject_lists("speech")
        language = next(each for each in codes if f"hotwords.{each}" in lists)
        tokenizer = Tokenizer(self.model.hf_tokenizer, True, "transcribe", language)
        options = replace(options, hotwords=", ".join(lists[f"hotwords.{language}"]) + ".")
        return super().forward(features, tokenizer, stretches, options)


@cache
def _pipeline(folder: Path) -> _Bilingual:
    return _Bilingual(_Model(str(folder), "cpu", compute_type="int8", cpu_threads=THREADS))


def words_in(samples: Any, folder: Path, spelt_out: bool = False) -> tuple[tuple[str, float], ...]:
    """Each word with any space before it, and its probability. `spelt_out` bars all digits.

    The filter for voice activity must stay on: without it, noise comes out as the hotwords.
    """
    pipeline = _pipeline(folder)
    vocabulary = pipeline.model.hf_tokenizer.get_vocab(False) if spelt_out else {}
    digits = [number for word, number in vocabulary.items() if re.search("[0-9]", word)]
    segments, _ = pipeline.transcribe(
        samples,
        language="pt",
        batch_size=1,
        beam_size=1,
        vad_filter=True,
        word_timestamps=True,
        suppress_tokens=[_USUALLY_BARRED, *digits],
    )
    return tuple((word.word, float(word.probability)) for each in segments for word in each.words)
