"""The ordering rule, its days and the vendor's runs as plain loops, which owe nothing to deflot."""

import itertools
import math
from typing import NamedTuple


def order_quantity(position, point, top, pack, shipment=None):
    """`shipment` is given where there is no calendar."""
    if position >= point - 1e-7:
        return 0
    if shipment:
        return math.ceil((point - position) / shipment) * shipment
    return pack * max(math.floor((top - position) / pack + 0.5), math.ceil((point - position) / pack - 1e-9))


class Outcome(NamedTuple):
    served: float
    in_time: list  # For each delivery.
    mean_stock: float
    stock: list  # At the end of each day.
    orders: list  # Each as its day and its units.


def played(stock, demand, every, lead, order, coming=()):
    """Each day it orders, receives and sells. `coming` has open orders, as their days and units."""
    coming = list(coming)
    served, held, in_time, stocks, orders = 0, 0, [], [], []
    for day, units in enumerate(demand):
        if day % every == 0 and (quantity := order(stock + sum(each for due, each in coming if due >= day))):
            coming.append((day + lead, quantity))
            orders.append((day, quantity))
        if arrives := sum(each for due, each in coming if due == day):
            in_time.append(bool(stock >= -1e-7))
            stock += arrives
        served += min(units, max(stock, 0))
        held += max(stock, 0)
        stock -= units
        stocks.append(stock)
    return Outcome(served, in_time, held / len(demand), stocks, orders)


class Run(NamedTuple):
    start: float
    end: float
    good: float
    disposals: int
    cost: float


def run_of(item, deliveries):
    """The formula of docs/model.md, for a fixed defect rate."""
    ea, rate = 1 / (1 - item["defects"]), item["production_rate"]
    pace = min(rate, item.get("screening_rate", rate))
    days, units = zip(*deliveries, strict=True)
    good = sum(units)
    start = min(day - 365 * made * ea / pace for day, made in zip(days, itertools.accumulate(units), strict=True))
    stock = sum(each * (day - start) / 365 for day, each in deliveries)
    stock += good**2 * (ea**2 * (1 / pace - 1 / rate) - ea / pace) / 2
    scrap = item["vendor_holding"] * good**2 * (ea**2 - ea) / (2 * pace)
    cost, disposals = min((item["disposal_cost"] * m + scrap / m, m) for m in range(1, 80))
    cost += item["setup_cost"] + item["order_cost"] + item["vendor_holding"] * stock
    return Run(start, start + 365 * good * ea / pace, good, disposals, cost)


def _allowed_run(item, deliveries, first, end):
    run = run_of(item, deliveries[first:end])
    is_in_the_way = deliveries[end:] and run.end > run_of(item, deliveries[end:]).start + 1e-9
    return None if is_in_the_way or not item.get("min_order", 0) <= run.good <= item.get("max_order", math.inf) else run


def cost_of(runs):
    return sum(run.cost for run in runs)


def every_cut(item, deliveries):
    """The cheapest of all the ways to cut them into runs, or None if none is allowed."""
    count = len(deliveries)
    runs = {pair: _allowed_run(item, deliveries, *pair) for pair in itertools.combinations(range(count + 1), 2)}
    cuts = (cut for size in range(count) for cut in itertools.combinations(range(1, count), size))
    ways = ([runs[pair] for pair in itertools.pairwise([0, *cut, count])] for cut in cuts)
    return min(filter(all, ways), key=cost_of, default=None)


def best_cut(item, deliveries):
    """The same for a long list, by the cheapest way to each delivery."""
    best = {0: []}
    for end in range(1, len(deliveries) + 1):
        ways = [[*runs, run] for first, runs in best.items() if (run := _allowed_run(item, deliveries, first, end))]
        best |= {end: min(ways, key=cost_of)} if ways else {}
    return best[len(deliveries)]
