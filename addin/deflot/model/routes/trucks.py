"""How often each route's truck goes, and on which of its trips each item rides. docs/model.md has the method."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import CHUNK, Floats, Mask, Positions, concatenated
from deflot.model.batch import Batch
from deflot.model.faults import Faults, show
from deflot.model.fields import DAYS_A_YEAR
from deflot.model.routes.floors import Floors
from deflot.model.routes.grouping import Describe, Routes
from deflot.model.solver.calendar import Intervals
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.policies import at_own_step, check_calendar, check_counts, decide_some
from deflot.model.solver.sizes import SLACK, Sizes, no_limits, round_down
from deflot.wording import some_of

# Multiples of a route's step. One of them is near the best, and its cost rules out most of the others.
_SCOUTS = np.unique(np.geomspace(1, DAYS_A_YEAR, 16).round().astype(np.intp))
_ItemCosts = Callable[[Positions, Floats], Floats]  # By item and days between trucks.


def _sums(owner: Positions, values: Floats, count: int) -> Floats:
    """By route. They are added in order of size, so that not even the last digit depends on the order of rows."""
    order = np.argsort(values)
    return np.bincount(owner[order], values[order], count).astype(np.float64)


def _longest_days(routes: Routes, owner: Positions, daily_load: Floats, faults: Faults) -> Floats:
    """For each route, the most days' demand that its truck holds. `faults` has an entry a route."""
    load = _sums(owner, daily_load, len(routes.names))
    longest = routes.step * round_down(np.minimum(routes.capacity / load, DAYS_A_YEAR) / routes.step)

    def explain(route: int) -> InputError:
        capacity = float(routes.capacity[route])
        needed = show(load[route] * routes.step[route], 6)
        return InputError(
            f"truck_capacity is {show(capacity)}: {routes.called(route)} needs {needed} even with a truck every "
            f"{show(routes.step[route])} days. Raise it, shorten step_days or split the route.",
            "truck_capacity",
            capacity,
        )

    faults.flag((longest == 0) & ~routes.is_fixed, explain)
    longest = np.where(routes.is_fixed, routes.step, longest)
    return np.where(routes.truck_cost > 0, longest, np.minimum(longest, routes.step))


class _Search:
    """Each route's best days between trucks. Its tables have a row a route, and a column for each multiple of its step.

    Ever closer floors rule out what they can, and the rest is costed exactly.
    """

    def __init__(self, intervals: Intervals, item: Positions, routes: Routes, longest: Floats) -> None:
        self._intervals = intervals
        self._floors = Floors(intervals)
        self._item = item  # In order of route.
        self._count = np.bincount(routes.owner[item], minlength=len(longest))
        self._first = np.cumsum(self._count) - self._count
        self._every = routes.step[:, None] * np.arange(1, max(1, int((longest / routes.step).max())) + 1)
        self._truck = routes.truck_cost[:, None] * DAYS_A_YEAR / self._every
        self._floor = self._truck + _sums(routes.owner[item], self._floors.least[item], len(longest))[:, None]
        self._floor[(self._every > longest[:, None]) | (self._count == 0)[:, None]] = np.inf
        self._cost = np.full(self._every.shape, np.inf)
        self._last = np.zeros((intervals.batch.size, 2))  # By item, the truck's days last costed, and its own then.

    def _of_the_items(self, costs: _ItemCosts, where: Mask) -> Floats:
        """The sum over a route's items, for each chosen entry of the tables."""
        route = np.nonzero(where)[0]
        every = self._every[where]
        ends = np.cumsum(self._count[route])
        starts = ends - self._count[route]
        sums = np.zeros(len(route))
        for start in range(0, ends.max(initial=0), CHUNK):
            pair = np.arange(start, min(start + CHUNK, ends[-1]))
            entry = np.searchsorted(ends, pair, side="right")
            item = self._item[self._first[route[entry]] + pair - starts[entry]]
            sums[entry[0] : entry[-1] + 1] += np.bincount(entry - entry[0], costs(item, every[entry]))
        return sums

    def _is_open(self) -> Mask:
        to_beat = self._cost.min(axis=1, keepdims=True) * (1 + SLACK)
        return np.asarray(np.isfinite(self._floor) & (self._floor <= to_beat))

    def _raise_floors(self, floors: _ItemCosts, where: Mask) -> None:
        self._floor[where] = np.maximum(self._floor[where], self._truck[where] + self._of_the_items(floors, where))

    def _exact(self, item: Positions, every: Floats) -> Floats:
        days, costs = self._intervals.best(item, every)
        self._last[item] = np.column_stack([every, days])
        return costs

    def _settle(self, where: Mask) -> None:
        self._cost[where] = self._truck[where] + self._of_the_items(self._exact, where)
        self._floor[where] = np.inf

    def _settle_the_likeliest(self, among: Mask) -> None:
        likeliest = np.where(among, self._floor, np.inf).argmin(axis=1, keepdims=True)
        self._settle(among & (np.arange(among.shape[1]) == likeliest))

    def _scout(self) -> None:
        scouts = self._is_open() & np.isin(np.arange(1, self._every.shape[1] + 1), _SCOUTS)
        rarer = np.zeros(self._every.shape)  # What the items cost at least, with this truck or a rarer one.
        rarer[scouts] = self._of_the_items(self._floors.at_least, scouts)
        self._floor = np.maximum(self._floor, self._truck + np.maximum.accumulate(rarer, axis=1))
        self._raise_floors(self._floors.rough, scouts)
        self._settle_the_likeliest(scouts)

    def best_days(self) -> Floats:
        """A tie goes to the truck that goes more often."""
        self._scout()
        for floors in (self._floors.rough, self._floors.close):
            self._raise_floors(floors, self._is_open())
            self._settle_the_likeliest(self._is_open())
        self._settle(self._is_open())
        best = (self._cost <= self._cost.min(axis=1, keepdims=True) * (1 + SLACK)).argmax(axis=1)
        return np.asarray(self._every[np.arange(len(best)), best])

    def item_days(self, every: Floats) -> Floats:
        """Each item's best days between deliveries, given those between its trucks."""
        is_stale = self._last[self._item, 0] != every
        self._exact(self._item[is_stale], every[is_stale])
        return np.asarray(self._last[self._item, 1])


