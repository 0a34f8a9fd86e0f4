"""From exports to the day's orders and the replay, against plain loops that owe nothing to deflot."""

import csv
import datetime
import math
import shutil
import statistics
from collections import Counter
from functools import partial
from pathlib import Path

import pytest
from pytest import approx

import build
from deflot.hosts.buttons import plan_sheet
from deflot.tables.vocabulary.inputs import recognise
from deflot.tables.vocabulary.words import read_header
from tests.support.books import saved, values
from tests.support.calendar import ROUTED, level
from tests.support.items import as_csv
from tests.support.spreadsheets import workbook
from tests.support.stepping import order_quantity, played

EXAMPLE = build.ROOT / "docs/example"
JOINED = [word for name in ("costs", "sales", "stock", "open_orders") for word in ("--with", f"{name}.csv")]
_RESULTS = ("truck_days", "shipment_days", "shipments", "disposals", "full_cost")
DAY = datetime.date(2027, 1, 4)


def rows_of(name):
    with open(name, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(params=["routes", "free"])
def example(request, solve):
    shutil.copytree(EXAMPLE, Path(), dirs_exist_ok=True)
    if request.param == "free":
        Path("settings.csv").write_text(Path("settings.csv").read_text("utf-8").partition("step_days")[0], "utf-8")
    return lambda *more: solve(Path("parts.csv"), *JOINED, "--settings", "settings.csv", "--as-of", DAY, *more)


def daily_sales():
    sales = {}
    for row in rows_of("sales.csv"):
        day = (datetime.date.fromisoformat(row["Date"]) - datetime.date(2026, 1, 5)).days
        sales.setdefault(row["SKU"], [0] * 364)[day] += int(row["Quantity"])
    return sales


def ordered(row, position):
    point, top, pack, size = (
        float(row[name]) for name in ("reorder_point", "order_up_to", "Pack size", "shipment_size")
    )
    return order_quantity(position, point, top, pack, None if "truck_days" in row else size)


def test_the_orders_of_the_day(example):
    rows = [row for row in example("--orders", "orders.csv").rows if row["total_cost"]]
    positions = Counter()
    for name, header in (("stock.csv", "On hand"), ("open_orders.csv", "Open qty")):
        for line in rows_of(name):
            positions[line["SKU"]] += int(line[header])
    sales = daily_sales()
    orders = {order["Item"]: order for order in rows_of("orders.csv")}
    for row in rows:
        order = orders[row["Part number"]]
        code, lead = row["Part number"], int(row["Lead time (days)"])
        position, daily, every = positions[code], sum(sales[code]) / 364, int(row.get("truck_days", 1))
        spread = statistics.stdev(sum(sales[code][day : day + 7]) for day in range(0, 364, 7))
        assert float(row["used_weekly_demand_std"]) == approx(spread)
        if "truck_days" in row:
            item = {"demand": 365 * daily, "service_level": 0.95, "weekly_demand_std": spread, "lead_days": lead}
            assert float(row["reorder_point"]) == approx(level(item, every))
        quantity = ordered(row, position)
        wait = next(day for day in range(0, 999, every) if ordered(row, position - daily * day))
        on_hand = sum(int(line["On hand"]) for line in rows_of("stock.csv") if line["SKU"] == code)
        lasts = int(on_hand / daily) if on_hand / daily < lead else int(position / daily)
        assert (float(row["order_now"]), row["next_order_date"]) == (quantity, str(DAY + datetime.timedelta(wait)))
        assert row["runs_out_date"] == str(DAY + datetime.timedelta(lasts))
        due = str(DAY + datetime.timedelta(lead)) if quantity else ""
        assert list(order.values())[:4] == [code, row["Supplier"], f"{quantity:.0f}", due]
        assert int(order["Reorder point"]) == math.ceil(float(row["reorder_point"]))
    assert 0 < sum(row["order_now"] != "0" for row in rows) < len(rows)


def test_the_replay(example):
    """The levels that it plays are those of a run on the first half alone."""
    whole, sales = example().rows, daily_sales()
    lines = [
        [datetime.date(2026, 1, 5) + datetime.timedelta(d), code, s[d]] for code, s in sales.items() for d in range(182)
    ]
    Path("sales.csv").write_text(as_csv([["Date", "SKU", "Quantity"], *lines]))
    for row, fitted in zip(whole, example().rows, strict=True):
        if not row["total_cost"]:
            continue
        wanted = sales[row["Part number"]][182:]
        every, lead = int(fitted.get("truck_days", 1)), int(row["Lead time (days)"])
        outcome = played(float(fitted["order_up_to"]), wanted, every, lead, partial(ordered, fitted))
        got = [float(row[name]) for name in ("replayed_fill_rate", "replayed_service")]
        assert got == approx([outcome.served / sum(wanted), statistics.mean(outcome.in_time)])


def test_the_routes_of_the_cases_by_supplier(solve):
    names = [name for name in dict.fromkeys(n for row in ROUTED for n in row) if name not in _RESULTS]
    table = [
        ["Vendor" if name == "route" else name for name in names],
        *([row.get(n) for n in names] for row in ROUTED),
    ]
    costs = [float(row["full_cost"]) for row in solve(as_csv(table)).rows]
    assert costs == approx([row["full_cost"] for row in ROUTED], abs=1e-4)


@pytest.mark.parametrize(
    ("header", "cell", "days"),
    [("Lead Time", 10, 10), ("Lead time (weeks)", 2, 14), ("Lead time, working days", 10, 14), ("PLIFZ", 3, 3)],
)
def test_lead_times(solve_export, header, cell, days):
    outcome = solve_export(as_csv([["Item", "Demand", header], ["A", 3650, cell]]))
    assert float(outcome.rows[0]["reorder_point"]) == approx(10 * days)


@pytest.mark.parametrize(
    ("name", "headers"),
    list(
        {
            "lead_days": "Lead Time in days|avg_lead_time_days|Effective_Lead_Time|Planned Delivery Time",
            "on_hand": "On Hand|Onhand|Stock On Hand|Current Stock|Inventory|End Inventory"
            "|Variant Inventory Qty|quantity_on_hand",
            "on_order": "PO Open Qty|In Transit|Qty. on Purch. Order|open_order_qty",
            "supplier": "Vendor|Supplier|Vendor Name|Vendor Code|Preferred Vendor|Supplier_ID",
            "today_reorder_point": "Reorder Level|reorder_point_units|ROP|MINBE",
            "service_level": "service_level_target",
            "weekly_demand_std": "std_daily_demand|demand_std_dev",
            "item": "MATNR|Variant SKU|Finished_Product|Lineitem sku",
            None: "service_factor_z|Safety stock|Step|Lead|Opening stock|Stock value",
        }.items()
    ),
)
def test_real_headers(name, headers):
    found = {text: recognise(read_header(text)) for text in headers.split("|")}
    assert {text: known and known.name for text, known in found.items()} == dict.fromkeys(found, name)


def test_a_spread_scales_with_the_root_of_its_period(solve_export):
    table = "Item,Demand,Lead time,Service level,{}\nA,12000,10,95,{}\n"
    outcome = solve_export(table.format("std_daily_demand", 60 / 7**0.5))
    assert float(outcome.rows[0]["reorder_point"]) == approx(484.36, abs=0.005)
    assert solve_export(table.format("demand_std_dev", 60)).doubts("names no period").rows[0]["reorder_point"] == ""
    months = [["Item", *(f"2026-{n:02}" for n in range(1, 13))], ["A", *[100, 300] * 6]]
    row = solve_export(as_csv(months), service_level="95%").rows[0]
    assert float(row["used_weekly_demand_std"]) == approx(statistics.stdev([100, 300] * 6) * (7 * 12 / 365) ** 0.5)
    solve_export(as_csv([line[:7] for line in months]), service_level="95%").doubts("too few")


def test_a_bad_cell_blanks_only_what_rests_on_it(solve_export):
    plain = solve_export("Item,Demand\nA,9000\nB,9000\nC,9000\nD,9000\nE,9000\n").plans
    table = "Item,Demand,Lead time,On hand,step_days,Service level\n"
    table += "A,9000,soon,5,,\nB,9000,7,n/a,,\nC,9000,7,5,2.5,\nD,9000,7,,,\nE,9000,7,5,,high\n"
    outcome = solve_export(table)
    assert (outcome.code, outcome.plans) == (1, [*plain[:2], None, *plain[3:]])
    assert [[bool(row[name]) for name in ("reorder_point", "order_now")] for row in outcome.rows] == [
        [False, False],
        [True, False],
        [False, False],
        [True, False],
        [False, False],
    ]
    assert "step_days is 2.5" in outcome.statuses[2]
    rivals = solve_export("Item,Demand,Lead time,Vendor lead time\nA,9000,3,4\n").doubts("lead_days could be")
    assert rivals.plans == plain[:1]


def test_stock_by_warehouse_and_a_plain_quantity_in_open_orders(solve_export):
    Path("stock.csv").write_text("Item,Site,On hand\nA,N,50\nA,S,-80\nB,N,\n")
    Path("open_orders.csv").write_text("Item,Date,Qty\nA,2026-01-01,10\nA,2026-02-01,5\n")
    outcome = solve_export("Item,Demand\nA,900\nB,900\nC,900\n", "--with", "stock.csv", "--with", "open_orders.csv")
    assert [(row["On hand"], row["Qty"]) for row in outcome.rows] == [("-30", "15"), ("", "0"), ("0", "0")]
    assert [bool(row["order_now"]) for row in outcome.doubts("levels but no order: B").rows] == [True, False, True]


@pytest.mark.parametrize("header", ["PO,Item,Open qty", "Item,Date,Qty"])
def test_a_week_without_open_orders(solve_export, header):
    Path("open_orders.csv").write_text(f"{header}\n")
    items = "Item,Demand,On hand\nA,900,-5\nB,900,5000\n"
    outcome = solve_export(items, "--with", "open_orders.csv").doubts("nothing is taken to be on order")
    assert [float(row["order_now"]) > 0 for row in outcome.rows] == [True, False]


def test_an_empty_stock_export_is_refused_though_it_has_a_column_of_open_orders(solve_export):
    Path("stock.csv").write_text("Item,On hand,On order\n")
    outcome = solve_export("Item,Demand\nA,900\n", "--with", "stock.csv")
    assert "no rows below the header of stock.csv" in outcome.text


@pytest.mark.parametrize(
    ("stock", "headline"),
    [
        ("n/a", "No orders could be worked out for 4 Jan 2027."),
        ("5000", "Nothing needs ordering on 4 Jan 2027, of the 1 item that could be judged."),
    ],
)
def test_unreadable_stock_gives_no_all_clear(solve_export, stock, headline):
    assert headline in solve_export(f"Item,Demand,On hand\nA,900,n/a\nB,900,{stock}\n", "--as-of", DAY).text


def test_items_that_are_new_or_have_stopped_are_named(solve_export):
    weeks = [["Item", *(f"W{n}" for n in range(1, 31))], ["N", *[0] * 20, *[9] * 10], ["S", *[9] * 20, *[0] * 10]]
    outcome = solve_export(as_csv([*weeks, ["Rare", *[0] * 14, 5, *[0] * 15]]), service_level="90%")
    assert outcome.doubts("(new): N.", "(stopped selling): S.").text.count("may mislead") == 2


@pytest.mark.parametrize("name", ["orders.csv", "orders.xlsx"])
def test_text_stays_text_in_the_order_file(solve_export, name):
    solve_export("Item,Demand,Vendor,On hand\n007,900,=1+1,-5\n", "--orders", name)
    if name.endswith("csv"):
        assert list(rows_of(name)[0].values())[:2] == ["007", "'=1+1"]
    else:
        cells = values(Path(name).read_bytes()).active[2][:2]
        assert [(cell.value, cell.data_type) for cell in cells] == [("007", "s"), ("=1+1", "s")]


def test_the_ribbon_joins_the_sheets_that_its_settings_name(tmp_path):
    def sheet(name):
        return list(
            csv.reader((EXAMPLE / f"{name}.csv").read_text("utf-8").splitlines(), delimiter=";,"[name != "costs"])
        )

    others = ("costs", "sales", "stock", "open_orders")
    settings = [*sheet("settings"), *(["with", "", name] for name in others)]
    (tmp_path / "book.xlsx").write_bytes(
        saved(workbook(parts=sheet("parts"), deflot=settings, **{n: sheet(n) for n in others}))
    )
    answer = plan_sheet(tmp_path / "book.xlsx", "parts")
    assert {"Orders", "Routes", "Replay"} <= set(values(answer.report.read_bytes()).sheetnames), answer.message
