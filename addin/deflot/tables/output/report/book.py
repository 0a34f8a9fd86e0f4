"""The report workbook, put together and written."""

import zipfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from lxml import etree
from openpyxl.utils.cell import get_column_letter

from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.order_rows import OrderRows, notes_by_item
from deflot.tables.output.report import (
    chase_list,
    forecast_sheet,
    order_list,
    quality_sheet,
    question_list,
    remarks,
    replay_sheet,
    shared_loads,
    summary,
    vendor_pages,
)
from deflot.tables.output.report.listing_sheet import Report
from deflot.tables.output.report.plan_list import SHEET, PlanList
from deflot.tables.questions import Questions
from deflot.workbooks.xlsx.chart_cache import store_chart_values
from deflot.workbooks.xlsx.package import MAIN, Package
from deflot.workbooks.xlsx.worksheet import worksheets

_ROWS_GO_HERE = "rows"


class _Stream(NamedTuple):
    """The rows of a sheet that openpyxl did not write."""

    kept_rows: int
    cells: str
    rows: Iterable[bytes]
    most_bytes: int


def _round_the_rows(package: Package, part: str, stream: _Stream) -> list[bytes]:
    """A sheet's XML before and after them."""
    root = package.read(part)
    next(root.iter(f"{MAIN}dimension")).set("ref", stream.cells)
    next(root.iter(f"{MAIN}sheetData"))[stream.kept_rows :] = [etree.Comment(_ROWS_GO_HERE)]
    # Codes such as 00417 are text on purpose.
    ignored = etree.SubElement(root, f"{MAIN}ignoredErrors")
    etree.SubElement(ignored, f"{MAIN}ignoredError", sqref=stream.cells, numberStoredAsText="1")
    for drawing in root.findall(f"{MAIN}drawing"):
        drawing.addprevious(ignored)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8").split(f"<!--{_ROWS_GO_HERE}-->".encode())


def _save(book: Report, streams: dict[str, _Stream], path: Path) -> None:
    package = book.package()
    kept = {listing.page.title: listing.values or {} for listing in book.listings}

    def value_at(sheet: str, position: tuple[int, int]) -> Any:
        return kept[sheet].get(position)

    store_chart_values(package, value_at)
    parts = {sheet.part: streams[sheet.name] for sheet in worksheets(package) if sheet.name in streams}
    frames = {part: _round_the_rows(package, part, stream) for part, stream in parts.items()}
    for part in parts:
        del package.parts[part]
    path.write_bytes(package.to_bytes())
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for part, (before, after) in frames.items():
            # Not every program reads ZIP64, so it is used only where it may be needed.
            is_large = len(before + after) + parts[part].most_bytes > zipfile.ZIP64_LIMIT
            with archive.open(part, "w", force_zip64=is_large) as file:
                file.write(before)
                file.writelines(parts[part].rows)
                file.write(after)


def _in_pieces(rows: list[str]) -> Iterable[bytes]:
    return ("".join(rows[start : start + 2000]).encode(errors="replace") for start in range(0, len(rows), 2000))


def write_report(
    outlook: Outlook, questions: Questions, rows: OrderRows | None, path: Path, progress: Callable[[int], None]
) -> None:
    book = Report("Shipping plans")
    plans, orders = outlook.plans, outlook.orders
    summary.write(book, outlook, questions)
    if questions.lines:
        question_list.write(book, questions, plans.items.currency)
    if orders and rows:
        order_list.write(book, outlook, orders, rows, questions.is_draft)
        chase_list.write(book, plans, orders)
    if orders and outlook.vendors:
        vendor_pages.write(book, plans, orders, outlook.vendors, questions.is_draft)
    forecast_sheet.write(book, outlook)
    if outlook.trial:
        replay_sheet.write(book, plans, outlook.trial)
    if plans.items.has("unit_cost") and plans.planned.any():
        quality_sheet.write(book, plans)
    if outlook.trucks:
        shared_loads.write_routes(book, plans, outlook.trucks)
    if outlook.lines:
        shared_loads.write_lines(book, outlook.lines)
    table = PlanList(book, plans, notes_by_item(rows, len(plans.status)) if orders and rows else None)
    remarks.write_problems(book, plans)
    remarks.write_assumed(book, plans)

    streams = {
        SHEET: _Stream(1, f"A1:{table.letters[-1]}{len(plans.status) + 1}", table.rows(progress), table.most_bytes())
    }
    for listing in book.listings:
        cells = f"A1:{get_column_letter(listing.last_column)}{listing.row}"
        streams[listing.page.title] = _Stream(2, cells, _in_pieces(listing.rows), 3 * sum(map(len, listing.rows)))
    _save(book, streams, path)
