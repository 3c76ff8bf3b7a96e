"""A file into a picture of a known size, or the reason why not."""

import io
import warnings
from enum import Enum, auto
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL import Image

MOST_BYTES, MOST_PIXELS = 10 << 20, 52_000_000
MOST_IN_AN_ALBUM, MOST_A_MINUTE = 5, 10
_LONGEST_SIDE = 2048
_FORMATS = ("JPEG", "PNG", "WEBP", "BMP", "TIFF", "GIF")


class Flaw(Enum):
    TOO_BIG = auto()
    TOO_MANY_PIXELS = auto()
    UNREADABLE = auto()


class Unusable(Exception):
    def __init__(self, flaw: Flaw) -> None:
        self.flaw = flaw


def opened(content: bytes) -> "Image.Image":
    """Upright as its EXIF says, in RGB. Raises Unusable."""
    from PIL import Image, ImageOps

    if len(content) > MOST_BYTES:
        raise Unusable(Flaw.TOO_BIG)
    try:
        with warnings.catch_warnings(action="ignore"):
            picture: Image.Image = Image.open(io.BytesIO(content), formats=_FORMATS)
            if picture.width * picture.height > MOST_PIXELS:  # From the header: nothing is decoded.
                raise Unusable(Flaw.TOO_MANY_PIXELS)
            picture.draft("RGB", (_LONGEST_SIDE, _LONGEST_SIDE))
            if picture.mode.startswith("I"):
                picture = picture.point(lambda grey: grey / 256).convert("L")
            picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
            picture = ImageOps.exif_transpose(picture).convert("RGBA")
    except Image.DecompressionBombError:
        raise Unusable(Flaw.TOO_MANY_PIXELS) from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise Unusable(Flaw.UNREADABLE) from None
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
