"""A log of inspected lots, as a record for each lot."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats, Mask, Positions
from deflot.model.faults import Faults, check_range, merged
from deflot.model.fields import Field
from deflot.tables.headers.matching import MatchedTable, column_flag
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.shares import read_shares
from deflot.tables.numbers.sources import Sources, Use, closing_notes, loose_matches
from deflot.tables.roles.codes import filled_down
from deflot.tables.roles.days import read_days
from deflot.tables.settings.values import Settings
from deflot.wording import counted

_COUNTS = ("defective", "inspected")
_KIND_OF_DEFECT = re.compile(
    r"\b(type|kind|reason|cause|category|mode|class)\b|\b(defect|scrap) (code|name|description)"
)


class LotLog(NamedTuple):
    place: str
    rows: Sequence[int]
    codes: list[str] | None  # None in a log of one product.
    defective: Floats  # Counts, or rates if there are no sizes.
    inspected: Floats | None
    blank: Mask
    faults: Faults
    trail: Sources
    title: str = ""  # The columns that give the rates.
    days: Positions | None = None  # The ordinal of each lot's, or 0.


def _require_columns(matched: MatchedTable, settings: Settings) -> None:
    hint = (
        "a count for each lot" if settings.lots == "pooled" else "a count for each lot; or give its rate, as lot_rate"
    )
    lacking = {name: hint for name in _COUNTS if name not in matched}
    if lacking and ("lot_rate" not in matched or settings.lots == "pooled"):
        raise matched.missing(lacking, settings)


def _by_row(reader: InputReader, codes: list[str] | None) -> LotLog:
    matched = reader.matched
    table = reader.table
    has_counts = all(name in matched for name in _COUNTS)
    if not has_counts or ("lot_rate" in matched.chosen and "lot_rate" in matched and reader.settings.lots != "pooled"):
        (rates,) = read_shares(reader, ["lot_rate"])
        return LotLog(
            table.place,
            table.rows,
            codes,
            rates.values,
            None,
            rates.blank,
            merged(table.size, rates.faults),
            rates.trail,
        )
    defective, inspected = map(reader.number, _COUNTS)
    counts = defective.values[defective.values > 0]
    if counts.size and counts.max() < 1 and "defective" not in matched.chosen:
        column = defective.trail.columns["defective"]
        flags = [column_flag(table, name, column) for name in ("lot_rate", "defective")]
        raise RefusedError(
            f"In {column.place}, {column} has only numbers below 1, which may be rates. "
            f"Choose with {' or '.join(flags)}"
        )
    faults = merged(table.size, defective.faults, inspected.faults)
    blank = defective.blank | inspected.blank
    return LotLog(
        table.place,
        table.rows,
        codes,
        defective.values,
        inspected.values,
        blank,
        faults,
        defective.trail + inspected.trail,
    )


def _by_lot(log: LotLog, lots: list[str], by_kind: bool) -> tuple[LotLog, Notes]:
    """Rows that split one lot by kind of defect share its size. Otherwise they are parts, and their sizes add up."""
    keys = [(log.codes[i] if log.codes else "", lot or i) for i, lot in enumerate(lots)]
    places = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    if len(places) == len(keys) or (log.inspected is None and not by_kind):
        return log, Notes()
    owner = np.array([places[key] for key in keys])
    first = np.unique(owner, return_index=True)[1]
    count = len(places)

    def total(values: Floats | Mask) -> Floats:
        return np.bincount(owner, np.nan_to_num(values.astype(float)), count).astype(float)

    blank = total(~np.isnan(log.defective)) == 0
    inspected = None
    notes = Notes()
    if log.inspected is not None:
        largest, smallest = np.full((2, count), np.nan)
        np.fmax.at(largest, owner, log.inspected)
        np.fmin.at(smallest, owner, log.inspected)
        same = (largest == smallest) & (np.bincount(owner) > 1)
        inspected = np.where(same & by_kind, largest, total(log.inspected))
        blank |= np.isnan(largest) | (total(log.blank) > 0) & ~(same & by_kind)
        if same.any() and not by_kind:
            notes = doubt(
                f"In {log.place}, {counted(int(same.sum()), 'lot')} repeat the number inspected on several rows, and "
                "those were added up. If the rows are kinds of defect, name them with --column defect_type=HEADER"
            )
    # A negative count must not hide in a sum.
    check_range(Field("defective"), np.nan_to_num(log.defective), log.faults)
    faults = Faults(count)
    bad = np.full(count, -1)
    bad[owner[~log.faults.clear]] = np.flatnonzero(~log.faults.clear)
    faults.adopt(log.faults, bad)
    codes = [log.codes[i] for i in first.tolist()] if log.codes else None
    rows = [log.rows[i] for i in np.where(bad >= 0, bad, first).tolist()]
    notes += assumed(f"The {len(keys):,} rows of {log.place} are {counted(count, 'lot')}: a lot's rows were added up.")
    days = None if log.days is None else log.days[first]
    return LotLog(
        log.place, rows, codes, total(log.defective), inspected, blank & faults.clear, faults, log.trail, days=days
    ), notes


def read_lots(matched: MatchedTable, settings: Settings) -> LotLog:
    _require_columns(matched, settings)
    reader = InputReader(matched, settings)
    table = matched.table
    trail = reader.texts("lot_item")[1]
    codes, notes = filled_down(matched.codes(), table.place)
    log = _by_row(reader, codes if "lot_item" in matched else None)
    if dates := matched.date_columns():
        log = log._replace(days=read_days(table, dates[0], settings)[0])
        trail += Sources(uses=(Use("lot_date", dates[0]),))
    reason = "it has more cells than the header: quote any that holds a separator."
    log.faults.flag(table.surplus_by_row() > 0, lambda _: InputError(reason))
    trail = Sources() + table.notes + trail + log.trail + notes
    by_kind = "defect_type" in matched or any(_KIND_OF_DEFECT.search(" ".join(c.header.words)) for c in matched.spare)
    if len(matched.candidates(["lot"])) == 1:
        lots, lot_trail = reader.texts("lot")
        if by_kind:  # A lot's name may be written only on its first row.
            lots = filled_down(lots, table.place)[0]
        grouped, notes = _by_lot(log, lots, by_kind)
        trail += notes
        if grouped is not log:
            trail += lot_trail
        log = grouped
    elif by_kind:
        trail += doubt(f"Each row of {table.place} counts as a lot. If a lot has several, add --column lot=HEADER")
    # The items' trail takes this one in, but lists only its own table's columns.
    return log._replace(
        title=", ".join(filter(None, map(matched.title_of, (*_COUNTS, "lot_rate")))),
        trail=replace(
            trail + loose_matches(matched, trail, settings) + closing_notes(trail, list(table.cells)), uses=()
        ),
    )
