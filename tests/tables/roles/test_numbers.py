"""Decimal marks, percentages, periods and scales."""

import random

import numpy as np
import pytest
from pytest import approx

from deflot.cells.number_text import read_number
from deflot.tables.numbers.bulk_parsing import MARKS, TextNumbers, meaning
from tests.support.items import BOTH, ONE, TABLES, table

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]


@pytest.mark.parametrize("mark", MARKS)
def test_reading_in_bulk_agrees_with_reading_each_text(mark):
    rng = random.Random(5)
    pieces = [*"0017 .,-+%()$€e'２\0\1", "000", "EUR", "kr.", "0.", "0,", "e-"]
    texts = ["".join(rng.choices(pieces, k=rng.randint(0, 6))) for _ in range(20_000)]
    expected = np.array([meaning(read_number(text), mark) for text in texts], dtype=float)
    assert np.isfinite(expected).sum() > 1000
    np.testing.assert_array_equal(TextNumbers(texts).values(mark), expected)


@pytest.mark.parametrize(
    "changes",
    [
        {"Demand": ["12,000", "1,000"]},
        {"Demand": ["12.000", "1.000"], "Defect rate": ["0,02", "0,005"]},
        {"Demand": ["12 000", "1\u202f000"], "Production rate": ["48'000", "3.2E+03"]},
        {"Demand": ["12.000,0", "1.000"]},
        {"Setup cost": ["USD 500.00", " $ 400 "], "Order cost": ["25", "$-"]},
        {"Defect rate": ["2 %", "0.5%"]},
        {"Defect rate": ["fixed(2%)", "0.005"]},
    ],
)
def test_numbers_as_people_write_them(solve, changes):
    assert solve(table(changes)).plans == BOTH


@pytest.mark.parametrize(("demand", "mark"), [(["12,000", "1,000"], "point"), (["12.000", "1.000"], "comma")])
def test_a_decimal_mark_that_nothing_shows_must_be_given(solve, demand, mark):
    text = table({"Demand": demand, "Defect rate": ["2%", "fixed(0.005)"]})
    solve(text).is_refused(f'"{demand[0]}" in row 2', f"--decimal {mark} for 12000")
    assert solve(text, "--decimal", mark).plans == BOTH


def test_columns_that_disagree_do_not_settle_a_third(solve):
    solve(table({"Demand": ["12.000", "1.000"], "Setup cost": ["500,00", "400,00"]})).is_refused("--decimal")


def test_a_cell_with_the_other_decimal_mark_is_a_fault(solve):
    outcome = solve(table({"Setup cost": ["500.0", "4,00"]}))
    assert (outcome.plans, outcome.statuses[1][:20]) == ([ONE, None], 'setup_cost is "4,00"')


def test_percent_or_fraction_is_decided_for_the_whole_column(solve):
    unmarked = TABLES / "percent_unmarked.csv"
    solve(unmarked).is_refused('"2" in row 2', "put % in the header", "--unit defects=percent")
    assert solve(unmarked, "--unit", "defects=percent").plans == BOTH
    assert solve(unmarked, "--unit", "defects=fraction").plans[0] is None
    solve(table({"Defect rate": ["2%", "0.5"]})).is_refused('"0.5" in row 3', "no percent sign")
    assert solve(table({"Scrap %": ["2%", "0.5"]}, "Defect")).plans == BOTH
    assert solve(table({"Scrap %": ["2", "fixed(0.5)"]}, "Defect")).plans == [ONE, None]
    assert solve(table({"Defects (ppm)": [20000, 5000]}, "Defect")).plans == BOTH


def test_rates_that_look_like_the_other_kind_are_pointed_out(solve):
    solve(table({"Defects (%)": [0.02, 0.005]}, "Defect")).says(
        "1 question to answer", "--unit defects=fraction", code=0
    )
    solve(table({"Defect rate": [0.4, 0.5]})).says("To check", "--unit defects=percent", code=0)


@pytest.mark.parametrize(
    ("unit", "factor"),
    [("per month", 12), ("/wk", 52), ("(units/quarter)", 4), ("(last 6 months)", 2), ("p.a.", 1), ("('000s)", 1000)],
)
def test_a_period_or_scale_in_a_header_is_converted(solve, unit, factor):
    flows = {"Demand": [12000, 1000], "Capacity": [48000, 3200]}
    changes = {f"{name} {unit}": [value / factor for value in values] for name, values in flows.items()}
    assert solve(table(changes, ("Demand", "Production"))).plans == BOTH


