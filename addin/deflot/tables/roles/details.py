"""Further columns for the items, from other tables, beside the rows of Items."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.model.arrays import Positions, distinct
from deflot.tables.files.sheet import Cell, Unusable, as_text, is_empty
from deflot.tables.headers.matching import MatchedTable, column_flag, without_loose_rivals
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.roles.catalogue import Placed
from deflot.tables.roles.codes import quoted_list
from deflot.tables.vocabulary.inputs import ITEM_COLUMNS, KEYS, ROLE_COLUMNS, SIDE_INPUTS, TEXTS
from deflot.wording import counted


def _meaning(cell: Cell) -> object:
    return (read_number(cell).only_meaning or cell.strip()) if isinstance(cell, str) else cell


def _first_filled(cells: Sequence[Cell], placed: Placed) -> tuple[list[Cell], Positions, Positions]:
    """Each item's first cell that is filled, the row that has it, and any row that says something else; or -1."""
    written, value = distinct(cells)
    is_filled = np.array([not is_empty(cell) for cell in written], bool)[value] & (placed.group_of_row >= 0)
    first, other = np.full((2, len(placed.group_of_item) + 1), -1)
    rows = np.flatnonzero(is_filled)[::-1]
    first[placed.group_of_row[rows]] = rows
    rows = rows[value[rows] != value[first[placed.group_of_row[rows]]]]
    if rows.size:
        meaning = distinct(list(map(_meaning, written)))[1][value]
        rows = rows[meaning[rows] != meaning[first[placed.group_of_row[rows]]]]
        other[placed.group_of_row[rows]] = rows
    first, other = first[placed.group_of_item], other[placed.group_of_item]
    return [written[value[row]] if row >= 0 else "" for row in first.tolist()], first, other


def _input_cells(other: MatchedTable, name: str, column: Column, placed: Placed) -> tuple[list[Cell], Notes]:
    """Rows with the same code may complete each other. Only lines of stock or orders may differ."""
    table = other.table
    cells, first, differing = _first_filled(table.cells[column], placed)
    items = np.flatnonzero(differing >= 0).tolist()
    if not items or (name in SIDE_INPUTS and name in TEXTS):
        return cells, Notes()
    if table.role in ROLE_COLUMNS:
        return cells, doubt(
            f"{name}, {column} of {table.place}, varies for {counted(len(items), 'item')}: the first was taken."
        )
    if name in SIDE_INPUTS:
        for item in items:
            cells[item] = Unusable(f"In {table.place}, its rows differ in {column}: keep one value.")
        return cells, Notes()
    one, two = int(first[items[0]]), int(differing[items[0]])
    raise RefusedError(
        f'In {table.place}, "{other.codes()[two][:40]}" is in rows {table.rows[one]:,} and {table.rows[two]:,}, with '
        f'"{as_text(table.cells[column][one])[:30]}" and "{as_text(table.cells[column][two])[:30]}" in {column}. '
        "Keep one row for each code or, if the rows are periods, name their column with --column period=HEADER."
    )


def _shown_cells(cells: Sequence[Cell], placed: Placed, first_rows: list[int]) -> list[Cell]:
    by_row = {row: cells[row] if row >= 0 else "" for row in sorted(set(first_rows))}  # In order, it is quick.
    found = list(map(by_row.__getitem__, first_rows))
    has_gaps = any(row >= 0 and is_empty(cell) for cell, row in zip(found, first_rows, strict=True))
    return _first_filled(cells, placed)[0] if has_gaps else found


def join(main: MatchedTable, other: MatchedTable, placed: Placed) -> MatchedTable:
    table = other.table
    if table.place == main.table.place or table.place in main.table.joined_rows:
        raise RefusedError(f"Two of the tables are {table.place}. Give each once, under a name of its own.")
    if (
        table.role not in ROLE_COLUMNS
        and (shifted := np.flatnonzero((table.surplus_by_row() > 0) & (placed.owner >= 0))).size
    ):
        row = table.rows[int(shifted[0])]
        raise RefusedError(
            f"Row {row:,} of {table.place} has more cells than the header: quote any that holds a separator."
        )

    names = [name for name in other.found if name in ITEM_COLUMNS and name not in KEYS]
    inputs = {
        column: name
        for name in names
        for column in (*other.found[name], *(term.column for term in other.terms.get(name, ())))
    }
    first_rows = placed.first_rows.tolist()
    cells = dict(main.table.cells)
    notes = table.notes + assumed(
        f"Joined {table.place} by {other.label}: {sum(row >= 0 for row in first_rows):,} of "
        f"{counted(len(first_rows), 'row')} matched."
    )
    for column in [column for column in table.cells if column not in other.columns_of("item")]:
        if column in inputs:
            cells[column], own_notes = _input_cells(other, inputs[column], column, placed)
            notes += own_notes
        else:
            cells[column] = _shown_cells(table.cells[column], placed, first_rows)
    if table.role not in ROLE_COLUMNS and (absent := [row for row, first in enumerate(first_rows) if first < 0]):
        codes = list(dict.fromkeys(map(main.codes().__getitem__, absent)))
        notes += doubt(f"No row of {table.place} for {counted(len(codes), 'item')}: {quoted_list(codes)}.")

    joined = replace(
        main.table,
        cells=cells,
        titles=[*main.table.titles, *table.titles],
        joined_rows={**main.table.joined_rows, table.place: [table.rows[row] if row >= 0 else 0 for row in first_rows]},
    )
    return replace(
        main,
        table=joined.noting(notes + placed.notes),
        found={**main.found, **{name: [*main.candidates([name]), *other.found[name]] for name in names}},
        how={**main.how, **{column: way for column, way in other.how.items() if column in cells}},
        terms={**{name: terms for name, terms in other.terms.items() if name in names}, **main.terms},
    )


def with_one_source_each(matched: MatchedTable, of_lines: Sequence[str]) -> MatchedTable:
    """`of_lines` are the places of stock and open orders, which give an input only if no other table does."""
    matched = without_loose_rivals(matched)
    found = dict(matched.found)
    for name, columns in matched.found.items():
        if name in KEYS or not columns:
            continue
        columns = found[name] = [column for column in columns if column.place not in of_lines] or columns
        by_table = {column.place: column for column in reversed(columns)}
        if name in SIDE_INPUTS or columns[0].place in of_lines:
            own = [column for column in columns if column.place == columns[0].place]
            found[name] = own[:1] if name in TEXTS else own
            if len(by_table) > 1 and name not in TEXTS:
                others = " and ".join(place for place in by_table if place != columns[0].place)
                matched = matched.noting(
                    doubt(f"{name} was taken from {columns[0].place}, though {others} has it too.")
                )
        elif len(by_table) > 1:
            flags = [column_flag(matched.table, name, column, with_table=True) for column in columns]
            raise RefusedError(
                f"{name} is given by {' and by '.join(f'{c} in {place}' for place, c in by_table.items())}. "
                f"Choose with {' or '.join(flags)}"
            )
    return replace(matched, found=found)
