"""The inputs that run over time: demand, production rate and the two holding costs."""

import re

import numpy as np

from deflot.exceptions import RefusedError
from deflot.tables.figures import Figures
from deflot.tables.headers import PERIODS, WORKING_PERIODS, read_header
from deflot.tables.notes import Source
from deflot.tables.quantities import Quantities, required
from deflot.tables.vocabulary import ITEMS

_FLOWS = ("demand", "production_rate")
SIDES = ("vendor", "buyer")


def has_twelve_months(source: Quantities) -> bool:
    months = source.matches.months
    return len(months) == 12 and ("demand" in source.matches.chosen or len({c.header.month for c in months}) == 12)


def _require(parts: dict[str, Figures], blank: np.ndarray, source: Quantities) -> Figures:
    """The faults of a figure that is made of several. A row that is wholly `blank` has none."""
    faults = required(source.size, {name: part._replace(blank=part.blank & ~blank) for name, part in parts.items()})
    return source.nothing()._replace(blank=blank, faults=faults)


def read_demand(source: Quantities) -> Figures:
    if "demand" in source.matches or not has_twelve_months(source):
        return source.number("demand")
    columns = source.matches.months
    months = {f"demand in column {c.letter}": source.plain(c, f"demand in column {c.letter}") for c in columns}
    stated = source.stated_unit("demand")
    scales = [column.header.unit.scale if stated in ("", *PERIODS) else float(stated) for column in columns]
    where = f"twelve months, {columns[0]} to {columns[-1]}"
    source.notes.sources.append(
        Source("demand", where, "--column" if "demand" in source.matches.chosen else "their names")
    )
    times = f", multiplied by {max(scales):,g}" * (set(scales) != {1})
    source.notes.assumed.append(f"Converted demand: the sum of {where}{times}.")
    source.converted.add("demand")
    total = np.sum([month.values * scale for month, scale in zip(months.values(), scales, strict=True)], axis=0)
    blank = np.all([month.blank for month in months.values()], axis=0)
    return source.filled("demand", _require(months, blank, source)._replace(values=total))


def _first_of(source: Quantities, *names: str) -> str:
    return next(filter(source.has, names), "")


def rate_and_cost(source: Quantities, side: str) -> tuple[str, str]:
    """The inputs whose product is a side's holding cost. Empty where there is none."""
    return (
        _first_of(source, f"{side}_holding_rate", "holding_rate"),
        _first_of(source, f"{side}_unit_cost", "unit_cost"),
    )


def _holds_percentages(source: Quantities, name: str) -> bool:
    column = source.matches.get(name)
    if not column:
        return False
    values, _, percent, _ = source.reader.read(column, name)
    return bool(column.header.unit.share) or bool(percent.any() and not (values[~percent] > 0).any())


def read_holdings(source: Quantities) -> dict[str, Figures]:
    found, factors = {}, dict[str, Figures]()
    for side in SIDES:
        name, (rate, cost) = f"{side}_holding", rate_and_cost(source, side)
        if _holds_percentages(source, name):
            if not cost:
                raise source.matches.missing({"unit_cost": f"{source.matches.get(name)} is a rate, and needs it"})
            rate = name
        elif name in source.matches or not (rate and cost):
            found[name] = source.number(name)
            continue
        if rate not in factors:
            shares = source.shares([rate])[0]
            factors[rate] = shares if rate == name else source.filled(rate, shares)
        if cost not in factors:
            factors[cost] = source.number(cost)
        parts = {each: factors[each]._replace(faults=source.in_range(each, factors[each])) for each in (rate, cost)}
        fillable = (parts[rate].blank | parts[cost].blank) & (name in source.request.values)
        product = _require(parts, fillable, source)._replace(values=parts[rate].values * parts[cost].values)
        source.notes.assumed.append(f"Converted {name}: {'its rate' if rate == name else rate} times {cost}.")
        source.converted.add(name)
        found[name] = source.filled(name, product)
    return found


def _is_short(source: Quantities, name: str) -> bool:
    """Whether a column's period is less than a year."""
    stated, unit = source.request.units.get(name), source.located[name].header.unit
    return stated != "year" if stated in PERIODS else (unit.per_year or 1) != 1 or unit.unclear in WORKING_PERIODS


def check_periods(source: Quantities) -> None:
    """A column that names no period is a year's, unless something near it says otherwise."""
    yearly = {name: column for name, column in source.located.items() if name in ITEMS and ITEMS[name].yearly}
    unnamed = [name for name, c in yearly.items() if not (c.header.unit.period or name in source.request.units)]
    short = [name for name in yearly if _is_short(source, name)]
    for name, other in (_FLOWS, _FLOWS[::-1]):
        if name in unnamed and other in short:
            raise RefusedError(
                f"In {source.table.place}, {other} is not a year's, and {name}, {yearly[name]}, names no period. "
                f"Give it with --unit {name}=year, or month or week."
            )
    if unnamed:
        source.notes.assumed.append(f"Taken as a year's, as the header names no period: {', '.join(unnamed)}.")
    titles = [text for text in source.table.titles if re.search(r"ly\b|\bper\b|/ ?[a-z]", text, re.IGNORECASE)]
    causes = [f'"{text[:60]}" stands above the table' for text in titles if (read_header(text).unit.per_year or 1) != 1]
    causes += [f"{name} is not a year's" for name in short]
    doubtful = [name for name in unnamed if not ITEMS[name].share]  # A holding rate is a year's by custom.
    if causes and doubtful:
        source.notes.doubts.append(
            f"{causes[0]}, yet a year was taken for {', '.join(doubtful)}. "
            f"If that is wrong, give the period, as in --unit {doubtful[0]}=month."
        )
