"""A column of dates, as the ordinal of each row's day."""

from collections.abc import Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Positions, distinct
from deflot.tables.files.packed_texts import PackedTexts, joined
from deflot.tables.files.sheet import Cell, as_text, is_empty
from deflot.tables.headers.table import Column, Table
from deflot.tables.notes import Notes, ask, doubt
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.codes import quoted_list
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import ORDERS, TIME, order_of, read_period

_FIRST = dict(zip(("Day first", "Month first"), ORDERS, strict=True))


def distinct_dates(cells: Sequence[Cell]) -> tuple[list[Cell], Positions]:
    if isinstance(cells, PackedTexts) and ":" in cells[0]:  # With their times, hardly two would be alike.
        cells = TIME.sub("", joined(cells)).split("\0")
    return distinct(cells)


def _order(written: list[Cell], table: Table, column: Column, settings: Settings) -> tuple[str, Notes]:
    try:
        return order_of(written, "", ""), Notes()
    except RefusedError:
        stated = settings.units.get("period", "")
        if stated in ORDERS:
            return stated, Notes()
    example = next(cell for cell in written if len({read_period(cell, "", order) for order in ORDERS}) > 1)
    choice = settings.answers.choose(
        f"{table.role.value}: day or month first in {column.title}", list(_FIRST), "Day first"
    )
    text = f'In {column} of {column.place}, has "{as_text(example)[:30]}" its day or its month first?'
    return _FIRST[choice.taken], ask(text, choice.changing(Change(Moves.ANYTHING)))


def read_days(table: Table, column: Column, settings: Settings) -> tuple[Positions, Notes]:
    """0 where there is none."""
    written, places = distinct_dates(table.cells[column])
    order, notes = _order(written, table, column, settings)
    periods = [read_period(cell, "", order) for cell in written]
    if unread := [
        as_text(cell) for cell, period in zip(written, periods, strict=True) if not (period or is_empty(cell))
    ]:
        notes += doubt(f"Taken as blank in {column} of {column.place}, as no date: {quoted_list(unread)}.")
    return np.array([period.start.toordinal() if period else 0 for period in periods], np.intp)[places], notes
