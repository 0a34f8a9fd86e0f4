"""Open orders: what is on its way from suppliers, as dated lines."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.faults import Faults, merged
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.notes import ask, assumed, doubt
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources, Use
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.catalogue import Placed
from deflot.tables.roles.days import read_days
from deflot.tables.roles.kinds import few_valued
from deflot.tables.roles.sieve import Sieve, figures, read_units
from deflot.tables.roles.snapshots import by_dates
from deflot.tables.vocabulary.inputs import ORDER_COLUMNS, recognise_in
from deflot.tables.vocabulary.roles import Role

_NAMES = ("on_order", "ordered", "received")
_NOTHING, _UNKNOWN = "Nothing is to come", "Not known: do not order the item"


class OrderLines(NamedTuple):
    item: Positions
    units: Floats
    due: Positions  # The ordinal of a day, or 0.
    numbers: Sequence[str]

    @classmethod
    def undated(cls, by_item: Floats) -> "OrderLines":
        item = np.flatnonzero(np.nan_to_num(by_item))
        return cls(item, by_item[item], np.zeros(len(item), np.intp), [""] * len(item))

    def by_item(self, items: int) -> Floats:
        return np.bincount(self.item, self.units, items).astype(np.float64)

    def with_more(self, other: "OrderLines") -> "OrderLines":
        return OrderLines(
            np.append(self.item, other.item),
            np.append(self.units, other.units),
            np.append(self.due, other.due),
            [*self.numbers, *other.numbers],
        )


class OpenOrders(NamedTuple):
    title: str
    place: str
    total: float  # Of all the rows.
    lines: OrderLines
    faults: Faults  # By item.
    trail: Sources
    totals: dict[Column, Floats]  # What to show for each column that was summed.
    names_customers: bool = False


def with_order_heads(matched: MatchedTable) -> MatchedTable:
    """Some systems write an order's number, status and dates only on its first line."""
    number = matched.get("order_number")
    texts = matched.table.texts(number) if number else []
    if all(texts) or not texts[0]:
        return matched
    is_head = np.array(list(map(bool, texts)))
    head = np.maximum.accumulate(np.where(is_head, np.arange(len(texts)), 0)).tolist()
    cells = dict(matched.table.cells)
    for column in cells.keys() - {*matched.candidates([*_NAMES, "item"])}:
        if not np.array(list(map(bool, matched.table.texts(column))))[~is_head].any():
            cells[column] = list(map(list(cells[column]).__getitem__, head))
    note = assumed(f"In {matched.table.place}, a line without an order number belongs to the order above it.")
    return replace(matched, table=replace(matched.table, cells=cells)).noting(note)


def _ask_about_blanks(sieve: Sieve, blank: Mask) -> Faults:
    faults = Faults(sieve.items)
    rows = blank & (sieve.factor > 0)
    if rows.any():
        items = sieve.by_item(rows) > 0
        label = sieve.described(rows).partition(", in ")[2].capitalize()
        choice = sieve.settings.answers.choose("Open orders: blank quantities", (_NOTHING, _UNKNOWN), _NOTHING, label)
        text = f"Some lines of {sieve.table.place} have no quantity. What do they mean?"
        sieve.notes += ask(text, choice.changing(Change(Moves.ORDER, items)))
        sieve.notes += assumed(f"A blank quantity in {sieve.table.place} was taken as: {choice.taken}.")
        reason = f"Its open quantity is blank in {sieve.table.place}: fill it in."
        faults.flag(items & (choice.taken == _UNKNOWN), lambda _: InputError(reason))
    return faults


def _is_net(matched: MatchedTable) -> bool:
    """Whether the open quantity leaves out what has come. A column that --column names may be all that was ordered."""
    column = matched.get("on_order")
    known = column and recognise_in(ORDER_COLUMNS, column.header)
    return bool(column and (matched.terms.get("on_order") or not known or known.name != "ordered"))


def read_open_orders(
    reader: InputReader, placed: Placed, measures: list[str] | None, today: datetime.date
) -> OpenOrders:
    matched = reader.matched
    parts = {name: read_units(reader, name) for name in _NAMES}
    still_open, ordered, received = map(figures, parts.values())
    title = matched.title_of("on_order" if "on_order" in matched else "ordered")
    remaining = ordered - received
    is_gross = "received" in matched and not _is_net(matched)
    if is_gross:
        remaining = (still_open if "on_order" in matched else ordered) - received
        title = f"{title} - {matched.title_of('received')}"
    units = remaining if is_gross else np.where(parts["on_order"].blank, remaining, still_open)

    sieve = Sieve(Role.OPEN_ORDERS, reader, placed, units)
    due = by_dates(sieve, today, "due_date" in matched)
    sieve.by_kinds(few_valued(reader.table, sieve.open_columns, Role.OPEN_ORDERS))
    sieve.by_measure(measures)
    sieve.by_extras([*sieve.open_columns, *matched.candidates(["pack_size"])], title, [ordered, received])
    sieve.by_oddity(negatives_count=False)
    unknown = _ask_about_blanks(sieve, parts["on_order"].blank & parts["ordered"].blank)

    trail = sum((part.trail for part in parts.values()), Sources())
    if column := matched.get("due_date"):
        due, notes = read_days(reader.table, column, reader.settings)
        trail += reader.source("due_date", column) + Sources(uses=(Use("due_date", column),)) + notes
    if not reader.size:
        trail += doubt(f"{reader.table.place} has no rows, so nothing is taken to be on order.")
    numbers, number_trail = reader.texts("order_number")
    rows = np.flatnonzero(sieve.units * sieve.factor)
    lines = OrderLines(
        item=sieve.owner[rows],
        units=(sieve.units * sieve.factor)[rows],
        due=np.zeros(len(rows), np.intp) if due is None else due[rows],
        numbers=list(map(numbers.__getitem__, rows.tolist())),
    )
    faults = merged(sieve.items, sieve.faults(*parts.values()), unknown)
    totals = {
        column: np.where(faults.clear, sieve.by_item(figures(parts[name])), np.nan)
        for name in _NAMES
        if (column := matched.get(name)) and not matched.terms.get(name)
    }
    names_customers = "supplier" not in matched and any(
        "customer" in column.title.casefold() for column in matched.spare
    )
    trail += number_trail + sieve.notes + sieve.account(title)
    return OpenOrders(title, reader.table.place, sieve.total, lines, faults, trail, totals, names_customers)
