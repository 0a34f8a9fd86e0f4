"""Today against the plan, for the same items and with all their costs."""

from typing import NamedTuple

import numpy as np

from deflot.model import results
from deflot.model.arrays import Floats, Mask
from deflot.model.ordering import Replay
from deflot.model.solver.decisions import Decisions
from deflot.tables.orders.outlook import Outlook

VENDOR_EVENTS, VENDOR_STOCK = "Setups and scrap disposal", "The vendor's stock"
BUYER_EVENTS, BUYER_STOCK, DEFECTS = "Orders, shipments and trucks", "The buyer's stock", "Defective units"
_PARTS = {
    VENDOR_EVENTS: "annual_setup annual_disposal",
    VENDOR_STOCK: "annual_vendor_holding",
    BUYER_EVENTS: "annual_ordering annual_shipping annual_freight annual_truck",
    BUYER_STOCK: "annual_buyer_holding",
}


class Side(NamedTuple):
    costs: dict[str, float]  # A year, by part.
    replay: Replay | None

    @property
    def total(self) -> float:
        return sum(self.costs.values())


class Compared(NamedTuple):
    items: Mask
    today: Side | None
    plan: Side
    knows_todays_safety: bool


def _side(outlook: Outlook, plan: Decisions, items: Mask, safety_cost: Floats, replay: Replay | None) -> Side:
    """With a replay, the buyer's stock is what that held."""
    plans = outlook.plans
    batch = plans.items.batch
    parts = {
        label: np.sum([results.compute(name, batch, plan) for name in names.split()], axis=0)
        for label, names in _PARTS.items()
    }
    parts[BUYER_STOCK] = replay.mean_stock * batch.buyer_holding if replay else parts[BUYER_STOCK] + safety_cost
    if plans.items.has("unit_cost"):
        parts[DEFECTS] = plans.columns["defect_cost"]
    return Side({label: float(np.nansum(costs[items])) for label, costs in parts.items()}, replay)


def compare(outlook: Outlook) -> Compared:
    plans, trial = outlook.plans, outlook.trial
    batch = plans.items.batch
    safety_cost = np.nan_to_num(plans.columns.get("safety_cost", np.zeros(batch.size)))
    if not plans.today:
        return Compared(plans.planned, None, _side(outlook, plans.plan, plans.planned, safety_cost, None), False)
    if trial and trial.today and (items := plans.today.rows & trial.with_today).any():
        today = _side(outlook, plans.today.plan, items, safety_cost, trial.today)
        return Compared(items, today, _side(outlook, plans.plan, items, safety_cost, trial.result), True)

    # Where today's reorder point is not known, its safety stock is taken to be the plan's.
    items = plans.today.rows
    point = plans.items.running.numbers.get("today_reorder_point", np.full(batch.size, np.nan))
    todays = np.maximum(point - batch.uneven.daily * batch.uneven.lead_days, 0) * batch.buyer_holding
    today = _side(outlook, plans.today.plan, items, np.where(np.isnan(todays), safety_cost, todays), None)
    return Compared(
        items, today, _side(outlook, plans.plan, items, safety_cost, None), not np.isnan(point[items]).any()
    )
