"""solve --forecast, and the replay of what the user will really do."""

import datetime
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from tests.support.books import formulas, saved, values
from tests.support.items import as_csv
from tests.support.libreoffice import recalculated
from tests.support.templates import row_labelled, text_of
from tests.tables.output.test_report_figures import figures_of

DAY = datetime.date(2027, 1, 4)
WEEKS = [DAY - datetime.timedelta(7 * (104 - week)) for week in range(104)]
SEASON = 1 + 0.6 * np.cos(2 * np.pi * np.arange(104) / 52)  # It is highest now.
RUNNING = {"service_level": "95%", "lead_days": 7, "step_days": 7, "on_hand": 0}


def noisy(means, seed=0):
    return np.random.default_rng(seed).gamma(25, np.asarray(means) / 25).round().tolist()


def wide(sales, spread=""):
    return as_csv([["Item", "Weekly demand std", *WEEKS], *([name, spread, *row] for name, row in sales.items())])


@pytest.fixture
def planned(solve_export):
    def solve(sales, *more, as_of=DAY, spread="", **values):
        return solve_export(wide(sales, spread), "--as-of", as_of, *more, **RUNNING | values)

    return solve


@pytest.fixture
def report(run):
    def solve(sales, *more, spread=""):
        Path("in.csv").write_text(wide(sales, spread))
        given = "capacity_multiple=9 setup_cost=50 order_cost=5 shipment_cost=1 disposal_cost=5 defects=1%"
        given += " vendor_holding=9 buyer_holding=12 service_level=95% lead_days=7"
        flags = [word for value in given.split() for word in ("--set", value)]
        assert run("solve", "in.csv", "--as-of", DAY, "--force", *flags, *more)[0] == 0
        return values(Path("in_plan.xlsx").read_bytes())

    return solve


def test_levels_follow_the_season_and_lot_sizes_the_year(planned):
    sales = {f"S{n}": noisy(100 * SEASON, n) for n in range(20)}
    rows = planned(sales, "--forecast").rows
    assert np.mean([float(row["used_demand"]) for row in rows]) == approx(5200, rel=0.05)
    days = np.array([7 + float(row["shipment_days"]) for row in rows])
    expected = np.array([float(row["order_up_to"]) - float(row["safety_stock"]) for row in rows])
    assert np.mean(expected / days) == approx(100 * SEASON[:3].mean() / 7, rel=0.08)
    assert "--forecast follows" in planned(sales).text


def test_a_stopped_item_is_named_and_one_above_capacity_is_still_ordered(planned):
    sales = {"Gone": [80] * 78 + [0] * 26, "Hot": [100] * 78 + [400] * 26}
    outcome = planned(sales, "--forecast", production_rate=12000).doubts(
        "stopped, so nothing is ordered, for 1 item: Gone"
    )
    gone, hot = outcome.doubts("above the vendor's capacity").rows
    assert (gone["order_now"], float(hot["order_now"]) > 780) == ("", True)


def test_a_part_of_a_week_and_a_long_silence_are_no_collapse(planned):
    outcome = planned({"A": [100] * 103 + [20]}, "--forecast").doubts("only a part")
    assert float(outcome.rows[0]["used_demand"]) == approx(5200)
    outcome = planned({"A": [100] * 104}, "--forecast", as_of=DAY + datetime.timedelta(140)).doubts(
        "The sales end 140 days"
    )
    assert float(outcome.rows[0]["used_demand"]) == approx(5200)


def test_expected_overrides_it_and_an_item_without_history_keeps_its_demand(solve_export):
    Path("sales.csv").write_text(wide({"A": [100] * 50 + [900] + [100] * 53}))
    Path("expected.csv").write_text(
        f"Item,Date,Quantity\nA,{WEEKS[50]},100\nA,{DAY},500\nA,{DAY + datetime.timedelta(7)},300\n"
    )
    tables = ["--sales", "sales.csv", "--expected", "expected.csv", "--unit", "period=week"]
    rows = solve_export("Item,Annual demand\nA,\nNew,777\n", *tables, "--forecast", "--as-of", DAY, **RUNNING).rows
    assert [float(row["used_demand"]) for row in rows] == approx([50 * 100 + 800, 777])


