"""Sales by item and period. Every layout gives `Entries`, and they become the matrix by one path."""

import datetime
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.faults import Faults, merged, show
from deflot.tables.notes import Account, Notes, ask, assumed, doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import COUNT, LEAVE_OUT, Change, Choice, Moves
from deflot.tables.roles.oddities import far_sizes, stray_days
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import Period, Span, span_of
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted

_SHORT_SPAN = 6  # A span is short if a year has more than six of it.
_MOSTLY = 0.8
_MANY_RETURNS = 0.25  # Of the units.

_MOST_STRAYS = 12


class Entries(NamedTuple):
    """What a table holds, as figures that add up. The arrays after `quantity` are by item."""

    item: Positions
    day: Positions  # The ordinal of a period's first day.
    quantity: Floats
    codes: list[str]
    cells: Positions  # How many rows or columns gave it.
    blank: Mask  # It has no figure at all.
    faults: Faults
    figures_by_day: Mapping[int, int]  # How many cells are filled. 0 for a period that has only blanks.
    grain: str  # Of the dates as they are written.
    stated_grain: str
    title: str
    place: str
    cell_word: str
    left_out: Mapping[str, float]
    trail: Sources  # Its changes are in units.
    signs: tuple[int, int]  # How many cells are above 0, and how many below.
    gaps: tuple[Positions, Positions] = (np.zeros(0, np.intp), np.zeros(0, np.intp))  # The items and days of blanks.


class SalesMatrix(NamedTuple):
    """`item`, `period` and `quantity` are entries that add up; the rest is 0."""

    span: Span
    item: Positions
    period: Positions  # In the span, from 0.
    quantity: Floats
    size: int
    gaps: tuple[Positions, Positions]  # The items and periods that are not known. Only the forecast tells them from 0.

    @property
    def totals(self) -> Floats:
        return np.bincount(self.item, self.quantity, self.size).astype(np.float64)

    def series(self, items: Positions) -> Floats:
        """A row a period, and a column for each of these items, which must differ."""
        column = np.full(self.size, -1)
        column[items] = np.arange(len(items))
        wanted = column[self.item] >= 0
        places = self.period[wanted] * len(items) + column[self.item[wanted]]
        figures = np.bincount(places, self.quantity[wanted], self.span.length * len(items))
        return figures.astype(np.float64).reshape(self.span.length, len(items))

    def regrouped(self, owner: Positions, size: int) -> "SalesMatrix":
        """With each item's entries given to its owner, or dropped for -1."""
        kept = owner[self.item] >= 0
        return SalesMatrix(
            self.span,
            owner[self.item][kept],
            self.period[kept],
            self.quantity[kept],
            size,
            (owner[self.gaps[0]], self.gaps[1]),
        )


class History(NamedTuple):
    matrix: SalesMatrix
    yearly: Numbers  # It has the notes.
    account: Account
    unreadable: Mask


def _sign(entries: Entries, quantity: Floats) -> tuple[int, Notes]:
    """-1 for a ledger, in which what leaves the stock is negative."""
    place = entries.place
    positive, negative = entries.signs
    plus, minus = quantity[quantity > 0].sum(), -quantity[quantity < 0].sum()
    if negative >= _MOSTLY * (negative + positive) and minus > plus:
        notes = assumed(f"In {place}, issues are negative, as in a stock ledger, and were read as demand.")
        text = (
            f"In {place}, {counted(positive, 'positive figure')} were subtracted as returns. If they are receipts, "
            "leave them out."
        )
        return -1, notes + doubt(text) if positive else notes
    if not negative:
        return 1, Notes()
    text = f"In {place}, negative figures were subtracted, as returns: {negative:,} of them."
    return 1, doubt(
        f"{text} That is much: are they issues, beside receipts?"
    ) if minus > _MANY_RETURNS * plus else assumed(text)


class _Oddities:
    """The entries that are far from the rest. A stray date is left out until it is confirmed."""

    def __init__(self, entries: Entries, role: Role, settings: Settings) -> None:
        self._entries = entries
        self._role = role
        self._answers = settings.answers
        self.counts = np.ones(len(entries.item), bool)
        self.days = dict(entries.figures_by_day)
        self.left_out: dict[str, float] = {}
        choices = [self._stray(day) for day in (stray_days(self.days) if role is Role.SALES else ())][:_MOST_STRAYS]
        choices += map(self._large, far_sizes(entries.quantity).tolist() if role is Role.SALES else ())
        self.notes = ask(f"Some figures in {entries.place} are far from the rest. Do they count?", *choices)
        if strays := [
            f"{datetime.date.fromordinal(day):%d %b %Y}" for day in entries.figures_by_day if day not in self.days
        ]:
            self.notes += doubt(
                f"Left out of {entries.place} until it is confirmed, as far from the other dates: "
                f"{', '.join(strays[:_MOST_STRAYS])}."
            )

    def _choose(self, key: str, label: str, where: Mask, default: str, change: Change | None = None) -> Choice:
        entries = self._entries
        units = np.bincount(entries.item[where], entries.quantity[where], len(entries.codes)).astype(np.float64)
        label = f"{label}: {counted(round(units.sum()), 'unit')}"
        choice = self._answers.choose(f"{self._role.value}: {key}", (COUNT, LEAVE_OUT), default, label)
        if choice.taken == LEAVE_OUT:
            self.left_out[key] = float(entries.quantity[where & self.counts].sum())
            self.counts &= ~where
        return choice.changing(change or Change(Moves.DEMAND, -units))

    def _stray(self, day: int) -> Choice:
        date = datetime.date.fromordinal(day)
        choice = self._choose(
            f"the date {date}", f"{date:%d %b %Y}", self._entries.day == day, LEAVE_OUT, Change(Moves.ANYTHING)
        )
        if choice.taken == LEAVE_OUT:
            del self.days[day]
        return choice

    def _large(self, entry: int) -> Choice:
        entries = self._entries
        name = f"{entries.codes[entries.item[entry]][:40]} on {datetime.date.fromordinal(int(entries.day[entry]))}"
        return self._choose(f"the figure of {name}", name, np.arange(len(entries.item)) == entry, COUNT)


