"""Catching what is left of an old export on a sheet, below or beside a smaller one that was pasted over it."""

import base64
import re
import zlib
from collections.abc import Sequence
from typing import NamedTuple

from deflot.exceptions import RefusedError
from deflot.tables.files.sheet import Cell, Rows, as_text, column_letters, is_empty
from deflot.tables.notes import Notes, ask
from deflot.tables.queries import MEMO, Answer, Answers, Change, Moves, plain

_OLD, _NEW = "Old: leave them out", "They are new"
_FIRST_ROWS, _LAST_ROWS, _MOST_COLUMNS = 100, 1_200, 200  # Those that are remembered, so that a memo fits in a cell.
_MEMO = re.compile(r"(\d+) ((?:[\w+/]{3})*) ((?:[\w+/]{3})*)")


def _mark(cells: object, length: int) -> str:
    return base64.b64encode(zlib.crc32(repr(cells).encode()).to_bytes(4))[:length].decode()


def _filled(cells: Sequence[Cell]) -> list[str]:
    return [as_text(cell) for cell in cells if not is_empty(cell)]


def _key(row: Sequence[Cell]) -> tuple[str, ...]:
    """What names a row: its first cell, and those that are no figures."""
    texts = _filled([*row[:1], *(cell for cell in row[1:] if not isinstance(cell, float))])
    return tuple(text.lstrip("0") or text for text in texts)  # A spreadsheet drops them when it opens a CSV.


def _remembered(count: int) -> list[int]:
    return [*range(min(count, _FIRST_ROWS)), *range(max(_FIRST_ROWS, count - _LAST_ROWS), count)]


class _Marks(NamedTuple):
    """A sheet in brief. A row's mark is a letter for its key, and two for all its cells."""

    height: int
    rows: dict[int, str]
    columns: list[str]

    @classmethod
    def of(cls, rows: list[list[Cell]]) -> "_Marks":
        by_row = {at: _mark(_key(rows[at]), 1) + _mark(_filled(rows[at]), 2) for at in _remembered(len(rows))}
        columns = list(zip(*rows[:_LAST_ROWS], strict=False))[:_MOST_COLUMNS]
        return cls(len(rows), by_row, [_mark(_filled(column), 3) for column in columns])

    @classmethod
    def read(cls, memo: Answer | None) -> "_Marks | None":
        found = _MEMO.fullmatch(memo.text) if memo else None
        if not found:
            return None
        rows, columns = (re.findall("...", text) for text in found.groups()[1:])
        return cls(int(found[1]), dict(zip(_remembered(int(found[1])), rows, strict=False)), columns)

    def __str__(self) -> str:
        return f"{self.height} {''.join(self.rows.values())} {''.join(self.columns)}"

    def was_pasted_over(self, old: "_Marks") -> bool:
        """Most of a stretch of rows has other keys. Edits by hand are few, or far apart."""
        shared = [at for at in self.rows if at in old.rows]
        moved = [place for place, at in enumerate(shared) if self.rows[at][0] != old.rows[at][0]]
        return len(moved) > 1 and 2 * len(moved) > moved[-1] - moved[0]


def _rows_as_before(now: _Marks, old: _Marks, sheet: str) -> int:
    """How many at the foot."""
    if now.height != old.height:
        return 0
    changed = [at for at in now.rows if now.rows[at] != old.rows.get(at)]
    if changed[-1] + 1 not in now.rows and changed[-1] + 1 < now.height:
        raise RefusedError(
            f'The sheet "{sheet}" has a new export on top of an old one, of which over {_LAST_ROWS:,} rows are left. '
            "Select the whole sheet, press Delete, and paste again."
        )
    return now.height - 1 - changed[-1]


def _columns_as_before(now: _Marks, old: _Marks, rows: Rows) -> int:
    """How many at the right. A column with one value all the way down may well stay the same."""
    if len(now.columns) != len(old.columns) or len(rows[0]) > _MOST_COLUMNS:
        return 0
    same = [mark == before for mark, before in zip(now.columns, old.columns, strict=True)]
    count = same[::-1].index(False) if not all(same) else 0
    is_a_table = len(same) - count > 1  # Otherwise only the codes were changed.
    return count if count and is_a_table and len({tuple(row[-count:]) for row in rows[1:]}) > 1 else 0


def _repeated_rows(rows: list[list[Cell]]) -> int:
    """How many at the foot repeat earlier ones, in a sheet that has no other repeats. This needs no memo."""
    first_place: dict[tuple[str, ...], int] = {}
    for place, row in enumerate(rows):
        if first_place.setdefault(_key(row), place) != place and any(_key(row)):
            is_the_foot = all(_key(later) in first_place for later in rows[place:])
            return len(rows) - place if is_the_foot and len(rows) - place < place / 2 else 0
    return 0


class Trimmed(NamedTuple):
    rows: Rows
    memo: Answer
    notes: Notes


def without_leftovers(sheet: str, given: Rows, answers: Answers) -> Trimmed:
    """While something is left out, the old memo stays, so that the next run finds it again."""
    rows = list(map(list, given))
    while rows and all(map(is_empty, rows[-1])):
        rows.pop()
    memo = answers.by_key.get(plain(MEMO + sheet))
    now, old = _Marks.of(rows), _Marks.read(memo)
    below = beside = 0
    if old and now.was_pasted_over(old):
        below, beside = _rows_as_before(now, old, sheet), _columns_as_before(now, old, rows)
    height, width = len(rows) - (below or _repeated_rows(rows)), len(now.columns) - beside
    parts = [f"rows {height + 1:,} to {len(rows):,}"] * (height < len(rows))
    parts += [f"the columns from {column_letters(width)} on"] * bool(beside)
    renewed = Answer(MEMO + sheet, str(now), question="What was on a sheet at the last run")
    if not parts:
        return Trimmed(given, renewed, Notes())
    where = " and ".join(parts)
    choice = answers.choose(f"{sheet}: {where}, {_mark(str(now), 4)}", (_OLD, _NEW), _OLD)
    text = f'On the sheet "{sheet}", {where} look left over from an earlier export. Are they? If so, delete them.'
    notes = ask(text, choice.changing(Change(Moves.ANYTHING)))
    if choice.taken == _NEW:
        return Trimmed(given, renewed, notes)
    return Trimmed([row[:width] if beside else row for row in rows[:height]], memo or renewed, notes)
