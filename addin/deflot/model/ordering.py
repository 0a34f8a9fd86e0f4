"""The one rule that runs a plan, and the one loop that steps through the days with it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Index, Mask, Positions, taken
from deflot.model.batch import Batch
from deflot.model.paths import DemandPath
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.sizes import Sizes, no_limits
from deflot.model.stock import UnevenDemand

# Under steady demand the stock falls exactly to a level, which a rounding error must not turn into an order.
SLACK = 1e-9


def whole_units(units: Floats) -> Floats:
    """Rounded up."""
    return np.ceil(units * (1 - SLACK)) + 0.0


class OrderRule(NamedTuple):
    """The *position* is the stock on hand and on order. It is the min and max that ERP systems hold."""

    reorder_point: Floats
    order_up_to: Floats
    safety_stock: Floats
    shipment_size: Floats
    order_days: Floats  # R; 0 with no calendar.
    delivery_days: Floats  # T
    minimum: Floats
    maximum: Floats
    pack: Floats

    @classmethod
    def of(cls, batch: Batch, sizes: Sizes | None, plan: Decisions) -> "OrderRule":
        """Its levels are still to be set."""
        sizes = sizes or no_limits(batch.size)
        limits = [np.where(sizes.limit(name) > 0, sizes.limit(name), np.inf) for name in ("max_shipment", "max_order")]
        unset = np.zeros(batch.size)
        return cls(
            reorder_point=unset,
            order_up_to=unset,
            safety_stock=unset,
            shipment_size=plan.size,
            order_days=plan.days.order_days,
            delivery_days=plan.days.delivery_days,
            minimum=sizes.limit("min_shipment"),
            maximum=np.minimum(*limits),
            pack=sizes.pack,
        )

    def take(self, index: Index) -> "OrderRule":
        return taken(self, index)

    def with_levels(self, uneven: UnevenDemand, path: DemandPath, day: int = 0) -> "OrderRule":
        """For an order on that day. What is expected over any days is the path's sum."""
        point, top, safety = np.zeros((3, len(self.pack)))

        def over(days: Floats, rows: Mask) -> UnevenDemand:
            return uneven._replace(daily=path.mean(day, uneven.lead_days + days)).take(rows)

        if (free := self.order_days == 0).any():
            own = over(self.order_days, free)._replace(added_mean=None)
            point[free] = own.reorder_point()
            top[free] = point[free] + self.shipment_size[free]
            safety[free] = point[free] - own.daily * own.lead_days
        if (dated := ~free).any():
            own = over(self.delivery_days, dated)
            top[dated] = point[dated] = own.level(self.delivery_days[dated])
            safety[dated] = top[dated] - own.expected(self.delivery_days[dated])
        if (skips := dated & (self.delivery_days != self.order_days)).any():
            point[skips] = over(self.order_days, skips).level(self.order_days[skips])
        return self._replace(reorder_point=point, order_up_to=top, safety_stock=safety)

    def _in_packs(self, units: Floats, rounding: Callable[[Floats], Floats]) -> Floats:
        pack = np.where(self.pack > 0, self.pack, 1)
        return (rounding(units / pack) * pack).round(9)  # Packs of 1.27 stay whole.

    def need(self, position: Floats) -> Floats:
        """What to order on an order day, if there were no maximum."""
        short = self.reorder_point - position
        shipments = np.ceil(short / self.shipment_size - SLACK) * self.shipment_size
        gap = self.order_up_to - position
        nearest = np.where(self.pack > 0, self._in_packs(gap, lambda packs: np.floor(packs + 0.5)), 0)
        least = np.maximum(np.maximum(short, self.minimum), np.where(self.pack > 0, 0, gap))
        units = self._in_packs(np.where(self.order_days > 0, np.maximum(nearest, least), shipments), whole_units)
        return np.where(short > SLACK * self.shipment_size, units, 0)

    def order(self, position: Floats) -> Floats:
        """With no calendar an order is whole shipments, each of which meets the limits."""
        most = self._in_packs(self.maximum, lambda packs: np.maximum(np.floor(packs * (1 + SLACK)), 1))
        return np.minimum(self.need(position), np.where(self.order_days > 0, most, np.inf))


class Days(NamedTuple):
    """What happens whatever is ordered. Each has a row a day and a column an item."""

    demand: Floats
    may_order: Mask
    lead: Positions  # The days that an order of that day takes.
    arriving: Floats | None = None  # The open orders, on the day that they come.
    counted: Floats | None = None  # The same, on the day from which they are a part of the position.


class Played(NamedTuple):
    """Each has a row a day and a column an item."""

    position: Floats  # Before that day's order.
    ordered: Floats
    received: Floats
    stock: Floats  # At the day's end. Less than 0 is a backorder.


def play(rule_on: Callable[[int], OrderRule] | None, start: Floats, days: Days) -> Played:
    """Each day it orders, receives, and then sells. With no rule, nothing is ordered."""
    count = len(days.demand)
    played = Played(*np.zeros((4, *days.demand.shape)))
    if days.arriving is not None:
        played.received[:] = days.arriving
    stock = start
    position = start.copy()
    for day, sales in enumerate(days.demand):
        if days.counted is not None:
            position += days.counted[day]
        played.position[day] = position
        if rule_on and days.may_order[day].any():
            rule = rule_on(day)
            low = np.flatnonzero((position < rule.reorder_point) & days.may_order[day])
            order = played.ordered[day, low] = rule.take(low).order(position[low])
            position[low] += order
            due = day + days.lead[day, low]
            played.received[due[due < count], low[due < count]] += order[due < count]
        position -= sales
        stock = played.stock[day] = stock + played.received[day] - sales
    return played


class Replay(NamedTuple):
    """What a rule did, by item."""

    asked: Floats  # Units.
    served: Floats  # Those of them that were in stock.
    deliveries: Floats
    in_time: Floats  # Those of them that found no backorder.
    mean_stock: Floats

    @classmethod
    def of(cls, played: Played, demand: Floats) -> "Replay":
        opening = played.stock + demand
        wanted = np.maximum(demand, 0)  # A return is not asked for, but goes back into stock.
        is_delivery = played.received > 0
        in_time = is_delivery & (opening - played.received >= -SLACK * played.received)
        sums = (wanted, np.clip(opening, 0, wanted), is_delivery, in_time, np.maximum(opening, 0) / len(demand))
        return cls(*(each.sum(axis=0, dtype=np.float64) for each in sums))

    @property
    def fill_rate(self) -> Floats:
        """NaN if nothing was asked for."""
        return self.served / np.where(self.asked > 0, self.asked, np.nan)

    @property
    def service(self) -> Floats:
        """NaN if nothing was delivered."""
        return self.in_time / np.where(self.deliveries > 0, self.deliveries, np.nan)
