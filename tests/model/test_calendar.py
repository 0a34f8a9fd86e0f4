"""Safety stock and delivery days."""

import numpy as np
import pytest
from pytest import approx

from deflot import InputError, Item, Limits, evaluate, optimize
from deflot.model.faults import Faults
from deflot.model.ordering import Days, OrderRule, Replay, play
from deflot.model.paths import DemandPath
from deflot.model.solver.policies import POLICIES, decide
from deflot.udfs import DEFLOT_CHECK, DEFLOT_COST, DEFLOT_OPT
from tests.support.calendar import CALENDAR, arguments, column, costs_by_days, level, seeded_items
from tests.support.reference import EXAMPLE_1

ITEM = list(EXAMPLE_1.values())
STOCK = {"service_level": 0.95, "weekly_demand_std": 60, "lead_days": 10}


def best(items):
    item, limits = arguments(items)
    return optimize(item, limits=limits)


def replay(batch, sizes, plan, demand):
    rule = OrderRule.of(batch, sizes, plan).with_levels(batch.uneven, DemandPath.flat(batch.uneven.daily))
    may_order = np.arange(len(demand))[:, None] % np.maximum(rule.order_days, 1) == 0
    days = Days(demand, may_order, np.full(demand.shape, int(batch.uneven.lead_days[0])))
    return Replay.of(play(lambda _: rule, rule.order_up_to, days), demand)


def test_the_table_of_cases():
    plan = best(CALENDAR)
    for name in ("shipment_days", "full_cost", "safety_stock", "reorder_point", "order_up_to"):
        assert getattr(plan, name) == approx(column(CALENDAR, name), abs=1e-4), name
    assert plan.vendor_cost + plan.buyer_cost == approx(plan.total_cost)


def test_example_1():
    assert DEFLOT_OPT(*ITEM, term_names="step_days", term_values=7) == [approx([230.14, 6, 1, 12296.96], abs=0.005)]
    assert DEFLOT_COST(12000 * 7 / 365, 6, 1, *ITEM, None, ["step_days", "pack_size"], [7, 10]) == approx(
        12296.96 + 12 * 10 / 2, abs=0.005
    )
    assert evaluate(Item(*ITEM, **STOCK), 12000 * 14 / 365, 3, 1, step_days=7).order_up_to == approx(
        level(EXAMPLE_1 | STOCK, 14)
    )


@pytest.mark.parametrize("policy", POLICIES)
def test_safety_stock_changes_no_free_plan(policy):
    plan = optimize(Item(*ITEM, **STOCK), policy)
    assert plan.total_cost == optimize(Item(*ITEM), policy).total_cost
    assert plan.reorder_point == approx(484.36, abs=0.005)
    assert plan.full_cost == approx(plan.total_cost + 12 * (484.36 - 12000 * 10 / 365), abs=0.1)


@pytest.mark.parametrize("step", [1, 7])
def test_against_exhaustive_search(step):
    items = [item | {"step_days": step} for item in seeded_items(40, step)]
    plan = best(items)
    tables = [costs_by_days(item, 365)[step - 1 :: step] for item in items]
    assert plan.total_cost + plan.safety_cost == approx([table.min() for table in tables], rel=1e-10)
    assert plan.shipment_days.tolist() == [step * (table.argmin() + 1) for table in tables]


@pytest.mark.parametrize(("step", "shipment_cost"), [(None, 25), (7, 5), (7, 400)])
@pytest.mark.parametrize("spread", [60, 200])
def test_the_rule_gives_the_service_asked_for(step, shipment_cost, spread):
    item = Item(**EXAMPLE_1 | STOCK | {"weekly_demand_std": spread, "shipment_cost": [shipment_cost] * 100})
    batch, sizes = item.batch((100,)), Limits(step_days=step).sizes((100,))
    plan = decide(batch, sizes, "integrated", Faults(100))
    mean, variance = 12000 / 365, spread**2 / 7
    demand = np.random.default_rng(1).gamma(mean**2 / variance, variance / mean, (1500, 100))
    played = replay(batch, sizes, plan, demand)
    service = played.in_time.sum() / played.deliveries.sum()
    skips_order_days = step and plan.days.delivery_days[0] > step
    assert 0.935 < service <= (1 if skips_order_days else 0.965)


