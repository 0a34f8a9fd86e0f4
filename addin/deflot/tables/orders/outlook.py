"""The plans with all that running them adds, each part only if its inputs are there."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from deflot.model.arrays import Floats
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.orders import loads
from deflot.tables.orders.loads import Line, Truck
from deflot.tables.orders.ordering import Orders, place_orders
from deflot.tables.orders.replaying import FEWEST_WEEKS, Trial, can_replay, run_trial
from deflot.tables.orders.timetable import Timetable, timetable_of
from deflot.tables.orders.vendor import VendorSchedule, vendor_schedule
from deflot.tables.plans import Plans
from deflot.tables.queries import Answers
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.tables.vocabulary.results import RUNNING
from deflot.wording import counted, some_of


@dataclass(frozen=True)
class Outlook:
    plans: Plans  # With the further columns and notes.
    make_timetable: Callable[[], Timetable]  # A list that is only planned never needs one.
    orders: Orders | None
    vendors: VendorSchedule | None
    trial: Trial | None
    trucks: list[Truck]
    lines: list[Line]

    @property
    def timetable(self) -> Timetable:
        return self.make_timetable()


def _todays_levels(plans: Plans, timetable: Timetable) -> dict[str, Floats]:
    """With a forecast, or with days off, they are not those of steady demand on every day."""
    is_steady = timetable.path.is_flat and timetable.options.working_days == 7
    if is_steady:
        return {}
    rule = timetable.rule_on(0)
    columns = {name: getattr(rule, name) for name in ("safety_stock", "reorder_point", "order_up_to")}
    columns["safety_cost"] = rule.safety_stock * plans.items.batch.buyer_holding
    columns["full_cost"] = plans.columns["total_cost"] + plans.columns["defect_cost"] + columns["safety_cost"]
    if "used_weekly_demand_std" in plans.columns:
        columns["used_weekly_demand_std"] = np.sqrt(7 * timetable.uneven.variance)
    return {name: np.where(timetable.has_levels, values, np.nan) for name, values in columns.items()}


def _order_columns(orders: Orders) -> dict[str, Floats]:
    serial = (orders.today - EXCEL_DAY_0).days
    return {
        "order_now": orders.quantity,
        "next_order_date": serial + orders.outcome.next_order,
        "runs_out_date": serial + orders.outcome.runs_out,
        "position": orders.on_hand - orders.allocated + orders.outcome.on_order,
    }


def _trial(plans: Plans, in_full: bool) -> tuple[Trial | None, Notes]:
    sales = plans.items.company.sales
    if not (sales and plans.items.has("service_level")):
        return None, Notes()
    if can_replay(sales.matrix.span):
        return run_trial(plans, sales, in_full), Notes()
    return None, assumed(f"There is no replay, which needs a history of {FEWEST_WEEKS} weeks and eight periods.")


def _line_loads(lines: list[Line], size: int) -> tuple[Floats, Notes]:
    by_item = np.full(size, np.nan)
    for line in lines:
        by_item[line.items] = line.load
    over = [f'"{line.name[:30]}" {line.load:.0%}' for line in lines if line.load > 1]
    text = f"The runs need more than the whole year on {counted(len(over), 'line')}: {some_of(over)}."
    return by_item, doubt(text) if over else Notes()


def look_ahead(plans: Plans, today: datetime.date, answers: Answers, in_full: bool) -> Outlook:
    """`in_full` adds what only the report shows."""
    timetable = cache(partial(timetable_of, plans, today))
    columns = plans.columns | (_todays_levels(plans, timetable()) if "reorder_point" in plans.columns else {})
    orders, notes = (
        place_orders(plans, timetable(), answers, in_full) if plans.items.has("on_hand") else (None, Notes())
    )
    if orders:
        columns |= _order_columns(orders)

    trial, trial_notes = _trial(plans, in_full)
    if trial:
        columns |= {"replayed_fill_rate": trial.result.fill_rate, "replayed_service": trial.result.service}
    if lines := loads.lines(plans):
        columns["line_load"], line_notes = _line_loads(lines, plans.items.batch.size)
        notes += line_notes

    in_order = sorted(columns, key=lambda name: RUNNING.index(name) if name in RUNNING else -1)
    return Outlook(
        plans=replace(
            plans, columns={name: columns[name] for name in in_order}, notes=plans.notes + notes + trial_notes
        ),
        make_timetable=timetable,
        orders=orders,
        vendors=vendor_schedule(plans, orders) if orders and in_full else None,
        trial=trial,
        trucks=loads.trucks(plans),
        lines=lines,
    )
