"""The plans with all that running them adds, each part only if its inputs are there."""

import datetime
from dataclasses import dataclass, replace

import numpy as np

from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.orders import loads
from deflot.tables.orders.loads import Line, Truck
from deflot.tables.orders.replaying import FEWEST_WEEKS, Trial, can_replay, run_trial
from deflot.tables.orders.today import DayOrders, orders_on
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.results import RUNNING
from deflot.wording import counted, some_of


@dataclass(frozen=True)
class Outlook:
    plans: Plans  # With the further columns and notes.
    day: datetime.date
    orders: DayOrders | None
    trial: Trial | None
    trucks: list[Truck]
    lines: list[Line]


def _about_orders(plans: Plans, orders: DayOrders) -> Notes:
    notes = assumed(f"The stock is that of {orders.day:%d %b %Y}, which counts as an order day.")
    running = plans.items.running
    if running.open_orders is None:
        notes += doubt("No open orders are given, so the order list counts only the stock on hand.")
    blank = plans.planned & np.isnan(running.numbers["on_hand"]) & running.no_order.clear
    if rows := np.flatnonzero(blank).tolist():
        names = plans.items.listing.some_names(rows)
        notes += doubt(f"The stock is blank for {counted(len(rows), 'item')}, which get levels but no order: {names}.")
    return notes


def look_ahead(plans: Plans, day: datetime.date, in_full: bool) -> Outlook:
    """`in_full` adds what only the report shows."""
    items = plans.items
    columns = dict(plans.columns)
    notes = plans.notes

    orders = orders_on(day, plans) if items.has("on_hand") else None
    if orders:
        columns |= {
            "order_now": orders.quantity,
            "next_order_date": orders.next_order,
            "runs_out_date": orders.runs_out,
        }
        notes += _about_orders(plans, orders)

    trial = None
    if items.company.sales and items.has("service_level"):
        if can_replay(items.company.sales.matrix.span):
            trial = run_trial(plans, items.company.sales, in_full)
        else:
            notes += assumed(f"There is no replay, which needs a history of {FEWEST_WEEKS} weeks and eight periods.")
    if trial:
        columns |= {"replayed_fill_rate": trial.result.fill_rate, "replayed_service": trial.result.service}

    lines = loads.lines(plans)
    if lines:
        columns["line_load"] = np.full(items.batch.size, np.nan)
        for line in lines:
            columns["line_load"][line.items] = line.load
    if over := [f'"{line.name[:30]}" {line.load:.0%}' for line in lines if line.load > 1]:
        notes += doubt(f"The runs need more than the whole year on {counted(len(over), 'line')}: {some_of(over)}.")

    columns = {name: values for name, values in columns.items() if name not in RUNNING} | {
        name: columns[name] for name in RUNNING if name in columns
    }
    trucks = loads.trucks(plans) if in_full else []
    return Outlook(replace(plans, columns=columns, notes=notes), day, orders, trial, trucks, lines)
