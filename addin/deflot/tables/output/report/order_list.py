"""The Orders sheet: what to order from whom, the most urgent first, and when the other items are due."""

import numpy as np

from deflot.model.codes import code_key
from deflot.tables.orders.outlook import Outlook
from deflot.tables.orders.today import DayOrders
from deflot.tables.output.report.listing_sheet import DATE, ListingSheet
from deflot.tables.output.sentences import order_sentences
from deflot.wording import counted
from deflot.workbooks.look.page import Book
from deflot.workbooks.look.styles import RED, RED_WASH, WHOLE

MOST_ROWS = 5_000  # Of each list.
_LATE = "Runs out first"
_OVER = "Over capacity"
_STOCK = {"On hand and on order": WHOLE, "Reorder point": WHOLE, "Runs out": DATE, "Note": ""}
_NOW = {"Item": "", "Supplier": "", "Order, units": WHOLE, "Value": WHOLE, "Due": DATE} | _STOCK
_LATER = {"Item": "", "Supplier": "", "Days to go": WHOLE, " ": WHOLE, "Next order": DATE} | _STOCK
_TRUCKS = {"Route": "", " ": "", "Load now": WHOLE, "Capacity": WHOLE}


class _OrderSheet:
    def __init__(self, book: Book, outlook: Outlook, orders: DayOrders) -> None:
        self.outlook = outlook
        self.orders = orders
        self.items = outlook.plans.items
        note = "Runs out is when the stock on hand and on order is used up, at mean demand."
        self.sheet = ListingSheet(book, "Orders", note, [36, 21, 10, 11, 13, 13, 10, 13, 26], landscape=True)
        self.value = orders.quantity * self.items.running.price
        self.is_late = orders.is_late

    def _line(self, columns: dict[str, str], index: int, figures: list[float | None]) -> None:
        remarks = [remark for remark, where in self.items.demand.remarks.items() if where[index]]
        note = "; ".join([_LATE] * bool(self.is_late[index]) + remarks)
        stock = [
            self.orders.position[index],
            self.outlook.plans.columns["reorder_point"][index],
            self.orders.runs_out[index],
        ]
        names = [self.items.listing.name(index), self.items.running.suppliers[index]]
        self.sheet.line(columns, [*names, *figures, *stock, note[:1].upper() + note[1:]])

    def _more(self, count: int) -> None:
        if count > MOST_ROWS:
            self.sheet.say(f"And {count - MOST_ROWS:,} more, which the Plans sheet has.", "note")

    def to_order(self) -> None:
        """A supplier stands where its most urgent item does."""
        orders = self.orders
        wanted = np.flatnonzero(orders.quantity > 0)
        if not wanted.size:
            return
        groups: dict[str, list[int]] = {}
        for index in wanted[np.argsort(orders.spare_days[wanted], kind="stable")][:MOST_ROWS].tolist():
            groups.setdefault(code_key(self.items.running.suppliers[index]), []).append(index)
        self.sheet.section("To order now")
        self.sheet.header(_NOW)
        for indexes in groups.values():
            supplier = self.items.running.suppliers[indexes[0]] or "No supplier given"
            value = float(self.value[indexes].sum())
            self.sheet.line(_NOW, [supplier, counted(len(indexes), "item"), None, value, *[None] * 5], is_total=True)
            for index in indexes:
                self._line(_NOW, index, [orders.quantity[index], self.value[index], orders.due[index]])
        self._more(len(wanted))

    def trucks(self) -> None:
        loads = np.nan_to_num(self.orders.quantity) * self.items.batch.term("unit_load")
        loaded = [(truck, load) for truck in self.outlook.trucks if (load := float(loads[truck.items].sum()))]
        if loaded:
            self.sheet.section("The trucks for these orders")
            self.sheet.header(_TRUCKS)
        for truck, load in loaded[:MOST_ROWS]:
            self.sheet.line(_TRUCKS, [truck.name, _OVER if load > truck.capacity else None, load, truck.capacity])

    def later(self) -> None:
        orders = self.orders
        others = np.flatnonzero(orders.quantity == 0)
        if not others.size:
            return
        self.sheet.section("Not yet")
        self.sheet.header(_LATER)
        today = self.orders.serial
        for index in others[np.argsort(orders.next_order[others], kind="stable")][:MOST_ROWS].tolist():
            self._line(_LATER, index, [orders.next_order[index] - today, None, orders.next_order[index]])
        self._more(len(others))


def write(book: Book, outlook: Outlook, orders: DayOrders) -> None:
    writer = _OrderSheet(book, outlook, orders)
    sheet = writer.sheet
    sheet.say(" ".join(order_sentences(outlook.plans, orders)), "strong")
    writer.to_order()
    writer.trucks()
    writer.later()
    sheet.page.when(
        f"B4:J{max(4, sheet.row)}", f'OR(LEFT($J4,{len(_LATE)})="{_LATE}",$C4="{_OVER}")', RED, RED_WASH, bold=True
    )
    sheet.finish()
