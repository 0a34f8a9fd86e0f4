"""Rows that head a group with its sum. Sums agree by chance too, so one alone proves nothing."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from deflot.tables.files.packed_texts import joined
from deflot.tables.files.sheet import Cell, is_empty
from deflot.tables.headers.table import Column, Table, number_in

_WITH_A_COUNT = re.compile(r"\(\d+\)(\0|$)")  # As in "Fixings (2)".
_MOST_MEMBERS = 20_000
_MOST_IN_A_NEST = 200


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


class _Node(NamedTuple):
    row: int
    figures: tuple[float, ...]
    members: list["_Node"]
    echoes: bool  # It has the figures of the node after it, and so may head only that one.


def _agree(first: Sequence[float], second: Sequence[float]) -> bool:
    return all(math.isclose(one, other, rel_tol=1e-6) for one, other in zip(first, second, strict=True))


def _members(stack: list[_Node], figures: tuple[float, ...]) -> int:
    """How many of the last nodes, two or more, add up to these figures. 0 if none do."""
    for skips_echoes in (True, False):
        sums = [0.0] * len(figures)
        counted = 0
        for count, node in enumerate(islice(reversed(stack), _MOST_IN_A_NEST), 1):
            if skips_echoes and node.echoes:
                continue
            counted += any(node.figures)
            sums = [total + figure for total, figure in zip(sums, node.figures, strict=True)]
            if counted > 1 and _agree(sums, figures):
                return count
            if sums[0] > figures[0] * (1 + 1e-6):
                break
    return 0


def _forest(rows: list[tuple[int, tuple[float, ...]]]) -> list[_Node]:
    """Each row is given after those that it may add up."""
    stack = list[_Node]()
    for row, figures in rows:
        count = _members(stack, figures) if figures[0] else 0
        members = stack[len(stack) - count :]
        del stack[len(stack) - count :]
        stack.append(_Node(row, figures, members, bool(stack) and any(figures) and _agree(stack[-1].figures, figures)))
    return stack


def _heads(nodes: list[_Node], has_echoes: bool) -> Iterator[_Node]:
    for node in nodes:
        if node.members or (node.echoes and has_echoes):
            yield node
        if node.members:
            is_plain_sum = _agree(node.figures, np.sum([each.figures for each in node.members], axis=0))
            yield from _heads(node.members, not is_plain_sum)


def _groups(rows: list[tuple[int, tuple[float, ...]]]) -> list[int]:
    """Only if every row is in a group, and more sums agree than chance explains."""
    roots = _forest(rows)
    headed = {place - 1 for place, node in enumerate(roots) if node.echoes}
    loose = [node for place, node in enumerate(roots) if not (node.members or node.echoes or place in headed)]
    heads = list(_heads(roots, has_echoes=True))
    agreeing = sum(len(set(node.figures) - {0}) for node in heads if node.members)
    if agreeing < 2 or any(any(node.figures) for node in loose):
        return []
    return sorted(node.row for node in heads)


def nested_groups(table: Table, amounts: Sequence[Column]) -> list[int]:
    """The rows that add up those below them, or those above, at any depth and in any language."""
    if not 3 < table.size <= _MOST_MEMBERS:
        return []
    columns = [[abs(number_in(cell) or 0) for cell in table.cells[column]] for column in amounts]
    rows = list(enumerate(zip(*columns, strict=True)))
    # Under groups that are headed, a grand total may stand last.
    if (heads := _groups(rows[-2::-1])) and _agree(rows[-1][1], np.delete(columns, [*heads, -1], axis=1).sum(axis=1)):
        return [*heads, len(rows) - 1]
    return _groups(rows[::-1]) or _groups(rows)