def test_steady_demand_is_ordered_exactly_on_its_days():
    item = Item(**EXAMPLE_1 | {"shipment_cost": [400]}, lead_days=3)
    batch, sizes = item.batch((1,)), Limits(step_days=7).sizes((1,))
    plan = decide(batch, sizes, "integrated", Faults(1))
    days = int(plan.days.delivery_days[0])
    played = replay(batch, sizes, plan, np.full((10 * days + 4, 1), 12000 / 365))
    assert (days > 7, played.deliveries[0], played.service[0], played.fill_rate[0]) == (True, 10, 1, approx(1))


@pytest.mark.parametrize(
    ("terms", "options", "words"),
    [
        (STOCK | {"service_level": 95}, {}, "service_level is 95: it must be from 50% to 99.99%, such as 95%"),
        (STOCK | {"service_level": "100%"}, {}, "service_level is 1: it must be from 50% to 99.99%"),
        ({"service_level": 0.95}, {}, "service_level is 0.95: it needs weekly_demand_std"),
        ({"step_days": 2.5}, {}, "step_days is 2.5: it must be a whole number from 1 to 365"),
        ({"step_days": 7}, {"policy": "unequal"}, 'policy is "unequal", which takes no step_days: leave'),
        (
            {"step_days": 7},
            {"min_shipment": 300, "max_shipment": 400},
            "max_shipment is 400: with step_days 7, no interval fits the limits. The nearest ship 230.14 units every 7 "
            "days and 460.27 units every 14 days. Widen",
        ),
        ({"step_days": 7, "min_order": 500, "max_order": 600}, {}, "max_order is 600: with step_days 7, no interval"),
    ],
)
def test_bad_input_spoils_only_its_item(terms, options, words):
    values = [list(terms.values()), [None] * len(terms)]
    options = {name: [[value], [None]] for name, value in options.items()}
    (bad,), (good,) = DEFLOT_CHECK([[12000], [12000]], *ITEM[1:], term_names=list(terms), term_values=values, **options)
    assert (bad[: len(words)], good) == (words, "OK")


def test_a_given_plan_on_a_calendar_has_equal_shipments():
    with pytest.raises(InputError, match="with step_days, shipments must be equal"):
        evaluate(Item(*ITEM), 624, 4, 1, first_shipment=48, step_days=7)


@pytest.mark.parametrize("step", [None, 1, 7])
@pytest.mark.parametrize(("demand", "spread"), [(0.365, 0.02), (0.365, 0.35), (12000, 0), (12000, 50 * 230)])
def test_extremes_give_sensible_answers(demand, spread, step):
    item = EXAMPLE_1 | STOCK | {"demand": demand, "weekly_demand_std": spread}
    plan = optimize(Item(**item), limits=Limits(step_days=step))
    assert np.isfinite([plan.full_cost, plan.order_up_to]).all()
    assert plan.order_up_to >= plan.reorder_point >= demand / 365 * 10
    if spread == 0:
        assert plan.safety_stock == 0 if step else 0 < plan.safety_stock < 1.1 * demand / 365


def test_no_longer_interval_needs_less_than_the_least_safety_stock():
    """The search's bound rests on this."""
    item, _ = arguments(list(seeded_items(300, 5)))
    uneven = item.batch((300,)).uneven
    days = [np.full(300, each) for each in np.geomspace(1, 3000, 60)]
    least = np.maximum.accumulate([uneven.least_safety_stock(each) for each in days])
    assert (least <= np.array([uneven.safety_stock(each) for each in days]) * (1 + 1e-9)).all()
    assert least.max() > 0
