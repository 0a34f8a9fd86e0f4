"""--orders: a row an item, with plain headers and no title, for an ERP's import."""

import datetime
import math
from pathlib import Path

import numpy as np

from deflot.model.fields import Part
from deflot.model.results import compute
from deflot.tables.files.sheet import as_text
from deflot.tables.orders.outlook import Outlook
from deflot.tables.orders.today import as_date, whole_units
from deflot.tables.output.csv_file import fields

HEADERS = ("Item", "Supplier", "Quantity", "Due date", "Reorder point", "Order up to", "Safety stock", "Note")
_Row = list[str | float | datetime.date | None]


def _rows(outlook: Outlook, is_draft: bool) -> list[_Row]:
    """Every item that has levels. The quantity is 0 if none is due, and blank if its stock is not known."""
    plans = outlook.plans
    items = plans.items
    index = np.flatnonzero(plans.planned & items.spoilt[Part.LEVELS].clear)
    unknown = np.full(items.batch.size, np.nan)
    quantity, due = (outlook.orders.quantity, outlook.orders.due) if outlook.orders else (unknown, unknown)
    levels = [
        whole_units(compute(name, items.batch, plans.plan)) for name in ("reorder_point", "order_up_to", "safety_stock")
    ]
    return [
        [
            items.listing.labels[i] or f"Row {items.listing.rows[i]}",
            items.running.suppliers[i],
            None if math.isnan(quantity[i]) else float(quantity[i]),
            as_date(due[i]),
            *(float(level[i]) for level in levels),
            "Draft" * is_draft,
        ]
        for i in index.tolist()
    ]


def _write_workbook(rows: list[_Row], path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    from deflot.workbooks.xlsx.worksheet import escape_text

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Orders")
    for letter, width in zip("ABCDEFGH", (20, 28, 11, 12, 14, 14, 14, 60), strict=True):
        sheet.column_dimensions[letter].width = width

    def as_cell(value: object) -> object:
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(sheet, escape_text(value))
        cell.data_type = "s"  # Even if it looks like a formula.
        return cell

    sheet.append(HEADERS)
    for row in rows:
        sheet.append(list(map(as_cell, row)))
    book.save(path)


def write_orders(outlook: Outlook, is_draft: bool, path: Path, is_workbook: bool) -> None:
    rows = _rows(outlook, is_draft)
    if is_workbook:
        _write_workbook(rows, path)
        return
    lines = [HEADERS, *(["" if value is None else as_text(value) for value in row] for row in rows)]
    text = "".join(",".join(fields(line)) + "\r\n" for line in lines)
    path.write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig", "replace"))
