"""The period of each row of sales, a piece of the table at a time."""

from collections.abc import Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Positions
from deflot.tables.files.sheet import Cell, as_text
from deflot.tables.headers.table import Column, Table
from deflot.tables.roles.days import distinct_dates
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import ORDERS, Period, order_of, read_period
from deflot.tables.vocabulary.words import PERIODS


def grain_of(column: Column) -> str:
    """What its header says that a column counts."""
    return column.header.unit.period if not column.header.words and column.header.unit.period in PERIODS else ""


class Dating:
    def __init__(self, columns: list[Column], settings: Settings) -> None:
        """`columns` are one of dates, or a year's and then a month's, a week's or a quarter's."""
        stated = settings.units.get("period", "")
        self._columns = columns
        self._order = stated if stated in ORDERS else ""
        self._periods: dict[Cell, Period | None] = {}
        self.stated_grain = stated if stated in PERIODS else grain_of(columns[-1])
        self.grain = ""  # Of the cells as they are written.

    def days(self, table: Table) -> Positions:
        """The ordinal of each row's first day: 0 where it cannot be read."""
        cells: Sequence[Cell] = table.cells[self._columns[-1]]
        if len(self._columns) > 1:
            cells = [f"{year} {part}" for year, part in zip(*map(table.texts, self._columns), strict=True)]
        written, places = distinct_dates(cells)
        where = f"{self._columns[-1]} of {table.place}"
        self._order = self._order or order_of(written, self.stated_grain, where)
        for cell in written:
            if cell not in self._periods:
                self._periods[cell] = read_period(cell, self.stated_grain, self._order)
        if len(grains := {period.grain for period in self._periods.values() if period}) != 1:
            finding = f'has no dates, months or weeks, but "{as_text(cells[0])[:30]}"'
            raise RefusedError(
                f"The period, {where}, {'mixes ' + ' and '.join(sorted(grains)) if grains else finding}. Write it as "
                "2026-01-31, 2026-01 or 2026-W05 or, if it numbers the periods, add --unit period=month or week."
            )
        self.grain = grains.pop()
        periods = map(self._periods.get, written)
        return np.array([period.start.toordinal() if period else 0 for period in periods], np.intp)[places]

    def unreadable(self, table: Table, row: int) -> str:
        return f'the period is "{as_text(table.cells[self._columns[-1]][row])[:30]}": write it like the others.'
