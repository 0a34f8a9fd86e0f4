"""What both the terminal and the report say of the orders and the replay."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Mask
from deflot.model.ordering import Replay
from deflot.tables.notes import Account
from deflot.tables.orders.ordering import Orders
from deflot.tables.orders.replaying import Trial, can_replay
from deflot.tables.orders.schedule import as_date
from deflot.tables.plans import Plans
from deflot.wording import counted, day_in_words, money

_NEAR_ENOUGH = 0.01


class Pooled(NamedTuple):
    """Of some items together: by deliveries, and by units. NaN where there were none."""

    service: float
    fill_rate: float


def pooled(result: Replay, items: Mask) -> Pooled:
    total = Replay(*(values[items].sum(keepdims=True) for values in result))
    return Pooled(float(total.service[0]), float(total.fill_rate[0]))


def service_asked(trial: Trial, items: Mask) -> float:
    """Each item counts by its deliveries, as it does in the service that was got."""
    return float(np.average(trial.asked[items], weights=trial.result.deliveries[items] + 1e-9))


def replay_sentence(trial: Trial) -> str:
    got = pooled(trial.result, trial.played)
    if np.isnan(got).any():
        return "The replay on the second half of the history needed no delivery."
    asked = service_asked(trial, trial.played)
    return (
        f"Replayed on the history's second half: {got.service:.1%} service for {asked:.1%} asked, "
        f"and a fill rate of {got.fill_rate:.1%}."
    )


def shortfall_sentence(plans: Plans, trial: Trial) -> str:
    """What to ask for, if the service falls short. Raising it is the user's decision."""
    asked = service_asked(trial, trial.played)
    if not (trial.curve and pooled(trial.result, trial.played).service < asked - _NEAR_ENOUGH):
        return ""
    higher = {level: result for level, result in trial.curve.items() if level > asked} or trial.curve
    level = next(
        (each for each, result in higher.items() if pooled(result, trial.played).service >= asked), max(higher)
    )
    got = pooled(higher[level], trial.played).service
    more = (higher[level].mean_stock - trial.result.mean_stock)[trial.played] @ plans.items.batch.buyer_holding[
        trial.played
    ]
    cost = f"{money(float(more), plans.items.currency)} a year more in stock"
    if got >= asked:
        return f"To get {100 * asked:.3g}%, ask for {100 * level:g}%: that gave {got:.1%}, for {cost}."
    return f"Even asking for {100 * level:g}% gave only {got:.1%}, for {cost}."


def _worth(plans: Plans, orders: Orders) -> str:
    values = (orders.quantity * plans.items.running.price)[orders.quantity > 0]
    total = float(np.nansum(values))
    at_least = "at least " if np.isnan(values).any() else ""
    return f", worth {at_least}{money(total, plans.items.currency)}" if total else ""


def _what_to_order(plans: Plans, orders: Orders) -> str:
    day = day_in_words(orders.today)
    judged = int(orders.is_judged.sum())
    if not judged:
        return f"No orders could be worked out for {day}."
    if not orders.covers_an_order_day:
        following = as_date(orders.today, int(orders.timetable.first_day[orders.is_judged].min()))
        return f"This run covers no order day: the next is {day_in_words(following)}."
    if wanted := int((orders.quantity > 0).sum()):
        first, last = (day_in_words(as_date(orders.today, day)) for day in np.sort(orders.placed.day)[[0, -1]])
        return (
            f"Order {counted(wanted, 'item')} "
            f"{f'on {first}' if first == last else f'from {first} to {last}'}{_worth(plans, orders)}."
        )
    if judged < len(orders.quantity):
        return f"Nothing needs ordering on {day}, of the {counted(judged, 'item')} that could be judged."
    return f"Nothing needs ordering on {day}."


def order_sentences(plans: Plans, orders: Orders) -> tuple[str, str]:
    """What to order, and what will run out."""
    urgent = int(orders.outcome.is_urgent.sum())
    if not (orders.is_judged.any() or urgent):
        return _what_to_order(plans, orders), "Each item's status says why."
    second = f"{counted(urgent, 'item') if urgent else 'No item'} will run out before a new order could arrive"
    if unknown := int((~orders.is_judged).sum()):
        second += f", and {unknown:,} could not be judged"
    if chased := len(orders.chased.line):
        second += f". Chase {counted(chased, 'open order')}"
    return _what_to_order(plans, orders), f"{second}."


def forecast_hint(plans: Plans) -> str:
    sales = plans.items.company.sales
    if plans.items.demand.forecast or not (sales and can_replay(sales.matrix.span)) or sales.matrix.span.days > 31:
        return ""
    return "Demand is the average of the sales. --forecast follows their season and their trend."


def account_sentence(account: Account) -> str:
    parts = [f"{account.counted:,.0f} went to the items"]
    parts += [
        f"{abs(units):,.0f} {'left out' if units > 0 else 'more'} ({reason})" for reason, units in account.left_out
    ]
    return f"{account.column} in {account.place} totals {account.total:,.0f}: {'; '.join(parts)}."
