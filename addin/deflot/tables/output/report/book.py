"""The report workbook, put together and written."""

import zipfile
from collections.abc import Callable
from pathlib import Path

from lxml import etree

from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.report import order_list, question_list, remarks, replay_sheet, shared_loads, summary
from deflot.tables.output.report.plan_list import SHEET, PlanList
from deflot.tables.questions import Questions
from deflot.workbooks.look.page import Book
from deflot.workbooks.xlsx.chart_cache import store_chart_values
from deflot.workbooks.xlsx.package import MAIN, Package
from deflot.workbooks.xlsx.worksheet import worksheets

_ROWS_GO_HERE = "rows"


def _sheet_round_rows(package: Package, part: str, cells: str) -> list[bytes]:
    """The Plans sheet's XML before and after its rows of data."""
    root = package.read(part)
    next(root.iter(f"{MAIN}dimension")).set("ref", cells)
    next(root.iter(f"{MAIN}sheetData"))[1:] = [etree.Comment(_ROWS_GO_HERE)]
    # Codes such as 00417 are text on purpose.
    etree.SubElement(
        etree.SubElement(root, f"{MAIN}ignoredErrors"), f"{MAIN}ignoredError", sqref=cells, numberStoredAsText="1"
    )
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8").split(f"<!--{_ROWS_GO_HERE}-->".encode())


def write_report(outlook: Outlook, questions: Questions, path: Path, progress: Callable[[int], None]) -> None:
    book = Book("Shipping plans")
    plans = outlook.plans
    summary.write(book, outlook)
    if questions.lines:
        question_list.write(book, questions, plans.items.currency)
    if outlook.orders:
        order_list.write(book, outlook, outlook.orders)
    if outlook.trucks:
        shared_loads.write_routes(book, plans, outlook.trucks)
    if outlook.trial:
        replay_sheet.write(book, plans, outlook.trial)
    if outlook.lines:
        shared_loads.write_lines(book, outlook.lines)
    listing = PlanList(book, plans)
    remarks.write_problems(book, plans)
    remarks.write_assumed(book, plans)
    package = book.package()
    store_chart_values(package, lambda sheet, position: book.workbook[sheet].cell(*position).value)
    part = next(sheet.part for sheet in worksheets(package) if sheet.name == SHEET)
    before, after = _sheet_round_rows(package, part, f"A1:{listing.letters[-1]}{len(plans.status) + 1}")
    del package.parts[part]
    path.write_bytes(package.to_bytes())
    # Not every program reads ZIP64, so it is used only where it may be needed.
    large = len(before + after) + listing.most_bytes() > zipfile.ZIP64_LIMIT
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(part, "w", force_zip64=large) as file,
    ):
        file.write(before)
        file.writelines(listing.rows(progress))
        file.write(after)
