"""What the plans ask of what items share: a route's truck, and a production line."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Positions, distinct
from deflot.model.codes import code_key
from deflot.model.faults import Faults
from deflot.model.results import compute
from deflot.model.routes.grouping import Routes
from deflot.model.solver.policies import DEFAULT_POLICY, decide
from deflot.model.solver.sizes import no_limits
from deflot.tables.plans import Plans


class Truck(NamedTuple):
    name: str
    items: Positions
    days: float
    capacity: float
    mean_load: float
    cost: float  # A year.
    saving: float  # Against a truck for each delivery; NaN if an item has no such plan.


class Line(NamedTuple):
    name: str
    items: Positions
    load: float  # The share of the year for which it runs.


def _members(owner: Positions, count: int) -> list[Positions]:
    order = np.argsort(owner, kind="stable")
    return np.split(order, np.searchsorted(owner[order], np.arange(count)))[1:]


def _cost_in_own_trucks(plans: Plans, routes: Routes) -> Floats:
    """With safety stock, on the same delivery days, if every delivery paid for a whole truck."""
    riders = np.flatnonzero(routes.owner >= 0)
    route = routes.owner[riders]
    batch = plans.items.batch.take(riders)
    batch = replace(batch, shipment_cost=batch.shipment_cost + routes.truck_cost[route])
    sizes = plans.items.sizes.take(riders) if plans.items.sizes else no_limits(len(riders))
    faults = Faults(len(riders))
    plan = decide(
        batch, sizes._replace(stated={**sizes.stated, "step_days": routes.step[route]}), DEFAULT_POLICY, faults
    )
    costs = np.full(len(routes.owner), np.nan)
    costs[riders] = np.where(faults.clear, plan.total_cost + compute("safety_cost", batch, plan), np.nan)
    return costs


def trucks(plans: Plans) -> list[Truck]:
    routes = plans.routes
    if not routes or not (routes.owner >= 0).any():
        return []
    batch = plans.items.batch
    calendar = plans.plan.days
    saving = _cost_in_own_trucks(plans, routes) - plans.plan.total_cost - compute("safety_cost", batch, plans.plan)
    load = batch.uneven.daily * batch.term("unit_load") * calendar.order_days
    return [
        Truck(
            name=routes.names[route] or plans.items.listing.name(int(items[0])),
            items=items,
            days=float(calendar.order_days[items[0]]),
            capacity=float(routes.capacity[route]),
            mean_load=float(load[items].sum()),
            cost=float(calendar.truck_cost[items].sum()),
            saving=float(saving[items].sum()),
        )
        for route, items in enumerate(_members(routes.owner, len(routes.names)))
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
        for key, items in zip(keys, _members(np.where(plans.planned, owner, -1), len(keys)), strict=True)
        if key and items.size
    ]
