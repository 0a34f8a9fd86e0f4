"""What release 0.3.0 (commit 37b3f14) made still works. These tests stay for good.

That release wrote the workbooks, the order files, the _solved tables and program.json in format_3/. Never make them
again. They hold names, columns and their order, exit codes, plans and levels. docs/upgrading.md lists what a later
release corrects, which is left out here.
"""

from pathlib import Path

import pytest

from tests.releases.test_format_1 import assert_same_values, nearly, read_table
from tests.releases.test_format_2 import assert_finds_the_same
from tests.support.books import parts, values
from tests.support.libreoffice import without_values

RELEASE = Path(__file__).parent / "format_3"
AS_OF = ["--as-of", "2027-01-04"]
EXPORTS = [RELEASE / "parts.csv", "--with", RELEASE / "costs.csv", "--with", RELEASE / "sales.csv", *AS_OF]
EXPORTS += ["--history", RELEASE / "lots.csv", "--with", RELEASE / "stock.csv", "--with", RELEASE / "open_orders.csv"]
REPORT = [RELEASE / "report.xlsx", "--sheet", "Plans", "--settings", RELEASE / "settings.csv", *AS_OF]
REPORT += ["--column", "demand=Demand a year", "--set", "weekly_demand_std=50"]
_VALUES = "demand=1000 capacity_multiple=4 setup_cost=100 order_cost=20 shipment_cost=10 disposal_cost=5 defects=1%"
ORDERS = [RELEASE / "orders.xlsx", "--set", "vendor_holding=2", "--set", "buyer_holding=3"]
ORDERS += [word for value in _VALUES.split() for word in ("--set", value)]
CORRECTED = {"order_now", "next_order_date", "runs_out_date", "replayed_fill_rate", "replayed_service"}


@pytest.mark.parametrize("name", ["planner", "planner_addin", "items", "items_addin", "report"])
@pytest.mark.long
def test_calc_gives_the_recorded_values(run, name):
    Path("in.xlsx").write_bytes(without_values((RELEASE / f"{name}.xlsx").read_bytes()))
    assert run("calc", "in.xlsx", "-o", "out.xlsx")[0] == 0
    assert_same_values("out.xlsx", RELEASE / f"{name}.xlsx")


@pytest.mark.long
def test_share_makes_the_recorded_copy_and_leaves_that_whole(run):
    assert run("share", RELEASE / "items_addin.xlsx", "-o", "copy.xlsx")[0] == 0
    assert_same_values("copy.xlsx", RELEASE / "shared.xlsx")
    assert run("share", RELEASE / "shared.xlsx", "-o", "again.xlsx")[0] == 0
    assert parts(Path("again.xlsx").read_bytes()) == parts((RELEASE / "shared.xlsx").read_bytes())


@pytest.mark.parametrize(
    ("name", "arguments", "code"),
    [
        *((name, [RELEASE / f"{name}.xlsx"], 0) for name in ("items", "items_addin", "shared")),
        ("report", REPORT, 1),
        ("orders", ORDERS, 0),
        ("settings", [*EXPORTS, "--settings", RELEASE / "settings.xlsx"], 1),
        ("settings", [*EXPORTS, "--settings", RELEASE / "settings.csv", "--set", "line=Press"], 1),
    ],
)
def test_solve_gives_the_recorded_columns_in_their_order(run, name, arguments, code):
    assert run("solve", *arguments, "-o", "out.csv")[0] == code
    for row, recorded in zip(read_table("out.csv"), read_table(RELEASE / f"{name}_solved.csv"), strict=True):
        assert list(row)[: len(recorded)] == list(recorded)
        kept = {column: value for column, value in recorded.items() if column not in CORRECTED}
        assert {column: row[column] for column in kept} == nearly(kept)


def test_the_order_files_keep_their_columns_and_levels_and_the_report_its_sheets_and_names(run):
    settings = ["--settings", RELEASE / "settings.xlsx"]
    assert run("solve", *EXPORTS, *settings, "--orders", "orders.csv", "-o", "report.xlsx")[0] == 1
    assert run("solve", *EXPORTS, *settings, "--orders", "orders.xlsx", "-o", "out.csv")[0] == 1
    rows = {row["Item"]: row for row in read_table("orders.csv")}
    for recorded in read_table(RELEASE / "orders.csv"):
        row = rows[recorded["Item"]]
        assert list(row)[: len(recorded)] == list(recorded)
        for column in ("Supplier", "Reorder point", "Order up to", "Safety stock"):
            assert row[column] == recorded[column]
    sheet, recorded = (values(path.read_bytes())["Orders"] for path in (Path("orders.xlsx"), RELEASE / "orders.xlsx"))
    assert next(sheet.values)[:7] == next(recorded.values)
    report, recorded = (values(path.read_bytes()) for path in (Path("report.xlsx"), RELEASE / "report.xlsx"))
    assert set(recorded.sheetnames) <= set(report.sheetnames)
    assert set(recorded.defined_names) <= set(report.defined_names)
    assert set(next(recorded["Plans"].values)) <= set(next(report["Plans"].values))


def test_a_program_that_uses_routes_and_levels_finds_the_same(run, capsys):
    assert_finds_the_same(RELEASE, capsys)
