"""The second half of the sales, played day by day with levels that knew only what came before."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions, overwritten, taken
from deflot.model.batch import Batch
from deflot.model.faults import merged
from deflot.model.forecast.method import PERIOD_DAYS, Estimate
from deflot.model.ordering import Days, OrderRule, Played, Replay, play, whole_units
from deflot.model.paths import DemandPath
from deflot.model.solver.policies import decide
from deflot.model.stock import RoughDemand, UnevenDemand
from deflot.tables.demand.average import FEWEST_PERIODS, SPREAD, count_periods, weekly_spread, whole_periods
from deflot.tables.plans import Plans, decide_all
from deflot.tables.roles.sales.placing import Sales
from deflot.tables.vocabulary.dates import Span

FEWEST_WEEKS = 26
LEVELS = (0.8, 0.85, 0.9, 0.95, 0.98, 0.99, 0.999)
_CHARTED = 4
_SEED = 2018

RuleOn = Callable[[int], OrderRule]
Policy = Callable[[Positions], RuleOn]  # For some of the items.


class Trial(NamedTuple):
    """Each `Replay` has an entry for every item, which is 0 for one that was not played."""

    span: Span
    half: int  # The periods that came before.
    end: int
    played: Mask
    asked: Floats  # The service level.
    result: Replay
    with_today: Mask
    today: Replay | None
    curve: dict[float, Replay]  # By service level, with the same shipments.
    average: Replay | None  # With a forecast: the plain average, renewed as often.
    average_curve: dict[float, Replay]
    stock_by_day: dict[int, Floats]  # Of the largest items.


def can_replay(span: Span) -> bool:
    return round(span.length * span.days) >= 7 * FEWEST_WEEKS and count_periods(span) >= FEWEST_PERIODS


def _fitted(plans: Plans, sales: Sales, half: int) -> tuple[Batch, Mask]:
    """The items as the first half shows them, and which of them it shows at all. A spread that is given stays."""
    batch = plans.items.batch
    span = sales.matrix.span
    demand, spread = np.zeros((2, batch.size))
    for items in sales.in_chunks():
        series = sales.series(items)[:half]
        demand[items] = series.sum(axis=0) * span._replace(length=half).per_year
        spread[items] = weekly_spread(*whole_periods(series, span))
    spread = np.where(plans.items.running.has_own_spread, batch.term(SPREAD), spread)
    rate = plans.items.company.production_rate(demand)
    fitted = replace(batch, demand=demand, production_rate=rate, optional={**batch.optional, SPREAD: spread})
    return fitted, (demand > 0) & (fitted.load < 1)


class _Stage:
    """The days that are played, which are the same for every policy."""

    def __init__(self, sales: Sales, periods: slice, uneven: UnevenDemand) -> None:
        self._sales = sales
        self._periods = periods
        self._uneven = uneven

    def _demand(self, items: Positions) -> Floats:
        """A week's or a month's figure is spread evenly over its days."""
        periods = self._sales.series(items)[self._periods]
        days = np.diff(np.rint(np.arange(len(periods) + 1) * self._sales.matrix.span.days)).astype(np.intp)
        return np.repeat(periods / days[:, None], days, axis=0)

    def _leads(self, items: Positions, days: int) -> Positions:
        """Where the lead time is not sure, each order draws its own from a gamma."""
        mean, spread = self._uneven.lead_days[items], self._uneven.lead_days_std[items]
        lead = np.tile(whole_units(mean), (days, 1))
        if (unsure := (spread > 0) & (mean > 0)).any():
            scale = spread[unsure] ** 2 / mean[unsure]
            lead[:, unsure] = np.rint(
                np.random.default_rng(_SEED).gamma(mean[unsure] / scale, scale, (days, len(scale)))
            )
        return np.minimum(lead, days).astype(np.intp)

    def days(self, items: Positions) -> Days:
        demand = self._demand(items)
        return Days(demand, np.ones(demand.shape, bool), self._leads(items, len(demand)))

    def played(self, rule_on: RuleOn, days: Days) -> Played:
        """It starts with the order-up-to level on hand."""
        rule = rule_on(0)
        may_order = np.arange(len(days.demand))[:, None] % np.maximum(rule.order_days, 1).astype(np.intp) == 0
        return play(rule_on, rule.order_up_to, days._replace(may_order=may_order))

    def replays(self, policies: Sequence[Policy], wanted: Mask) -> list[Replay]:
        results = [Replay(*np.zeros((5, len(wanted))))] * len(policies)
        for items in self._sales.in_chunks(wanted):
            days = self.days(items)
            own = (Replay.of(self.played(policy(items), days), days.demand) for policy in policies)
            results = [overwritten(result, items, each) for result, each in zip(results, own, strict=True)]
        return results


def _held_fixed(rule: OrderRule, uneven: UnevenDemand | None = None) -> Policy:
    def for_items(items: Positions) -> RuleOn:
        own = rule.take(items)
        fixed = own.with_levels(uneven.take(items), DemandPath.flat(uneven.daily[items])) if uneven else own
        return lambda _: fixed

    return for_items


class _Renewing:
    """Levels that are set anew after each period, from what was known by then."""

    def __init__(self, plans: Plans, rule: OrderRule, uneven: UnevenDemand, first_period: int) -> None:
        forecast = plans.items.demand.forecast
        assert forecast
        self._rule = rule
        self._has_own_spread = plans.items.running.has_own_spread
        self._days = PERIOD_DAYS[forecast.timeline.period]
        steps = forecast.forecaster(uneven.lead_days + rule.order_days, forecast.timeline.sold).steps()
        self._estimates = [Estimate(*map(forecast.by_item, each)) for each in islice(steps, first_period - 1, None)]

    def _levels(self, period: int, items: Positions, uneven: UnevenDemand, is_average: bool) -> OrderRule:
        estimate = taken(self._estimates[period], items)
        rule = self._rule.take(items)
        mean, variance = (
            (estimate.average, estimate.average_variance) if is_average else (estimate.mean, estimate.variance)
        )
        own = RoughDemand(*uneven)._replace(
            variance=np.where(self._has_own_spread[items], uneven.variance, variance / self._days)
        )
        if not is_average:
            on_calendar = rule.order_days > 0
            own = own._replace(
                added_mean=estimate.added_mean * on_calendar, added_variance=estimate.added_variance * on_calendar
            )
        return rule.with_levels(own, DemandPath.flat(mean / self._days))

    def policy(self, uneven: UnevenDemand, is_average: bool = False) -> Policy:
        def for_items(items: Positions) -> RuleOn:
            own = uneven.take(items)
            after = cache(lambda period: self._levels(period, items, own, is_average))
            return lambda day: after(int((day + 0.5) // self._days))

        return for_items


def _todays_rule(plans: Plans, batch: Batch, rule: OrderRule) -> OrderRule:
    """Today's reorder point and shipment size, on any day. Where no size is given, it is the best with no calendar."""
    items = plans.items
    size = decide(
        batch, items.sizes and items.sizes.without_calendar(), plans.policy, merged(batch.size, plans.faults)
    ).size
    size = np.where(plans.today.rows, plans.today.plan.size, size) if plans.today else size
    point = items.running.numbers["today_reorder_point"]
    nothing = np.zeros(batch.size)
    return rule._replace(
        reorder_point=point, order_up_to=point + size, shipment_size=size, order_days=nothing, pack=nothing
    )


