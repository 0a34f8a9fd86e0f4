"""What the user asked of `deflot solve`. Every stage reads it, and none changes it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

SETTINGS_SHEET = "deflot"
CHOICES = ("policy", "lots", "decimal", "encoding", "currency")  # The settings that are one word each.
OR = "\n"  # Between the headers that one input has in several tables.


class Location(NamedTuple):
    """Where a table is."""

    path: Path
    sheet: str | None = None
    sheet_flag: str = "--sheet "  # What stands before the sheet's name in a command, for messages.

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
    joined: tuple[Location, ...] = ()
    history: Location | None = None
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
    typed: tuple[str, ...] = ()  # The command as it was given, for a refusal to build on.

    @property
    def paths(self) -> list[Path]:
        return [location.path for location in (self.table, *self.joined, self.history) if location]

    def over(self, other: "Settings") -> "Settings":
        """These settings, with the other's where these are silent."""
        columns = {**other.columns, **self.columns}
        values = {**other.values, **self.values}
        units = {**other.units, **self.units}
        choices = {name: getattr(other, name) for name in CHOICES if getattr(self, name) is None}
        lists = {name: getattr(self, name) or getattr(other, name) for name in ("where", "joined", "history")}
        return replace(self, columns=columns, values=values, units=units, **lists, **choices)
