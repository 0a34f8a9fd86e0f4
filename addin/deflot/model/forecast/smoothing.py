"""Twelve simple forecasts, three seasons by four speeds, weighed by how each has done over the cover."""

import numpy as np

from deflot.model.arrays import Floats, Positions
from deflot.model.forecast.record import Record
from deflot.model.forecast.seasons import Seasons

_HALF_LIVES = {52: (2, 6, 18, 104), 12: (1, 2, 5, 24)}  # In periods.
_SEASONS, _SPEEDS = 3, 4


class Delay:
    """Gives back what it was given a cover ago. It keeps no more than that for any item."""

    def __init__(self, cover: Positions, width: int) -> None:
        self._cover = cover
        self._first = np.cumsum(cover) - cover
        self._kept = np.zeros((int(cover.sum()), width))

    def earlier(self, period: int) -> Floats:
        return np.asarray(self._kept[self._first + period % self._cover].T)

    def keep(self, period: int, values: Floats) -> None:
        self._kept[self._first + period % self._cover] = values.T


class Smoothing:
    def __init__(self, record: Record, cover: Positions) -> None:
        year, items = record.year, record.items
        self._record = record
        self._cover = cover
        self._keep = 0.5 ** (1 / np.array(_HALF_LIVES[year]))[:, None]
        self._seasons = Seasons(year, record.sales, record.on_sale, record.sales_sums, record.on_sale_sums)
        self._use(np.ones((_SEASONS, year, items)))
        self._sold = np.zeros((_SPEEDS, items))
        self._exposure = np.zeros((_SEASONS, _SPEEDS, items))  # What would have been sold at a rate of 1.
        self._on_sale = np.zeros((_SPEEDS, year, items))  # By place in the year, as of the last new season.
        self._renewed = 0
        self._past = Delay(cover, _SEASONS * _SPEEDS + 1)
        self._loss = np.zeros((_SEASONS * _SPEEDS, items))
        self._error, self._said, self._scored = np.zeros((3, items))
        self._shares = np.zeros((_SEASONS, _SPEEDS, items))  # Each forecast's rate, times its weight.

    def _use(self, index: Floats) -> None:
        self._index = index
        self._index_sums = np.zeros((_SEASONS, index.shape[1] + 1, index.shape[2]))
        np.cumsum(index, axis=1, out=self._index_sums[:, 1:])

    def _renew_seasons(self) -> None:
        record = self._record
        self._on_sale *= self._keep[:, :, None] ** (record.periods - self._renewed)
        for period in range(self._renewed, record.periods):
            self._on_sale[:, period % record.year] += (
                self._keep ** (record.periods - 1 - period) * record.on_sale[period]
            )
        self._renewed = record.periods
        self._use(self._seasons.indexes(record.periods))
        self._exposure = np.einsum("syi,hyi->shi", self._index, self._on_sale)

    def _index_ahead(self) -> Floats:
        """By season, the sum over the coming cover."""
        year = self._record.year
        first = self._record.periods % year
        turns, last = np.divmod(first + self._cover, year)
        sums = self._index_sums
        return np.asarray(sums[:, last, np.arange(len(last))] + turns * sums[:, year] - sums[:, first])

    def _score(self) -> None:
        """What was said a cover ago, against what came."""
        record = self._record
        first = record.periods - self._cover
        came = record.sold(first, self._cover)
        counts = (first > 0) & record.was_on_sale(first - 1, self._cover + 1)
        past = self._past.earlier(record.periods)
        self._loss = record.fade * self._loss + (past[:-1] - came) ** 2 * counts
        self._error = record.fade * self._error + (past[-1] - came) ** 2 * counts
        self._said = record.fade * self._said + past[-1] * counts
        self._scored = record.fade * self._scored + counts

    def _weights(self) -> Floats:
        scored = self._scored
        own = np.log((self._loss + 1e-9) / (self._loss.mean(axis=0) + 1e-9))
        of_the_list = own @ scored / max(scored.sum(), 1e-9)
        list_evidence = np.sqrt(min(len(scored), 100) * scored.max(initial=0) / self._cover)
        score = 2 * np.sqrt(scored / self._cover) * own + 0.5 * list_evidence * of_the_list[:, None]
        weights = np.exp(score.min(axis=0) - score)
        return np.asarray(weights / weights.sum(axis=0))

    def step(self) -> tuple[Floats, Floats]:
        """After the record's step: the mean and the variance of the coming cover."""
        record = self._record
        last = record.periods - 1
        self._sold = self._keep * self._sold + record.sales[last]
        self._exposure = (
            self._keep * self._exposure + (self._index[:, last % record.year] * record.on_sale[last])[:, None]
        )
        if record.periods >= record.year and record.periods % (record.year // 4) == 0:
            self._renew_seasons()
        rates = self._sold / np.maximum(self._exposure, 1e-12)
        guesses = (rates * self._index_ahead()[:, None]).reshape(_SEASONS * _SPEEDS, record.items)

        self._score()
        weights = self._weights()
        self._shares = weights.reshape(rates.shape) * rates
        mean = (weights * guesses).sum(axis=0)
        self._past.keep(record.periods, np.vstack([guesses, mean]))

        # The spread is that of the past errors, scaled with the forecast.
        busier = np.where(self._said > 0, 0.3 + 0.7 * mean * self._scored / np.maximum(self._said, 1e-9), 1)
        variance = self._error * busier + self._cover * record.first_variance(self._cover)
        return mean, variance / (self._scored + self._cover)

    def coming_year(self) -> Floats:
        """A row a period."""
        return np.einsum("si,syi->yi", self._shares.sum(axis=1), np.roll(self._index, -self._record.periods, axis=1))  # type: ignore[no-any-return]
