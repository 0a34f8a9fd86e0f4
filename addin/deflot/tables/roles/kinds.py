"""Columns with few values, such as a status or a warehouse: which of their rows count."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, distinct
from deflot.tables.headers.matching import MatchedTable, titled
from deflot.tables.headers.table import Column, Table
from deflot.tables.headers.wide import holds_periods
from deflot.tables.notes import Notes, ask, assumed
from deflot.tables.queries import COUNT, LEAVE_OUT, Change, Choice, Moves, plain
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary import meanings
from deflot.tables.vocabulary.meanings import Verdict, verdict
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted, some_of

FEW = 12
_SAMPLE = 2_000
_RARE = 0.25  # Of the names of bins.
_OTHER_BINS = "(all others)"
_ALL = re.compile(r"\b(all|alle|total|todos?|tous|gesamt)\b")


def _may_be_a_kind(table: Table, column: Column, role: Role, values: set[str]) -> bool:
    header = column.header
    if any(not verdict(role, header, value).counts for value in values):
        return True
    is_telling = meanings.tells_kinds(header) or meanings.tells_places(header)
    if len(values) < 2 and not table.is_a_piece:
        return False
    if is_telling:
        return True
    if meanings.identifies(header) or meanings.only_describes(header) or holds_periods(table, column):
        return False
    if table.holds_numbers(column):
        return values <= {"0", "1", ""} and not (meanings.is_no_quantity(header) or "qty" in header.words)
    return len(values) < table.size or table.size < 4


def open_columns(matched: MatchedTable, settings: Settings) -> list[Column]:
    """Those that give no input, and that no --where has settled."""
    columns = [column for column in matched.spare if not meanings.tells_measures(column.header)]
    return [column for column in columns if not any(titled([column], each.header) for each in settings.where)]


def few_valued(table: Table, columns: Sequence[Column], role: Role) -> list[Column]:
    found = []
    for column in columns:
        texts = table.as_written(column)
        if len(set(texts[:_SAMPLE])) <= 2 * FEW:
            values = set(map(plain, set(texts)))
            found += [column] if len(values) <= FEW and _may_be_a_kind(table, column, role, values) else []
    return found


def _rare_words(names: list[str], role: Role, column: Column) -> list[str]:
    """For the names of many bins: the word, if any, by which each stands out."""
    words = [re.findall(r"[^\W\d_]{2,}", name) for name in names]
    counts = Counter(word for each in words for word in set(each))
    rare = {word for word, count in counts.items() if count < _RARE * len(names)}
    telling = {word for word in counts if not verdict(role, column.header, word).counts}
    wanted = telling | rare if len(rare) < FEW else telling
    return [
        min(wanted.intersection(each), key=lambda word: (word not in telling, word), default=_OTHER_BINS)
        for each in words
    ]


def _group_verdicts(labels: list[str], sums: Floats) -> dict[int, Verdict]:
    """The values whose units are, item by item, the sum of some others'. `sums` has a row a value."""
    totals = sums.sum(axis=1)
    found = {}
    for place in np.flatnonzero(totals).tolist():
        is_named = bool(_ALL.search(plain(labels[place])))
        own = sums[place] != 0
        others = np.delete(sums[:, own], place, axis=0)
        others = others[others.any(axis=1)]
        parts = others.sum(axis=1).tolist()
        for members in (each for count in range(1, len(parts) + 1) for each in combinations(range(len(parts)), count)):
            if abs(sum(parts[each] for each in members) - totals[place]) > 1e-9 * abs(totals[place]):
                continue
            if np.allclose(others[list(members)].sum(axis=0), sums[place, own]):
                proofs = int(((others[list(members)] != 0).sum(axis=0) > 1).sum())
                if is_named or proofs > 1:
                    found[place] = Verdict(counts=False, is_sure=proofs + 2 * is_named > 2)
                break
    return found


