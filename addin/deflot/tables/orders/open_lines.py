"""Which open orders count, from when, and on which day each is taken to arrive."""

import datetime
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions
from deflot.tables.notes import Notes, ask
from deflot.tables.orders.timetable import Timetable
from deflot.tables.queries import Answers, Change, Moves
from deflot.tables.roles.open_orders import OrderLines
from deflot.wording import counted

_COMING, _NEVER = "It will still come", "It will not come"
_MOST_ASKED = 20


class DatedLines(NamedTuple):
    """In order of item. Days are from the as-of day."""

    line: Positions  # Among the company's open orders.
    item: Positions
    units: Floats
    is_dated: Mask
    due: Positions
    arrives: Positions
    counts_from: Positions

    def by_day(self, day: Positions, first_item: int, shape: tuple[int, int]) -> Floats:
        """A row a day, and a column for each item from the first on."""
        inside = day < shape[0]
        places = day[inside] * shape[1] + self.item[inside] - first_item
        return np.bincount(places, self.units[inside], shape[0] * shape[1]).astype(np.float64).reshape(shape)


def _long_overdue(
    lines: OrderLines, rows: Positions, labels: Sequence[str], answers: Answers
) -> tuple[Positions, Notes]:
    """Gives those of the rows that will not come. A few are asked one by one, and many all at once."""
    groups = {"all the orders that are long overdue": rows} if len(rows) > _MOST_ASKED else {}
    for row in rows.tolist() if not groups else ():
        name = (
            f"{lines.numbers[row]} for {labels[lines.item[row]][:40]}, due "
            f"{datetime.date.fromordinal(int(lines.due[row]))}"
        )
        groups[name.strip()] = np.append(groups.get(name.strip(), rows[:0]), row)
    choices = []
    never = [rows[:0]]
    for name, own in groups.items():
        label = f"{name[:1].upper()}{name[1:]}: {counted(round(lines.units[own].sum()), 'unit')}"
        choice = answers.choose(f"Open orders: {name}", (_NEVER, _COMING), _NEVER, label)
        choices.append(
            choice.changing(
                Change(Moves.POSITION, np.bincount(lines.item[own], lines.units[own], len(labels)).astype(np.float64))
            )
        )
        never += [own] * (choice.taken == _NEVER)
    return np.concatenate(never), ask("These open orders are long overdue. Will they still come?", *choices)


def date_lines(
    lines: OrderLines, timetable: Timetable, labels: Sequence[str], answers: Answers
) -> tuple[DatedLines, Positions, Notes]:
    """Also gives the lines that are taken never to come."""
    chase_days = timetable.options.chase_days
    is_dated = lines.due > 0
    due = np.where(is_dated, lines.due - timetable.today.toordinal(), timetable.lead[lines.item])
    never, notes = _long_overdue(lines, np.flatnonzero(due < -chase_days), labels, answers)
    line = np.delete(np.arange(len(due)), never)
    line = line[np.argsort(lines.item[line], kind="stable")]
    item, due = lines.item[line], due[line]
    arrives = timetable.working_day(np.where(due < 0, 1, due))
    counts_from = np.maximum(due - timetable.horizon[item] - chase_days, 0)
    return DatedLines(line, item, lines.units[line], is_dated[line], due, arrives, counts_from), never, notes
