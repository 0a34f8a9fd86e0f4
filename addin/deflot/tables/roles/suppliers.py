"""Suppliers: a row a supplier, whose values fill the blanks of its items."""

from typing import NamedTuple

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Positions
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.notes import Notes, ask
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.shares import own_numbers
from deflot.tables.queries import YES, Change, Moves
from deflot.tables.roles.codes import join_key, quoted_list
from deflot.tables.roles.confirming import confirm
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import ITEM_COLUMNS, KEYS, TEXTS
from deflot.wording import counted, some_of

_OF_AN_ITEM_ALONE = (*KEYS, "supplier", "demand", "on_hand", "on_order")


class Suppliers(NamedTuple):
    reader: InputReader
    rows: Positions  # Each item's supplier's, or -1.
    inputs: list[str]
    notes: Notes

    def texts(self, name: str) -> list[str]:
        """By item."""
        texts = [*self.reader.texts(name)[0], ""]
        return list(map(texts.__getitem__, self.rows.tolist()))

    def numbers(self) -> dict[str, Numbers]:
        """By input and item. The defects and the freight may be texts, and have readers of their own."""
        names = [name for name in self.inputs if name not in (*TEXTS, "defects", "freight_rates", "order_day")]
        by_item = {name: own_numbers(self.reader, name).at(self.rows) for name in names}
        return {name: each._replace(trail=each.trail.without_numbers()) for name, each in by_item.items()}


def _item_suppliers(items: MatchedTable, place: str, settings: Settings) -> list[str]:
    column = next(iter(items.candidates(["supplier"])), None)
    default = settings.values.get("supplier", "")
    if not (column or default):
        raise RefusedError(
            f"The items have no supplier to find in {place}. Name its column with --column supplier=HEADER."
        )
    return [text or default for text in (items.table.texts(column) if column else [""] * items.table.size)]


def read_suppliers(matched: MatchedTable, items: MatchedTable, settings: Settings) -> Suppliers:
    """They join by whichever column holds most of the names that the items have."""
    table = matched.table
    names = _item_suppliers(items, table.place, settings)
    wanted = set(map(join_key, set(names))) - {""}
    columns = [*matched.candidates(["supplier", "item"]), *matched.spare] or list(table.cells)
    key = max(columns, key=lambda column: len(wanted.intersection(map(join_key, table.texts(column)))))
    codes = table.texts(key)
    row_of = {join_key(code): row for row, code in enumerate(codes) if code}
    if wanted.isdisjoint(row_of):
        raise RefusedError(
            f"No row of {table.place} is for a supplier of the items: {quoted_list(dict.fromkeys(names))}."
        )
    if twice := [code for row, code in enumerate(codes) if code and row_of[join_key(code)] != row]:
        raise RefusedError(
            f"In {table.place}, a supplier is on several rows: {quoted_list(twice)}. Keep one row for each."
        )

    rows = {name: row_of.get(join_key(name), -1) for name in set(names)}
    inputs = [
        name for name in matched.found if name in ITEM_COLUMNS and name not in _OF_AN_ITEM_ALONE and name in matched
    ]
    notes = table.notes
    by_item = np.array(list(map(rows.__getitem__, names)), np.intp)
    if absent := sorted(name for name, row in rows.items() if name and row < 0):
        choice = settings.answers.choose(f"Suppliers: no row for {quoted_list(absent)}", (YES,), YES)
        text = f"{table.place} has no row for {quoted_list(absent)}. Are their items to be planned without one?"
        notes += ask(text, choice.changing(Change(Moves.ANYTHING, by_item < 0)))
    titles = some_of([matched.title_of(name) for name in inputs]) or "nothing"
    text = (
        f"Your suppliers' terms, for the blanks of their items: {counted(len(row_of), 'supplier')} in {table.place}, "
        f"giving {titles}."
    )
    notes += confirm(settings.answers, f"Suppliers: {titles}", text, len(row_of))[1]
    return Suppliers(InputReader(matched, settings), by_item, inputs, notes)
