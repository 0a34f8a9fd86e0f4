"""Several tables as one: the columns of the others beside the first one's rows, matched by item code."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.model.arrays import Positions
from deflot.tables.files.sheet import Cell, Unusable, as_text, is_empty
from deflot.tables.headers.matching import LackingError, MatchedTable, column_flag, without_loose_rivals
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.roles.codes import about_codes, keyed_for, owners_of, places_of, quoted_list
from deflot.tables.roles.stock_lines import SUMMED, summed_lines
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import KEYS, SIDE_INPUTS
from deflot.wording import counted

_LISTED = 3


def _codes(matched: MatchedTable) -> list[str]:
    if not matched.label:
        message = f"{matched.table.place} has no item code to join by. Name its column with --column item=HEADER."
        raise LackingError(message, {"item": f"Add a row for the header in {matched.table.label}"})
    return matched.table.texts(matched.label)


def _meaning(cell: Cell) -> object:
    return (read_number(cell).only_meaning or cell.strip()) if isinstance(cell, str) else cell


def _merged_cells(other: MatchedTable, column: Column, first: Positions, repeats: list[tuple[int, int]]) -> list[Cell]:
    """A column with an entry for each known item. Rows with the same code may complete each other, but not differ."""
    cells = list(other.table.cells[column])
    table = other.table
    found = [cells[row] if row >= 0 else "" for row in first.tolist()]
    is_input = column in other.periods or any(
        column in each for name, each in other.found.items() if name not in (*KEYS, *SIDE_INPUTS)
    )
    is_side_input = column in other.side_numeric
    for row, owner in repeats:
        if is_empty(found[owner]):
            found[owner] = cells[row]
        elif (
            (is_input or is_side_input) and not is_empty(cells[row]) and _meaning(cells[row]) != _meaning(found[owner])
        ):
            if is_side_input:
                found[owner] = Unusable(f"In {table.place}, its rows differ in {column}: keep one value.")
                continue
            raise RefusedError(
                f'In {table.place}, "{_codes(other)[row][:40]}" is in rows {table.rows[first[owner]]:,} and '
                f'{table.rows[row]:,}, with "{as_text(found[owner])[:30]}" and "{as_text(cells[row])[:30]}" '
                f"in {column}. "
                "Keep one row for each code or, if the rows are periods, name their column with --column period=HEADER."
            )
    return found


def _check_one_source(matched: MatchedTable) -> None:
    for name, columns in matched.found.items():
        columns = [*columns, *matched.periods[:1]] if name == "demand" else columns
        by_table = {column.place: column for column in reversed(columns)}
        if name not in (*KEYS, *SIDE_INPUTS) and len(by_table) > 1:
            flags = [column_flag(matched.table, name, c, with_table=True) for c in columns if c not in matched.periods]
            raise RefusedError(
                f"{name} is given by {' and by '.join(f'{c} in {place}' for place, c in by_table.items())}. "
                f"Choose with {' or '.join(flags)}"
            )


def _unmatched(main_codes: list[str], codes: list[str], owner: Positions, source: Positions, place: str) -> Notes:
    notes = Notes()
    if lacking := list(dict.fromkeys(main_codes[index] for index in np.flatnonzero(source < 0).tolist())):
        notes += doubt(f"No row of {place} for {counted(len(lacking), 'item')}: {quoted_list(lacking)}.")
    if strangers := list(dict.fromkeys(codes[index] for index in np.flatnonzero(owner < 0).tolist())):
        notes += doubt(f"No item for {counted(len(strangers), 'code')} in {place}: {quoted_list(strangers)}.")
    return notes + about_codes(codes, place)


def _join_one(main: MatchedTable, other: MatchedTable, settings: Settings) -> MatchedTable:
    main = keyed_for(main, _codes(other))
    main_codes = _codes(main)
    other = keyed_for(other, main_codes)
    codes = _codes(other)
    place = other.table.place
    known = places_of(main_codes)
    owner, notes = owners_of(codes, known, f"rows of {place}")
    rows = np.flatnonzero(owner >= 0)
    if codes and not rows.size:
        raise RefusedError(
            f"No code in {place} ({other.label}: {quoted_list(codes[:_LISTED])}) matches one in {main.table.place} "
            f"({main.label}: {quoted_list(main_codes[:_LISTED])}). Name each table's codes with --column item=HEADER."
        )
    if (shifted := np.flatnonzero((other.table.surplus_by_row() > 0) & (owner >= 0))).size:
        row = other.table.rows[int(shifted[0])]
        raise RefusedError(f"Row {row:,} of {place} has more cells than the header: quote any that holds a separator.")
    first = np.full(len(known) + 1, -1)  # The last stands for a row without a code.
    first[owner[rows][::-1]] = rows[::-1]
    repeats = [(row, int(owner[row])) for row in rows[first[owner[rows]] != rows].tolist()]
    item = [known.get(code, -1) for code in main_codes]
    source = first[item]
    cells = dict(main.table.cells)
    summed = {column: name for name in SUMMED for column in other.candidates([name])}
    changed = {}
    for column in other.table.cells:
        if column in summed:
            by_item, own_notes = summed_lines(other, summed[column], column, owner, len(known), settings)
            by_item.append("")
            notes += own_notes
        elif column != other.label:
            by_item = _merged_cells(other, column, first, repeats)
        else:
            continue
        changed[column] = column._replace(is_text=False) if column in summed or column in other.side_numeric else column
        cells[changed[column]] = list(map(by_item.__getitem__, item))
    found_there = {name: [changed.get(column, column) for column in columns] for name, columns in other.found.items()}
    other = replace(
        other, found=found_there, how={changed.get(column, column): way for column, way in other.how.items()}
    )
    if not (other.wide or other.found.keys() - set(KEYS)):
        notes += doubt(f"{place} gives no input. If one of its columns is one, name it with --column NAME=HEADER.")
    has_only_stock = bool(summed) and not other.numeric
    notes += assumed(
        f"Joined {place} by {other.label}: {int((source >= 0).sum()):,} of {counted(len(item), 'row')} matched."
    )
    table = replace(
        main.table,
        cells=cells,
        titles=[*main.table.titles, *other.table.titles],
        joined_rows={
            **main.table.joined_rows,
            place: [other.table.rows[row] if row >= 0 else 0 for row in source.tolist()],
        },
        joined_from={**main.table.joined_from, place: source},
        notes=main.table.notes
        + other.table.notes
        + notes
        + _unmatched(main_codes, codes, owner, np.abs(source) if has_only_stock else source, place),
    )
    names = [name for name in (*main.found, *other.found) if name not in KEYS]
    found = {**main.found, **{name: [*main.candidates([name]), *other.candidates([name])] for name in names}}
    how = {**main.how, **{column: way for column, way in other.how.items() if column in cells}}
    if main.wide and other.wide:
        raise RefusedError(f"Both {main.table.place} and {place} have columns of demand by period. Remove one set.")
    return without_loose_rivals(replace(main, table=table, found=found, how=how, wide=main.wide or other.wide))


def join(main: MatchedTable, others: Sequence[MatchedTable], settings: Settings) -> MatchedTable:
    for other in others:
        if other.table.place == main.table.place or other.table.place in main.table.joined_rows:
            raise RefusedError(f"Two of the tables are {other.table.place}. Give each once, under a name of its own.")
        main = _join_one(main, other, settings)
    _check_one_source(main)
    return main
