"""Demand over time, in the one shape that every table of it is brought to."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Positions
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.vocabulary.dates import Span
from deflot.wording import counted

_SHORT_SPAN = 6  # A span is short if a year has more than six of it.


class SalesMatrix(NamedTuple):
    """Each item's quantity by period. `item`, `period` and `quantity` are entries that add up; the rest is 0."""

    span: Span
    item: Positions
    period: Positions  # In the span, from 0.
    quantity: Floats
    cells: Positions  # By item, how many rows or columns gave it.
    cell_word: str = "row"

    @property
    def totals(self) -> Floats:
        return np.bincount(self.item, self.quantity, len(self.cells)).astype(np.float64)

    @property
    def yearly(self) -> Floats:
        return self.totals * self.span.per_year

    def series(self, items: Positions) -> Floats:
        """A row a period, and a column for each of these items, which must differ."""
        column = np.full(len(self.cells), -1)
        column[items] = np.arange(len(items))
        wanted = column[self.item] >= 0
        places = self.period[wanted] * len(items) + column[self.item[wanted]]
        figures = np.bincount(places, self.quantity[wanted], self.span.length * len(items))
        return figures.astype(np.float64).reshape(self.span.length, len(items))

    def notes(self, names: list[str]) -> Notes:
        """The working for the largest item, by which a reader can check the reading of all."""
        notes = Notes()
        if self.span.per_year > _SHORT_SPAN:
            notes += doubt(f"A year's demand rests on only {self.span}.")
        totals = np.nan_to_num(self.totals)
        largest = int(totals.argmax())
        if totals[largest] <= 0:
            return notes
        periods = self.period[self.item == largest]
        dates = f"{self.span.named(int(periods.min()))} to {self.span.named(int(periods.max()))}"
        cells = counted(int(self.cells[largest]), self.cell_word)
        figures = f"{totals[largest]:,.0f} units, {totals[largest] * self.span.per_year:,.0f} a year"
        return notes + assumed(
            f"The largest item, {names[largest][:40] or 'the only one'}: {cells}, {dates}, {figures}."
        )


def without_demand(sold: float, returned: float) -> str:
    """Why an item whose history adds up to nothing has no plan."""
    if returned:
        verb = "exceed" if returned > sold else "equal"
        return f"Its returns, {returned:,.0f} units, {verb} its sales, {sold:,.0f}: leave them out, or give its demand."
    return "It has no demand in the whole history: leave it out, or give its demand."
