"""The two holding costs: each from its own column, or as a rate times a unit cost."""

import numpy as np

from deflot.exceptions import InputError
from deflot.model.faults import merged
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, combined, in_range, is_given
from deflot.tables.numbers.shares import read_input, read_shares
from deflot.tables.numbers.sources import conversion
from deflot.tables.settings.values import Settings

SIDES = ("vendor", "buyer")


def rate_and_cost(side: str, matched: MatchedTable, settings: Settings) -> tuple[str, str]:
    """The inputs whose product is a side's holding cost. Empty where there is none."""

    def first_given(*names: str) -> str:
        return next((name for name in names if is_given(name, matched, settings)), "")

    return first_given(f"{side}_holding_rate", "holding_rate"), first_given(f"{side}_unit_cost", "unit_cost")


def _holds_percentages(reader: InputReader, name: str) -> bool:
    column = reader.matched.get(name)
    if not column:
        return False
    numbers = reader.as_written(name)
    only_marked = numbers.percent.any() and not (numbers.values[~numbers.percent] > 0).any()
    return bool(column.header.unit.share or only_marked)


def _above_zero(name: str, numbers: Numbers, why: str) -> Numbers:
    numbers = in_range(name, numbers)
    numbers.faults.flag(numbers.values == 0, lambda _: InputError(f"{name} is 0, {why}: enter a number above 0.", name))
    return numbers


def read_unit_cost(reader: InputReader, name: str) -> Numbers:
    """The cost of one unit, where the table's price is for several."""
    costs = reader.from_column(name)
    if name in reader.matched and reader.has("price_unit"):
        units = reader.number("price_unit")
        if not np.isnan(units.values).all():  # Otherwise the column names a unit of measure.
            units = _above_zero("price_unit", units, "so the price is for nothing")
            note = conversion(name, f"Converted {name}: divided by price_unit, the units that the price is for.")
            faults = merged(reader.size, costs.faults, units.faults)
            costs = costs._replace(values=costs.values / np.where(units.blank, 1, units.values), faults=faults)
            costs = costs.noting(units.trail + note)
    return reader.filled(name, costs)


def read_holding(reader: InputReader, side: str) -> Numbers:
    matched = reader.matched
    settings = reader.settings
    name = f"{side}_holding"
    (rate, cost) = rate_and_cost(side, matched, settings)
    if _holds_percentages(reader, name):
        if not cost:
            raise matched.missing({"unit_cost": f"{matched.get(name)} is a rate, and needs it"}, settings)
        rate = name
        rates = read_shares(reader, [name])[0]
    elif name in matched or not (rate and cost):
        return reader.number(name)
    else:
        rates = read_input(reader, rate)
    costs = read_unit_cost(reader, cost)
    fillable = (rates.blank | costs.blank) & (name in settings.values)
    parts = {
        each: _above_zero(each, part, "so stock would cost nothing") for each, part in ((rate, rates), (cost, costs))
    }
    product = combined(parts, rates.values * costs.values, fillable)
    note = conversion(name, f"Converted {name}: {'its rate' if rate == name else rate} times {cost}.")
    return reader.filled(name, product.noting(note))
