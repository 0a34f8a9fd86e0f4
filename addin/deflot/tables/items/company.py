"""A table's rows as items for the model, each with its first fault."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask
from deflot.model.batch import Batch, checked_batch
from deflot.model.faults import Faults, merged
from deflot.model.fields import NUMBERS, Part
from deflot.model.solver.sizes import Sizes, allowed_sizes
from deflot.tables.demand import Sales, sales_of
from deflot.tables.headers.matching import LackingError, MatchedTable
from deflot.tables.items import doubts
from deflot.tables.items.currency import read_currency
from deflot.tables.items.defects import Defects, read_defects
from deflot.tables.items.demand import read_demand, read_production_rate
from deflot.tables.items.holding import SIDES, read_holding
from deflot.tables.items.listing import Listing, list_table
from deflot.tables.items.lot_defects import defects_from_lots
from deflot.tables.items.running import Running, read_running, with_one_column_each
from deflot.tables.items.terms import read_optional
from deflot.tables.items.today import Today, read_today
from deflot.tables.notes import Notes, doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, required
from deflot.tables.numbers.sources import Sources, closing_notes
from deflot.tables.numbers.units import check_periods
from deflot.tables.roles.codes import about_codes, keyed_for
from deflot.tables.roles.lots import LotLog
from deflot.tables.roles.sales.matrix import SalesMatrix
from deflot.tables.settings.values import Settings
from deflot.wording import some_of

_SHORT_ROW = "The row has fewer cells than the header: check that each is in its column."


@dataclass(frozen=True)
class Items:
    listing: Listing
    batch: Batch
    sizes: Sizes | None
    faults: Faults
    warnings: Mapping[str, Mask]  # By its text, the rows that a warning is for.
    spoilt: Mapping[Part, Faults]  # Why an item lacks a part of its answer.
    given: frozenset[str]  # The names of the inputs that there are numbers for.
    has_clean_lots: Mask
    sales: Sales | None
    running: Running
    today: Today | None
    derived: Mapping[str, Floats]  # Inputs as they were used, where the table does not show them.
    currency: str
    notes: Notes

    @property
    def has_unit_costs(self) -> bool:
        return "unit_cost" in self.given


def _not_records(reader: InputReader, labels: list[str], demand: Numbers) -> tuple[Faults, Notes]:
    """Among rows with names, one that has neither a name nor a demand of its own continues the row above."""
    table = reader.table
    faults = Faults(reader.size)
    shifted = "The row has more cells than the header: put quotes round any text or number that holds a separator."
    faults.flag(table.surplus_by_row() > 0, lambda _: InputError(shifted))
    if all(labels) or not any(labels):
        return faults, Notes()
    nameless = np.array(labels, dtype=object) == ""
    has_demand = np.zeros(reader.size, bool)
    for use in demand.trail.uses:
        has_demand |= np.array(table.texts(use.column), dtype=object) != ""
    reason = "The row has no item and no demand, so it may belong to the row above. If it is an item, name it."
    faults.flag(nameless & ~has_demand, lambda _: InputError(reason))
    rows = [str(table.rows[index]) for index in np.flatnonzero(nameless & has_demand).tolist()]
    return faults, doubt(f"Counted as items, though they have no name: row {some_of(rows)}.") if rows else Notes()


def _keyed_for_lots(matched: MatchedTable, log: LotLog | None) -> MatchedTable:
    if log and log.codes is None and matched.table.size > 1:
        message = f"{log.place} does not say which item each lot is of. Name that column with --column lot_item=HEADER"
        raise LackingError(message, {"lot_item": ""})
    if log and log.codes:
        return keyed_for(matched, log.codes)
    return matched


def _required_numbers(reader: InputReader, demand: Numbers) -> dict[str, Numbers]:
    numbers = {"demand": demand, "production_rate": read_production_rate(reader, demand)}
    holdings = {f"{side}_holding": side for side in SIDES}
    for field in NUMBERS:
        if field.name in holdings:
            numbers[field.name] = read_holding(reader, holdings[field.name])
        elif field.name not in numbers:
            numbers[field.name] = reader.number(field.name)
    return numbers


def _defects(reader: InputReader, log: LotLog | None, labels: list[str]) -> tuple[Defects, Floats | None]:
    """With a log, also how many lots each item has."""
    if not log:
        return read_defects(reader, None), None
    from_lots, lots = defects_from_lots(log, labels, reader.settings.lots == "pooled")
    return read_defects(reader, from_lots), lots


def _closing_notes(reader: InputReader, labels: list[str], trail: Sources) -> Notes:
    """What can be said only once every input is read."""
    notes = closing_notes(trail, list(reader.table.cells))
    notes += doubts.loose_matches(reader.matched, trail)
    notes += doubts.passed_over(reader.matched, trail, reader.settings)
    return notes + doubts.loose_ends(labels, trail, reader.settings) + about_codes(labels, reader.table.place)


def _as_used(
    values: Mapping[str, Floats], defects: Defects, lots: Floats | None, converted: Collection[str]
) -> dict[str, Floats]:
    """The inputs whose numbers the table does not show."""
    used = {f"used_{field.name}": values[field.name] for field in NUMBERS if field.name in converted}
    if "unit_cost" in values and ("unit_cost" in converted or "vendor_unit_cost" in converted):
        used["used_unit_cost"] = values["unit_cost"]
    if "weekly_demand_std" in converted:
        used["used_weekly_demand_std"] = values["weekly_demand_std"]
    if lots is not None:
        used |= {"used_lots": lots, "used_mean_defects": defects.moments.mean, "used_ea": defects.moments.ea}
    return used


def read_items(
    matched: MatchedTable, log: LotLog | None, histories: Mapping[str, SalesMatrix], settings: Settings
) -> Items:
    """`histories` has, by its place, that of each table that was summed."""
    reader = InputReader(with_one_column_each(_keyed_for_lots(matched, log)), settings)
    table = reader.table

    # Read each input.
    labels, label_trail = reader.texts("item")
    demand, own_history = read_demand(reader, labels)
    sales = sales_of(reader, own_history, histories)
    numbers = _required_numbers(reader, demand)
    optional = read_optional(reader)
    trail = sum((each.trail for each in numbers.values()), Sources() + table.notes + label_trail) + optional.trail
    trail += check_periods(trail.columns, table.titles, settings.units)
    defects, lots = _defects(reader, log, labels)
    today, today_trail = read_today(reader)
    trail += defects.trail + today_trail
    currency, currency_trail = read_currency(reader, trail)
    running = read_running(reader, sales)
    trail += currency_trail + running.trail

    # A row keeps its first fault: of the row itself, then of a cell, and then of the item as a whole.
    not_records, row_notes = _not_records(reader, labels, numbers["demand"])
    by_column = [required({name: each}) for name, each in numbers.items()]
    faults = merged(table.size, not_records, *by_column, defects.faults, optional.faults)
    values = {name: each.values for name, each in numbers.items()} | optional.numbers | dict(running.numbers)
    apart = {Part.DEFECT_COST: optional.unpriced, Part.LEVELS: running.no_levels}
    batch = checked_batch(values, defects.moments, optional.freight, faults, apart)
    sizes = allowed_sizes(values, faults)

    has_lots = np.zeros(table.size, bool) if lots is None else lots > 0
    return Items(
        listing=list_table(reader.matched, labels, trail, has_trailing=bool(running.numbers)),
        batch=batch,
        sizes=sizes,
        faults=faults,
        warnings={_SHORT_ROW: table.surplus_by_row() < 0},
        spoilt=apart | {Part.ORDERS: running.no_order},
        given=frozenset(values),
        has_clean_lots=has_lots & (defects.moments.mean == 0),
        sales=sales,
        running=running,
        today=today,
        derived=_as_used(values, defects, lots, trail.converted),
        currency=currency,
        notes=Notes() + trail + row_notes + _closing_notes(reader, labels, trail),
    )
