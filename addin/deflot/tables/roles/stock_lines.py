"""Stock by warehouse and open orders by line, as one figure an item."""

from collections import defaultdict

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Mask, Positions
from deflot.tables.files.sheet import Cell, Unusable
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.numbers.reader import InputReader
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import order_of, read_period

SUMMED = ("on_hand", "on_order")


def _latest_rows(matched: MatchedTable, owner: Positions) -> Mask:
    """Stock on several days is no sum. All the rows, if the table has no dates."""
    for column in matched.candidates(["period"])[:1]:
        cells = matched.table.cells[column]
        order = order_of(set(cells), "", f"{column} of {column.place}")
        periods = {cell: read_period(cell, "", order) for cell in set(cells)}
        days = np.array([period.start.toordinal() if period else 0 for period in map(periods.get, cells)])
        latest = defaultdict[int, int](int)
        for item, day in zip(owner.tolist(), days.tolist(), strict=True):
            latest[item] = max(latest[item], day)
        return np.asarray(days == np.array([latest[item] for item in owner.tolist()]))
    return np.ones(len(owner), bool)


def summed_lines(
    matched: MatchedTable, name: str, column: Column, owner: Positions, items: int, settings: Settings
) -> tuple[list[Cell], Notes]:
    """`owner` has each row's item, or -1. An item without a row has none; one with a blank stock has no figure."""
    table = matched.table
    try:
        numbers = InputReader(matched, settings).quantity(column, name)
        counted = (owner >= 0) & (_latest_rows(matched, owner) if name == "on_hand" else True)
    except RefusedError as error:
        return [Unusable(str(error))] * items, doubt(f"{name} cannot be read. {error}")
    sums: list[Cell] = np.bincount(owner[counted], np.nan_to_num(numbers.values[counted]), items).astype(float).tolist()
    for row in np.flatnonzero(counted & numbers.blank & (name == "on_hand")).tolist():
        sums[owner[row]] = ""
    for row in np.flatnonzero(counted & ~numbers.faults.clear).tolist():
        sums[owner[row]] = Unusable(f"In row {table.rows[row]:,} of {table.place}, {numbers.faults.error(row).reason}")
    notes = assumed(f"Summed {name}, {column} of {table.place}, by item. An item that is not there has none.")
    if (~counted & (owner >= 0)).any():
        notes += doubt(f"{table.place} has stock on several days, so only each item's latest rows were summed.")
    return sums, notes
