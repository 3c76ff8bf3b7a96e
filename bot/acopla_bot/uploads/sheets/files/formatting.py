"""What calamine does not report: hidden rows, units in number formats, formulas with no value."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import PureWindowsPath
from xml.etree.ElementTree import Element, ParseError, iterparse

from acopla_bot.model.rows import MOST_CELLS, MOST_COLUMNS, ListRefused, Refusal
from acopla_bot.uploads.sheets.files.extent import column_number, pieces_of
from acopla_bot.uploads.sheets.files.markup import attributes, local_name
from acopla_bot.uploads.sheets.grid import Formatting, Uncomputed, unit_in_format, unit_shown


def of_archive(content: bytes) -> dict[str, Formatting]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return dict(_ods(archive) if "content.xml" in archive.namelist() else _xlsx(archive))
    except (ParseError, KeyError):
        raise ListRefused(Refusal.UNREADABLE) from None


def _elements(archive: zipfile.ZipFile, name: str, *tags: str) -> Iterator[tuple[str, Element]]:
    """Each is emptied after its turn, so that a sheet is never held whole."""
    with archive.open(name) as file:
        for _, element in iterparse(file):
            if (tag := local_name(element.tag)) in tags:
                yield tag, element
                element.clear()


def _xlsx(archive: zipfile.ZipFile) -> Iterator[tuple[str, Formatting]]:
    members = {_file_name(each): each for each in archive.namelist()}
    units = _styles_with_units(archive, members["styles.xml"]) if "styles.xml" in members else {}
    files = {
        each.attrib["Id"]: _file_name(each.attrib["Target"])
        for _, each in _elements(archive, members["workbook.xml.rels"], "Relationship")
    }
    for _, sheet in _elements(archive, members["workbook.xml"], "sheet"):
        if name := members.get(files.get(attributes(sheet).get("id", ""), "")):
            pieces = pieces_of(archive, archive.getinfo(name))
            if units or any(map(_is_worth_parsing, pieces)):
                yield sheet.attrib["name"], _xlsx_sheet(archive, name, units)


def _file_name(path: str) -> str:
    """Some programs write a zip's paths with backslashes."""
    return PureWindowsPath(path).name.lower()


def _is_worth_parsing(xml: bytes) -> bool:
    """Parsing doubles the time of a long list, and few have a hidden row, an error or a formula."""
    marks = (b'hidden="1', b'hidden="t', b"hidden='", b't="e"', b"</f>", b":f>")
    return any(mark in xml for mark in marks)


def _styles_with_units(archive: zipfile.ZipFile, name: str) -> dict[str, str]:
    by_format: dict[str | None, str] = {}
    for tag, element in _elements(archive, name, "numFmts", "cellXfs"):
        if tag == "cellXfs":
            units = (by_format.get(each.get("numFmtId")) for each in element)
            return {str(style): unit for style, unit in enumerate(units) if unit}
        by_format = {
            each.get("numFmtId"): unit_in_format(each.get("formatCode", "")) for each in element
        }
    return {}


def _xlsx_sheet(archive: zipfile.ZipFile, name: str, units: dict[str, str]) -> Formatting:
    found, row = Formatting(), -1
    for tag, element in _elements(archive, name, "row", "col"):
        hidden = element.get("hidden") in ("1", "true")
        if tag == "col":
            first, last = int(element.attrib["min"]) - 1, int(element.attrib["max"])
            found.hidden_columns.update(range(first, min(last, MOST_COLUMNS)) if hidden else ())
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        found.hidden_rows.update([row] if hidden else ())
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_number(letters.encode()) - 1 if letters else column + 1
            if column >= MOST_COLUMNS:
                break
            if unit := units.get(cell.get("s", "0")):
                found.units[row, column] = unit
            if (len(cell) and local_name(cell[0].tag) == "f") or cell.get("t") == "e":
                parts = {local_name(each.tag): each.text or "" for each in cell}
                if cell.get("t") == "e":
                    found.texts[row, column] = parts.get("v", "#")
                elif not parts.get("v") and not (cell.get("t") == "str" and "v" in parts):
                    found.texts[row, column] = Uncomputed(f"={parts['f']}")
    return found


def _ods(archive: zipfile.ZipFile) -> Iterator[tuple[str, Formatting]]:
    found, row, column = Formatting(), 0, 0
    for tag, element in _elements(archive, "content.xml", "table", "table-row", "table-column"):
        own = attributes(element)
        hidden = own.get("visibility", "visible") != "visible"
        if tag == "table":
            yield own.get("name", ""), found
            found, row, column = Formatting(), 0, 0
        elif tag == "table-column":
            first, column = column, column + int(own.get("number-columns-repeated", 1))
            found.hidden_columns.update(range(first, min(column, MOST_COLUMNS)) if hidden else ())
        else:
            first, row = row, row + int(own.get("number-rows-repeated", 1))
            if any(map(len, element)) or row == first + 1:
                for each in range(first, min(row, MOST_CELLS)):
                    found.hidden_rows.update([each] if hidden else ())
                    _ods_row(found, each, element)


def _ods_row(found: Formatting, row: int, cells: Element) -> None:
    end = 0
    for cell in cells:
        own = attributes(cell)
        start, end = end, end + int(own.get("number-columns-repeated", 1))
        down, across = (int(own.get(f"number-{each}-spanned", 1)) for each in ("rows", "columns"))
        if down * across > 1:
            found.merged.append(((row, start), (row + down - 1, start + across - 1)))
        shown = "".join(cell.itertext())
        places = [(row, each) for each in range(start, min(end, MOST_COLUMNS))]
        if "formula" in own and "value-type" not in own and not len(cell):
            found.texts |= dict.fromkeys(places, Uncomputed(own["formula"].removeprefix("of:")))
        elif "value" in own and (unit := unit_shown(shown)):
            found.units |= dict.fromkeys(places, unit)


def of_old_excel(content: bytes) -> dict[str, Formatting]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        units = [
            unit_in_format(getattr(book.format_map.get(each.format_key), "format_str", ""))
            for each in book.xf_list
        ]
        found = {}
        for name in book.sheet_names():
            sheet = book.sheet_by_name(name)
            found[name] = formatting = Formatting(
                hidden_rows={n for n, each in sheet.rowinfo_map.items() if each.hidden},
                hidden_columns={n for n, each in sheet.colinfo_map.items() if each.hidden},
            )
            for row in range(sheet.nrows):
                for column, kind in enumerate(sheet.row_types(row)):
                    if kind == xlrd.XL_CELL_ERROR:
                        code = sheet.cell_value(row, column)
                        formatting.texts[row, column] = xlrd.error_text_from_code.get(code, "#")
                    elif kind == xlrd.XL_CELL_NUMBER and (
                        unit := units[sheet.cell_xf_index(row, column)]
                    ):
                        formatting.units[row, column] = unit
            book.unload_sheet(name)
    except Exception:  # It has no one kind of error, and is stricter than the reader of the values.
        return {}
    return found
