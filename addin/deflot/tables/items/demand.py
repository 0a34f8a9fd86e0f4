"""A year's demand, from the sales or from its own column, and the production rate, which may follow it."""

import numpy as np

from deflot.model.arrays import Floats
from deflot.model.faults import merged
from deflot.tables.notes import ask
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import conversion
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.sales.placing import Sales

_SALES, _COLUMN = "The sales", "The column"


def _is_their_sum(reader: InputReader, sales: Sales) -> bool:
    """A column such as Total demand, beside 26 weeks, is no year's."""
    column = reader.matched.get("demand")
    per_year = sales.matrix.span.per_year
    if not column or column.header.unit.period or "demand" in reader.matched.chosen or per_year == 1:
        return False
    return bool(np.isclose(reader.as_written("demand").values * per_year, sales.yearly.values).mean() >= 0.8)


def _or_else(demand: Numbers, sales: Sales | None, other: Numbers) -> Numbers:
    """An item that never sold has no history, and takes the other figure if there is one."""
    is_unsold = sales.is_unsold & ~other.blank if sales else np.zeros(len(other.blank), bool)
    faults = demand.faults.only(~is_unsold)
    return demand._replace(blank=demand.blank | is_unsold, faults=faults).or_else(other)


def read_demand(reader: InputReader, sales: Sales | None, expected: Sales | None) -> tuple[Numbers, Sales | None]:
    """Also gives the sales, if demand rests on them."""
    demand, sales = _sold_or_given(reader, sales)
    if expected:
        demand = _or_else(demand, sales, expected.mean_rate())
    return reader.filled("demand", demand), sales


def _sold_or_given(reader: InputReader, sales: Sales | None) -> tuple[Numbers, Sales | None]:
    """A column comes first only in the table that has the sales too."""
    column = reader.matched.get("demand")
    if not sales:
        return reader.from_column("demand"), None
    if not column or _is_their_sum(reader, sales):
        return sales.yearly, sales

    given = reader.from_column("demand")
    is_preferred = (column.place == sales.place or "demand" in reader.matched.chosen) and not reader.settings.forecast
    choice = reader.settings.answers.choose(
        "Items: demand from", (_SALES, _COLUMN), _COLUMN if is_preferred else _SALES
    )
    first, second = (given, sales.yearly) if choice.taken == _COLUMN else (sales.yearly, given)
    text = (
        f"Demand is in {column} of {column.place}, and in the sales of {sales.place}. Which holds where both give it?"
    )
    notes = ask(
        text,
        choice.known(reader.settings.forecast).changing(
            Change(Moves.DEMAND, np.nan_to_num(second.values - first.values))
        ),
    )
    if choice.taken == _COLUMN:
        return given.noting(notes), None
    return _or_else(sales.yearly, sales, given).noting(notes), sales


def read_production_rate(reader: InputReader, demand: Numbers) -> tuple[Numbers, Floats]:
    """Its own column comes first, then a multiple of demand, then --set. Also the multiple, or NaN."""
    rate = reader.from_column("production_rate")
    multiples = np.broadcast_to(np.nan, reader.size)
    if reader.has("capacity_multiple") and rate.blank.any():
        multiple = reader.number("capacity_multiple")
        used = rate.blank & ~multiple.blank
        multiples = np.where(used, multiple.values, np.nan)
        faults = merged(reader.size, rate.faults, multiple.faults.only(used))
        values = np.where(used, multiple.values * demand.values, rate.values)
        note = conversion("production_rate", "Converted production_rate: capacity_multiple times demand.")
        rate = Numbers(values, rate.blank & ~used, rate.percent, faults, rate.trail + multiple.trail + note)
    return reader.filled("production_rate", rate), multiples
