"""A table's rows as items for the model, each with its first fault."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats, Mask
from deflot.model.batch import Batch, check_items
from deflot.model.faults import Faults
from deflot.model.fields import DECISIONS, LIMITS, NUMBERS
from deflot.model.sizes import Sizes, allowed_sizes
from deflot.tables import volumes
from deflot.tables.defect_columns import has_defects, read_defects
from deflot.tables.headers import currency_of
from deflot.tables.history import read_history
from deflot.tables.notes import Notes
from deflot.tables.opening import note_reading, open_table
from deflot.tables.quantities import Quantities, merged, required
from deflot.tables.reading.sheet import as_text
from deflot.tables.request import Request
from deflot.wording import counted, some_of

TODAY = [f"today_{field.name}" for field in DECISIONS]


@dataclass
class Today:
    plan: list[Floats]
    given: Mask
    faults: Faults


@dataclass
class Items:
    source: Quantities
    labels: list[str]  # Empty for a row without one.
    batch: Batch
    sizes: Sizes | None
    faults: Faults
    today: Today | None
    derived: dict[str, Floats]  # Inputs as they were used, where the table does not show them.
    currency: str


def _lacking(source: Quantities) -> dict[str, str]:
    lacking = {field.name: "" for field in NUMBERS if not source.has(field.name)}
    months = source.matches.months
    if volumes.has_twelve_months(source):
        lacking.pop("demand", None)
    elif months and "demand" in lacking:
        found = counted(len(months), "monthly column")
        lacking["demand"] = f"found {found}, not one for each month. Name twelve with --column demand=FIRST..LAST"
    for side in volumes.SIDES:
        name, (rate, cost) = f"{side}_holding", volumes.rate_and_cost(source, side)
        if name in lacking and rate:
            del lacking[name]
            lacking |= {} if cost else {"unit_cost": "a holding rate needs it"}
        elif name in lacking and cost:
            lacking[name] = f"or {side}_holding_rate, to be multiplied by {cost}"
    if not has_defects(source):
        ends = [name for name in ("defect_low", "defect_high") if not source.has(name)]
        if len(ends) == 1:
            lacking[ends[0]] = "the other end of the range of defect rates"
        else:
            lacking["defects"] = 'a rate, or a form as in --set "defects=uniform(0; 4%)"; or a lot log, with --history'
    if source.request.history and "item" not in source.matches:
        lacking["item"] = "the code by which the lots name it"
    return lacking


def _today(source: Quantities) -> Today | None:
    lacking = [name for name in TODAY[:2] if not source.has(name)]
    if lacking:
        if any(map(source.has, TODAY)):
            source.notes.doubts.append(
                f"Today's plan is not costed: give {' and '.join(lacking)}, by --column or --set."
            )
        return None
    parts = {name: source.number(name) for name in TODAY}
    # A value from --set alone does not make a row's plan, unless all of it comes from there.
    columns = [source.reader.read_so_far[source.located[name]] for name in TODAY if name in source.matches]
    given = ~np.all([column.blank for column in columns], axis=0) if columns else np.ones(source.size, bool)
    if not source.has(TODAY[2]):
        parts[TODAY[2]] = parts[TODAY[2]]._replace(values=np.ones(source.size), blank=np.zeros(source.size, bool))
        source.notes.assumed.append("Today's plan has one disposal a run. --set today_disposals=N says otherwise.")
    checked = {name: part._replace(faults=source.in_range(name, part)) for name, part in parts.items()}
    return Today([part.values for part in parts.values()], given, required(source.size, checked))


def _currency(source: Quantities) -> str:
    """The label for amounts. Amounts in two currencies cannot be added."""
    if source.request.currency is not None:
        return source.request.currency
    seen = {column.header.unit.currency: column for column in source.located.values()} | source.reader.currencies
    if column := source.column("currency"):
        seen |= {as_text(cell).strip()[:12]: column for cell in set(source.table.cells[column])}
    distinct = {currency_of(text): (text, column) for text, column in sorted(seen.items()) if text}
    if len(distinct) > 1:
        found = some_of([f"{text} in {column}" for text, column in distinct.values()], 3)
        raise RefusedError(
            f"There are several currencies in {source.table.place}: {found}. Convert them to one or, "
            "if they are the same, name it with --currency LABEL."
        )
    return next(iter(distinct), source.table.currency)


def _misshapen(source: Quantities) -> Faults:
    faults = Faults(source.size)
    reason = "The row has more cells than the header: put quotes round any text or number that holds a separator."
    faults.flag(source.table.surplus_by_row() > 0, lambda _: InputError(reason))
    return faults


def _note_loose_ends(source: Quantities, labels: list[str]) -> None:
    notes, request = source.notes, source.request
    if len(set(labels)) < len(labels):
        twice = [f'"{label[:40]}"' for label, count in Counter(labels).items() if label and count > 1]
        notes.doubts += [f"On more than one row, and counted each time: {some_of(twice)}."] * bool(twice)
    given = {f"--set {name}" for name in request.values} | {f"--unit {name}" for name in request.units}
    if unused := sorted(given - notes.options_used):
        notes.doubts.append(f"Not needed, and not used: {', '.join(unused)}.")


def read_items(request: Request, notes: Notes) -> Items:
    source = open_table(request, notes)
    if lacking := _lacking(source):
        raise source.matches.missing(lacking)
    label = source.column("item")
    labels = [as_text(cell).strip() for cell in source.table.cells[label]] if label else [""] * source.size
    numbers = {"demand": volumes.read_demand(source)}
    numbers |= {field.name: source.number(field.name) for field in NUMBERS[1:-2]} | volumes.read_holdings(source)
    volumes.check_periods(source)
    from_lots, lots = read_history(request, labels, notes) if request.history else (None, None)
    defects = read_defects(source, from_lots)

    by_column = [required(source.size, {name: figures}) for name, figures in numbers.items()]
    limits = [source.number(field.name) for field in LIMITS]
    faults = merged(source.size, _misshapen(source), *by_column, defects.faults, *(limit.faults for limit in limits))
    batch = Batch._make([*(figures.values for figures in numbers.values()), defects.moments])
    check_items(batch, faults)
    minimum, maximum, pack = (np.where(np.isnan(limit.values), 0, limit.values) for limit in limits)
    sizes = allowed_sizes(minimum, maximum, pack, faults)

    derived = {f"used_{name}": figures.values for name, figures in numbers.items() if name in source.converted}
    if lots is not None:
        derived |= {"used_lots": lots, "used_mean_defects": defects.moments.mean, "used_ea": defects.moments.ea}
    items = Items(source, labels, batch, sizes, faults, _today(source), derived, _currency(source))
    note_reading(source)
    _note_loose_ends(source, labels)
    return items
