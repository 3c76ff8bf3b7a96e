"""The folder that holds the speech model, which is fetched and converted once."""

import fcntl
import io
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

_PUBLISHED = "openai/whisper-small"
_AS_PUBLISHED = ("tokenizer.json", "preprocessor_config.json")
_FETCHED = (*_AS_PUBLISHED, "config.json", "generation_config.json", "model.safetensors")
_WEIGHTS = "model.bin"


class NoModel(Exception):
    """It is not in its folder, and could not be put there. The message says why."""


def is_ready(folder: Path) -> bool:
    return all((folder / name).is_file() for name in (_WEIGHTS, "tokenizer.json"))


def make_ready(folder: Path, progress: Callable[[int], None]) -> None:
    """Progress is in per cent. The weights move in last, so a kill never leaves half a model."""
    if is_ready(folder):
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / ".lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not is_ready(folder):  # Another process may have held the lock to do just this.
                _fetch_and_convert(folder, progress)
    except Exception as error:  # The network, the disk and the converter each have many kinds.
        raise NoModel(getattr(error, "strerror", None) or type(error).__name__) from error


def _fetch_and_convert(folder: Path, progress: Callable[[int], None]) -> None:
    from acopla_bot.features.voice.conversion import convert

    scratch = folder / ".fetching"
    converted = scratch / "converted"
    shutil.rmtree(scratch, ignore_errors=True)  # What a kill left.
    converted.mkdir(parents=True)
    try:
        _fetch(scratch, progress)
        convert(scratch, converted)
        for name in _AS_PUBLISHED:
            shutil.copy(scratch / name, converted)
        for path in sorted(converted.iterdir(), key=lambda each: each.name == _WEIGHTS):
            _move_durably(path, folder)
    finally:
        shutil.rmtree(scratch)


def _fetch(scratch: Path, progress: Callable[[int], None]) -> None:
    from huggingface_hub import hf_hub_download
    from tqdm import tqdm

    class Bar(tqdm):  # type: ignore[misc]
        def __init__(self, *_: Any, total: int = 0, initial: int = 0, **__: Any) -> None:
            super().__init__(total=total, initial=initial, mininterval=2, file=io.StringIO())

        def display(self, *_: Any, **__: Any) -> None:
            if (self.total or 0) > 100_000_000:  # Only the weights take any time.
                progress(100 * self.n // self.total)

    for name in _FETCHED:
        hf_hub_download(_PUBLISHED, name, local_dir=scratch, tqdm_class=Bar)


def _move_durably(path: Path, folder: Path) -> None:
    with path.open("rb") as file:
        os.fsync(file.fileno())
    path.replace(folder / path.name)
