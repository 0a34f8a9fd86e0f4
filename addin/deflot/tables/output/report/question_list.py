"""The Questions sheet. It is the same in a report, in saved settings and in the company workbook."""

from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from deflot.tables.output.question_rows import (
    FIRST_OPTION,
    HEADER_ROW,
    HEADERS,
    NOTE,
    WIDTHS,
    QuestionRow,
    question_rows,
)
from deflot.tables.questions import Questions
from deflot.tables.settings.values import QUESTIONS_SHEET
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import TEXT

_HIDDEN = 24  # Columns: the key, the total and the options.


def _write_row(page: Page, number: int, row: QuestionRow) -> None:
    page.height(number, row.height)
    page.sheet.row_dimensions[number].hidden = row.is_memo
    if row.is_section:
        page.section(number, row.cells[0])
        return
    for letter, text, style in zip(
        "BCDEF", row.cells, ("message", "help", "message", "help", "text input"), strict=False
    ):
        cell = page.text(f"{letter}{number}", text, style) if text else page.put(f"{letter}{number}", None, style)
    cell.number_format = TEXT
    for column, text in enumerate((*row.cells[5:], *row.options), 7):
        if text:
            page.text(f"{get_column_letter(column)}{number}", text)
    if row.options:
        ends = (
            f"${get_column_letter(column)}${number}" for column in (FIRST_OPTION, FIRST_OPTION + len(row.options) - 1)
        )
        choices = DataValidation(type="list", formula1=":".join(ends), allow_blank=True)
        choices.add(f"F{number}")
        page.sheet.add_data_validation(choices)


def workbook(questions: Questions, currency: str) -> bytes:
    """The sheet alone, for a button to put into the company workbook."""
    book = Book(QUESTIONS_SHEET)
    write(book, questions, currency)
    return book.package().to_bytes()


def write(book: Book, questions: Questions, currency: str = "") -> Page:
    page = Page(book, QUESTIONS_SHEET, WIDTHS, landscape=True)
    page.heading(QUESTIONS_SHEET, NOTE)
    page.row(f"B{HEADER_ROW}", HEADERS, "header")
    rows = question_rows(questions, currency)
    for number, row in enumerate(rows, HEADER_ROW + 1):
        _write_row(page, number, row)
    for column in range(7, 7 + _HIDDEN):
        page.sheet.column_dimensions[get_column_letter(column)].hidden = True
    page.sheet.freeze_panes = f"A{HEADER_ROW + 1}"
    page.sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
    page.print_to(HEADER_ROW + len(rows))
    return page
