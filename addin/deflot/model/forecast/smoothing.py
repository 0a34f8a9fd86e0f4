"""Twelve simple forecasts, three seasons by four speeds, weighed by how each has done over the cover."""

from collections.abc import Iterable

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, chunks
from deflot.model.forecast.record import Record
from deflot.model.forecast.seasons import ITEMS_AT_ONCE, Seasons

_HALF_LIVES = {52: (2, 6, 18, 104), 12: (1, 2, 5, 24)}  # In periods.
_SEASONS, _SPEEDS = 3, 4


class Delay:
    """Gives back what it was given a cover ago. It keeps no more than that for any item."""

    def __init__(self, cover: Positions, width: int) -> None:
        self._cover = cover
        self._first = np.cumsum(cover) - cover
        self._kept = np.zeros((width, int(cover.sum())))

    def earlier(self, period: int) -> Floats:
        return self._kept.take(self._first + period % self._cover, axis=1)

    def keep(self, period: int, values: Iterable[Floats]) -> None:
        places = self._first + period % self._cover
        for kept, row in zip(self._kept, values, strict=True):
            kept[places] = row


class _Twelve:
    """The forecasts of some of the items."""

    def __init__(self, record: Record, items: slice, cover: Positions) -> None:
        size = len(cover)
        self.items = items
        self._record = record
        self._cover = cover
        self._keep = 0.5 ** (1 / np.array(_HALF_LIVES[record.year]))[:, None]
        self._use(np.ones((_SEASONS, record.year, size)))
        self._sold = np.zeros((_SPEEDS, size))
        self._exposure = np.zeros((_SEASONS, _SPEEDS, size))  # What would have been sold at a rate of 1.
        self._on_sale = np.zeros((_SPEEDS, record.year, size))  # By place in the year, as of the last new season.
        self._renewed = 0
        self._past = Delay(cover, _SEASONS * _SPEEDS)
        self._loss = np.zeros((_SEASONS * _SPEEDS, size))
        self._standing = self._loss  # The logarithm of each one's loss against the mean.
        self._shares = np.zeros((_SEASONS, size))  # Each season's rates, times their weights.

    def _use(self, index: Floats) -> None:
        self._index = index
        self._index_sums = np.zeros((_SEASONS, index.shape[1] + 1, index.shape[2]))
        for place in range(index.shape[1]):
            np.add(self._index_sums[:, place], index[:, place], out=self._index_sums[:, place + 1])

    def renew(self, index: Floats) -> None:
        """As if this season had held from the start, up to the last period but one."""
        record, last = self._record, self._record.periods - 1
        self._on_sale *= self._keep[:, :, None] ** (last - self._renewed)
        for period in range(self._renewed, last):
            faded = self._keep ** (last - 1 - period)
            self._on_sale[:, period % record.year] += faded * record.on_sale[period, self.items]
        self._renewed = last
        self._use(index)
        self._exposure = np.einsum("syi,hyi->shi", index, self._on_sale)

    def score(self, came: Floats, counts: Mask, scored: Floats) -> Floats:
        """What was said a cover ago, against what came. Gives these items' say in the list's standing."""
        self._loss = self._record.fade * self._loss + (self._past.earlier(self._record.periods) - came) ** 2 * counts
        self._standing = np.log((self._loss + 1e-9) / (self._loss.mean(axis=0) + 1e-9))
        return np.asarray(self._standing @ scored)

    def _index_ahead(self) -> Floats:
        """By season, the sum over the coming cover."""
        year = self._record.year
        first = self._record.periods % year
        turns, last = np.divmod(first + self._cover, year)
        sums = self._index_sums
        return np.asarray(sums[:, last, np.arange(len(last))] + turns * sums[:, year] - sums[:, first])

    def mean(self, scored: Floats, of_the_list: Floats) -> Floats:
        """Of the coming cover. `of_the_list` is the list's standing, times its evidence."""
        record, last = self._record, self._record.periods - 1
        on_sale = record.on_sale[last, self.items]
        self._sold = self._keep * self._sold + record.sales[last, self.items]
        self._exposure = self._keep * self._exposure + (self._index[:, last % record.year] * on_sale)[:, None]
        rates = self._sold / np.maximum(self._exposure, 1e-12)
        ahead = self._index_ahead()
        self._past.keep(record.periods, (rates * ahead[:, None]).reshape(_SEASONS * _SPEEDS, -1))

        score = (2 * np.sqrt(scored) * self._standing + 0.5 * of_the_list[:, None]) / np.sqrt(self._cover)
        weights = np.exp(score.min(axis=0) - score)
        self._shares = (weights.reshape(rates.shape) * rates).sum(axis=1) / weights.sum(axis=0)
        return np.asarray((self._shares * ahead).sum(axis=0))

    def by_place(self) -> Floats:
        """A row for each place in the year."""
        return np.asarray(np.einsum("si,syi->yi", self._shares, self._index))


class Smoothing:
    def __init__(self, record: Record, cover: Positions) -> None:
        self._record = record
        self._cover = cover
        self._seasons = Seasons(record.year, record.sales, record.on_sale, record.sales_sums, record.on_sale_sums)
        self._parts = [_Twelve(record, items, cover[items]) for items in chunks(record.items, ITEMS_AT_ONCE)]
        self._past = Delay(cover, 1)
        self._error, self._said, self._scored = np.zeros((3, record.items))

    def _score(self) -> Floats:
        """Gives the list's standing, times its evidence."""
        record = self._record
        first = record.periods - self._cover
        came = record.sold(first, self._cover)
        counts = (first > 0) & record.was_on_sale(first - 1, self._cover + 1)
        (said,) = self._past.earlier(record.periods)
        self._error = record.fade * self._error + (said - came) ** 2 * counts
        self._said = record.fade * self._said + said * counts
        self._scored = scored = record.fade * self._scored + counts
        says = [part.score(came[part.items], counts[part.items], scored[part.items]) for part in self._parts]
        evidence = np.sqrt(min(len(scored), 100) * scored.max(initial=0))
        return np.asarray(evidence * np.sum(says, axis=0) / max(scored.sum(), 1e-9))

    def step(self) -> tuple[Floats, Floats]:
        """After the record's step: the mean and the variance of the coming cover."""
        record = self._record
        if record.periods >= record.year and record.periods % (record.year // 4) == 0:
            for part, index in zip(self._parts, self._seasons.indexes(record.periods), strict=True):
                part.renew(index)
        of_the_list = self._score()
        mean = np.zeros(record.items)
        for part in self._parts:
            mean[part.items] = part.mean(self._scored[part.items], of_the_list)
        self._past.keep(record.periods, [mean])

        # The spread is that of the past errors, scaled with the forecast.
        busier = np.where(self._said > 0, 0.3 + 0.7 * mean * self._scored / np.maximum(self._said, 1e-9), 1)
        variance = self._error * busier + self._cover * record.first_variance(self._cover)
        return mean, variance / (self._scored + self._cover)

    def coming_year(self) -> Floats:
        """A row a period."""
        by_place = np.zeros((self._record.year, self._record.items))
        for part in self._parts:
            by_place[:, part.items] = part.by_place()
        return np.roll(by_place, -self._record.periods, axis=0)