def _plan_whole_routes(batch: Batch, sizes: Sizes, routes: Routes, faults: Faults) -> Decisions:
    """All the items are on a route, and in order of route."""
    step = routes.step[routes.owner]
    intervals = Intervals(batch, sizes, step)
    if (doubtful := np.flatnonzero(intervals.may_have_no_plan())).size:
        own = Faults(len(doubtful))
        at_own_step(Intervals(batch.take(doubtful), sizes.take(doubtful), step[doubtful]), own)
        faults.adopt_at(own, doubtful)
    item = np.flatnonzero(faults.clear)
    owner = routes.owner[item]

    too_small = Faults(len(routes.names))
    longest = _longest_days(routes, owner, (batch.uneven.daily * batch.term("unit_load"))[item], too_small)
    routes.flag(too_small, faults)

    search = _Search(intervals, item, routes, longest)
    every = search.best_days()
    days = search.item_days(every[owner])
    shared = intervals.plans(item, days, every[owner])
    deliveries = 1 / days
    truck = (routes.truck_cost * DAYS_A_YEAR / every / _sums(owner, deliveries, len(every)))[owner] * deliveries
    shared = shared._replace(total_cost=shared.total_cost + truck, calendar=shared.days._replace(truck_cost=truck))
    plan = Decisions.placeholders(batch.size).replaced(item, shared)
    check_counts(batch, plan, faults)
    return plan


def _in_chunks(routes: Routes, riders: Positions) -> Iterator[tuple[Positions, Routes]]:
    """The items of some whole routes at a time, with those routes. `riders` is in order of route."""
    owner = routes.owner[riders]
    starts = np.unique(np.searchsorted(owner, owner[::CHUNK])).tolist()
    for start, end in pairwise([*starts, len(riders)]):
        some = slice(owner[start], owner[end - 1] + 1)
        figures = routes.truck_cost[some], routes.step[some], routes.capacity[some], routes.is_fixed[some]
        yield riders[start:end], Routes(owner[start:end] - some.start, routes.names[some], *figures)


def _with_routes(plan: Decisions, batch: Batch, sizes: Sizes | None, routes: Routes, faults: Faults) -> Decisions:
    """`plan`, with new plans for the items that are on a route and have no fault."""
    riders = np.flatnonzero((routes.owner >= 0) & faults.clear)
    riders = riders[np.argsort(routes.owner[riders], kind="stable")]
    sizes = sizes or no_limits(batch.size)
    parts = []
    with np.errstate(all="ignore"):
        for index, some in _in_chunks(routes, riders):
            own = Faults(len(index))
            parts.append(_plan_whole_routes(batch.take(index), sizes.take(index), some, own))
            faults.adopt_at(own, index)
    return plan.replaced(riders, concatenated(parts)) if parts else plan


def decide_with_routes(
    batch: Batch, sizes: Sizes | None, policies: Mapping[str, Mask], routes: Routes, faults: Faults
) -> Decisions:
    """Plan every item that has no fault: with its route, or else on its own. `policies` has the items of each."""
    on_route = routes.owner >= 0
    plan = Decisions.placeholders(batch.size)
    for policy, chosen in policies.items():
        check_calendar(batch, chosen & on_route, policy, "route", faults)
        plan = decide_some(plan, chosen & ~on_route, batch, sizes, policy, faults)
    return _with_routes(plan, batch, sizes, routes, faults)


def left_behind(routes: Routes, faults: Faults, describe: Describe) -> dict[int, str]:
    """By item, a warning that its route was planned without the items that have a fault."""
    missing = defaultdict(list)
    for index in np.flatnonzero((routes.owner >= 0) & ~faults.clear).tolist():
        missing[int(routes.owner[index])].append(describe(index))
    texts = {route: f"Its route is planned without {some_of(rows, 4)}." for route, rows in missing.items()}
    warned = np.flatnonzero(np.isin(routes.owner, list(texts)) & faults.clear)
    return {index: texts[int(routes.owner[index])] for index in warned.tolist()}
