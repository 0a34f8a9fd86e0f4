"""The vendor's runs for dated deliveries."""

import datetime

import numpy as np
import pytest
from pytest import approx

from deflot import InputError, Item, Limits, plan_runs
from deflot.udfs import DEFLOT_RUNS
from tests.releases.test_format_1 import read_table
from tests.support import beyond, reference
from tests.support.reference import CASES, EXAMPLE_1
from tests.support.stepping import cost_of, every_cut

ITEM = list(EXAMPLE_1.values())


def numbers(text):
    return [float(each) for each in text.split(";")]


@pytest.mark.parametrize("case", read_table(CASES / "runs.csv"))
def test_the_table_of_cases(case):
    item = EXAMPLE_1 | {name: float(case[name]) for name in case if name in EXAMPLE_1} | {"demand": 1}
    runs = plan_runs(Item(**item), numbers(case["days"]), numbers(case["units"]))
    assert runs.cost.sum() == approx(float(case["cost"]), abs=1e-4)
    assert runs.start_days == approx(numbers(case["start_days"]), abs=1e-3)
    assert [runs.good_units.tolist(), runs.disposals.tolist()] == [
        numbers(case[n]) for n in ("good_units", "disposals")
    ]


def test_seeded_items_against_every_cut():
    random = np.random.default_rng(28)
    dropped = 0
    for _ in range(120):
        item = reference.random_item(random)
        days = np.cumsum(random.integers(1, 30, 9)).tolist()
        units = (item["demand"] / 24 * random.gamma(1.5, 1, 9) + 1).round().tolist()
        for extra in (
            {"screening_rate": (item["production_rate"] + item["demand"] / (1 - item["defects"])) / 2},
            {"min_order": sum(units) / 5},
            {"max_order": sum(units) / 2},
        ):
            item |= extra if random.random() < 0.4 else {}
        deliveries = list(zip(days, units, strict=True))
        within = every_cut(item, deliveries)
        best = within or every_cut({k: v for k, v in item.items() if not k.endswith("_order")}, deliveries)
        one, limits = beyond.arguments(item)
        runs = plan_runs(one, days, units, limits)
        assert runs.cost.sum() == approx(cost_of(best), rel=1e-9)
        assert bool(runs.warnings) == (within is None)
        assert (runs.start_days[1:] >= runs.end_days[:-1] - 1e-6).all()
        dropped += within is None
    assert 0 < dropped < 60


def test_steady_deliveries_cost_what_the_paper_says():
    item = EXAMPLE_1 | {"defects": 0.02}
    size, shipments, disposals, *_ = reference.exhaustive(item, *reference.fixed_moments(0.02))
    vendor = reference.costs(item, *reference.fixed_moments(0.02), size, shipments, disposals)[0]
    runs = plan_runs(Item(**item), 365 * size / 12000 * np.arange(40), [size] * 40)
    assert runs.cost.sum() * 12000 / (40 * size) == approx(vendor + 25 * 12000 / (shipments * size))
    assert vendor + 25 * 12000 / (shipments * size) == approx(9502.76, abs=0.005)


def test_cells_take_dates_in_any_order_with_repeats_zeros_and_blanks():
    day = datetime.datetime(2027, 1, 4)
    dates = [[day + datetime.timedelta(200)], [day], [None], [day], [day + datetime.timedelta(9)]]
    first, second = DEFLOT_RUNS(dates, [[300], [100], [None], [200], [0]], *ITEM[:-1], 0.02)
    assert first[:6] == approx([46391 - 365 * 300 / 0.98 / 48000, 46391, 300 / 0.98, 300, 300 / 0.98 - 300, 1])
    assert (second[1], second[7]) == (approx(46591), "OK")
    assert DEFLOT_RUNS(dates, [[300], [100], [None], [200], [0]], *ITEM, "vendor_stock", 400)[0][3] == 200


@pytest.mark.parametrize(
    ("dates", "units", "terms", "words"),
    [
        ([[1, 2]], [[5, -1]], (), "quantities is -1"),
        ([[1, "soon"]], [[5, 1]], (), '"soon"'),
        ([[1, None]], [[5, 1]], (), "dates is blank"),
        ([[1, 2]], [[5]], (), "differ in size"),
        ([[1]], [[5]], ("step_days", 7), "step_days"),
    ],
)
def test_what_cannot_be_honoured_is_named(dates, units, terms, words):
    assert words in str(DEFLOT_RUNS(dates, units, *ITEM, *terms))


def test_python_names_a_limit_that_it_cannot_honour_and_a_late_vendor():
    with pytest.raises(InputError, match="pack_size"):
        plan_runs(Item(*ITEM), [1], [5], Limits(pack_size=5))
    assert "late" in plan_runs(Item(*ITEM), [1], [5000], vendor_stock=0).warnings[0]
