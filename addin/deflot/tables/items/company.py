"""The rows of Items as arrays for the model, each with its first fault."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask
from deflot.model.batch import Batch, checked_batch
from deflot.model.defects.moments import Moments
from deflot.model.faults import Faults, merged
from deflot.model.fields import DAYS_A_YEAR, NUMBERS, Part
from deflot.model.freight import Freight
from deflot.model.solver.sizes import Sizes, allowed_sizes
from deflot.tables.headers.matching import LackingError
from deflot.tables.items import doubts
from deflot.tables.items.currency import read_currency
from deflot.tables.items.defects import Defects, read_defects
from deflot.tables.items.demand import read_demand, read_production_rate
from deflot.tables.items.holding import SIDES, read_holding
from deflot.tables.items.lacking import require_inputs
from deflot.tables.items.listing import Listing, list_table
from deflot.tables.items.lot_defects import Lots, defects_from_lots
from deflot.tables.items.running import Running, read_running
from deflot.tables.items.terms import read_optional
from deflot.tables.items.today import Today, read_today
from deflot.tables.notes import Notes, ask, doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, required
from deflot.tables.numbers.sources import Sources, Use, closing_notes, loose_matches
from deflot.tables.numbers.units import check_periods
from deflot.tables.queries import YES, Change, Moves
from deflot.tables.roles.catalogue import Catalogue
from deflot.tables.roles.codes import about_codes
from deflot.tables.roles.confirming import confirm, in_total
from deflot.tables.roles.reading import Tables
from deflot.tables.roles.sales.placing import Sales
from deflot.tables.settings.options import Options
from deflot.tables.settings.sheet import AS_OF
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import NO_YEAR
from deflot.wording import counted, day_in_words, some_of

_SHORT_ROW = "The row has fewer cells than the header: check that each is in its column."


class Checked(NamedTuple):
    batch: Batch
    sizes: Sizes | None
    faults: Faults
    spoilt: Mapping[Part, Faults]  # Why an item lacks a part of its answer.


@dataclass(frozen=True)
class Company:
    listing: Listing
    numbers: Mapping[str, Floats]  # The inputs that are given, with NaN for a blank.
    capacity_multiple: Floats  # NaN where the production rate is given.
    defects: Moments
    freight: Freight | None
    unreadable: Faults
    unpriced: Faults
    warnings: Mapping[str, Mask]  # By its text, the rows that a warning is for.
    lots: Lots | None
    sales: Sales | None
    expected: Sales | None
    running: Running
    today: Today | None
    converted: frozenset[str]  # The inputs whose numbers the table does not show.
    currency: str
    options: Options
    notes: Notes

    @property
    def size(self) -> int:
        return len(self.listing.rows)

    def production_rate(self, demand: Floats) -> Floats:
        """One that is a multiple follows the demand."""
        multiple = self.capacity_multiple
        return np.where(np.isnan(multiple), self.numbers["production_rate"], multiple * demand)

    def checked(self, changes: Mapping[str, Floats], faults: Faults | None = None) -> Checked:
        """The model's inputs, with some of them changed."""
        numbers = {**self.numbers, **changes}
        if "demand" in changes:
            numbers["production_rate"] = self.production_rate(numbers["demand"])
        if "shelf_days" in numbers:
            limits = [numbers["demand"] * numbers["shelf_days"] / DAYS_A_YEAR, numbers.get("max_order", np.nan)]
            numbers["max_order"] = np.fmin(*(np.where(limit == 0, np.nan, limit) for limit in limits))
        faults = merged(self.size, self.unreadable, faults or Faults(self.size))
        apart = {
            Part.DEFECT_COST: merged(self.size, self.unpriced),
            Part.LEVELS: merged(self.size, self.running.no_levels),
        }
        batch = checked_batch(numbers, self.defects, self.freight, faults, apart)
        return Checked(batch, allowed_sizes(numbers, faults), faults, apart | {Part.ORDERS: self.running.no_order})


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
    for use in (use for use in demand.trail.uses if use.column in table.cells):
        has_demand |= np.array(table.texts(use.column), dtype=object) != ""
    reason = "The row has no item and no demand, so it may belong to the row above. If it is an item, name it."
    faults.flag(nameless & ~has_demand, lambda _: InputError(reason))
    rows = [str(table.rows[index]) for index in np.flatnonzero(nameless & has_demand).tolist()]
    return faults, doubt(f"Counted as items, though they have no name: row {some_of(rows)}.") if rows else Notes()


def _required_numbers(reader: InputReader, demand: Numbers, production_rate: Numbers) -> dict[str, Numbers]:
    numbers = {"demand": demand, "production_rate": production_rate}
    holdings = {f"{side}_holding": side for side in SIDES}
    for field in NUMBERS:
        if field.name in holdings:
            numbers[field.name] = read_holding(reader, holdings[field.name])
        elif field.name not in numbers:
            numbers[field.name] = reader.number(field.name)
    return numbers


def _defects(reader: InputReader, tables: Tables) -> tuple[Defects, Lots | None]:
    if not tables.lots:
        return read_defects(reader, None, tables.suppliers), None
    log, codes = tables.lots
    if log.codes is None and reader.size > 1:
        message = f"{log.place} does not say which item each lot is of. Name that column with --column lot_item=HEADER"
        raise LackingError(message, {"lot_item": ""})
    from_lots, lots = defects_from_lots(log, codes, reader.settings)
    return read_defects(reader, from_lots, tables.suppliers), lots


