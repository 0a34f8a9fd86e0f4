"""Histories that mislead, and one made-up history in every shape."""

import datetime
import re
import shlex
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from deflot.tables.files import long_text
from deflot.tables.roles.sales import tally
from tests.support.items import as_csv
from tests.support.reference import CASES

HISTORIES = CASES / "histories"


@pytest.fixture
def history(solve_export):
    return lambda name, *options: solve_export(HISTORIES / name, *options)


def hint(outcome, flag):
    """The first line's flags that a run offers, as a shell would pass them."""
    return shlex.split(re.search(rf"{flag} (?!NAME|HEADER|\w+=HEADER).*", outcome.text)[0])


@pytest.mark.parametrize(
    ("name", "options", "demands", "words"),
    [
        ("week_dates.csv", [], [2600, 1040], "26 weeks"),
        ("week_dates.csv", ["--column", "demand=2026-04-13..2026-06-29"], [2600, 1040], "12 weeks"),
        ("week_numbers.csv", [], [1040, 1300], "52 weeks"),
        ("banner_months.xlsx", [], [2000, 2250], "HX-2: 12 columns, Jan 2026 to Dec 2026, 2,250 units"),
        ("days_window.csv", [], [3650, 7300], "90 days"),
        ("row_id.csv", ["--column", "demand=Line Quantity"], [1200, 900], "numbers the rows"),
        ("code_case.csv", [], [1300, 500], '"71B" and "71b"'),
        ("mangled_codes.csv", [], [1300, 500], "2 codes lost digits"),
        ("mangled_codes.csv", [], [1300, 500], '4.00638E+12 ("Green pen", "Black ink")'),
        ("group_rows.csv", [], [1000, 700, 500, 900], "Left out as subtotals"),
        ("sales_money.csv", [], [1000, 300], "V1: 2 rows, 1 Jan to 31 Dec, 1,000 units, 1,000 a year"),
        ("mixed_uom.csv", [], [None, 900], '"UOM": "Kg", "Gram"'),
        ("negative_issues.csv", [], [900, 1500], "issues are negative"),
        ("apostrophe_minus.csv", [], [960, 650], "returns"),
        ("size_minimum.csv", [], [5000, 8000], 'may give min_order: column C, "Size Minimum"'),
    ],
)
def test_the_right_demand(history, name, options, demands, words):
    assert history(name, *options).says(words).demands == demands


def test_following_a_hint_gives_the_right_demand(history):
    refused = history("unknown_item.csv").is_refused("Output_Grade")
    assert history("unknown_item.csv", *hint(refused, "--column")).demands == [2400, 1200]
    assert history("cancelled.csv").says("Left out, by column", '"Cancelled"').demands == [1000]


def test_columns_that_describe_the_date_are_no_items(solve_export):
    lines = "datum,M01,R03,Year,Month,Hour\n2025-01-01,70,5,2025,1,248\n2025-12-31,30,35,2025,12,276\n"
    assert solve_export(lines).demands == [100, 40]


def test_an_item_keeps_its_first_description(solve_export):
    lines = "Item,Description,Date,Qty\nA,Green pen,2025-01-01,90\nA,damaged,2025-12-31,10\n"
    assert solve_export(lines).rows[0]["Description"] == "Green pen"


def test_lot_logs(history):
    refused = history("scrap_money.csv", "--history", HISTORIES / "scrap_money_log.csv").is_refused("defective")
    assert "If it is" not in refused.text
    Path("log.csv").write_text("Item,Inspected,Rejects (EUR),Rejects\nB1,2000,310,20\nB2,1500,95,30\n")
    assert history("scrap_money.csv", "--history", "log.csv").defect_rates == [0.01, 0.02]
    rows = history("lot_parts.csv", "--history", HISTORIES / "lot_parts_log.csv").rows
    assert [float(row["used_mean_defects"]) for row in rows] == approx([0.03, 0.01])


def test_no_hint_offers_money_for_units(solve_export):
    assert "pack_size=" not in solve_export("Item,Demand,Pack Price\nA,900,12.5\n").text
    for header in ("Price Each", "Price/unit", "Price per unit", "Price unit ($)"):
        assert "price_unit" not in solve_export(f"Item,Demand,Unit cost,{header}\nA,900,4,12.5\nB,800,300,700\n").text
    lines = "Item,Date,Sold,Pieces out,Price\nA,2025-01-01,50,10,5\nA,2025-12-31,90,15,6\n"
    assert "demand=Sold" not in solve_export(lines).is_refused("demand").text


def test_the_receipts_of_a_ledger_are_left_out_and_asked_about(solve_export):
    lines = "Item,Date,Entry Type,Qty\nA,2025-01-01,Sale,-70\nA,2025-03-01,Purchase,99\nA,2025-12-31,Sale,-20\n"
    assert solve_export(lines).doubts("Purchase: 99 units (Leave out)").demands == [90]


