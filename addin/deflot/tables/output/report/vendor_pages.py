"""A page for each supplier, fit to send: its deliveries, and the runs that make them. It shows no cost."""

import re
from collections.abc import Iterator

import numpy as np

from deflot.model.arrays import Positions, distinct, members, taken
from deflot.model.codes import code_key
from deflot.model.runs import LIMITS_DROPPED
from deflot.tables.orders.ordering import Orders
from deflot.tables.orders.schedule import as_date
from deflot.tables.orders.vendor import VendorSchedule
from deflot.tables.output.report.listing_sheet import MOST_ROWS, SHORT_DATE, ListingSheet, Report, shortened
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.wording import counted, day_in_words, printable
from deflot.workbooks.look.styles import WHOLE

WEEKS = 13
_MOST_SHEETS = 30  # More suppliers share one sheet, with a page each.
_ROWS_A_PAGE = 36
_WIDTHS = [36, 12, 12, 10, 10, 10, 10]
_DELIVERIES = {"Item": "", "Due": SHORT_DATE, "Units": WHOLE, "State": "", "Order": "", " ": "", "  ": ""}
_RUNS = {"Item": "", "Start": SHORT_DATE, "End": SHORT_DATE, "Units to start": WHOLE, "Good units": WHOLE}
_RUNS |= {"Expected scrap": WHOLE, "Disposals": WHOLE}


def _sheet_name(supplier: str, book: Report) -> str:
    name = " ".join(re.sub(r"[\[\]:*?/\\'&]", " ", f"For {printable(supplier) or 'the vendor'}").split())[:27].strip()
    taken_names = {each.casefold() for each in book.workbook.sheetnames}
    names = (name, *(f"{name} {number}" for number in range(2, 99)))
    return next(each for each in names if each.casefold() not in taken_names)


class _Pages:
    def __init__(self, plans: Plans, orders: Orders, schedule: VendorSchedule) -> None:
        self._plans = plans
        self._orders = orders
        self._schedule = schedule
        self._serial = (orders.today - EXCEL_DAY_0).days
        self.due = taken(schedule.due, schedule.due.day < 7 * WEEKS)
        self.runs = taken(schedule.runs, schedule.runs.start < 7 * WEEKS)
        self._names = [shortened(plans.items.listing.name(item), 38) for item in range(len(plans.status))]

    def warnings(self, items: Positions) -> Iterator[str]:
        schedule = self._schedule
        for item in items[schedule.short[items] >= 0.5].tolist():
            day = day_in_words(as_date(self._orders.today, schedule.short_day[item]))
            late = counted(int(np.ceil(schedule.late_days[item])), "day")
            yield (
                f"{self._names[item]}: production cannot keep up. It is {schedule.short[item]:,.0f} units short by "
                f"{day}, and should have started {late} ago."
            )

    def deliveries(self, sheet: ListingSheet, title: str, rows: Positions) -> None:
        sheet.section(title if rows.size else f"No {title.lower()}")
        if rows.size:
            sheet.header(_DELIVERIES)
        looks = sheet.looks(_DELIVERIES)
        lines = self._orders.lines
        today = self._orders.today.toordinal()
        for item, day, units, is_firm, line in zip(*(each.tolist() for each in taken(self.due, rows)), strict=True):
            state = "Overdue" if line >= 0 and 0 < lines.due[line] < today else "Firm" if is_firm else "Expected"
            order = lines.numbers[line][:30] if line >= 0 else "New" * is_firm
            sheet.cells([self._names[item], self._serial + day, units, state, order, None, None], looks)

    def production(self, sheet: ListingSheet, rows: Positions, items: Positions) -> None:
        runs = taken(self.runs, rows)
        sheet.section("Production runs" if rows.size else "No run needs to start in these weeks")
        if rows.size:
            sheet.header(_RUNS)
        started = np.ceil(runs.good_units * self._plans.items.batch.defects.ea[runs.item] - 1e-6)
        days = (self._serial + np.floor(each + 1e-6) for each in (runs.start, runs.end))
        figures = np.column_stack([*days, started, runs.good_units, started - runs.good_units, runs.disposals]).tolist()
        looks = sheet.looks(_RUNS)
        for item, row in zip(runs.item.tolist(), figures, strict=True):
            sheet.cells([self._names[item], *row], looks)
        for item in np.unique(runs.item[runs.breaks_limits]).tolist():
            sheet.say(f"{self._names[item]}: {LIMITS_DROPPED}", "note")
        stocked = items[self._schedule.from_stock[items] > 0].tolist()
        if stocked:
            sheet.section("Taken to be made already, since no run from today could make it in time")
        for item in stocked:
            sheet.cells([self._names[item], None, self._schedule.from_stock[item]], sheet.looks(_DELIVERIES))


def write(book: Report, plans: Plans, orders: Orders, schedule: VendorSchedule, is_draft: bool) -> None:
    pages = _Pages(plans, orders, schedule)
    names = plans.items.running.suppliers
    keys, supplier = distinct(list(map(code_key, names)))
    groups = zip(
        members(supplier, len(keys)),
        members(supplier[pages.due.item], len(keys), by=pages.due.day),
        members(supplier[pages.runs.item], len(keys), by=pages.runs.start),
        strict=True,
    )
    busy = [group for group in groups if group[1].size or group[2].size]
    note = (
        f"{'Draft. ' * is_draft}The {WEEKS} weeks from {day_in_words(orders.today)}. Firm deliveries are ordered, and "
        "expected ones may still change."
    )
    shared = ListingSheet(book, "Vendors", note, _WIDTHS) if len(busy) > _MOST_SHEETS else None
    for items, deliveries, runs in busy:
        title = f"Schedule for {shortened(names[items[0]], 45) or 'the vendor'}"
        sheet = shared or ListingSheet(book, _sheet_name(names[items[0]], book), note, _WIDTHS)
        if sheet.row + len(deliveries) + len(runs) + 3 * len(items) > MOST_ROWS:
            sheet.say(f"{title} does not fit on this sheet. Plan fewer suppliers at a time, with --where.", "strong")
            continue
        if shared:
            sheet.across(title, "title", 32)
            sheet.say(note, "note")
        else:
            sheet.page.text("B1", title, "title")
        for warning in pages.warnings(items):
            sheet.say(warning, "strong")
        top = sheet.row
        is_firm = pages.due.is_firm[deliveries]
        pages.deliveries(sheet, "Firm deliveries", deliveries[is_firm])
        pages.production(sheet, runs, items)
        if sheet.row - top + (~is_firm).sum() > _ROWS_A_PAGE and not is_firm.all():
            sheet.new_page()
            if not shared:
                sheet.page.sheet.print_title_rows = f"{sheet.row + 3}:{sheet.row + 3}"
        pages.deliveries(sheet, "Expected deliveries", deliveries[~is_firm])
        if shared:
            sheet.new_page()
        sheet.finish()
