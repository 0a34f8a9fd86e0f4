"""The ways to choose a plan, and why an item may have none."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from deflot.exceptions import CountLimitError, InputError, NoOptimumError, UnreadableError
from deflot.model.arrays import Mask, chunks, concatenated
from deflot.model.batch import Batch
from deflot.model.faults import Faults, quoted, show
from deflot.model.fields import MAX_COUNT, plain_name
from deflot.model.solver import equal, search
from deflot.model.solver.calendar import Intervals
from deflot.model.solver.cost import Coefficients
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.sizes import Sizes, no_limits
from deflot.model.solver.unequal import unequal

DEFAULT_POLICY = "integrated"
UNEQUAL = "unequal"
ALONE = "non_integrated"
_NEXT_TO_NOTHING = 1e-12  # Of the first freight break.


class Policy(NamedTuple):
    help: str
    choose: Callable[[Batch, Sizes | None], Decisions]


POLICIES = {
    DEFAULT_POLICY: Policy("The exact joint optimum, with equal shipments", equal.integrated),
    UNEQUAL: Policy("The joint optimum when shipments may grow from a small first one", unequal),
    "single_disposal": Policy("The exact joint optimum with one disposal a run", equal.single_disposal),
    ALONE: Policy(
        "The buyer picks its own best size, then the vendor picks the counts cheapest for itself",
        equal.non_integrated,
    ),
    "rounded": Policy("The paper's rounding procedure, for comparison. It takes no limits", equal.rounded),
}


def policy_named(value: object) -> str:
    name = plain_name(value) if isinstance(value, str) else ""
    if name not in POLICIES:
        raise UnreadableError(f"policy is {quoted(value)}: use one of {', '.join(POLICIES)}.", "policy", value)
    return name


def _flag_free_disposals(batch: Batch, where: Mask | bool, faults: Faults) -> None:
    if batch.disposal_cost.all():
        return
    reason = (
        "disposal_cost is 0 although there are defects, so more disposals are always cheaper and no plan "
        'is best. Enter a disposal cost, or use the policy "single_disposal".'
    )
    endless = where & (batch.disposal_cost == 0) & (batch.defects.excess > 0)
    faults.flag(endless, lambda _: NoOptimumError(reason, "disposal_cost", 0.0))


def _check_policy(batch: Batch, sizes: Sizes | None, policy: str, faults: Faults) -> None:
    if policy == "rounded" and sizes is not None:
        least, most = sizes.order_limits
        limited = (sizes.low > 0) | np.isfinite(sizes.high) | (least > 0) | np.isfinite(most)
        reason = 'policy is "rounded", which takes no limits: remove them or use "integrated".'
        faults.flag(limited, lambda _: InputError(reason, "policy", policy))
    if policy in ("rounded", UNEQUAL):
        breaks = f'policy is "{policy}", which takes one freight rate: remove the breaks or use "integrated".'
        faults.flag(batch.has_freight_breaks, lambda _: InputError(breaks, "freight_rates", policy))
    if policy != "single_disposal":
        _flag_free_disposals(batch, True, faults)


def _shrinking(batch: Batch, sizes: Sizes | None, policy: str) -> Mask:
    """The items for which, freight aside, a smaller shipment is always cheaper."""
    free: Mask = batch.shipment_cost == 0
    if sizes is not None:
        free &= sizes.low == 0
    if not free.any():
        return free
    any_lot = batch.setup_cost + batch.order_cost + batch.disposal_cost == 0
    # Planning separately, the buyer's size stays above 0 as long as an order costs something, or has a minimum.
    no_minimum = sizes.order_limits.least == 0 if sizes else True
    if policy == ALONE:
        return np.asarray(free & (batch.order_cost == 0) & no_minimum)
    return np.asarray(free & ((Coefficients.joint(batch).A > 0) | (any_lot & no_minimum)))


def _flag_shrinking(batch: Batch, where: Mask, faults: Faults) -> None:
    def explain(i: int) -> NoOptimumError:
        cause = "shipment_cost is 0, so smaller shipments are always cheaper and no plan is best."
        if batch.setup_cost[i] + batch.order_cost[i] + batch.disposal_cost[i] == 0:
            cause = "setup_cost, order_cost, shipment_cost and disposal_cost are all 0, so no lot is too small."
        return NoOptimumError(
            f"{cause} Enter a shipment cost, a minimum shipment or a pack size.", "shipment_cost", 0.0
        )

    faults.flag(where, explain)


def _check_order_limits(batch: Batch, plan: Decisions, sizes: Sizes, policy: str, faults: Faults) -> None:
    least, most = sizes.order_limits

    def no_plan(i: int) -> InputError:
        largest = f"to {show(sizes.high[i])}" if np.isfinite(sizes.high[i]) else "up"
        packs = f" in packs of {show(sizes.pack[i])}" if sizes.pack[i] else ""
        return InputError(
            f"max_order is {show(most[i])}: no number of shipments from {show(sizes.low[i])} {largest}{packs} makes an "
            f"order from {show(least[i])} to that. Widen the limits.",
            "max_order",
            float(most[i]),
        )

    faults.flag(np.isnan(plan.shipments) & np.isfinite(most), no_plan)
    if policy == ALONE:
        reason = (
            "Planning separately under max_order, the vendor gains from ever smaller shipments. Enter a min_shipment."
        )
        # At the maximum order one more shipment only makes each smaller, which with A > 0 is always cheaper.
        is_cheaper_yet = (plan.order >= most * (1 - 1e-12)) & (Coefficients.vendor(batch).A > 0)
        endless = ((plan.shipments > MAX_COUNT) | is_cheaper_yet) & np.isfinite(most) & (sizes.low == 0)
        faults.flag(endless, lambda i: NoOptimumError(reason, "max_order", float(most[i])))


def check_counts(batch: Batch, plan: Decisions, faults: Faults) -> None:
    for counts, name, field in (
        (plan.shipments, "shipments", "shipment_cost"),
        (plan.disposals, "disposals", "disposal_cost"),
    ):

        def explain(i: int, name: str = name, field: str = field) -> CountLimitError:
            cost = float(getattr(batch, field)[i])
            problem = f"the best plan has more than {MAX_COUNT:,} {name} a run, which is the limit"
            if np.isinf(plan.shipments[i]):
                problem = f"more than {search.MAX_BOXES:,} plans cost nearly the same, which is the limit"
            return CountLimitError(
                f"With {field} {show(cost)}, {problem}. Check the units of the costs, rates and limits.",
                field,
                cost,
            )

        faults.flag(~(counts <= MAX_COUNT), explain)


def _choose(batch: Batch, sizes: Sizes | None, policy: str, faults: Faults) -> Decisions:
    if not faults.any():
        return POLICIES[policy].choose(batch, sizes)
    sound = np.flatnonzero(faults.clear)
    plan = POLICIES[policy].choose(batch.take(sound), sizes and sizes.take(sound))
    return Decisions.placeholders(batch.size).replaced(sound, plan)


def _at_any_time(batch: Batch, sizes: Sizes | None, policy: str, faults: Faults) -> Decisions:
    shrinking = _shrinking(batch, sizes, policy)
    breaks = batch.has_freight_breaks
    _flag_shrinking(batch, shrinking & ~breaks, faults)
    _check_policy(batch, sizes, policy, faults)
    if batch.freight and (shrinking & breaks).any():
        # A break may still beat the smallest shipments, so they take part at a size next to nothing.
        allowed = sizes or no_limits(batch.size)
        low = np.where(shrinking & breaks, batch.freight.ends[:, 0] * _NEXT_TO_NOTHING, allowed.low)
        plan = _choose(batch, allowed._replace(low=low), policy, faults)
        _flag_shrinking(batch, shrinking & ((plan.size <= 2 * low) | (plan.shipments > MAX_COUNT)), faults)
    else:
        plan = _choose(batch, sizes, policy, faults)
    if sizes and sizes.orders:
        _check_order_limits(batch, plan, sizes, policy, faults)
    check_counts(batch, plan, faults)
    return plan


def check_calendar(batch: Batch, on_calendar: Mask, policy: str, cause: str, faults: Faults) -> None:
    """`cause` is the input that puts the items on a calendar."""
    if policy != DEFAULT_POLICY:
        reason = f'policy is "{policy}", which takes no {cause}: leave that blank, or use "{DEFAULT_POLICY}".'
        faults.flag(on_calendar, lambda _: InputError(reason, cause, policy))
    _flag_free_disposals(batch, on_calendar, faults)


def at_own_step(intervals: Intervals, faults: Faults) -> Decisions:
    """Each item's best plan on its own calendar."""
    everyone = np.arange(intervals.batch.size)
    days = intervals.best(everyone, intervals.step)[0]
    plan = intervals.plans(everyone, days, intervals.step)
    intervals.flag_misfits(days, faults)
    check_counts(intervals.batch, plan, faults)
    return plan


