"""--orders: the order list with its levels."""

from collections.abc import Iterator
from pathlib import Path

from deflot.tables.orders.outlook import Outlook
from deflot.tables.orders.schedule import as_date
from deflot.tables.output.order_rows import OrderRows
from deflot.tables.output.plain_tables import Value, write_table

HEADERS = ("Item", "Supplier", "Quantity", "Due date", "Reorder point", "Order up to", "Safety stock", "Note")


def _lines(outlook: Outlook, rows: OrderRows, is_draft: bool) -> Iterator[list[Value]]:
    """The quantity is 0 if none is due, and blank if it cannot be worked out."""
    items = outlook.plans.items
    figures = rows.figures
    columns = (figures.item, figures.units, figures.due, figures.reorder_point, figures.order_up_to, rows.safety_stock)
    for note, (item, units, due, *levels) in zip(
        rows.notes, zip(*(each.tolist() for each in columns), strict=True), strict=True
    ):
        if note or outlook.timetable.has_levels[item]:
            date = as_date(outlook.timetable.today, due) if units > 0 else None
            note = ". ".join(filter(None, ["Draft" * is_draft, note]))
            yield [items.listing.code(item), items.running.suppliers[item], units, date, *levels, note]


def write_orders(outlook: Outlook, rows: OrderRows, is_draft: bool, path: Path, as_workbook: bool) -> None:
    write_table("Orders", HEADERS, _lines(outlook, rows, is_draft), path, as_workbook)
