"""Orders with dates, and the routine of planning again and again."""

import datetime
from collections import Counter
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import gamma

from tests.releases.test_format_1 import read_table
from tests.support import calendar
from tests.support.answering import answer, open_questions
from tests.support.books import values
from tests.support.items import as_csv
from tests.support.reference import CASES
from tests.support.stepping import order_quantity, played
from tests.support.templates import text_of

MONDAY = datetime.date(2027, 1, 4)
# Ten units a day.
ITEM = {"Item": "A", "demand": 3650, "lead_days": 10, "on_hand": 50, "service_level": 0.95, "weekly_demand_std": 20}
COSTS = {"capacity_multiple": 5, "setup_cost": 100, "order_cost": 20, "shipment_cost": 2, "disposal_cost": 5}
COSTS |= {"vendor_holding": 8, "buyer_holding": 12, "defects": 0.01}


def day(number):
    return MONDAY + datetime.timedelta(int(number))


@pytest.fixture
def order(run):
    """Gives the lines of the order file, and what was printed. An open order is its item, units and due day."""

    def solve(items, opened=(), *more, today=0, output="out.csv", **settings):
        Path("items.csv").write_text(as_csv([list(items[0]), *(item.values() for item in items)]))
        lines = [[f"P{n}", code, units, "" if due is None else day(due)] for n, (code, units, due) in enumerate(opened)]
        Path("open.csv").write_text(as_csv([["Order number", "Item", "Open qty", "Due date"], *lines]))
        flags = [word for name, value in (COSTS | settings).items() for word in ("--set", f"{name}={value}")]
        files = ["--open-orders", "open.csv", "--orders", "orders.csv", "-o", output, "--force"]
        code, text = run("solve", "items.csv", *files, "--as-of", day(today), *flags, *more)
        assert code != 2, text
        return read_table("orders.csv"), text

    return solve


@pytest.mark.parametrize(
    ("due", "counts", "runs_out", "words"),
    [
        (None, True, 5, "Runs out"),
        (3, True, 55, ""),
        (40, True, 5, "Bring forward P0"),
        (41, False, 5, "Due too late to count: P0"),
        (-30, True, 55, "Chase P0"),
        (-31, False, 5, "Long overdue"),
    ],
)
def test_which_open_orders_count_and_when_they_come(order, due, counts, runs_out, words):
    (line,), text = order([ITEM], [("A", 500, due)])
    (row,) = read_table("out.csv")
    assert (float(row["position"]), row["runs_out_date"]) == (50 + 500 * counts, str(day(runs_out)))
    assert (line["Quantity"] == "0", words in line["Note"], "Will they still come" in text) == (
        counts,
        True,
        due == -31,
    )


def test_the_shared_cases_of_due_dates_and_a_minimum_order(run):
    stock, moq = CASES / "stock", CASES / "meanings/order_below_moq"
    files = ["--as-of", "2026-06-01", "--orders", "orders.csv", "-o", "report.xlsx", "--force"]
    run(
        "solve",
        stock / "items.csv",
        "--with",
        stock / "due_dates_stock.csv",
        "--with",
        stock / "due_dates_orders.csv",
        *files,
    )
    assert [(row["Quantity"], "Runs out on 4 Jun" in row["Note"]) for row in read_table("orders.csv")] == [
        ("232", True)
    ] * 2
    command = [
        "solve",
        moq / "items.csv",
        "--with",
        moq / "stock.csv",
        "--settings",
        moq.parent / "settings.csv",
        *files,
    ]
    run(*command)
    assert "Below the minimum order of 1,000" in read_table("orders.csv")[0]["Note"]
    answer("report.xlsx", {"minimum order": "Yes"})
    run(*command, "--answers", "report.xlsx")
    assert (read_table("orders.csv")[0]["Quantity"], open_questions("report.xlsx")) == ("1000", [])


@pytest.mark.parametrize(
    ("changes", "quantity", "words"),
    [
        ({"max_shipment": 100, "pack_size": 30, "on_hand": -200}, "90", "Cut to the maximum"),
        ({"shelf_days": 8, "on_hand": -200}, "80", "Cut to the maximum"),
        ({"min_shipment": 130, "on_hand": 200}, "130", ""),
        ({"demand": 600, "pack_size": 1000, "on_hand": 50}, "1000", ""),
        (
            {"production_rate": 100, "on_hand": 5},
            "",
            "Runs out on 4 Jan 2027, before a new order could arrive. No plan",
        ),
    ],
)
def test_limits_bind_each_order(order, changes, quantity, words):
    (line,), _ = order([ITEM | changes], step_days=7)
    assert (line["Quantity"], words in line["Note"]) == (quantity, True)


def test_a_truck_says_by_how_much_it_is_over(order):
    (line,), _ = order([ITEM | {"on_hand": -200}], step_days=7, truck_cost=1, truck_capacity=100)
    assert f"Its truck is {float(line['Quantity']) - 100:.0f} over" in line["Note"]


