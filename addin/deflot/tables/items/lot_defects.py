"""Each item's defects from its lots: each of the same weight, or pooled into one rate."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.defects import moments
from deflot.model.defects.laws import lot_rates
from deflot.model.faults import Faults, merged, show
from deflot.tables.items.defects import Defects
from deflot.tables.notes import Notes, UnusedLot, assumed, doubt
from deflot.tables.roles.codes import owners_of, places_of, quoted_list
from deflot.tables.roles.confirming import confirm
from deflot.tables.roles.lots import LotLog
from deflot.tables.settings.values import Settings
from deflot.wording import counted, some_of


class Lots(NamedTuple):
    """The lots that were used."""

    by_item: Floats  # How many.
    code_of_item: Positions
    code_of_lot: Positions
    rates: Floats
    inspected: Floats | None
    days: Positions | None


def _checked_rates(log: LotLog, pooled: bool) -> tuple[Floats, Faults]:
    faults = merged(len(log.rows), log.faults)
    if log.inspected is None:
        return lot_rates(log.defective, None, faults), faults
    whole = (log.defective == log.inspected) & (log.inspected > 0)
    remedy = "so the lot has no good unit. Add --lots pooled, to take one rate from each item's totals."
    faults.flag(whole & (not pooled), lambda i: InputError(f"all {show(log.defective[i])} are defective, {remedy}"))
    return np.where(whole, 1, lot_rates(np.where(whole, 0, log.defective), log.inspected, faults)), faults


def _unused(log: LotLog, codes: list[str], owner: Positions, used: Mask, faults: Faults) -> Notes:
    def why(index: int) -> str:
        if owner[index] < 0:
            return "No such item."
        return (
            "Skipped: a count is blank." if log.blank[index] else f"The item gets no plan: {faults.error(index).reason}"
        )

    notes = Notes(lots=tuple(UnusedLot(str(log.rows[i]), codes[i], why(i)) for i in np.flatnonzero(~used).tolist()))
    if skipped := [str(log.rows[index]) for index in np.flatnonzero(log.blank & (owner >= 0)).tolist()]:
        notes += doubt(
            f"Skipped {counted(len(skipped), 'lot')} with a blank count in {log.place}: row {some_of(skipped)}."
        )
    if strangers := list(dict.fromkeys(codes[index] for index in np.flatnonzero(owner < 0).tolist())):
        notes += doubt(
            f"Lots of {counted(len(strangers), 'code')} in {log.place} match no item: {quoted_list(strangers)}."
        )
    return notes


def defects_from_lots(log: LotLog, items: Sequence[str], settings: Settings) -> tuple[Defects, Lots]:
    """The defects of each item that has lots. A log without codes is that of the only item."""
    pooled = settings.lots == "pooled"
    if log.codes is None:
        items = [items[0] or "the item"]
    codes = log.codes or list(items) * len(log.rows)
    known = places_of(items)
    owner, notes = owners_of(codes, known, "lots")
    if (owner < 0).all():
        raise RefusedError(
            f"No lot in {log.place} ({quoted_list(list(dict.fromkeys(codes))[:3])}) matches an item "
            f"({quoted_list(items[:3])}). Name the codes with --column item=HEADER and --column lot_item=HEADER."
        )
    rates, faults = _checked_rates(log, pooled)
    count = len(known) + 1
    item_place = np.array([known.get(item, len(known)) for item in items])
    used = (owner >= 0) & ~log.blank & faults.clear
    spoilt = (owner >= 0) & ~log.blank & ~faults.clear
    notes += _unused(log, codes, owner, used, faults)

    # An item is not planned on its good lots alone: the one that cannot be read may be its worst.
    first_spoilt = np.full(count, -1)
    first_spoilt[owner[spoilt][::-1]] = np.flatnonzero(spoilt)[::-1]
    bad_lot = first_spoilt[item_place]
    own = Faults(len(items))
    own.flag(
        bad_lot >= 0,
        lambda i: InputError(f"In row {log.rows[bad_lot[i]]} of {log.place}, {faults.error(bad_lot[i]).reason}"),
    )
    lots = np.bincount(owner[used], minlength=count)[item_place]
    if pooled and log.inspected is not None:
        defective, inspected = (np.bincount(owner[used], each[used], count) for each in (log.defective, log.inspected))
        averages = moments.of_lots(np.arange(count), defective / inspected, count).take(item_place)
        own.flag(
            averages.mean >= 1, lambda _: InputError(f"All its units in {log.place} are defective: check the log.")
        )
    else:
        averages = moments.of_lots(owner[used], rates[used], count).take(item_place)
    notes += assumed(
        f"Defects of {counted(int((lots > 0).sum()), 'item')} come from {counted(int(used.sum()), 'lot')} in "
        f"{log.place}, {'pooled into one rate an item' if pooled else 'each of the same weight'}."
    )
    without = (lots == 0) & own.clear
    if without.any():
        names = quoted_list(items[index] for index in np.flatnonzero(without).tolist())
        notes += assumed(
            f"No lots are recorded for {counted(int(without.sum()), 'item')}, whose own defects stay: {names}."
        )
    text = (
        f"Inspected lots of your items: {counted(int(used.sum()), 'lot')} in {log.place}, "
        f"{rates[used].mean() if used.any() else 0:.1%} defective on average."
    )
    notes += confirm(settings.answers, f"Lots: {log.title}", text, used.sum())[1]
    sizes = None if log.inspected is None else log.inspected[used]
    days = None if log.days is None else log.days[used]
    kept = Lots(lots.astype(float), item_place, owner[used], rates[used], sizes, days)
    return Defects(averages, own, without, log.trail + notes), kept
