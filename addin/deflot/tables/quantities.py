"""Each input in the model's own unit, from its column or from --set. A unit holds for a whole column."""

from collections.abc import Sequence

import numpy as np

from deflot.cells.grid import blank_error
from deflot.cells.number_text import read_number
from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Mask
from deflot.model.defect_text import quoted
from deflot.model.faults import Faults, Raising, check_range, show
from deflot.model.fields import FIELDS, Field
from deflot.tables.figures import FigureReader, Figures
from deflot.tables.headers import PERIODS, SHARES, doubt_about_unit
from deflot.tables.matching import Matches
from deflot.tables.notes import Notes, Source
from deflot.tables.reading.sheet import as_text
from deflot.tables.table import Column
from deflot.tables.text_numbers import meaning
from deflot.tables.vocabulary import TERMS
from deflot.wording import counted


def _field(name: str) -> Field:
    return FIELDS.get(name.removeprefix("today_"), Field(name, "", "", "", ""))._replace(name=name)


def merged(size: int, *parts: Faults) -> Faults:
    faults = Faults(size)
    for part in parts:
        faults.adopt(part, np.arange(size))
    return faults


def required(size: int, parts: dict[str, Figures]) -> Faults:
    """The faults of inputs that must all be filled in: any of their own first, then their blanks."""
    faults = merged(size, *(part.faults for part in parts.values()))
    for name, part in parts.items():
        faults.flag(part.blank, lambda _, name=name: blank_error(name))  # type: ignore[misc]
    return faults


