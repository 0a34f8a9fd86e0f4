"""The items' codes: which row is which item, and which item a row of another table is about."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Mask, Positions, distinct
from deflot.model.codes import code_key
from deflot.model.faults import Faults
from deflot.tables.headers.matching import LackingError, MatchedTable, titled
from deflot.tables.headers.table import Column
from deflot.tables.headers.wide import holds_periods
from deflot.tables.notes import Notes, ask, doubt
from deflot.tables.queries import Answers, Change, Moves
from deflot.tables.roles.codes import about_codes, join_key, owners_of, places_of, quoted_list
from deflot.tables.vocabulary.meanings import tells_places
from deflot.wording import counted

_LISTED = 3
_SAMPLE = 2_000
_MOST_CHOSEN = 50  # Codes whose row can be chosen.
_ONE_ROW, _ADD_UP = "One item: order on one row", "One item: add the rows up"


class Keyed(NamedTuple):
    """A table with its column of codes chosen, and the items' codes of the same kind."""

    matched: MatchedTable
    item_codes: list[str]


class Placed(NamedTuple):
    """Rows of Items with the same code are one group, which its first row stands for."""

    group_of_row: Positions  # By row of the other table; -1 if it is about no item.
    group_of_item: Positions
    owner: Positions  # By row of the other table, the row of Items that gets its units.
    unclear: Faults  # Items whose units cannot be told from another's.
    notes: Notes

    @property
    def first_rows(self) -> Positions:
        """For each item, its first row in the other table, or -1."""
        rows = np.flatnonzero(self.group_of_row >= 0)[::-1]
        first = np.full(len(self.group_of_item) + 1, -1)
        first[self.group_of_row[rows]] = rows
        return np.asarray(first[self.group_of_item])


@dataclass(frozen=True)
class Catalogue:
    matched: MatchedTable
    labels: list[str]
    lead: Positions  # For each row, that on which its item is ordered.
    adds_up: bool = False  # Whether a row's figures go to that row.
    notes: Notes = field(default_factory=Notes)

    @property
    def size(self) -> int:
        return len(self.labels)

    def _main_pair(self, other: MatchedTable) -> tuple[Column, Column] | None:
        """The likeliest two columns that share codes. Failing those, any column that mostly holds ours."""
        own = list(dict.fromkeys([*self.matched.columns_of("item"), *self.matched.candidates(["item"])]))
        named = list(dict.fromkeys([*other.columns_of(other.key), *other.candidates([other.key])]))
        unnamed = [] if other.key in other.chosen else other.spare
        for columns, share in ((named, 0.0), (unnamed, 0.5)):
            for theirs in columns:
                texts = other.table.as_written(theirs)
                codes = set(map(join_key, {text.strip() for text in set(texts[:_SAMPLE] if share else texts)})) - {""}
                for ours in own:
                    if len(codes.intersection(map(join_key, self.matched.table.texts(ours)))) > share * len(codes):
                        return ours, theirs
        return None

    def keyed(self, other: MatchedTable) -> Keyed:
        """Where a code has several parts, the table joins by those that it has."""
        parts = self.matched.columns_of("item")
        if len(other.columns_of(other.key)) > 1 or not (pair := self._main_pair(other)):
            return Keyed(other, self.labels)
        pairs = {
            part: same[0] for part in parts if pair[0] in parts and (same := titled(other.table.cells, part.title))
        }
        pairs[pair[0]] = pair[1]
        ours = self.matched.keyed_by(list(pairs), "its codes")
        theirs = other.keyed_by(list(pairs.values()), other.how.get(pair[1], "its codes"))
        return Keyed(theirs, ours.codes())

    def require_codes(self, other: MatchedTable) -> None:
        for matched in (self.matched, other):
            if not matched.label:
                table = matched.table
                message = f"{table.place} has no item code to join by. Name its column with --column item=HEADER."
                raise LackingError(message, {"item": f"Add a row for the header in {table.label}"})

    def place(self, keyed: Keyed, codes: Sequence[str]) -> Placed:
        """`codes` are those of the table's rows."""
        other, item_codes = keyed
        self.require_codes(other)
        place = other.table.place
        known = places_of(item_codes)
        first = np.full(len(known) + 1, -1)
        group = np.array([known.get(code, -1) for code in item_codes], np.intp)
        first[group[::-1]] = np.arange(self.size)[::-1]
        first[-1] = -1

        texts, text_of_row = distinct(codes)
        owners, notes = owners_of(texts, known, f"rows of {place}")
        if any(texts) and (owners < 0).all():
            raise RefusedError(
                f"No code in {place} ({other.label}: {quoted_list(texts[:_LISTED])}) matches one in "
                f"{self.matched.table.place} ({self.matched.label}: {quoted_list(item_codes[:_LISTED])}). "
                "Name each table's codes with --column item=HEADER."
            )
        if strangers := [text for text, owner in zip(texts, owners, strict=True) if owner < 0]:
            notes += doubt(f"No item for {counted(len(strangers), 'code')} in {place}: {quoted_list(strangers)}.")

        group_of_item = first[group]
        group_of_row = first[owners][text_of_row]
        has_others = np.bincount(group + 1, self.lead != self.lead[group_of_item])[group + 1] > 0
        unclear = Faults(self.size)
        reason = (
            f"{place} does not tell apart the items with this code: give it the columns "
            f"{self.matched.title_of('item')}."
        )
        unclear.flag(has_others & np.isin(group_of_item, group_of_row) & (group >= 0), lambda _: InputError(reason))
        owner = np.where(group_of_row >= 0, self.lead[group_of_row], -1)
        return Placed(group_of_row, group_of_item, owner, unclear, notes + about_codes(texts, place))

    def own_rows(self) -> Placed:
        """For Items itself in another role."""
        rows = np.arange(self.size)
        return Placed(rows, rows, self.lead if self.adds_up else rows, Faults(self.size), Notes())


