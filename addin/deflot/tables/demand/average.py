"""Demand at the average of the sales, and how uneven that is."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.faults import Faults
from deflot.tables.demand.forecasting import SalesForecast
from deflot.tables.items.company import Company
from deflot.tables.notes import Notes, Source, assumed, doubt
from deflot.tables.roles.sales.placing import Sales
from deflot.tables.vocabulary.dates import Span
from deflot.wording import counted

SPREAD = "weekly_demand_std"
FEWEST_PERIODS = 8  # For a spread.
_UNLIKELY = 0.01


class Demand(NamedTuple):
    changes: Mapping[str, Floats]  # The inputs that it gives, in place of the company's.
    remarks: Mapping[str, Mask]  # By what to say of them, the items whose levels may mislead.
    notes: Notes
    faults: Faults | None = None
    forecast: SalesForecast | None = None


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


def _spread_of(sales: Sales) -> tuple[Floats, dict[str, Mask]]:
    size = len(sales.source)
    weekly = np.full(size, np.nan)
    new, stopped, shifted = np.zeros((3, size), bool)
    for items in sales.in_chunks():
        periods, days = whole_periods(sales.series(items), sales.matrix.span)
        weekly[items] = weekly_spread(periods, days)
        new[items] = _is_a_long_silence(periods > 0)
        stopped[items] = _is_a_long_silence(periods[::-1] > 0)
        shifted[items] = _has_shifted(periods)
    remarks = {"stopped selling": stopped, "new": new & ~stopped, "demand has shifted": shifted & ~new & ~stopped}
    return weekly, remarks


def average_demand(company: Company) -> Demand:
    """An item's own spread comes first, then that of its sales, then --set."""
    sales = company.sales
    if not sales or SPREAD not in company.numbers:
        return Demand({}, {}, Notes())
    span = sales.matrix.span
    has_own = company.running.has_own_spread
    if count_periods(span) < FEWEST_PERIODS:
        too_few = doubt(f"The history has {span}. Under eight weeks or months are too few for a spread of demand.")
        return Demand({}, {}, Notes() if has_own.all() else too_few)
    weekly, remarks = _spread_of(sales)
    lacking = ~has_own & ~np.isnan(weekly)
    if not lacking.any():
        return Demand({}, remarks, Notes())
    periods = counted(count_periods(span), "whole week" if span.grain == "day" else span.grain)
    how = "" if span.grain in ("day", "week") else ", scaled to a week by the root of the period"
    notes = assumed(f"{SPREAD} is the standard deviation of each item's {periods}{how}.")
    notes += Notes(sources=(Source(SPREAD, f"{periods} of the history", "their spread"),))
    return Demand({SPREAD: np.where(lacking, weekly, company.numbers[SPREAD])}, remarks, notes)