def _span(entries: Entries, figures_by_day: Mapping[int, int]) -> Span:
    """Last periods in which no item has a figure have not come yet."""
    last = max((day for day, figures in figures_by_day.items() if figures), default=max(figures_by_day))
    days = [datetime.date.fromordinal(day) for day in figures_by_day if day <= last]
    return span_of([Period(entries.grain, day) for day in days], entries.stated_grain)


def _working(matrix: SalesMatrix, entries: Entries) -> Notes:
    """That for the largest item, by which a reader can check the reading of all."""
    span = matrix.span
    notes = assumed(
        f"The sales span {span}. A missing period is 0, and each sum was multiplied by {show(span.per_year, 5)}."
    )
    if span.per_year > _SHORT_SPAN:
        notes += doubt(f"A year's demand rests on only {span}.")
    totals = np.nan_to_num(matrix.totals)
    largest = int(totals.argmax())
    if totals[largest] <= 0:
        return notes
    periods = matrix.period[matrix.item == largest]
    dates = f"{span.named(int(periods.min()))} to {span.named(int(periods.max()))}"
    cells = counted(int(entries.cells[largest]), entries.cell_word)
    figures = f"{totals[largest]:,.0f} units, {totals[largest] * span.per_year:,.0f} a year"
    return notes + assumed(
        f"The largest item, {entries.codes[largest][:40] or 'the only one'}: {cells}, {dates}, {figures}."
    )


def _without_demand(matrix: SalesMatrix, item: int) -> InputError:
    figures = matrix.quantity[matrix.item == item]
    sold, returned = figures[figures > 0].sum(), -figures[figures < 0].sum()
    if not returned:
        return InputError("It has no demand in the whole history: leave it out, or give its demand.")
    verb = "exceed" if returned > sold else "equal"
    return InputError(
        f"Its returns, {returned:,.0f} units, {verb} its sales, {sold:,.0f}: leave them out, or give its demand."
    )


def _periods(span: Span, days: Positions, known: Sequence[int]) -> Positions:
    ordered = sorted(known)
    places = np.array([span.place(datetime.date.fromordinal(day)) for day in ordered], np.intp)
    return places[np.searchsorted(ordered, days)]


def history_of(entries: Entries, role: Role, settings: Settings) -> History:
    odd = _Oddities(entries, role, settings)
    span = _span(entries, odd.days)
    if role is Role.EXPECTED and span.grain == "day" and len({day % 7 for day in odd.days}) == 1:
        span = _span(entries._replace(stated_grain="week"), odd.days)
    sign, sign_notes = _sign(entries, entries.quantity[odd.counts])
    period = _periods(span, entries.day, list(entries.figures_by_day))
    kept = odd.counts & (period < span.length)
    size = len(entries.codes)
    gaps = entries.gaps[0], _periods(span, entries.gaps[1], list(entries.figures_by_day))
    matrix = SalesMatrix(span, entries.item[kept], period[kept], entries.quantity[kept] * sign + 0.0, size, gaps)

    totals = matrix.totals
    faults = merged(size, entries.faults)
    faults.flag((totals <= 0) & ~entries.blank & (role is Role.SALES), lambda item: _without_demand(matrix, item))
    trail = (entries.trail + odd.notes).regrouped(np.arange(size), size, sign * span.per_year) + sign_notes
    trail += _working(matrix, entries) if role is Role.SALES else Notes()
    yearly = np.where(entries.blank | ~faults.clear, np.nan, totals * span.per_year)

    left_out = tuple((reason, sign * units) for reason, units in {**entries.left_out, **odd.left_out}.items() if units)
    total = sign * (float(entries.quantity.sum()) + sum(entries.left_out.values()))
    account = Account(entries.place, entries.title, total, float(totals.sum()), left_out)
    return History(
        matrix, Numbers(yearly, entries.blank, np.zeros(size, bool), faults, trail), account, ~entries.faults.clear
    )
