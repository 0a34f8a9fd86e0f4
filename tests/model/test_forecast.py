"""The forecast, on seeded series whose season, step and noise are known."""

import numpy as np
import pytest
from pytest import approx

from deflot import InputError, forecast
from deflot.model.defects.trends import trends
from deflot.model.forecast.method import Forecaster
from deflot.udfs import DEFLOT_FORECAST

SEASON = 1 + 0.5 * np.sin(2 * np.pi * np.arange(208) / 52)


def noisy(means, spread=0.2, items=200, seed=29):
    return np.random.default_rng(seed).gamma(spread**-2, means * spread**2, (items, len(means)))


def test_a_season_is_followed():
    found = forecast(noisy(100 * SEASON[:156]), "week")
    assert found.by_period.mean(axis=0) == approx(100 * SEASON[156:], rel=0.08)
    assert "for the season" in forecast(noisy(100 * SEASON[:168]), "week").method[0]


def test_a_step_is_followed_within_a_quarter():
    found = forecast(noisy(np.array([50] * 26 + [150] * 13)), "week", days=14)
    assert found.expected.mean() == approx(300, rel=0.07)


def test_the_spread_is_the_noise_and_the_level_gives_its_service():
    sales = noisy(np.full(107, 100.0), items=2000)
    found = forecast(sales[:, :104], "week", days=21)
    assert np.median(found.weekly_demand_std) == approx(20, rel=0.1)
    assert (sales[:, 104:].sum(axis=1) <= found.level(0.95)).mean() == approx(0.95, abs=0.02)


def test_a_slow_mover_keeps_its_average_after_one_large_sale():
    found = forecast([*([0] * 9 + [3]) * 10, 0, 0, 0, 40], "week")
    assert (found.demand, "seldom" in found.method) == (approx(52 * 70 / 104), True)


def test_an_item_that_has_stopped_and_one_that_sells_for_a_part_of_the_year():
    assert forecast([20] * 40 + [0] * 14, "week").method == "it has stopped selling"
    year = [0] * 4 + [90, 120, 80] + [0] * 5
    assert forecast(year * 4, "month").by_period.tolist() == year


def test_a_blank_is_not_a_zero():
    assert forecast([40] * 20 + [None] * 14, "week").demand == approx(52 * 40)


def test_no_later_sale_reaches_an_earlier_estimate():
    sales = noisy(100 * SEASON[:130], items=20).T
    other = np.vstack([sales[:90], sales[90:] * 7])
    first, second = (np.array(list(Forecaster(each, "week", np.full(20, 3)).steps())) for each in (sales, other))
    assert (first[:90] == second[:90]).all()
    assert (first[90, 0] != second[90, 0]).all()


def test_a_bad_row_spoils_no_other():
    rows = [[10, 10, 10], [10, "n/a", 10], ["#N/A", 1, 1], [0, 0, 0], [None, None, 7], [10, -2, 10]]
    steady, text, error, zeros, single, returns = (row[0] for row in DEFLOT_FORECAST(rows, "month", "demand"))
    assert (steady, zeros) == (approx(120), 0)
    assert ("In period 2" in text, error.startswith("#N/A"), 0 < single <= 84, 0 < returns < 120) == (True,) * 4
    assert np.shape(DEFLOT_FORECAST(rows[:1], "week")) == (1, 52)
    assert "service_level is blank" in str(DEFLOT_FORECAST(rows[:1], "week", "level"))
    with pytest.raises(InputError, match="Sum days to weeks"):
        forecast(rows[0], "day")


@pytest.mark.parametrize("lots", [7, 12, 30, 100])
@pytest.mark.parametrize("spread", [0.01, 0.5, 1.5])
def test_steady_lots_are_seldom_named_however_they_vary(lots, spread):
    random = np.random.default_rng(31)
    item = np.repeat(np.arange(3000), lots)
    sizes = random.integers(50, 2000, len(item))
    rates = random.binomial(sizes, random.gamma(spread**-2, 0.03 * spread**2, len(item)).clip(0, 1)) / sizes
    assert trends(item, np.tile(np.arange(lots) * 1.0, 3000), rates, 3000).has_changed.mean() <= 0.01


def test_a_defect_rate_that_has_doubled_is_named():
    item, day = np.repeat(np.arange(200), 30), np.tile(np.arange(30.0), 200)
    found = trends(item, day, np.random.default_rng(31).gamma(25, 0.03 * (1 + (day >= 22)) / 25), 200)
    assert (found.has_changed.mean() > 0.95, found.lately.mean()) == (True, approx(0.06, rel=0.02))
