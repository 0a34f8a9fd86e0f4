"""One input's numbers, from its column or from --set."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from deflot.cells.grid import blank_error
from deflot.cells.number_text import read_number
from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Mask
from deflot.model.faults import Faults, Raising, check_range, merged, quoted
from deflot.model.fields import Kind
from deflot.tables.files.sheet import as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.notes import STARTING, Source, doubt
from deflot.tables.numbers.bulk_parsing import meaning
from deflot.tables.numbers.column_numbers import ColumnParser, Numbers
from deflot.tables.numbers.sources import Sources, Use, conversion
from deflot.tables.numbers.units import scaled
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import COLUMNS
from deflot.wording import counted


def is_no_fraction(name: str, values: Any) -> Any:
    """For most shares a plain 1 can only be 1%. For a few it may be all."""
    return values > 1 if name in ("yield", "rework_share") else values >= 1


def required(parts: Mapping[str, Numbers]) -> Faults:
    """The faults of inputs that must all be filled in: any of their own first, then their blanks."""
    faults = merged(len(next(iter(parts.values())).values), *(part.faults for part in parts.values()))
    for name, part in parts.items():
        faults.flag(part.blank, lambda _, name=name: blank_error(name))  # type: ignore[misc]
    return faults


def combined(parts: Mapping[str, Numbers], values: np.ndarray, blank: Mask) -> Numbers:
    """A figure that is made of several. In a row that is `blank`, its parts may be so too."""
    faults = required({name: part._replace(blank=part.blank & ~blank) for name, part in parts.items()})
    return Numbers(values, blank, np.zeros(len(blank), bool), faults, sum((p.trail for p in parts.values()), Sources()))


def in_range(name: str, numbers: Numbers) -> Numbers:
    """With the faults of the input's range. Blanks pass."""
    faults = merged(len(numbers.values), numbers.faults)
    check_range(COLUMNS[name], numbers.values, faults, may_be_blank=True)
    return numbers._replace(faults=faults)


def is_given(name: str, matched: MatchedTable, settings: Settings) -> bool:
    return name in matched or name in matched.elsewhere or name in settings.values


