"""Further columns of quantities, beside the one that a role reads: added, subtracted, a factor, or nothing."""

from collections.abc import Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Floats, Positions
from deflot.tables.headers.likeness import first_numbers, money_factors
from deflot.tables.headers.table import Column, Table
from deflot.tables.notes import Notes, ask, assumed
from deflot.tables.numbers.reader import InputReader
from deflot.tables.queries import Change, Moves
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.meanings import is_no_quantity
from deflot.tables.vocabulary.roles import Role

_PASS, _ADD, _SUBTRACT, _MULTIPLY = _OPTIONS = ("Pass over it", "Add it", "Subtract it", "Multiply by it")
_MOST = 12


def may_count_units(table: Table, column: Column) -> bool:
    if is_no_quantity(column.header) or not table.holds_numbers(column) or money_factors(column, table):
        return False
    figures = first_numbers(table, column)
    numbers_the_rows = len(figures) > 4 and (np.diff(figures) == 1).all()
    return not numbers_the_rows


class Extras:
    """Takes a table a piece at a time."""

    def __init__(self, role: Role, settings: Settings, table: Table, columns: Sequence[Column]) -> None:
        wanted = [column for column in columns if may_count_units(table, column)][:_MOST]
        self._choices = {
            column: settings.answers.choose(
                f"{role.value}: the quantities in {column.title or column}", _OPTIONS, _PASS
            )
            for column in wanted
        }
        self._sums: dict[Column, Floats] = {}  # By item: the column, and what multiplying by it would add.

    def applied(
        self, reader: InputReader, owner: Positions, units: Floats, items: int, known: Sequence[Floats] = ()
    ) -> Floats:
        """A column that repeats the units, or one of the `known` figures, cannot matter."""
        rows = owner >= 0
        result = units
        for column, choice in self._choices.items():
            try:
                figures = reader.without_percentages(column, column.title).values
            except RefusedError:
                if choice.taken != _PASS:
                    raise
                continue
            amounts = np.nan_to_num(figures, posinf=0, neginf=0)
            factors = np.where(amounts > 0, amounts, 1)
            if choice.is_open and any(
                np.allclose(np.abs(amounts), np.abs(each)) for each in (units * 0, units, *known)
            ):
                continue
            sums = np.array([np.bincount(owner[rows], each[rows], items) for each in (amounts, units * (factors - 1))])
            before = self._sums.get(column, np.zeros((2, 0)))
            self._sums[column] = sums + np.pad(before, [(0, 0), (0, items - before.shape[1])])
            result = {_ADD: result + amounts, _SUBTRACT: result - amounts, _MULTIPLY: result * factors}.get(
                choice.taken, result
            )
        return result

    def notes(self, moves: Moves, main: str) -> Notes:
        notes = Notes()
        choices = []
        for column, (amounts, gains) in self._sums.items():
            choice = self._choices[column].labelled(f"{column.title or column}: {amounts.sum():,.0f} in all")
            choices.append(choice.changing(*(Change(moves, each) for each in (amounts, -amounts, gains))))
            if choice.taken != _PASS:
                notes += assumed(f"For {column} of {column.place}, the answer is: {choice.taken}.")
        place = next((column.place for column in self._sums), "")
        return notes + ask(f'Beside "{main}", {place} has other figures. Do they bear on it?', *choices)

    @property
    def columns(self) -> list[Column]:
        return list(self._sums)
