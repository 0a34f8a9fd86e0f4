"""Which lines of stock or open orders count, and for how much. What does not is kept in an account."""

import re
from collections.abc import Sequence

import numpy as np

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Positions, distinct
from deflot.model.faults import Faults, merged
from deflot.tables.files.sheet import as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.headers.wide import holds_periods
from deflot.tables.notes import Account, Notes, ask
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.queries import COUNT, LEAVE_OUT, Change, Choice, Moves, plain
from deflot.tables.roles.catalogue import Placed
from deflot.tables.roles.extras import Extras
from deflot.tables.roles.kinds import FEW, Kinds, open_columns
from deflot.tables.roles.oddities import far_sizes, repeated_rows
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.meanings import is_a_package, tells_measures, units_in
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted, some_of

_NOTHING = re.compile(r"not stocked|out of stock|sold out|none|nil|[-–]")


def read_units(reader: InputReader, name: str) -> Numbers:
    """With 0 for a word that says so."""
    numbers = reader.from_column(name)
    if not (numbers.faults.any() and (column := reader.matched.get(name))):
        return numbers
    cells = reader.table.cells[column]
    unread = np.flatnonzero(~numbers.faults.clear).tolist()
    is_nothing = np.zeros(reader.size, bool)
    is_nothing[unread] = [bool(_NOTHING.fullmatch(plain(as_text(cells[row])))) for row in unread]
    faults = numbers.faults.only(~is_nothing)
    return numbers._replace(values=np.where(is_nothing, 0, numbers.values), faults=faults)


def figures(numbers: Numbers) -> Floats:
    return np.nan_to_num(numbers.values, posinf=0, neginf=0)


