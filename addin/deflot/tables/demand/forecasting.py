"""The forecast of the company's sales as a path from the as-of day, with what the user expects in its place."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.fields import DAYS_A_YEAR
from deflot.model.forecast.method import PERIODS_A_YEAR, Forecaster, Forecasts, cover_of
from deflot.model.paths import DemandPath
from deflot.tables.demand.timeline import Timeline
from deflot.tables.roles.sales.placing import Sales


class Foreseen(NamedTuple):
    """By item. All but the path are 0 for one that has no history."""

    by_period: Floats  # A row for each period of the coming year.
    path: DemandPath
    variance: Floats  # Of a day.
    added_mean: Floats
    added_variance: Floats
    stopped: Mask
    is_expected: Mask  # The user gives some of its coming periods.
    forecasts: Forecasts  # By column of the timeline.


def _with_expected(
    figures: Floats, edges: Floats, expected: Sales, source: np.ndarray, today: datetime.date
) -> tuple[Floats, Mask]:
    """`figures` has a row for each period between the edges. Each takes what is expected for its share of the days."""
    matrix = expected.matrix
    own = np.array([(matrix.span.start_of(place) - today).days for place in range(matrix.span.length + 1)])
    overlap = np.maximum(np.minimum(edges[1:, None], own[1:]) - np.maximum(edges[:-1, None], own[:-1]), 0)
    columns = np.flatnonzero(source >= 0)
    is_given = matrix._replace(quantity=np.ones(len(matrix.item)))
    units, given = (expected._replace(matrix=each, source=source).series(columns) for each in (matrix, is_given))
    covered = overlap @ (given > 0) / np.diff(edges)[:, None]
    kept = np.where(covered < 1, figures[:, columns] * (1 - covered), 0)
    changed = figures.copy()
    changed[:, columns] = kept + (overlap / np.diff(own)) @ units
    is_changed = np.zeros(len(source), bool)
    is_changed[columns] = covered.any(axis=0)
    return changed, is_changed


class SalesForecast:
    def __init__(self, timeline: Timeline, given_demand: Floats, expected: Sales | None, today: datetime.date) -> None:
        """An item that is not on the timeline keeps its `given_demand`."""
        if expected:
            edges = timeline.edges(today, 0, timeline.span.length)
            history = _with_expected(timeline.history, edges, expected, expected.source[timeline.items], today)[0]
            timeline = timeline._replace(history=history)
        self.timeline = timeline
        self.today = today
        self._given_demand = np.nan_to_num(given_demand)
        self._expected = expected
        self._last: tuple[bytes, Foreseen] | None = None
        self.has_history: Mask = self.by_item(np.ones(len(timeline.items), bool))

    def forecaster(self, days: Floats, periods: int | None = None) -> Forecaster:
        """`days` has each item's cover."""
        timeline = self.timeline
        return Forecaster(timeline.history[:periods], timeline.period, cover_of(days[timeline.items], timeline.period))

    def by_item(self, values: np.ndarray) -> np.ndarray:
        """From the columns of the timeline."""
        spread = np.zeros((*values.shape[:-1], len(self._given_demand)), values.dtype)
        spread[..., self.timeline.items] = values
        return spread

    def over(self, days: Floats) -> Foreseen:
        """With each item's forecasts weighed over so many days."""
        key = cover_of(days[self.timeline.items], self.timeline.period).tobytes()
        if not self._last or self._last[0] != key:
            self._last = key, self._foreseen(self.forecaster(days).finish())
        return self._last[1]

    def _foreseen(self, forecasts: Forecasts) -> Foreseen:
        timeline = self.timeline
        year = PERIODS_A_YEAR[timeline.period]
        edges = timeline.edges(self.today, timeline.span.length, year)
        by_period = np.tile(self._given_demand / year, (year, 1))
        by_period[:, timeline.items] = forecasts.by_period
        is_expected = np.zeros(len(self._given_demand), bool)
        if self._expected:
            by_period, is_expected = _with_expected(by_period, edges, self._expected, self._expected.source, self.today)
        rates = np.vstack([by_period / np.diff(edges)[:, None], by_period.sum(axis=0) / DAYS_A_YEAR])
        is_steady = ~self.has_history & ~is_expected
        rates[:, is_steady] = rates[-1, is_steady]
        return Foreseen(
            by_period=by_period,
            path=DemandPath.of(edges, rates),
            variance=self.by_item(forecasts.daily_variance),
            added_mean=self.by_item(forecasts.estimate.added_mean),
            added_variance=self.by_item(forecasts.estimate.added_variance),
            stopped=self.by_item(forecasts.stopped) & ~is_expected,
            is_expected=is_expected,
            forecasts=forecasts,
        )
