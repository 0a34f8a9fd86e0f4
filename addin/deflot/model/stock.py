"""The stock that covers uneven demand until a delivery. docs/model.md has the formulas."""

from functools import cache
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Index, Positions, taken

_FEW_LEVELS = 16
_LOG_SHAPES = np.linspace(-12, 18, 3000)


class UnevenDemand(NamedTuple):
    """Demand by the day, and the wait for an order."""

    daily: Floats  # d
    variance: Floats  # v, of a day's demand
    lead_days: Floats  # L
    lead_days_std: Floats  # τ
    service_level: Floats  # p; NaN for no safety stock
    added_mean: Floats | None = None  # What a level on a calendar must cover besides.
    added_variance: Floats | None = None

    def take(self, index: Index) -> "UnevenDemand":
        return taken(self, index)

    @staticmethod
    def quantile(shape: Floats, level: Floats) -> Floats:
        """Of a gamma with the scale 1."""
        from scipy.special import gammaincinv  # It is slow to import, and most calls need none.

        return np.asarray(gammaincinv(shape, level))

    def _covering(self, expected: Floats, mean: Floats, variance: Floats) -> Floats:
        """The gamma quantile at the service level, and at least `expected`."""
        wanted = ~np.isnan(self.service_level)
        if not wanted.any():
            return expected
        uneven = wanted & (variance > 0) & (mean > 0)
        scale = variance[uneven] / mean[uneven]
        quantile = np.where(wanted, mean, expected)
        quantile[uneven] = scale * self.quantile(mean[uneven] / scale, self.service_level[uneven])
        return np.fmax(expected, quantile)

    def variance_over(self, days: Floats) -> Floats:
        variance = self.variance * days + (self.daily * self.lead_days_std) ** 2
        return variance if self.added_variance is None else variance + self.added_variance

    def reorder_point(self) -> Floats:
        """For stock that is looked at every day, and has by then fallen some way below the reorder point."""
        lumpiness = self.variance / np.where(self.daily > 0, self.daily, np.inf)  # c
        undershoot = (self.daily + lumpiness) / 2
        undershoot_variance = (self.daily + lumpiness) * (self.daily + 5 * lumpiness) / 12
        expected = self.daily * self.lead_days
        return self._covering(expected, expected + undershoot, self.variance_over(self.lead_days) + undershoot_variance)

    def expected(self, days: Floats) -> Floats:
        """What is used in the lead time and so many days more."""
        return self.daily * (self.lead_days + days)

    def level(self, days: Floats) -> Floats:
        """What covers the lead time and so many days more."""
        expected = self.expected(days)
        mean = expected if self.added_mean is None else expected + self.added_mean
        return self._covering(expected, mean, self.variance_over(self.lead_days + days))

    def safety_stock(self, days: Floats) -> Floats:
        """With a delivery every so many days."""
        return self.level(days) - self.expected(days)

    def least_safety_stock(self, days: Floats) -> Floats:
        """No longer interval needs less.

        The safety stock is the gamma's scale times its quantile's excess over its shape. With the interval the shape
        rises, and so that excess never falls; the scale falls, but never below what it is with a sure lead time.
        """
        variance = self.variance_over(self.lead_days + days)
        from_demand = self.variance * (self.lead_days + days)
        return self.safety_stock(days) * from_demand / np.where(variance > 0, variance, 1)


@cache
def _standard_quantiles(level: float) -> Floats:
    shapes = np.exp(_LOG_SHAPES)
    return (UnevenDemand.quantile(shapes, np.full(len(shapes), level)) - shapes) / np.sqrt(shapes)


class RoughDemand(UnevenDemand):
    """For a replay that renews its levels: they are read from a table, to a ten-thousandth of a standard deviation."""

    @staticmethod
    def quantile(shape: Floats, level: Floats) -> Floats:
        levels = np.unique(level).tolist()
        if len(levels) > _FEW_LEVELS:
            return UnevenDemand.quantile(shape, level)
        found = np.empty(len(shape))
        for each in levels:
            own = shape[level == each]
            found[level == each] = own + np.sqrt(own) * np.interp(np.log(own), _LOG_SHAPES, _standard_quantiles(each))
        return found


class SafetyFloor:
    """Just under the safety stock, from a table of gamma quantiles that is filled in as it is needed.

    The quantile's excess over its shape never falls as the shape rises, so a rounded-down shape gives a floor.
    """

    _STEPS = 256  # For each factor of e in the shape.
    _LOWEST, _HIGHEST = -8, 16  # As logarithms.

    def __init__(self, uneven: UnevenDemand) -> None:
        self._uneven = uneven
        # A lower level is a floor too. Rounding keeps the table small where each item has a level of its own.
        odds = np.nan_to_num(np.log(uneven.service_level / (1 - uneven.service_level)))
        if len(np.unique(odds)) > _FEW_LEVELS:
            odds = np.floor(odds * 20) / 20
        odds, self._row = np.unique(odds, return_inverse=True)
        self._levels = 1 / (1 + np.exp(-odds))
        self._excess = np.full((len(odds), (self._HIGHEST - self._LOWEST) * self._STEPS), np.nan)
        self._excess[:, 0] = self._excess[odds == 0] = 0  # A median is below the mean.

    def _excess_at(self, item: Positions, shape: Floats) -> Floats:
        width = self._excess.shape[1]
        column = np.fmin(np.fmax((np.log(shape) - self._LOWEST) * self._STEPS, 0), width - 1).astype(np.intp)
        place = self._row[item] * width + column
        table = self._excess.reshape(-1)
        if (new := np.unique(place[np.isnan(table[place])])).size:
            shapes = np.exp(new % width / self._STEPS + self._LOWEST)
            table[new] = np.maximum(UnevenDemand.quantile(shapes, self._levels[new // width]) - shapes, 0)
        return np.asarray(table[place])

    def between(self, item: Positions, shortest: Floats, longest: Floats) -> Floats:
        """With a delivery every so many days, for any number in this range. The shape rises, and the scale falls."""
        uneven = self._uneven.take(item)
        shape = uneven.expected(shortest) ** 2 / uneven.variance_over(uneven.lead_days + shortest)
        scale = uneven.variance_over(uneven.lead_days + longest) / uneven.expected(longest)
        return scale * self._excess_at(item, shape)
