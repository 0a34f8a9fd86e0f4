"""Plans and levels fitted on the first half of the history, and played day by day on the second."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions, overwritten
from deflot.model.batch import Batch
from deflot.model.faults import merged
from deflot.model.ordering import OrderRule, Replay, replay
from deflot.tables.demand import FEWEST_PERIODS, count_periods, weekly_spread, whole_periods
from deflot.tables.plans import Plans, decide_all
from deflot.tables.roles.sales.placing import Sales
from deflot.tables.vocabulary.dates import Span

FEWEST_WEEKS = 26
LEVELS = (0.8, 0.85, 0.9, 0.95, 0.98, 0.99)
_CHARTED = 4


class Trial(NamedTuple):
    """Each `Replay` has an entry for every item, which is 0 for one that was not played."""

    span: Span
    half: int  # The periods that were fitted on.
    played: Mask
    asked: Floats  # The service level.
    result: Replay
    with_today: Mask
    today: Replay | None
    curve: dict[float, Replay]  # By service level, with the same shipments.
    stock_by_day: dict[int, Floats]  # Of the largest items.


def can_replay(span: Span) -> bool:
    return round(span.length * span.days) >= 7 * FEWEST_WEEKS and count_periods(span) >= FEWEST_PERIODS


def _by_day(periods: Floats, span: Span) -> Floats:
    """A week's or a month's figure is spread evenly over its days."""
    days = np.diff(np.rint(np.arange(len(periods) + 1) * span.days)).astype(np.intp)
    return np.repeat(periods / days[:, None], days, axis=0)


def _fitted(batch: Batch, sales: Sales, half: int) -> tuple[Batch, Mask]:
    """The items as the first half shows them, and which of them it shows at all."""
    span = sales.matrix.span
    demand = np.zeros(batch.size)
    spread = np.zeros(batch.size)
    for items in sales.in_chunks():
        series = sales.series(items)[:half]
        demand[items] = series.sum(axis=0) * span._replace(length=half).per_year
        spread[items] = weekly_spread(*whole_periods(series, span))
    fitted = replace(batch, demand=demand, optional={**batch.optional, "weekly_demand_std": spread})
    return fitted, (demand > 0) & (fitted.load < 1)


def _at_level(batch: Batch, level: float) -> Batch:
    return replace(batch, optional={**batch.optional, "service_level": np.full(batch.size, level)})


def _todays(rule: OrderRule, plans: Plans, reorder_point: Floats) -> OrderRule:
    """Today's reorder point, with today's shipment size where that is given."""
    size = np.where(plans.today.rows, plans.today.plan.size, rule.shipment_size) if plans.today else rule.shipment_size
    above = np.where(rule.order_days > 0, np.maximum(rule.order_up_to - rule.reorder_point, 0), size)
    return rule._replace(reorder_point=reorder_point, order_up_to=reorder_point + above, shipment_size=size)


def _play(rules: list[OrderRule], sales: Sales, half: int, played: Mask) -> list[Replay]:
    results = [Replay(*np.zeros((5, len(played))))] * len(rules)
    for items in sales.in_chunks(played):
        demand = _by_day(sales.series(items)[half:], sales.matrix.span)
        results = [
            overwritten(result, items, replay(rule.take(items), demand))
            for rule, result in zip(rules, results, strict=True)
        ]
    return results


def _stock_by_day(rule: OrderRule, sales: Sales, half: int, items: Positions) -> dict[int, Floats]:
    demand = _by_day(sales.series(items)[half:], sales.matrix.span)
    stock = np.empty(demand.shape)
    replay(rule.take(items), demand, stock)
    return dict(zip(items.tolist(), stock.T, strict=True))


def run_trial(plans: Plans, sales: Sales, in_full: bool) -> Trial | None:
    """`in_full` adds what only the report shows. None if no item can be played."""
    items = plans.items
    span = sales.matrix.span
    half = span.length // 2
    batch, usable = _fitted(items.batch, sales, half)
    faults = merged(batch.size, plans.faults)
    faults.flag(~usable, lambda _: InputError("The first half has no demand that can be planned."))
    plan = decide_all(items, batch, plans.policy, faults).plan
    asked = batch.term("service_level")
    played = faults.clear & ~np.isnan(asked)
    if not played.any():
        return None

    rule = OrderRule.of(batch, items.sizes, plan)
    levels = LEVELS if in_full else ()
    rules = [rule, *(OrderRule.of(_at_level(batch, level), items.sizes, plan) for level in levels)]
    result, *curve = _play(rules, sales, half, played)
    trial = Trial(
        span, half, played, asked, result, np.zeros_like(played), None, dict(zip(levels, curve, strict=True)), {}
    )
    if not in_full:
        return trial
    largest = np.flatnonzero(played)[np.argsort(-items.batch.demand[played], kind="stable")[:_CHARTED]]
    trial = trial._replace(stock_by_day=_stock_by_day(rule, sales, half, largest))
    today = items.running.numbers.get("today_reorder_point")
    if today is not None and (with_today := played & ~np.isnan(today)).any():
        trial = trial._replace(
            with_today=with_today, today=_play([_todays(rule, plans, today)], sales, half, with_today)[0]
        )
    return trial
