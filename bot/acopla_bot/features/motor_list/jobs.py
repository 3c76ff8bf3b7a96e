"""The template and the parts list, as jobs for the worker."""

import json
from dataclasses import replace
from typing import Literal

from pydantic import Field

from acopla_bot.features.motor_list import screens
from acopla_bot.model.job import Job, JobInput, Lane, RenderedFile, Upload, file_name
from acopla_bot.model.orders import FileKind
from acopla_bot.model.prices import Article, Part
from acopla_bot.model.quote import Line
from acopla_bot.model.request import Request
from acopla_bot.model.rows import MOST_BYTES, ListRefused, MachineChoices, MotorList, Refusal
from acopla_bot.ui import lists, warnings
from acopla_bot.ui.localizer import Localizer
from acopla_bot.ui.names import size_of
from acopla_bot.ui.order_lines import line_of
from acopla_bot.ui.screen import plain, shortened


class ListTemplate(Job):
    kind: Literal["template"] = "template"

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.motor_list.template import template

        t = Localizer.of(self.profile)
        return RenderedFile(
            t("Fill in a row for each drive, in place of the examples, and send it back."),
            file_name(t("motor list"), "xlsx"),
            template(t),
        )


class PartsList(Job):
    lane = Lane.FILES

    kind: Literal["list", "list_totals"] = "list"
    file: str
    name: str
    common: Request = Request()  # From the caption.
    declared: bool = False  # The person has said that it is a motor list.
    choices: dict[str, str] = Field(default_factory=dict)
    machines: MachineChoices = MachineChoices()

    def upload(self) -> Upload:
        too_big = screens.refused(Localizer.of(self.profile), ListRefused(Refusal.TOO_BIG))
        return Upload(self.file, MOST_BYTES, too_big.text)

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.motor_list.parts_list import parts_list
        from acopla_bot.uploads.kinds import kinds_of

        t = Localizer.of(self.profile)
        expected = FileKind.MOTORS
        if not self.declared and (kinds := kinds_of(given.upload, expected)) != (expected,):
            return RenderedFile.handed_back(*kinds)
        try:
            made = parts_list(t, self.name, self._read(given.upload), given.progress)
        except ListRefused as refusal:
            made = RenderedFile(
                screens.refused(t, refusal).text, fields=lists.correctable(refusal.account)
            )
        correct = lists.correct_button(t, self.file)
        return replace(made, button=(correct.label, str(correct.data))) if made.fields else made

    def _read(self, upload: bytes) -> MotorList:
        from acopla_bot.uploads.motor_lists import read_list

        return read_list(upload, self.profile.power_unit, self.common, self.choices, self.machines)


class ListTotals(PartsList):
    """A list's couplings as a quote's lines. Motors with one size and the same warnings share a line."""

    comes_back = True

    kind: Literal["list_totals"] = "list_totals"

    def render(self, given: JobInput) -> RenderedFile:
        from acopla_bot.features.motor_list.sizing import sized

        t = Localizer.of(self.profile)
        try:
            read = self._read(given.upload)
        except ListRefused as refusal:
            return RenderedFile(screens.refused(t, refusal).text)
        alike: dict[Line, list[tuple[str, int]]] = {}
        left_out = []
        for _, row, record in sized(read.tables, self.profile.families, lambda *_: None):
            names = (each for each in row.cells if isinstance(each, str) and each[:1].isalpha())
            tag = shortened(plain(max(names, key=_is_numbered, default="")), 40)
            if record and record.best and (size := size_of(record.best)):
                notes = tuple(warnings.for_the_customer(t, record, record.best))
                line = line_of(t, Article(size, Part.COMPLETE), 1).but(notes=notes)
                alike.setdefault(line, []).append((tag, row.quantity))
            elif row.is_a_drive:
                left_out.append(tag or t("Row {n}", n=row.number))
        lines = (
            line.but(
                quantity=sum(count for _, count in motors),
                tag=shortened(", ".join({tag: None for tag, _ in motors if tag}), 200) or None,
            )
            for line, motors in alike.items()
        )
        made = {"lines": [each.model_dump(mode="json") for each in lines], "left_out": left_out}
        return RenderedFile("", content=json.dumps(made).encode())


def _is_numbered(name: str) -> bool:
    """A tag is, and the area that may stand before it is not."""
    return any(map(str.isdigit, name))
