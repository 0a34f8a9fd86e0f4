"""The vendor's cheapest runs for dated deliveries. docs/model.md has the formulas."""

from typing import NamedTuple

import numpy as np

from deflot.exceptions import NoOptimumError
from deflot.model.arrays import Floats, Index, Mask, Positions, concatenated, taken
from deflot.model.batch import Batch
from deflot.model.faults import Faults
from deflot.model.fields import DAYS_A_YEAR
from deflot.model.solver.sizes import SLACK, Sizes, best_count, no_limits

LIMITS_DROPPED = "No runs meet min_order and max_order, so those limits were dropped."
_DAY_SLACK = 1e-9


class Deliveries(NamedTuple):
    """In order of item, and then of day. Each is above 0, and no item has two on a day."""

    item: Positions
    day: Floats
    units: Floats

    @classmethod
    def of(cls, item: Positions, day: Floats, units: Floats) -> "Deliveries":
        order = np.lexsort((day, item))
        order = order[units[order] > 0]
        item, day = item[order], day[order]
        is_new = np.ones(len(item), bool)
        is_new[1:] = (item[1:] != item[:-1]) | (day[1:] != day[:-1])
        return cls(item[is_new], day[is_new], np.bincount(np.cumsum(is_new) - 1, units[order]).astype(np.float64))

    def so_far(self, values: Floats) -> Floats:
        """For each, the sum over its item's deliveries up to it."""
        sums = np.cumsum(values, dtype=np.longdouble)
        first = np.searchsorted(self.item, self.item)
        return np.asarray(sums - sums[first] + values[first], np.float64)

    def less(self, stock: Floats) -> "Deliveries":
        """What is left to make, once each item's stock has served its first."""
        left = np.minimum(self.units, self.so_far(self.units) - stock[self.item])
        return taken(self._replace(units=left), left > SLACK * self.units)


class Line(NamedTuple):
    """By item, what a run's timing and its cost rest on."""

    days_a_unit: Floats  # To make a good one.
    fixed: Floats
    disposal: Floats
    holding: Floats  # For a unit and a day.
    square: Floats  # The cost that grows with a run's square, whatever its disposals.
    scrap: Floats  # The same for the scrap, which each further disposal divides.
    least: Floats
    most: Floats

    @classmethod
    def of(cls, batch: Batch, sizes: Sizes | None) -> "Line":
        ea, excess = batch.defects.ea, batch.defects.excess
        waiting = (ea + excess) * (1 / batch.pace - 1 / batch.production_rate)
        sizes = sizes or no_limits(batch.size)
        return cls(
            days_a_unit=DAYS_A_YEAR * ea / batch.pace,
            fixed=batch.setup_cost + batch.order_cost,
            disposal=batch.disposal_cost,
            holding=batch.vendor_holding / DAYS_A_YEAR,
            square=batch.vendor_holding * (waiting - ea / batch.pace) / 2,
            scrap=batch.vendor_holding * excess / (2 * batch.pace),
            least=sizes.limit("min_order"),
            most=np.where(sizes.limit("max_order") > 0, sizes.limit("max_order"), np.inf),
        )

    def take(self, index: Index) -> "Line":
        return taken(self, index)

    def with_single_disposal(self) -> "Line":
        nothing = np.zeros(len(self.fixed))
        return self._replace(
            fixed=self.fixed + self.disposal, disposal=nothing, square=self.square + self.scrap, scrap=nothing
        )

    def cost(self, units: Floats, unit_days: Floats) -> tuple[Floats, Floats]:
        """With the best number of disposals. `unit_days` is Σ q·(t − start)."""
        scrap = self.scrap * units**2
        disposals = np.where(scrap > 0, best_count(scrap / np.where(scrap > 0, self.disposal, 1)), 1)
        events = self.fixed + self.disposal * disposals
        return events + self.holding * unit_days + self.square * units**2 + scrap / disposals, disposals


class Runs(NamedTuple):
    """In order of item, and then of time."""

    item: Positions
    start: Floats
    end: Floats
    good_units: Floats
    disposals: Floats
    cost: Floats
    breaks_limits: Mask


class _Open(NamedTuple):
    """Runs that may yet take the next delivery."""

    item: Positions
    first: Positions  # Among all the deliveries.
    latest: Floats  # The least `_Cutting.latest` of its deliveries.
    beaten_from: Floats  # Once so many units are delivered, a later start is no dearer.


