"""What deserves a second look although an item has a plan."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from deflot.model.arrays import Mask
from deflot.model.batch import Batch
from deflot.model.faults import show
from deflot.model.fields import FIELDS, Companion, Edge, Field
from deflot.model.solver.decisions import Decisions

NO_DEFECTS = "There are no defects, yet one disposal a run is charged: set the disposal cost to 0."
ALL_REWORKED = "All defects are reworked, yet one disposal a run is charged: set the disposal cost to 0."
MOSTLY_DEFECTIVE = "Half or more of a run is defective: check that the rate is no yield or percentage."
NO_ROOM_TO_GROW = "The shipments are equal, as a bad run leaves no room for them to grow."
CHEAPER_AT_THE_BUYER = (
    "The shipments are equal, as deflot plans unequal ones only if buyer_holding is at least vendor_holding."
)


def verdict(edge: Edge, other: str) -> str:
    """What follows the value of an input that is past an edge. `other` is what the host calls the input `of`."""
    return f", which is unusually {edge.side}{f' for this {other}' if other else ''}: {edge.hint}."


def lack(name: str, companion: Companion) -> str:
    return f"{name} is blank, so {companion.effect}: enter it, or 0."


def _past(batch: Batch, field: Field, edge: Edge) -> Mask:
    values = batch.number(field.name)
    other = batch.number(edge.of) if edge.of else np.zeros(batch.size)
    with np.errstate(all="ignore"):
        bound = edge.plus + edge.times * other**edge.power
    is_past = values > bound if edge.side == "high" else values < bound
    return np.asarray(is_past & (values > 0) & (bound > 0))


def _slips(batch: Batch, measured: Mapping[str, Mask]) -> Iterator[tuple[int, str]]:
    for field in FIELDS.values():
        for edge in field.usual:
            past = np.flatnonzero(_past(batch, field, edge) & ~measured.get(field.name, np.False_))
            for index, value in zip(past.tolist(), batch.number(field.name)[past].tolist(), strict=True):
                yield index, f"{field.name} is {show(value)}{verdict(edge, edge.of)}"
        if field.companion and all(name in batch.optional for name in field.companion.others):
            is_wanted = np.all([batch.term(name) > 0 for name in field.companion.others], axis=0)
            for index in np.flatnonzero(is_wanted & batch.blanks.get(field.name, True)).tolist():
                yield index, lack(field.name, field.companion)


def find_warnings(
    batch: Batch, plan: Decisions, unequal: Mask | bool = False, measured: Mapping[str, Mask] | None = None
) -> dict[int, list[str]]:
    """By item. `unequal` is whether that policy was asked for. A `measured` input was not typed, so it is no slip."""
    found: dict[int, list[str]] = defaultdict(list)

    def add(where: Mask, text: str) -> None:
        for index in np.flatnonzero(where).tolist():
            found[index].append(text)

    for index, text in _slips(batch, measured or {}):
        found[index].append(text)
    worst = batch.defects.worst()
    with np.errstate(all="ignore"):
        behind = (1 - worst) * batch.pace <= batch.demand
        needed = batch.demand / (1 - worst)
    reworked = batch.term("rework_share") * batch.mean_before_rework > 0
    for i in np.flatnonzero(behind).tolist():
        rate = batch.slower_rate(i).replace("_", " ")
        found[i].append(
            f"A bad run ({worst[i] * 100:.3g}% {'scrapped' if reworked[i] else 'defective'}) falls behind demand, "
            f"and the model allows no shortage: a {rate} above {show(needed[i], 8)} is safe."
        )
    add(batch.mean_before_rework >= 0.5, MOSTLY_DEFECTIVE)
    needless_disposal = (batch.defects.mean == 0) & (batch.disposal_cost > 0)
    add(needless_disposal & ~reworked, NO_DEFECTS)
    add(needless_disposal & reworked, ALL_REWORKED)
    add(unequal & behind, NO_ROOM_TO_GROW)
    add(unequal & ~behind & (batch.buyer_holding < batch.vendor_holding), CHEAPER_AT_THE_BUYER)
    for i in np.flatnonzero(unequal & (plan.first < 1) & (plan.first < plan.size)).tolist():
        found[i].append(f"The first shipment is only {show(plan.first[i], 3)} units: set min_shipment.")
    return dict(found)
