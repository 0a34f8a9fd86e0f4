"""The order list as rows, for the sheet and for the file: one for each order, and one for each other item."""

import datetime
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Positions, concatenated, taken
from deflot.model.fields import Part
from deflot.model.ordering import whole_units
from deflot.tables.orders.ordering import Orders
from deflot.tables.orders.outlook import Outlook
from deflot.tables.orders.schedule import Placed, as_date
from deflot.tables.plans import Plans
from deflot.wording import day_in_words, some_of

RUNS_OUT = "Runs out"
_MOST_LINES = 3
Remark = tuple[int, str]  # An item, and a sentence about it.


class OrderRows(NamedTuple):
    """In order of item. The levels are whole units, and a quantity is NaN where it cannot be worked out."""

    figures: Placed
    safety_stock: Floats
    notes: list[str]


def _date(orders: Orders, day: float) -> str:
    return day_in_words(as_date(orders.today, day))


def _line_in_words(orders: Orders, line: int) -> str:
    lines = orders.lines
    due = f", due {day_in_words(datetime.date.fromordinal(lines.due[line]))}" if lines.due[line] else ""
    return f"{lines.numbers[line][:30] or 'an order'} for {lines.units[line]:,.0f}{due}"


def _why_not(plans: Plans, orders: Orders) -> Iterator[Remark]:
    running = plans.items.running
    yield from ((item, f"No plan: {plans.status[item]}") for item in plans.left_out)
    for lacking, faults in (
        ("No reorder point", plans.items.spoilt[Part.LEVELS]),
        ("No order", running.no_order),
        ("Not ordered", running.held),
    ):
        for item in np.flatnonzero(~faults.clear & plans.planned).tolist():
            yield item, f"{lacking}: {faults.error(item).reason}"
    for item in np.flatnonzero(np.isnan(orders.on_hand) & running.no_order.clear).tolist():
        yield item, "No order: its stock is blank."
    if "lead_days" in running.numbers or "service_level" in running.numbers:
        for item in np.flatnonzero(np.isnan(running.numbers.get("lead_days", np.nan)) & orders.is_judged).tolist():
            yield item, "No lead time is given."


def _about_open_orders(orders: Orders) -> Iterator[Remark]:
    dated, chased = orders.dated, orders.chased
    is_far = (dated.counts_from > 0) & (orders.outcome.quantity[dated.item] > 0)
    for start, lines in (
        ("Chase", chased.line[chased.due < 0]),
        ("Bring forward", chased.line[chased.due >= 0]),
        ("Due too late to count:", dated.line[is_far]),
        ("Long overdue, and not counted:", orders.never),
    ):
        lines = lines[np.argsort(orders.lines.item[lines], kind="stable")]
        items, firsts, counts = np.unique(orders.lines.item[lines], return_index=True, return_counts=True)
        for item, first, count in zip(items.tolist(), firsts.tolist(), counts.tolist(), strict=True):
            names = [_line_in_words(orders, line) for line in lines[first : first + min(count, _MOST_LINES)].tolist()]
            yield item, f"{start} {some_of(names + [''] * (count - _MOST_LINES), _MOST_LINES)}."


def item_notes(plans: Plans, orders: Orders) -> list[str]:
    """The most pressing first."""
    notes = [""] * len(plans.status)
    urgent = np.flatnonzero(orders.outcome.is_urgent).tolist()
    remarks = [
        (item, f"{RUNS_OUT} on {_date(orders, orders.outcome.runs_out[item])}, before a new order could arrive.")
        for item in urgent
    ]
    remarks += [*_why_not(plans, orders), *_about_open_orders(orders)]
    for remark, where in plans.items.demand.remarks.items():
        remarks += [
            (item, f"{remark[:1].upper()}{remark[1:]}.") for item in np.flatnonzero(where & plans.planned).tolist()
        ]
    for item, text in remarks:
        notes[item] = f"{notes[item]} {text}".lstrip()
    return notes


def truck_of(outlook: Outlook) -> Positions:
    """Each item's place among the trucks, or -1."""
    truck = np.full(len(outlook.plans.status), -1)
    for place, each in enumerate(outlook.trucks):
        truck[each.items] = place
    return truck


def _order_notes(outlook: Outlook, rows: Placed) -> Iterator[Remark]:
    """By row."""
    orders, items = outlook.orders, outlook.plans.items
    assert orders
    ordered = np.flatnonzero(rows.units > 0)
    truck = truck_of(outlook)[rows.item[ordered]]
    trips = truck * (1 + rows.day.max(initial=0)) + rows.day[ordered]
    trip = np.unique(trips, return_inverse=True)[1]
    load = np.bincount(trip, rows.units[ordered] * items.batch.term("unit_load")[rows.item[ordered]])[trip]
    capacity = np.array([*(each.capacity for each in outlook.trucks), np.inf])[truck]
    least = (
        items.sizes.limit("min_order")
        if items.sizes and not items.company.options.moq_binds
        else np.zeros(items.batch.size)
    )
    for row, excess in zip(ordered.tolist(), (load - capacity).tolist(), strict=True):
        if rows.day[row]:
            yield row, f"Order on {_date(orders, rows.day[row])}."
        if rows.cut[row] > 0:
            yield row, f"Cut to the maximum, which leaves {rows.cut[row]:,.0f} to order."
        if rows.units[row] < least[rows.item[row]]:
            yield row, f"Below the minimum order of {least[rows.item[row]]:,.0f}."
        if excess > 0:
            yield row, f"Its truck is {excess:,.0f} over its capacity."


def order_rows(outlook: Outlook) -> OrderRows:
    timetable, orders = outlook.timetable, outlook.orders
    rule = timetable.rule_on(0)
    size = len(timetable.lead)
    unknown = np.full(size, np.nan)
    levels = (np.where(timetable.has_levels, each, np.nan) for each in (rule.reorder_point, rule.order_up_to))
    quantity, position = (orders.quantity, outlook.plans.columns["position"]) if orders else (unknown, unknown)
    rows = Placed(
        np.arange(size),
        timetable.first_day,
        timetable.due(timetable.first_day),
        quantity,
        np.zeros(size),
        position,
        *levels,
        np.zeros(size),
    )  # type: ignore[call-arg]
    notes = [""] * size
    if orders:
        rows = concatenated([taken(rows, ~(quantity > 0)), orders.placed])
        rows = taken(rows, np.lexsort((rows.day, rows.item)))
        notes = list(map(item_notes(outlook.plans, orders).__getitem__, rows.item.tolist()))
        for row, text in _order_notes(outlook, rows):
            notes[row] = f"{notes[row]} {text}".lstrip()
    rows = rows._replace(reorder_point=whole_units(rows.reorder_point), order_up_to=whole_units(rows.order_up_to))
    return OrderRows(rows, whole_units(np.where(timetable.has_levels, rule.safety_stock, np.nan))[rows.item], notes)


def notes_by_item(rows: OrderRows, size: int) -> list[str]:
    """That of each item's first row."""
    return list(map(rows.notes.__getitem__, np.searchsorted(rows.figures.item, np.arange(size)).tolist()))
