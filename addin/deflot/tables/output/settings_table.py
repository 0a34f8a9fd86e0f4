"""A table of settings as CSV, or as a sheet with the input's headers to pick from."""

from collections.abc import Sequence
from pathlib import Path

from deflot.tables.output.csv_file import fields
from deflot.tables.settings.values import SETTINGS_SHEET

_HEADERS = ("Input", "Column", "Value", "Unit", "Note")


def _workbook(rows: Sequence[Sequence[str]], headers: Sequence[str]) -> bytes:
    from openpyxl.worksheet.datavalidation import DataValidation

    from deflot.workbooks.look.page import Book, Page
    from deflot.workbooks.look.styles import RED, RED_WASH, TEXT

    book = Book("deflot settings")
    page = Page(book, SETTINGS_SHEET, [32, 22, 14, 72, 2, 32], landscape=True, margin=24)
    page.row("A1", _HEADERS, "header")
    for number, row in enumerate(rows, 2):
        for letter, text, style in zip("ABCDE", row, ("label", *["text input"] * 3, "help"), strict=True):
            cell = page.text(f"{letter}{number}", text, style) if text else page.put(f"{letter}{number}", None, style)
            if style == "text input":
                cell.number_format = TEXT  # What is typed stays as it is typed, in any language.
        page.height(number, 5 + 12.5 * (1 + len(row[-1]) // 85))
    last = len(rows) + 1
    page.when(f"A2:E{last}", 'AND(LEFT($E2,7)="LACKING",$B2&$C2="")', RED, RED_WASH)
    if headers:
        page.put("G1", "Headers to choose from", "header")
        for number, header in enumerate(headers, 2):
            page.text(f"G{number}", header, "label")
        choices = DataValidation(type="list", formula1=f"$G$2:$G${len(headers) + 1}", allow_blank=True)
        choices.add(f"B2:B{last}")
        page.sheet.add_data_validation(choices)
    page.sheet.freeze_panes = "B2"
    return book.package().to_bytes()


def settings_table(path: Path, rows: Sequence[Sequence[str]], headers: Sequence[str]) -> bytes:
    if path.suffix.lower() == ".xlsx":
        return _workbook(rows, headers)
    return "".join(",".join(fields(row)) + "\r\n" for row in (_HEADERS, *rows)).encode("utf-8-sig")
