"""A few rows that are far from the rest, in their size or their date, or that are copies."""

from collections.abc import Mapping

import numpy as np

from deflot.model.arrays import Floats, Positions, distinct
from deflot.tables.headers.table import Table

_MOST = 5
_FEWEST = 6


def far_sizes(units: Floats) -> Positions:
    """Up to five that are ten times all the others, and a hundred times the median."""
    sizes = np.abs(units)
    filled = sizes[sizes > 0]
    if len(filled) < _FEWEST:
        return np.zeros(0, np.intp)
    largest = np.sort(np.partition(filled, -_MOST - 1)[-_MOST - 1 :])
    gaps = np.flatnonzero(largest[1:] >= 10 * largest[:-1])
    if not gaps.size:
        return np.zeros(0, np.intp)
    return np.flatnonzero(sizes >= max(largest[gaps[0] + 1], 100 * np.median(filled)))


def stray_days(rows_by_day: Mapping[int, int]) -> list[int]:
    """The days of a few rows that a long gap parts from all the others."""
    days = np.array(sorted(rows_by_day))
    if len(days) < _FEWEST:
        return []
    rows = np.array([rows_by_day[day] for day in days.tolist()])
    few = max(0.01 * rows.sum(), min(3, rows.sum() / _FEWEST))
    first = int(np.searchsorted(np.cumsum(rows), few, side="right"))
    last = len(days) - 1 - int(np.searchsorted(np.cumsum(rows[::-1]), few, side="right"))
    gaps = np.diff(days)
    if last <= first:
        return []
    long = np.flatnonzero(gaps > max(60, 4 * gaps[first:last].max(), (days[last] - days[first]) / 8))
    start = long[long < first].max(initial=-1) + 1
    end = long[long >= last].min(initial=len(days) - 1)
    return [*days[:start].tolist(), *days[end + 1 :].tolist()]


def repeated_rows(table: Table, key: Positions) -> Positions:
    """The rows that are exactly like an earlier one. Only those with the same `key` are compared."""
    ordered = np.sort(key)
    shared = ordered[1:][ordered[1:] == ordered[:-1]]
    if not shared.size:
        return np.zeros(0, np.intp)
    suspects = np.flatnonzero(shared[np.minimum(np.searchsorted(shared, key), len(shared) - 1)] == key)
    key = key[suspects]
    for cells in table.cells.values():
        if suspects.size:
            values = distinct(list(map(list(cells).__getitem__, suspects.tolist())))[1]
            pairs = np.unique(key, return_inverse=True)[1] * len(values) + values
            _, key, counts = np.unique(pairs, return_inverse=True, return_counts=True)
            suspects, key = suspects[counts[key] > 1], key[counts[key] > 1]
    return np.delete(suspects, np.unique(key, return_index=True)[1])
