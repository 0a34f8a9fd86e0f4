"""The optional inputs and the limits."""

from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats
from deflot.model.faults import Faults, Raising, check_range, merged
from deflot.model.fields import ALL_LIMITS, FIELDS, NUMBER_TERMS, Part
from deflot.model.freight import Freight, read_freight
from deflot.tables.files.sheet import Cell, is_empty
from deflot.tables.items.holding import read_unit_cost
from deflot.tables.notes import doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, in_range
from deflot.tables.numbers.shares import read_input
from deflot.tables.numbers.sources import Sources
from deflot.tables.roles.suppliers import Suppliers
from deflot.tables.settings.options import LINE
from deflot.tables.vocabulary.inputs import COLUMNS, SIDE_INPUTS


class OptionalInputs(NamedTuple):
    numbers: dict[str, Floats]  # NaN for a blank.
    freight: Freight | None
    faults: Faults
    unpriced: Faults  # A bad unit cost changes no plan, so it only leaves the defects without a cost.
    trail: Sources


def _freight(reader: InputReader, suppliers: Suppliers | None, faults: Faults) -> tuple[Freight | None, Sources]:
    name = "freight_rates"
    trail = Sources()
    if not reader.has(name):
        return None, trail
    cells: list[Cell] = [""] * reader.size
    if column := reader.matched.get(name):
        rates = reader.as_written(name)  # One rate is a number like any other, with the file's decimal mark.
        cells = [
            cell if np.isnan(rate) else rate
            for cell, rate in zip(reader.table.cells[column], rates.values.tolist(), strict=True)
        ]
        trail = rates.trail
    if suppliers and name in suppliers.inputs:
        cells = [text if is_empty(cell) else cell for cell, text in zip(cells, suppliers.texts(name), strict=True)]
    if name in reader.settings.values:
        text = reader.settings.values[name]
        try:
            read_freight([text], Raising(()))
        except InputError as error:
            raise RefusedError(f"--set {error}") from None
        trail += reader.filling(name, np.array(list(map(is_empty, cells))))
        cells = [text if is_empty(cell) else cell for cell in cells]
    return read_freight(cells, faults), trail


def _unit_cost(reader: InputReader) -> tuple[Numbers | None, Sources]:
    """The vendor's, if there are two."""
    name = next(filter(reader.has, ("vendor_unit_cost", "unit_cost")), "")
    if not name:
        return None, Sources()
    try:
        cost = in_range(name, read_unit_cost(reader, name))
    except RefusedError as error:
        return None, Sources() + doubt(f"What defects cost is left out. {error}")
    return cost, cost.trail


def read_optional(reader: InputReader, suppliers: Suppliers | None) -> OptionalInputs:
    names = [field.name for field in (*NUMBER_TERMS, *ALL_LIMITS) if field.name not in ("unit_cost", *SIDE_INPUTS)]
    parts = {name: read_input(reader, name) for name in names if reader.has(name)}
    if reader.has("shelf_days"):
        parts["shelf_days"] = in_range("shelf_days", read_input(reader, "shelf_days"))
    numbers = {name: part.values for name, part in parts.items()}
    faults, unpriced = (
        merged(reader.size, *(part.faults for name, part in parts.items() if COLUMNS[name].part is wanted))
        for wanted in (Part.PLAN, Part.DEFECT_COST)
    )
    if reader.settings.options.moq_binds == LINE and "min_order" in numbers:
        check_range(FIELDS["min_order"], numbers["min_order"], faults, may_be_blank=True)
        numbers["min_shipment"] = np.fmax(numbers.pop("min_order"), numbers.get("min_shipment", np.nan))
    freight, trail = _freight(reader, suppliers, faults)

    cost, cost_trail = _unit_cost(reader)
    if cost:
        numbers["unit_cost"] = np.where(cost.faults.clear, cost.values, np.nan)
        unpriced = merged(reader.size, cost.faults, unpriced)
    trail = sum((part.trail for part in parts.values()), trail + cost_trail)
    return OptionalInputs(numbers, freight, faults, unpriced, trail)
