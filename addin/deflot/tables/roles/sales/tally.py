"""Adding up a table with a row a period, a piece at a time, in memory that grows with its items and periods."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from deflot.cells.number_text import read_number
from deflot.model.arrays import Floats, Mask, Positions, distinct
from deflot.tables.files.sheet import Cell, is_empty
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column, Table
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import COUNT, LEAVE_OUT
from deflot.tables.roles.codes import filled_down, join_key
from deflot.tables.roles.extras import Extras
from deflot.tables.roles.kinds import Kinds, few_valued, open_columns
from deflot.tables.roles.oddities import repeated_rows
from deflot.tables.roles.sales.dating import Dating
from deflot.tables.roles.sales.layout import Long
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.meanings import is_a_flag_of_items, tells_measures
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import PERIODS

_EARLY = 10_000  # Rows.
_MOST_LOOSE_ENTRIES = 2_000_000


def _grown(values: NDArray[Any], size: int) -> NDArray[Any]:
    return np.pad(values, (0, size - len(values)))


class Attribute:
    """What a column holds for each item: its latest value, and the others that it has had."""

    def __init__(self) -> None:
        self._places = defaultdict[Cell, int](count(1).__next__)  # 0 is a blank.
        self._first = np.zeros(0, np.intp)
        self._latest = np.zeros(0, np.intp)
        self._latest_day = np.zeros(0, np.intp)
        self._others: set[tuple[int, int]] = set()

    def add(self, cells: Sequence[Cell], item: Positions, day: Positions, by_day: Positions, items: int) -> None:
        written, places = distinct(cells)
        value = np.array([0 if is_empty(cell) else self._places[cell] for cell in written], np.intp)[places]
        self._first, self._latest, self._latest_day = (
            _grown(each, items) for each in (self._first, self._latest, self._latest_day)
        )
        filled = by_day[value[by_day] > 0]
        new = filled[self._first[item[filled]] == 0][::-1]
        self._first[item[new]] = value[new]
        later = filled[day[filled] >= self._latest_day[item[filled]]]
        self._latest[item[later]] = value[later]
        self._latest_day[item[later]] = day[later]
        other = filled[value[filled] != self._first[item[filled]]]
        pairs = np.unique(item[other] << 32 | value[other])
        self._others.update(zip((pairs >> 32).tolist(), (pairs & 0xFFFFFFFF).tolist(), strict=True))

    @property
    def varies(self) -> bool:
        return bool(self._others)

    def first(self, items: int) -> list[Cell]:
        values = ["", *self._places]
        return [values[place] for place in _grown(self._first, items).tolist()]

    def latest(self, items: int) -> list[Cell]:
        values = ["", *self._places]
        return [values[place] for place in _grown(self._latest, items).tolist()]

    def varying(self) -> dict[int, list[Cell]]:
        """By item, all its values, if it has several."""
        values = ["", *self._places]
        found: dict[int, list[Cell]] = {}
        for item, place in sorted(self._others):
            found.setdefault(item, [values[self._first[item]]]).append(values[place])
        return found


class Tally:
    """What the rows so far add up to. Rows without a code are counted, and left out."""

    def __init__(self, long: Long, role: Role, settings: Settings) -> None:
        matched = long.matched
        self._role = role
        self._settings = settings
        self._label = matched.label
        self.dating = Dating(long.dates, settings)
        self.quantity_column: Column = matched.get("demand")  # type: ignore[assignment]  # A `Long` has one.

        self._item_of_key: dict[str, int] = {}
        self._item_of_text: dict[str, int] = {"": -1} if self._label else {}
        self.spellings: list[list[str]] = []  # By item.
        self._entries: list[tuple[Positions, Positions, Floats]] = []  # Items, days and quantities.
        self._merged = 0
        self.first_row = np.zeros(0, np.intp)  # These three are by item.
        self.rows = np.zeros(0, np.intp)
        self.copied = np.zeros(0)  # The units of rows that are exactly like another.
        self.copies = settings.answers.choose(f"{role.value}: exact copies of a line", (COUNT, LEAVE_OUT), COUNT)
        self.faults: dict[int, str] = {}
        self.counts = dict.fromkeys(("all", "nameless", "blank", "positive", "negative", "repeated"), 0)
        self.figures_by_day = Counter[int]()
        self.left_out = defaultdict[str, float](float)
        self.trail = Sources()
        self.measures = Attribute()  # Those that are written after the quantities.

        own = [*long.dates, *matched.columns_of("demand"), *matched.columns_of("item")]
        others = [column for column in matched.table.cells if column not in own]
        parts = matched.columns_of("item") if matched.terms.get("item") else []
        self.attributes = {column: Attribute() for column in (*others, *parts)}
        self._watched = {*matched.candidates(matched.found), *(each for each in others if tells_measures(each.header))}
        self._watched -= set(matched.candidates(["period", "supplier", "route", "line"]))
        columns = [column for column in open_columns(matched, settings) if column not in own]
        few = few_valued(matched.table, [each for each in columns if not is_a_flag_of_items(each.header)], role)
        self.kinds = Kinds(role, settings, few)
        self.extras = Extras(role, settings, matched.table, [column for column in columns if column not in few])

    def _items(self, matched: MatchedTable) -> Positions:
        codes = matched.codes()
        if self._label:
            codes, notes = filled_down(codes, matched.table.place)
            self.trail += notes
        texts, places = distinct(codes)
        for text in texts:
            if text not in self._item_of_text:
                item = self._item_of_text[text] = self._item_of_key.setdefault(join_key(text), len(self.spellings))
                if item == len(self.spellings):
                    self.spellings.append([])
                self.spellings[item].append(text)
        return np.array([self._item_of_text[text] for text in texts], np.intp)[places]

    def _note_faults(self, table: Table, numbers: Numbers, item: Positions, day: Positions) -> None:
        unreadable = ~numbers.faults.clear
        shifted = table.surplus_by_row() > 0
        bad = np.flatnonzero((unreadable | shifted | ((day == 0) & ~numbers.blank)) & (item >= 0))
        for row in bad[np.unique(item[bad], return_index=True)[1]].tolist():
            reason = self.dating.unreadable(table, row)
            if shifted[row]:
                reason = "it has more cells than the header: quote any that holds a separator."
            elif unreadable[row]:
                reason = numbers.faults.error(row).reason
            self.faults.setdefault(int(item[row]), f"In row {table.rows[row]:,} of {table.place}, {reason}")

    def _add_attributes(self, table: Table, item: Positions, day: Positions, named: Mask) -> None:
        by_day = np.flatnonzero(named)[np.argsort(day[named], kind="stable")] if self.attributes else item[:0]
        for column, attribute in list(self.attributes.items()):
            cells = table.cells[column]
            early = {(each, cell) for each, cell in zip(item[:_EARLY].tolist(), cells, strict=False) if cell != ""}
            is_watched = column in self._watched
            if is_watched or len(early) == len(dict(early)):  # That spares reading a million order numbers.
                attribute.add(cells, item, day, by_day, len(self.spellings))
                if is_watched or not attribute.varies:
                    continue
            del self.attributes[column]

    def _add_measures(self, table: Table, numbers: Numbers, item: Positions, named: Mask) -> None:
        if any(use.measures for use in numbers.trail.uses):
            written, places = distinct(table.texts(self.quantity_column))
            measures = np.array([read_number(text).unit for text in written], dtype=object)[places].tolist()
            self.measures.add(measures, item, np.zeros_like(item), np.flatnonzero(named), len(self.spellings))

    def _counted(self, table: Table, item: Positions, day: Positions, quantity: Floats) -> Mask:
        """The rows that count."""
        size = len(self.spellings)
        reasons = {"it has no item code": item < 0} | self.kinds.left_out(table, item, quantity, size)
        is_copy = np.zeros(table.size, bool)
        is_copy[repeated_rows(table, (item << 20 | day) * 1_000_003 + quantity.view(np.int64) % 1_000_003)] = True
        is_copy &= item >= 0
        self.counts["repeated"] += int(is_copy.sum())
        self.copied = _grown(self.copied, size) + np.bincount(item[is_copy], quantity[is_copy], size)
        if self.copies.taken != COUNT:
            reasons["exact copies of a line"] = is_copy
        counts = np.ones(table.size, bool)
        for reason, rows in reasons.items():
            self.left_out[reason] += float(quantity[rows & counts].sum())
            counts &= ~rows
        return counts

    def _add_rows(self, table: Table, item: Positions, day: Positions, filled: Mask) -> None:
        size = len(self.spellings)
        named = item >= 0
        first = np.full(size, -1)
        first[item[named][::-1]] = np.flatnonzero(named)[::-1]
        new_rows = [table.rows[index] for index in first[len(self.first_row) :].tolist()]
        self.first_row = np.concatenate([self.first_row, np.array(new_rows, np.intp)])
        self.rows = _grown(self.rows, size) + np.bincount(item[named], minlength=size)
        dated = named & (day > 0)
        figures = np.bincount(day[dated], filled[dated])
        for each in np.flatnonzero(np.bincount(day[dated])).tolist():
            self.figures_by_day[each] += int(figures[each])

    def add(self, matched: MatchedTable) -> None:
        table = matched.table
        item = self._items(matched)
        day = self.dating.days(table)
        reader = InputReader(matched, self._settings)
        numbers = reader.with_terms("demand", reader.quantity)
        stated = self._settings.units.get("demand", "year")
        scale = self.quantity_column.header.unit.scale * (1 if stated in PERIODS else float(stated))
        quantity = np.nan_to_num(numbers.values, posinf=0, neginf=0) * scale
        quantity = self.extras.applied(reader, item, quantity, len(self.spellings))
        counts = self._counted(table, item, day, quantity)

        self._note_faults(table, numbers, np.where(counts, item, -1), day)
        self._add_attributes(table, item, day, item >= 0)
        self._add_measures(table, numbers, item, counts)
        self._add_rows(table, item, day, ~numbers.blank)
        self.trail += table.notes + numbers.trail.without_numbers()
        rows = {
            "nameless": item < 0,
            "blank": numbers.blank,
            "positive": counts & (quantity > 0),
            "negative": counts & (quantity < 0),
        }
        for name, where in rows.items():
            self.counts[name] += int(where.sum())
        self.counts["all"] += table.size

        self.left_out["its date cannot be read"] += float(quantity[counts & (day == 0)].sum())
        kept = counts & (day > 0) & ~numbers.blank
        self._entries.append((item[kept], day[kept], quantity[kept]))
        if sum(len(entries[0]) for entries in self._entries) > self._merged + max(self._merged, _MOST_LOOSE_ENTRIES):
            self._merge()

    def entries(self) -> tuple[Positions, Positions, Floats]:
        """Items, days and quantities. An item may have several entries for a day."""
        item, day, quantity = map(np.concatenate, zip(*self._entries, strict=True))
        self._entries = [(item, day, quantity)]
        return item, day, quantity

    def _merge(self) -> None:
        from scipy.sparse import coo_array

        item, day, quantity = self.entries()
        merged = coo_array((quantity, (item, day))).tocsr().tocoo()
        self._entries = [(merged.row.astype(np.intp), merged.col.astype(np.intp), merged.data)]
        self._merged = merged.nnz
