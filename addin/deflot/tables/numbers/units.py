"""What turns a column's numbers into the model's unit. A unit holds for a whole column."""

import math
import re
from collections.abc import Mapping, Sequence

from deflot.exceptions import RefusedError
from deflot.model.faults import show
from deflot.model.fields import DAYS_A_YEAR, Kind
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, offer
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.sources import Sources, conversion
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import COLUMNS, ITEM_COLUMNS, LOT_COLUMNS
from deflot.tables.vocabulary.words import DURATIONS, PERIODS, SHARES, WORKING_PERIODS, doubt_about_unit, read_header

_FLOWS = ("demand", "production_rate")
Stated = Mapping[str, str]  # By input, what --unit says.


def _to_days(name: str, column: Column, stated: str) -> tuple[float, str]:
    """A length of time under a header that names no unit is in days."""
    unit = column.header.unit
    said = stated or unit.period or unit.unclear.replace("workday", "working day") or "day"
    if said in DURATIONS:
        return DURATIONS[said], f"figures in {said}s"
    if stated:
        return float(stated), "--unit"
    raise RefusedError(
        f'In {column.place}, {name} is {column}, and "{said}" leaves its unit open. '
        f"Give it as in --unit {name}=day, or {', '.join(list(DURATIONS)[1:])}."
    )


def _to_a_week(name: str, column: Column, stated: str) -> tuple[float, str]:
    """A standard deviation grows with the root of its period."""
    unit = column.header.unit
    said = stated or unit.period or unit.unclear
    if said in DURATIONS or said in PERIODS or (unit.per_year and not stated):
        days = DURATIONS.get(said) or DAYS_A_YEAR / (PERIODS.get(said) or unit.per_year or 1)
        return math.sqrt(7 / days), f"a spread per {said}, by the root of the period"
    if stated:
        return float(stated), "--unit"
    raise RefusedError(
        f"In {column.place}, {name} is {column}, which names no period. "
        f"See what it is the spread of, and add --unit {name}=day, week, month or year."
    )


def _factor(name: str, column: Column, stated: str) -> tuple[float, str]:
    """The multiplier, and why."""
    unit = column.header.unit
    field = COLUMNS[name]
    if field.kind is Kind.DAYS:
        return _to_days(name, column, stated)
    if field.kind is Kind.SPREAD:
        return _to_a_week(name, column, stated)
    if stated in PERIODS:
        return PERIODS[stated] * unit.scale, f"figures per {stated}"
    if stated and stated not in SHARES:
        return float(stated), "--unit"
    unclear = doubt_about_unit(column.header, field.yearly)
    if (field.kind is Kind.SHARE and not field.yearly) or name.startswith(
        "defect_"
    ):  # A defect rate is the same over any period.
        unclear = "" if stated or not unclear.startswith(("per ", "10")) else unclear
    elif not field.yearly and name not in LOT_COLUMNS:
        unclear = unclear or unit.period
    if unclear and not (name == "today_disposals" and unclear == "m"):
        remedy = f"Give the number to multiply it by, as in --unit {name}=1."
        if field.yearly:
            remedy = (
                f"Give its period ({', '.join(PERIODS)}), or the number to multiply it by to get a year's, "
                f"as in --unit {name}=250 for 250 working days."
            )
        raise RefusedError(f'In {column.place}, {name} is {column}, and "{unclear}" leaves its unit open. {remedy}')
    period = unit.per_year if field.yearly and unit.per_year else 1
    return period * unit.scale, f"figures per {unit.period}" if period != 1 else "its header"


def scaled(name: str, column: Column, numbers: Numbers, stated: Stated) -> Numbers:
    factor, why = _factor(name, column, stated.get(name, ""))
    numbers = numbers.noting(Sources(flags=(f"--unit {name}",)))
    if factor == 1:
        return numbers
    note = conversion(name, f"Converted {name}, {column}: multiplied by {show(factor)} ({why}).")
    return numbers._replace(values=numbers.values * factor).noting(note)


def share_unit(name: str, column: Column, group: str, stated: Stated) -> str:
    """Percent, fraction and so on, or empty if nothing says. A unit stated for the group holds for its members."""
    said = stated.get(name) or stated.get(group, "")
    if said in SHARES:
        return said
    return "" if said and said not in PERIODS else column.header.unit.share


def _is_short(column: Column, stated: str | None) -> bool:
    """Whether a column's period is less than a year."""
    unit = column.header.unit
    return stated != "year" if stated in PERIODS else (unit.per_year or 1) != 1 or unit.unclear in WORKING_PERIODS


def check_periods(columns: Mapping[str, Column], titles: Sequence[str], settings: Settings) -> Notes:
    """A column that names no period is a year's, unless something near it says otherwise."""
    stated = settings.units
    yearly = {name: c for name, c in columns.items() if name in ITEM_COLUMNS and ITEM_COLUMNS[name].yearly}
    unnamed = [name for name, column in yearly.items() if not (column.header.unit.period or name in stated)]
    short = [name for name, column in yearly.items() if _is_short(column, stated.get(name))]
    for name, other in (_FLOWS, _FLOWS[::-1]):
        if name in unnamed and other in short:
            raise RefusedError(
                f"In {yearly[name].place}, {other} is not a year's, and {name}, {yearly[name]}, names no period. "
                f"Give it with --unit {name}=year, or month or week."
            )
    notes = Notes()
    if unnamed:
        notes += assumed(f"Taken as a year's, as the header names no period: {', '.join(unnamed)}.")
    titles = [text for text in titles if re.search(r"ly\b|\bper\b|/ ?[a-z]", text, re.IGNORECASE)]
    causes = [f'"{text[:60]}" stands above the table' for text in titles if (read_header(text).unit.per_year or 1) != 1]
    causes += [f"{name} is not a year's" for name in short]
    # A holding rate is a year's by custom.
    doubtful = [name for name in unnamed if ITEM_COLUMNS[name].kind is not Kind.SHARE]
    if causes and doubtful:
        periods = [read_header(text).unit.period for text in titles]
        periods += [stated.get(name) or yearly[name].header.unit.period for name in short]
        period = next((each for each in periods if PERIODS.get(each, 1) != 1), "month")
        for name in doubtful:
            text = f"{causes[0]}, yet a year was taken for {name}. Is it a {period}'s?"
            notes += offer(settings.answers, text, f"--unit {name}={period.replace(' ', '_')}")
    return notes
