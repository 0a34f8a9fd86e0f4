"""The forecast's time and memory. `python -m tests.benchmarks.forecasts FILE...` scores it on real sales instead.

Such a file is a CSV, perhaps gzipped, with a row an item and a column a week (2026-01-05) or a month (2026-01).
"""

import sys
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from scipy.stats import gamma

import deflot
from deflot.model.forecast.method import Forecaster
from deflot.model.ordering import Days, OrderRule, Replay, play
from tests.benchmarks.measuring import Figure, medians, ratio

_LEVELS = (0.5, 0.6, 0.75, 0.85, 0.92, 0.96, 0.98, 0.993, 0.998, 0.9995, 0.9999)


def seeded_sales(items: int, weeks: int) -> np.ndarray:
    """From slow movers to fast ones, with a season and a drift."""
    generator = np.random.default_rng(2018)
    season = 1 + generator.uniform(0, 0.6, (items, 1)) * np.sin(2 * np.pi * np.arange(weeks) / 52)
    drift = np.exp(0.4 * np.cumsum(generator.normal(0, weeks**-0.5, (items, weeks)), axis=1))
    means = np.exp(generator.uniform(0, 6, (items, 1))) * season * drift
    return generator.poisson(generator.gamma(8, means / 8)).astype(float)


def figures() -> Iterator[Figure]:
    jobs = [
        partial(deflot.forecast, seeded_sales(*size), "week", 21)
        for size in ((10_000, 156), (100_000, 156), (10_000, 1560))
    ]
    usual, more_items, more_weeks = medians(*jobs, repeats=3)
    yield ratio("forecast, 100,000 items of 156 weeks / 10,000", more_items, usual, 12)
    yield ratio("forecast, 10,000 items of 1,560 weeks / 156", more_weeks, usual, 12)
    tracemalloc.start()
    jobs[0]()
    yield Figure("forecast, 10,000 items of 156 weeks: peak MB", tracemalloc.get_traced_memory()[1] / 1e6, 500)
    tracemalloc.stop()


def _played(sales: np.ndarray, cover: int, mean: np.ndarray, variance: np.ndarray, level: float) -> list[float]:
    """The service, the fill rate and the stock at the periods' ends, in the second half."""
    periods, items = sales.shape
    first, half = periods // 4, periods // 2 - periods // 4
    is_listed = (sales > 0).cumsum(axis=0)[first - 1 : -1] > 0
    scale = np.maximum(variance, 1e-12) / np.maximum(mean, 1e-9)
    targets = (
        np.maximum(mean, gamma.ppf(level, np.maximum(mean, 1e-9) / scale, scale=scale))[first - 1 : -1] * is_listed
    )
    opening = targets * np.diff(is_listed, axis=0, prepend=False)  # An item starts with its level on hand.
    demand = sales[first:] * is_listed
    ones = np.ones(items)

    def rule_on(period: int) -> OrderRule:
        return OrderRule(
            targets[period], targets[period], 0 * ones, ones, ones, ones, 0 * ones, np.inf * ones, 0 * ones
        )

    played = play(rule_on, 0 * ones, Days(demand, is_listed, np.full(demand.shape, cover - 1), opening, opening))
    played = played._replace(received=played.received - opening)
    total = Replay(*np.sum(Replay.of(type(played)(*(each[half:] for each in played)), demand[half:]), axis=1))
    return [total.in_time / total.deliveries, total.served / total.asked, played.stock[half:].clip(0).sum()]


def score(path: Path) -> str:
    table = np.loadtxt(path, delimiter=",", dtype=str)
    period, cover = ("week", 3) if table[0, 1].count("-") == 2 else ("month", 2)
    sales = table[1:, 1:].astype(float).T
    steps = np.array(list(Forecaster(sales, period, np.full(sales.shape[1], cover)).steps())).swapaxes(0, 1)
    mean, variance, average, average_variance, added_mean, added_variance = steps
    ways = [(cover * average, cover * average_variance), (cover * mean + added_mean, cover * variance + added_variance)]
    curves = [np.array([_played(sales, cover, *way, level) for level in _LEVELS]) for way in ways]
    fill = 0.99 if curves[0][1, 1] > 0.85 else 0.95 if curves[0][1, 1] > 0.7 else 0.9
    before, after = (np.exp(np.interp(fill, curve[:, 1], np.log(curve[:, 2]))) for curve in curves)
    services = " to ".join(f"{_played(sales, cover, *way, 0.95)[0]:.1%}" for way in ways)
    return f"{path.name}: {after / before:.2f} of the stock for a fill rate of {fill:.0%}; service for 95%: {services}"


if __name__ == "__main__":
    print(*map(score, map(Path, sys.argv[1:])), sep="\n")
