"""Demand by period."""

import datetime
from pathlib import Path

import pytest
from pytest import approx

from tests.support.books import saved
from tests.support.items import as_csv
from tests.support.spreadsheets import workbook


def history(periods, header="Month", quantity="Quantity"):
    """A sells 10 in each period, and B 30 in the last alone."""
    return [["SKU", header, quantity], *(["A", period, 10] for period in periods), ["B", periods[-1], 30]]


@pytest.mark.parametrize(
    ("header", "periods", "per_year"),
    [
        ("Month", ["2025-11", "2025-12", "2026-02"], 3),
        ("Period", ["202511", "202512", "202602"], 3),
        ("Month", ["Nov-25", "Dec-25", "Feb-26"], 3),
        ("Monat", ["Nov 2025", "Dez 2025", "Februar 2026"], 3),
        ("Month", ["11/2025", "12/2025", "2/2026"], 3),
        ("Month", ["January", "February", "April"], 3),
        ("Month", [1, 2, 4], 3),
        ("Date", ["2025-11-01", "2025-12-01", "2026-02-01"], 3),
        ("Date", ["30/11/2025", "31/12/2025", "28/02/2026"], 3),
        ("Week", ["2025-W52", "2026-W01", "2026-W12"], 4),
        ("Date", ["2026-01-05", "2026-01-12", "2026-03-30"], 4),
        ("Quarter", ["Q4 2025", "2026-Q1", "2026 Q3"], 1),
        ("Year", [2023, 2024, 2026], 0.25),
        ("Order date", ["1/2/2026 8:30", "1/20/2026 17:00", "3/15/2026 9:05"], 5),
        ("Invoice date", ["2 Jan 2026", "Jan 20, 2026", "15-Mar-26"], 5),
    ],
)
def test_periods_as_people_write_them(solve_export, header, periods, per_year):
    outcome = solve_export(
        as_csv(history(periods, header)), "--column", f"period={header}" if header == "Monat" else "item=SKU"
    )
    assert outcome.says("The sales span", "4 rows of in.csv for 2 items").demands == [30 * per_year] * 2


def test_real_dates_branches_returns_and_a_total(solve_export):
    day = datetime.datetime
    rows = [["Item", "Branch", "Date", "Units sold", "Unit cost"], ["A", "N", day(2026, 1, 2), 50, 4]]
    rows += [["A", "S", day(2026, 3, 15), 60, 5], ["A", "S", day(2026, 1, 9), -10, 4], ["Total", None, None, 100]]
    outcome = solve_export(saved(workbook(Sales=rows)), name="in.xlsx").says('across "Branch"', "73 days", "returns")
    assert (outcome.doubts("latest period's").demands, outcome.rows[0]["Unit cost"]) == ([500], "5")


def test_a_year_and_a_month_in_two_columns_and_codes_written_once(solve_export):
    assert solve_export("Item,Year,Month,Demand\nA,2025,12,10\n,2026,3,10\nB,2026,1,5\n").demands == [60, 15]


def test_day_or_month_first_is_asked_for(solve_export):
    table = as_csv(history(["01/02/2026", "01/03/2026", "01/05/2026"], "Date"))
    solve_export(table).is_refused('"01/02/2026"', "--unit period=dmy")
    assert solve_export(table, "--unit", "period=dmy").demands == [90, 90]
    assert solve_export(table, "--unit", "period=mdy").doubts("only 4 days").demands == approx([30 * 365 / 4] * 2)


def test_a_bad_line_spoils_its_item_only(solve_export):
    for line, words in (("A,soon,5", 'the period is "soon"'), ("A,2026-02,n/a", 'demand is "n/a"')):
        outcome = solve_export(as_csv(history(["2026-01", "2026-03"])) + line)
        assert (outcome.demands, outcome.statuses[0].startswith(f"In row 5 of in.csv, {words}")) == ([None, 120], True)


def test_what_may_not_be_a_history_is_not_summed_unasked(solve_export):
    assert solve_export("Item,Plant,Demand\nA,N,100\nA,S,200\n").demands == [100, 200]
    assert solve_export("Item,Date,Annual demand\nA,2026-01-01,100\nA,2026-02-01,200\n").demands == [100, 200]
    foreign = as_csv(history([f"2026-0{n}" for n in range(1, 7)], "Periodo", "Demand"))
    solve_export(foreign).is_refused("--column period=Periodo")
    assert len(solve_export(foreign, "--column", "period=").rows) == 7
    solve_export("Item,Month,Demand\nA,2026-01,100\nB,2026-01,200\n").doubts("--column period=Month")
    two_dates = "Item,Order date,Ship date,Qty\nA,2026-01-02,2026-01-04,5\nA,2026-03-15,2026-03-20,5\n"
    solve_export(two_dates).is_refused('"period=Order date"', '"period=Ship date"')


def test_a_history_of_many_blocks_joined_to_the_items(solve_export):
    lines = [[f"{n % 3:03}", f"2026-{n % 12 + 1:02}", 2] for n in range(6000)]
    Path("sales.csv").write_text(as_csv([["Material", "Month", "Qty"], *lines]))
    outcome = solve_export("Item\n2\n0\n7\n", "--with", "sales.csv").doubts('1 item: "7"', '1 code in sales.csv: "001"')
    assert outcome.demands == [4000, 4000, None]


def test_receipts_and_issues_are_not_summed_without_a_doubt(solve_export):
    rows = [["SKU", "Month", "Movement_Type", "Quantity"], ["A", "2026-01", "IN", 10], ["A", "2026-06", "OUT", 20]]
    outcome = solve_export(as_csv(rows), "--save-settings", "s.csv")
    assert outcome.doubts("Movement_Type", "IN: 10 units (Leave out)").demands == [40]
    assert "demand,Quantity," in Path("s.csv").read_text("utf-8")


def test_stock_is_not_offered_as_demand(solve_export):
    assert "If it is" not in solve_export("SKU,Stock quantity\nA,10\n").text
