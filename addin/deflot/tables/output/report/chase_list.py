"""The To chase sheet: the open orders that are late, or come too late."""

import numpy as np

from deflot.tables.orders.ordering import Orders
from deflot.tables.output.report.listing_sheet import DATE, WRAPPED, ListingSheet, Report
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.wording import counted
from deflot.workbooks.look.styles import WHOLE

_MOST = 20_000
_COLUMNS = {
    "Order": WRAPPED,
    "Item": "",
    "Supplier": "",
    "Units": WHOLE,
    "Due": DATE,
    "Stock runs out without it": DATE,
}
_COLUMNS |= {"Units short": WHOLE, "What to do": ""}
_NOTE = "Units short is the shortage by the due day or, for a late order, by the day that a new one could arrive."


def write(book: Report, plans: Plans, orders: Orders) -> None:
    chased, lines = orders.chased, orders.lines
    if not chased.line.size:
        return
    sheet = ListingSheet(book, "To chase", _NOTE, [14, 30, 20, 9, 13, 14, 9, 22], landscape=True)
    sheet.row += 1
    sheet.header(_COLUMNS)
    sheet.page.sheet.print_title_rows = f"{sheet.row}:{sheet.row}"
    serial = (orders.today - EXCEL_DAY_0).days
    for place in np.argsort(chased.runs_out, kind="stable")[:_MOST].tolist():
        line, item, due = (int(each[place]) for each in (chased.line, chased.item, chased.due))
        names = [lines.numbers[line], plans.items.listing.name(item), plans.items.running.suppliers[item]]
        figures = [
            lines.units[line],
            serial + due if lines.due[line] else None,
            serial + chased.runs_out[place],
            np.ceil(chased.short[place] - 1e-6) + 0.0,
        ]
        sheet.line(
            _COLUMNS, [*names, *figures, f"Chase: {counted(-due, 'day')} late" if due < 0 else "Bring it forward"]
        )
    if len(chased.line) > _MOST:
        sheet.say(f"And {len(chased.line) - _MOST:,} more, which the notes on the Orders sheet name.", "note")
    sheet.finish()
