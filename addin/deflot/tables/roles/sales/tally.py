"""Adding up a table with a row a period, a piece at a time, in memory that grows with its items and periods."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.model.arrays import Floats, Mask, Positions, distinct
from deflot.model.codes import code_key
from deflot.tables.files.packed_texts import PackedTexts, joined
from deflot.tables.files.sheet import Cell, as_text, is_empty
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column, Table
from deflot.tables.notes import Notes
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.roles.codes import filled_down
from deflot.tables.roles.sales.layout import Long, grain_of, tells_kinds, tells_measures
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import ORDERS, TIME, Period, order_of, read_period
from deflot.tables.vocabulary.words import PERIODS

_EARLY = 10_000  # Rows.
_MOST_KINDS = 30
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

    def __init__(self, long: Long, settings: Settings) -> None:
        matched = long.matched
        self._settings = settings
        self._dates = long.dates
        self._label = matched.label
        self._order = settings.units.get("period", "") if settings.units.get("period") in ORDERS else ""
        self.quantity_column: Column = matched.get("demand")  # type: ignore[assignment]  # A `Long` has one.
        self.grain = settings.units["period"] if settings.units.get("period") in PERIODS else grain_of(long.dates[-1])
        self._item_of_key: dict[str, int] = {}
        self._item_of_text: dict[str, int] = {"": -1} if self._label else {}
        self.spellings: list[list[str]] = []  # By item.
        self.periods: dict[Cell, Period | None] = {}
        self._entries: list[tuple[Positions, Positions, Floats]] = []  # Items, days and quantities.
        self._merged = 0
        self.first_row = np.zeros(0, np.intp)  # These four are by item.
        self.rows = np.zeros(0, np.intp)
        self.plus = np.zeros(0)
        self.minus = np.zeros(0)
        self.faults: dict[int, str] = {}
        self.counts = dict.fromkeys(("all", "nameless", "blank", "positive", "negative", "repeated"), 0)
        self.notes = Notes()
        self.decimal_marks: set[str] = set()
        self.measures = Attribute()  # Those that are written after the quantities.

        own = [*long.dates, self.quantity_column, self._label]
        others = [column for column in matched.table.cells if column not in own]
        self.attributes = {column: Attribute() for column in others}
        self._watched = {*matched.candidates(matched.found), *filter(tells_measures, others)}
        self._watched -= set(matched.candidates(["period", "supplier", "route", "line"]))
        # By column and value: how many rows it has, and the sums of their quantities above and below 0.
        self.kinds: dict[Column, dict[str, Floats]] = {column: {} for column in others if tells_kinds(column)}

    def _items(self, table: Table) -> Positions:
        codes = [""] * table.size
        if self._label:
            codes, notes = filled_down(table.texts(self._label), table.place)
            self.notes += notes
        texts, places = distinct(codes)
        for text in texts:
            if text not in self._item_of_text:
                item = self._item_of_text[text] = self._item_of_key.setdefault(code_key(text), len(self.spellings))
                if item == len(self.spellings):
                    self.spellings.append([])
                self.spellings[item].append(text)
        return np.array([self._item_of_text[text] for text in texts], np.intp)[places]

    def _days(self, table: Table) -> Positions:
        """Each row's first day as a number: 0 where it cannot be read."""
        cells: Sequence[Cell] = table.cells[self._dates[-1]]
        if len(self._dates) > 1:
            cells = [f"{year} {part}" for year, part in zip(*map(table.texts, self._dates), strict=True)]
        elif isinstance(cells, PackedTexts) and ":" in cells[0]:  # With their times, hardly two would be alike.
            cells = TIME.sub("", joined(cells)).split("\0")
        written, places = distinct(cells)
        where = f"{self._dates[-1]} of {table.place}"
        self._order = self._order or order_of(written, self.grain, where)
        for cell in written:
            if cell not in self.periods:
                self.periods[cell] = read_period(cell, self.grain, self._order)
        if len(grains := {period.grain for period in self.periods.values() if period}) != 1:
            finding = f'has no dates, months or weeks, but "{as_text(cells[0])[:30]}"'
            raise RefusedError(
                f"The period, {where}, {'mixes ' + ' and '.join(sorted(grains)) if grains else finding}. Write it as "
                "2026-01-31, 2026-01 or 2026-W05 or, if it numbers the periods, add --unit period=month or week."
            )
        return np.array([period.start.toordinal() if period else 0 for period in map(self.periods.get, written)])[
            places
        ]

    def _note_faults(self, table: Table, numbers: Numbers, item: Positions, day: Positions) -> None:
        unreadable = ~numbers.faults.clear
        shifted = table.surplus_by_row() > 0
        bad = np.flatnonzero((unreadable | shifted | ((day == 0) & ~numbers.blank)) & (item >= 0))
        for row in bad[np.unique(item[bad], return_index=True)[1]].tolist():
            reason = f'the period is "{as_text(table.cells[self._dates[-1]][row])[:30]}": write it like the others.'
            if shifted[row]:
                reason = "it has more cells than the header: quote any that holds a separator."
            elif unreadable[row]:
                reason = numbers.faults.error(row).reason
            self.faults.setdefault(int(item[row]), f"In row {table.rows[row]:,} of {table.place}, {reason}")

    def _count_repeats(self, table: Table, item: Positions, day: Positions, quantity: Floats) -> None:
        """Only rows with the same item, day and quantity can be the same, so only those are compared."""
        key = (item << 20 | day) * 1_000_003 + quantity.view(np.int64) % 1_000_003
        ordered = np.sort(key)
        shared = ordered[1:][ordered[1:] == ordered[:-1]]
        if not shared.size:
            return
        suspects = np.flatnonzero(shared[np.minimum(np.searchsorted(shared, key), len(shared) - 1)] == key).tolist()
        columns = [[cells[index] for index in suspects] for cells in map(list, table.cells.values())]
        self.counts["repeated"] += len(suspects) - len(set(zip(*columns, strict=True)))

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

    def _add_kinds(self, table: Table, quantity: Floats) -> None:
        for column, kinds in list(self.kinds.items()):
            texts, places = distinct(table.texts(column))
            parts = (np.ones(table.size), np.maximum(quantity, 0), np.maximum(-quantity, 0))
            sums = np.array([np.bincount(places, part) for part in parts]).T
            for text, figures in zip(texts, sums, strict=True):
                kinds[text] = kinds.get(text, 0) + figures
            if len(kinds) > _MOST_KINDS:
                del self.kinds[column]

    def _add_measures(self, table: Table, numbers: Numbers, item: Positions, named: Mask) -> None:
        if any(use.measures for use in numbers.trail.uses):
            written, places = distinct(table.texts(self.quantity_column))
            measures = np.array([read_number(text).unit for text in written], dtype=object)[places].tolist()
            self.measures.add(measures, item, np.zeros_like(item), np.flatnonzero(named), len(self.spellings))

    def add(self, matched: MatchedTable) -> None:
        table = matched.table
        item = self._items(table)
        day = self._days(table)
        numbers = InputReader(matched, self._settings).quantity(self.quantity_column, "demand")
        quantity = np.nan_to_num(numbers.values, posinf=0, neginf=0) * self.quantity_column.header.unit.scale
        named = item >= 0

        self._note_faults(table, numbers, item, day)
        self._count_repeats(table, item, day, quantity)
        self._add_attributes(table, item, day, named)
        self._add_kinds(table, quantity)
        self._add_measures(table, numbers, item, named)
        self.notes += table.notes
        self.decimal_marks.update(use.decimal_mark for use in numbers.trail.uses if use.decimal_mark)
        rows = {"nameless": ~named, "blank": numbers.blank, "positive": quantity > 0, "negative": quantity < 0}
        for name, where in rows.items():
            self.counts[name] += int(where.sum())
        self.counts["all"] += table.size

        size = len(self.spellings)
        first = np.full(size, -1)
        first[item[named][::-1]] = np.flatnonzero(named)[::-1]
        new_rows = [table.rows[index] for index in first[len(self.first_row) :].tolist()]
        self.first_row = np.concatenate([self.first_row, np.array(new_rows, np.intp)])
        self.rows = _grown(self.rows, size) + np.bincount(item[named], minlength=size)
        self.plus = _grown(self.plus, size) + np.bincount(item[named], np.maximum(quantity[named], 0), size)
        self.minus = _grown(self.minus, size) + np.bincount(item[named], np.maximum(-quantity[named], 0), size)
        dated = named & (day > 0)
        self._entries.append((item[dated], day[dated], quantity[dated]))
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
