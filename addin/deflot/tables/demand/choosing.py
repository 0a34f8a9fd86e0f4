"""The average, or the forecast."""

import datetime

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask
from deflot.model.faults import Faults, merged
from deflot.model.fields import DAYS_A_YEAR
from deflot.model.forecast.method import PERIOD_DAYS
from deflot.tables.demand.average import FEWEST_PERIODS, SPREAD, Demand, average_demand, count_periods
from deflot.tables.demand.forecasting import Foreseen, SalesForecast
from deflot.tables.demand.timeline import Timeline, timeline_of
from deflot.tables.items.company import Company
from deflot.tables.notes import Notes, Source, assumed, doubt
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import Span
from deflot.wording import counted

ABOVE_CAPACITY = "its forecast is above the vendor's capacity"
_FULL_LOAD = 0.95  # No plan exists for a line that never stops.
_CUT_TO_CAPACITY = (
    f"The year's forecast is above the vendor's capacity. Orders follow it, while lot sizes and costs are for "
    f"{_FULL_LOAD:.0%} of that capacity"
)
_STOPPED = "It has stopped selling, and is not ordered. If it will sell again, give its figures under Expected."


def weekly_spread_with(foreseen: Foreseen, company: Company, has_history: Mask) -> Floats:
    """An item's own comes first. One with no history and no figure from --set is as uneven as the median item."""
    yearly = foreseen.by_period.sum(axis=0)
    spread = np.sqrt(7 * foreseen.variance)
    shares = (spread / yearly)[has_history & (yearly > 0)]
    given = company.numbers[SPREAD]
    others = np.where(np.isnan(given), (np.median(shares) if shares.size else np.nan) * yearly, given)
    return np.where(company.running.has_own_spread, given, np.where(has_history, spread, others))


def _named(company: Company, where: Mask, finding: str) -> Notes:
    rows = np.flatnonzero(where).tolist()
    return (
        doubt(f"{finding}, for {counted(len(rows), 'item')}: {company.listing.some_names(rows)}.") if rows else Notes()
    )


def _timeline(company: Company, today: datetime.date, settings: Settings) -> tuple[Timeline | None, Notes]:
    sales = company.sales
    if (
        sales
        and sales.matrix.span.grain in ("day", *PERIOD_DAYS)
        and count_periods(sales.matrix.span) >= FEWEST_PERIODS
    ):
        return timeline_of(sales, ~sales.is_unsold & sales.yearly.faults.clear, today, settings.answers)
    notes = (
        doubt("There is no forecast, which needs sales of eight weeks or months. Demand is taken to be steady.")
        if sales
        else Notes()
    )
    if not company.expected:
        return None, notes
    span = Span(1, "week", today - datetime.timedelta(7), today)
    return Timeline("week", span, np.zeros((1, 0)), np.zeros(0, np.intp), 1, 0, True), notes


def _most_good_units(company: Company, demand: Floats) -> Floats:
    """What each vendor can make in a year."""
    rate = company.production_rate(demand)
    return np.asarray(np.fmin(rate, company.numbers.get("screening_rate", np.nan)) / company.defects.ea)


def demand_of(company: Company, settings: Settings, today: datetime.date) -> Demand:
    if not (settings.forecast or company.expected):
        return average_demand(company)
    timeline, notes = _timeline(company, today, settings)
    average = average_demand(company) if not (timeline and timeline.items.size) else Demand({}, {}, Notes())
    if not timeline:
        return average._replace(notes=average.notes + notes)
    numbers = company.numbers
    forecast = SalesForecast(timeline, numbers["demand"], company.expected, today)
    foreseen = forecast.over(
        np.nan_to_num(numbers.get("lead_days", 0)) + np.nan_to_num(numbers.get("step_days", np.zeros(company.size)))
    )
    has_history = forecast.has_history

    changes = {
        **average.changes,
        "demand": np.where(has_history | foreseen.is_expected, foreseen.by_period.sum(axis=0), numbers["demand"]),
    }
    if SPREAD in numbers and has_history.any():
        changes[SPREAD] = weekly_spread_with(foreseen, company, has_history)
        notes += Notes(sources=(Source(SPREAD, "the forecast's own past errors", "--forecast"),))
    faults = merged(company.size, company.expected.yearly.faults) if company.expected else Faults(company.size)
    faults.flag(foreseen.stopped, lambda _: InputError(_STOPPED))
    most = _most_good_units(company, changes["demand"])
    is_over = foreseen.path.rates.max(axis=0) * DAYS_A_YEAR > most
    is_cut = (changes["demand"] >= most) & (most > 0) & (has_history | foreseen.is_expected)
    changes["demand"] = np.where(is_cut, _FULL_LOAD * most, changes["demand"])
    notes += assumed(f"Demand is a forecast by the {timeline.period}. Lot sizes rest on its next twelve months.")
    notes += _named(company, foreseen.stopped, "Sales have stopped, so nothing is ordered")
    notes += _named(company, is_over & ~is_cut, "In some periods the forecast is above the vendor's capacity")
    notes += _named(company, is_cut, _CUT_TO_CAPACITY)
    notes += _named(
        company,
        ~has_history & company.unreadable.clear & has_history.any(),
        "There are no sales, so the given demand holds",
    )
    return Demand(changes, {ABOVE_CAPACITY: is_over}, average.notes + notes, faults, forecast)
