"""A picture becomes the shop's logo."""

import io
from typing import Literal

from acopla_bot.conversation import stack
from acopla_bot.conversation.events import JobDone, Sent
from acopla_bot.conversation.privacy import require_owner
from acopla_bot.conversation.turn import Turn
from acopla_bot.features.shop import details
from acopla_bot.features.shop.stored import ReplaceLogo
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload
from acopla_bot.reading.articles.details import read_details, speaks_of_own_details
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.screen import Row, Screen, button, plain, rows
from acopla_bot.uploads.pictures import MOST_BYTES, Unusable, opened

_LONGEST_SIDE = 400  # In pixels: about 3 cm at a printer's resolution.
_ASK, _REMOVE = "", "-"


class ShrinkLogo(Job):
    """The picture is drawn afresh, so nothing else that was in the file is kept."""

    lane, comes_back = Lane.FILES, True

    kind: Literal["logo"] = "logo"
    file: str

    def upload(self) -> Upload:
        return Upload(self.file, MOST_BYTES, self._refusal())

    def render(self, given: JobInput) -> RenderedFile:
        try:
            picture = opened(given.upload)
        except Unusable:
            return RenderedFile(self._refusal())
        picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
        picture.quantize().save(png := io.BytesIO(), "PNG", optimize=True)
        return RenderedFile("", content=png.getvalue())

    def _refusal(self) -> str:
        t = Localizer.of(self.profile)
        return t("I couldn't use that as a logo. Send a PNG or a JPEG of up to 10 MB.")


def tapped(turn: Turn, change: str) -> Turn:
    require_owner(turn)
    t = turn.t
    if change == _REMOVE:
        return _replace(turn, None).show(Screen(t("Your quotes now have no logo.")))
    asking = Screen(t("Send the logo, as a photo or an image file."), _remove_button(turn))
    return turn.keep(details.GivingDetails(wants_a_logo=True), undoable=False).say(asking)


def received(turn: Turn, sent: Sent) -> Turn | None:
    """A picture is the logo if its caption says so, or if the last reply asked for one."""
    if not sent.is_a_picture:
        return None
    caption = turn.parse(plain(sent.caption).strip())
    said, is_asked = read_details(caption.text), _is_asked_for(turn)
    gives_details = speaks_of_own_details(caption.text) or (is_asked and said.is_plain)
    if not (said.names_a_logo or gives_details or (is_asked and not sent.caption)):
        return None
    require_owner(turn)
    if said.values or said.doubts:
        turn = details.given(turn, caption) if is_asked else details.unasked(turn, caption)
    return turn.attach(ShrinkLogo(profile=turn.settled_profile(), file=sent.file))


def _is_asked_for(turn: Turn) -> bool:
    top = next((each.state for each in stack.listening(turn)), None)
    is_in_view = any(each.data == f"{details.LOGO}:{_ASK}" for each in turn.conversation.in_view)
    return isinstance(top, details.GivingDetails) and (top.wants_a_logo or is_in_view)


def came_back(turn: Turn, done: JobDone) -> Turn | None:
    if not isinstance(done.job, ShrinkLogo):
        return None
    require_owner(turn)
    if not done.file.content:
        return turn.say(Screen(done.file.caption))
    if (asked := turn.task(details.GivingDetails)) and asked.wants_a_logo:
        turn = turn.close(details.GivingDetails)
    turn = _replace(turn, turn.fresh_id, done.file.content)
    saved = turn.t("That picture is now the logo on your quotes.")
    return turn.say(Screen(saved, _remove_button(turn)))


def _replace(turn: Turn, key: str | None, picture: bytes = b"") -> Turn:
    return turn.do(ReplaceLogo(key, picture)).prefer(seller=turn.shop.seller.but(logo=key))


def _remove_button(turn: Turn) -> tuple[Row, ...]:
    remove = button(turn.t("Remove the logo"), details.LOGO, _REMOVE)
    return rows([remove if turn.shop.seller.logo else None])