def test_a_weekend_moves_the_due_date_and_raises_the_level(order):
    (line,), _ = order([ITEM | {"lead_days": 5}], step_days=7, working_days=5)
    assert line["Due date"] == str(day(7))
    assert int(line["Reorder point"]) == np.ceil(calendar.level(ITEM | {"lead_days": 7}, 7))


def test_a_run_between_order_days_says_so_and_one_that_covers_the_next_orders_for_it(order):
    (line,), text = order([ITEM], today=2, step_days=7, order_day=MONDAY)
    assert (line["Quantity"], "covers no order day: the next is 11 Jan 2027" in text, "Runs out" in line["Note"]) == (
        "0",
        True,
        True,
    )
    (line,), _ = order([ITEM], today=2, step_days=7, order_day=MONDAY, next_run_days=7)
    variance = 20**2 / 7 * (17 + 5)
    level = gamma.ppf(0.95, 170**2 / variance, scale=variance / 170)
    assert (line["Due date"], float(line["Quantity"])) == (str(day(17)), np.ceil(level - (50 - 5 * 10)))


def test_the_answer_about_order_days_holds_next_week(order):
    solve = partial(order, [ITEM | {"Supplier": "South"}], (), output="report.xlsx", step_days=14, truck_cost=50)
    assert "On which days do you order?" in solve()[1]
    answer("report.xlsx")
    (line,), text = solve("--answers", "report.xlsx", today=7)
    assert (line["Quantity"], "question" in text, "the next is 18 Jan 2027" in text) == ("0", False, True)


def routine(order, items, sales, days, between, **settings):
    """Plans again and again, and books the orders, the receipts and the sales. Gives each order, and the last stock."""
    stock = {item["Item"]: item["on_hand"] for item in items}
    opened, placed = [], []
    for today in range(days.start, days.stop):
        if today in range(days.start, days.stop, between):
            now = [item | {"on_hand": stock[item["Item"]]} for item in items]
            lines = order(now, opened, today=today, next_run_days=between, **settings)[0]
            for line in (line for line in lines if float(line["Quantity"])):
                due = (datetime.date.fromisoformat(line["Due date"]) - MONDAY).days
                opened.append((line["Item"], float(line["Quantity"]), due))
                placed.append(opened[-1])
        for code, units, due in opened:
            stock[code] += units * (due == today)
        opened = [each for each in opened if each[2] > today]
        stock = {code: units - sales[code][today] for code, units in stock.items()}
    return placed, stock


@pytest.mark.parametrize("weekday", [0, 3])
def test_26_weeks_in_a_row(order, weekday):
    every = {"North": 7, "South": 14}
    items = [
        ITEM
        | {"Item": f"{supplier}{n}", "Supplier": supplier, "fixed_truck_days": days, "on_hand": 300, "pack_size": 5}
        for supplier, days in every.items()
        for n in range(3)
    ]
    random = np.random.default_rng(28)
    sales = {item["Item"]: random.gamma(1.75, 10 / 1.75, 190).round() for item in items}
    placed, stock = routine(order, items, sales, range(weekday, 182 + weekday), 7, order_day=MONDAY, truck_cost=30)
    assert all((due - 10) % every[code[:-1]] == 0 for code, _, due in placed)
    assert max(Counter((code, due) for code, _, due in placed).values()) == 1
    for item in items:
        code, days = item["Item"], every[item["Supplier"]]
        on_order = sum(units for other, units, due in placed if other == code and due >= 182 + weekday)
        assert 0 < stock[code] + on_order < calendar.level(ITEM, days) + 100
        assert sum(other == code for other, _, _ in placed) >= 0.8 * 182 / days


@pytest.mark.parametrize("step", [None, 7])
def test_a_daily_run_places_the_orders_of_the_replays_rule(order, step):
    item = ITEM | {"on_hand": 200, "pack_size": 5}
    settings = {"step_days": step, "order_day": MONDAY} if step else {}
    sales = np.random.default_rng(28).gamma(1.75, 10 / 1.75, 45).round()
    placed, _ = routine(order, [item], {"A": sales}, range(45), 1, **settings)
    (row,) = read_table("out.csv")
    point, top, size = (float(row[name]) for name in ("reorder_point", "order_up_to", "shipment_size"))
    rule = partial(order_quantity, point=point, top=top, pack=5, shipment=None if step else size)
    expected = played(200, sales, step or 1, 10, rule).orders
    assert [(due - 10, units) for _, units, due in placed] == expected
    assert len(expected) > 4


def test_deliveries_that_no_run_could_make_come_from_the_vendors_stock_unless_that_is_given(order):
    items = [ITEM | {"Supplier": "=North", "capacity_multiple": 1.5, "on_hand": -400}]
    order(items, output="report.xlsx")
    assert "Taken to be made already" in text_of(values(Path("report.xlsx").read_bytes())["For =North"])
    order(items, output="report.xlsx", vendor_stock=0)
    assert "cannot keep up" in text_of(values(Path("report.xlsx").read_bytes())["For =North"])