def _added_up(demand: Numbers, catalogue: Catalogue, has_sales: bool) -> Numbers:
    """Where the rows of a code are one item, that on which it is ordered gets the demand of all."""
    rows = catalogue.matched.table.rows
    faults = Faults(catalogue.size)
    is_other = catalogue.lead != np.arange(catalogue.size)
    faults.flag(is_other, lambda row: InputError(f"It is added to row {rows[catalogue.lead[row]]:,}, as one item."))
    faults.adopt_at(demand.faults, catalogue.lead)
    values = (
        demand.values if has_sales else np.bincount(catalogue.lead, demand.values, catalogue.size).astype(np.float64)
    )
    return demand._replace(values=values, faults=faults)


def _confirmation(reader: InputReader, labels: list[str], demand: Numbers, sales: Sales | None) -> Notes:
    table = reader.table
    if sales and sales.place == table.place:
        return Notes()
    code = reader.matched.title_of("item")
    text = f"The items that you buy: {counted(table.size, 'row')} of {table.place}" + (
        f", named by {code}." if code else "."
    )
    if not sales and (title := reader.matched.title_of("demand")):
        code += f", {title}"
        text += f" Their demand is {in_total(demand.values, labels, title, 'units a year')}"
    total = table.size if sales else float(np.nansum(demand.values))
    return confirm(reader.settings.answers, f"Items: {code}", text, total)[1]


def _about_the_day(settings: Settings, sales: Sales | None) -> Notes:
    """A day that stands in a workbook is easily forgotten there."""
    day = settings.as_of
    if not (settings.is_company and day) or day == datetime.date.today() or "--as-of" in " ".join(settings.typed):
        return Notes()
    end = sales.matrix.span.last if sales and sales.matrix.span.first.year != NO_YEAR else None
    if sales and end and -sales.matrix.span.days <= (day - end).days <= sales.matrix.span.days + 3:
        return Notes()
    if not end and AS_OF not in settings.starting:
        return Notes()
    text = f"The Settings sheet gives {day_in_words(day)} as the day of the stock"
    text += f", and the sales end on {day_in_words(end)}" if end else ""
    choice = settings.answers.choose(f"Settings: the day {day}, with sales to {end}", (YES,), YES)
    return ask(f"{text}. Is that day right? Clear it to plan for today.", choice.changing(Change(Moves.ANYTHING)))


def _closing_notes(reader: InputReader, tables: Tables, trail: Sources) -> Notes:
    """What can be said only once every input is read."""
    notes = closing_notes(trail, [column for column in reader.table.cells if column not in tables.totals])
    notes += loose_matches(reader.matched, trail, reader.settings)
    notes += doubts.passed_over(reader.matched, trail, reader.settings)
    return notes + doubts.loose_ends(trail, reader.settings) + about_codes(tables.catalogue.labels, reader.table.place)


def _reader(tables: Tables, settings: Settings) -> InputReader:
    suppliers = tables.suppliers
    elsewhere = [*(suppliers.inputs if suppliers else ()), *["demand"] * bool(tables.sales or tables.expected)]
    matched = replace(tables.items, elsewhere=frozenset(elsewhere)).noting(suppliers.notes if suppliers else Notes())
    require_inputs(matched, settings)
    return InputReader(matched, settings, suppliers.numbers() if suppliers else {})


def read_company(tables: Tables, settings: Settings) -> Company:
    reader = _reader(tables, settings)
    table = reader.table
    labels = tables.catalogue.labels
    trail = Sources() + table.notes + reader.texts("item")[1]
    trail += Sources(uses=tuple(Use("item", column) for column in reader.matched.columns_of("item")))

    # Read each input.
    demand, sales = read_demand(reader, tables.sales, tables.expected)
    if tables.catalogue.adds_up:
        demand = _added_up(demand, tables.catalogue, has_sales=bool(sales))
    production_rate, capacity_multiple = read_production_rate(reader, demand)
    numbers = _required_numbers(reader, demand, production_rate)
    optional = read_optional(reader, tables.suppliers)
    trail = sum((each.trail for each in numbers.values()), trail) + optional.trail
    summed = tables.sales.yearly.trail.uses if tables.sales else ()
    trail += check_periods(
        Sources(uses=tuple(use for use in trail.uses if use not in summed)).columns, table.titles, settings
    )
    defects, lots = _defects(reader, tables)
    today, today_trail = read_today(reader)
    trail += defects.trail + today_trail
    currency, currency_trail = read_currency(reader, trail)
    running = read_running(reader, tables)
    trail += currency_trail + running.trail + (tables.expected.yearly.trail if tables.expected else Notes())

    # A row keeps its first fault: of the row itself, then of a cell, and then of the item as a whole.
    not_records, row_notes = _not_records(reader, labels, demand)
    by_column = [required({name: each}) for name, each in numbers.items()]
    notes = _confirmation(reader, labels, demand, sales) + trail + row_notes + _closing_notes(reader, tables, trail)
    notes += _about_the_day(settings, sales)
    return Company(
        listing=list_table(reader.matched, labels, trail, tables, has_trailing=bool(running.numbers)),
        numbers={name: each.values for name, each in numbers.items()} | optional.numbers | dict(running.numbers),
        capacity_multiple=capacity_multiple,
        defects=defects.moments,
        freight=optional.freight,
        unreadable=merged(table.size, not_records, *by_column, defects.faults, optional.faults),
        unpriced=optional.unpriced,
        warnings={_SHORT_ROW: table.surplus_by_row() < 0},
        lots=lots,
        sales=sales,
        expected=tables.expected,
        running=running,
        today=today,
        converted=frozenset(trail.converted),
        currency=currency,
        options=settings.options,
        notes=notes,
    )
