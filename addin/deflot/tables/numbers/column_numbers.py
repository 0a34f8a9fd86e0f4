"""The numbers in a table's columns. The decimal mark is decided for a column or the file, never for a cell."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from deflot.cells.errors import passed_on
from deflot.cells.number_text import Reading, read_number
from deflot.exceptions import InputError, RefusedError, UnreadableError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.faults import Faults, merged, quoted, show
from deflot.tables.files.packed_texts import PackedTexts
from deflot.tables.files.sheet import NO_STORED_VALUE, Cell, Money, Percent, Unusable, as_text
from deflot.tables.headers.table import Column, Table
from deflot.tables.notes import Notes
from deflot.tables.numbers.bulk_parsing import MARKS, TextNumbers, meaning
from deflot.tables.numbers.sources import Sources, Use

# A few mistyped cells do not outweigh the rest of a file.
_CLEAR_MAJORITY = 0.9
_COUNTS = ("inspected", "defective", "on_hand", "on_order", "allocated", "available", "ordered", "received")


class Numbers(NamedTuple):
    values: Floats  # NaN for a cell that is blank or unreadable.
    blank: Mask
    percent: Mask  # The cells that are written or shown as percentages.
    faults: Faults  # Blanks are not among them.
    trail: Sources

    def noting(self, notes: Notes) -> "Numbers":
        return self._replace(trail=self.trail + notes)

    def or_else(self, other: "Numbers") -> "Numbers":
        """With the other's entries for the blanks."""
        faults = merged(len(self.blank), self.faults, other.faults.only(self.blank))
        values = np.where(self.blank, other.values, self.values)
        return Numbers(values, self.blank & other.blank, self.percent, faults, self.trail + other.trail)

    def at(self, rows: Positions) -> "Numbers":
        """Blank for the row -1."""
        faults = Faults(len(rows))
        faults.adopt(self.faults, rows)
        values = np.append(self.values, np.nan)[rows]
        return Numbers(values, np.append(self.blank, True)[rows], np.zeros(len(rows), bool), faults, self.trail)


def _is_ambiguous(reading: Reading) -> bool:
    return reading.is_number and reading.only_meaning is None


def _unreadable(name: str, cell: Cell, mark: str) -> InputError:
    if isinstance(cell, Unusable):
        return UnreadableError(str(cell))
    if cell == NO_STORED_VALUE:
        remedy = "open and save the workbook in a spreadsheet program, or run deflot calc on it"
        return UnreadableError(f"{name} is a formula with no stored value: {remedy}.", name)
    remedy = "enter a number"
    if type(cell) is str and read_number(cell).is_number:
        remedy = f"write it with a decimal {mark}, like the other numbers, or use --decimal"
    value = cell if isinstance(cell, bool) else as_text(cell)
    return passed_on(name, as_text(cell).strip()) or UnreadableError(
        f"{name} is {quoted(value)}: {remedy}.", name, cell
    )


class _Cells:
    """One column, parted into its texts and its real numbers."""

    def __init__(self, cells: Sequence[Cell], is_text: bool) -> None:
        self.cells = cells
        self.numbers = np.broadcast_to(np.nan, len(cells))
        self.percent = np.zeros(len(cells), dtype=bool)
        self.text_at: NDArray[np.integer]
        self.currencies: set[str] = set()
        if is_text and (isinstance(cells, PackedTexts) or Unusable not in map(type, cells)):
            self.text_at = np.arange(len(cells), dtype=np.int32)
            self.texts = TextNumbers(cast(Sequence[str], cells))
            return
        kinds = list(map(type, cells))
        self.text_at = np.flatnonzero([kind is str for kind in kinds])
        self.texts = TextNumbers([cell for cell in cells if type(cell) is str])
        numbers = [c if kind in (float, int, Percent, Money) else np.nan for c, kind in zip(cells, kinds, strict=True)]
        self.numbers = np.array(numbers, float)
        self.currencies = {c.currency for c in cells if isinstance(c, Money)}
        self.percent[:] = [kind is Percent for kind in kinds]

    def own_mark(self) -> str | None:
        """The mark, if half of the column's texts show it and none shows the other."""
        votes = self.texts.votes()
        return next(iter(votes)) if len(votes) == 1 and 2 * votes.total() >= (~self.texts.blank).sum() else None


class ColumnParser:
    """`columns` vote on the decimal mark. Any other may be read too."""

    def __init__(self, table: Table, columns: Sequence[Column], decimal: str | None) -> None:
        self.table = table
        self._decimal = decimal
        self._columns = {column: _Cells(table.cells[column], column.is_text) for column in columns}
        self._own_marks = {column: each.own_mark() for column, each in self._columns.items()}
        self._known: dict[tuple[Column, str], Numbers] = {}

    def _cells_of(self, column: Column) -> _Cells:
        return self._columns.get(column) or _Cells(self.table.cells[column], column.is_text)

    def _mark(self, column: Column, cells: _Cells, is_count: bool) -> str:
        texts = cells.texts
        own = cells.own_mark()
        ambiguous = texts.where(_is_ambiguous)
        if own and not (self._decimal and ambiguous.any()):
            return own
        neighbours = [each for each in self._columns if each.place == column.place]  # Another file may differ.
        votes = sum((self._columns[each].texts.votes() for each in neighbours), Counter[str]())
        leader = max(MARKS, key=votes.__getitem__)
        if self._decimal or not ambiguous.any():
            return self._decimal or leader
        clear = votes[leader] >= max(1, _CLEAR_MAJORITY * votes.total())
        if (clear and set(map(self._own_marks.get, neighbours)) <= {leader, None}) or list(texts.votes()) == [leader]:
            return leader
        at = int(ambiguous.argmax())
        if is_count and not votes:  # Where nothing has decimals, 1,200 units are not 1.2.
            return "point" if "," in texts.texts[at] else "comma"
        point, comma = (show(meaning(read_number(texts.texts[at]), mark) or 0).replace(",", "") for mark in MARKS)
        row = self.table.row_number(column, int(cells.text_at[at]))
        raise RefusedError(
            f"In {column.place}, {quoted(texts.texts[at])} in row {row:,} of {column} may mean {point} or {comma}, "
            f"and the other numbers do not settle it. Add --decimal point for {point}, or --decimal comma for {comma}."
        )

    def read(self, column: Column, name: str) -> Numbers:
        if (column, name) not in self._known:
            self._known[column, name] = self._read(column, name)
        return self._known[column, name]

    def _read(self, column: Column, name: str) -> Numbers:
        cells = self._cells_of(column)
        mark = self._mark(column, cells, is_count=name in _COUNTS)
        texts = cells.texts
        values = cells.numbers.copy()
        percent = cells.percent.copy()
        blank = np.zeros(self.table.size, dtype=bool)
        values[cells.text_at] = texts.values(mark)
        blank[cells.text_at] = texts.blank
        percent[cells.text_at] = texts.where(lambda reading: reading.is_percent)
        faults = Faults(self.table.size)
        written = cells.cells
        faults.flag(np.isnan(values) & ~blank, lambda i: _unreadable(name, written[i], mark))
        currencies = tuple(sorted(cells.currencies | {reading.currency for reading in texts.readings} - {""}))
        measures = tuple(sorted({reading.unit for reading in texts.readings} - {""}))
        use = Use(
            name, column, values, percent, currencies, measures, mark if any(map(_is_ambiguous, texts.readings)) else ""
        )
        return Numbers(values, blank, percent, faults, Sources(uses=(use,)))
