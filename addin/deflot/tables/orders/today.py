"""What to order on one day, by the model's ordering rule."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.fields import Part
from deflot.model.ordering import OrderRule
from deflot.tables.plans import Plans

_DAY_0 = datetime.date(1899, 12, 30)  # From which a spreadsheet counts.
_FURTHEST = 36_500  # Days ahead. A later date is left blank.
_SLACK = 1e-9


def as_date(serial: float) -> datetime.date | None:
    return None if np.isnan(serial) else _DAY_0 + datetime.timedelta(int(serial))


def whole_units(units: Floats) -> Floats:
    """Rounded up."""
    return np.ceil(units * (1 - _SLACK)) + 0.0


class DayOrders(NamedTuple):
    """By item, with NaN where its stock or its levels are not known. Dates are as a spreadsheet counts days."""

    day: datetime.date
    position: Floats  # The stock on hand and on order.
    quantity: Floats
    due: Floats  # NaN if nothing is ordered.
    next_order: Floats
    runs_out: Floats  # When the position is used up, at mean demand.
    spare_days: Floats  # From when a new order could arrive until then. The least is the most urgent.

    @property
    def serial(self) -> int:
        return (self.day - _DAY_0).days

    @property
    def is_late(self) -> Mask:
        """It runs out before a new order could arrive."""
        return self.spare_days < -_SLACK


def orders_on(day: datetime.date, plans: Plans) -> DayOrders:
    """That day counts as an order day."""
    items = plans.items
    running = items.running
    rule = OrderRule.of(items.batch, items.sizes, plans.plan)
    unknown = np.full(items.batch.size, np.nan)
    position = running.numbers.get("on_hand", unknown) - running.numbers["allocated"]
    position = position + (running.open_orders.by_item(items.batch.size) if running.open_orders else 0)
    known = plans.planned & items.spoilt[Part.LEVELS].clear & running.no_order.clear & ~np.isnan(position)
    position = np.where(known, position, np.nan)

    quantity = np.where(running.held.clear, rule.order(position), 0)
    quantity = np.where(rule.pack % 1 == 0, whole_units(quantity), quantity.round(9))  # Packs of 1.27 stay whole.
    daily = items.batch.uneven.daily
    every = np.maximum(rule.order_days, 1)
    until_below = np.floor((position - rule.reorder_point) / daily + _SLACK) + 1
    until_order = np.where(quantity > 0, 0, np.ceil(np.maximum(until_below, 1) / every) * every)
    lasts = position / daily

    def dated(days: Floats) -> Floats:
        return np.where(known & (days <= _FURTHEST), (day - _DAY_0).days + days, np.nan)

    return DayOrders(
        day=day,
        position=position,
        quantity=np.where(known, quantity, np.nan),
        due=dated(np.where(quantity > 0, rule.lead_days, np.nan)),
        next_order=dated(until_order),
        runs_out=dated(np.floor(np.maximum(lasts, 0) + _SLACK)),
        spare_days=lasts - rule.lead_days,
    )
