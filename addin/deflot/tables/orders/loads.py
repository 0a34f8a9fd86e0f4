"""What the plans ask of what items share: a route's truck, and a production line."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Positions, distinct, members
from deflot.model.codes import code_key
from deflot.tables.plans import Plans


class Truck(NamedTuple):
    name: str
    items: Positions
    days: float
    capacity: float
    mean_load: float
    cost: float  # A year.


class Line(NamedTuple):
    name: str
    items: Positions
    load: float  # The share of the year for which it runs.


def trucks(plans: Plans) -> list[Truck]:
    routes = plans.routes
    if not routes or not (routes.owner >= 0).any():
        return []
    batch = plans.items.batch
    calendar = plans.plan.days
    load = batch.uneven.daily * batch.term("unit_load") * calendar.order_days
    return [
        Truck(
            name=routes.names[route] or plans.items.listing.name(int(items[0])),
            items=items,
            days=float(calendar.order_days[items[0]]),
            capacity=float(routes.capacity[route]),
            mean_load=float(load[items].sum()),
            cost=float(calendar.truck_cost[items].sum()),
        )
        for route, items in enumerate(members(routes.owner, len(routes.names)))
        if items.size
    ]


def lines(plans: Plans) -> list[Line]:
    """Each item is planned as if it had its line to itself, so their runs may not fit in a year."""
    names = plans.items.running.lines
    if not names:
        return []
    batch = plans.items.batch
    keys, owner = distinct(list(map(code_key, names)))
    share = batch.demand * batch.defects.ea / batch.production_rate
    return [
        Line(names[items[0]], items, float(share[items].sum()))
        for key, items in zip(keys, members(np.where(plans.planned, owner, -1), len(keys)), strict=True)
        if key and items.size
    ]
