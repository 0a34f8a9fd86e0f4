"""A table of sales, read by its layout and brought to the rows of Items."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, chunks
from deflot.model.faults import merged
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.sources import Sources
from deflot.tables.roles.catalogue import Catalogue, Placed
from deflot.tables.roles.confirming import confirm, in_total
from deflot.tables.roles.sales.by_column import read_items_across, read_periods_across
from deflot.tables.roles.sales.by_row import read_rows
from deflot.tables.roles.sales.layout import Long
from deflot.tables.roles.sales.matrix import History, SalesMatrix, history_of
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.roles import Role

_CELLS = 4_000_000
_MEANINGS = {Role.SALES: "What you sold or used", Role.EXPECTED: "What you expect to sell, in place of the forecast"}


class Sales(NamedTuple):
    place: str
    matrix: SalesMatrix
    source: Positions  # Each item's place in the matrix, or -1.
    yearly: Numbers  # By item. It has the notes.
    totals: dict[Column, Floats]  # What to show in place of a column that was summed.
    is_unsold: Mask  # Its figures can all be read, and none is other than 0.

    def mean_rate(self) -> Numbers:
        """A year's, over only the periods for which an item has a figure."""
        matrix = self.matrix
        periods = np.bincount(
            np.unique(matrix.item * matrix.span.length + matrix.period) // matrix.span.length, minlength=matrix.size
        )
        values = self.yearly.values * matrix.span.length / np.maximum(periods[self.source], 1)
        return self.yearly._replace(values=values, trail=Sources())

    def in_chunks(self, wanted: Mask | bool = True) -> Iterator[Positions]:
        """The items that have sales, so few at a time that their series by day take little memory."""
        items = np.flatnonzero((self.source >= 0) & wanted)
        span = self.matrix.span
        return (items[part] for part in chunks(len(items), max(1, int(_CELLS / (span.length * span.days)))))

    def series(self, items: Positions) -> Floats:
        """A row a period, and a column for each of these items, all of which must have sales."""
        places, column = np.unique(self.source[items], return_inverse=True)
        return self.matrix.series(places)[:, column]


class Read(NamedTuple):
    history: History
    column: Column | None  # That which was summed.


def read_sales(
    matched: MatchedTable, long: Long | None, role: Role, settings: Settings, progress: Callable[[int], None]
) -> tuple[MatchedTable, Read]:
    """Also gives the table with a row for each item of the history, and with nothing more to read of demand."""
    if long and long.across:
        matched, entries = read_items_across(matched, long.dates, long.across, role, settings)
    elif long:
        matched, entries = read_rows(long._replace(matched=matched), role, settings, progress)
    else:
        assert matched.wide
        entries = read_periods_across(matched, matched.wide, role, settings)
        return replace(matched.using(matched.periods, "their names"), wide=None), Read(
            history_of(entries, role, settings), None
        )
    return matched.without_inputs(["demand"]), Read(history_of(entries, role, settings), matched.get("demand"))


def place_sales(read: Read, placed: Placed, catalogue: Catalogue, role: Role, settings: Settings) -> Sales:
    """Several rows for one item add up."""
    matrix, own, account, unreadable = read.history
    size = catalogue.size
    is_own = len(own.values) == size and placed.group_of_row is placed.group_of_item
    group = placed.owner if is_own else placed.group_of_row
    rows = np.flatnonzero(group >= 0)
    has_figures = np.bincount(group[rows], ~own.blank[rows], size) > 0
    source = np.where(has_figures[placed.group_of_item] & (placed.group_of_item >= 0), placed.group_of_item, -1)
    summed = matrix.regrouped(group, size)

    # Among several rows of an item, one that sold nothing is no fault.
    is_idle = (summed.totals[group] > 0) & ~unreadable
    bad = np.flatnonzero(~own.faults.clear & (group >= 0) & ~is_idle)[::-1]
    first_bad = np.full(size + 1, -1)
    first_bad[group[bad]] = bad
    faults = merged(size, placed.unclear)
    faults.adopt(own.faults, first_bad[source])
    yearly = np.where((source >= 0) & faults.clear, summed.totals[source] * matrix.span.per_year, np.nan)

    strangers = account.counted - float(summed.totals.sum())
    left_out = (*account.left_out, *[("its code is no item's", strangers)] * bool((group < 0).any()))
    account = account._replace(counted=account.counted - strangers, left_out=left_out)
    total = in_total(summed.totals, catalogue.labels, f"{account.column} in {account.place}")
    notes = confirm(
        settings.answers,
        f"{role.value}: {account.column}",
        f"{_MEANINGS[role]}, in {matrix.span}: {total}",
        account.total,
    )[1]
    trail = own.trail if is_own else own.trail.without_numbers()
    trail = trail.regrouped(placed.owner, size) + notes + Notes(accounts=(account,))
    numbers = Numbers(yearly, (source < 0) & faults.clear, np.zeros(size, bool), faults, trail)
    has_sales = (
        np.bincount(summed.item, summed.quantity != 0, size) + np.bincount(group[rows], unreadable[rows], size) > 0
    )
    return Sales(
        account.place,
        summed,
        source,
        numbers,
        {read.column: yearly} if read.column and role is Role.SALES else {},
        ~has_sales[source] | (source < 0),
    )