class Sieve:
    """`units` are a line's own, and `beside` what else it adds to its item's position."""

    def __init__(
        self, role: Role, reader: InputReader, placed: Placed, units: Floats, beside: Floats | float = 0
    ) -> None:
        self.role = role
        self.reader = reader
        self.matched: MatchedTable = reader.matched
        self.settings: Settings = reader.settings
        self.table = reader.table
        self.placed = placed
        self.items = len(placed.group_of_item)
        self.units = units
        self.factor = np.ones(reader.size)  # 0 for a line that does not count.
        self.notes = placed.notes
        self.used: list[Column] = []
        self._beside = beside
        self.total = float(units.sum())
        self._left_out: dict[str, float] = {}
        self.leave_out(placed.owner < 0, "its code is no item's")

    @property
    def owner(self) -> Positions:
        """Each line's item, or -1 once it is left out."""
        return np.where(self.factor > 0, self.placed.owner, -1)

    @property
    def position(self) -> Floats:
        return self.units + self._beside

    @property
    def open_columns(self) -> list[Column]:
        return [column for column in open_columns(self.matched, self.settings) if column not in self.used]

    @property
    def date_columns(self) -> list[Column]:
        columns = [*self.matched.candidates(["period"]), *self.open_columns]
        return [column for column in columns if holds_periods(self.table, column)]

    def by_item(self, values: Floats | Mask) -> Floats:
        """Of the lines that count."""
        return np.bincount(self.placed.owner + 1, values * self.factor, self.items + 1)[1:].astype(np.float64)

    def _record(self, reason: str, units: float) -> None:
        if units:
            self._left_out[reason] = self._left_out.get(reason, 0) + units

    def leave_out(self, rows: Mask, reason: str) -> None:
        self._record(reason, float((self.units * self.factor)[rows].sum()))
        self.factor = np.where(rows, 0, self.factor)

    def change_without(self, rows: Mask, are_counted: bool = True) -> Change:
        """What it changes if these lines go the other way."""
        units = self.by_item(self.position * rows)
        return Change(Moves.POSITION, -units if are_counted else units)

    def choose_rows(self, key: str, label: str, rows: Mask, counts: bool) -> Choice:
        choice = self.settings.answers.choose(
            f"{self.role.value}: {key}", (COUNT, LEAVE_OUT), COUNT if counts else LEAVE_OUT, label
        )
        choice = choice.changing(self.change_without(rows, choice.taken == COUNT))
        if choice.taken == LEAVE_OUT:
            self.leave_out(rows, key)
        return choice

    def described(self, rows: Mask) -> str:
        numbers = [f"{self.table.rows[row]:,}" for row in np.flatnonzero(rows)[:FEW].tolist()]
        where = some_of(numbers + [""] * (int(rows.sum()) - len(numbers)), 3)
        return f"{counted(round(self.units[rows].sum()), 'unit')}, in row {where}"

    def by_kinds(self, columns: Sequence[Column], bins: Sequence[Column] = ()) -> None:
        kinds = Kinds(self.role, self.settings, columns, bins)
        for reason, rows in kinds.left_out(self.table, self.owner, self.position * self.factor, self.items).items():
            self.leave_out(rows, reason)
        self.notes += kinds.notes(Moves.POSITION)
        self.used += kinds.columns

    def by_extras(self, columns: Sequence[Column], main: str, known: Sequence[Floats] = ()) -> None:
        extras = Extras(self.role, self.settings, self.table, columns)
        units = extras.applied(self.reader, self.owner, self.units, self.items, known)
        self._record("other columns, as answered", float(((self.units - units) * self.factor).sum()))
        self.units = units
        self.notes += extras.notes(Moves.POSITION, main)

    def by_measure(self, item_measures: list[str] | None) -> None:
        """A unit matters if it is not the item's own or, where that is not known, is a package or one of several."""
        for column in [column for column in self.matched.spare if tells_measures(column.header)][:1]:
            texts, value = distinct(self.table.texts(column))
            own_texts, own = distinct([*(item_measures or [""] * self.items), ""])
            own = own[self.owner]
            pairs = np.unique((value * len(own_texts) + own)[self.owner >= 0]).tolist()
            kinds_by_item = np.bincount(
                np.unique(self.owner * len(texts) + value) // len(texts) + 1, minlength=self.items + 1
            )
            choices = []
            for text, theirs in (divmod(pair, len(own_texts)) for pair in pairs):
                rows = (value == text) & (own == theirs) & (self.owner >= 0)
                is_mixed = bool((kinds_by_item[self.owner[rows] + 1] > 1).any())
                choices += self._convert(rows, texts[text], own_texts[theirs], is_mixed)
            self.notes += ask(
                f"In {column} of {column.place}, how many of the item's units is each of these?", *choices
            )
            self.used.append(column)

    def _convert(self, rows: Mask, measure: str, own: str, is_mixed: bool) -> list[Choice]:
        size, own_size = units_in(measure), units_in(own)
        if not measure or plain(measure) == plain(own) or (size and size == own_size):
            return []
        if not (own or size or is_mixed or is_a_package(measure)):
            return []
        known = f"{size / own_size:g}" if size and own_size else ""
        name = f"{measure} in {own}" if own else measure
        options = [known or "1", "1", "6", "10", "12", "24", "100", "1000"]
        choice = self.settings.answers.choose(
            f"{self.role.value}: the unit {name}", options, options[0], f"{name}: {self.described(rows)}"
        )
        factor = float(choice.taken)
        change = Change(Moves.POSITION, self.by_item(self.position * rows) * (11 if factor == 1 else 1 - factor))
        self._record(f"{measure} converted", float((self.units * self.factor)[rows].sum()) * (1 - factor))
        self.factor = np.where(rows, self.factor * factor, self.factor)
        return [choice.known(bool(known and own)).changing(change)]

    def by_oddity(self, negatives_count: bool) -> None:
        counts = self.factor > 0
        is_negative = counts & (self.units < 0)
        is_repeat = np.zeros(self.table.size, bool)
        is_repeat[repeated_rows(self.table, self.owner * 1_000_003 + self.units.view(np.int64) % 1_000_003)] = True
        choices = []
        for key, rows, default in (
            ("negative lines", is_negative, negatives_count),
            ("exact copies of a line", is_repeat & counts & (self.units != 0), True),
        ):
            if rows.any():
                choices.append(self.choose_rows(key, f"{key.capitalize()}: {self.described(rows)}", rows, default))
        far = far_sizes(self.units * self.factor).tolist()
        codes = self.matched.codes() if far else []
        for row in far:
            rows = np.arange(self.table.size) == row
            key = f"the very large line of {codes[row][:40]}"
            choices.append(self.choose_rows(key, f"{codes[row][:40]}: {self.described(rows)}", rows, True))
        self.notes += ask(f"Some lines of {self.table.place} are unlike the rest. Do they count?", *choices)

    def faults(self, *parts: Numbers) -> Faults:
        """An item has that of its first line that counts, and cannot be read."""
        by_row = merged(self.table.size, *(part.faults for part in parts))
        shifted = "it has more cells than the header: quote any that holds a separator."
        by_row.flag(self.table.surplus_by_row() > 0, lambda _: InputError(shifted))
        rows = np.flatnonzero(~by_row.clear & (self.factor > 0))[::-1]
        first = np.full(self.items, -1)
        first[self.placed.owner[rows]] = rows
        faults = merged(self.items, self.placed.unclear)

        def explain(item: int) -> InputError:
            row = int(first[item])
            return InputError(f"In row {self.table.rows[row]:,} of {self.table.place}, {by_row.error(row).reason}")

        faults.flag(first >= 0, explain)
        return faults

    def account(self, title: str) -> Notes:
        kept = float(self.by_item(self.units).sum())
        return Notes(accounts=(Account(self.table.place, title, self.total, kept, tuple(self._left_out.items())),))
