"""A sheet of any file as rows of cells, and the limits on its size."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from deflot.exceptions import RefusedError

MAX_ROWS = 1_048_576  # Excel's own.
MAX_COLUMNS = 16_000  # Excel's own, less room for the results.
MAX_CELLS = 50_000_000
# An error cell is its name as text, such as "#N/A", and this stands for a formula that was never calculated.
NO_STORED_VALUE = "(formula with no stored value)"

Cell = str | float | bool | datetime.date | datetime.time | datetime.timedelta  # A blank is "".
Rows = Sequence[Sequence[Cell]]


class Percent(float):
    """A fraction that its cell shows as a percentage."""


class Money(float):
    """An amount whose cell's format shows a currency."""

    currency: str


class Unusable(str):
    """Stands for a figure that could not be worked out, and says why."""


class Sheet(NamedTuple):
    name: str  # Empty for a text file.
    rows: Rows  # Of a long text file, only the first.
    # The later rows: each column's texts in blocks, as `PackedTexts` takes them, and each row's number of cells.
    blocks: Sequence[Sequence[str]] = ()
    lengths: Sequence[int] = ()
    is_text: bool = False
    rest: Callable[[], Iterator["Sheet"]] | None = None  # A very long file's further rows, a piece at a time.


def as_text(cell: Cell) -> str:
    """A cell as a spreadsheet would show it, with all its digits."""
    if type(cell) is str:
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, Percent):
        return f"{cell * 100:.15g}%"
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    return str(cell)


def is_empty(cell: Cell) -> bool:
    return type(cell) is str and not cell.strip()


def check_size(place: str, rows: int, columns: int) -> None:
    for count, limit, what in ((rows, MAX_ROWS, "rows"), (columns, MAX_COLUMNS, "columns")):
        if count > limit:
            raise RefusedError(f"{place} has more than {limit:,} {what}, which is the limit. Split it.")
    if rows * columns > MAX_CELLS:
        raise RefusedError(
            f"{place} spans {rows:,} rows and {columns:,} columns, and the limit is {MAX_CELLS:,} cells. "
            "Delete stray cells and the columns that are not needed, or split it."
        )


def column_letters(position: int) -> str:
    """Counting from 0. openpyxl has this, but is slow to import."""
    letters = ""
    number = position + 1
    while number:
        number, last = divmod(number - 1, 26)
        letters = chr(ord("A") + last) + letters
    return letters
