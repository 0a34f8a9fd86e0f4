"""Columns of rates. Whether their plain numbers are percentages or fractions is decided for all at once."""

from collections.abc import Mapping, Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Mask
from deflot.model.faults import quoted, show
from deflot.model.fields import Kind
from deflot.tables.files.sheet import as_text
from deflot.tables.headers.table import Column
from deflot.tables.notes import offer
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, is_no_fraction
from deflot.tables.numbers.sources import Sources, conversion
from deflot.tables.numbers.units import scaled, share_unit
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import COLUMNS
from deflot.tables.vocabulary.words import PERIODS, SHARES


def _plain(numbers: Numbers) -> Mask:
    return ~numbers.percent & (numbers.values > 0)


def _mostly_above_one(numbers: Numbers) -> bool:
    plain = numbers.values[_plain(numbers)]
    return bool(2 * (plain > 1).sum() > len(plain))


def _in_unit(name: str, column: Column, numbers: Numbers, unit: str, settings: Settings) -> Numbers:
    stated = settings.units
    values = numbers.values
    plain = _plain(numbers)
    numbers = numbers._replace(values=np.where(numbers.percent, values, values / round(1 / SHARES[unit])))
    if unit == "fraction" or not plain.any():
        return numbers
    trail = conversion(name, f"Converted {name}, {column}: its plain numbers are {unit}.")
    highest = values[plain].max()
    if highest < (0.2 if name.startswith(("defect", "lot")) else 1) and not stated.keys() & {name, "defects"}:
        text = (
            f"{name}, {column}, was read as {unit}, though its highest number is {show(highest)}. Are they fractions?"
        )
        trail += offer(settings.answers, text, f"--unit {name}=fraction")
    return numbers.noting(trail)


def _as_fractions(
    reader: InputReader, name: str, group: str, column: Column, numbers: Numbers, any_marked: bool
) -> Numbers:
    table = reader.table

    def refusal(where: Mask, reason: str) -> RefusedError:
        at = int(where.argmax())
        return RefusedError(
            f"In {column.place}, {quoted(as_text(table.cells[column][at]))} in row {table.row_number(column, at):,} of "
            f"{column} {reason}. If the plain numbers are percentages, put % in the header or add "
            f"--unit {group}=percent. If they are fractions, add --unit {group}=fraction."
        )

    plain = _plain(numbers)
    if (large := plain & is_no_fraction(name, numbers.values)).any():
        raise refusal(large, "cannot be a fraction, so the smaller numbers may be percentages too")
    if any_marked and plain.any():
        raise refusal(plain, "has no percent sign, though others have")
    if plain.any() and name.startswith(("defect", "lot")) and np.median(numbers.values[plain]) >= 0.2:
        text = (
            f"{name}, {column}, was read as fractions, and so half of its rates are 20% or more. Are they percentages?"
        )
        return numbers.noting(offer(reader.settings.answers, text, f"--unit {group}=percent"))
    return numbers


def in_fractions(
    reader: InputReader, written: Mapping[str, Numbers], group: str, may_mix: bool = False
) -> dict[str, Numbers]:
    """`group` is the name by which --unit states the unit of all. With `may_mix`, 0.02 may stand beside 2%."""
    stated = reader.settings.units
    columns = {name: column for name in written if (column := reader.matched.get(name))}
    units = {name: share_unit(name, column, group, stated) for name, column in columns.items()}
    any_marked = not may_mix and any(written[name].percent.any() or units[name] == "percent" for name in columns)
    read = dict(written)
    for name, column in columns.items():
        numbers = written[name].noting(Sources(flags=(f"--unit {group}",)))
        if not units[name] and name == "service_level" and _mostly_above_one(numbers):
            units[name] = "percent"  # 95 has no other meaning.
        if units[name]:
            numbers = _in_unit(name, column, numbers, units[name], reader.settings)
        elif name != "service_level" and stated.get(name, "year") in PERIODS:  # A stated multiplier settles it too.
            numbers = _as_fractions(reader, name, group, column, numbers, any_marked)
        read[name] = scaled(name, column, numbers, stated)
    return read


def read_shares(reader: InputReader, names: Sequence[str], group: str = "") -> list[Numbers]:
    """Fractions, for each of the names."""
    return list(in_fractions(reader, {name: reader.as_written(name) for name in names}, group or names[0]).values())


def own_numbers(reader: InputReader, name: str) -> Numbers:
    """Any input that is one number, from its column, read as its kind of quantity asks."""
    return read_shares(reader, [name])[0] if COLUMNS[name].kind is Kind.SHARE else reader.from_column(name)


def read_input(reader: InputReader, name: str) -> Numbers:
    return reader.filled(name, own_numbers(reader, name))
