"""What defects cost, what fewer would be worth, and the price that shares the gain of planning together."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, taken
from deflot.model.defects.trends import Trends, trends
from deflot.model.faults import merged
from deflot.model.results import compute
from deflot.tables.plans import Plans, decide_all


class Quality(NamedTuple):
    """By item, a year. NaN where it is not known."""

    defect_cost: Floats
    worth: Floats  # Of the cut in defects, with the best plan before and after.
    joint_gain: Floats  # Against today's plan, or else against planning separately.
    payment: Floats  # What the buyer pays more, so that it keeps its share of that gain.
    trends: Trends | None


def _worth(plans: Plans) -> Floats:
    items = plans.items
    batch = items.batch
    kept = np.full(batch.size, 1 - items.company.options.defect_cut)
    better = replace(batch, defects=batch.defects.times(kept), mean_before_rework=batch.mean_before_rework * kept)
    faults = merged(batch.size, plans.faults)
    plan = decide_all(items, better, plans.policy, faults).plan
    return np.where(faults.clear, compute("full_cost", batch, plans.plan) - compute("full_cost", better, plan), np.nan)


def _gain(plans: Plans, name: str) -> Floats:
    batch = plans.items.batch
    before = np.full(batch.size, np.nan)
    for comparison in filter(None, (plans.alone, plans.today)):
        before = np.where(comparison.rows, compute(name, batch, comparison.plan), before)
    return np.asarray(before - compute(name, batch, plans.plan))


def _trends(plans: Plans) -> Trends | None:
    lots = plans.items.company.lots
    if not lots or lots.days is None or not lots.days.any():
        return None
    dated = lots.days > 0
    by_code = trends(
        lots.code_of_lot[dated],
        lots.days[dated].astype(np.float64),
        lots.rates[dated],
        int(lots.code_of_item.max()) + 1,
    )
    return taken(by_code, lots.code_of_item)


def quality_of(plans: Plans) -> Quality:
    costs = np.where(np.isnan(plans.items.company.numbers["unit_cost"]), np.nan, plans.columns["defect_cost"])
    joint_gain = np.where(plans.planned, _gain(plans, "total_cost"), np.nan)
    payment = _gain(plans, "buyer_cost") - plans.items.company.options.buyer_share * joint_gain
    return Quality(
        costs,
        np.where(np.isnan(costs), np.nan, _worth(plans)),
        joint_gain,
        np.where(joint_gain > 0, payment, np.nan),
        _trends(plans),
    )