def test_the_forecast_serves_a_season_better_than_the_average_renewed_as_often(report):
    sheet = report({f"S{n}": noisy(100 * SEASON, n) for n in range(30)}, "--forecast", "--set", "step_days=7")["Replay"]
    own, average = (row_labelled(sheet, label) for label in ("These plans'", "By the plain average"))
    assert own[2] >= 0.94
    assert (average[2] < own[2] - 0.03, average[4] > own[4]) == (True, True)
    assert row_labelled(sheet, "Forecast 95%") == approx(own)
    assert row_labelled(sheet, "Average 95%") == approx(average)


def test_no_later_sale_reaches_an_earlier_day_of_the_replay(report):
    sales = noisy(100 * SEASON)
    books = [report({"A": sales[:80] + [factor * each for each in sales[80:]]}, "--forecast") for factor in (1, 2)]
    first, second = (figures_of(book["Replay"])[-364:] for book in books)
    assert (first[: 28 * 7] == second[: 28 * 7], first[28 * 7] == second[28 * 7]) == (True, False)


def test_a_shortfall_says_what_to_ask_for(report):
    book = report({"A": noisy(np.linspace(100, 135, 104))}, "--set", "step_days=7")
    assert "a year more in stock" in text_of(book["Replay"])


def test_the_replay_plays_a_given_spread_late_deliveries_and_todays_own_plan(planned, report):
    sales = {f"A{n}": noisy([100] * 104, n) for n in range(8)}

    def service(**values):
        return np.mean([float(row["replayed_service"]) for row in planned(sales, **values).rows])

    assert service(spread=2) < 0.9 < service(spread=80) == 1
    assert 0.9 < service(lead_days_std=4, shipment_cost=1) < 0.995
    today = ["--set", "today_reorder_point=110", "--set", "today_shipment_size=300", "--set", "today_shipments=1"]
    rows = [
        row_labelled(report(sales, *today, *more)["Replay"], "Today's, ordering on any day")
        for more in ([], ["--set", "truck_cost=50"])
    ]
    assert rows[0] == rows[1]


def test_every_figure_of_the_forecast_sheet_for_steady_sales(report):
    book = report({"A": [100] * 104, "B*": [40] * 104}, "--forecast", spread=10)
    days = 46391 + 7 * np.arange(-104, 52)
    band = [100 - 12.816, 100 + 12.816]
    chart = [[day, 100, *band * (day >= 46391), 140] for day in days.tolist()]
    found = figures_of(book["Forecast"])
    assert sorted(found[:2]) == [approx([2080, 2080, 0], abs=1e-6), approx([5200, 5200, 0], abs=1e-6)]
    assert found[2:] == [approx(row) for row in [[1], *chart]]
    assert "The forecast is recent sales of 100 a week." in text_of(book["Forecast"])


@pytest.mark.slow
def test_another_item_is_chosen_in_libreoffice(report):
    report({"B1": [100] * 104, "B*": [40] * 104}, "--forecast")
    book = formulas(Path("in_plan.xlsx").read_bytes())
    book["Forecast"]["B5"] = "B*"
    sheet = values(recalculated(saved(book))[0])["Forecast"]
    assert ("recent sales of 40 a week" in text_of(sheet), figures_of(sheet)[-1][1]) == (True, 40)


def test_an_expected_figure_that_cannot_be_read_is_its_items_fault(planned):
    rows = [["B", DAY + datetime.timedelta(7 * week), 300] for week in range(1, 10)]
    Path("expected.csv").write_text(as_csv([["Item", "Date", "Quantity"], ["A", DAY, "lots"], *rows]))
    first, second = planned({"A": [9] * 104, "B": [9] * 104}, "--forecast", "--expected", "expected.csv").statuses
    assert ('"lots"' in first, second) == (True, "OK")


@pytest.mark.parametrize("flags", [[], ["--forecast"]])
def test_a_spread_that_steady_sales_gave_is_no_slip_and_a_typed_one_is(planned, flags):
    sales = {"A": [900] * 103 + [901]}
    assert planned(sales, *flags).statuses == ["OK"]
    assert "unusually low" in planned(sales, *flags, "--force", spread=0.25).statuses[0]
