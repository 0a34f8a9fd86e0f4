"""The user's own table as it is written out again: all that the later stages know of the input."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.tables.files.sheet import Cell, Unusable, as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.numbers.sources import Sources, Use
from deflot.tables.roles.reading import Tables
from deflot.tables.vocabulary.inputs import is_a_description
from deflot.tables.vocabulary.results import own_titles
from deflot.wording import some_of


class OwnColumn(NamedTuple):
    title: str  # Unlike the others, and unlike any result's.
    cells: Sequence[Cell]
    is_text: bool
    is_label: bool
    numbers: Floats | None  # What its cells were read as, if they gave an input.
    percent: Mask | None

    def texts(self) -> Sequence[str]:
        return cast(Sequence[str], self.cells) if self.is_text else list(map(as_text, self.cells))


@dataclass(frozen=True)
class Listing:
    place: str
    columns: Sequence[OwnColumn]
    rows: Sequence[int]  # Each item's row in the sheet.
    labels: Sequence[str]  # Empty for a row without one.
    descriptions: Sequence[Cell] | None
    # By the name that a fault's message uses, the input's column: its letter, each item's row, and its table if joined.
    cells: Mapping[str, tuple[str, Sequence[int], str]]

    def name(self, index: int) -> str:
        """An item's code, with its description if the table has one."""
        description = as_text(self.descriptions[index]) if self.descriptions else ""
        return " ".join(f"{self.labels[index]} {description}".split()) or f"Row {self.rows[index]}"

    def some_names(self, indexes: Sequence[int]) -> str:
        """The first few, and how many more there are."""
        return some_of([self.name(index)[:40] for index in indexes[:8]] + [""] * (len(indexes) - 8))

    def code(self, index: int) -> str:
        return self.labels[index] or f"Row {self.rows[index]}"

    def description(self, index: int) -> str:
        return as_text(self.descriptions[index]).strip() if self.descriptions else ""

    def where(self, index: int, name: str = "") -> str:
        """An input's cell, or failing that its row."""
        letter, rows, table = self.cells.get(name, ("", self.rows, ""))
        return f"Cell {letter}{rows[index]}{table}" if letter and rows[index] else f"Row {self.rows[index]}"


def _without_reasons(cells: Sequence[Cell]) -> list[Cell]:
    """Why a figure is lacking is said in the status, and not in its own column."""
    return ["" if isinstance(cell, Unusable) else cell for cell in cells]


def _own_column(title: str, column: Column, matched: MatchedTable, read: Use | None, total: Floats | None) -> OwnColumn:
    if total is not None:
        cells: Sequence[Cell] = ["" if math.isnan(figure) else figure for figure in total.tolist()]
        return OwnColumn(title, cells, False, False, total, np.zeros(len(total), bool))
    cells = matched.table.cells[column]
    if not column.is_text or column.place != matched.table.place:
        cells = _without_reasons(cells)
    return OwnColumn(
        title,
        cells,
        column.is_text,
        column in matched.columns_of("item"),
        *((read.numbers, read.percent) if read else (None, None)),
    )


def list_table(
    matched: MatchedTable, labels: Sequence[str], trail: Sources, tables: Tables, has_trailing: bool
) -> Listing:
    table = matched.table
    label = matched.label
    read = {use.column: use for use in trail.uses}
    summed = tables.sales.totals if tables.sales else {}
    named = (("Demand a year" if column in summed else column.title, column.letter) for column in table.cells)
    columns = [
        _own_column(title, column, matched, read.get(column), tables.totals.get(column))
        for column, title in zip(table.cells, own_titles(named, has_trailing), strict=True)
    ]
    # Once the user names the column of codes, a description is no longer a candidate for it.
    described = [column for column in matched.spare if label and is_a_description(column.header)]
    others = [
        column for column in matched.candidates(["item"]) if column not in matched.columns_of("item")
    ] or described
    places = {
        name: (c.letter, table.joined_rows.get(c.place, table.rows), "" if c.place == table.place else f" of {c.table}")
        for name, c in trail.columns.items()
        if c in table.cells and c not in tables.totals
    }
    return Listing(table.place, columns, table.rows, labels, table.cells[others[-1]] if others else None, places)
