"""The table of results: every figure that can be asked of a plan. All the hosts derive their lists from it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats
from deflot.model.batch import Batch
from deflot.model.fields import DAYS_A_YEAR, Kind, Part
from deflot.model.solver.cost import Coefficients, annual_freight
from deflot.model.solver.decisions import Decisions

Compute = Callable[[Batch, Decisions], Floats]
HEADLINE = ("shipment_size", "shipments", "disposals", "total_cost")


class Result(NamedTuple):
    """One result."""

    name: str
    kind: Kind
    unit: str
    help: str
    compute: Compute
    # `solve` writes it only if one of these inputs is given, after `status`, so that no other column moves.
    needs: tuple[str, ...] = ()
    rests_on: tuple[Part, ...] = ()  # Besides the plan.

    @property
    def label(self) -> str:
        return self.name.replace("_", " ").capitalize()


def _runs(batch: Batch, plan: Decisions) -> Floats:
    return batch.demand / plan.order


def _sum_of(names: str) -> Compute:
    return lambda batch, plan: np.sum([RESULTS[name].compute(batch, plan) for name in names.split()], axis=0)


def _scrap_per_good_unit(batch: Batch) -> Floats:
    # Ea − 1 cancels at tiny rates, where it lies halfway between E[β] and Eb − Ea.
    defects = batch.defects
    is_tiny = (defects.excess < 1e-7) & (defects.ea - 1 < 1e-7)
    return np.where(is_tiny, (defects.mean + defects.excess) / 2, defects.ea - 1)


def _vendor_holding(batch: Batch, plan: Decisions) -> Floats:
    """That of equal shipments, less what a smaller first one saves and what the buyer holds instead."""
    size = plan.mean_size
    saved = batch.load * (size - plan.first) + (plan.size_in_stock - size) / 2
    return size * Coefficients.vendor(batch).holding(plan.shipments, plan.disposals) / 2 - batch.vendor_holding * saved


def _scrapped(batch: Batch, _: Decisions) -> Floats:
    return batch.demand * _scrap_per_good_unit(batch)


def _reworked(batch: Batch, plan: Decisions) -> Floats:
    share = batch.term("rework_share")
    all_defects = batch.demand * batch.mean_before_rework
    return np.where(share < 1, _scrapped(batch, plan) * share / (1 - share), all_defects)


def _defect_cost(batch: Batch, plan: Decisions) -> Floats:
    loss = batch.term("unit_cost") - batch.term("salvage_value")
    return loss * _scrapped(batch, plan) + batch.term("rework_cost") * _reworked(batch, plan)


def _by_calendar(plan: Decisions, on_calendar: Callable[[], Floats], otherwise: Callable[[], Floats]) -> Floats:
    """Each side is worked out only if some item needs it."""
    if not plan.calendar:
        return otherwise()
    has_days = plan.calendar.order_days > 0
    return on_calendar() if has_days.all() else np.where(has_days, on_calendar(), otherwise())


def _shipment_days(batch: Batch, plan: Decisions) -> Floats:
    return _by_calendar(plan, lambda: plan.days.delivery_days, lambda: DAYS_A_YEAR * plan.size / batch.demand)


def _truck_days(batch: Batch, plan: Decisions) -> Floats:
    return _by_calendar(plan, lambda: plan.days.order_days, lambda: _shipment_days(batch, plan))


def _reorder_point(batch: Batch, plan: Decisions) -> Floats:
    return _by_calendar(plan, lambda: batch.uneven.level(plan.days.order_days), lambda: batch.reorder_point)


def _order_up_to(batch: Batch, plan: Decisions) -> Floats:
    return _by_calendar(
        plan, lambda: batch.uneven.level(plan.days.delivery_days), lambda: batch.reorder_point + plan.size
    )


def _safety_stock(batch: Batch, plan: Decisions) -> Floats:
    if "service_level" not in batch.optional:
        return np.zeros(batch.size)
    return _by_calendar(
        plan,
        lambda: batch.uneven.safety_stock(plan.days.delivery_days),
        lambda: batch.reorder_point - batch.uneven.daily * batch.uneven.lead_days,
    )


_LEVELS = ("service_level", "lead_days", "step_days", "truck_cost", "on_hand")

# fmt: off
_TABLE = (
    Result(
        "shipment_size", Kind.UNITS, "units", "Good units in each shipment, Q; the largest if they are unequal",
        lambda _, plan: plan.size,
    ),
    Result("shipments", Kind.COUNT, "a run", "Shipments a run, n", lambda _, plan: plan.shipments),
    Result("disposals", Kind.COUNT, "a run", "Disposals a run, m", lambda _, plan: plan.disposals),
    Result(
        "total_cost", Kind.MONEY, "a year", "Expected cost a year for both sides (Eq. 15), with any freight",
        lambda _, plan: plan.total_cost,
    ),
    Result(
        "vendor_cost", Kind.MONEY, "a year", "The vendor's part: setups, disposals and its stock",
        _sum_of("annual_setup annual_disposal annual_vendor_holding"),
    ),
    Result(
        "buyer_cost", Kind.MONEY, "a year", "The buyer's part: orders, shipments, freight, any truck and its stock",
        _sum_of("annual_ordering annual_shipping annual_buyer_holding annual_freight annual_truck"),
    ),
    Result(
        "annual_setup", Kind.MONEY, "a year", "Setup cost a year",
        lambda batch, plan: batch.setup_cost * _runs(batch, plan),
    ),
    Result(
        "annual_ordering", Kind.MONEY, "a year", "Order cost a year",
        lambda batch, plan: batch.order_cost * _runs(batch, plan),
    ),
    Result(
        "annual_shipping", Kind.MONEY, "a year", "Shipment cost a year",
        lambda batch, plan: batch.shipment_cost * batch.demand / plan.mean_size,
    ),
    Result(
        "annual_disposal", Kind.MONEY, "a year", "Disposal cost a year",
        lambda batch, plan: batch.disposal_cost * plan.disposals * _runs(batch, plan),
    ),
    Result(
        "annual_vendor_holding", Kind.MONEY, "a year", "The vendor's holding cost a year, scrap included",
        _vendor_holding,
    ),
    Result(
        "annual_buyer_holding", Kind.MONEY, "a year", "The buyer's holding cost a year",
        lambda batch, plan: (plan.size_in_stock / 2 + plan.days.rounding_stock) * batch.buyer_holding,
    ),
    Result(
        "order_size", Kind.UNITS, "units", "Good units a run, L: the sum of the shipments",
        lambda _, plan: plan.order,
    ),
    Result(
        "production_size", Kind.UNITS, "units", "Expected units made a run, L·Ea",
        lambda batch, plan: plan.order * batch.defects.ea,
    ),
    Result(
        "disposal_size", Kind.UNITS, "units", "Expected units in each disposal",
        lambda batch, plan: plan.order * _scrap_per_good_unit(batch) / plan.disposals,
    ),
    Result(
        "cycle_days", Kind.DAYS, "days", "Days from one run to the next",
        lambda batch, plan: DAYS_A_YEAR / _runs(batch, plan),
    ),
    Result(
        "shipment_days", Kind.DAYS, "days", "Days between shipments; how long the largest lasts",
        _shipment_days,
    ),
    Result(
        "production_days", Kind.DAYS, "days", "Expected days that a run takes, until its last unit is inspected",
        lambda batch, plan: DAYS_A_YEAR * batch.load / _runs(batch, plan),
    ),
    Result(
        "relaxed_shipments", Kind.NUMBER, "a run", "The continuous optimum n# (Eq. 26)",
        lambda batch, _: Coefficients.joint(batch).relaxed_shipments(),
    ),
    Result(
        "relaxed_disposals", Kind.NUMBER, "a run", "The continuous optimum m# (Eq. 25)",
        lambda batch, _: Coefficients.joint(batch).relaxed_disposals(),
    ),
    Result("first_shipment", Kind.UNITS, "units", "Good units in the first shipment", lambda _, plan: plan.first),
    Result(
        "annual_freight", Kind.MONEY, "a year", "Freight a year, from freight_rates",
        lambda batch, plan: annual_freight(batch, plan.size),
    ),
    Result("scrapped_units", Kind.UNITS, "a year", "Expected units scrapped a year", _scrapped),
    Result("reworked_units", Kind.UNITS, "a year", "Expected units reworked a year", _reworked),
    Result(
        "defect_cost", Kind.MONEY, "a year", "What scrap and rework cost a year. It is not in total_cost",
        _defect_cost, rests_on=(Part.DEFECT_COST,),
    ),
    Result(
        "full_cost", Kind.MONEY, "a year", "total_cost, defect_cost and safety_cost together",
        _sum_of("total_cost defect_cost safety_cost"), rests_on=(Part.DEFECT_COST, Part.LEVELS),
    ),
    Result(
        "safety_stock", Kind.UNITS, "units", "The stock that is kept against uneven demand",
        _safety_stock, _LEVELS, (Part.LEVELS,),
    ),
    Result(
        "reorder_point", Kind.UNITS, "units", "Order when the stock on hand and on order is below this",
        _reorder_point, _LEVELS, (Part.LEVELS,),
    ),
    Result(
        "order_up_to", Kind.UNITS, "units", "What an order should bring the stock on hand and on order up to",
        _order_up_to, _LEVELS, (Part.LEVELS,),
    ),
    Result(
        "safety_cost", Kind.MONEY, "a year", "The cost of holding the safety stock. It is not in total_cost",
        lambda batch, plan: batch.buyer_holding * _safety_stock(batch, plan), _LEVELS, (Part.LEVELS,),
    ),
    Result(
        "truck_days", Kind.DAYS, "days", "Days between a route's trucks, or between an item's own order days",
        _truck_days, ("truck_cost",),
    ),
    Result(
        "annual_truck", Kind.MONEY, "a year", "The item's share of its route's truck, by its deliveries a year",
        lambda _, plan: plan.days.truck_cost, ("truck_cost",),
    ),
)
# fmt: on
RESULTS = {result.name: result for result in _TABLE}


def headline(is_unequal: bool) -> tuple[str, ...]:
    """The results that state a plan."""
    return (*HEADLINE, "first_shipment") if is_unequal else HEADLINE


def compute(name: str, batch: Batch, plan: Decisions) -> Floats:
    with np.errstate(all="ignore"):
        return RESULTS[name].compute(batch, plan)
