"""The Python interface to what has dates: `forecast` and `plan_runs`."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from deflot.exceptions import InputError
from deflot.model.arrays import Figure, Floats, to_floats
from deflot.model.faults import Raising, check_range, show
from deflot.model.fields import DAYS_AHEAD, FIELDS, QUANTITIES, SALES, UNHONOURED_BY_RUNS, VENDOR_STOCK
from deflot.model.forecast.method import PERIOD_DAYS, Forecaster, Forecasts, cover_of, period_named
from deflot.model.item import Item, Limits
from deflot.model.plan import require
from deflot.model.runs import LIMITS_DROPPED, Deliveries, Line, check_disposals, cut_runs


def _checked(name: str, values: Floats, like: str = "") -> Floats:
    field = {each.name: each for each in (SALES, QUANTITIES, DAYS_AHEAD, VENDOR_STOCK, *FIELDS.values())}[like or name]
    check_range(field._replace(name=name), values.reshape(-1), Raising(values.shape), may_be_blank=True)
    return values


def _for_each(name: str, value: object, items: int) -> Floats:
    values = _checked(name, to_floats(name, value))
    if values.size not in (1, items) or np.isnan(values).any():
        raise InputError(
            f"{name} has {values.size} values: give one number, or one for each of the {items} items.", name
        )
    return np.broadcast_to(values.reshape(-1), items)


@dataclass(frozen=True, eq=False, repr=False)
class Forecast:
    """What `forecast` gives. Attributes are numbers for one item, and arrays with an entry an item for many.

    >>> forecast([[40] * 30, [0] * 30], "week").demand.round().tolist()
    [2080.0, 0.0]
    """

    _forecasts: Forecasts
    _days: Floats
    _is_one: bool

    def _shown(self, values: Floats) -> Figure:
        return float(values[0]) if self._is_one else values

    @property
    def by_period(self) -> Floats:
        """The coming year, with a row an item."""
        rows = self._forecasts.by_period.T
        return np.asarray(rows[0] if self._is_one else rows)

    @property
    def demand(self) -> Figure:
        """The sum of that year."""
        return self._shown(self._forecasts.demand)

    @property
    def weekly_demand_std(self) -> Figure:
        """The standard deviation of a week's demand round the forecast."""
        return self._shown(self._forecasts.weekly_demand_std)

    @property
    def expected(self) -> Figure:
        """The units of the next `days`."""
        return self._shown(self._forecasts.expected(self._days))

    @property
    def method(self) -> str | list[str]:
        """How the forecast was made, in words."""
        texts = list(map(self._forecasts.method, range(len(self._days))))
        return texts[0] if self._is_one else texts

    def level(self, service_level: ArrayLike) -> Figure:
        """The stock that lasts the next `days` with this chance."""
        return self._shown(
            self._forecasts.level(self._days, _for_each("service_level", service_level, len(self._days)))
        )


def forecast(history: ArrayLike, period: str, days: ArrayLike | None = None) -> Forecast:
    """A forecast from sales by period. The items of one call share a season.

    Parameters:
        history: A row an item, oldest first; or one item's row. None or NaN is a period that is not known.
        period: "week" or "month".
        days: How long the stock must last: the lead time and the days between orders. One period by default.

    >>> steady = forecast([40] * 30, "week", days=14)
    >>> round(steady.demand), round(steady.expected), steady.method
    (2080, 80, 'recent sales of 40 a week')
    """
    period = period_named(period)
    sales = _checked("history", to_floats("history", history, np.nan))
    if sales.ndim not in (1, 2) or not sales.size:
        raise InputError(f"history has the shape {sales.shape}: give a row of sales for each item.", "history")
    rows = np.atleast_2d(sales)
    length = _for_each("days", PERIOD_DAYS[period] if days is None else days, len(rows))
    return Forecast(Forecaster(rows.T, period, cover_of(length, period)).finish(), length, sales.ndim == 1)


@dataclass(frozen=True, eq=False)
class RunPlan:
    """What `plan_runs` gives. Each array has an entry a run, in order of time.

    >>> plan_runs(Item(12000, 48000, 500, 25, 25, 50, 10, 12, 0.02), [10], [300]).good_units.tolist()
    [300.0]
    """

    start_days: Floats
    end_days: Floats
    good_units: Floats
    disposals: np.ndarray
    cost: Floats
    warnings: tuple[str, ...]


def _deliveries(days: ArrayLike, quantities: ArrayLike) -> Deliveries:
    when = _checked("days", to_floats("days", days, np.nan), like="history").reshape(-1)
    units = np.nan_to_num(_checked("quantities", to_floats("quantities", quantities, np.nan))).reshape(-1)
    if len(when) != len(units):
        raise InputError(
            f"days has {len(when):,} values and quantities {len(units):,}: give one of each a delivery.", "days"
        )
    reason = "days is blank for a delivery: give its day, or clear its quantity."
    Raising(when.shape).flag(np.isnan(when) & (units > 0), lambda _: InputError(reason, "days"))
    return Deliveries.of(np.zeros(len(units), np.intp), when, units)


def plan_runs(
    item: Item, days: ArrayLike, quantities: ArrayLike, limits: Limits | None = None, vendor_stock: float | None = None
) -> RunPlan:
    """The vendor's cheapest runs for dated deliveries, among runs that start as late as they can.

    Parameters:
        item: One product.
        days: The day of each delivery, in any order. A run may start before day 0.
        quantities: The good units of each. None or NaN is 0.
        limits: Only min_order and max_order, which bound a run.
        vendor_stock: The good units that the vendor has, which serve the first deliveries.

    >>> runs = plan_runs(Item(12000, 48000, 500, 25, 25, 50, 10, 12, 0.02), [10, 20, 200], [300, 300, 300])
    >>> runs.good_units.tolist(), runs.start_days.round(1).tolist()
    ([600.0, 300.0], [7.7, 197.7])
    """
    require("item", item, Item)
    if limits is not None:
        require("limits", limits, Limits)
    if item.shape or (limits and limits.shape):
        raise InputError("Runs are for one product: give an item and limits without arrays.", "item")
    for name in UNHONOURED_BY_RUNS:
        value = getattr(item if name == "freight_rates" else limits, name, None)
        if value and value == value:
            raise InputError(f"{name} is given, but the deliveries are as you give them: leave it out.", name, value)
    batch = item.batch(())
    check_disposals(batch, Raising(()))
    stock = np.nan_to_num(_checked("vendor_stock", to_floats("vendor_stock", vendor_stock, np.nan))).reshape(1)
    runs = cut_runs(Line.of(batch, limits.sizes(()) if limits else None), _deliveries(days, quantities).less(stock))
    warnings = [LIMITS_DROPPED] * bool(runs.breaks_limits.any())
    if vendor_stock is not None and len(runs.start) and runs.start[0] < 0:
        warnings.append(
            f"The vendor is late: the first run should have started {show(-runs.start[0], 3)} days before day 0."
        )
    return RunPlan(runs.start, runs.end, runs.good_units, runs.disposals.astype(np.int64), runs.cost, tuple(warnings))
