"""Smoothing for items that sell often, the average for slow movers, and last year where that does better."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from deflot.exceptions import UnreadableError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.faults import quoted, show
from deflot.model.fields import DAYS_A_YEAR, plain_name
from deflot.model.forecast.record import Record
from deflot.model.forecast.smoothing import Delay, Smoothing
from deflot.model.paths import DemandPath
from deflot.model.stock import UnevenDemand

PERIODS_A_YEAR = {"week": 52, "month": 12}
PERIOD_DAYS = {"week": 7, "month": DAYS_A_YEAR / 12}
_CLEARLY = 0.33  # Of the squared error.


def period_named(value: object) -> str:
    name = plain_name(value).removesuffix("ly").removesuffix("s") if isinstance(value, str) else ""
    if name not in PERIOD_DAYS:
        raise UnreadableError(
            f'period is {quoted(value)}: use "week" or "month". Sum days to weeks first.', "period", value
        )
    return name


def cover_of(days: Floats, period: str) -> Positions:
    """In whole periods, from one to a year."""
    periods = np.ceil(np.nan_to_num(days) / PERIOD_DAYS[period] - 1e-9)
    return np.clip(periods, 1, PERIODS_A_YEAR[period]).astype(np.intp)


class Estimate(NamedTuple):
    """By item, from what was known after some period. All but the last two are for one period of the cover."""

    mean: Floats
    variance: Floats
    average: Floats  # Of the whole history.
    average_variance: Floats
    added_mean: Floats  # For the sale that sets an order off.
    added_variance: Floats


class _LastYear:
    """Whether the year before has told the cover's sales far better than the other forecast."""

    def __init__(self, record: Record, cover: Positions) -> None:
        self._record = record
        self._cover = cover
        self._past = Delay(cover, 2)
        self._errors = np.zeros((2, record.items))
        self._scored, self._count = np.zeros((2, record.items))

    def step(self, other: Floats) -> tuple[Mask, Floats, Floats]:
        """With its mean and its variance."""
        record, cover = self._record, self._cover
        first = record.periods - cover
        counts = (first >= record.year) & record.was_known(first, cover) & record.was_known(first - record.year, cover)
        self._errors = (
            record.fade * self._errors + (self._past.earlier(record.periods) - record.sold(first, cover)) ** 2 * counts
        )
        self._scored = record.fade * self._scored + counts
        self._count += counts
        mean = record.sold(np.full(record.items, record.periods - record.year), cover)
        self._past.keep(record.periods, np.array([mean, other]))
        is_better = (self._count >= record.year // 2) & (self._errors[0] < _CLEARLY * self._errors[1])
        return is_better, mean, self._errors[0] / np.maximum(self._scored, 1e-9) + mean


class Forecaster:
    """`history` has a row a period and a column an item, with NaN for a period that is not known."""

    def __init__(self, history: Floats, period: str, cover: Positions) -> None:
        self._period = period
        self._cover = cover
        self._record = Record(history, PERIODS_A_YEAR[period])
        self._smoothing = Smoothing(self._record, cover)
        self._last_year = _LastYear(self._record, cover)
        self._repeats = np.zeros(len(cover), bool)

    def _step(self) -> Estimate:
        record, cover = self._record, self._cover
        record.step()
        mean, variance = self._smoothing.step()
        average, average_variance = record.average()
        trust = record.trust()
        mean = trust * mean + (1 - trust) * average * cover
        variance = trust * variance + (1 - trust) * average_variance * cover

        is_better, as_before, its_variance = self._last_year.step(mean)
        self._repeats = is_better & (trust < 1)
        is_live = ~record.has_stopped()
        mean = np.where(self._repeats, as_before, mean) * is_live
        variance = np.where(self._repeats, its_variance, variance) * is_live
        added = (each * (mean > 0) for each in record.after_a_sale())
        return Estimate(mean / cover, variance / cover, average, average_variance, *added)

    def steps(self) -> Iterator[Estimate]:
        """After each period. No later sale can reach it."""
        return (self._step() for _ in range(len(self._record.sales) - self._record.periods))

    def finish(self) -> "Forecasts":
        estimate = deque(self.steps(), maxlen=1)[0]
        record = self._record
        trust = record.trust()
        by_period = trust * self._smoothing.coming_year() + (1 - trust) * estimate.average
        last_year = record.sales[np.maximum(np.arange(record.periods - record.year, record.periods), 0)]
        stopped = record.has_stopped()
        by_period = np.where(self._repeats, last_year, by_period) * ~stopped
        return Forecasts(self._period, by_period, estimate, self._cover, trust, self._repeats, stopped)


class Forecasts(NamedTuple):
    """By item, after the last period."""

    period: str
    by_period: Floats  # A row for each period of the coming year.
    estimate: Estimate
    cover: Positions
    trust: Floats
    repeats: Mask  # It follows last year.
    stopped: Mask

    @property
    def daily_variance(self) -> Floats:
        return self.estimate.variance / PERIOD_DAYS[self.period]

    @property
    def demand(self) -> Floats:
        return np.asarray(self.by_period.sum(axis=0))

    @property
    def weekly_demand_std(self) -> Floats:
        return np.sqrt(7 * self.daily_variance)

    def path(self) -> DemandPath:
        """From the history's end. After a year it goes on at that year's mean."""
        days = PERIOD_DAYS[self.period]
        rates = np.vstack([self.by_period, self.by_period.mean(axis=0)]) / days
        return DemandPath.of(days * np.arange(len(rates), dtype=np.float64), rates)

    def expected(self, days: Floats) -> Floats:
        return self.path().mean(0, days) * days

    def level(self, days: Floats, service_level: Floats) -> Floats:
        """The stock that lasts so many days with that chance."""
        nothing = np.zeros(len(days))
        added = self.estimate.added_mean, self.estimate.added_variance
        uneven = UnevenDemand(self.path().mean(0, days), self.daily_variance, nothing, nothing, service_level, *added)
        return np.maximum(uneven.level(days), uneven.expected(days) + added[0])

    def method(self, item: int) -> str:
        """In words."""
        mean = float(self.by_period[:, item].mean())
        rate = f"{show(mean, 2 if mean < 100 else len(f'{mean:.0f}'))} a {self.period}"
        if self.stopped[item]:
            return "it has stopped selling"
        if not mean:
            return "it has no sales"
        if self.repeats[item]:
            return f"the same {self.period}s of last year"
        if not self.trust[item]:
            return f"its long average of {rate}, as it seldom sells"
        season = self.estimate.mean[item] / mean
        source = "recent sales of" if self.trust[item] == 1 else "recent sales blended with its long average, at"
        return f"{source} {rate}" + (f", times {season:.1f} for the season" if f"{season:.1f}" != "1.0" else "")
