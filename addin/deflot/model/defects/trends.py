"""Whether a defect rate has risen or fallen by more than chance.

It goes by the ranks of the lots' rates, so it holds however much lots vary.
"""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions

FEWEST_LOTS = 7
_CHANCE = 0.003  # For each of the two tests.


class Trends(NamedTuple):
    """By item."""

    has_changed: Mask
    before: Floats  # The mean rate of all but the latest quarter of its lots.
    lately: Floats


def _ranks(item: Positions, values: Floats) -> Floats:
    """Within each item, from 0. Equal values share the mean of theirs."""
    order = np.lexsort((values, item))
    is_new = np.ones(len(item), bool)
    is_new[1:] = (np.diff(item[order]) != 0) | (np.diff(values[order]) != 0)
    tie = np.cumsum(is_new) - 1
    places = np.arange(len(item)) - np.searchsorted(item[order], item[order])
    ranks = np.empty(len(item))
    ranks[order] = (np.bincount(tie, places) / np.bincount(tie))[tie]
    return ranks


def _chance(item: Positions, first: Floats, second: Floats, lots: Floats) -> Floats:
    """That of so strong a correlation, either way, if there is none."""
    from scipy.special import stdtr

    def sums(values: Floats) -> Floats:
        return np.bincount(item, values, len(lots)).astype(np.float64)

    first, second = (values - (sums(values) / lots)[item] for values in (first, second))
    square = np.minimum(sums(first * second) ** 2 / (sums(first**2) * sums(second**2)), 1)
    return np.asarray(2 * stdtr(lots - 2, -np.sqrt((lots - 2) * square / (1 - square))))


def trends(item: Positions, day: Floats, rates: Floats, items: int) -> Trends:
    """One test is for a drift over all the lots, and one for a step in the latest quarter of them."""
    lots = np.bincount(item, minlength=items).astype(np.float64)
    with np.errstate(all="ignore"):
        when, how_bad = _ranks(item, day), _ranks(item, rates)
        is_late = when >= (0.75 * lots - 0.5)[item]
        chance = np.fmin(_chance(item, when, how_bad, lots), _chance(item, is_late.astype(np.float64), how_bad, lots))
        before, lately = (
            np.bincount(item, rates * own, items) / np.bincount(item, own, items) for own in (~is_late, is_late)
        )
    return Trends((lots >= FEWEST_LOTS) & (chance < _CHANCE), before, lately)
