"""What both the terminal and the report say of the orders and the replay."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Mask
from deflot.model.ordering import Replay
from deflot.tables.notes import Account
from deflot.tables.orders.replaying import Trial
from deflot.tables.orders.today import DayOrders
from deflot.tables.plans import Plans
from deflot.wording import counted, money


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


def _worth(plans: Plans, orders: DayOrders) -> str:
    values = (orders.quantity * plans.items.running.price)[orders.quantity > 0]
    total = float(np.nansum(values))
    at_least = "at least " if np.isnan(values).any() else ""
    return f", worth {at_least}{money(total, plans.items.currency)}" if total else ""


def order_sentences(plans: Plans, orders: DayOrders) -> tuple[str, str]:
    """What to order, and what will run out."""
    day = f"{orders.day.day} {orders.day:%b %Y}"
    judged = int(np.isfinite(orders.quantity).sum())
    if not judged:
        return f"No orders could be worked out for {day}.", "Each item's status says why."
    if wanted := int((orders.quantity > 0).sum()):
        first = f"Order {counted(wanted, 'item')} on {day}{_worth(plans, orders)}."
    elif judged < len(orders.quantity):
        first = f"Nothing needs ordering on {day}, of the {counted(judged, 'item')} that could be judged."
    else:
        first = f"Nothing needs ordering on {day}."
    late = int(orders.is_late.sum())
    second = f"{counted(late, 'item')} will run out" if late else "No item will run out"
    if unknown := int((plans.planned & np.isnan(orders.quantity)).sum()):
        return first, f"{second} before a new order could arrive, and {unknown:,} could not be judged."
    return first, f"{second} before a new order could arrive."


def account_sentence(account: Account) -> str:
    parts = [f"{account.counted:,.0f} went to the items"]
    parts += [
        f"{abs(units):,.0f} {'left out' if units > 0 else 'more'} ({reason})" for reason, units in account.left_out
    ]
    return f"{account.column} in {account.place} totals {account.total:,.0f}: {'; '.join(parts)}."
