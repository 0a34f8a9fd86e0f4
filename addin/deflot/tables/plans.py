"""The plans for a table's items, set against today's plans and against planning separately."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from deflot.model import results
from deflot.model.arrays import Floats, Mask
from deflot.model.batch import Batch
from deflot.model.faults import Faults, merged
from deflot.model.fields import DAYS_A_YEAR, NUMBERS, OF_A_ROUTE, Part
from deflot.model.routes.grouping import Routes, group
from deflot.model.routes.trucks import decide_with_routes, left_behind
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.given import given
from deflot.model.solver.policies import ALONE, DEFAULT_POLICY, UNEQUAL, decide, decide_some
from deflot.model.solver.sizes import Sizes
from deflot.model.warnings import NO_DEFECTS, find_warnings
from deflot.tables.demand.average import Demand
from deflot.tables.items.company import Company
from deflot.tables.items.listing import Listing
from deflot.tables.items.running import Running
from deflot.tables.notes import Notes, assumed, doubt
from deflot.wording import counted

_WITHOUT = {Part.LEVELS: "No reorder point", Part.ORDERS: "No order"}


class Items(NamedTuple):
    """The company with its demand, as the model takes it."""

    company: Company
    demand: Demand
    batch: Batch
    sizes: Sizes | None
    faults: Faults
    spoilt: Mapping[Part, Faults]

    @classmethod
    def of(cls, company: Company, demand: Demand) -> "Items":
        return cls(company, demand, *company.checked(demand.changes, demand.faults))

    @property
    def listing(self) -> Listing:
        return self.company.listing

    @property
    def running(self) -> Running:
        return self.company.running

    @property
    def currency(self) -> str:
        return self.company.currency

    def has(self, name: str) -> bool:
        return name in self.company.numbers

    @property
    def has_clean_lots(self) -> Mask:
        lots = self.company.lots
        return (lots.by_item > 0) & (self.company.defects.mean == 0) if lots else np.zeros(self.batch.size, bool)


class Comparison(NamedTuple):
    plan: Decisions
    rows: Mask


class Chosen(NamedTuple):
    plan: Decisions
    routes: Routes | None  # With only the items that ride.
    warnings: dict[int, str]


class Problem(NamedTuple):
    place: str
    item: str
    status: str


@dataclass(frozen=True)
class Plans:
    items: Items
    policy: str
    plan: Decisions
    routes: Routes | None
    faults: Faults
    planned: Mask
    columns: dict[str, Floats]  # NaN where a row has no figure.
    status: list[str]
    left_out: list[int]
    warned: list[int]
    today: Comparison | None
    alone: Comparison
    notes: Notes

    def total(self, name: str) -> float:
        return float(np.nansum(self.columns[name]))

    def problems(self, indexes: Iterable[int]) -> Iterator[Problem]:
        listing = self.items.listing
        for index in indexes:
            field = "" if self.planned[index] else self.faults.error(index).field
            yield Problem(listing.where(index, field), listing.labels[index], self.status[index])


def _warnings(items: Items, plan: Decisions, policy: str, today: Comparison | None) -> dict[int, list[str]]:
    measured = {name: values != items.company.numbers[name] for name, values in items.demand.changes.items()}
    found = find_warnings(items.batch, plan, policy == UNEQUAL, measured)
    for index in np.flatnonzero(items.has_clean_lots).tolist():  # One doubt says this for them all.
        found[index] = [text for text in found.get(index, ()) if text != NO_DEFECTS]

    def add(where: Mask, text: str) -> None:
        for index in np.flatnonzero(where).tolist():
            found.setdefault(index, []).append(text)

    if items.company.today:
        for index in np.flatnonzero(items.company.today.given & ~items.company.today.faults.clear).tolist():
            found.setdefault(index, []).append(items.company.today.faults.error(index).reason)
    if today and items.sizes:
        size = today.plan.size
        outside = ~np.isclose(items.sizes.best(size), size, rtol=1e-9, atol=0)
        add(today.rows & outside, "Today's shipment size does not meet the limits, so it may cost less than the plan.")
        outside = ~items.sizes.order_limits.allow(today.plan.order)
        add(today.rows & outside, "Today's order size does not meet the limits, so it may cost less than the plan.")
    for part, lacking in _WITHOUT.items():
        for index in np.flatnonzero(~items.spoilt[part].clear).tolist():
            found.setdefault(index, []).append(f"{lacking}: {items.spoilt[part].error(index).reason}")
    for text, where in items.company.warnings.items():
        add(where, text)
    return found


def _doubts(items: Items, columns: dict[str, Floats], planned: Mask) -> Notes:
    """Inputs that are possible, but more often a wrong column or unit."""
    batch = items.batch
    listing = items.listing
    notes = Notes()
    mean = batch.mean_before_rework
    for where, finding, remedy in (
        (mean >= 0.5, "Half or more of a run is defective", "Is it a yield, or a percentage read as a fraction?"),
        (batch.demand < 1, "Demand is under one unit a year", "Check its column and its unit."),
        (
            columns["cycle_days"] > 2 * DAYS_A_YEAR,
            "A run lasts the buyer over two years",
            "Check demand, the holding costs and any minimum.",
        ),
        (
            items.has_clean_lots & (batch.disposal_cost > 0),
            "No lot has a defect",
            "One disposal a run is still charged.",
        ),
        (
            ~items.spoilt[Part.DEFECT_COST].clear,
            "The unit cost, salvage value or rework cost cannot be used",
            "What the defects cost is left out there.",
        ),
    ):
        if rows := np.flatnonzero(where & planned).tolist():
            notes += doubt(f"{finding} for {counted(len(rows), 'item')}: {listing.some_names(rows)}. {remedy}")
    largest_first = np.argsort(-batch.demand) if items.demand.remarks else np.zeros(0, np.intp)
    for remark, where in items.demand.remarks.items() if not items.demand.forecast else ():
        if rows := largest_first[(where & planned)[largest_first]].tolist():
            finding = f"The levels of {counted(len(rows), 'item')} may mislead ({remark})"
            notes += doubt(f"{finding}: {listing.some_names(rows)}.")
    return notes


def _as_written(sizes: Floats) -> Floats:
    """49 packs of 1.27 are 62.23, not 62.230000000000004."""
    short = sizes.round(9)
    return np.where(np.abs(short - sizes) <= 4 * np.spacing(sizes), short, sizes)


def decide_all(items: Items, batch: Batch, policy: str, faults: Faults) -> Chosen:
    """`batch` is the items', or one like it. Where sound inputs allow no delivery days, it plans without."""
    running = items.running
    sizes = items.sizes
    if not any(field.name in running.numbers for field in OF_A_ROUTE):
        return Chosen(decide(batch, sizes, policy, faults), None, {})
    everyone = np.arange(batch.size)
    routes = None
    on_calendar = sizes.limit("step_days") > 0 if sizes else np.zeros(batch.size, bool)

    def describe(index: int) -> str:
        return items.listing.labels[index][:30] or f"row {items.listing.rows[index]}"

    if running.routes is None:
        faults.adopt(running.no_calendar, everyone)
    else:
        routes = group(running.routes, running.numbers, merged(batch.size, running.no_calendar), describe, faults)
        on_calendar |= routes.owner >= 0
        routes.is_fixed[routes.owner[(routes.owner >= 0) & ~np.isnan(running.rhythm.fixed_days)]] = True
    # Delivery days are chosen with the safety stock in view.
    faults.adopt(items.spoilt[Part.LEVELS], np.where(on_calendar & running.wants_service, everyone, -1))

    own = merged(batch.size, faults)
    if routes:
        plan = decide_with_routes(batch, sizes, {policy: np.ones(batch.size, bool)}, routes, own)
    else:
        plan = decide(batch, sizes, policy, own)
    warnings = left_behind(routes, own, describe) if routes else {}

    failed = on_calendar & ~own.clear & faults.clear
    warnings |= {i: f"Planned without delivery days: {own.error(i).reason}" for i in np.flatnonzero(failed).tolist()}
    faults.adopt(own, np.where(failed, -1, everyone))
    plan = decide_some(plan, failed, batch, sizes and sizes.without_calendar(), policy, faults)
    return Chosen(plan, routes and routes._replace(owner=np.where(own.clear, routes.owner, -1)), warnings)


