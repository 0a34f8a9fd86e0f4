"""Rows that head a group with its sum. Sums agree by chance too, so one alone proves nothing."""

import math
import re
from collections.abc import Iterator, Sequence

from deflot.tables.files.packed_texts import joined
from deflot.tables.files.sheet import Cell, is_empty
from deflot.tables.headers.table import Column, Table, number_in

_WITH_A_COUNT = re.compile(r"\(\d+\)(\0|$)")  # As in "Fixings (2)".
_MOST_MEMBERS = 20_000


def _figures(cells: Sequence[Cell], start: int) -> Iterator[tuple[int, float]]:
    end = min(len(cells), start + _MOST_MEMBERS)
    return ((index, abs(number_in(cells[index]) or 0)) for index in range(start, end))


def _last_member(cells: Sequence[Cell], head: int, skipped: set[int]) -> int:
    """The row at which those under a row add up to it, or 0."""
    left = wanted = abs(number_in(cells[head]) or 0)
    for index, figure in _figures(cells, head + 1) if wanted else ():
        left -= 0 if index in skipped else figure
        if math.isclose(left, 0, abs_tol=1e-9 * wanted):
            return index
        if left < 0:
            break
    return 0


def _as_groups(cells: Sequence[Cell]) -> dict[int, int]:
    """By its head, each group's size, if the whole column is such groups."""
    sizes = {}
    head = 0
    while head < len(cells):
        last = _last_member(cells, head, set())
        if not last:
            return {}
        sizes[head] = last - head
        head = last + 1
        while head < len(cells) and not number_in(cells[head]):
            head += 1
    return sizes


def subtotals(table: Table, figure: Column, label: Column, dates: Sequence[Column]) -> tuple[list[int], list[int]]:
    """The rows that surely head a group, and those that may."""
    cells = table.cells[figure]
    labels = table.texts(label)
    marked = set()
    if _WITH_A_COUNT.search(joined(labels)):
        marked = {index for index, text in enumerate(labels) if _WITH_A_COUNT.search(text)}
    if dates and is_empty(table.cells[dates[0]][0]):  # Among dated rows, a group's own has no date.
        marked |= {index for index, text in enumerate(table.texts(dates[0])) if not text}
    found = set[int]()
    for index in sorted(marked, reverse=True):  # From below, so that groups may hold groups.
        if _last_member(cells, index, found):
            found.add(index)
    if found or dates:
        return sorted(found), []
    sizes = _as_groups(cells)
    larger = [head for head, size in sizes.items() if size > 1]
    return (list(sizes), []) if len(larger) > 1 else ([], larger)
