"""What a history shows so far, period by period, without any forecast."""

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions

_CHANCE = 1e-4  # A silence that is less likely than this is a stop.


def _sums(values: Floats | Mask, kind: type = np.float64) -> Floats:
    """From a row of zeros on. `cumsum` would go down each column, which is several times slower."""
    sums: Floats = np.zeros((len(values) + 1, values.shape[1]), kind)
    for period, row in enumerate(values):
        np.add(sums[period], row, out=sums[period + 1])
    return sums


class Record:
    """`history` has a row a period and a column an item, with NaN for a period that is not known."""

    def __init__(self, history: Floats, year: int) -> None:
        self.year = year
        self.items = history.shape[1]
        self.is_known = ~np.isnan(history, order="C")  # Both are read a period at a time.
        self.sales = np.fmax(history, 0, order="C")  # More returns than sales are no sale.
        self.on_sale = np.maximum.accumulate(self.sales > 0, axis=0) & self.is_known
        self.sales_sums = _sums(self.sales)
        self.on_sale_sums = _sums(self.on_sale)
        self._unknown_sums = _sums(~self.is_known, np.int32)
        self._places = np.arange(self.items)
        self.fade = 0.5 ** (1 / year)
        self.periods = 0
        self._squares, self._sold_in, self._age_at_last_sale, self._longest_gap = np.zeros((4, self.items))
        self._faded = np.zeros((2, 2, self.items))  # Periods with a sale and on sale, fading slowly and fast.
        self._fast_fade = 0.5 ** (1 / (26 if year == 52 else 12))

    def step(self) -> None:
        now = self.sales[self.periods]
        has_sold = now > 0
        gap = (self.age - self._age_at_last_sale) * has_sold
        counts = np.array([has_sold, self.on_sale[self.periods]])
        self.periods += 1
        self._squares += now**2
        self._sold_in += has_sold
        self._longest_gap = np.maximum(self._longest_gap, gap)
        self._age_at_last_sale = np.where(has_sold, self.age, self._age_at_last_sale)
        self._faded = np.array([self.fade, self._fast_fade])[:, None, None] * self._faded + counts

    def _between(self, sums: np.ndarray, first: Positions, length: Positions) -> Floats:
        end, start = (np.maximum(period, 0) * self.items + self._places for period in (first + length, first))
        return np.asarray(sums.take(end) - sums.take(start))

    def sold(self, first: Positions, length: Positions) -> Floats:
        return self._between(self.sales_sums, first, length)

    def was_on_sale(self, first: Positions, length: Positions) -> Mask:
        return np.asarray(self._between(self.on_sale_sums, first, length) == length)

    def was_known(self, first: Positions, length: Positions) -> Mask:
        return np.asarray(self._between(self._unknown_sums, first, length) == 0)

    @property
    def age(self) -> Floats:
        """The known periods from the first sale on."""
        return np.asarray(self.on_sale_sums[self.periods])

    def _mean_and_spread(self, count: Floats) -> tuple[Floats, Floats]:
        mean = self.sales_sums[self.periods] / np.maximum(count, 1)
        return mean, np.maximum(self._squares / np.maximum(count, 1) - mean**2, 0)

    def average(self) -> tuple[Floats, Floats]:
        """A period's mean and sample variance over the whole history."""
        count = np.maximum(self.periods - self._unknown_sums[self.periods], 1.0)
        mean, spread = self._mean_and_spread(count)
        return mean, spread * count / np.maximum(count - 1, 1)

    def first_variance(self, cover: Positions) -> Floats:
        """Of the cover, for an item whose forecasts have not yet been scored."""
        mean, spread = self._mean_and_spread(self.age)
        return np.asarray(spread * cover + (mean * cover / np.maximum(self.age, 1)) ** 2)

    def trust(self) -> Floats:
        """From 0 for a slow mover, which leans on its average, to 1 for an item that sells in most periods."""
        selling, listed = self._faded[1]
        return np.asarray(np.clip((selling / (listed + 2) * (3 - 2 * self._fast_fade) - 0.2) / 0.5, 0, 1))

    def has_stopped(self) -> Mask:
        """Unsold for a quarter, and for longer than chance or its earlier gaps explain."""
        gap = self.age - self._age_at_last_sale
        selling = np.maximum(self._sold_in - 1, 0) / (self._age_at_last_sale + 1)
        return np.asarray((gap >= self.year // 4) & (gap > 1.25 * self._longest_gap) & ((1 - selling) ** gap < _CHANCE))

    def after_a_sale(self) -> tuple[Floats, Floats]:
        """An order follows a sale. This is what that adds to a mean and a variance. One sale is no pattern."""
        size, spread = self._mean_and_spread(self._sold_in)
        selling, listed = self._faded[0]
        idle = (1 - selling / np.maximum(listed, 1e-9)) * (self._sold_in > 1)
        return idle * size, idle * spread
