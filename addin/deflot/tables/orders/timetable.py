"""When each item may be ordered, when an order is due, and the levels that hold on a day. Day 0 is the as-of day."""

import datetime
from dataclasses import dataclass, field, replace

import numpy as np

from deflot.model.arrays import Floats, Index, Mask, Positions, overwritten
from deflot.model.fields import Part
from deflot.model.ordering import OrderRule, whole_units
from deflot.model.paths import DemandPath
from deflot.model.stock import RoughDemand, UnevenDemand
from deflot.tables.demand.choosing import weekly_spread_with
from deflot.tables.plans import Plans
from deflot.tables.settings.options import Options

_WEEK = 7
_LONGEST = 36_500  # Days.


@dataclass(frozen=True)
class Timetable:
    """Every array is by item."""

    today: datetime.date
    options: Options
    has_levels: Mask
    rule: OrderRule  # Without its levels.
    uneven: UnevenDemand
    path: DemandPath
    lead: Positions  # In whole days.
    every: Positions
    first_day: Positions  # Its next order day.
    _rules: dict[object, OrderRule] = field(default_factory=dict)

    def take(self, index: Index) -> "Timetable":
        arrays = {name: getattr(self, name)[index] for name in ("has_levels", "lead", "every", "first_day")}
        parts = {name: getattr(self, name).take(index) for name in ("rule", "uneven", "path")}
        return replace(self, **arrays, **parts, _rules={})

    def working_day(self, day: Positions) -> Positions:
        """That day, or the next that is one."""
        weekday = (self.today.weekday() + day) % _WEEK
        return np.asarray(np.where(weekday >= self.options.working_days, day + _WEEK - weekday, day))

    def due(self, day: Positions | int) -> Positions:
        """Of an order on that day."""
        return self.working_day(np.asarray(day + self.lead))

    def waiting_days(self, day: int) -> Positions:
        """What the wait for a working day adds to an order, or to the next, until which this one must last."""
        following = day + self.every
        longest: Positions = np.maximum(self.due(day) - day, self.due(following) - following)
        return longest - self.lead

    @property
    def horizon(self) -> Positions:
        """H: the lead time and one order interval."""
        return np.asarray(self.lead + self.waiting_days(0) + np.where(self.rule.order_days > 0, self.every, 0))

    def is_order_day(self, days: int) -> Mask:
        """A row a day."""
        return np.asarray(np.arange(days)[:, None] % self.every == self.first_day)

    def rule_on(self, day: int) -> OrderRule:
        """An order that this run places for a later day is less sure of its position, and its levels are higher."""
        is_placed = day < self.options.next_run_days
        key: object = day
        if not is_placed:
            weekday = day % _WEEK if self.options.working_days < _WEEK else 0
            key = ("steady", weekday) if self.path.is_flat else ("week", day // _WEEK)
        if key not in self._rules:
            uneven = self.uneven._replace(lead_days=self.uneven.lead_days + self.waiting_days(day))
            if is_placed and day:
                uneven = uneven._replace(
                    added_variance=uneven.variance * day
                    + (0 if uneven.added_variance is None else uneven.added_variance)
                )
            elif not (is_placed or self.path.is_flat):
                uneven = RoughDemand(*uneven)
            self._rules[key] = self.rule.with_levels(uneven, self.path, day)
        return self._rules[key]

    def rule_at(self, days: Positions) -> OrderRule:
        """With each item's levels on a day of its own."""
        rule = self.rule_on(0)
        for day in np.unique(days[days > 0]).tolist():
            rule = overwritten(rule, days == day, self.rule_on(day).take(days == day))
        return rule


def _demand(plans: Plans, order_days: Floats, has_levels: Mask) -> tuple[UnevenDemand, DemandPath]:
    items = plans.items
    uneven = items.batch.uneven
    uneven = uneven._replace(service_level=np.where(has_levels, uneven.service_level, np.nan))
    if not (forecast := items.demand.forecast):
        return uneven, DemandPath.flat(np.where(uneven.daily > 0, np.nan_to_num(uneven.daily, posinf=0), 0))
    foreseen = forecast.over(uneven.lead_days + order_days)
    has_history = forecast.has_history
    if items.has("weekly_demand_std") and has_history.any():
        uneven = uneven._replace(
            variance=np.nan_to_num(weekly_spread_with(foreseen, items.company, has_history)) ** 2 / _WEEK
        )
    on_calendar = order_days > 0  # With no calendar, the undershoot covers the sale that sets an order off.
    return uneven._replace(
        added_mean=foreseen.added_mean * on_calendar, added_variance=foreseen.added_variance * on_calendar
    ), foreseen.path


def timetable_of(plans: Plans, today: datetime.date) -> Timetable:
    """With no order_day, the as-of day is one."""
    items = plans.items
    has_levels = plans.planned & items.spoilt[Part.LEVELS].clear
    rule = OrderRule.of(items.batch, items.sizes, plans.plan)
    rule = rule._replace(order_days=np.where(plans.planned, rule.order_days, 0))
    every = np.maximum(rule.order_days, 1).astype(np.intp)
    first_day = np.nan_to_num(items.running.rhythm.order_day - today.toordinal()).astype(np.intp) % every
    lead = np.clip(whole_units(items.batch.term("lead_days")), 0, _LONGEST).astype(np.intp)
    return Timetable(
        today,
        items.company.options,
        has_levels,
        rule,
        *_demand(plans, rule.order_days, has_levels),
        lead,
        every,
        first_day,
    )