def test_where_from_a_settings_sheet_and_its_mistakes(history):
    history("cancelled.csv", "--where", "status != cancelled", "--save-settings", "s.csv")
    assert history("cancelled.csv", "--settings", "s.csv").demands == [1000]
    assert history("cancelled.csv", "--where", "Status=Shipped", "--where", "Status=Cancelled").demands == [6000]
    history("cancelled.csv", "--where", "State=x").is_refused("no table has that column")
    history("cancelled.csv", "--where", "Status=x").is_refused("leaves no row", '"Shipped"')
    history("cancelled.csv", "--where", "Status!=Canceled").doubts("is in no row")


def test_returns_repeats_and_sums_that_agree_by_chance(solve_export):
    outcome = solve_export("Item,Date,Qty\nA,2025-01-01,5\nA,2025-06-03,-9\nB,2025-12-31,7\nB,2025-12-31,7\n")
    assert outcome.doubts("repeat another exactly").statuses[0].startswith("Its returns, 9 units, exceed its sales, 5")
    assert outcome.rows[0]["Demand a year"] == ""
    assert solve_export("Item,Demand\nA,1000\nB,600\nC,400\n").doubts("perhaps a subtotal").demands == [1000, 600, 400]
    assert solve_export("Item,Demand\nX,5\nA,2\nB,3\nY,9\nC,4\nD,5\n").demands == [2, 3, 4, 5]
    assert solve_export("Item,W1,W2,Total demand\nA,1,3,4\nB,2,,2\n").demands == [104, 52]


SPELLINGS = {
    "day": ["%Y-%m-%d", "%d.%m.%Y", "%m/%d/%Y", "%d %b %Y"],
    "week": ["%Y-%m-%d", "%G-W%V", "%d/%m/%Y"],
    "month": ["%Y-%m", "%b-%y", "%B %Y", "%Y-%m-%d"],
}


def shapes(seed):
    """The demand a year, and tables that should all give it."""
    random = np.random.default_rng(seed)
    grain = list(SPELLINGS)[seed % 3]
    count = int(random.integers(14, 30))
    start = datetime.date(2025, 11, 3)
    days = [start + datetime.timedelta((7 if grain == "week" else 1) * n) for n in range(count)]
    if grain == "month":
        days = [datetime.date(2024 + n // 12, n % 12 + 1, 1) for n in range(count)]
    sales = random.integers(0, 40, (3, count)) + (np.arange(count) % (count - 1) == 0)
    form = SPELLINGS[grain][seed // 3 % len(SPELLINGS[grain])]
    dates = [day.strftime(form) for day in days]
    codes = ["A-1", "B-2", "C-3"]
    lines = [
        [code, date, n] for code, row in zip(codes, sales, strict=True) for date, n in zip(dates, row, strict=True) if n
    ]
    tables = [
        [["SKU", "Date", "Qty"], *(lines[index] for index in random.permutation(len(lines)))],
        [["SKU", *dates], *([code, *row] for code, row in zip(codes, sales, strict=True))],
        [["Date", *codes], *([dates[index], *sales[:, index]] for index in random.permutation(count))],
    ]
    yearly = sales.sum(axis=1) * {"day": 365, "week": 52, "month": 12}[grain] / count
    return dict(zip(codes, yearly, strict=True)), tables


def by_code(outcome):
    return {row.get("SKU") or row["Item"]: demand for demand, row in zip(outcome.demands, outcome.rows, strict=True)}


@pytest.mark.parametrize("seed", range(12))
def test_every_shape_gives_the_same_demand(solve_export, seed):
    yearly, tables = shapes(seed)
    for table in tables:
        assert by_code(solve_export(as_csv(table))) == approx(yearly), table[:2]


@pytest.mark.parametrize("seed", range(12))
def test_damaged_cells_give_a_message_and_no_traceback(solve_export, seed):
    random = np.random.default_rng(seed)
    damage = ["", "#N/A", "Total", "-", "1e999", "2025-13-45", "-5", "W3", "1.234", "9999-01-01", "5 kg", "x,y", "Date"]
    for table in shapes(seed)[1] * 2:
        for _ in range(int(random.integers(1, 12))):
            row = table[int(random.integers(len(table)))]
            row[int(random.integers(len(row)))] = str(random.choice(damage))
        outcome = solve_export(as_csv(table))
        assert "Planned" in outcome.text or outcome.text.startswith("deflot: ")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_a_long_file_in_pieces_gives_what_it_gives_whole(solve_export, monkeypatch, encoding):
    yearly, (table, *_) = shapes(0)
    table = [[*row, "Status" if row is table[0] else "two\nlines"] for row in table]
    table += [["A-1", table[1][1], 500, "Annulé"], ["Total", "", 1, ""]]
    monkeypatch.setattr(long_text, "LONG_BYTES", 100)
    monkeypatch.setattr(long_text, "_PIECE", 300)
    monkeypatch.setattr(tally, "_MOST_LOOSE_ENTRIES", 10)
    outcome = solve_export(as_csv(table).encode(encoding), "--where", "Status!=Annulé")
    assert by_code(outcome.says("Left out some rows")) == approx(yearly)
    items = as_csv([["Item", "Demand"], *([f"K{n}", 100 + n] for n in range(90))])
    assert len(solve_export(items).rows) == 90
