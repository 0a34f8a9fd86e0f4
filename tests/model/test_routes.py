"""Shared trucks."""

import numpy as np
import pytest
from pytest import approx

from deflot import InputError, Item, optimize_routes
from deflot.model.routes import trucks
from deflot.model.routes.floors import Floors
from deflot.model.solver.calendar import Intervals
from deflot.model.solver.sizes import no_limits
from deflot.udfs import DEFLOT_OPT, DEFLOT_ROUTE
from tests.support.calendar import ROUTED, arguments, best_route, column, seeded_items
from tests.support.reference import EXAMPLE_1

REST = list(EXAMPLE_1.values())[1:]


def planned(items):
    item, limits = arguments(items)
    own = {name: column(items, name) for name in ("route", "truck_cost", "truck_capacity")}
    return optimize_routes(item, limits=limits, **own)


def test_the_table_of_cases():
    plan = planned(ROUTED)
    for name in ("truck_days", "shipment_days", "shipments", "disposals", "full_cost"):
        assert getattr(plan, name) == approx(column(ROUTED, name), abs=1e-4), name
    assert plan.vendor_cost + plan.buyer_cost == approx(plan.total_cost)


@pytest.mark.parametrize(
    ("truck", "lines", "holding", "demands", "cost"),
    [
        (40, 15, 0.24, [86000, 12500, 1400, 3000], 2067.70),
        (10, [1.87, 5.27, 7.94, 8.19, 8.87], 0.2, [1736, 656, 558, 170, 142], 218.25),
    ],
)
def test_the_published_examples(truck, lines, holding, demands, cost):
    plan = optimize_routes(Item(demands, 1e12, 0, 0, lines, 0, 1e-9, holding, 0), "R", truck)
    assert plan.total_cost.sum() == approx(cost, abs=0.005)


@pytest.mark.parametrize("seed", range(8))
def test_against_exhaustive_search(seed):
    items = [item | {"unit_load": 0.5, "route": "R"} for item in seeded_items(4, 100 + seed)]
    truck, step = [80, 900, 9000, 60000][seed % 4], [1, 7][seed // 4]
    capacity = sum(column(items, "demand")) / 365 * 0.5 * 15 if seed % 3 == 0 else np.inf
    items[-1] |= {"truck_cost": truck, "step_days": step, "truck_capacity": capacity if seed % 3 == 0 else None}
    plan = planned(items)
    cost, days = best_route(items, truck, step, capacity)
    assert ((plan.total_cost + plan.safety_cost).sum(), plan.truck_days[0]) == (approx(cost, rel=1e-10), days)
    assert plan.annual_truck.sum() == approx(truck * 365 / days)
    assert np.ptp(plan.annual_truck * plan.shipment_days) < 1e-6


@pytest.mark.parametrize("seed", range(3))
def test_no_floor_is_above_the_cost_of_slow_movers(seed):
    random = np.random.default_rng(seed)
    demand = random.uniform(1, 100, 12)
    costs = random.uniform(1, 300, (4, 12))
    holding = random.uniform(1, 30, (2, 12))
    stock = {
        "service_level": 0.95,
        "weekly_demand_std": demand / 52 * random.uniform(0.1, 5, 12),
        "lead_days_std": seed,
    }
    batch = Item(demand, 4 * demand, *costs, *holding, 0.05, **stock).batch((12,))
    with np.errstate(all="ignore"):
        intervals = Intervals(batch, no_limits(12), np.ones(12))
        floors = Floors(intervals)
        item, every = np.repeat(np.arange(12), 365), np.tile(np.arange(1.0, 366), 12)
        cost = intervals.best(item, every)[1]
        assert all((floor(item, every) <= cost).all() for floor in (floors.at_least, floors.rough, floors.close))
        assert np.median(floors.close(item, every) / cost) > 0.99


def test_neither_the_order_of_rows_nor_other_routes_nor_chunks_change_a_digit(monkeypatch):
    whole = planned(ROUTED).full_cost
    order = np.random.default_rng(0).permutation(len(ROUTED))
    assert planned(ROUTED[:3]).full_cost.tolist() == whole[:3].tolist()
    monkeypatch.setattr(trucks, "CHUNK", 5)
    assert planned([ROUTED[i] for i in order]).full_cost.tolist() == whole[order].tolist()


def down(*values):
    return [[value] for value in values]


def statuses(routes, costs, demands=(12000, 9000, 700), **terms):
    values = list(map(list, zip(*terms.values(), strict=True))) or None
    rows = DEFLOT_ROUTE(
        down(*routes), down(*costs), down(*demands), *REST, "status", 0, 0, 0, list(terms) or None, values
    )
    return [text for (text,) in rows]


def test_names_are_compared_as_codes_and_a_blank_is_an_item_on_its_own():
    rows = DEFLOT_ROUTE(
        down("007", 7.0, None, None, None), down(300, None, None, 300, None), down(*[12000] * 4, None), *REST
    )
    assert rows[0] == rows[1] != rows[3]
    assert rows[2][:4] == DEFLOT_OPT(12000, *REST)[0]
    assert rows[3] == DEFLOT_ROUTE("own", 300, 12000, *REST)[0]
    assert rows[4] == [""] * 6


def test_a_free_truck_goes_at_every_step():
    assert DEFLOT_ROUTE("R", 0, 700, *REST, "truck_days", 0, 0, 0, "step_days", 7) == 7


def test_a_faulty_item_is_left_behind_and_named_but_still_gives_the_truck():
    texts = statuses("AAA", [300, None, None], [-5, 9000, 700])
    assert texts == ["demand is -5: it must be above 0.", *["Warning: Its route is planned without row 1."] * 2]
    with_it = DEFLOT_ROUTE("A", 300, down(-5, 9000, 700), *REST)
    assert (with_it[0][0][:5], with_it[1:]) == ("#NUM!", DEFLOT_ROUTE("A", 300, down(9000, 700), *REST))


@pytest.mark.parametrize(
    ("costs", "terms", "words"),
    [
        ([300, 200, 1], {}, 'truck_cost is 300 in row 1 and 200 in row 2, both of route "A": give one value'),
        ([None, None, 1], {}, 'truck_cost is blank for route "A": enter'),
        (["x", 300, 1], {}, 'truck_cost is "x": enter a number'),
        ([300, None, 1], {"step_days": [7, 14, None]}, "step_days is 7 in row 1 and 14 in row 2"),
        ([300, None, 1], {"step_days": [2.5, None, None]}, "step_days is 2.5: it must be a whole number"),
        ([300, None, 1], {"truck_capacity": [50, None, None]}, 'truck_capacity is 50: route "A" needs 57.5342 even'),
        ([300, None, 1], {"policy": ["unequal"] * 3}, 'policy is "unequal", which takes no route'),
    ],
)
def test_a_fault_of_the_route_spoils_only_that_route(costs, terms, words):
    texts = statuses(["A", "a", None if "policy" in terms else "B"], [*costs[:2], 0], **terms)
    assert [words in text for text in texts[:2]] == [True, True], texts
    assert texts[2] == "OK"


def test_python_raises_the_first_fault():
    with pytest.raises(InputError, match="truck_cost is 1 in position 0 and 2 in position 1"):
        optimize_routes(Item([100, 200], *REST), "A", [1, 2])