@pytest.mark.parametrize("header", ["Daily demand", "Demand (YTD)", "Demand (Q1)", "Demand (x100)", "Demand/m", "Jan"])
def test_a_unit_that_is_open_is_refused_until_it_is_given(solve, header):
    text = table({header: [48, 4], "Annual capacity": [48000, 3200]}, ("Demand", "Production"))
    options = ["--column", "demand=Jan"] if header == "Jan" else []
    solve(text, *options).is_refused("leaves its unit open", "--unit demand=250")
    assert solve(text, *options, "--unit", "demand=250").plans == BOTH


def test_a_rate_without_a_period_beside_a_monthly_demand_is_refused(solve):
    text = table({"Monthly demand": [1000, 1000 / 12]}, "Demand")
    solve(text).is_refused("--unit production_rate=year")
    assert solve(text, "--unit", "production_rate=year").plans == BOTH


def test_a_period_above_or_below_the_header_counts(solve):
    header, *rows = table({"Demand": [1000, 1000 / 12], "Production rate": [4000, 3200 / 12]}).splitlines()
    units = ",units/month,units per month,$,$,$,$,$/unit/year,$/unit/year,"
    assert solve("\n".join([header, units, *rows])).plans == solve("\n".join([units, header, *rows])).plans == BOTH
    solve("Monthly figures\n" + table()).says('"Monthly figures" stands above the table', "--unit demand=month")


@pytest.mark.parametrize("form", ["{name}", "Demand {name}-27", "2027-{number:02}", "M{number}"])
def test_twelve_monthly_columns_are_the_demand(solve, form):
    months = {form.format(name=name, number=n): [870 + 20 * n, 1000 * (n == 5)] for n, name in enumerate(MONTHS, 1)}
    assert solve(table(months, "Demand")).says("the sum of 12 months").plans == BOTH
    eleven = solve(table(dict(list(months.items())[:11]), "Demand")).says("the sum of 11 months")
    assert eleven.demands[1] == approx(1000 * 12 / 11)


def test_monthly_columns_can_be_named_and_a_blank_month_is_not_zero(solve):
    months = {f"Period {n}": [1000, "" if n == 3 else 5] for n in range(1, 13)}
    outcome = solve(table(months, "Demand"), "--column", "demand=Period 1..Period 12")
    assert (outcome.plans, outcome.statuses[1][:27]) == ([ONE, None], "demand in column L is blank")


@pytest.mark.parametrize(
    ("changes", "options"),
    [
        ({"Unit cost": [50, 20], "Vendor holding": ["20%", "20%"], "Buyer holding": ["24%", "25%"]}, []),
        ({"Unit cost": [50, 20], "Vendor holding (%)": [20, 20], "Buyer carrying rate": [0.24, 0.25]}, []),
        ({"Vendor unit cost": [50, 20], "Purchase price": [60, 25]}, ["--set", "holding_rate=20%"]),
        ({"Vendor holding per unit per month": [10 / 12, 4 / 12], "h_B": [12, 5]}, []),
    ],
)
def test_holding_cost_as_a_rate_times_a_unit_cost(solve, changes, options):
    assert solve(table(changes, ("Vendor", "Buyer")), *options).plans == BOTH


def test_a_holding_rate_is_never_taken_for_a_cost(solve):
    solve(table({"Vendor holding": ["20%", "20%"]})).is_refused("unit_cost", "is a rate")
    assert solve(table({"Vendor holding": ["10", "20%"]})).plans == [ONE, None]
    negative = {"Unit cost": [50, -20], "Vendor holding": ["20%", "-20%"]}
    assert solve(table(negative)).plans == [ONE, None]


def test_two_currencies_are_not_added(solve):
    text = table({"Setup cost": ["$500", "€400"]})
    solve(text).is_refused("several currencies", "--currency")
    solve(table({"Currency": ["USD", "GBP"]})).is_refused("several currencies")
    solve(text, "--currency", "EUR").says("EUR 14,148 a year", code=0)
