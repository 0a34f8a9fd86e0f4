"""What a column of dates in a table of stock or open orders means for its lines."""

import datetime

import numpy as np

from deflot.model.arrays import Mask, Positions, distinct
from deflot.tables.headers.table import Column
from deflot.tables.notes import ask, assumed, doubt
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.days import read_days
from deflot.tables.roles.sieve import Sieve
from deflot.tables.vocabulary import meanings
from deflot.tables.vocabulary.roles import Role

_NONE, _DUE = "None of these", "Due dates"
_COUNTS, _BALANCES, _EXPIRY = "Snapshots: take the last day", "Balances: take each item's last", "Expiry dates"
_STALE = 7  # Days.


def _places(sieve: Sieve) -> Positions:
    """A number for each item in each place, lot or order."""
    key = sieve.placed.owner + 1
    for column in [*sieve.matched.spare, *sieve.matched.candidates(["order_number"])]:
        is_a_lot = {"lot", "batch", "serial"}.intersection(column.header.words) and sieve.role is Role.STOCK
        if meanings.tells_places(column.header) or is_a_lot or column not in sieve.matched.spare:
            values, value = distinct(sieve.table.as_written(column))
            key = np.unique(key * len(values) + value, return_inverse=True)[1]
    return key


def superseded(sieve: Sieve, day: Positions) -> Mask:
    """The lines whose item and place have a later one."""
    key = _places(sieve)
    latest = np.zeros(key.max(initial=0) + 1, np.intp)
    np.maximum.at(latest, key, day)
    return np.asarray(day < latest[key])


def _likeliest(sieve: Sieve, column: Column, day: Positions, is_old: Mask) -> tuple[str, bool]:
    """The meaning, and whether it is sure."""
    said = meanings.meaning_of_dates(column.header)
    is_last = day == day.max()
    if said == meanings.EXPIRY:
        return _EXPIRY, True
    if said == meanings.PAST:
        return _NONE, True
    if sieve.role is Role.OPEN_ORDERS and said != meanings.SNAPSHOT:
        return _NONE, False
    is_whole_count = is_last.sum() >= 0.8 * (~is_old).sum()
    if said == meanings.SNAPSHOT or (is_old.any() and is_whole_count):
        return _COUNTS if is_whole_count else _BALANCES, bool(is_whole_count)
    return _BALANCES if is_old.any() and column in sieve.matched.candidates(["period"]) else _NONE, False


def by_dates(sieve: Sieve, today: datetime.date, has_due_dates: bool = True) -> Positions | None:
    """Leaves out old snapshots and expired stock. Gives the days of any column that is answered to be due dates."""
    due = None
    for column in sieve.date_columns:
        sieve.used.append(column)
        if sieve.role is Role.OPEN_ORDERS and meanings.meaning_of_dates(column.header) == meanings.PAST:
            continue
        day, notes = read_days(sieve.table, column, sieve.settings)
        is_old = superseded(sieve, day)
        dropped = {_COUNTS: day < day.max(), _BALANCES: is_old, _EXPIRY: (day > 0) & (day < today.toordinal())}
        options = [_NONE, _COUNTS, _BALANCES, _EXPIRY] if sieve.role is Role.STOCK else [_NONE, _COUNTS, _DUE]
        likeliest, is_sure = _likeliest(sieve, column, day, is_old)
        likeliest = likeliest if likeliest in options else _NONE
        is_one_day = len(np.unique(day)) == 1 and likeliest == _NONE and sieve.role is Role.STOCK
        choice = sieve.settings.answers.choose(f"{sieve.role.value}: the dates in {column.title}", options, likeliest)

        nothing = np.zeros(len(day), bool)
        taken = dropped.get(choice.taken, nothing)
        others = [dropped.get(option, nothing) for option in options if option != choice.taken]
        changes = [Change(Moves.POSITION, sieve.by_item(sieve.position * (1.0 * taken - other))) for other in others]
        is_idle = is_one_day or (sieve.role is Role.OPEN_ORDERS and has_due_dates and not is_old.any())
        sieve.notes += ask(
            f"What are the dates in {column} of {column.place}?", choice.known(is_sure or is_idle).changing(*changes)
        )
        if choice.taken != _NONE:
            sieve.notes += notes + assumed(f"The dates in {column} of {column.place} were taken as: {choice.taken}.")
        sieve.leave_out(taken, "expired" if choice.taken == _EXPIRY else "an earlier snapshot")
        if choice.taken == _DUE:
            due = day
        elif (choice.taken == _COUNTS or is_one_day) and abs(day.max() - today.toordinal()) > _STALE:
            last = datetime.date.fromordinal(max(int(day.max()), 1))
            sieve.notes += doubt(
                f"The last day in {column.place} is {last:%d %b %Y}, yet the orders are for {today:%d %b %Y}."
            )
    return due