class _Cutting:
    """A shortest path over each item's deliveries, for all the items at once."""

    def __init__(self, line: Line, deliveries: Deliveries) -> None:
        self._line = line
        self._deliveries = deliveries
        item, day, units = deliveries
        self._count = np.bincount(item, minlength=len(line.fixed))
        self._first = np.cumsum(self._count) - self._count
        self._made = deliveries.so_far(units)
        self._weighted = deliveries.so_far(units * day)
        # When unbroken production of all up to this delivery must start.
        self.latest = day - self._made * line.days_a_unit[item]
        self._latest_after = np.full(len(item), np.inf)  # The least of the later deliveries'.
        self._made_by_then = self._made.copy()
        for place in reversed(range(int(self._count.max(initial=0)) - 1)):
            at = self._first[self._count > place + 1] + place
            is_next = self.latest[at + 1] <= self._latest_after[at + 1]
            self._latest_after[at] = np.where(is_next, self.latest[at + 1], self._latest_after[at + 1])
            self._made_by_then[at] = np.where(is_next, self._made[at + 1], self._made_by_then[at + 1])
        self._best = np.full(len(item), np.inf)  # Of all the runs up to one that ends with this delivery.
        self._best_first = np.zeros(len(item), np.intp)
        self._best_latest = np.zeros(len(item))

    def _run(self, item: Positions, first: Positions, last: Positions, latest: Floats) -> Runs:
        _, day, units = self._deliveries
        line = self._line.take(item)
        before = self._made[first] - units[first]
        good = self._made[last] - before
        start = latest + before * line.days_a_unit
        weighted = self._weighted[last] - self._weighted[first] + units[first] * day[first]
        cost, disposals = line.cost(good, weighted - good * start)
        breaks_limits = (good < line.least * (1 - SLACK)) | (good > line.most * (1 + SLACK))
        return Runs(item, start, start + good * line.days_a_unit, good, disposals, cost, breaks_limits)

    def _take_next(self, runs: _Open, place: int) -> _Open:
        last = self._first[runs.item] + place
        runs = runs._replace(latest=np.minimum(runs.latest, self.latest[last]))
        run = self._run(runs.item, runs.first, last, runs.latest)
        total = run.cost + np.where(runs.first > self._first[runs.item], self._best[runs.first - 1], 0)
        may_end = ~run.breaks_limits & (runs.latest <= self._latest_after[last] + _DAY_SLACK)
        np.minimum.at(self._best, last[may_end], total[may_end])
        won = may_end & (total == self._best[last])
        self._best_first[last[won]] = runs.first[won]
        self._best_latest[last[won]] = runs.latest[won]

        # Cutting a run in two adds at most a setup and two disposals, and never adds stock.
        line = self._line
        is_beaten = total - (line.fixed + 2 * line.disposal)[runs.item] > self._best[last]
        may_cut_from = np.maximum(self._made_by_then[last], self._made[last] + line.least[runs.item])
        runs = runs._replace(beaten_from=np.minimum(runs.beaten_from, np.where(is_beaten, may_cut_from, np.inf)))
        goes_on = (self._count[runs.item] > place + 1) & np.isfinite(total) & (run.good_units < line.most[runs.item])
        following = np.minimum(last + 1, len(self._made) - 1)
        return taken(runs, goes_on & (self._made[following] < runs.beaten_from))

    def best_runs(self) -> Runs:
        """An item for which no cut meets the limits has none."""
        runs = _Open(np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0), np.zeros(0))
        for place in range(int(self._count.max(initial=0))):
            item = np.flatnonzero(self._count > place)
            endless = np.full(len(item), np.inf)
            runs = self._take_next(
                concatenated([runs, _Open(item, self._first[item] + place, endless, endless)]), place
            )

        last = (self._first + self._count - 1)[self._count > 0]
        last = last[np.isfinite(self._best[last])]
        ends = [last]
        while last.size:
            first = self._best_first[last]
            last = first[first > self._first[self._deliveries.item[last]]] - 1
            ends.append(last)
        last = np.sort(np.concatenate(ends))
        return self._run(self._deliveries.item[last], self._best_first[last], last, self._best_latest[last])


def check_disposals(batch: Batch, faults: Faults) -> None:
    reason = "disposal_cost is 0, so with defects more disposals are always cheaper: enter a cost above 0."
    faults.flag(
        (batch.disposal_cost == 0) & (batch.defects.excess > 0), lambda _: NoOptimumError(reason, "disposal_cost", 0)
    )


def cut_runs(line: Line, deliveries: Deliveries) -> Runs:
    """Where no cut meets an item's limits they are dropped, and all its runs say so."""
    runs = _Cutting(line, deliveries).best_runs()
    failed = ~np.isin(deliveries.item, runs.item)
    if not failed.any():
        return runs
    free = line._replace(least=np.zeros(len(line.least)), most=np.full(len(line.least), np.inf))
    others = _Cutting(free, taken(deliveries, failed)).best_runs()
    runs = concatenated([runs, others._replace(breaks_limits=np.ones(len(others.item), bool))])
    return taken(runs, np.argsort(runs.item, kind="stable"))
