"""Each item's defects from a log of inspected lots. Each lot weighs the same."""

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model import moments
from deflot.model.arrays import Floats, Mask
from deflot.model.defects import lot_rates
from deflot.model.faults import Faults
from deflot.tables.defect_columns import Defects
from deflot.tables.matching import Matches
from deflot.tables.notes import Notes
from deflot.tables.opening import note_reading, open_table
from deflot.tables.quantities import Quantities, merged
from deflot.tables.reading.sheet import as_text
from deflot.tables.request import Request
from deflot.wording import counted, some_of

_COUNTS = ("defective", "inspected")


def _lacking(matches: Matches) -> dict[str, str]:
    lacking = {} if "lot_item" in matches else {"lot_item": "the item's code"}
    if "lot_rate" not in matches:
        lacking |= {
            name: "a count for each lot; or give its rate, as lot_rate" for name in _COUNTS if name not in matches
        }
    return lacking


def _rates(source: Quantities) -> tuple[Floats, Mask, Faults]:
    """Each lot's rate, whether it is blank, and its fault."""
    if "lot_rate" in source.matches.chosen or not all(name in source.matches for name in _COUNTS):
        (rates,) = source.shares(["lot_rate"])
        faults = merged(source.size, rates.faults)
        return lot_rates(rates.values, None, faults), rates.blank, faults
    defective, inspected = map(source.number, _COUNTS)
    counts = defective.values[defective.values > 0]
    if counts.size and counts.max() < 1 and "defective" not in source.matches.chosen:
        column = source.located["defective"]
        raise RefusedError(
            f"In {source.table.place}, {column} has only numbers below 1, which may be rates. "
            f"Choose with {source.matches.option('lot_rate', column)} or {source.matches.option('defective', column)}"
        )
    faults = merged(source.size, defective.faults, inspected.faults)
    return lot_rates(defective.values, inspected.values, faults), defective.blank | inspected.blank, faults


def _loosely(code: str) -> str:
    """Spreadsheets drop a code's leading zeros, and people its capitals."""
    return re.sub(r"^0+(?=\d+$)", "", " ".join(code.casefold().split()))


def _owners(codes: list[str], known: dict[str, int], notes: Notes) -> dict[str, int]:
    """For each code in the log, its item's place among the known ones, or -1."""
    owners = {code: known.get(code, -1) for code in codes}
    strangers = [code for code, owner in owners.items() if owner < 0]
    alike = defaultdict(list)
    for code in known if strangers else ():
        alike[_loosely(code)].append(code)
    pairs = {code: alike[_loosely(code)][0] for code in strangers if len(alike[_loosely(code)]) == 1}
    if pairs:
        listed = some_of([f'"{code}" as "{item}"' for code, item in pairs.items()])
        notes.assumed.append(f"Matched lots to items despite case or leading zeros: {listed}.")
    return owners | {code: known[item] for code, item in pairs.items()}


def _averages(owner: np.ndarray, rates: Floats, count: int) -> moments.Moments:
    lots, worst = np.bincount(owner, minlength=count), np.zeros(count)
    mean, ea, excess = (np.bincount(owner, each, count) / lots for each in (rates, *moments.fixed(rates)))
    np.maximum.at(worst, owner, rates)
    return moments.Moments(mean, ea, excess, lambda: worst)


def read_history(request: Request, items: Sequence[str], notes: Notes) -> tuple[Defects, Floats]:
    """The defects of each item that has lots, and how many it has."""
    source = open_table(request, notes, of_lots=True)
    if lacking := _lacking(source.matches):
        raise source.matches.missing(lacking)
    table, label = source.table, source.column("lot_item")
    assert label is not None
    codes = [as_text(cell).strip() for cell in table.cells[label]]
    rates, blank, faults = _rates(source)
    note_reading(source)
    shifted = table.surplus_by_row() > 0
    faults.flag(shifted, lambda _: InputError("it has more cells than the header: quote any that holds a separator."))

    known = {code: place for place, code in enumerate(dict.fromkeys(filter(None, items)))}
    owners = _owners(codes, known, notes)
    owner, item_place = np.array([owners[code] for code in codes]), np.array([known.get(i, len(known)) for i in items])
    used, spoilt = (owner >= 0) & ~blank & faults.clear, (owner >= 0) & ~blank & ~faults.clear
    for index in np.flatnonzero(~used).tolist():
        why = "Skipped: a count is blank." if blank[index] else "The item gets no plan: "
        why += faults.error(index).reason if spoilt[index] else ""
        notes.lots.append((str(table.rows[index]), codes[index], why if owner[index] >= 0 else "No such item."))
    if skipped := [str(table.rows[index]) for index in np.flatnonzero(blank & (owner >= 0)).tolist()]:
        notes.doubts.append(
            f"Skipped {counted(len(skipped), 'lot')} with a blank count in {table.place}: row {some_of(skipped)}."
        )
    if strangers := [f'"{code}"' for code, place in owners.items() if place < 0]:
        notes.doubts.append(
            f"Lots of {counted(len(strangers), 'code')} in {table.place} match no item: {some_of(strangers)}."
        )

    # An item is not planned on its good lots alone: the one that cannot be read may be its worst.
    first_spoilt = np.full(len(known) + 1, -1)
    first_spoilt[owner[spoilt][::-1]] = np.flatnonzero(spoilt)[::-1]
    bad_lot, own = first_spoilt[item_place], Faults(len(items))
    own.flag(
        bad_lot >= 0,
        lambda i: InputError(f"In row {table.rows[bad_lot[i]]} of {table.place}, {faults.error(bad_lot[i]).reason}"),
    )
    lots = np.bincount(owner[used], minlength=len(known) + 1)[item_place]
    notes.assumed.append(
        f"Defects of {counted(int((lots > 0).sum()), 'item')} come from {counted(int(used.sum()), 'lot')} in "
        f"{table.place}, each of the same weight."
    )
    without = (lots == 0) & own.clear
    if without.any():
        names = some_of([f'"{items[index]}"' for index in np.flatnonzero(without).tolist()])
        notes.assumed.append(
            f"No lots are recorded for {counted(int(without.sum()), 'item')}, whose own defects stay: {names}."
        )
    averages = _averages(owner[used], rates[used], len(known) + 1).take(item_place)
    return Defects(averages, own, without), lots.astype(float)
