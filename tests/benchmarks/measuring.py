"""Timing, and the line that reports a figure."""

import statistics
import time
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats


class Figure(NamedTuple):
    name: str
    value: float
    target: float
    detail: str = ""
    at_least: bool = False

    @property
    def holds(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self) -> str:
        target = f"{'at least' if self.at_least else 'at most'} {self.target:g}"
        return f"{'ok  ' if self.holds else 'MISS'} {self.name:<66} {self.value:8.2f}  {target:<12} {self.detail}"


def medians(*jobs: Callable[[], object], repeats: int = 7) -> list[float]:
    """Each job's median time in seconds. They take turns, so that a busy spell of the machine slows all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(repeats):
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            own.append(time.perf_counter() - start)
    return list(map(statistics.median, times))


def ratio(name: str, first: float, second: float, target: float, at_least: bool = False) -> Figure:
    return Figure(name, first / second, target, f"{first * 1000:,.1f} ms / {second * 1000:,.1f} ms", at_least)


def ordinary_items(count: int, demands: tuple[float, float] = (200, 200_000)) -> tuple[dict[str, Floats], Floats]:
    """Seeded items, log-uniform over everyday ranges, and the highest defect rate of each."""
    generator = np.random.default_rng(2018)

    def between(low: float, high: float) -> Floats:
        return np.exp(generator.uniform(np.log(low), np.log(high), count))

    demand, holding = between(*demands), between(0.5, 40)
    return {
        "demand": demand,
        "production_rate": demand * between(1.3, 7),
        "setup_cost": between(50, 3000),
        "order_cost": between(5, 200),
        "shipment_cost": between(5, 300),
        "disposal_cost": between(0.5, 400),
        "vendor_holding": holding,
        "buyer_holding": holding * between(1, 2.5),
    }, between(0.005, 0.15)
