"""The order days of each truck or supplier: a date, and the days from one to the next if those are set."""

import datetime
import re
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, distinct
from deflot.model.codes import code_key
from deflot.model.faults import Faults, merged
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import Answers, plain
from deflot.tables.roles.days import read_days
from deflot.tables.roles.suppliers import Suppliers
from deflot.tables.settings import flags

_ANSWER = re.compile(r"(?:every (\d{1,3}) days? )?(?:from )?(?:[a-z]{3} )?(\d{4}-\d\d-\d\d)")


class Rhythm(NamedTuple):
    """By item, with NaN where it is not given."""

    groups: list[str]  # The truck or supplier whose days it shares.
    order_day: Floats  # An ordinal.
    fixed_days: Floats
    no_order: Faults
    no_calendar: Faults
    trail: Sources


def key_of(group: str) -> str:
    return f"Orders: the order days of {group or 'the items'}"


def in_words(every: int, day: datetime.date) -> str:
    """An answer holds all that a later run needs. `every` is 0 if it is not to be fixed."""
    return (f"Every {every} days from " if every else "From ") + f"{day:%a %Y-%m-%d}"


def _answered(answers: Answers, group: str) -> tuple[float, float]:
    answer = answers.by_key.get(plain(key_of(group)))
    found = _ANSWER.match(plain(answer.as_meant)) if answer else None
    if not found or not 0 < int(found[1] or 1) <= 365:
        return np.nan, np.nan
    try:
        return datetime.date.fromisoformat(found[2]).toordinal(), float(found[1] or "nan")
    except ValueError:
        return np.nan, np.nan


def _own_days(reader: InputReader) -> tuple[Floats, Sources]:
    column = reader.matched.get("order_day")
    if not column:
        return np.full(reader.size, np.nan), Sources()
    days, notes = read_days(reader.table, column, reader.settings)
    return np.where(days > 0, days, np.nan), reader.texts("order_day")[1].without_numbers() + notes


def _order_days(reader: InputReader, suppliers: Suppliers | None) -> tuple[Floats, Sources]:
    days, trail = _own_days(reader)
    if suppliers:
        theirs, their_trail = _own_days(suppliers.reader)
        days = np.where(np.isnan(days), np.append(theirs, np.nan)[suppliers.rows], days)
        trail += their_trail
    return days, trail


def _agreed(name: str, values: Floats, groups: list[str]) -> tuple[Floats, Faults]:
    """One row may speak for its group."""
    faults = Faults(len(values))
    if np.isnan(values).all():
        return values, faults
    keys, group = distinct(list(map(code_key, groups)))
    lowest, highest = np.full((2, len(keys)), np.nan)
    np.fmin.at(lowest, group, values)
    np.fmax.at(highest, group, values)
    is_named = np.array(list(map(bool, keys)))[group]
    faults.flag(
        is_named & (lowest < highest)[group],
        lambda i: InputError(f'{name} differs among the items of "{groups[i][:30]}": give one.', name),
    )
    return np.where(is_named, lowest[group], values), faults


def read_rhythm(reader: InputReader, suppliers: Suppliers | None, groups: list[str], fixed: Numbers) -> Rhythm:
    """A column comes first, then the supplier's row, then --set, then an answer."""
    days, trail = _order_days(reader, suppliers)
    days, no_order = _agreed("order_day", days, groups)
    if text := reader.settings.values.get("order_day"):
        trail += reader.filling("order_day", np.isnan(days))
        days = np.where(np.isnan(days), flags.day(text, "--set order_day").toordinal(), days)
    every, no_calendar = _agreed("fixed_truck_days", np.where(fixed.faults.clear, fixed.values, np.nan), groups)
    filled = reader.set_filled("fixed_truck_days", fixed._replace(values=every, blank=np.isnan(every)))

    names, group = distinct(groups)
    answered_day, answered_every = np.array([_answered(reader.settings.answers, name) for name in names])[group].T
    every = np.where(np.isnan(days) & filled.blank, answered_every, filled.values)
    days = np.where(np.isnan(days), answered_day, days)
    return Rhythm(groups, days, every, no_order, merged(reader.size, fixed.faults, no_calendar), trail + filled.trail)
