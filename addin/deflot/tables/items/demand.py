"""Demand, from its own column or from a column a period, and the production rate, which may follow it."""

import datetime

import numpy as np

from deflot.exceptions import InputError, RefusedError, UnreadableError
from deflot.model.faults import Faults, merged, show
from deflot.tables.files.sheet import as_text
from deflot.tables.headers.table import Column
from deflot.tables.headers.wide import Wide
from deflot.tables.notes import Source, assumed
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources, conversion
from deflot.tables.roles.sales.matrix import SalesMatrix, without_demand
from deflot.tables.vocabulary.words import PERIODS


def _of_a_period(reader: InputReader, column: Column, name: str) -> Numbers:
    """A blank or a dash is a gap."""
    numbers = reader.without_percentages(column, name)
    cells = reader.table.cells[column]
    unread = np.flatnonzero(np.isnan(numbers.values)).tolist()
    gaps = np.zeros(reader.size, bool)
    gaps[unread] = [as_text(cells[index]).strip() in ("", "-", "–") for index in unread]
    faults = Faults(reader.size)
    faults.adopt(numbers.faults, np.where(gaps, -1, np.arange(reader.size)))
    return numbers._replace(blank=gaps, faults=faults)


def _gaps_are_nothing(reader: InputReader, wide: Wide) -> bool:
    """A year of months is more often a forecast that is not yet filled in. A history leaves out what was not sold."""
    stated = reader.settings.values.get("blank_month")
    if stated not in (None, "0"):
        raise RefusedError(f'--set blank_month is "{stated}": it can only be 0.')
    return stated is not None or not wide.is_a_year_of_months


def read_production_rate(reader: InputReader, demand: Numbers) -> Numbers:
    """Its own column comes first, then a multiple of demand, then --set."""
    rate = reader.from_column("production_rate")
    if reader.has("capacity_multiple") and rate.blank.any():
        multiple = reader.number("capacity_multiple")
        used = rate.blank & ~multiple.blank
        faults = merged(reader.size, rate.faults)
        faults.adopt(multiple.faults, np.where(used, np.arange(reader.size), -1))
        values = np.where(used, multiple.values * demand.values, rate.values)
        note = conversion("production_rate", "Converted production_rate: capacity_multiple times demand.")
        rate = Numbers(values, rate.blank & ~used, rate.percent, faults, rate.trail + multiple.trail + note)
    return reader.filled("production_rate", rate)


def _without_empty_ends(wide: Wide, periods: list[Numbers]) -> tuple[Wide, list[Numbers]]:
    """Last periods in which no item has a figure have not come yet."""
    last = max((place for place, each in zip(wide.places, periods, strict=True) if not each.blank.all()), default=-1)
    if wide.is_a_year_of_months or last in (-1, wide.span.length - 1):
        return wide, periods
    kept = [index for index, place in enumerate(wide.places) if place <= last]
    span = wide.span._replace(length=last + 1, last=wide.span.first + datetime.timedelta(round(last * wide.span.days)))
    shorter = Wide([wide.columns[index] for index in kept], [wide.places[index] for index in kept], span)
    return shorter, [periods[index] for index in kept]


def _from_periods(reader: InputReader, wide: Wide, labels: list[str]) -> tuple[Numbers, SalesMatrix]:
    name = "demand in column {}".format
    periods = [_of_a_period(reader, column, name(column.letter)) for column in wide.columns]
    wide, periods = _without_empty_ends(wide, periods)
    stated = reader.settings.units.get("demand", "")
    scales = [column.header.unit.scale if stated in ("", *PERIODS) else float(stated) for column in wide.columns]
    figures = np.array(
        [np.where(each.blank, 0, each.values) * scale for each, scale in zip(periods, scales, strict=True)]
    )
    gaps = np.array([each.blank for each in periods])
    blank = np.asarray(gaps.all(axis=0))
    gaps &= ~blank

    where = f"{wide.span}, {wide.columns[0]} to {wide.columns[-1]}"
    factor = max(scales) * wide.span.per_year
    trail = Sources(
        sources=(Source("demand", where, "--column" if "demand" in reader.matched.chosen else "their names"),),
        flags=("--unit demand", "--set blank_month"),
        uses=tuple(use for each in periods for use in each.trail.uses),
    )
    times = "" if factor == 1 else f", multiplied by {show(factor, 5)}"
    trail += conversion("demand", f"Converted demand: the sum of {where}{times}.")
    faults = merged(reader.size, *(each.faults for each in periods))
    if not _gaps_are_nothing(reader, wide):
        for column, gap in zip(wide.columns, gaps, strict=True):
            error = UnreadableError(
                f"{name(column.letter)} is blank: enter a number, or add --set blank_month=0.", name(column.letter)
            )
            faults.flag(gap, lambda _, error=error: error)  # type: ignore[misc]
    elif gaps.any():
        trail += assumed(f"A blank {wide.span.grain} was taken as 0.")
    if (figures < 0).any() and not (figures > 0).any():
        figures = -figures
        trail += assumed("All the periods' figures are negative, as in a stock ledger, and were read as demand.")

    period, item = np.nonzero(figures)
    history = SalesMatrix(
        wide.span,
        item,
        np.array(wide.places)[period],
        figures[period, item],
        np.full(reader.size, len(periods)),
        "column",
    )
    sold = np.maximum(figures, 0).sum(axis=0)
    faults.flag(
        (history.totals <= 0) & ~blank, lambda i: InputError(without_demand(sold[i], sold[i] - figures[:, i].sum()))
    )
    yearly = np.where(blank, np.nan, history.yearly)
    return Numbers(yearly, blank, np.zeros(reader.size, bool), faults, trail + history.notes(labels)), history


def _is_their_sum(reader: InputReader, history: SalesMatrix) -> bool:
    """A column such as Total demand, beside 26 weeks, is no year's."""
    column = reader.matched.get("demand")
    if not column or column.header.unit.period or "demand" in reader.matched.chosen or history.span.per_year == 1:
        return False
    return bool(np.isclose(reader.as_written("demand").values, history.totals).mean() >= 0.8)


def read_demand(reader: InputReader, labels: list[str]) -> tuple[Numbers, SalesMatrix | None]:
    """A column of its own comes before a column a period."""
    if wide := reader.matched.wide:
        demand, history = _from_periods(reader, wide, labels)
        if "demand" not in reader.matched or _is_their_sum(reader, history):
            return reader.filled("demand", demand), history
    return reader.number("demand"), None
