"""All the tables, each by the reader of its role, brought to the rows of Items."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats
from deflot.model.faults import Faults, merged
from deflot.tables.headers.matching import MatchedTable, with_columns_of
from deflot.tables.headers.table import Column
from deflot.tables.numbers.reader import InputReader
from deflot.tables.roles import details
from deflot.tables.roles.catalogue import Catalogue, Keyed, Placed, read_catalogue
from deflot.tables.roles.finding import Found, find
from deflot.tables.roles.items import held_back, with_further_days
from deflot.tables.roles.lots import LotLog, read_lots
from deflot.tables.roles.open_orders import OpenOrders, read_open_orders
from deflot.tables.roles.sales.placing import Sales, place_sales, read_sales
from deflot.tables.roles.stock import Stock, read_stock
from deflot.tables.roles.suppliers import Suppliers, read_suppliers
from deflot.tables.roles.supply import Supply, read_supply
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import ROLE_COLUMNS
from deflot.tables.vocabulary.meanings import tells_measures
from deflot.tables.vocabulary.roles import Role

_OF_SUPPLY = ("on_hand", "on_order")
Progress = Callable[[int], None]


class Tables(NamedTuple):
    """What the roles give. Every array is by row of Items."""

    items: MatchedTable  # With the further columns that other tables have for them.
    catalogue: Catalogue
    sales: Sales | None
    expected: Sales | None
    supply: Supply
    lots: tuple[LotLog, list[str]] | None  # With the items' codes as the log has them.
    suppliers: Suppliers | None
    held: Faults  # Why a row is not to be ordered.
    totals: dict[Column, Floats]  # What to show for the columns that were summed.


@dataclass
class _Gathered:
    """What the tables have given so far."""

    settings: Settings
    today: datetime.date
    catalogue: Catalogue
    items: MatchedTable
    stocks: list[Stock]
    orders: list[OpenOrders]
    histories: dict[Role, Sales]
    totals: dict[Column, Floats]
    lots: tuple[LotLog, list[str]] | None = None

    @property
    def measures(self) -> list[str] | None:
        matched = self.catalogue.matched
        return next((matched.table.texts(each) for each in matched.spare if tells_measures(each.header)), None)

    def add_supply(self, matched: MatchedTable, placed: Placed) -> MatchedTable:
        """Gives the table without the columns that this took."""
        role = matched.table.role
        if role is Role.STOCK or "on_hand" in matched:
            matched = with_columns_of(Role.STOCK, matched)
            stock = read_stock(InputReader(matched, self.settings), placed, self.measures, self.today)
            if role is not Role.ITEMS:
                stock = stock._replace(on_hand=stock.on_hand._replace(trail=stock.on_hand.trail.without_numbers()))
                self.totals |= stock.totals
            self.stocks.insert(0 if role is Role.STOCK and self._is_stated(role) else len(self.stocks), stock)
            matched = matched.using(stock.used, "the stock")
        elif role is Role.OPEN_ORDERS or "on_order" in matched:
            orders = read_open_orders(InputReader(matched, self.settings), placed, self.measures, self.today)
            self.orders.append(orders._replace(trail=orders.trail.without_numbers()))
            self.totals |= orders.totals if role is not Role.ITEMS else {}
        return matched.without_inputs(_OF_SUPPLY)

    def _is_stated(self, role: Role) -> bool:
        return self.settings.has(role) and all(stock.place == self.items.table.place for stock in self.stocks)

    def add_history(self, role: Role, sales: Sales) -> None:
        if other := self.histories.get(role):
            raise RefusedError(f"Both {other.place} and {sales.place} have demand by period. Give it in one table.")
        self.histories[role] = sales
        self.totals |= sales.totals


def _only_inputs_of_items(matched: MatchedTable) -> MatchedTable:
    """Lines of stock and orders have prices and costs of their own, which may be blank or be the order's."""
    table = matched.table
    is_of_orders = table.role is Role.OPEN_ORDERS and (
        "order_number" in matched or matched.repeats_codes() or "due_date" in matched
    )
    unwanted = [
        name
        for name, columns in matched.found.items()
        if name not in ("item", "supplier", *matched.chosen) and (is_of_orders or all(map(table.is_blank, columns)))
    ]
    return matched.without_inputs(unwanted).using(matched.spare if table.role is Role.OPEN_ORDERS else (), "the orders")


def _has_daily_stock(found: Found) -> bool:
    """Whether sales show the stock beside each line. In a very long file, the latest line's is taken as it is."""
    matched = found.matched
    return bool(
        found.long and len(found.long.dates) == 1 and "on_hand" in matched and matched.label and not matched.table.rest
    )


