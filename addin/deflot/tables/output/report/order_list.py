"""The Orders sheet: each order with its sum and a cell for the buyer's own quantity, and the totals that follow."""

import numpy as np
from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from deflot.model.arrays import Floats, Positions, distinct
from deflot.model.codes import code_key
from deflot.model.ordering import whole_units
from deflot.tables.orders.ordering import Orders
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output import order_columns as named
from deflot.tables.output.order_rows import RUNS_OUT, OrderRows, truck_of
from deflot.tables.output.report.listing_sheet import DATE, MOST_ROWS, WRAPPED, Formula, ListingSheet, Report, lines_for
from deflot.tables.output.sentences import order_sentences
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.workbooks.look.styles import BROWN, GREY, RED, RED_WASH, TWO_PLACES, WHOLE

_DAY = "d mmm"
_UNITS = "General"
_SOLD = "Sold by then"
# By its title, each column's number format and its width, which leaves room for a filter button beside each word.
_SHOWN = {
    named.ITEM: (WRAPPED, 10),
    "Description": (WRAPPED, 16),
    named.SUPPLIER: (WRAPPED, 14),
    named.ORDER_DAY: (_DAY, 9.5),
    named.DUE: (_DAY, 8),
    "On hand": (WHOLE, 9),
    "Allocated": (WHOLE, 12.5),
    "On order": (WHOLE, 9.5),
    _SOLD: (WHOLE, 9),
    "Position": (WHOLE, 11.5),
    named.POINT: (WHOLE, 11.5),
    named.TOP: (WHOLE, 9.5),
    named.PACK: (_UNITS, 8.5),
    named.ORDER: (WHOLE, 9.5),
    named.OWN: (WHOLE, 12),
    "Value": (WHOLE, 9.5),
    "Note": (WRAPPED, 30),
}
_HIDDEN = {named.PRICE: TWO_PLACES, named.REORDER_QUANTITY: WHOLE, named.SAFETY: WHOLE}
_HIDDEN |= dict.fromkeys((named.UNIT, named.LOCATION, named.RECORD), "")
_HIDDEN |= dict.fromkeys(("To send", "Load", "Supplier number", "Trip number", named.ERP_PACK), _UNITS)
_COLUMNS = {title: form for title, (form, _) in _SHOWN.items()} | _HIDDEN
_LETTERS = {title: get_column_letter(number) for number, title in enumerate(_COLUMNS, 2)}
_SUPPLIERS = {"Supplier": "", "Next order day": DATE, "Lines": WHOLE, "Value": WHOLE, " ": ""}
_TRUCKS = {"Truck": "", "Order on": DATE, "Load": WHOLE, "Holds": WHOLE, "Over by": WHOLE}
_NOTE = (
    "An item is ordered when its position, which is on hand less allocated plus on order, is below its reorder point."
)
_TOTALS = "Order totals"


def _in_order(outlook: Outlook, orders: Orders, rows: OrderRows) -> tuple[Positions, Positions, list[str]]:
    """The rows by supplier, the most pressing first; each item's supplier; and the suppliers' names."""
    names = outlook.plans.items.running.suppliers
    supplier = distinct(list(map(code_key, names)))[1]
    figures = rows.figures
    has_note = np.array(list(map(bool, rows.notes)))
    standing = np.where(figures.units > 0, 0, np.where(has_note, 1, 2))
    spare_days = np.nan_to_num(orders.outcome.runs_out - orders.timetable.lead, nan=np.inf)[figures.item]
    pressing = np.lexsort((figures.day, spare_days, standing))
    first = np.unique(supplier[figures.item][pressing], return_index=True)[1]
    number = np.argsort(np.argsort(first))[supplier]
    order = pressing[np.argsort(number[figures.item][pressing], kind="stable")]
    return order[:MOST_ROWS], number, [names[item] for item in figures.item[pressing[np.sort(first)]].tolist()]


