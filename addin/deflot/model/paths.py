"""Demand as a path by day, from day 0."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Index


class DemandPath(NamedTuple):
    """A rate that is steady within each period. The last period has no end."""

    starts: Floats  # The day on which each period begins. The first is 0 or earlier.
    rates: Floats  # Units a day, with a row a period and a column an item.
    before: Floats  # What is used from the first period's start to each one's.

    @classmethod
    def of(cls, starts: Floats, rates: Floats) -> "DemandPath":
        before = np.zeros(rates.shape)
        np.cumsum(rates[:-1] * np.diff(starts)[:, None], axis=0, out=before[1:])
        return cls(starts, rates, before)

    @classmethod
    def flat(cls, daily: Floats) -> "DemandPath":
        return cls.of(np.zeros(1), daily[None])

    @property
    def is_flat(self) -> bool:
        return len(self.starts) == 1

    def take(self, index: Index) -> "DemandPath":
        return DemandPath(self.starts, self.rates[:, index], self.before[:, index])

    def _until(self, day: Floats) -> Floats:
        period = np.maximum(np.searchsorted(self.starts, day, side="right") - 1, 0)
        item = np.arange(self.rates.shape[1])
        return np.asarray(self.before[period, item] + self.rates[period, item] * (day - self.starts[period]))

    def mean(self, first_day: float, days: Floats) -> Floats:
        """Each item's units a day over so many days, and at least one."""
        if self.is_flat:
            return np.asarray(self.rates[0])
        days = np.maximum(days, 1)
        return (self._until(first_day + days) - self._until(np.full(len(days), first_day))) / days

    def by_day(self, days: int) -> Floats:
        """A row a day."""
        if self.is_flat:
            return np.broadcast_to(self.rates[0], (days, self.rates.shape[1]))
        return np.diff(self._until(np.arange(days + 1.0)[:, None]), axis=0)
