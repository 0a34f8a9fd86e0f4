"""Exports whose meaning their headers do not settle. A1's and K10's reorder point is 259, and a shipment is 232."""

import re
import shlex
from pathlib import Path

import pytest
from pytest import approx

from tests.releases.test_format_1 import read_table
from tests.support.answering import answer, open_questions
from tests.support.reference import CASES

STOCK, MEANINGS = CASES / "stock", CASES / "meanings"
DAY = ["--as-of", "2026-06-01"]
SETTINGS = ["--settings", MEANINGS / "settings.csv"]


@pytest.fixture
def orders(run):
    """Gives the quantities by item, and the open questions other than the confirmations."""

    def solve(*arguments, answers=None):
        command = ["solve", *arguments, *DAY, "--orders", "orders.csv", "-o", "report.xlsx", "--force"]
        code, text = run(*command)
        if answers:
            answer("report.xlsx", answers)
            code, text = run(*command, "--answers", "report.xlsx")
        assert code != 2, text
        quantities = {}
        for row in read_table("orders.csv"):
            quantities[row["Item"]] = quantities.get(row["Item"], 0) + float(row["Quantity"] or 0)
        return quantities, [each for each in open_questions("report.xlsx") if "Is that right?" not in each]

    return solve


def stock_case(name):
    tables = [STOCK / f"{name}_{kind}.csv" for kind in ("stock", "orders")]
    return [STOCK / "items.csv", *(word for path in tables if path.exists() for word in ("--with", path))]


def meanings_case(name):
    tables = [MEANINGS / name / f"{kind}.csv" for kind in ("stock", "open")]
    return [
        MEANINGS / name / "items.csv",
        *SETTINGS,
        *(w for path in tables if path.exists() for w in ("--with", path)),
    ]


@pytest.mark.parametrize(
    ("name", "quantities", "asked"),
    [
        ("allocated", [232, 0], ""),
        ("actual_qty", [0, 0], ""),
        ("incoming", [0, 0], ""),
        ("parent_warehouse", [232, 0], "Warehouse"),
        ("quarantine", [232, 0], "Warehouse"),
        ("unusable", [232, 232], ""),
        ("not_stocked", [232, 0], "Location"),
        ("snapshots", [232, 232], ""),
        ("snapshots_on_order", [232, 232], ""),
        ("lot_dates", [0, 232], "Warehouse|Date"),
        ("cancelled", [232, 0], ""),
        ("received", [232, 0], ""),
        ("dozens", [0, 232], ""),
        ("packs", [232, 232], "other figures"),
    ],
)
def test_stock_and_open_orders(orders, name, quantities, asked):
    found, questions = orders(*stock_case(name))
    assert list(found.values()) == quantities
    assert [each for each in questions if not (asked and re.search(asked, each))] == []


@pytest.mark.parametrize(
    ("name", "more", "quantities", "asked"),
    [
        ("blocked_item", [], {"K10": 0, "K20": 0}, ""),
        ("lead_in_parts", [], {"K10": 0, "K20": 0}, "other columns of days"),
        ("two_vendors", [], {"K10": 232, "K20": 0}, "On which row"),
        ("stock_given_to_each_row", [], {"East / K10": 232, "West / K10": 232}, "on several rows"),
        ("group_named_as_item", [], {"K10": 0, "K20": 0}, "unlike the rest"),
        ("nested_groups", ["--set", "weekly_demand_std=20"], {"K10": 232, "K20": 0, "K30": 0}, ""),
        ("bad_stock_in_bin_name", [], {"K10": 232, "K20": 0}, "Bin"),
        ("over_receipt", [], {"K10": 0, "K20": 0}, "unlike the rest"),
        ("customer_orders_as_supply", [], {"K10": 695, "K20": 0}, "Ship on"),
        ("orders_counted_twice", ["--column", "on_hand=Projected stock"], {"K10": 232, "K20": 0}, ""),
        ("code_header_above", ["--column", "item=column:A"], {"K10": 232, "K20": 0}, ""),
        ("code_header_above", [], {"K10": 232, "K20": 0}, ""),
    ],
)
def test_meanings(orders, name, more, quantities, asked):
    found, questions = orders(*meanings_case(name), *more)
    assert found == quantities
    assert any(asked in each for each in questions) if asked else questions == []


