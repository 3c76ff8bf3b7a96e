"""An order's rows, by their headers. Every line is a row, part of the form, or named as not used."""

import re
from collections import defaultdict
from decimal import Decimal

from acopla_bot.model.orders import MOST_ORDER_ROWS, OrderRow, SentOrder
from acopla_bot.model.rows import MOST_BYTES, Account, Cell, ListRefused, Refusal, Why
from acopla_bot.reading.articles.money import amounts
from acopla_bot.reading.articles.words import may_name_a_size
from acopla_bot.uploads.orders.words import QUANTITIES, VOCABULARY, heads_an_order, listed_as
from acopla_bot.uploads.sheets.files.text import swallows_rows
from acopla_bot.uploads.sheets.grid import Line, is_figure
from acopla_bot.uploads.sheets.tables import Head, walk

Fields = dict[str, list[str]]  # A row's cells, by the kind of their column.
_MOST_PIECES, _LONGEST_CELL = 100_000, 300


def read_order(content: bytes) -> SentOrder:
    """Raises ListRefused."""
    if len(content) > MOST_BYTES:
        raise ListRefused(Refusal.TOO_BIG)
    if b"%PDF-" in content[:1024]:
        from acopla_bot.uploads.orders.pdf import as_a_sheet

        content = as_a_sheet(content)
    account = Account()
    table: list[tuple[Head, Line]] = []
    loose: list[Line] = []
    for sheet, lines in walk(content, 1, VOCABULARY, account):
        for head, line in lines:
            if swallows_rows(line.cells, sheet.delimiter):
                raise ListRefused(Refusal.OPEN_QUOTE, line=line.number)
            if not (head and heads_an_order(head.header.kinds)):
                loose.append(line)
            elif not _is_of_the_form(line, is_counted=bool(_quantity(_fields(head, line)))):
                table.append((head, line))
            if max(len(table), len(loose)) > MOST_ORDER_ROWS:
                raise ListRefused(Refusal.TOO_MANY_ROWS)
    order = _of_a_table(table, loose) if table else _of_sentences(loose)
    if not (order.rows or order.text):
        raise ListRefused(Refusal.NO_ROWS if account.has_a_header else Refusal.NO_HEADER)
    return order.but(hidden=any(why is Why.HIDDEN for _, why in account.left_out))


def _of_a_table(table: list[tuple[Head, Line]], loose: list[Line]) -> SentOrder:
    unused = [text for each in loose if may_name_a_size(text := _written(each))]
    rows, prices, columns = list[OrderRow](), list[str](), list[str]()
    mark = _decimal_mark([_fields(*each) for each in table])
    for head, line in table:
        fields = _fields(head, line)
        description, quantity = _description(fields), _quantity(fields)
        if not (description and (quantity or len(line.filled) > 1)):
            unused.append(_written(line))
            continue
        count, unit = _counted(quantity, mark)
        unit = " ".join(each for each in (unit, *fields["unit"]) if not listed_as(each, "units"))
        rows.append(
            OrderRow(
                written=f"{description} ({' '.join([quantity or '?', *fields['unit']])})",
                description=description,
                quantity=count,
                unit=unit.strip(),
                tag=" ".join(fields["tag"]),
            )
        )
        prices += fields["target_price"] + fields["price"]
        unused += fields["remarks"]
        kinds = enumerate(head.header.named)
        ignored = (at for at, each in kinds if not each or each.kind == "needed_by")
        columns += [head.title(at) for at in ignored if line.at(at) != ""]
    return SentOrder(
        rows=tuple(rows),
        their_prices=tuple(each for each in prices if re.search("[1-9]", each)),
        unused_columns=tuple(dict.fromkeys(columns)),
        unused=tuple(dict.fromkeys(unused)),
    )


def _of_sentences(lines: list[Line]) -> SentOrder:
    """With no header, a figure in a cell of its own may be an item's number or its quantity."""
    asking = [
        each
        for each in lines
        if not _is_of_the_form(each)
        and (may_name_a_size(_written(each)) or re.match(r"[-•* ]*\d+\W+\w*\s\w", _written(each)))
    ]
    unclear = [
        each for each in asking if each.filled[1:] and any(amounts(cell) for cell in each.filled)
    ]
    return SentOrder(
        rows=tuple(OrderRow(written=_written(each), description="") for each in unclear),
        text="\n".join(_written(each) for each in asking if each not in unclear),
    )


def _is_of_the_form(line: Line, is_counted: bool = False) -> bool:
    """A total, an address, a signature or a rule. An article's name may start like one."""
    first = next((each for each in line.filled if not is_figure(each)), "")
    text = _written(line)
    is_labelled = listed_as(str(first), "form", whole=is_counted) and not may_name_a_size(text)
    return bool(is_labelled) or not re.search(r"[^\W_]", text)


def _fields(head: Head, line: Line) -> Fields:
    fields: Fields = defaultdict(list)
    for at, named in enumerate(head.header.named):
        if named and len(line.filled) > 1 and (text := _text(line.at(at))):
            fields[named.kind].append(text)
    return fields


def _description(fields: Fields) -> str:
    """The customer's own code counts only if there is nothing else: it may look like the shop's."""
    goods = [each for each in fields["goods"] + fields["entry"] if re.search(r"[^\W\d]{2}", each)]
    named = [each for each in (*goods, *fields["code"]) if may_name_a_size(each)]
    main = [*fields["description"], *named] if fields["description"] else goods
    return " ".join(dict.fromkeys([*main, *fields["detail"]] or fields["code"]))


def _quantity(fields: Fields) -> str:
    """Two columns that disagree give no quantity that can be read."""
    return " / ".join(dict.fromkeys(fields["quantity_asked"] or fields["quantity"]))


def _counted(written: str, decimal_mark: str | None) -> tuple[int | None, str]:
    """A whole number that can be read only one way, and any unit after it."""
    if not (found := re.fullmatch(r"(\d[\d.,]{0,15})\s*([^\W\d]*)\.?", written)):
        return None, ""
    if decimal_mark and (whole := re.fullmatch(rf"(\d+)[{decimal_mark}]0+", found[1])):
        readings: tuple[Decimal, ...] = (Decimal(whole[1]),)
    elif re.fullmatch(r"\d+[.,]\d{3}", found[1]) and decimal_mark in (None, found[1][-4]):
        readings = ()
    else:
        readings = amounts(found[1], decimal_mark)
    is_clear = len(readings) == 1 and readings[0] % 1 == 0 and 0 < readings[0] <= _MOST_PIECES
    return int(readings[0]) if is_clear else None, found[2]


def _decimal_mark(table: list[Fields]) -> str | None:
    """Purchasing systems print four pieces as 4,000. Their other figures show what the comma is."""
    kinds = (*QUANTITIES, "price", "target_price", "total")
    figures = "\n".join(each for fields in table for kind in kinds for each in fields[kind])
    marks = set(re.findall(r"([.,])(?:\d\d?|\d{4,})$", figures, re.MULTILINE))
    if not marks and len(table) > 1 and all(_quantity(each)[-4:] in (",000", "") for each in table):
        return ","
    return marks.pop() if len(marks) == 1 else None


def _text(cell: Cell) -> str:
    text = f"{cell:.2f}".removesuffix(".00") if isinstance(cell, float) else str(cell)
    return " ".join(text[:_LONGEST_CELL].split())


def _written(line: Line) -> str:
    return " ".join(map(_text, line.filled))
