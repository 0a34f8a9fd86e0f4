"""The ordering rule played forward from today's stock: this run's orders, those to chase, and those to come."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, chunks, concatenated, taken
from deflot.model.ordering import SLACK, Days, OrderRule, Played, play
from deflot.tables.orders.open_lines import DatedLines
from deflot.tables.orders.timetable import Timetable

DAYS = 364
_ITEMS_AT_ONCE = 2_500
_FURTHEST = 36_500  # Days ahead. A later date is left blank.


class Outcome(NamedTuple):
    """By item. Days are from the as-of day, and NaN where there is none."""

    on_order: Floats  # What counts today.
    quantity: Floats  # Of this run's orders.
    next_order: Floats
    runs_out: Floats  # With the open orders, and no new one.
    is_urgent: Mask  # That is before its next order could arrive.
    judged_position: Floats  # On its last order day of this run, or else on its next, without this run's orders.
    judged_rule: OrderRule


class Placed(NamedTuple):
    """An entry for each order of this run."""

    item: Positions
    day: Positions
    due: Positions
    units: Floats
    used: Floats  # What is expected to be sold before that day.
    position: Floats
    reorder_point: Floats
    order_up_to: Floats
    cut: Floats  # What a maximum leaves for later.


class Chased(NamedTuple):
    """An entry for each open order that is late, or comes too late."""

    line: Positions
    item: Positions
    due: Positions
    runs_out: Floats  # Without it.
    short: Floats  # By the day that it comes or, if it is late, that a new order could.


class Coming(NamedTuple):
    """An entry for each order that this run or a later one is to place."""

    item: Positions
    due: Positions
    units: Floats
    is_firm: Mask


class Schedule(NamedTuple):
    outcome: Outcome
    placed: Placed
    chased: Chased
    coming: Coming


def as_date(today: datetime.date, day: float) -> datetime.date | None:
    return None if np.isnan(day) else today + datetime.timedelta(int(day))


def _first_day(where: Mask, otherwise: Floats | float = np.nan) -> Floats:
    day = np.where(where.any(axis=0), where.argmax(axis=0), otherwise)
    return np.where(day <= _FURTHEST, day, np.nan)


class _Part:
    """Some items, with a row a day in each of their tables."""

    def __init__(self, timetable: Timetable, first: int, stock: Floats, may_order: Mask, lines: DatedLines) -> None:
        self._timetable = timetable
        self._first = first
        self._lines = lines
        shape = DAYS, len(stock)
        week = np.arange(7)[:, None]
        lead = np.tile(timetable.due(week) - week, (DAYS // 7, 1))
        counted = lines.by_day(lines.counts_from, first, shape)
        self._days = Days(
            timetable.path.by_day(DAYS),
            self._order_days(lead) & may_order,
            lead,
            lines.by_day(lines.arrives, first, shape),
            counted,
        )
        self._may_order = may_order
        self._on_order = counted[0]
        self._projected: Played = play(None, stock, self._days)
        self._played = play(timetable.rule_on, stock, self._days)
        self._slack = SLACK * np.abs(stock)
        self._runs_out_on = self._runs_out(self._projected.stock, slice(None))

    def _order_days(self, lead: Positions) -> Mask:
        """On a calendar, a delivery that is on order already is not ordered again."""
        timetable, lines = self._timetable, self._lines
        booked = taken(lines, lines.is_dated & (lines.due >= 0))
        is_booked = booked.by_day(booked.arrives, self._first, (2 * DAYS, lead.shape[1])) > 0
        due = np.arange(DAYS)[:, None] + lead
        is_taken = np.take_along_axis(is_booked, np.minimum(due, 2 * DAYS - 1), axis=0) & (
            timetable.rule.order_days > 0
        )
        return timetable.is_order_day(DAYS) & ~is_taken

    def _runs_out(self, stock: Floats, item: Positions | slice) -> Floats:
        daily = self._timetable.path.rates[-1, item]
        return _first_day(stock < -self._slack[item], DAYS + np.floor(stock[-1] / daily + SLACK))

    def _next_order(self) -> Floats:
        """Beyond the schedule, at steady demand."""
        timetable, played = self._timetable, self._played
        below = DAYS + np.floor(
            (played.position[-1] - timetable.rule_on(DAYS - 1).reorder_point) / timetable.path.rates[-1] + SLACK
        )
        later = (
            timetable.first_day
            + np.ceil((np.maximum(below, DAYS) - timetable.first_day) / timetable.every) * timetable.every
        )
        return np.where(self._may_order, _first_day(played.ordered > 0, later), np.nan)

    def outcome(self) -> Outcome:
        timetable = self._timetable
        days = timetable.options.next_run_days
        trips = np.maximum((days - 1 - timetable.first_day) // timetable.every, 0)
        judged = np.minimum(timetable.first_day + trips * timetable.every, DAYS - 1)
        return Outcome(
            on_order=self._on_order,
            quantity=self._played.ordered[:days].sum(axis=0),
            next_order=self._next_order(),
            runs_out=self._runs_out_on,
            is_urgent=self._runs_out_on < timetable.due(timetable.first_day),
            judged_position=self._projected.position[judged, np.arange(len(judged))],
            judged_rule=timetable.rule_at(judged),
        )

    def placed(self) -> Placed:
        played = self._played
        parts = []
        for day in range(self._timetable.options.next_run_days):
            item = np.flatnonzero(played.ordered[day])
            rule = self._timetable.rule_on(day if item.size else 0).take(item)
            units, position = played.ordered[day, item], played.position[day, item]
            used = self._days.demand[:day, item].sum(axis=0)
            levels = rule.reorder_point, rule.order_up_to, rule.need(position) - units
            parts.append(
                Placed(
                    item + self._first,
                    np.full(len(item), day),
                    day + self._days.lead[day, item],
                    units,
                    used,
                    position,
                    *levels,
                )
            )
        return concatenated(parts)

    def _is_needed_sooner(self, lines: DatedLines) -> Mask:
        """The stock runs out before it comes, or only it keeps the item from being ordered today."""
        timetable = self._timetable
        item = lines.item - self._first
        is_far = lines.due > timetable.horizon[item]
        far_units = np.bincount(item[is_far], lines.units[is_far], len(timetable.lead))
        would_be_ordered = timetable.rule_on(0).order(self._projected.position[0] - far_units) > 0
        comes_too_late = self._runs_out_on[item] < lines.arrives
        return np.asarray(comes_too_late | (is_far & (would_be_ordered & self._may_order)[item]))

    def chased(self, in_full: bool) -> Chased:
        """Only `in_full` does it work out what each one's lack would mean."""
        timetable = self._timetable
        lines = taken(self._lines, (self._lines.counts_from == 0) & (self._lines.units > 0))
        lines = taken(lines, (lines.due < 0) | self._is_needed_sooner(lines))
        runs_out, short = np.zeros((2, len(lines.item)))
        days = np.arange(DAYS)[:, None]
        for part in chunks(len(lines.item) * in_full, _ITEMS_AT_ONCE):
            own = taken(lines, part)
            item = own.item - self._first
            without = self._projected.stock[:, item] - own.units * (days >= own.arrives)
            until = np.where(own.due < 0, timetable.due(timetable.first_day)[item], own.arrives)
            runs_out[part] = self._runs_out(without, item)
            short[part] = -np.where(days < until, without, 0).min(axis=0, initial=0)
        return Chased(lines.line, lines.item, lines.due, runs_out, short + 0.0)

    def coming(self, days: int) -> Coming:
        day, item = np.nonzero(self._played.ordered[:days])
        units = self._played.ordered[day, item]
        return Coming(
            item + self._first, day + self._days.lead[day, item], units, day < self._timetable.options.next_run_days
        )


def schedule_of(timetable: Timetable, stock: Floats, may_order: Mask, lines: DatedLines, in_full: bool) -> Schedule:
    """`stock` is what is on hand and not allocated. `in_full` keeps the orders of later runs too."""
    parts = []
    for items in chunks(len(stock), _ITEMS_AT_ONCE):
        own = taken(lines, slice(*np.searchsorted(lines.item, [items.start, items.stop])))
        part = _Part(timetable.take(items), items.start, stock[items], may_order[items], own)
        parts.append(Schedule(part.outcome(), part.placed(), part.chased(in_full), part.coming(DAYS * in_full)))
    return concatenated(parts)
