"""The sales as whole weeks or months up to the as-of day, which is what a forecast takes."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.forecast.method import PERIODS_A_YEAR
from deflot.tables.notes import Notes, ask, assumed, doubt
from deflot.tables.queries import Answers, Change, Moves
from deflot.tables.roles.sales.placing import Sales
from deflot.tables.vocabulary.dates import NO_YEAR, Span
from deflot.wording import counted

_WHOLE, _PART = "It is whole", "It is only a part"
_LONG_AGO = 21  # Days.


class Timeline(NamedTuple):
    period: str
    span: Span  # Of the rows of `history`.
    history: Floats  # A row a period and a column for each of `items`. NaN is not known.
    items: Positions
    sold: int  # The periods that the sales cover. The rest are not known.
    skipped_days: int  # At the start of daily sales, which make no whole week.
    is_dated: bool

    def edges(self, today: datetime.date, first: int, count: int) -> Floats:
        """The days, from today, on which so many periods from one on begin, and that on which the last ends."""
        origin = today if self.is_dated else self.span.start_of(self.span.length)
        return np.array([(self.span.start_of(first + each) - origin).days for each in range(count + 1)], np.float64)


def _in_periods(sales: Sales, items: Positions) -> tuple[Floats, Span, int]:
    """Daily sales are summed to weeks that end on their last day."""
    matrix = sales.matrix
    span, skipped = matrix.span, 0
    if span.grain == "day":
        skipped = span.length % 7
        whole = matrix.period >= skipped
        span = Span(span.length // 7, "week", span.start_of(skipped), span.last)
        matrix = matrix._replace(
            span=span,
            item=matrix.item[whole],
            period=(matrix.period[whole] - skipped) // 7,
            quantity=matrix.quantity[whole],
        )
    history = sales._replace(matrix=matrix).series(items)
    if not skipped and matrix.gaps[0].size and sales.matrix.span.grain != "day":
        item, period = (each[(matrix.gaps[0] >= 0) & (matrix.gaps[1] < span.length)] for each in matrix.gaps)
        is_gap = np.zeros((span.length, matrix.size), bool)
        is_gap[period, item] = True
        history[is_gap[:, sales.source[items]] & (history == 0)] = np.nan
    return history, span, skipped


def _looks_partial(totals: Floats, year: int, is_running: bool) -> bool:
    """The last period's total is far below those before it, and was not so a year earlier."""

    def share(at: int) -> float:
        before = totals[max(at - 8, 0) : at]
        return (
            float(totals[at] / max(np.median(before) if is_running else before.min(), 1e-9)) if len(before) > 2 else 1
        )

    last = len(totals) - 1
    usual = min(share(last - year), 1) if last > year + 2 else 1
    return share(last) < (0.9 if is_running else 0.6) * usual


def _periods_sold(history: Floats, span: Span, today: datetime.date, answers: Answers) -> tuple[int, Notes]:
    totals = np.nansum(np.maximum(history, 0), axis=1)
    count = int(np.flatnonzero(totals).max(initial=0)) + 1 if history.shape[1] > 20 else len(totals)
    notes = (
        doubt(f"Nothing at all was sold after {span.named(count - 1)}, so later {span.grain}s were taken as not known.")
        if count < len(totals)
        else Notes()
    )
    is_dated = span.first.year != NO_YEAR
    begun = span.place(today - datetime.timedelta(1 + span.leeway)) + 1 if is_dated else count
    if 0 < begun < count:
        notes += doubt(
            f"The sales go on after {today:%d %b %Y}. The forecast leaves out those after {span.named(begun - 1)}."
        )
        count = begun
    is_running = is_dated and span.start_of(count - 1) < today < span.start_of(count)
    if not _looks_partial(totals[:count], PERIODS_A_YEAR[span.grain], is_running):
        return count, notes
    name = span.named(count - 1)
    choice = answers.choose(f"Sales: the {span.grain} of {span.start_of(count - 1)}", (_PART, _WHOLE), _PART)
    text = (
        f"The last {span.grain} of the sales, {name}, has {totals[count - 1]:,.0f} units, far fewer than those before. "
        "Is it whole?"
    )
    notes += ask(text, choice.known(is_running).changing(Change(Moves.ANYTHING)))
    if choice.taken == _WHOLE:
        return count, notes
    return count - 1, notes + doubt(
        f"The forecast leaves out the last {span.grain} of the sales, {name}, as only a part of one."
    )


def timeline_of(sales: Sales, wanted: Mask, today: datetime.date, answers: Answers) -> tuple[Timeline, Notes]:
    items = np.flatnonzero(wanted)
    history, span, skipped = _in_periods(sales, items)
    sold, notes = _periods_sold(history, span, today, answers)
    is_dated = span.first.year != NO_YEAR and span.first < today
    length = max(sold, span.place(today - datetime.timedelta(span.leeway))) if is_dated else sold
    history = np.vstack([history[:sold], np.full((length - sold, len(items)), np.nan)])
    if is_dated and (silence := (today - span.start_of(sold)).days) > max(_LONG_AGO, span.days):
        notes += doubt(
            f"The sales end {counted(silence, 'day')} before {today:%d %b %Y}. "
            "The forecast takes that time as not known. Export the sales up to today."
        )
    if not is_dated:
        notes += assumed(f"The forecast takes the sales to end on {today:%d %b %Y}.")
    return Timeline(span.grain, span._replace(length=length), history, items, sold, skipped, is_dated), notes