class _OrderSheet:
    def __init__(self, book: Report, outlook: Outlook, orders: Orders, rows: OrderRows) -> None:
        self.sheet = ListingSheet(book, named.SHEET, _NOTE, [width for _, width in _SHOWN.values()], landscape=True)
        self.outlook = outlook
        self.orders = orders
        self.rows = rows
        self.order, self.supplier, self.names = _in_order(outlook, orders, rows)
        self.serial = (orders.today - EXCEL_DAY_0).days
        figures = rows.figures
        truck = truck_of(outlook)[figures.item]
        self.trips, self.trip = distinct(list(zip(truck.tolist(), figures.day.tolist(), strict=True)))
        self.units = np.nan_to_num(figures.units)
        self.value = self.units * np.nan_to_num(outlook.plans.items.running.price)[figures.item]
        self.load = self.units * outlook.plans.items.batch.term("unit_load")[figures.item]
        self.first = self.last = 0

    def _numbers(self) -> list[Floats]:
        """From the order day to the order."""
        figures, orders = self.rows.figures, self.orders
        on_hand, allocated = orders.on_hand[figures.item], orders.allocated[figures.item]
        used = figures.used.round()
        on_order = (figures.position - on_hand + allocated + figures.used).round(6)
        has_levels = orders.timetable.has_levels[figures.item]
        is_calendar = orders.timetable.rule.order_days[figures.item] > 0
        pack = np.where(
            is_calendar,
            orders.timetable.rule.pack[figures.item],
            orders.timetable.rule.shipment_size[figures.item].round(2),
        )
        stock = [on_hand, allocated, on_order, used, on_hand - allocated + on_order - used]
        levels = [figures.reorder_point, figures.order_up_to, np.where(has_levels & (pack > 0), pack, np.nan)]
        return [self.serial + figures.day * 1.0, self.serial + figures.due * 1.0, *stock, *levels, figures.units]

    def _hidden(self, row: int, at: int) -> list[object]:
        items, rule = self.outlook.plans.items, self.orders.timetable.rule
        item = int(self.rows.figures.item[row])
        texts = (items.running.for_the_erp.get(name) for name in ("erp_unit", "erp_location", "record_id"))
        own, order, units = (f"{_LETTERS[title]}{at}" for title in (named.OWN, named.ORDER, "To send"))
        return [
            items.running.price[item],
            self._reorder_quantity[item],
            max(self.rows.safety_stock[row], 0),
            *(each[item] if each else "" for each in texts),
            Formula(f"IF(ISNUMBER({own}),{own},N({order}))", self.units[row]),
            Formula(f"{units}*{self._unit_load[item]!r}", self.load[row]),
            int(self.supplier[item]),
            int(self.trip[row]),
            rule.pack[item] or None,
        ]

    def table(self) -> None:
        sheet, items, rule = self.sheet, self.outlook.plans.items, self.orders.timetable.rule
        step = np.where(rule.pack > 0, rule.pack, 1)
        self._reorder_quantity = np.where(  # Blank for an item that an ERP is not to order either.
            self.orders.timetable.has_levels & items.running.held.clear,
            (whole_units(rule.shipment_size / step) * step).round(9),
            np.nan,
        )
        self._unit_load = items.batch.term("unit_load").tolist()
        sheet.header(_COLUMNS, 44)
        self.first = sheet.row + 1
        looks = sheet.looks(_COLUMNS)
        looks[list(_COLUMNS).index(named.OWN)] = sheet.look("input", "#,##0.###;;0")
        numbers = np.column_stack(self._numbers())[self.order].tolist()
        previous = 0
        for row, figures in zip(self.order.tolist(), numbers, strict=True):
            item = int(self.rows.figures.item[row])
            if self.supplier[item] != previous:
                sheet.new_page()
            previous = self.supplier[item]
            texts = {
                named.ITEM: items.listing.code(item),
                "Description": items.listing.description(item)[:200],
                named.SUPPLIER: items.running.suppliers[item],
                "Note": self.rows.notes[row],
            }
            lines = max(lines_for(text, _SHOWN[title][1] - 1) for title, text in texts.items())
            *names, note = texts.values()
            at = sheet.row + 1
            value = Formula(f"{_LETTERS['To send']}{at}*N({_LETTERS[named.PRICE]}{at})", self.value[row])
            sheet.cells(
                [*names, *figures, None, value, note, *self._hidden(row, at)], looks, min(400, 4 + 12.5 * lines)
            )
        self.last = sheet.row

    def _span(self, title: str) -> str:
        return f"{named.SHEET}!${_LETTERS[title]}${self.first}:${_LETTERS[title]}${self.last}"

    def suppliers(self, sheet: ListingSheet) -> None:
        timetable = self.orders.timetable
        sheet.section("By supplier")
        sheet.header(_SUPPLIERS)
        number = self.supplier[self.rows.figures.item]
        lines, values = (np.bincount(number, each) for each in (self.units > 0, self.value))
        following = np.full(len(self.names), np.inf)
        np.minimum.at(following, self.supplier[timetable.has_levels], timetable.first_day[timetable.has_levels])
        looks = sheet.looks(_SUPPLIERS)
        for place, name in enumerate(self.names):
            count = Formula(
                f'COUNTIFS({self._span("Supplier number")},{place},{self._span("To send")},">0")', lines[place]
            )
            value = Formula(f"SUMIF({self._span('Supplier number')},{place},{self._span('Value')})", values[place])
            sheet.cells([name[:45] or "No supplier given", self.serial + following[place], count, value, None], looks)
        totals = (
            Formula(f'COUNTIF({self._span("To send")},">0")', lines.sum()),
            Formula(f"SUM({self._span('Value')})", values.sum()),
        )
        sheet.line(_SUPPLIERS, ["In all", None, *totals, None], is_total=True)

    def trucks(self, sheet: ListingSheet) -> None:
        trips = sorted((day, truck, number) for number, (truck, day) in enumerate(self.trips) if truck >= 0)
        if not trips:
            return
        sheet.section("The trucks")
        sheet.header(_TRUCKS)
        loads = np.bincount(self.trip, self.load)
        for day, place, number in trips:
            truck, at = self.outlook.trucks[place], sheet.row + 1
            load = Formula(f"SUMIF({self._span('Trip number')},{number},{self._span('Load')})", loads[number])
            over = (
                Formula(f"MAX(0,D{at}-E{at})", max(0, loads[number] - truck.capacity))
                if np.isfinite(truck.capacity)
                else None
            )
            sheet.cells([truck.name[:45], self.serial + day, load, truck.capacity, over], sheet.looks(_TRUCKS))
        sheet.page.when(f"B{at - len(trips) + 1}:F{at}", f"N($F{at - len(trips) + 1})>0", RED, RED_WASH, bold=True)

    def lay_out(self) -> None:
        page, first, last = self.sheet.page, self.first, self.last
        note, own, units = (_LETTERS[title] for title in ("Note", named.OWN, "To send"))
        for number in range(len(_SHOWN) + 2, len(_COLUMNS) + 2):
            page.sheet.column_dimensions[get_column_letter(number)].hidden = True
        for title in (named.ORDER_DAY, _SOLD):  # They say nothing while every row is for today.
            page.sheet.column_dimensions[_LETTERS[title]].hidden = not self.rows.figures.day.any()
        page.sheet.auto_filter.ref = f"B{first - 1}:{get_column_letter(len(_COLUMNS) + 1)}{last}"
        page.sheet.freeze_panes = f"C{first}"
        page.sheet.print_title_rows = f"{first - 2}:{first - 1}"
        page.when(f"{note}{first}:{note}{last}", f'LEFT({note}{first},{len(RUNS_OUT)})="{RUNS_OUT}"', RED, RED_WASH)
        page.when(f"{own}{first}:{own}{last}", f"ISTEXT({own}{first})", RED, RED_WASH, bold=True)
        page.when(f"{own}{first}:{own}{last}", f"{own}{first}=INT({own}{first})", form=WHOLE)
        page.when(f"B{first}:{_LETTERS['Value']}{last}", f"${units}{first}=0", GREY)
        page.when(f"B{first - 2}", f'LEFT(B{first - 2},5)="Draft"', BROWN)
        rule = DataValidation(
            "decimal",
            operator="greaterThanOrEqual",
            formula1="0",
            allow_blank=True,
            showErrorMessage=True,
            error="Enter a number, 0 or more. Leave it blank to keep the order.",
        )
        rule.add(f"{own}{first}:{own}{last}")
        page.sheet.add_data_validation(rule)


def write(book: Report, outlook: Outlook, orders: Orders, rows: OrderRows, is_draft: bool) -> None:
    writer = _OrderSheet(book, outlook, orders, rows)
    writer.sheet.say(" ".join(order_sentences(outlook.plans, orders)), "strong")
    writer.sheet.say(
        named.DRAFT
        if is_draft
        else "Type into Your quantity to change an order. Its value and the Order totals sheet follow.",
        "strong" if is_draft else "note",
    )
    writer.table()
    writer.lay_out()
    writer.sheet.finish()
    totals = ListingSheet(book, _TOTALS, "These follow your own quantities on the Orders sheet.", [40, 15, 12, 14, 12])
    writer.suppliers(totals)
    writer.trucks(totals)
    totals.finish()