class InputReader:
    """It keeps no record: what was read, and how, is in the trail of what each method gives."""

    def __init__(
        self, matched: MatchedTable, settings: Settings, supplied: Mapping[str, Numbers] | None = None
    ) -> None:
        """`supplied` has, by input, what each row's supplier gives for its blanks."""
        self.matched = matched
        self.supplied = supplied or {}
        self.settings = settings
        self.table = matched.table
        self.size = matched.table.size
        self._parser = ColumnParser(self.table, matched.numeric, settings.decimal)

    def has(self, name: str) -> bool:
        return is_given(name, self.matched, self.settings)

    def nothing(self) -> Numbers:
        size = self.size
        return Numbers(
            np.broadcast_to(np.nan, size), np.ones(size, bool), np.zeros(size, bool), Faults(size), Sources()
        )

    def source(self, name: str, column: Column) -> Sources:
        where = str(column) if column.place == self.table.place else f"{column} of {column.place}"
        return Sources(sources=(Source(name, where, self.matched.how[column]),))

    def texts(self, name: str) -> tuple[list[str], Sources]:
        """Empty texts if there is no such column."""
        column = self.matched.get(name)
        if not column:
            return [""] * self.size, Sources()
        return self.table.texts(column), self.source(name, column) + Sources(uses=(Use(name, column),))

    def as_written(self, name: str) -> Numbers:
        """The numbers in an input's column, in whatever unit they have."""
        column = self.matched.get(name)
        return self._parser.read(column, name).noting(self.source(name, column)) if column else self.nothing()

    def without_percentages(self, column: Column, name: str) -> Numbers:
        numbers = self._parser.read(column, name)
        cells = self.table.cells[column]
        faults = merged(self.size, numbers.faults)
        faults.flag(
            numbers.percent,
            lambda i: InputError(f"{name} is {quoted(as_text(cells[i]))}: enter a number, not a percentage.", name),
        )
        return numbers._replace(faults=faults)

    def quantity(self, column: Column, name: str) -> Numbers:
        numbers = self.without_percentages(column, name)
        currencies = [currency for use in numbers.trail.uses for currency in use.currencies]
        if currencies and self.matched.how.get(column) != "--column" and column not in self.matched.periods:
            raise RefusedError(
                f"In {column.place}, {column} holds money ({currencies[0]}), but {name} is a number of units. "
                f"Name another column with --column {name}=HEADER, or this one if it does count units."
            )
        return numbers

    def with_terms(self, name: str, read: Callable[[Column, str], Numbers]) -> Numbers:
        """An input's column, or the sum of products that --column gives. In a sum, a blank beside a figure is 0."""
        first, *_ = self.matched.columns_of(name)
        products = [read(first, name)]
        for sign, column in self.matched.terms.get(name, ()):
            if sign == "*":
                parts = {name: products[-1], str(column): self.without_percentages(column, name)}
                products[-1] = combined(parts, products[-1].values * parts[str(column)].values, products[-1].blank)
            else:
                term = read(column, name)
                products.append(term._replace(values=-term.values) if sign == "-" else term)
        if not self.matched.terms.get(name):
            return products[0]
        blank = np.all([each.blank for each in products], axis=0)
        total = np.sum([np.where(each.blank, 0, each.values) for each in products], axis=0)
        trail = sum((each.trail for each in products), conversion(name, f"{name} is {self.matched.title_of(name)}."))
        faults = merged(self.size, *(each.faults for each in products))
        return Numbers(np.where(blank, np.nan, total), blank, np.zeros(self.size, bool), faults, trail)

    def _converted(self, column: Column, name: str) -> Numbers:
        if COLUMNS[name].kind is Kind.UNITS or name in ("inspected", "defective"):
            numbers = self.quantity(column, name)
        else:
            numbers = self.without_percentages(column, name)
        return scaled(name, column, numbers.noting(self.source(name, column)), self.settings.units)

    def from_column(self, name: str) -> Numbers:
        return self.with_terms(name, self._converted) if name in self.matched else self.nothing()

    def number(self, name: str) -> Numbers:
        return self.filled(name, self.from_column(name))

    def _set_value(self, name: str) -> float:
        text = self.settings.values[name]
        decimal = self.settings.decimal
        reading = read_number(text)
        value = meaning(reading, decimal) if decimal else None
        value = reading.only_meaning if value is None else value
        is_share = COLUMNS[name].kind is Kind.SHARE
        try:
            if value is None:
                raise InputError(f"{name} is {quoted(text)}: write a number with no thousands mark, such as 12000.")
            if is_share and is_no_fraction(name, value) and not reading.is_percent:
                raise InputError(f"{name} is {text}: for a percentage write {text}%.")
            if reading.is_percent and not is_share:
                raise InputError(f"{name} is {text}: write a number, not a percentage.")
            check_range(COLUMNS[name], np.array([value]), Raising(()))
        except InputError as error:
            raise RefusedError(f"--set {error}") from None
        return value

    def filling(self, name: str, blank: Mask) -> Sources:
        """That --set gave an input for the rows in which it is blank."""
        trail = Sources(flags=(f"--set {name}",))
        is_starting = name in self.settings.starting
        if is_starting and not blank.any():
            return trail
        if not blank.any():
            return trail + doubt(
                f"--set {name} was not used, as every row has its own. To pass over a column, add --column NAME="
            )
        rows = "every row" if blank.all() else f"the {counted(int(blank.sum()), 'row')} that lacked it"
        return trail + Sources(
            sources=(Source(name, f"{self.settings.values[name]} for {rows}", STARTING if is_starting else "--set"),)
        )

    def filled(self, name: str, numbers: Numbers) -> Numbers:
        """Where the table has no value, with the supplier's, or else with that from --set."""
        return self.set_filled(name, numbers.or_else(self.supplied[name]) if name in self.supplied else numbers)

    def set_filled(self, name: str, numbers: Numbers) -> Numbers:
        if name not in self.settings.values:
            return numbers
        values = np.where(numbers.blank, self._set_value(name), numbers.values)
        return numbers._replace(values=values, blank=np.zeros(self.size, bool)).noting(
            self.filling(name, numbers.blank)
        )