def decide_some(
    plan: Decisions, chosen: Mask, batch: Batch, sizes: Sizes | None, policy: str, faults: Faults
) -> Decisions:
    """`plan`, with new plans for those of the chosen items that have no fault."""
    index = np.flatnonzero(chosen & faults.clear)
    own = Faults(len(index))
    plan = plan.replaced(index, decide(batch.take(index), sizes and sizes.take(index), policy, own))
    faults.adopt_at(own, index)
    return plan


def _with_calendars(batch: Batch, sizes: Sizes, policy: str, faults: Faults) -> Decisions:
    step = sizes.limit("step_days")
    check_calendar(batch, step > 0, policy, "step_days", faults)
    plan = decide_some(Decisions.placeholders(batch.size), step == 0, batch, sizes.without_calendar(), policy, faults)
    on_calendar = np.flatnonzero((step > 0) & faults.clear)
    parts = []
    for part in chunks(len(on_calendar)):
        index = on_calendar[part]
        own = Faults(len(index))
        parts.append(at_own_step(Intervals(batch.take(index), sizes.take(index), step[index]), own))
        faults.adopt_at(own, index)
    return plan.replaced(on_calendar, concatenated(parts)) if parts else plan


def decide(batch: Batch, sizes: Sizes | None, policy: str, faults: Faults) -> Decisions:
    """Plan every item that has no fault. The others' numbers mean nothing."""
    with np.errstate(all="ignore"):
        if sizes and "step_days" in sizes.stated:
            return _with_calendars(batch, sizes, policy, faults)
        return _at_any_time(batch, sizes and sizes.without_calendar(), policy, faults)
