"""Text recognition: the only module that knows rapidocr."""

import math
import os
from functools import cache
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from PIL import Image

os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # Before onnxruntime loads.

import rapidocr

from acopla_bot.uploads.plates.pieces import Letter

Quad = Any  # Four corners, clockwise from the top left of the text.

_MODELS = {"Det": "PP-OCRv6_det_small.onnx", "Rec": "PP-OCRv6_rec_small.onnx"}
_LINE_HEIGHT, _SHORTEST_LINE, _LONGEST_LINE = 48, 64, 1600
_END_OF_LATIN, _SYMBOLS = "\u0180", "Δ△φ℃−⁻"


@cache
def _engine() -> Any:
    """Told where its models are, it has nothing to download."""
    folder = Path(rapidocr.__file__).with_name("models")
    paths = {f"{part}.model_path": str(folder / name) for part, name in _MODELS.items()}
    engine = rapidocr.RapidOCR(
        params={
            **paths,
            "Global.log_level": "critical",
            "Global.use_cls": False,
            "Det.limit_side_len": 32,
        }
    )
    engine(np.full((64, 64, 3), 255, np.uint8))
    engine(np.full((48, 64, 3), 255, np.uint8), use_det=False)
    return engine


@cache
def _alphabet() -> tuple[list[int], list[str]]:
    """The recogniser's columns for Latin text, and their letters. The first is for no letter."""
    known = _engine().text_rec.postprocess_op.character
    columns = [n for n, each in enumerate(known) if each < _END_OF_LATIN or each in _SYMBOLS]
    return columns, [known[n] for n in columns]


def evened(picture: Image.Image) -> Image.Image:
    """In negative, with the contrast raised place by place. Faint and dazzled text shows in it."""
    grey = cv2.createCLAHE(2.5, (6, 6)).apply(np.asarray(picture.convert("L")))
    return Image.fromarray(255 - grey).convert("RGB")


def find_lines(picture: Image.Image, side: int) -> list[Quad]:
    """Looked for with the picture scaled to about this many pixels a side."""
    scale = side / math.sqrt(picture.width * picture.height)
    width, height = (min(max(round(each * scale / 32), 1) * 32, 3 * side) for each in picture.size)
    scaled = picture.resize((width, height), Image.Resampling.BICUBIC)
    boxes = _engine().text_det(_pixels(scaled)).boxes
    return [] if boxes is None else [each * np.divide(picture.size, scaled.size) for each in boxes]


def read_line(picture: Image.Image, quad: Quad, stretch: float = 1) -> list[Letter]:
    """Each letter's place runs from 0 at the start of the line to 1 at its end."""
    width, height = (max(math.dist(quad[0], quad[n]), 1) for n in (1, 3))
    length = min(max(round(width / height * _LINE_HEIGHT * stretch), 8), _LONGEST_LINE)
    corners = [float(each) for n in (0, 3, 2, 1) for each in quad[n]]
    doubled = picture.transform(
        (2 * length, 2 * _LINE_HEIGHT), Image.Transform.QUAD, corners, Image.Resampling.BICUBIC
    )
    return _letters(_pixels(doubled.reduce(2)))


def _letters(line: Any) -> list[Letter]:
    """The model scores every letter at each step along the line. A letter may last several steps."""
    length, (columns, alphabet) = line.shape[1], _alphabet()
    padded = np.zeros((1, 3, _LINE_HEIGHT, max(length, _SHORTEST_LINE)), np.float32)
    padded[0, :, :, :length] = line.transpose(2, 0, 1) / 127.5 - 1
    scores = _engine().text_rec.session(padded)[0][:, columns]
    step = padded.shape[3] / len(scores) / length
    best = scores.argmax(1)
    runs = np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1)
    return [
        Letter(alphabet[best[run[0]]], float(run.mean() + 0.5) * step, float(scores[run].max()))
        for run in runs
        if best[run[0]]
    ]


def _pixels(picture: Image.Image) -> Any:
    return np.ascontiguousarray(np.asarray(picture)[:, :, ::-1])
