"""Costs that no plan on a calendar can beat, cheap enough to work out for every interval of a truck."""

import numpy as np

from deflot.model.arrays import CHUNK, Floats, Positions, chunks
from deflot.model.solver.calendar import Intervals

# Each item's intervals are cut into cells that widen by one ratio, round the best interval of its bound.
_CELLS = 100
_RATIO = 0.018  # As a logarithm.
_BEFORE_THE_BEST = 72


class Floors:
    """`item` and `every` have an entry for each pair of an item and the days between its trucks."""

    def __init__(self, intervals: Intervals) -> None:
        self._intervals = intervals
        count = intervals.batch.size
        self._start = np.log(intervals.likely_days) - _BEFORE_THE_BEST * _RATIO
        ratios = np.exp(_RATIO * np.arange(_CELLS - 1))
        cells = np.empty((count, _CELLS))
        for part in chunks(count, CHUNK // _CELLS):
            item = np.arange(count)[part]
            edges = np.exp(self._start[item, None]) * ratios
            cells[part, 0] = intervals.bound(item, edges[:, 0])
            cells[part, 1:-1] = intervals.floor_between(item[:, None], edges[:, :-1], edges[:, 1:])
            cells[part, -1] = intervals.bound(item, edges[:, -1])
        self.least: Floats = cells.min(axis=1)  # At any interval.
        self._best_days = np.exp(self._start + _RATIO * (cells.argmin(axis=1) - 0.5))
        self._up_to = np.minimum.accumulate(cells, axis=1)
        self._from = np.minimum.accumulate(cells[:, ::-1], axis=1, out=cells[:, ::-1])[:, ::-1]

    def _cell(self, item: Positions, days: Floats) -> Positions:
        return np.clip((np.log(days) - self._start[item]) / _RATIO + 1, 0, _CELLS - 1).astype(np.intp)

    def _at_most(self, item: Positions, days: Floats) -> Floats:
        return np.where(days > 0, self._up_to[item, self._cell(item, np.maximum(days, 1))], np.inf)

    def at_least(self, item: Positions, days: Floats) -> Floats:
        """With this interval or a longer one."""
        cell = self._cell(item, days)
        floor: Floats = self._from[item, cell]
        beyond = np.flatnonzero(cell == _CELLS - 1)
        floor[beyond] = self._intervals.bound(item[beyond], days[beyond])
        return floor

    def _trip_before_the_best(self, item: Positions, every: Floats) -> Floats:
        return np.asarray(np.floor(self._best_days[item] / every) * every)

    def rough(self, item: Positions, every: Floats) -> Floats:
        before = self._trip_before_the_best(item, every)
        return np.minimum(self._at_most(item, before), self.at_least(item, before + every))

    def close(self, item: Positions, every: Floats) -> Floats:
        """The trips on either side of the best interval are all but costed."""
        before = np.maximum(self._trip_before_the_best(item, every), every)
        nearest = [self._intervals.floor_at(item, days) for days in (before, before + every)]
        further = [self._at_most(item, before - every), self.at_least(item, before + 2 * every)]
        return np.asarray(np.minimum.reduce([*nearest, *further]))
