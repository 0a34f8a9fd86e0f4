"""The history from which the items' demand came, and how uneven that is."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, chunks
from deflot.tables.numbers.reader import InputReader
from deflot.tables.roles.sales.matrix import SalesMatrix
from deflot.tables.vocabulary.dates import Span
from deflot.tables.vocabulary.words import PERIODS

FEWEST_PERIODS = 8  # For a spread.
_UNLIKELY = 0.01
_CELLS = 4_000_000


class Sales(NamedTuple):
    history: SalesMatrix
    source: Positions  # Each item's place in it, or -1.

    def in_chunks(self, wanted: Mask | bool = True) -> Iterator[Positions]:
        """The items that are in the history, so few at a time that their series by day take little memory."""
        items = np.flatnonzero((self.source >= 0) & wanted)
        span = self.history.span
        return (items[part] for part in chunks(len(items), max(1, int(_CELLS / (span.length * span.days)))))

    def series(self, items: Positions) -> Floats:
        """A row a period, and a column for each of these items, all of which must be in the history."""
        places, column = np.unique(self.source[items], return_inverse=True)
        return self.history.series(places)[:, column]


def sales_of(reader: InputReader, own: SalesMatrix | None, summed: Mapping[str, SalesMatrix]) -> Sales | None:
    """`own` is that of the table's own columns."""
    everyone = np.arange(reader.size)
    if own:
        return Sales(own, np.where(np.bincount(own.item, minlength=reader.size) > 0, everyone, -1))
    column = reader.matched.get("demand")
    if not (column and column.is_summed):
        return None
    history = summed[column.place]
    stated = reader.settings.units.get("demand", "year")
    if stated not in PERIODS:
        history = history._replace(quantity=history.quantity * float(stated))
    return Sales(history, reader.table.joined_from.get(column.place, everyone))


class Spread(NamedTuple):
    """By item. All is NaN or false for one that is not in the history."""

    weekly: Floats
    remarks: Mapping[str, Mask]  # By what to say of them, the items whose levels may mislead.


def whole_periods(series: Floats, span: Span) -> tuple[Floats, float]:
    """Days as whole weeks from the first, and the length of a period in days."""
    if span.grain != "day":
        return series, span.days
    weeks = len(series) // 7
    return series[: 7 * weeks].reshape(weeks, 7, series.shape[1]).sum(axis=1), 7


def weekly_spread(periods: Floats, days: float) -> Floats:
    return np.asarray(periods.std(axis=0, ddof=1) * np.sqrt(7 / days))


def count_periods(span: Span) -> int:
    return span.length // 7 if span.grain == "day" else span.length


def _is_a_long_silence(sold: Mask) -> Mask:
    """Whether the first periods without a sale are too many for chance, given how often it sells afterwards."""
    silent = sold.argmax(axis=0)
    chance = sold.sum(axis=0) / (len(sold) - silent + 1)
    return np.asarray((silent >= len(sold) / 6) & ((1 - chance) ** silent < _UNLIKELY))


def _has_shifted(periods: Floats) -> Mask:
    """The last quarter of the history differs from the rest by half, and by three standard errors."""
    cut = len(periods) - max(3, len(periods) // 4)
    before, after = (part.mean(axis=0) for part in (periods[:cut], periods[cut:]))
    error = np.sqrt(sum(part.var(axis=0, ddof=1) / len(part) for part in (periods[:cut], periods[cut:])))
    return np.asarray((np.abs(after - before) > 3 * error) & ((after > 1.5 * before) | (before > 1.5 * after)))


def spread_of(sales: Sales) -> Spread:
    size = len(sales.source)
    weekly = np.full(size, np.nan)
    new, stopped, shifted = np.zeros((3, size), bool)
    for items in sales.in_chunks():
        periods, days = whole_periods(sales.series(items), sales.history.span)
        weekly[items] = weekly_spread(periods, days)
        new[items] = _is_a_long_silence(periods > 0)
        stopped[items] = _is_a_long_silence(periods[::-1] > 0)
        shifted[items] = _has_shifted(periods)
    remarks = {"stopped selling": stopped, "new": new & ~stopped, "demand has shifted": shifted & ~new & ~stopped}
    return Spread(weekly, remarks)
