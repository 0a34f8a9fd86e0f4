"""Stock: what is on hand, what of that is promised, and any column of what is on its way."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats
from deflot.tables.headers.table import Column
from deflot.tables.notes import assumed
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources
from deflot.tables.roles.catalogue import Placed
from deflot.tables.roles.days import read_days
from deflot.tables.roles.kinds import few_valued
from deflot.tables.roles.sieve import Sieve, figures, read_units
from deflot.tables.roles.snapshots import by_dates, superseded
from deflot.tables.vocabulary import meanings
from deflot.tables.vocabulary.roles import Role

_NAMES = ("on_hand", "allocated", "available", "on_order")


class Stock(NamedTuple):
    """By item."""

    title: str  # The column of what is on hand.
    place: str
    total: float  # Of all the rows.
    on_hand: Numbers  # It has the notes, and the faults of all three.
    allocated: Floats
    on_order: Floats | None
    order_title: str
    totals: dict[Column, Floats]  # What to show for each column that was summed.
    used: list[Column]


def _on_hand_and_allocated(reader: InputReader, parts: dict[str, Numbers]) -> tuple[Floats, Floats]:
    on_hand, allocated, available, _ = map(figures, parts.values())
    allocated = np.abs(allocated)
    column = reader.matched.get("on_hand")
    if not column:
        return available + allocated, allocated
    if {"available", "free"}.intersection(column.header.words) and not reader.matched.terms.get("on_hand"):
        return on_hand + allocated, allocated
    # Some systems count what is on its way as available, and then it exceeds what is on hand.
    if "available" in reader.matched and (available <= on_hand).all():
        return on_hand, np.where(parts["available"].blank, allocated, np.maximum(allocated, on_hand - available))
    return on_hand, allocated


def _is_about_the_stock(sieve: Sieve, column: Column) -> bool:
    """A column that is the same in all of an item's rows may be about the item instead, and Items asks that."""
    header = column.header
    texts = sieve.table.as_written(column)
    if meanings.is_a_flag_of_items(header):
        return False
    if len(set(zip(sieve.placed.owner.tolist(), texts, strict=True))) > len(np.unique(sieve.placed.owner)):
        return True
    is_bad = any(
        not meanings.verdict(Role.STOCK, header, text).counts and meanings.verdict(Role.ITEMS, header, text).counts
        for text in set(texts)
    )
    return is_bad or (meanings.tells_places(header) and sieve.table.role is not Role.ITEMS)


def _sift(sieve: Sieve, title: str, known: list[Floats], measures: list[str] | None, today: datetime.date) -> None:
    table = sieve.table
    if table.role is not Role.ITEMS:
        by_dates(sieve, today)
        sieve.by_measure(measures)
    few = few_valued(table, sieve.open_columns, Role.STOCK)
    bins = [column for column in sieve.open_columns if column not in few and meanings.tells_places(column.header)]
    sieve.by_kinds([column for column in few if _is_about_the_stock(sieve, column)], bins)
    sieve.by_extras([column for column in sieve.open_columns if column not in few], title, known)
    if table.role is not Role.ITEMS:
        sieve.by_oddity(negatives_count=True)


def _keep_the_last(sieve: Sieve, dates: Column) -> None:
    """Sales that show the stock beside each line."""
    day = read_days(sieve.table, dates, sieve.settings)[0]
    sieve.leave_out(superseded(sieve, day * sieve.table.size + np.arange(sieve.table.size)), "an earlier line")
    sieve.notes += assumed(f"The stock is that on each item's last line of {sieve.table.place}, in each place.")


def read_stock(reader: InputReader, placed: Placed, measures: list[str] | None, today: datetime.date) -> Stock:
    """`measures` has each item's unit, if Items gives it. An item without a row has none."""
    matched = reader.matched
    parts = {name: read_units(reader, name) for name in _NAMES}
    on_hand, allocated = _on_hand_and_allocated(reader, parts)
    on_order = figures(parts["on_order"])
    main = "on_hand" if "on_hand" in matched else "available"
    title = matched.title_of(main)

    sieve = Sieve(Role.STOCK, reader, placed, on_hand, on_order - allocated)
    if reader.table.role is Role.SALES:
        _keep_the_last(sieve, matched.candidates(["period"])[-1])
    else:
        _sift(sieve, title, [on_hand - allocated, on_hand - allocated + on_order, on_hand + on_order], measures, today)

    blank = sieve.by_item(parts[main].blank) > 0
    faults = sieve.faults(*parts.values())
    trail = sum((part.trail for part in parts.values()), Sources()) + sieve.notes + sieve.account(title)
    sums = np.where(blank | ~faults.clear, np.nan, sieve.by_item(sieve.units))
    totals = {
        column: np.where(np.isnan(sums) & (name == main), np.nan, sieve.by_item(figures(parts[name])))
        for name in _NAMES
        if (column := matched.get(name)) and not matched.terms.get(name)
    }
    return Stock(
        title=title,
        place=reader.table.place,
        total=sieve.total,
        on_hand=Numbers(sums, blank, np.zeros(sieve.items, bool), faults, trail),
        allocated=sieve.by_item(allocated),
        on_order=sieve.by_item(on_order) if "on_order" in matched else None,
        order_title=matched.title_of("on_order"),
        totals=totals,
        used=sieve.used,
    )
