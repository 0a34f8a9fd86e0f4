"""Leaving out the rows that are not records: empty rows, totals, repeated headers and footnotes."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import accumulate, compress, count

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.tables.files.packed_texts import PackedTexts, joined
from deflot.tables.files.sheet import Cell, as_text, is_empty
from deflot.tables.headers.filtering import filtered
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.subtotals import nested_groups, subtotals
from deflot.tables.headers.table import Column, Table
from deflot.tables.notes import assumed, doubt
from deflot.tables.settings.values import Condition
from deflot.tables.vocabulary.inputs import ROLE_COLUMNS, is_quantity, recognise
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import read_header
from deflot.wording import some_of

_WORDS = "total|sum|gesamt|totaal|average|mean|合计|合計"
_MENTION = re.compile(_WORDS)
_TOTAL = re.compile(rf"\W*((grand|sub|overall|zwischen)[ -]?)?({_WORDS})(s|e|me|summe)?\W*", re.IGNORECASE)
_PART_TOTAL = re.compile(rf"(sub-?|grand )?({_WORDS})s?\b.*|.*\b(sub-?)?totals?\W*", re.IGNORECASE | re.DOTALL)
_NO_DIGIT = re.compile(r"\D*").fullmatch
_NOT_DIGITS = bytes(set(range(1, 256)) - set(b"0123456789"))
_IS_RULE = re.compile(r"[\s\-–—=_*+`\ufeff]*").fullmatch  # Or nothing at all.
_LABEL_COLUMNS = 4
_AMOUNTS = 6  # Columns of periods that a group must add up in.


def _mentions(cells: Sequence[Cell]) -> list[int]:
    texts = cells if isinstance(cells, PackedTexts) else list(map(as_text, cells))
    whole = joined(texts).lower()
    if not any(word in whole for word in _WORDS.split("|")):
        return []
    return [index for index, text in enumerate(texts) if _MENTION.search(text.lower())]


def _without_digits(cells: Sequence[Cell]) -> list[int]:
    if isinstance(cells, PackedTexts):  # Most long columns have a digit in every cell, which shows at once.
        digits = b"\0%b\0" % cells.joined().encode(errors="replace").translate(None, _NOT_DIGITS)
        if b"\0\0" not in digits:
            return []
    return list(compress(count(), map(_NO_DIGIT, map(str, cells))))


class _Tidier:
    """`figures` are the columns that should hold numbers, the surest first."""

    def __init__(self, table: Table, figures: list[Column], label: Column | None, dates: list[Column]) -> None:
        self.table = table
        self.figures = figures
        self.label = label
        self.dates = dates
        others = [column for column in table.cells if column not in figures][:_LABEL_COLUMNS]
        self.labels = list(dict.fromkeys([*filter(None, [label]), *others, *list(table.cells)[:1]]))
        self._running = cache(self._running_sums)

    def _figures_of(self, index: int) -> list[Cell]:
        return [self.table.cells[column][index] for column in self.figures]

    def _label_of(self, index: int) -> str:
        for column in self.labels:
            text = as_text(self.table.cells[column][index]).strip()
            if text and not (column in self.figures and read_number(text).is_number):
                return text
        return ""

    def _is_sparse(self, index: int) -> bool:
        return 2 * sum(map(is_empty, self._figures_of(index))) >= len(self.figures)

    def _running_sums(self, mark: int) -> list[float]:
        def number(cell: Cell) -> float:
            if type(cell) is str:
                return float(cell) if cell.isdecimal() else read_number(cell)[mark] or 0.0  # type: ignore[return-value]
            return cell if isinstance(cell, float | int) else 0.0

        return [0.0, *accumulate(map(number, self.table.cells[self.figures[0]]))]

    def _adds_up(self, index: int, totals: list[int]) -> bool:
        """Whether a row's first figure is the sum of those since the last total, or of all above it."""
        for mark in (0, 1) if self.figures else ():
            sums = self._running(mark)
            own = sums[index + 1] - sums[index]
            section = sums[index] - sums[totals[-1] + 1 if totals else 0]
            if own and math.isclose(own, section):
                return True
            if own and math.isclose(own, sums[index] - sum(sums[i + 1] - sums[i] for i in totals)):
                return True
        return False

    def _totals(self, last: int) -> list[int]:
        """An item may be called Total Care, so only a bare "Total" counts without other signs."""
        table = self.table
        found = list[int]()
        mentions = {i for column in self.labels for i in _mentions(table.cells[column])}
        unnamed_end = last > 1 and (is_empty(table.cells[self.label][last]) if self.label else self._is_sparse(last))
        for index in sorted(mentions | ({last} if unnamed_end else set())):
            label = self._label_of(index)
            bare = _TOTAL.fullmatch(label)
            possible = bare or not label or _PART_TOTAL.fullmatch(label)
            sure = (bare and (self.label or index == last)) or (label and self._is_sparse(index))
            if possible and (sure or self._adds_up(index, found)):
                found.append(index)
        return found

    def _repeats_header(self, index: int) -> bool:
        table = self.table
        texts = [as_text(cell).strip() for cell in table.row(index)]
        if texts == [column.title for column in table.cells]:
            return True
        named = {found.name for text in texts if (found := recognise(read_header(text), table.role))}
        if len(named) >= max(3, len(self.figures) / 2):
            raise RefusedError(
                f"Row {table.rows[index]:,} of {table.place} begins a second table, with other headers. "
                "Give each table a file or a sheet of its own."
            )
        return False

    def _footnotes(self, empty: set[int]) -> list[int]:
        """Last rows without figures that read as prose, or stand after a gap."""
        tail = self.table.size
        while tail and all(map(is_empty, self._figures_of(tail - 1))):
            tail -= 1
        found = []
        apart = False
        for index in range(tail, self.table.size) if self.figures else ():
            texts = [text for cell in self.table.row(index) if (text := as_text(cell).strip())]
            apart |= index in empty
            # A record has figures of some other kind, such as a lead time.
            is_a_record = len(texts) > 1 and any(read_number(text).is_number for text in texts[1:])
            if texts and not is_a_record and (apart or re.search(r": |^[*#(-]|(\S+ +){4}", " ".join(texts))):
                found.append(index)
        return found

    def _remarks(self, odd: list[int]) -> list[int]:
        """Page titles, and the rows in which an import template describes its fields."""
        table = self.table
        leftmost = next(iter(self.table.cells))
        found = []
        if leftmost.title.endswith(":"):
            found = [index for index, text in enumerate(table.texts(leftmost)) if text.endswith(":")]
        titles = {re.sub(r"[\d\s]", "", title) for title in table.titles} - {""}
        for index in odd if titles else ():
            texts = [re.sub(r"[\d\s]", "", as_text(cell)) for cell in table.row(index) if not is_empty(cell)]
            if texts and titles.issuperset(texts) and all(map(is_empty, self._figures_of(index))):
                found.append(index)
        return found

    def _without_subtotals(self, table: Table, amounts: list[Column]) -> Table:
        if not (table.size and self.figures and self.label) or table.role in (Role.LOTS, Role.OPEN_ORDERS):
            return table
        sure, possible = subtotals(table, self.figures[0], self.label, self.dates)
        if not self.dates and len(nested := nested_groups(table, amounts or self.figures[:1])) > len(sure):
            sure, possible = nested, []
        for indexes, verdict in (
            (sure, "Left out as subtotals"),
            (possible, "Taken for an item, but perhaps a subtotal"),
        ):
            if indexes:
                labels = some_of([f'"{as_text(table.cells[self.label][index])[:30]}"' for index in indexes])
                table = table.noting(doubt(f"{verdict} in {table.place}, as the sum of the rows beside it: {labels}."))
        return table.without(set(sure))

    def tidied(self, amounts: list[Column]) -> Table:
        table = self.table
        first = table.cells[next(iter([*self.figures, *self.dates, *table.cells]))]
        odd = _without_digits(first)
        empty = {index for index in odd if _IS_RULE("".join(map(as_text, table.row(index))))}
        repeats = [index for index in odd if not is_empty(first[index]) and self._repeats_header(index)]
        last = next((index for index in reversed(range(table.size)) if index not in empty), 0)
        totals = self._totals(last)
        footnotes = sorted(set(self._footnotes(empty)) - set(totals))
        remarks = sorted(set(self._remarks(odd)) - empty - set(footnotes))
        for indexes, kind in (
            (totals, "total"),
            (repeats, "repeated header"),
            (footnotes, "footnote"),
            (remarks, "title"),
        ):
            if indexes:
                numbers = some_of([str(table.rows[index]) for index in indexes])
                rows = f"row {numbers}" if len(indexes) == 1 else f"rows {numbers}"
                table = table.noting(assumed(f"Left out the {kind} {rows} of {table.place}."))
        return self._without_subtotals(table.without(empty.union(totals, repeats, footnotes, remarks)), amounts)


def tidy(matched: MatchedTable, conditions: Sequence[Condition]) -> MatchedTable:
    """Also leaves out the rows that --where does not keep."""
    quantities = [column for column in matched.spare if is_quantity(column.header)]
    figures = matched.numeric or quantities or matched.side_numeric
    if matched.table.role in ROLE_COLUMNS:
        figures = matched.candidates(["on_hand", "available", "on_order", "ordered"]) or figures
    amounts = [*matched.candidates(["demand", "on_hand", "on_order"]), *matched.periods[:_AMOUNTS]]
    table = _Tidier(matched.table, figures, matched.label, matched.candidates(["period"])).tidied(amounts)
    return replace(matched, table=filtered(table, conditions))


def require_rows(matched: MatchedTable) -> MatchedTable:
    if not (matched.table.size or matched.table.is_a_piece):
        raise RefusedError(f"There are no rows below the header of {matched.table.place}. Check the export.")
    return matched
