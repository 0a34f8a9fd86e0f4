"""What each vendor must deliver, and the runs that make it."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, taken
from deflot.model.runs import Deliveries, Line, Runs, cut_runs
from deflot.tables.orders.ordering import Orders
from deflot.tables.orders.schedule import DAYS
from deflot.tables.plans import Plans


class Due(NamedTuple):
    """An entry for each delivery. Days are from the as-of day."""

    item: Positions
    day: Positions
    units: Floats
    is_firm: Mask
    line: Positions  # Among the open orders, or -1.


class VendorSchedule(NamedTuple):
    due: Due
    runs: Runs
    from_stock: Floats  # These are by item: what the vendor is taken to have made already.
    late_days: Floats  # By which the first run should have started, if the vendor's stock is given.
    short: Floats  # What even unbroken production from today lacks, beyond the firm deliveries.
    short_day: Floats


def _due(orders: Orders, wanted: Mask) -> Due:
    dated, coming = orders.dated, orders.coming
    due = Due(
        item=np.append(dated.item, coming.item),
        day=np.append(dated.arrives, coming.due),
        units=np.append(dated.units, coming.units),
        is_firm=np.append(np.ones(len(dated.item), bool), coming.is_firm),
        line=np.append(dated.line, np.full(len(coming.item), -1)),
    )
    return taken(due, wanted[due.item] & (due.day < DAYS) & (due.units > 0))


def _greatest(item: Positions, values: Floats, size: int) -> Floats:
    """By item, and at least 0."""
    greatest = np.zeros(size)
    np.maximum.at(greatest, item, values)
    return greatest


def vendor_schedule(plans: Plans, orders: Orders) -> VendorSchedule:
    """Where the vendor's stock is blank, the deliveries that no run from today could make are taken to come from it."""
    items = plans.items
    size = items.batch.size
    line = Line.of(items.batch, items.sizes)
    line = line.with_single_disposal() if plans.policy == "single_disposal" else line
    due = _due(orders, orders.is_judged)
    deliveries = Deliveries.of(due.item, due.day.astype(np.float64), due.units)
    item, day, units = deliveries
    made = deliveries.so_far(units)
    lacking = made - day / line.days_a_unit[item]

    # What is firm, or due within the lead time, may well be made already. What comes later cannot be.
    settled = np.maximum(
        _greatest(due.item[due.is_firm], due.day[due.is_firm].astype(np.float64), size), orders.timetable.horizon
    )
    needed = _greatest(item, np.where(day <= settled[item], lacking, 0), size)
    assumed = np.bincount(item, units * (made - units < needed[item] * (1 - 1e-9)), size).astype(np.float64)
    given = items.running.numbers.get("vendor_stock", np.full(size, np.nan))
    stock = np.where(np.isnan(given), assumed, given)

    runs = cut_runs(line, deliveries.less(stock))
    late_days = _greatest(runs.item, -runs.start, size)
    short = _greatest(item, lacking - stock[item], size)
    is_worst = (short[item] > 0) & (lacking - stock[item] == short[item])
    return VendorSchedule(
        due,
        runs,
        np.where(np.isnan(given), assumed, 0),
        late_days,
        short,
        _greatest(item[is_worst], day[is_worst], size),
    )