class Quantities:
    def __init__(self, matches: Matches, figures: list[Column], notes: Notes) -> None:
        self.matches, self.notes = matches, notes
        self.table, self.request, self.size = matches.table, matches.request, matches.table.size
        self.reader = FigureReader(self.table, figures, self.request.decimal)
        self.located: dict[str, Column] = {}  # By the name that a fault's message uses.
        self.converted: set[str] = set()
        self.consulted: set[str] = set()

    def has(self, name: str) -> bool:
        return name in self.matches or name in self.request.values

    def column(self, name: str) -> Column | None:
        """The column that gives an input, noted as its source."""
        column = self.matches.get(name)
        if column and name not in self.located:
            self.located[name] = column
            self.notes.sources.append(Source(name, str(column), self.matches.how[column]))
        return column

    def nothing(self) -> Figures:
        return Figures(
            np.full(self.size, np.nan), np.ones(self.size, bool), np.zeros(self.size, bool), Faults(self.size)
        )

    def stated_unit(self, name: str) -> str:
        self.consulted.add(f"--unit {name}")
        return self.request.units.get(name, "")

    def _factor(self, name: str, column: Column) -> tuple[float, str]:
        """What turns a column's figures into the model's unit, and why."""
        stated, unit, term = self.stated_unit(name), column.header.unit, TERMS[name]
        if stated in PERIODS:
            return PERIODS[stated] * unit.scale, f"figures per {stated}"
        if stated and stated not in SHARES:
            return float(stated), "--unit"
        doubt = doubt_about_unit(column.header, term.yearly)
        if term.share and not term.yearly:  # A defect rate is the same over any period.
            doubt = "" if stated or not doubt.startswith(("per ", "10")) else doubt
        elif not term.yearly and not self.table.of_lots:
            doubt = doubt or unit.period
        if doubt and not (name == "today_disposals" and doubt == "m"):
            remedy = f"Give the number to multiply it by, as in --unit {name}=1."
            if term.yearly:
                remedy = (
                    f"Give its period ({', '.join(PERIODS)}), or the number to multiply it by to get a year's, "
                    f"as in --unit {name}=250 for 250 working days."
                )
            raise RefusedError(
                f'In {self.table.place}, {name} is {column}, and "{doubt}" leaves its unit open. {remedy}'
            )
        period = unit.per_year if term.yearly and unit.per_year else 1
        return period * unit.scale, f"figures per {unit.period}" if period != 1 else "its header"

    def scaled(self, name: str, column: Column, figures: Figures) -> Figures:
        factor, why = self._factor(name, column)
        if factor == 1:
            return figures
        self.converted.add(name)
        self.notes.assumed.append(f"Converted {name}, {column}: multiplied by {show(factor)} ({why}).")
        return figures._replace(values=figures.values * factor)

    def plain(self, column: Column, name: str) -> Figures:
        """A column in which a percentage has no place."""
        figures, cells = self.reader.read(column, name), self.table.cells[column]
        self.located[name] = column
        figures.faults.flag(
            figures.percent,
            lambda i: InputError(f"{name} is {quoted(as_text(cells[i]))}: enter a number, not a percentage.", name),
        )
        return figures

    def number(self, name: str) -> Figures:
        column = self.column(name)
        return self.filled(name, self.scaled(name, column, self.plain(column, name)) if column else self.nothing())

    def share_unit(self, name: str, column: Column, group: str) -> str:
        stated = self.stated_unit(name) or self.stated_unit(group)
        return stated if stated in SHARES else "" if stated and stated not in PERIODS else column.header.unit.share

    def _refuse_share(self, name: str, column: Column, where: Mask, reason: str) -> RefusedError:
        at = int(where.argmax())
        return RefusedError(
            f"In {self.table.place}, {quoted(as_text(self.table.cells[column][at]))} in row {self.table.rows[at]:,} of "
            f"{column} {reason}. If the plain numbers are percentages, put % in the header or add "
            f"--unit {name}=percent. If they are fractions, add --unit {name}=fraction."
        )

    def shares(self, names: Sequence[str], group: str = "") -> list[Figures]:
        """Columns of rates. Whether their plain numbers are percentages or fractions is decided for all at once."""
        group = group or names[0]
        columns = {name: column for name in names if (column := self.column(name))}
        read = {name: self.reader.read(column, name) for name, column in columns.items()}
        units = {name: self.share_unit(name, column, group) for name, column in columns.items()}
        any_marked = any(read[name].percent.any() or units[name] == "percent" for name in columns)
        for name, column in columns.items():
            values, _, percent, _ = figures = read[name]
            plain = ~percent & (values > 0)
            if units[name]:
                read[name] = figures._replace(values=np.where(percent, values, values / round(1 / SHARES[units[name]])))
                self._note_share(name, column, units[name], plain, figures)
            elif self.request.units.get(name, "year") in PERIODS:  # A stated multiplier settles it too.
                if (plain & (values >= 1)).any():
                    reason = "cannot be a fraction, so the smaller numbers may be percentages too"
                    raise self._refuse_share(group, column, plain & (values >= 1), reason)
                if any_marked and plain.any():
                    raise self._refuse_share(group, column, plain, "has no percent sign, though others have")
                if plain.any() and name.startswith(("defect", "lot")) and np.median(values[plain]) >= 0.2:
                    self.notes.doubts.append(
                        f"{name}, {column}, was read as fractions, and so half of its rates are 20% or more. "
                        f"If they are percentages, add --unit {group}=percent."
                    )
            read[name] = self.scaled(name, column, read[name])
        return [read.get(name) or self.nothing() for name in names]

    def _note_share(self, name: str, column: Column, unit: str, plain: Mask, figures: Figures) -> None:
        if unit == "fraction" or not plain.any():
            return
        self.converted.add(name)
        self.notes.assumed.append(f"Converted {name}, {column}: its plain numbers are {unit}.")
        highest = figures.values[plain].max()
        if highest < (1 if "holding" in name else 0.2) and not self.request.units.keys() & {name, "defects"}:
            self.notes.doubts.append(
                f"{name}, {column}, was read as {unit}, though its highest number is {show(highest)}. "
                f"If they are fractions, add --unit {name}=fraction."
            )

    def set_value(self, name: str) -> float:
        text = self.request.values[name]
        reading = read_number(text)
        value = meaning(reading, self.request.decimal) if self.request.decimal else reading.only_meaning
        value = reading.only_meaning if value is None else value
        try:
            if value is None:
                raise InputError(f"{name} is {quoted(text)}: write a number with no thousands mark, such as 12000.")
            if TERMS[name].share and value >= 1 and not reading.is_percent:
                raise InputError(f"{name} is {text}: for a percentage write {text}%.")
            if reading.is_percent and not TERMS[name].share:
                raise InputError(f"{name} is {text}: write a number, not a percentage.")
            check_range(_field(name), np.array([value]), Raising(()))
        except InputError as error:
            raise RefusedError(f"--set {error}") from None
        return value

    def note_filling(self, name: str, blank: Mask) -> None:
        self.consulted.add(f"--set {name}")
        text = self.request.values[name]
        if blank.any():
            rows = "every row" if blank.all() else f"the {counted(int(blank.sum()), 'row')} that lacked it"
            self.notes.sources.append(Source(name, f"{text} for {rows}", "--set"))
        else:
            self.notes.doubts.append(
                f"--set {name} was not used, as every row has its own. To pass over a column, add --column NAME="
            )

    def filled(self, name: str, figures: Figures) -> Figures:
        """With the value from --set where the table has none."""
        if name not in self.request.values:
            return figures
        values = np.where(figures.blank, self.set_value(name), figures.values)
        self.note_filling(name, figures.blank)
        return figures._replace(values=values, blank=np.zeros(self.size, bool))

    def in_range(self, name: str, figures: Figures) -> Faults:
        """A column's faults, with those of its range. Blanks pass."""
        faults = merged(self.size, figures.faults)
        check_range(_field(name), np.where(figures.blank, 1, figures.values), faults)
        return faults
