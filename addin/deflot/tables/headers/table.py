"""A table found in a file: its headers, and its cells by column."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress, filterfalse, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from deflot.cells.number_text import read_number
from deflot.tables.files.packed_texts import PackedTexts, joined
from deflot.tables.files.sheet import Cell, as_text, check_size, column_letters, is_empty
from deflot.tables.notes import Notes
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import Header

SAMPLE = 200


def number_in(cell: Cell) -> float | None:
    """For a look at a column before its decimal mark is known: with a point, where it may have either."""
    if isinstance(cell, str):
        reading = read_number(cell)
        return reading.with_comma if reading.with_point is None else reading.with_point
    return cell if isinstance(cell, float | int) and not isinstance(cell, bool) else None


class Column(NamedTuple):
    """It knows where it came from, so that it can stand beside the columns of other tables."""

    place: str  # The file and sheet, in words.
    table: str  # The same, as --column names it.
    position: int  # In the sheet, from 0.
    title: str  # As the user wrote it.
    header: Header  # With any unit that stood above or below it.
    is_text: bool  # Whether all its cells are text, as in a CSV.
    banner: str = ""  # What stands above it and its neighbours, in a table with a column a period.

    @property
    def letter(self) -> str:
        return column_letters(self.position)

    def __str__(self) -> str:
        return f'column {self.letter}, "{self.header.text[:80]}"' if self.header.text else f"column {self.letter}"


@dataclass(frozen=True)
class Table:
    place: str
    role: Role
    cells: Mapping[Column, Sequence[Cell]]
    rows: Sequence[int]  # Each row's number in the sheet.
    titles: Sequence[str] = ()  # The texts above the header.
    surplus: Mapping[int, int] = field(default_factory=dict)  # By row number: cells more, or fewer, than the header's.
    currency: str = ""
    notes: Notes = field(default_factory=Notes)
    label: str = ""  # As --column names it.
    joined_rows: Mapping[str, Sequence[int]] = field(default_factory=dict)  # By place, as `rows`; 0 for no row.
    rest: Callable[[], Iterator["Table"]] | None = None  # A very long file's further rows, a piece at a time.
    is_a_piece: bool = False

    @property
    def size(self) -> int:
        return len(self.rows)

    def row(self, index: int) -> list[Cell]:
        return [cells[index] for cells in self.cells.values()]

    def row_number(self, column: Column, index: int) -> int:
        return self.joined_rows.get(column.place, self.rows)[index]

    def texts(self, column: Column) -> list[str]:
        return list(map(str.strip, self.as_written(column)))

    def sample(self, column: Column) -> list[Cell]:
        """Its first cells that are filled."""
        return list(islice(filterfalse(is_empty, islice(self.cells[column], 50 * SAMPLE)), SAMPLE))

    def is_blank(self, column: Column) -> bool:
        return all(map(is_empty, self.cells[column]))

    def holds_numbers(self, column: Column) -> bool:
        sample = self.sample(column)
        return 2 * sum(number_in(cell) is not None for cell in sample) > len(sample)

    def surplus_by_row(self) -> NDArray[np.intp]:
        if not self.surplus:
            return np.zeros(self.size, np.intp)
        return np.array([self.surplus.get(row, 0) for row in self.rows], np.intp)

    def noting(self, notes: Notes) -> "Table":
        return replace(self, notes=self.notes + notes)

    def whole(self) -> "Table":
        """With the further rows of a very long file."""
        if not self.rest:
            return self
        pieces = [self]
        for piece in self.rest():
            pieces.append(piece)
            check_size(self.place, piece.rows[-1], len(self.cells))
        cells = {column: PackedTexts(joined(piece.as_written(column)) for piece in pieces) for column in self.cells}
        surplus = {row: count for piece in pieces for row, count in piece.surplus.items()}
        rows = range(self.rows[0], pieces[-1].rows[-1] + 1)
        return replace(self, cells=cells, rows=rows, surplus=surplus, rest=None, is_a_piece=False)

    def as_written(self, column: Column) -> Sequence[str]:
        cells = self.cells[column]
        return cells if isinstance(cells, PackedTexts) else list(map(as_text, cells))

    def without(self, indexes: set[int]) -> "Table":
        if not indexes:
            return self
        kept = [index not in indexes for index in range(self.size)]
        cells = {
            column: PackedTexts.of(compress(each, kept))
            if isinstance(each, PackedTexts)
            else list(compress(each, kept))
            for column, each in self.cells.items()
        }
        return replace(self, rows=list(compress(self.rows, kept)), cells=cells)
