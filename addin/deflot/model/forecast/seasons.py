"""Three seasons: none, the whole list's, and each item's own, drawn towards the list's."""

from collections.abc import Iterator

import numpy as np

from deflot.model.arrays import Floats, Mask, chunks

_ON_SALE = 0.9  # Of the year round a period, for the period to tell of the season.
_LIST_PRIOR = 5
ITEMS_AT_ONCE = 5_000  # So that their year stays in the cache.


def _smoothed(by_place: Floats, reach: int) -> Floats:
    """Round the year, with weights that fall in a straight line."""
    year = len(by_place)
    apart = np.abs(np.arange(year)[:, None] - np.arange(year))
    weights = np.maximum(reach + 1.0 - np.minimum(apart, year - apart), 0)
    return np.asarray(weights / weights[0].sum() @ by_place)


class _Evidence:
    """Sales beside the mean of the year round them, summed by place in the year."""

    def __init__(self, year: int, items: int) -> None:
        self.sold = np.zeros((year, items))
        self.usual = np.zeros((year, items))
        self.periods = np.zeros(items)
        self.noise = np.zeros(items)

    def copy_from(self, other: "_Evidence") -> None:
        for name, values in vars(other).items():
            getattr(self, name)[:] = values

    def add(self, place: int, sales: Floats, usual: Floats, is_usable: Mask) -> None:
        self.sold[place] += sales * is_usable
        self.usual[place] += usual * is_usable
        self.periods += is_usable
        self.noise += (sales - usual) ** 2 * is_usable


class Seasons:
    """Each array has a row a period. The sums run from a row of zeros."""

    def __init__(self, year: int, sales: Floats, on_sale: Mask, sales_sums: Floats, on_sale_sums: Floats) -> None:
        self._year = year
        self._sales = sales
        self._on_sale = on_sale
        self._sums = sales_sums, on_sale_sums
        self._settled = _Evidence(year, sales.shape[1])  # Of the periods whose year round them is over.
        self._first_open = 0
        self._so_far = _Evidence(year, sales.shape[1])

    def _add(self, evidence: _Evidence, period: int, known: int) -> None:
        year = self._year
        first = min(max(period - year // 2, 0), known - year)
        mean, share = ((sums[first + year] - sums[first]) / year for sums in self._sums)
        is_usable = (share >= _ON_SALE) & self._on_sale[period]
        evidence.add(period % year, self._sales[period], mean / np.maximum(share, _ON_SALE), is_usable)

    def _evidence(self, known: int) -> _Evidence:
        for period in range(self._first_open, known - self._year // 2):
            self._add(self._settled, period, known)
        self._first_open = known - self._year // 2
        evidence = self._so_far
        evidence.copy_from(self._settled)
        for period in range(self._first_open, known):
            self._add(evidence, period, known)
        return evidence

    def indexes(self, known: int) -> Iterator[Floats]:
        """By season, place in the year and item, for some items at a time. `known` is a year or more, and grows."""
        evidence = self._evidence(known)
        periods = np.maximum(evidence.periods, 1)
        mean = evidence.usual.sum(axis=0) / periods
        steadiness = mean / np.maximum(evidence.noise / periods + 0.1 * mean**2, 1e-12)
        near, wide = (1, 3) if self._year == 52 else (0, 0)

        sold, usual = (_smoothed(each @ steadiness, near) + _LIST_PRIOR for each in (evidence.sold, evidence.usual))
        of_the_list = np.maximum(sold / usual, 0.05)[:, None]
        of_the_list /= of_the_list.mean()

        # The list counts as one more year of the item's own.
        prior = np.where(mean > 0, mean, 1)
        broad = _smoothed(of_the_list, wide)
        for items in chunks(len(prior), ITEMS_AT_ONCE):
            sold, usual = (_smoothed(each[:, items], wide) for each in (evidence.sold, evidence.usual))
            own = (sold + prior[items] * broad) / (usual + prior[items]) * (of_the_list / broad)
            yield np.array(np.broadcast_arrays(1.0, of_the_list, own / own.mean(axis=0)))
