"""The work of DEFLOT_FORECAST and DEFLOT_RUNS, whose ranges are not a row an item and a column an input."""

import datetime

import numpy as np

from deflot.cells.call import Call, read_names, to_cells, too_short, widest
from deflot.cells.grid import Grid, describe
from deflot.cells.values import Answer, Arguments, Output
from deflot.exceptions import InputError, UnreadableError
from deflot.model.arrays import Floats
from deflot.model.faults import Faults, check_range, quoted
from deflot.model.fields import DAYS_AHEAD, FIELDS, QUANTITIES, RUN_TERMS, SALES, VENDOR_STOCK, Field, named, plain_name
from deflot.model.forecast.method import PERIOD_DAYS, PERIODS_A_YEAR, Forecaster, Forecasts, cover_of, period_named
from deflot.model.runs import LIMITS_DROPPED, Deliveries, Line, check_disposals, cut_runs
from deflot.model.solver.sizes import allowed_sizes

FORECAST_RESULTS = ("demand", "weekly_demand_std", "expected", "level", "method")
_DAY_0 = datetime.datetime(1899, 12, 30)
_DATES = Field("dates", allowed=SALES.allowed)


def _result_named(value: object) -> str:
    name = plain_name(value) if isinstance(value, str) else ""
    if name not in FORECAST_RESULTS:
        raise UnreadableError(f"result is {quoted(value)}: use one of {', '.join(FORECAST_RESULTS)}.", "result", value)
    return name


def _history(grid: Grid) -> tuple[Floats, Faults]:
    """A row an item. One that has a fault is not known at all, and so has no say in the season."""
    values, by_cell = grid.numbers(np.nan)
    check_range(SALES, values, by_cell, may_be_blank=True)
    rows, columns = grid.shape
    is_bad = ~by_cell.clear.reshape(grid.shape)

    def explain(row: int) -> InputError:
        column = int(is_bad[row].argmax())
        error = by_cell.error(row * columns + column)
        if not error.reason.startswith("In period"):
            error.reason = f"In period {column + 1}, {error.reason}"
        return error

    faults = Faults(rows)
    faults.flag(np.asarray(is_bad.any(axis=1)), explain)
    return np.where(faults.clear[:, None], values.reshape(grid.shape), np.nan), faults


def _by_row(field: Field, value: object, rows: int, default: float, faults: Faults) -> Floats:
    grid = Grid(field.name, value)
    if grid.shape[1] > 1 or grid.shape[0] > rows:
        raise UnreadableError(
            f"{field.name} has too many cells: give one, or a column with one a row of history.", field.name
        )
    values, own = grid.numbers(default)
    check_range(field, values, own, may_be_blank=True)
    source = grid.spread((rows, 1))
    faults.flag(source < 0, lambda _: too_short(field.name))
    faults.adopt(own, source)
    return np.where(faults.clear, values[source], default)


def _figures(name: str, forecasts: Forecasts, days: Floats, service_level: Floats) -> list[Output]:
    if name == "method":
        return list(map(forecasts.method, range(len(days))))
    if name == "level":
        return list(forecasts.level(days, service_level).tolist())
    if name == "expected":
        return list(forecasts.expected(days).tolist())
    return list((forecasts.demand if name == "demand" else forecasts.weekly_demand_std).tolist())