class _Kind:
    """One column's values so far, each with its choice and its units by item."""

    def __init__(self, column: Column, by_word: bool) -> None:
        self.column = column
        self.by_word = by_word
        self.places: dict[str, int] = {}
        self.labels: list[str] = []
        self.choices: list[Choice] = []
        self.sums = np.zeros((0, 0))

    def add(self, table: Table, role: Role, owner: Positions, units: Floats, items: int) -> Positions:
        """Gives each row's value."""
        texts, text_of_row = distinct(table.as_written(self.column))
        texts = _rare_words(texts, role, self.column) if self.by_word else texts
        for text in texts:
            if self.places.setdefault(plain(text), len(self.places)) == len(self.labels):
                self.labels.append(text.strip()[:60] or "(blank)")
        value = np.array([self.places[plain(text)] for text in texts], np.intp)[text_of_row]
        if len(self.labels) <= FEW:
            shape = (len(self.labels), items)
            self.sums = np.pad(self.sums, [(0, new - old) for new, old in zip(shape, self.sums.shape, strict=True)])
            rows = owner >= 0
            self.sums += np.bincount(value[rows] * items + owner[rows], units[rows], self.sums.size).reshape(shape)
        return value


class Kinds:
    """Takes a table a piece at a time. In Items, a row that does not count is an item that is not ordered."""

    def __init__(self, role: Role, settings: Settings, columns: Sequence[Column], bins: Sequence[Column] = ()) -> None:
        self._role = role
        self._answers = settings.answers
        self._kinds = [_Kind(column, by_word=column in bins) for column in (*columns, *bins)]
        self._options = ("Order", "Do not order") if role is Role.ITEMS else (COUNT, LEAVE_OUT)

    def _choose(self, kind: _Kind, is_whole: bool) -> None:
        header = kind.column.header
        has_groups = is_whole and self._role is not Role.ITEMS and 2 < len(kind.labels) <= FEW
        groups = _group_verdicts(kind.labels, kind.sums) if has_groups else {}
        for text, place in list(kind.places.items())[len(kind.choices) :]:
            meaning = groups.get(place) or verdict(self._role, header, text)
            key = f"{self._role.value}: {kind.column.title or kind.column}: {kind.labels[place]}"
            choice = self._answers.choose(key, self._options, self._options[not meaning.counts], kind.labels[place])
            kind.choices.append(choice.known(meaning.is_sure or text == _OTHER_BINS))

    def left_out(self, table: Table, owner: Positions, units: Floats, items: int) -> dict[str, Mask]:
        """By the reason, the rows that do not count."""
        found = {}
        for kind in self._kinds:
            value = kind.add(table, self._role, owner, units, items)
            self._choose(kind, is_whole=not table.is_a_piece)
            for place, choice in enumerate(kind.choices):
                if choice.taken != self._options[0]:
                    found[f'{kind.column.title or kind.column} is "{choice.label}"'] = value == place
        return found

    def _question(self, kind: _Kind, moves: Moves) -> Notes:
        choices = []
        for choice, sums in zip(kind.choices, kind.sums, strict=True):
            amount = counted(round(sums.sum()), "item" if self._role is Role.ITEMS else "unit")
            change = Change(moves, -sums if choice.taken == self._options[0] else sums)
            choices.append(choice.labelled(f"{choice.label}: {amount}").changing(change))
        where = f"{kind.column} of {kind.column.place}"
        what = "are to be ordered" if self._role is Role.ITEMS else "count"
        return ask(f"By {'a word in ' * kind.by_word}{where}, which of these {what}?", *choices)

    def notes(self, moves: Moves, unasked: Sequence[Column] = ()) -> Notes:
        """`unasked` are columns for another role to ask about, unless they left something out here."""
        notes = Notes()
        seen = set[bytes]()  # Two columns may say the same, as a code and its name do.
        for kind in self._kinds:
            dropped = [f'"{choice.label}"' for choice in kind.choices if choice.taken != self._options[0]]
            if dropped:
                verb = "Not ordered" if self._role is Role.ITEMS else "Left out"
                notes += assumed(f"{verb}, by {kind.column} of {kind.column.place}: {some_of(dropped)}.")
            is_idle = len(kind.labels) < 2 or kind.column in unasked or kind.sums.tobytes() in seen
            if len(kind.labels) <= FEW and (dropped or not is_idle):
                notes += self._question(kind, moves)
            seen.add(kind.sums.tobytes())
        return notes

    @property
    def columns(self) -> list[Column]:
        return [kind.column for kind in self._kinds]