def _has_repeats(labels: list[str]) -> bool:
    """Most lists have none, which shows without a call for each code."""
    folded = "\0".join(labels).casefold().replace(" ", "").split("\0")
    if len({text.lstrip("0") for text in folded}) == len(labels):
        return False
    return max(Counter(map(code_key, filter(None, labels))).values(), default=0) > 1


def _telling_columns(matched: MatchedTable, keys: list[str], rows: list[int]) -> list[Column]:
    """Those in which the rows of each repeated code all differ. A place comes first, and a supplier last."""
    table = matched.table
    columns = [
        *sorted(matched.spare, key=lambda column: not tells_places(column.header)),
        *matched.candidates(["supplier"]),
    ]
    found = []
    for column in columns:
        texts = table.texts(column)
        is_text = tells_places(column.header) or not (table.holds_numbers(column) or holds_periods(table, column))
        if column.title and is_text and len({(keys[row], code_key(texts[row])) for row in rows}) == len(rows):
            found.append(column)
    return found[:_LISTED]


def _chosen_rows(
    matched: MatchedTable, groups: dict[str, list[int]], telling: list[Column], blocked: Mask, answers: Answers
) -> tuple[Positions, Notes]:
    """The first row that may be ordered, unless another is chosen."""
    table = matched.table
    labels = matched.codes()
    names = table.texts(telling[-1]) if telling else []
    lead = np.arange(table.size)
    choices = []
    for number, rows in enumerate(groups.values()):
        options = [names[row] or "(blank)" if names else f"Its row {place}" for place, row in enumerate(rows, 1)]
        taken = options[int(blocked[rows].argmin())]
        choice = answers.choose(f"Items: the row of {labels[rows[0]]}", options, taken, labels[rows[0]])
        lead[rows] = rows[options.index(choice.taken)]
        if number < _MOST_CHOSEN:
            choices.append(choice.changing(Change(Moves.ANYTHING, np.arange(table.size) == lead[rows[0]])))
    return lead, ask(f"On which row of {table.place} is each of these items ordered?", *choices)


def read_catalogue(matched: MatchedTable, others: Sequence[MatchedTable], blocked: Mask, answers: Answers) -> Catalogue:
    """`others` are the tables of sales, stock and open orders."""
    labels = matched.codes()
    if not _has_repeats(labels):
        return Catalogue(matched, labels, np.arange(len(labels)))
    keys = list(map(code_key, labels))
    counts = Counter(filter(None, keys))
    groups: dict[str, list[int]] = {}
    for row, key in enumerate(keys):
        if counts[key] > 1:
            groups.setdefault(key, []).append(row)
    repeated = [row for rows in groups.values() for row in rows]

    telling = _telling_columns(matched, keys, repeated)
    apart = {f"Separate items, by {column.title}": column for column in telling}
    likely = [
        option
        for option, column in apart.items()
        if column in matched.spare and all(titled(other.table.cells, column.title) for other in others)
    ]
    choice = answers.choose("Items: repeated codes", [*apart, _ONE_ROW, _ADD_UP], next(iter(likely), _ONE_ROW))
    codes = quoted_list(labels[rows[0]] for rows in groups.values())
    text = f"In {matched.table.place}, a code is on several rows: {codes}. Are those rows one item?"
    notes = ask(text, choice.changing(Change(Moves.ANYTHING, np.isin(np.arange(len(labels)), repeated))))

    if choice.taken in apart:
        matched = matched.keyed_by([apart[choice.taken], *matched.columns_of("item")], "an answer")
        return Catalogue(matched, matched.codes(), np.arange(len(labels)), notes=notes)
    lead, row_notes = _chosen_rows(matched, groups, telling, blocked, answers)
    adds_up = choice.taken == _ADD_UP
    return Catalogue(matched, labels, lead, adds_up, notes if adds_up else notes + row_notes)
