"""What the user asked of `deflot solve`. Every stage reads it, and none changes it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from deflot.tables.queries import Answers
from deflot.tables.settings.options import Options, read_options
from deflot.tables.vocabulary.roles import Role

SETTINGS_SHEET = "deflot"
QUESTIONS_SHEET = "Questions"
CHOICES = ("policy", "lots", "decimal", "encoding", "currency")  # The settings that are one word each.
OR = "\n"  # Between the headers that one input has in several tables.


class Location(NamedTuple):
    """Where a table is."""

    path: Path
    sheet: str | None = None
    sheet_flag: str = "--sheet "  # What stands before the sheet's name in a command, for messages.
    role: Role = Role.ITEMS

    @property
    def label(self) -> str:
        """How --column names the table."""
        return f"{self.path.name}#{self.sheet}" if self.sheet else self.path.name


class Condition(NamedTuple):
    """One --where."""

    header: str
    value: str
    keeps: bool  # Otherwise it drops.

    def __str__(self) -> str:
        return f"{self.header}{'=' if self.keeps else '!='}{self.value}"


@dataclass(frozen=True)
class Settings:
    table: Location
    others: tuple[Location, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)  # --column, --set and --unit, by input.
    values: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    where: tuple[Condition, ...] = ()
    policy: str | None = None
    lots: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    currency: str | None = None
    as_of: datetime.date | None = None  # The day of the stock figures. None is today.
    starting: frozenset[str] = frozenset()  # The values that are the company workbook's own, and not the user's.
    forecast: bool = False
    is_company: bool = False
    answers: Answers = field(default_factory=Answers)
    typed: tuple[str, ...] = ()  # The command as it was given, for a refusal to build on.

    @property
    def options(self) -> Options:
        return read_options(self.values)

    @property
    def paths(self) -> list[Path]:
        return [location.path for location in (self.table, *self.others)]

    def has(self, role: Role) -> bool:
        return any(location.role is role for location in self.others)

    def over(self, other: "Settings") -> "Settings":
        """These settings, with the other's where these are silent."""
        columns = {**other.columns, **self.columns}
        values = {**other.values, **self.values}
        units = {**other.units, **self.units}
        choices = {name: getattr(other, name) for name in (*CHOICES, "as_of") if getattr(self, name) is None}
        return replace(
            self,
            others=(*self.others, *(location for location in other.others if not self.has(location.role))),
            columns=columns,
            values=values,
            units=units,
            where=self.where or other.where,
            starting=other.starting - self.values.keys() | self.starting,
            forecast=self.forecast or other.forecast,
            answers=other.answers + self.answers,
            **choices,
        )
