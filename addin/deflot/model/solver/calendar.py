"""The best plans whose deliveries are a whole multiple of some days apart.

The interval T sets the size, Q = d·T, and so the best counts. A bound on the cost takes real counts and the lowest
freight rate, and is convex in T. Intervals are tried outwards from its minimum, each way until the bound, with the
least safety stock that any interval further out can need, is above the best plan found.
"""

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.batch import Batch
from deflot.model.faults import Faults, show
from deflot.model.fields import MAX_COUNT, SMALLEST
from deflot.model.solver import candidates, search
from deflot.model.solver.cost import Coefficients, annual_freight
from deflot.model.solver.decisions import Calendar, Decisions
from deflot.model.solver.sizes import SLACK, Orders, Sizes, round_down, round_up
from deflot.model.solver.walking import outwards
from deflot.model.stock import SafetyFloor

_ROUNDING = 1e-9  # A floor is lowered by this share, so that no rounding error lifts it above a cost.


def _or_endless(limit: Floats) -> Floats:
    return np.where(limit > 0, limit, np.inf)


class Intervals:
    """What each item costs a year, safety stock included, with a delivery every so many days.

    Each method takes `item`, the positions of the items that its other arrays are about.
    """

    def __init__(self, batch: Batch, sizes: Sizes, step: Floats) -> None:
        self.batch = batch
        self.step = step
        self._sizes = sizes
        self._daily = batch.uneven.daily
        self._costs = Coefficients.joint(batch)

        # Q is a mean now, so the limits hold as they were given, and not in whole packs.
        self._orders = Orders(sizes.limit("min_order"), _or_endless(sizes.limit("max_order")))
        self._smallest = np.maximum(sizes.limit("min_shipment"), sizes.pack)
        self._largest = np.minimum(_or_endless(sizes.limit("max_shipment")), self._orders.most)

        self._best_order = np.clip(self._costs.best_order(), self._orders.least, self._orders.most)
        self._rounding_cost = batch.buyer_holding * sizes.pack / 2
        self._unavoidable = self._rounding_cost
        if batch.freight:
            self._unavoidable = self._rounding_cost + batch.demand * batch.freight.rates.min(axis=1)
        self._safety_floor = SafetyFloor(batch.uneven)

        # The least that safety stock costs from the shortest interval on, and from the bound's best one on.
        self._best_size = self._size_of_least_bound()
        shortest = step * np.maximum(round_up(self._smallest / (self._daily * step)), 1)
        turning_days = np.maximum(step * np.floor(self._best_size / (self._daily * step)), shortest)
        self._safety_always = batch.buyer_holding * batch.uneven.least_safety_stock(shortest)
        self._safety_later = batch.buyer_holding * batch.uneven.least_safety_stock(turning_days)

    def _size_of_least_bound(self) -> Floats:
        """The size that is best for itself, unless the order would then be smaller than one shipment."""
        costs = self._costs
        own_size = costs.best_size_alone()
        whole_order = costs._replace(S=costs.S + costs.g, B=costs.first).best_order()
        return np.where(own_size <= self._best_order, own_size, np.maximum(whole_order, self._best_order))

    def bound(self, item: Positions, days: Floats) -> Floats:
        """No plan costs less with this interval, or one further from the bound's minimum."""
        size = self._daily[item] * days
        shipments = np.maximum(self._best_order[item] / size, 1)
        safety = np.where(size >= self._best_size[item], self._safety_later[item], self._safety_always[item])
        cost = self._costs.take(item).least_cost(size, shipments) + self._unavoidable[item] + safety
        return np.where(size <= self._largest[item] * (1 + SLACK), cost, np.inf)

    @property
    def likely_days(self) -> Floats:
        """The interval at which the bound is least, within the limits."""
        return np.maximum(np.clip(self._best_size, self._smallest, self._largest) / self._daily, SMALLEST)

    def may_have_no_plan(self) -> Mask:
        """The others are sure to have one at their own step."""
        used = self._daily * self.step
        no_fit = np.maximum(round_up(self._smallest / used), 1) > round_down(self._largest / used)
        largest_order = np.maximum(self._best_order, self._best_size)
        most = np.maximum(largest_order / used, self._costs.real_disposals(largest_order))
        return np.asarray(no_fit | np.isfinite(self._orders.most) | ~(most < MAX_COUNT / 10))

    def _floor(self, item: Positions, shortest: Floats, longest: Floats, lot_cost: Floats) -> Floats:
        """`lot_cost` is the least that setups, shipments, disposals and their stock cost."""
        safety = self.batch.buyer_holding[item] * self._safety_floor.between(item, shortest, longest)
        daily = self._daily[item]
        fits = (daily * longest >= self._smallest[item] * (1 - SLACK)) & (
            daily * shortest <= self._largest[item] * (1 + SLACK)
        )
        return np.where(fits, np.fmax(lot_cost + safety + self._unavoidable[item], 0) * (1 - _ROUNDING), np.inf)

    def floor_at(self, item: Positions, days: Floats) -> Floats:
        """Just under the cost: the shipments a run are whole, and the disposals need not be."""
        costs = self._costs.take(item)
        size = self._daily[item] * days
        fewer = np.maximum(np.floor(self._best_order[item] / size), 1)
        return self._floor(
            item, days, days, np.minimum(costs.least_cost(size, fewer), costs.least_cost(size, fewer + 1))
        )

    def floor_between(self, item: Positions, shortest: Floats, longest: Floats) -> Floats:
        """No plan costs less with an interval in this range.

        The cost is a convex part in the size and one in the order, and each is taken at its own best.
        """
        costs = self._costs.take(item)
        best_order = self._best_order[item]
        low = self._daily[item] * shortest
        high = self._daily[item] * longest
        size = np.clip(costs.best_size_alone(), low, high)
        of_size = size * (costs.A - _ROUNDING * np.abs(costs.A)) / 2 + costs.D * costs.g / size
        fewer = np.maximum(np.floor(best_order / low), 1)
        orders = (np.clip(best_order, fewer * low, fewer * high), (fewer + 1) * low)
        in_parts = of_size + np.minimum(*map(costs.of_the_order, orders))
        size = np.clip(self._best_size[item], low, high)
        as_a_whole = costs.least_cost(size, np.maximum(best_order / size, 1))
        return self._floor(item, shortest, longest, np.fmax(in_parts, as_a_whole))

    def _counts(self, item: Positions, days: Floats) -> Decisions:
        size = self._daily[item] * days
        costs = self._costs.take(item)
        orders = Orders(self._orders.least[item], self._orders.most[item])
        shipments, disposals, proven = candidates.for_one_size(costs, size, orders)
        if (rest := np.flatnonzero(~proven)).size:
            only_this = Sizes(size, size, np.zeros(len(size)), orders).take(rest)
            shipments[rest], disposals[rest] = search.joint_counts(costs.take(rest), only_this)
        cost = costs.cost(size, shipments, disposals) + self._rounding_cost[item]
        if self.batch.freight:
            cost += annual_freight(self.batch.take(item), size)
        return Decisions(size, shipments, disposals, cost)

    def _cost(self, item: Positions, days: Floats) -> Floats:
        """Infinite where the order limits allow no plan."""
        safety_cost = self.batch.buyer_holding[item] * self.batch.uneven.take(item).safety_stock(days)
        return np.fmin(self._counts(item, days).total_cost + safety_cost, np.inf)

    def best(self, item: Positions, every: Floats) -> tuple[Floats, Floats]:
        """Each item's best multiple of `every` days, and its cost.

        The days are NaN where none fits the limits, and infinite where the search was given up.
        """
        used = self._daily[item] * every
        fewest = np.maximum(round_up(self._smallest[item] / used), 1)
        most = round_down(self._largest[item] / used)
        best_days = np.full(len(item), np.inf)
        best_cost = np.full(len(item), np.inf)
        spent = np.zeros(len(item), np.intp)

        def visit(at: Positions, multiple: Floats) -> Mask:
            days = multiple * every[at]
            bound = self.bound(item[at], days)
            np.add.at(spent, at, 1)
            hopeful = bound <= best_cost[at] * (1 + SLACK)
            rivals = np.flatnonzero(hopeful & np.isfinite(best_cost[at]))
            hopeful[rivals] = self.floor_at(item[at[rivals]], days[rivals]) <= best_cost[at[rivals]] * (1 + SLACK)
            tried = at[hopeful]
            cost = self._cost(item[tried], days[hopeful])
            best_days[tried[cost < best_cost[tried]]] = np.inf
            np.minimum.at(best_cost, tried, cost)
            won = cost == best_cost[tried]
            np.minimum.at(best_days, tried[won], days[hopeful][won])  # A tie goes to the shorter interval.
            goes_on: Mask = (bound <= best_cost[at] * (1 + SLACK)) & (spent[at] <= search.MAX_BOXES)
            return goes_on

        start = np.maximum(np.minimum(np.ceil(self._best_size[item] / used), most), fewest)
        outwards(start, fewest, most, visit)
        best_days[np.isinf(best_cost)] = np.nan
        best_days[spent > search.MAX_BOXES] = np.inf
        return best_days, best_cost

    def plans(self, item: Positions, days: Floats, every: Floats) -> Decisions:
        """For the days that `best` gave. Where those are no number, the shipments are the same."""
        found = np.isfinite(days)
        plan = self._counts(item, np.where(found, days, every))
        calendar = Calendar(days, every, self._sizes.pack[item] / 2, np.zeros(len(item)))
        return plan._replace(shipments=np.where(found, plan.shipments, days), calendar=calendar)

    def _no_fit(self, i: int) -> InputError:
        step = self.step[i]
        used = self._daily[i] * step
        names = [name for name in ("max_shipment", "max_order") if self._sizes.limit(name)[i]]
        name = next((each for each in names if self._sizes.limit(each)[i] == self._largest[i]), "max_order")
        if self._orders.least[i] and np.ceil(self._smallest[i] / used) * used <= self._largest[i] >= used:
            name = "max_order"
        limit = float(self._sizes.limit(name)[i])
        below = max(1, np.floor(self._smallest[i] / used))
        nearest = [f"{show(used * each, 5)} units every {show(step * each)} days" for each in (below, below + 1)]
        reason = (
            f"{name} is {show(limit)}: with step_days {show(step)}, no interval fits the limits. "
            f"The nearest ship {' and '.join(nearest)}. Widen the limits or shorten the step."
        )
        return InputError(reason, name, limit)

    def flag_misfits(self, days: Floats, faults: Faults) -> None:
        """`days` is what `best` gave for all the items, at their own step."""
        faults.flag(np.isnan(days), self._no_fit)
