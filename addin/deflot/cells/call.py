"""One call of a worksheet function: its arguments broadcast together, as Excel's arrays are."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from deflot.cells.errors import PassedError, marker, passed_on
from deflot.cells.grid import Grid, describe
from deflot.cells.terms import term_grids
from deflot.cells.values import Answer, Arguments, Output
from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, is_blank
from deflot.model.batch import Batch, checked_batch
from deflot.model.codes import code_text
from deflot.model.defects.moments import Moments
from deflot.model.faults import Faults, flag_each
from deflot.model.fields import ALL_LIMITS, DECISIONS, FREIGHT, NUMBER_TERMS, NUMBERS, OF_A_ROUTE, TERMS, Field, named
from deflot.model.labels import common_labels
from deflot.model.routes.grouping import Routes, group
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.given import WITH_A_PLAN, given
from deflot.model.solver.policies import DEFAULT_POLICY, UNEQUAL, decide, decide_some, policy_named
from deflot.model.solver.sizes import allowed_sizes

MAX_CELLS = 10_000_000


def widest(shapes: Iterable[tuple[int, int]]) -> tuple[int, int]:
    rows, columns = map(max, zip(*shapes, strict=True))
    if rows * columns > MAX_CELLS:
        reason = f"The result would fill {rows * columns:,} cells, and the limit is {MAX_CELLS:,}: use smaller ranges."
        raise InputError(reason)
    return rows, columns


def too_short(name: str) -> PassedError:
    return PassedError(f"{name} is shorter than another range: give the ranges one size.", name, "#N/A")


def read_names(grid: Grid, read: Callable[[object], str], default: str | None) -> tuple[list[str], Faults]:
    """Each cell as a name from a fixed list; empty where it is none."""
    names = []
    errors = {}
    for i, cell in enumerate(grid.cells):
        try:
            if error := passed_on(grid.name, cell):
                raise error
            names.append(default if default and is_blank(cell) else read(cell))
        except InputError as error:
            names.append("")
            errors[i] = error
    faults = Faults(len(names))
    flag_each(faults, len(names), errors)
    return names, faults


def blank_rows(grids: Iterable[Grid], rows: int) -> Mask:
    """The rows that are blank in every range of several rows."""
    blank = np.full(rows, rows > 1)
    for grid in grids:
        if grid.shape[0] > 1 and blank.any():
            blank[: grid.shape[0]] &= grid.blanks().reshape(grid.shape).all(axis=1)
    return blank


def to_cells(outputs: Sequence[Output], shape: tuple[int, int], faults: Faults, empty: Mask) -> Answer:
    """Rows for the sheet, or a single value. A fault becomes its marker."""
    (rows, columns) = shape
    values = list(outputs)
    for i in np.flatnonzero(~faults.clear & ~np.repeat(empty, columns)).tolist():
        values[i] = marker(faults.error(i))
    if shape == (1, 1):
        return values[0]
    # One iterator, zipped with itself, cuts the values into rows twice as fast as slicing.
    table = list(map(list, zip(*[iter(values)] * columns, strict=True)))
    for row in np.flatnonzero(empty[:rows]).tolist():
        table[row] = [""] * columns
    return table


class Call:
    """Reads arguments into flat arrays with one entry an item, and collects each item's first fault."""

    def __init__(self, arguments: Arguments, terms: Sequence[Field] = TERMS) -> None:
        common_labels(arguments)
        apart = ("result", "term_names", "term_values")
        self.grids = {name: Grid(name, value) for name, value in arguments.items() if name not in apart}
        self.grids |= term_grids(arguments.get("term_names"), arguments.get("term_values"), terms)
        self.shape = widest(grid.shape for grid in self.grids.values())
        self.size = self.shape[0] * self.shape[1]
        self.faults = Faults(self.size)

    def _spread(self, name: str, own: Faults) -> NDArray[np.intp]:
        source = self.grids[name].spread(self.shape)
        self.faults.flag(source < 0, lambda _: too_short(name))
        self.faults.adopt(own, source)
        return source

    def numbers(self, name: str, default: float | None = None) -> Floats:
        values, own = self.grids[name].numbers(default)
        return values[self._spread(name, own)]

    def names(self, name: str, read: Callable[[object], str], default: str | None = None) -> dict[str, Mask]:
        """For each name that occurs, the items that have it."""
        names, own = read_names(self.grids[name], read, default)
        source = self._spread(name, own)
        known = np.array(names)
        return {found: (known == found)[source] for found in dict.fromkeys(names) if found}

    def defects(self) -> Moments:
        moments, own = self.grids["defects"].moments()
        return moments.take(self._spread("defects", own))

    def optional(self, fields: Iterable[Field]) -> dict[str, Floats]:
        """Those of the fields that the call has, with NaN for a blank."""
        return {field.name: self.numbers(field.name, np.nan) for field in fields if field.name in self.grids}

    def items(self) -> Batch:
        numbers = {field.name: self.numbers(field.name) for field in NUMBERS}
        defects = self.defects()
        freight = None
        if FREIGHT.name in self.grids:
            freight, own = self.grids[FREIGHT.name].freight()
            freight = freight.take(self._spread(FREIGHT.name, own))
        return checked_batch(numbers | self.optional(NUMBER_TERMS), defects, freight, self.faults)

    def policies(self) -> dict[str, Mask]:
        if "policy" not in self.grids:
            return {DEFAULT_POLICY: np.ones(self.size, dtype=bool)}
        return self.names("policy", policy_named, DEFAULT_POLICY)

    def best_plans(self, batch: Batch) -> tuple[Decisions, Mask]:
        """The plans, and for which items the policy is unequal."""
        policies = self.policies()
        unequal = policies.get(UNEQUAL, np.zeros(self.size, dtype=bool))
        sizes = allowed_sizes(self.optional(ALL_LIMITS), self.faults)
        if len(policies) == 1:
            return decide(batch, sizes, next(iter(policies)), self.faults), unequal
        plans = Decisions.placeholders(self.size)
        for policy, chosen in policies.items():
            plans = decide_some(plans, chosen, batch, sizes, policy, self.faults)
        return plans, unequal

    def describe(self, index: int) -> str:
        """An item's name, or else where it stands in the ranges."""
        grid = self.grids.get("item")
        name = code_text(grid.cells[index]) if grid and grid.shape == self.shape else ""
        return name[:30] or describe(self.shape, index)

    def routes(self) -> Routes:
        """A row that is blank in all the ranges is on no route, even if one cell names a route for all."""
        is_empty = np.repeat(blank_rows(self.grids.values(), self.shape[0]), self.shape[1])
        grid = self.grids["route"]
        errors = grid.errors()
        source = self._spread("route", errors)
        has_name = ~is_empty & (source >= 0) & errors.clear[source]
        names = [grid.cells[cell] if keep else None for cell, keep in zip(source.tolist(), has_name, strict=True)]
        unreadable = Faults(self.size)
        numbers = {}
        for name in (field.name for field in OF_A_ROUTE if field.name in self.grids):
            values, own = self.grids[name].numbers(np.nan)
            source = self._spread(name, own)
            unreadable.adopt(own, source)
            numbers[name] = np.where(is_empty | (source < 0), np.nan, values[source])
        return group(names, numbers, unreadable, self.describe, self.faults)

    def given_plans(self) -> tuple[Batch, Decisions]:
        chosen = {field.name: self.numbers(field.name) for field in DECISIONS} | self.optional(WITH_A_PLAN)
        batch = self.items()
        # The order limits change no given plan, but a bad one is still not passed over.
        allowed_sizes(self.optional(named("min_order max_order")), self.faults)
        return batch, given(batch, chosen, self.faults)

    def cells(self, values: Sequence[Output], errors: bool = True) -> Answer:
        """One value an item, laid out for the sheet. With `errors` off, an item with a fault shows its value too."""
        faults = self.faults if errors else Faults(self.size)
        return to_cells(values, self.shape, faults, blank_rows(self.grids.values(), self.shape[0]))
