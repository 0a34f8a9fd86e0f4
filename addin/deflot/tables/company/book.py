"""The company workbook: Start, Settings, Questions, and a sheet for each role."""

import csv
import datetime
import re
import tempfile
from importlib.resources import files
from pathlib import Path

from openpyxl.utils.cell import get_column_letter

from deflot.tables.company import settings_page
from deflot.tables.output.report import question_list
from deflot.tables.questions import Questions
from deflot.tables.settings.company import ROLES
from deflot.tables.settings.values import Location, Settings
from deflot.tables.solve import Files, solve
from deflot.tables.vocabulary.roles import Role
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import AMBER, font
from deflot.workbooks.templates.entry import FORMAT_VERSION

EXAMPLE_DAY = datetime.date(2026, 12, 21)
_STEPS = {
    "1. Paste": "Put each export on its sheet at A1, with its headers, as it comes. First select the whole sheet and "
    "press Delete, so that nothing old stays. Leave a sheet empty if you have no such export.",
    "2. Plan": "Click Plan, on the deflot tab in Excel or in the deflot menu in LibreOffice, and the report opens. If "
    "it is a draft, answer the Questions sheet here, and click Plan again. In Excel for Mac, save this workbook and "
    "run: deflot solve company.xlsx",
    "3. Send": "In the report, change any quantity on the Orders sheet, and click Export for your ERP's two files. "
    "Each supplier has a sheet to print, and the Summary is for a manager. Save this workbook to keep your answers.",
}
_SHEETS = {
    Role.ITEMS: "A row an item: its code, unit cost, supplier and lead time, and any pack size or minimum order. This "
    "sheet is needed, and so is either Sales or columns here for demand and its weekly spread.",
    Role.SUPPLIERS: "A row a supplier. Its values, such as a lead time or a setup cost, fill the blanks of its items.",
    Role.SALES: "Item, date and quantity; or a column a week or a month. A forecast needs a year to see a season.",
    Role.STOCK: "Item and units on hand, and any that are allocated. Several rows for an item are added up.",
    Role.OPEN_ORDERS: "What is on its way from suppliers: item, open quantity, due date and order number.",
    Role.LOTS: "Inspections: item, date, units inspected and units rejected. They give each item's defect rate.",
    Role.EXPECTED: "Like Sales, for what you know better than a forecast can, such as a launch or a promotion.",
}
_EXAMPLE = (
    "This workbook holds an invented company, so you can click Plan at once. For your own, empty its sheets, and clear "
    "the day of the stock on Settings."
)
_SUPPLIER_HEADERS = ["Supplier", "Lead time (days)", "Truck cost", "Order day", "Setup cost"]


def _typed(text: str) -> object:
    """As a spreadsheet opens it, except that a code keeps its zeros."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return datetime.date.fromisoformat(text)
    return float(text) if re.fullmatch(r"(0|[1-9]\d*)(\.\d+)?", text) else text or None


def _example_rows(role: Role) -> list[list[str]]:
    path = files("deflot.tables.company") / "example" / f"{role.name.lower()}.csv"
    return list(csv.reader(path.read_text("utf-8").splitlines())) if path.is_file() else []


def _role_sheet(book: Book, role: Role, rows: list[list[str]]) -> None:
    """Plain, since a paste brings its own look."""
    widths = [max(12, *map(len, column)) + 2 for column in zip(*rows, strict=True)] or [14]
    sheet = Page(book, role.value, widths[1:], landscape=len(widths) > 5, margin=widths[0]).sheet
    sheet.sheet_view.showGridLines = True
    sheet.sheet_properties.tabColor = AMBER
    for row in rows:
        sheet.append(list(map(_typed, row)))
    for number in range(1, len(rows[0]) + 1) if rows else ():
        sheet[f"{get_column_letter(number)}1"].font = font(11, bold=True)
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"


def _workbook(with_example: bool, questions: Questions) -> bytes:
    book = Book("deflot company workbook")
    book.name("deflot_format", str(FORMAT_VERSION))
    start = Page(book, "Start", [16, 92])
    start.heading("Plan the week's orders", "From your exports to the orders, the levels and each vendor's schedule.")
    sections = {"Each week": _STEPS, "The sheets to paste on": {role.value: text for role, text in _SHEETS.items()}}
    start.paragraphs(sections | ({"The example": {"Try it": _EXAMPLE}} if with_example else {}))
    settings_page.write(book, EXAMPLE_DAY if with_example else None)
    question_list.write(book, questions)
    for role in ROLES:
        empty = [_SUPPLIER_HEADERS] if role is Role.SUPPLIERS else []
        _role_sheet(book, role, _example_rows(role) if with_example else empty)
    return book.package().to_bytes()


def _all_as_assumed(questions: Questions) -> Questions:
    asked = [*questions.open, *questions.idle]
    answered = [
        question._replace(
            lines=[line._replace(assumed="", answer=line.answer or line.assumed) for line in question.lines]
        )
        for question in asked
    ]
    return Questions([], [], [*answered, *questions.settled])


def company_book(with_example: bool) -> bytes:
    """The example is planned once, to find the questions that it comes with the answers to."""
    unanswered = _workbook(with_example, Questions([], [], []))
    if not with_example:
        return unanswered
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "company.xlsx")
        path.write_bytes(unanswered)
        questions = solve(Settings(Location(path)), path.with_suffix(".csv"), False, Files()).questions
    return _workbook(with_example, _all_as_assumed(questions))