def _with_the_same_truck(other: Decisions, plan: Decisions) -> Decisions:
    """Today's plan has no route to cost. It is charged this plan's share, so that the truck is no part of a saving."""
    if not plan.calendar:
        return other
    truck = plan.calendar.truck_cost
    return other._replace(total_cost=other.total_cost + truck, calendar=other.days._replace(truck_cost=truck))


def _comparisons(items: Items, plan: Decisions, policy: str, faults: Faults) -> tuple[Comparison | None, Comparison]:
    """Today's plans, and those of each side planning separately, which knows no delivery days."""
    batch = items.batch
    own = merged(batch.size, faults)
    alone = plan if policy == ALONE else decide(batch, items.sizes and items.sizes.without_calendar(), ALONE, own)
    today = None
    if (
        items.company.today
        and (compared := faults.clear & items.company.today.given & items.company.today.faults.clear).any()
    ):
        today = Comparison(
            _with_the_same_truck(given(batch, items.company.today.plan, Faults(batch.size)), plan), compared
        )
    return today, Comparison(alone, own.clear & (plan.days.order_days == 0))


def _unequal_saving(items: Items, plan: Decisions, faults: Faults) -> Floats:
    """Shipments on set days are equal."""
    own = merged(items.batch.size, faults)
    free = plan.days.order_days == 0
    unequal = decide_some(plan, free, items.batch, items.sizes and items.sizes.without_calendar(), UNEQUAL, own)
    return np.where(own.clear & free, plan.total_cost - unequal.total_cost, np.nan)


