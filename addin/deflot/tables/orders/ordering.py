"""This run's orders, with what there is to ask and to say of them."""

import datetime
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask, Positions, distinct, members
from deflot.model.codes import code_key
from deflot.tables.items.rhythm import in_words, key_of
from deflot.tables.notes import Notes, ask, assumed, doubt, offer
from deflot.tables.orders.open_lines import DatedLines, date_lines
from deflot.tables.orders.schedule import Chased, Coming, Outcome, Placed, schedule_of
from deflot.tables.orders.timetable import Timetable
from deflot.tables.plans import Plans
from deflot.tables.queries import Answers, Change, Moves
from deflot.tables.roles.open_orders import OrderLines
from deflot.tables.settings.options import LINE
from deflot.wording import counted

_MOST_DAYS_OFFERED = 14


class Orders(NamedTuple):
    timetable: Timetable
    is_judged: Mask  # Its stock and its levels are known.
    on_hand: Floats
    allocated: Floats
    lines: OrderLines
    dated: DatedLines
    never: Positions  # The lines that are taken never to come.
    outcome: Outcome
    placed: Placed
    chased: Chased
    coming: Coming

    @property
    def today(self) -> datetime.date:
        return self.timetable.today

    @property
    def quantity(self) -> Floats:
        return np.where(self.is_judged, self.outcome.quantity, np.nan)

    @property
    def covers_an_order_day(self) -> bool:
        return bool((self.timetable.first_day[self.is_judged] < self.timetable.options.next_run_days).any())


def _about_order_days(plans: Plans, orders: Orders, answers: Answers) -> Notes:
    """Every run would count as an order day, so a truck would go more often than it should."""
    timetable = orders.timetable
    rhythm = plans.items.running.rhythm
    is_open = orders.is_judged & np.isnan(rhythm.order_day) & (timetable.every > timetable.options.next_run_days)
    items = np.flatnonzero(is_open)
    keys, group = distinct([code_key(rhythm.groups[item]) for item in items.tolist()])
    choices = []
    for places in members(group, len(keys)):
        own = items[places]
        name = rhythm.groups[own[0]]
        every = np.unique(timetable.every[own]).tolist()
        days = [orders.today + datetime.timedelta(day) for day in range(min(every[0], _MOST_DAYS_OFFERED))]
        options = [in_words(every[0] if len(every) == 1 else 0, day) for day in days]
        choices.append(answers.choose(key_of(name), options, options[0], name or "All the items"))
    changed = [choice.changing(Change(Moves.ANYTHING, is_open)) for choice in choices[:1]]
    return ask(
        "On which days do you order? Until that is answered, every run counts as an order day.", *changed, *choices[1:]
    )


def _about_minimums(plans: Plans, orders: Orders, answers: Answers) -> Notes:
    items = plans.items
    if items.company.options.moq_binds or not items.sizes:
        return Notes()
    placed = orders.placed
    is_under = (
        np.bincount(placed.item, placed.units < items.sizes.limit("min_order")[placed.item], items.batch.size) > 0
    )
    if not is_under.any():
        return Notes()
    names = items.listing.some_names(np.flatnonzero(is_under).tolist())
    text = (
        f"Some orders are below the minimum order, which was taken to bind the vendor's run: {names}. Does it bind "
        "each of your orders?"
    )
    return offer(answers, text, f"--set moq_binds={LINE}", is_under)


def _about_the_stock(plans: Plans, orders: Orders) -> Notes:
    running = plans.items.running
    notes = assumed(f"The stock is that at the start of {orders.today:%d %b %Y}.")
    if running.open_orders is None:
        notes += doubt("No open orders are given, so the order list counts only the stock on hand.")
    elif undated := int((orders.lines.due == 0).sum()):
        notes += assumed(f"With no due date, {counted(undated, 'open order')} will come after the lead time.")
    if rows := np.flatnonzero(plans.planned & np.isnan(orders.on_hand) & running.no_order.clear).tolist():
        names = plans.items.listing.some_names(rows)
        notes += doubt(f"The stock is blank for {counted(len(rows), 'item')}, which get levels but no order: {names}.")
    return notes


def place_orders(plans: Plans, timetable: Timetable, answers: Answers, in_full: bool) -> tuple[Orders, Notes]:
    running = plans.items.running
    lines = running.open_orders or OrderLines.undated(np.zeros(0))
    on_hand = np.where(running.no_order.clear, running.numbers["on_hand"], np.nan)
    allocated = running.numbers["allocated"]
    is_judged = timetable.has_levels & ~np.isnan(on_hand)
    dated, never, notes = date_lines(lines, timetable, plans.items.listing.labels, answers)
    schedule = schedule_of(timetable, on_hand - allocated, is_judged & running.held.clear, dated, in_full)
    orders = Orders(timetable, is_judged, on_hand, allocated, lines, dated, never, *schedule)
    notes += _about_order_days(plans, orders, answers) + _about_minimums(plans, orders, answers)
    return orders, notes + _about_the_stock(plans, orders)
