"""The plans for a table's items, set against today's plans and against deciding alone."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from deflot.model import results
from deflot.model.arrays import Floats, Mask
from deflot.model.batch import find_warnings
from deflot.model.policies import Decisions, decide, given
from deflot.tables.items import Items
from deflot.tables.quantities import merged
from deflot.tables.reading.sheet import as_text

ALONE = "non_integrated"


class Comparison(NamedTuple):
    plan: Decisions
    rows: Mask


class Problem(NamedTuple):
    place: str
    item: str
    status: str


@dataclass
class Plans:
    items: Items
    policy: str
    planned: Mask
    columns: dict[str, Floats]  # NaN where a row has no figure.
    status: list[str]
    left_out: list[int]
    warned: list[int]
    today: Comparison | None
    alone: Comparison

    def total(self, name: str) -> float:
        return float(np.nansum(self.columns[name]))

    def name(self, index: int) -> str:
        """An item's code, with its description if the table has one."""
        source = self.items.source
        others = [column for column in source.matches.candidates(["item"]) if column != source.located["item"]]
        texts = [self.items.labels[index], *(as_text(source.table.cells[column][index]) for column in others[-1:])]
        return " ".join(" ".join(texts).split()) or f"Row {source.table.rows[index]}"

    def problems(self, indexes: Iterable[int]) -> Iterator[Problem]:
        source = self.items.source
        for index in indexes:
            column = None if self.planned[index] else source.located.get(self.items.faults.error(index).field)
            row = source.table.rows[index]
            place = f"Cell {column.letter}{row}" if column else f"Row {row}"
            yield Problem(place, self.items.labels[index], self.status[index])


def _warnings(items: Items, today: Comparison | None) -> dict[int, list[str]]:
    found, table = find_warnings(items.batch), items.source.table

    def add(where: Mask, text: str) -> None:
        for index in np.flatnonzero(where).tolist():
            found.setdefault(index, []).append(text)

    if items.today:
        for index in np.flatnonzero(items.today.given & ~items.today.faults.clear).tolist():
            found.setdefault(index, []).append(items.today.faults.error(index).reason)
    if today and items.sizes:
        size = today.plan.size
        outside = ~np.isclose(items.sizes.best(size), size, rtol=1e-9, atol=0)
        add(today.rows & outside, "Today's shipment size does not meet the limits, so it may cost less than the plan.")
    add(table.surplus_by_row() < 0, "The row has fewer cells than the header: check that each is in its column.")
    return found


def make_plans(items: Items, policy: str) -> Plans:
    batch = items.batch
    plan = decide(batch, items.sizes, policy, items.faults)
    planned, alone_faults = items.faults.clear, merged(batch.size, items.faults)
    alone_plan = plan if policy == ALONE else decide(batch, items.sizes, ALONE, alone_faults)
    alone, today = Comparison(alone_plan, alone_faults.clear), None
    if items.today and (compared := planned & items.today.given & items.today.faults.clear).any():
        today = Comparison(given(batch, *items.today.plan), compared)

    columns = {name: results.compute(name, batch, plan) for name in results.RESULTS}
    for comparison, cost, saving in ((today, "today_cost", "saving"), (alone, f"{ALONE}_cost", f"{ALONE}_saving")):
        if comparison:
            columns[cost] = np.where(comparison.rows, comparison.plan.total_cost, np.nan)
            difference = columns[cost] - plan.total_cost
            columns[saving] = np.where(np.abs(difference) < 1e-12 * plan.total_cost, 0, difference)
    columns = {
        name: np.where(planned & np.isfinite(values), values, np.nan)
        for name, values in (columns | items.derived).items()
    }

    status = ["OK"] * batch.size
    for index, error in items.faults.errors():
        status[index] = error.reason
    warnings = {index: texts for index, texts in _warnings(items, today).items() if planned[index]}
    for index, texts in warnings.items():
        status[index] = f"Warning: {' '.join(texts)}"
    return Plans(
        items, policy, planned, columns, status, np.flatnonzero(~planned).tolist(), sorted(warnings), today, alone
    )