def _as_shown(items: Items, name: str, values: Floats, planned: Mask) -> Floats:
    """NaN where a figure rests on an input that has a fault."""
    known = planned & np.isfinite(values)
    for part in results.RESULTS[name].rests_on if name in results.RESULTS else ():
        known &= items.spoilt[part].clear
    if items.sizes and name in ("shipment_size", "first_shipment", "order_size"):
        values = _as_written(values)
    return values if known.all() else np.where(known, values, np.nan)


def _as_used(items: Items) -> dict[str, Floats]:
    """The inputs whose numbers the table does not show."""
    company = items.company
    converted = {*company.converted, *items.demand.changes}
    used = {f"used_{field.name}": items.batch.number(field.name) for field in NUMBERS if field.name in converted}
    if items.has("unit_cost") and converted & {"unit_cost", "vendor_unit_cost"}:
        used["used_unit_cost"] = company.numbers["unit_cost"]
    if "weekly_demand_std" in converted:
        used["used_weekly_demand_std"] = {**company.numbers, **items.demand.changes}["weekly_demand_std"]
    if company.lots:
        used |= {
            "used_lots": company.lots.by_item,
            "used_mean_defects": company.defects.mean,
            "used_ea": company.defects.ea,
        }
    return used


def make_plans(items: Items, policy: str, with_unequal: bool = False) -> Plans:
    """`with_unequal` adds what that policy would save, which takes several times as long as the plans."""
    batch = items.batch
    faults = merged(batch.size, items.faults)
    plan, routes, calendar_warnings = decide_all(items, batch, policy, faults)
    planned = faults.clear
    today, alone = _comparisons(items, plan, policy, faults)

    wanted = [each.name for each in results.RESULTS.values() if not each.needs or any(map(items.has, each.needs))]
    columns = {name: results.compute(name, batch, plan) for name in wanted}
    for comparison, cost, saving in ((today, "today_cost", "saving"), (alone, f"{ALONE}_cost", f"{ALONE}_saving")):
        if comparison:
            columns[cost] = np.where(comparison.rows, comparison.plan.total_cost, np.nan)
            difference = columns[cost] - plan.total_cost
            columns[saving] = np.where(np.abs(difference) < 1e-12 * plan.total_cost, 0, difference)
    if with_unequal and policy == DEFAULT_POLICY:
        columns["unequal_saving"] = _unequal_saving(items, plan, faults)
    columns = {name: _as_shown(items, name, values, planned) for name, values in {**columns, **_as_used(items)}.items()}

    warnings = _warnings(items, plan, policy, today)
    for index, text in calendar_warnings.items():
        warnings.setdefault(index, []).append(text)
    warned = sorted(index for index, texts in warnings.items() if planned[index] and texts)
    status = ["OK"] * batch.size
    for index, error in faults.errors():
        status[index] = error.reason
    for index in warned:
        status[index] = f"Warning: {' '.join(warnings[index])}"

    notes = items.company.notes + items.demand.notes + _doubts(items, columns, planned)
    if today and routes:
        notes += assumed("Today's plan is charged the same share of a truck as the new one.")
    left_out = np.flatnonzero(~planned).tolist()
    return Plans(items, policy, plan, routes, faults, planned, columns, status, left_out, warned, today, alone, notes)
