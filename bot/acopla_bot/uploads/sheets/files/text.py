"""CSV and its kin, in any encoding and with any delimiter."""

import codecs
import csv
import re
from collections.abc import Iterator
from functools import partial

from acopla_bot.model.rows import MOST_BYTES
from acopla_bot.uploads.sheets.grid import Cells, Sheet

_MARKED = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What Excel writes on Windows, as "MS-DOS" and as "Macintosh".
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")


def delimited(text: str) -> list[Sheet]:
    """A text file as one sheet for each delimiter that it may have."""
    declared = re.match(r'"?sep=(.)"?(?=\r?\n)', text)
    delimiters = [declared[1]] if declared else [each for each in ";\t,|" if each in text]
    text = text[declared.end() :] if declared else text
    return [Sheet("", partial(_rows, text, each), delimiter=each) for each in delimiters or [","]]


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    csv.field_size_limit(max(len(text), MOST_BYTES))  # It holds for the whole process.
    return csv.reader(_lines(text, delimiter), delimiter=delimiter, skipinitialspace=True)


def _lines(text: str, delimiter: str) -> Iterator[str]:
    """A ditto mark typed into a text file is no opening quote."""
    edge = re.escape(delimiter)
    lone_mark, in_quotes = re.compile(rf'(?<![^{edge}])"(?![^{edge}\r\n])'), False
    for found in re.finditer(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text):
        if marks := (line := found[0]).count('"'):
            if not in_quotes and len(lone_mark.findall(line)) == marks:
                line = line.replace('"', "〃")
            elif in_quotes or line.startswith('"') or f'{delimiter}"' in line:
                in_quotes ^= bool(marks % 2)
        yield line


def swallows_rows(cells: Cells, delimiter: str | None) -> bool:
    """A quotation mark that is never closed. A note may have line breaks, but no delimited figures."""
    return bool(delimiter) and any(
        len(re.findall(rf"{re.escape(str(delimiter))}\"?\d", line)) >= 2
        for cell in cells
        if isinstance(cell, str) and ("\n" in cell or "\r" in cell)
        for line in re.split("[\r\n]", cell)[1:]
    )


def decoded(content: bytes) -> str:
    marked = next((name for mark, name in _MARKED.items() if content.startswith(mark)), None)
    start = content[:400]
    if not marked and start.count(0) > len(start) // 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if marked:
        return content.decode(marked, "replace").lstrip("\ufeff").rstrip("\0")
    content = content.removeprefix(codecs.BOM_UTF8).rstrip(b"\0")
    # A list pasted together from two files can be UTF-8 on some lines only.
    page = max(
        _CODE_PAGES,
        key=lambda name: len(
            re.findall("[áàâãçéêíóôõúÁÃÇÉÊÍÓÚ°]", content[:MOST_BYTES].decode(name, "replace"))
        ),
    )
    return "".join(_line(line, page) for line in content.splitlines(keepends=True)).lstrip("\ufeff")


def _line(line: bytes, code_page: str) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode(code_page, "replace")
