"""A table with plain headers and no title, as a .csv or an .xlsx, for an ERP's import."""

import datetime
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from deflot.tables.files.sheet import as_text
from deflot.tables.output.csv_file import fields

Value = str | float | datetime.date | None
_WIDTHS = {"Item": 20, "Supplier": 28, "Note": 70}


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def _is_blank(value: Value) -> bool:
    return value is None or value == "" or (isinstance(value, float) and math.isnan(value))


def _write_workbook(title: str, headers: Sequence[str], rows: Iterable[Sequence[Value]], path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils.cell import get_column_letter

    from deflot.workbooks.xlsx.worksheet import escape_text

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    for number, header in enumerate(headers, 1):
        sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(header, 15)

    def as_cell(value: Value) -> object:
        if _is_blank(value) or not isinstance(value, str):
            return None if _is_blank(value) else value
        cell = WriteOnlyCell(sheet, escape_text(value))
        cell.data_type = "s"  # Even if it looks like a formula.
        return cell

    sheet.append(headers)
    for row in rows:
        sheet.append(list(map(as_cell, row)))
    book.save(path)


def write_table(
    title: str, headers: Sequence[str], rows: Iterable[Sequence[Value]], path: Path, as_workbook: bool
) -> None:
    if as_workbook:
        _write_workbook(title, headers, rows, path)
        return
    lines = [headers, *(["" if value is None or _is_blank(value) else as_text(value) for value in row] for row in rows)]
    text = "".join(",".join(fields(line)) + "\r\n" for line in lines)
    path.write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig", "replace"))
