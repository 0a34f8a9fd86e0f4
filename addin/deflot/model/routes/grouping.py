"""Which items ride together, and what each route's rows say of its truck."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, UnreadableError
from deflot.model.arrays import Floats, Mask, Positions, distinct, distinct_of_any_type
from deflot.model.codes import code_key, code_text
from deflot.model.faults import Faults, check_range, quoted, show
from deflot.model.fields import OF_A_ROUTE

Describe = Callable[[int], str]  # Where an item stands, in words such as "row 3".


class Routes(NamedTuple):
    """The arrays after `owner` have an entry a route."""

    owner: Positions  # Each item's route, or -1.
    names: list[str]  # Empty for an item that has a truck to itself.
    truck_cost: Floats
    step: Floats
    capacity: Floats
    is_fixed: Mask  # Its truck goes at every step, whatever that costs or holds.

    def flag(self, own: Faults, faults: Faults) -> None:
        """Gives each item its route's fault."""
        faults.adopt(own, self.owner)

    def called(self, route: int) -> str:
        return f"route {quoted(self.names[route][:30])}" if self.names[route] else "its truck"


def _owners(cells: Sequence[object], numbers: Mapping[str, Floats]) -> tuple[Positions, list[str]]:
    entries, source = distinct_of_any_type(cells)
    texts = list(map(code_text, entries))
    keys, key_of = distinct(["", *map(code_key, texts)])
    owner = key_of[1:][source] - 1
    names = [""] * (len(keys) - 1)
    for text, key in zip(reversed(texts), key_of[:0:-1].tolist(), strict=True):  # The first spelling stays.
        if key:
            names[key - 1] = text
    # An item without a route that names a truck has that truck to itself.
    has_truck = (np.nan_to_num(numbers["truck_cost"]) != 0) | ~np.isnan(numbers["truck_capacity"])
    alone = np.flatnonzero((owner < 0) & has_truck)
    owner[alone] = len(names) + np.arange(len(alone))
    return owner, names + [""] * len(alone)


def _first_of_each(routes: Routes, where: np.ndarray) -> Positions:
    """For each route, its first item among some, or -1."""
    index = np.flatnonzero(where & (routes.owner >= 0))[::-1]
    first = np.full(len(routes.names), -1)
    first[routes.owner[index]] = index
    return first


def _agreed(routes: Routes, name: str, values: Floats, describe: Describe, own: Faults) -> Floats:
    """Each route's one value, or NaN if none of its rows has any."""
    first = _first_of_each(routes, ~np.isnan(values))
    agreed = np.where(first >= 0, values[first], np.nan)
    differs = ~np.isnan(values) & (values != np.append(agreed, np.nan)[routes.owner])
    other = _first_of_each(routes, differs)

    def explain(route: int) -> InputError:
        one, two = (f"{show(values[i])} in {describe(i)}" for i in (int(first[route]), int(other[route])))
        reason = f"{name} is {one} and {two}, both of {routes.called(route)}: give one value for the route."
        return InputError(reason, name, float(values[other[route]]))

    own.flag(other >= 0, explain)
    return agreed


def group(
    cells: Sequence[object], given: Mapping[str, Floats], unreadable: Faults, describe: Describe, faults: Faults
) -> Routes:
    """`given` has some of a route's inputs for each item, with NaN for a blank, and `unreadable` their faults."""
    blank = np.full(len(cells), np.nan)
    numbers = {field.name: given.get(field.name, blank) for field in OF_A_ROUTE}
    owner, names = _owners(cells, numbers)
    truck_cost, step, capacity = np.zeros((3, len(names)))
    routes = Routes(owner, names, truck_cost, step, capacity, is_fixed=np.zeros(len(names), bool))

    # A bad value in one row spoils all the rows of its route.
    for field in OF_A_ROUTE:
        check_range(field, numbers[field.name], unreadable, may_be_blank=True)
    faults.adopt(unreadable, np.arange(len(cells)))
    spoilt = _first_of_each(routes, ~unreadable.clear)

    def from_its_row(route: int) -> InputError:
        row = int(spoilt[route])
        error = unreadable.error(row)
        return InputError(f"In {describe(row)}, of the same route, {error.reason}", error.field, error.value)

    own = Faults(len(names))
    own.flag(spoilt >= 0, from_its_row)
    agreed = {name: _agreed(routes, name, values, describe, own) for name, values in numbers.items()}
    own.flag(
        np.isnan(agreed["truck_cost"]),
        lambda route: UnreadableError(
            f"truck_cost is blank for {routes.called(route)}: enter it in one of its rows, or 0 for none.", "truck_cost"
        ),
    )
    routes.flag(own, faults)
    step = np.nan_to_num(agreed["step_days"], nan=1)
    capacity = np.nan_to_num(agreed["truck_capacity"], nan=np.inf, posinf=np.inf)
    return routes._replace(truck_cost=agreed["truck_cost"], step=step, capacity=capacity)
