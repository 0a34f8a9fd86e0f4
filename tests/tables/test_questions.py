"""The three rules: totals are kept, no column is passed over, and each table is confirmed once."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import build
from tests.releases.test_format_1 import read_table
from tests.support.answering import answer, open_questions, question_rows
from tests.support.items import as_csv
from tests.support.reference import CASES

WEEK = ["solve", "parts.csv", "--with", "costs.csv", "--sales", "sales.csv", "--stock", "stock.csv", "--force"]
WEEK += ["--open-orders", "open_orders.csv", "--as-of", "2027-01-04", "--orders", "orders.csv"]
ITEMS = CASES / "stock/items.csv"


@pytest.fixture
def example(run):
    shutil.copytree(build.ROOT / "docs/example", Path(), dirs_exist_ok=True)
    return lambda *more: run(*WEEK, *more, *(() if "--settings" in more else ("--settings", "settings.csv")))[1]


def edit(name, change):
    Path(name).write_text(change(Path(name).read_text()))


def test_a_first_run_is_a_short_draft_and_an_answered_week_asks_nothing(example):
    text = example()
    assert len(text.splitlines()) <= 17
    assert [
        each.split(":")[0].split(",")[0] for each in open_questions("parts_plan.xlsx") if "Is that right" in each
    ] == [
        "The items that you buy",
        "What you sold or used",
        "Goods in your stock today",
        "Goods on their way to you from suppliers",
    ]
    total = sum(int(row["Open qty"]) for row in read_table("open_orders.csv"))
    assert f"not yet in stock: {total:,} units of 5 items, from Open qty" in text
    assert all(row["Note"].startswith("Draft") for row in read_table("orders.csv"))

    answer("parts_plan.xlsx")
    assert "question" not in example("--answers", "parts_plan.xlsx", "--save-settings", "kept.csv")
    edit("stock.csv", lambda text: text.replace(",149", ",20"))
    for more in (["--answers", "parts_plan.xlsx"], ["--settings", "kept.csv"]):
        assert "question" not in example(*more)
        assert not any("Draft" in row["Note"] for row in read_table("orders.csv"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda text: re.sub(r"(\d+)\n", r"\g<1>0\n", text), "since it was confirmed"),
        (lambda text: text.replace("On hand", "Stock"), "from Stock in stock.csv"),
        (lambda text: text + "00410,Sperrlager,9000\n", "Sperrlager: 9,000 units"),
    ],
)
def test_a_new_column_value_or_total_is_asked_again(example, change, words):
    example("--save-settings", "kept.xlsx")
    answer("kept.xlsx")
    edit("stock.csv", change)
    Path("first.xlsx").write_bytes(Path("kept.xlsx").read_bytes())
    text = example("--answers", "first.xlsx")
    assert (words in text, "Draft: 1 question" in text) == (True, True), text


def test_no_refuses_and_an_answer_that_is_none_is_asked_again(example):
    example()
    answer("parts_plan.xlsx", rest="perhaps")
    assert '"perhaps" is none of its answers' in example("--answers", "parts_plan.xlsx")
    answer("parts_plan.xlsx", {"Goods in your stock": "No"})
    assert example("--answers", "parts_plan.xlsx").startswith('deflot: The answer is No to "Goods in your stock')


def test_a_mistyped_year_changes_no_order(example):
    example()
    before = read_table("orders.csv")
    edit("sales.csv", lambda text: text + "2062-03-02,00410,5\n")
    assert "02 Mar 2062: 5 units (Leave out)" in example()
    assert read_table("orders.csv") == before


def test_a_question_is_priced_and_an_idle_one_may_wait(run):
    Path("stock.csv").write_text("Item,Art,Zone,On hand\nA1,frei,N,100\nA1,Muster,N,200\nB2,frei,N,900\nB2,frei,S,5\n")
    text = run("solve", ITEMS, "--stock", "stock.csv", "--set", "unit_cost=10", "-o", "r.xlsx")[1]
    assert re.search(r'\[2 orders, by 6,9[45]\d] By column B, "Art"', text)  # Without "frei", A1 needs 232 and B2 463.
    Path("stock.csv").write_text("Item,Art,On hand\nA1,frei,900\nA1,Muster,900\nB2,frei,900\nB2,Muster,800\n")
    assert "Art" not in run("solve", ITEMS, "--stock", "stock.csv", "-o", "r.xlsx", "--force")[1]
    assert {section for section, question, *_ in question_rows("r.xlsx")[1] if "Art" in question} == {
        "These change no order today, and may wait"
    }


@pytest.mark.parametrize("seed", range(5))
def test_totals_are_kept(solve, seed):
    random = np.random.default_rng(seed)
    lines = [
        [random.choice(["A1", "B2", "X9"]), random.choice(["Open", "Cancelled"]), random.choice(["EA", "Dozen"]), units]
        for units in random.integers(-20, 200, 40).tolist()
    ]
    Path("po.csv").write_text(as_csv([["Item", "Status", "UOM", "Open qty"], *lines]))
    outcome = solve(ITEMS, "--open-orders", "po.csv", "--set", "on_hand=0")
    wanted = [
        sum(
            n * (12 if unit == "Dozen" else 1)
            for code, status, unit, n in lines
            if (code, status) == (item, "Open") and n > 0
        )
        for item in ("A1", "B2")
    ]
    assert [float(row["Open qty"]) for row in outcome.rows] == wanted
    total, account = re.search(r"Open qty in po.csv totals (\S+): (.*)", outcome.text).groups()
    parts = [
        int(n.replace(",", "")) * (-1 if word == "more" else 1)
        for n, word in re.findall(r"([\d,]+) (went|left|more)", account)
    ]
    assert (int(total.replace(",", "")), parts[0], sum(parts)) == (
        sum(line[3] for line in lines),
        sum(wanted),
        sum(line[3] for line in lines),
    )


@pytest.mark.parametrize(
    ("header", "cells", "formula", "stock"),
    [
        ("A,B", "70,5", "A - B", 65),
        ("A,B,C", "2,30,4", "A * B + C", 64),
        ("A,B,A - B", "70,5,9", "A - B", 9),
        ("On-hand,In-bin", "70,", "On-hand + In-bin", 70),
        ("On hand", '"1,552"', "On hand", 1552),
    ],
)
def test_sums_differences_and_products(solve, header, cells, formula, stock):
    Path("s.csv").write_text(f"Item,{header}\nA1,{cells}\n")
    solve(ITEMS, "--stock", "s.csv", "--column", f"on_hand={formula}").says(f"stock today: {stock:,} units")


def test_a_blank_open_quantity_is_asked(solve):
    Path("po.csv").write_text("PO,Item,Open qty\nP1,A1,\n")
    solve(ITEMS, "--open-orders", "po.csv", "--set", "on_hand=0").doubts("have no quantity")


def test_the_lines_of_a_cancelled_order_that_has_its_status_once(solve):
    Path("po.csv").write_text(
        "Order Reference,Status,Product,Quantity\nP1,Cancelled,[A1] Pump,5\n,,[B2] Seal,6\nP2,Open,[A1] Pump,7\n"
    )
    assert [row["Quantity"] for row in solve(ITEMS, "--open-orders", "po.csv").rows] == ["7", "0"]


def test_a_ledger_with_one_return_is_the_same_long_and_wide(solve_export):
    figures = {"A": [-10, -20, 3, -30], "B": [-5, -5, -5, -5]}
    months = [f"2026-0{n}" for n in range(1, 5)]
    wide = [["Item", *months], *([code, *row] for code, row in figures.items())]
    long = [
        ["Item", "Month", "Qty"],
        *([code, m, n] for code, row in figures.items() for m, n in zip(months, row, strict=True)),
    ]
    assert solve_export(as_csv(wide)).demands == solve_export(as_csv(long)).demands == [171, 60]


def test_suppliers_fill_the_blanks_of_their_items(solve_export):
    Path("vendors.csv").write_text("Vendor,Lead time (weeks),Defect rate\nNorth,2,5%\nSouth,,\n")
    items = "Item,Supplier,Demand,Lead time\nA,north,365,\nB,North,365,3\nC,South,365,\n"
    for flag in ("--suppliers", "--with"):
        outcome = solve_export(items, flag, "vendors.csv", lead_days=9)
        assert [float(row["reorder_point"]) for row in outcome.rows] == approx([14, 3, 9])
        assert outcome.defect_rates == [0.05, 0.05, 0.02]


def test_a_route_that_is_no_truck_and_stock_beside_daily_sales(solve_export):
    items = "Item,Supplier,Route,Demand\nA,North,Buy,9000\nB,South,Buy,900\n"
    rows = solve_export(items, truck_cost=300).doubts("Do those share a truck? Buy (No)").rows
    assert [float(row["annual_truck"]) * float(row["truck_days"]) for row in rows] == approx([300 * 365] * 2)
    lines = (
        "Date,Store,Item,Units sold,On "
        "hand\n2026-01-01,N,A,5,90\n2026-01-01,S,A,5,80\n2026-12-31,N,A,5,7\n2026-12-31,S,A,5,4\n"
    )
    assert solve_export(lines).rows[0]["On hand"] == "11"