@pytest.mark.parametrize(
    ("arguments", "answers", "quantities"),
    [
        (stock_case("packs"), {"Pack Quantity": "Multiply by it"}, [0, 232]),
        (stock_case("quarantine"), {"Quarantine": "Count"}, [0, 0]),
        (stock_case("dozens"), {"Dozens in EA": 2}, [232, 232]),
        (stock_case("lot_dates"), {"What are the dates": "Snapshots: take the last day"}, [232, 463]),
        (meanings_case("lead_in_parts"), {"Safety lead time": "Add it to the lead time"}, [232, 0]),
        (meanings_case("two_vendors"), {"On which row": "Slowco"}, [695, 0]),
        (meanings_case("blocked_item"), {"Yes: 1 item": "Order"}, [232, 0]),
        (meanings_case("group_named_as_item"), {"Exact copies": "Leave out"}, [232, 0]),
        (meanings_case("over_receipt"), {"Negative": "Count"}, [232, 0]),
        (meanings_case("customer_orders_as_supply"), {"on their way": "Yes"}, [0, 0]),
    ],
)
def test_an_answer_changes_the_order_and_is_not_asked_again(orders, arguments, answers, quantities):
    assert list(orders(*arguments, answers=answers)[0].values()) == quantities
    assert open_questions("report.xlsx") == []
    assert not any("Draft" in row["Note"] for row in read_table("orders.csv"))


def flags_in(text):
    return shlex.split(re.search(r"(?:adding|use|add) (--(?:column|unit) .*)", text)[1])


def test_hints_work_as_typed(orders, solve_export):
    _, (question,) = orders(*stock_case("warehouse_columns"))
    assert read_table("orders.csv")[0]["Quantity"] == ""
    assert flags_in(question) == ["--column", "on_hand=North + South"]
    assert orders(*stock_case("warehouse_columns"), *flags_in(question))[0] == {"A1": 0, "B2": 232}
    assert orders(*stock_case("warehouse_columns"), answers={"gives no input": "Yes"})[0] == {"A1": 0, "B2": 232}

    named = ["--column", "item=ProductSKU", "--column", "on_order=ProductQuantity"]
    assert orders(*stock_case("blank_freight"), *named)[0] == {"A1": 0, "B2": 232}
    hinted = flags_in(solve_export(STOCK / "two_dates.csv").is_refused("Created at").text)
    assert solve_export(STOCK / "two_dates.csv", *hinted).demands == approx([7 * 365 / 342, 12 * 365 / 342])


def test_a_unit_lower_in_the_header(solve):
    assert float(solve(STOCK / "lead_weeks_items.csv").rows[0]["reorder_point"]) == approx(798, abs=1)


@pytest.mark.parametrize(
    ("path", "options", "demands", "words"),
    [
        (STOCK / "stray_date.csv", [], [5200, 5200], "07 Mar 2016"),
        (STOCK / "codeless_row.csv", [], [5200, 5200], "52 weeks"),
        (STOCK / "last_working_day.csv", [], [12000, 12000], "12 months"),
        (STOCK / "blank_months.csv", [], [12000, 12000], "months"),
        (STOCK / "seventy_days.csv", ["--unit", "period=week"], [3640], "10 weeks"),
        (STOCK / "ledger.csv", [], [200], "OPENING: 500 units (Leave out)"),
        (STOCK / "two_stores.csv", [], [1200, 120], "Are those rows one item?"),
        (MEANINGS / "item_in_heading_row/items.csv", [], [600 * 365 / 335, 50 * 365 / 335], "Are these the items?"),
    ],
)
def test_sales(solve_export, path, options, demands, words):
    assert solve_export(path, *options).says(words).demands == approx(demands)


def test_two_stores_are_two_items_in_every_table_or_one(orders):
    Path("stock.csv").write_text("Product,Store,On hand\nA1,South,900\nA1,North,0\n")
    Path("costs.csv").write_text("Product,Unit cost\nA1,3\n")
    tables = [
        STOCK / "two_stores.csv",
        *SETTINGS,
        "--set",
        "weekly_demand_std=5",
        "--stock",
        "stock.csv",
        "--with",
        "costs.csv",
    ]
    found, questions = orders(*tables, "--column", "item=Store + Product")
    assert ([name for name in found if found[name]], list(found), questions) == (
        ["North / A1"],
        ["North / A1", "South / A1"],
        [],
    )
    assert orders(*tables, answers={"Are those rows": "One item: add the rows up"})[0] == {"A1": 0}


def test_what_is_allocated_counts_though_the_stock_comes_from_another_table(solve_export):
    Path("bins.csv").write_text("Item,Bin,Quantity\nA,1,200\nA,2,70\n")
    outcome = solve_export("Item,Demand,On hand,Allocated\nA,900,270,222\n", "--stock", "bins.csv")
    assert outcome.rows[0]["position"] == "48"