def _add_other(gathered: _Gathered, found: Found, progress: Progress) -> None:
    catalogue, settings = gathered.catalogue, gathered.settings
    role = found.role
    keyed = catalogue.keyed(found.matched)
    if role is Role.LOTS:
        gathered.lots = read_lots(keyed.matched, settings), keyed.item_codes
        return
    catalogue.require_codes(keyed.matched)
    matched = keyed.matched
    has_sales = role in (Role.SALES, Role.EXPECTED)
    if found.long and _has_daily_stock(found):
        gathered.add_supply(
            matched.with_column("period", found.long.dates[-1], "its dates"), catalogue.place(keyed, matched.codes())
        )
        matched = matched.without_inputs(_OF_SUPPLY)
    if has_sales:
        matched, history = read_sales(matched, found.long, role, settings, progress)
        keyed = Keyed(matched, keyed.item_codes)
    placed = catalogue.place(keyed, matched.codes())
    if has_sales:
        gathered.add_history(role, place_sales(history, placed, catalogue, role, settings))
    if role is Role.EXPECTED:
        return
    matched = gathered.add_supply(matched.as_role(Role.DETAILS) if has_sales else matched, placed)
    gathered.items = details.join(
        gathered.items, _only_inputs_of_items(matched) if role in ROLE_COLUMNS else matched, placed
    )


def _not_ordered(catalogue: Catalogue, *parts: Faults) -> Faults:
    held = merged(catalogue.size, *parts)
    rows = catalogue.matched.table.rows
    is_other_row = catalogue.lead != np.arange(catalogue.size)
    held.flag(is_other_row, lambda row: InputError(f"The item is ordered on row {rows[catalogue.lead[row]]:,}."))
    return held


def read_tables(tables: list[MatchedTable], settings: Settings, today: datetime.date, progress: Progress) -> Tables:
    """Each entry of `tables` is replaced as its layout is found, so that settings can be saved after a refusal."""
    first = find(tables[0], None, True, settings)
    tables[0] = matched = first.matched
    history = None
    has_stock = "on_hand" in settings.values or any(
        "on_hand" in each or each.table.role is Role.STOCK for each in tables
    )
    if first.long or matched.wide:
        matched, history = read_sales(matched, first.long, Role.SALES, settings, progress)

    own_columns = list(matched.table.cells) if has_stock else []
    held, notes = held_back(
        with_columns_of(Role.STOCK, matched) if "on_hand" in matched else matched, own_columns, settings, today
    )
    of_units = [
        each for each in tables[1:] if each.table.role in (Role.SALES, *ROLE_COLUMNS) or each.wide or "period" in each
    ]
    catalogue = read_catalogue(matched, of_units, ~held.clear, settings.answers)
    gathered = _Gathered(settings, today, catalogue, catalogue.matched.noting(notes + catalogue.notes), [], [], {}, {})
    if history:
        gathered.add_history(Role.SALES, place_sales(history, catalogue.own_rows(), catalogue, Role.SALES, settings))
    if first.long and _has_daily_stock(first):
        lines = first.matched.as_role(Role.SALES).with_column("period", first.long.dates[-1], "its dates")
        gathered.add_supply(lines, catalogue.place(Keyed(lines, catalogue.labels), lines.codes()))
        gathered.items = gathered.items.without_inputs(_OF_SUPPLY)
    gathered.items = gathered.add_supply(gathered.items, catalogue.own_rows())

    suppliers = None
    of_lines = []
    for place, location in enumerate(settings.others, 1):
        found = find(tables[place], catalogue, location.role is not Role.DETAILS, settings)
        tables[place] = found.matched
        if found.role is Role.SUPPLIERS:
            suppliers = found.matched
        else:
            _add_other(gathered, found, progress)
        of_lines += [found.matched.table.place] * (found.role in ROLE_COLUMNS)

    items = details.with_one_source_each(gathered.items, of_lines)
    further, notes = held_back(
        items, [each for each in items.table.cells if has_stock and each not in own_columns], settings, today
    )
    return Tables(
        items=with_further_days(items, settings).noting(notes),
        catalogue=catalogue,
        sales=gathered.histories.get(Role.SALES),
        expected=gathered.histories.get(Role.EXPECTED),
        supply=read_supply(gathered.stocks, gathered.orders, catalogue.labels, settings.answers),
        lots=gathered.lots,
        suppliers=read_suppliers(suppliers, items, settings) if suppliers else None,
        held=_not_ordered(catalogue, held, further),
        totals=gathered.totals,
    )