def _halves(plans: Plans, span: Span) -> tuple[int, int, int]:
    """The first period that is played and the end, in the sales' own periods; and that first one in the forecast's."""
    forecast = plans.items.demand.forecast
    if not (forecast and forecast.timeline.items.size):
        return span.length // 2, span.length, 0
    timeline = forecast.timeline
    first = max(timeline.sold // 2, 1)
    length = 7 if span.grain == "day" else 1
    return timeline.skipped_days + first * length, timeline.skipped_days + timeline.sold * length, first


def run_trial(plans: Plans, sales: Sales, in_full: bool) -> Trial | None:
    """`in_full` adds what only the report shows. None if no item can be played."""
    items = plans.items
    span = sales.matrix.span
    half, end, first_period = _halves(plans, span)
    batch, usable = _fitted(plans, sales, half)
    faults = merged(batch.size, plans.faults)
    faults.flag(~usable, lambda _: InputError("The first half has no demand that can be planned."))
    rule = OrderRule.of(batch, items.sizes, decide_all(items, batch, plans.policy, faults).plan)
    uneven = batch.uneven
    played = faults.clear & ~np.isnan(uneven.service_level)
    if not played.any() or end <= half:
        return None

    levels = LEVELS if in_full else ()
    asks = [uneven, *(uneven._replace(service_level=np.full(batch.size, level)) for level in levels)]
    stage = _Stage(sales, slice(half, end), uneven)
    policies = [_held_fixed(rule, each) for each in asks]
    average = None
    average_curve = list[Replay]()
    if first_period:
        renewing = _Renewing(plans, rule, uneven, first_period)
        policies = list(map(renewing.policy, asks))
        if in_full:
            average, *average_curve = stage.replays([renewing.policy(each, is_average=True) for each in asks], played)
    result, *curve = stage.replays(policies, played)
    curves = dict(zip(levels, curve, strict=True)), average, dict(zip(levels, average_curve, strict=False))
    trial = Trial(span, half, end, played, uneven.service_level, result, np.zeros_like(played), None, *curves, {})
    if not in_full:
        return trial

    largest = np.flatnonzero(played)[np.argsort(-items.batch.demand[played], kind="stable")[:_CHARTED]]
    stock = stage.played(policies[0](largest), stage.days(largest)).stock
    trial = trial._replace(stock_by_day=dict(zip(largest.tolist(), stock.T, strict=True)))
    if (
        items.has("today_reorder_point")
        and (with_today := played & ~np.isnan(items.running.numbers["today_reorder_point"])).any()
    ):
        (today,) = stage.replays([_held_fixed(_todays_rule(plans, batch, rule))], with_today)
        trial = trial._replace(with_today=with_today, today=today)
    return trial