def forecast_cells(arguments: Arguments) -> Answer:
    periods, unnamed = read_names(Grid("period", arguments["period"]), period_named, None)
    for _, error in unnamed.errors():
        raise error
    if len(set(periods)) > 1:
        raise UnreadableError("period has several values: give one for all the rows.", "period")
    period = periods[0]
    grid = Grid("history", arguments["history"])
    history, faults = _history(grid)
    rows = len(history)
    is_empty = np.asarray(grid.blanks().reshape(grid.shape).all(axis=1))
    faults.flag(is_empty, lambda _: UnreadableError("history is blank: give a row of sales, oldest first.", "history"))
    days = _by_row(DAYS_AHEAD, arguments["days"], rows, PERIOD_DAYS[period], faults)
    service_level = _by_row(FIELDS["service_level"], arguments["service_level"], rows, np.nan, faults)
    forecasts = Forecaster(np.where(faults.clear, history.T, np.nan), period, cover_of(days, period)).finish()

    wanted = Grid("result", arguments["result"])
    names, unknown = (
        ([""] * PERIODS_A_YEAR[period], Faults(0)) if wanted.blanks().all() else read_names(wanted, _result_named, None)
    )
    shape = widest([(rows, len(names))])
    row, column = np.divmod(np.arange(rows * len(names)), len(names))
    by_cell = Faults(len(row))
    by_cell.adopt(faults, row)
    by_cell.adopt(unknown, column)
    lacking = UnreadableError("service_level is blank, and level needs it: enter one such as 95%.", "service_level")
    by_cell.flag(np.isnan(service_level)[row] & (np.array(names) == "level")[column], lambda _: lacking)
    columns = (
        forecasts.by_period.tolist()
        if wanted.blanks().all()
        else [_figures(name, forecasts, days, service_level) for name in names]
    )
    return to_cells(
        [value for values in zip(*columns, strict=True) for value in values], shape, by_cell, is_empty & (rows > 1)
    )


def _as_serial(cell: object) -> object:
    """Some hosts give a date as a date, and others as the number that the sheet holds."""
    if isinstance(cell, datetime.date):
        moment = cell if isinstance(cell, datetime.datetime) else datetime.datetime(cell.year, cell.month, cell.day)
        return (moment.replace(tzinfo=None) - _DAY_0) / datetime.timedelta(1)
    return cell


def _deliveries(arguments: Arguments) -> Deliveries:
    dates = Grid("dates", arguments["dates"])
    quantities = Grid("quantities", arguments["quantities"])
    if len(dates.cells) != len(quantities.cells):
        raise UnreadableError("dates and quantities differ in size: give two ranges of one size.", "quantities")
    days, faults = Grid("dates", [list(map(_as_serial, dates.cells))]).numbers(np.nan)
    units, own = quantities.numbers(0)
    faults.adopt(own, np.arange(len(units)))
    check_range(_DATES, days, faults, may_be_blank=True)
    check_range(QUANTITIES, units, faults)
    faults.flag(
        np.isnan(days) & (units > 0),
        lambda _: UnreadableError("dates is blank: give the day, or clear the quantity.", "dates"),
    )
    for index, error in faults.errors():
        error.reason = f"In {describe(dates.shape, index)} of the deliveries, {error.reason}"
        raise error
    return Deliveries.of(np.zeros(len(units), np.intp), days, units)


def run_cells(arguments: Arguments) -> Answer:
    call = Call({name: value for name, value in arguments.items() if name not in ("dates", "quantities")}, RUN_TERMS)
    if call.size > 1:
        name = next(name for name, grid in call.grids.items() if len(grid.cells) > 1)
        raise UnreadableError(f"{name} is a range, but runs are for one item: give one cell.", name)
    batch = call.items()
    sizes = allowed_sizes(call.optional(named("min_order max_order")), call.faults)
    stock = np.nan_to_num(call.optional([VENDOR_STOCK]).get(VENDOR_STOCK.name, np.zeros(1)))
    check_range(VENDOR_STOCK, stock, call.faults)
    check_disposals(batch, call.faults)
    for _, error in call.faults.errors():
        raise error
    runs = cut_runs(Line.of(batch, sizes), _deliveries(arguments).less(stock))
    started = runs.good_units * batch.defects.ea
    table = np.column_stack(
        [runs.start, runs.end, started, runs.good_units, started - runs.good_units, runs.disposals, runs.cost]
    )
    status = f"Warning: {LIMITS_DROPPED}" if runs.breaks_limits.any() else "OK"
    return [[*row, status] for row in table.tolist()] or [["", "", 0.0, 0.0, 0.0, 0.0, 0.0, "No run is needed."]]
