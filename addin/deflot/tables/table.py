"""A table found in a file: its headers, and its cells by column."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from openpyxl.utils.cell import get_column_letter

from deflot.tables.headers import Header
from deflot.tables.reading.sheet import Cell


class Column(NamedTuple):
    position: int  # In the sheet, from 0.
    title: str  # As the user wrote it.
    header: Header  # With any unit that stood above or below it.

    @property
    def letter(self) -> str:
        return get_column_letter(self.position + 1)

    def __str__(self) -> str:
        return f'column {self.letter}, "{self.header.text[:80]}"' if self.header.text else f"column {self.letter}"


@dataclass
class Table:
    place: str  # The file and sheet, in words.
    of_lots: bool
    cells: Mapping[Column, Sequence[Cell]]
    rows: Sequence[int]  # Each row's number in the sheet.
    is_text: bool = False
    titles: list[str] = field(default_factory=list)  # The texts above the header.
    surplus: dict[int, int] = field(default_factory=dict)  # By row number: cells more, or fewer, than the header has.
    currency: str = ""

    @property
    def size(self) -> int:
        return len(self.rows)

    def row(self, index: int) -> list[Cell]:
        return [cells[index] for cells in self.cells.values()]

    def surplus_by_row(self) -> NDArray[np.intp]:
        if not self.surplus:
            return np.zeros(self.size, np.intp)
        return np.array([self.surplus.get(row, 0) for row in self.rows], np.intp)

    def leave_out(self, indexes: set[int]) -> None:
        if indexes:
            kept = [index not in indexes for index in range(self.size)]
            self.rows = list(compress(self.rows, kept))
            self.cells = {column: list(compress(cells, kept)) for column, cells in self.cells.items()}
