"""The plans, the CSV and the report."""

import datetime
from pathlib import Path

import pytest
from openxml_audit import OpenXmlValidator
from pytest import approx

from deflot.model.results import RESULTS
from tests.support import reference
from tests.support.books import parts, saved, values
from tests.support.items import BOTH, TABLES, as_csv, rows_of, table
from tests.support.libreoffice import converted
from tests.support.reference import EXAMPLE_1, LIMITS, NUMBERS
from tests.support.spreadsheets import workbook
from tests.support.templates import named, text_of

EXAMPLE = Path(__file__).parents[3] / "docs/example"
MOMENTS = reference.fixed_moments(0.02)
TEXTS = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "#N/A", "007", "1E5", 'a,"b"\nc', "<&>_x000A_", "{0}"]


@pytest.mark.parametrize("policy", sorted({case["policy"] for case in reference.ALL_CASES}))
def test_the_published_and_exhaustive_cases(solve, policy):
    cases, names = [case for case in reference.ALL_CASES if case["policy"] == policy], [*NUMBERS, "defects", *LIMITS]
    outcome = solve(as_csv([names, *([case[name] for name in names] for case in cases)]), "--policy", policy)
    for case, plan in zip(cases, outcome.plans, strict=True):
        reference.assert_matches(case, *plan)


def test_low_mode_and_high_columns(solve):
    ends = {"Min defect rate": [0, 0], "Most likely defect rate": ["", 1], "Max defect rate": [4, 0.5]}
    solve(table(ends, "Defect")).is_refused("--unit defects=percent")
    outcome = solve(table(ends, "Defect"), "--unit", "defects=percent")
    assert outcome.plans == [approx([274.44, 5, 1, 12242.92], abs=0.005), None]
    assert "triangular(0; 0.01; 0.005)" in outcome.statuses[1]


def test_the_savings_and_a_bad_plan_for_today(solve):
    outcome = solve(table({"Current shipment size": [500, 100], "Current shipments": [2, 1.5]})).says("one disposal")
    first, second = outcome.rows
    best, alone = (reference.exhaustive(EXAMPLE_1, *MOMENTS, policy)[3] for policy in ("integrated", "non_integrated"))
    today = sum(reference.costs(EXAMPLE_1, *MOMENTS, 500, 2, 1))
    names = ("today_cost", "saving", "non_integrated_cost", "non_integrated_saving")
    assert [float(first[name]) for name in names] == approx([today, today - best, alone, alone - best], rel=1e-9)
    assert (outcome.plans, second["saving"], second["status"][:31]) == (BOTH, "", "Warning: today_shipments is 1.5")
    solve(table({"Current shipment size": [500, 100]})).says("Today's plan is not costed")
    outside = table({"Current shipment size": [500, ""], "Pack size": [12, 12]})
    first, second = solve(outside, "--set", "today_shipments=2").statuses
    assert ("does not meet the limits" in first, second) == (True, "OK")


def test_the_csv_has_every_result_in_full_and_can_be_solved_again(solve):
    outcome = solve(table({"Status": ["active", "old"]}))
    always = [name for name, result in RESULTS.items() if not result.needs]
    assert list(outcome.rows[0])[10 : 11 + len(always)] == ["Status (column K)", *always]
    best = reference.exhaustive(EXAMPLE_1, *MOMENTS)[3]
    assert float(outcome.rows[0]["total_cost"]) == approx(best, rel=1e-14)
    assert solve(Path("out.csv").read_bytes()).rows == outcome.rows


@pytest.mark.slow
def test_text_stays_text_in_both_formats(solve, run):
    header, first, _ = rows_of({"=Note": ["-0.5"] * 2, "Current shipment size": [9, 9], "Current shipments": [1, 1]})
    outcome = solve(as_csv([header, *([text, *first[1:]] for text in TEXTS)]))
    assert [row["SKU"] for row in outcome.rows] == [f"'{text}" for text in TEXTS[:4]] + TEXTS[4:]
    assert outcome.rows[0]["'=Note"] == "-0.5"
    assert run("solve", "in.csv", "--currency", "=A1")[0] == 0
    data = Path("in_plan.xlsx").read_bytes()
    assert not [name for name, xml in parts(data).items() if "worksheets/sheet" in name and b"<f>" in xml]
    cells = values(converted([data])[0])["Plans"]["A"][1:]
    expected = [text.replace("_x000A_", "_x005F_x000A_") for text in TEXTS]
    assert all(cell.data_type == "s" and cell.value in pair for cell, *pair in zip(cells, TEXTS, expected, strict=True))


def test_the_report_of_the_example(run):
    options = ["--history", EXAMPLE / "lots.csv", "--set", "order_cost=40"]
    code, text = run("solve", reference.CASES / "export.csv", *options, "-o", "plan.xlsx")
    data = Path("plan.xlsx").read_bytes()
    book = values(data)
    assert (code, book.sheetnames) == (1, ["Summary", "Quality", "Plans", "Problems", "Assumed"])
    header, *cells = book["Plans"].values
    rows = [dict(zip(header, row, strict=True)) for row in cells]
    assert (len(rows), rows[0]["Part number"], book["Plans"].auto_filter.ref[-2:]) == (24, "00410", "25")

    last = rows[-1]
    numbers = [12 * last["Demand per month"], 12 * last["Capacity per month"], last["Setup cost ($)"], 40]
    numbers += [last["Freight per shipment ($)"], last["Disposal cost ($)"]]
    item = dict(zip(NUMBERS, [*numbers, 0.18 * last["Unit cost ($)"], 0.24 * last["Unit cost ($)"]], strict=True))
    moments = reference.fixed_moments(last["Scrap rate (%)"] / 100)
    best = reference.exhaustive(item, *moments, limits=(0, 0, last["Pack size"]))
    assert [last[name] for name in ("Shipment size", "Shipments", "Disposals", "Total cost")] == approx(best[:4])

    total, savings = sum(row["Total cost"] or 0 for row in rows), sorted(row["Saving"] or 0 for row in rows)
    assert named(book, "total_cost").value == approx(total)
    assert f"${total:,.0f} a year" in text
    assert f"${sum(savings):,.0f} a year less than today" in text_of(book["Summary"])
    defects = [row["Unit cost ($)"] * row["Scrapped units"] for row in rows if row["Total cost"]]
    assert last["Defect cost"] == approx(last["Unit cost ($)"] * item["demand"] * (moments[0] - 1))
    assert f"Defects cost ${sum(defects):,.0f} a year" in text_of(book["Quality"])
    assert all(part in text_of(book["Problems"]) for part in ("Cell D21", "#N/A", "a count is blank"))
    assert all(part in text_of(book["Assumed"]) for part in ("multiplied by 12", "total row 28", "40 for every row"))
    formats = {cell.value: below.number_format for cell, below in zip(*book["Plans"][1:2], strict=True)}
    assert (formats["Total cost"], formats["Buyer carrying rate"]) == ("#,##0_0", "0.0##%_0")


def test_the_users_own_cells_keep_their_types_and_the_report_can_be_solved_again(solve, run):
    own = {"Since": [datetime.datetime(2027, 1, 5), datetime.datetime(2027, 1, 5, 8, 30)], "Live": [True, 1.25]}
    Path("in.xlsx").write_bytes(saved(workbook(Parts=rows_of(own))))
    assert run("solve", "in.xlsx")[0] == 0
    sheet = values(Path("in_plan.xlsx").read_bytes())["Plans"]
    columns = {column[0]: list(column) for column in sheet.iter_cols(values_only=True)}
    assert [columns[title] for title in rows_of(own)[0]] == [list(column) for column in zip(*rows_of(own), strict=True)]
    assert solve(Path("in_plan.xlsx")).plans == BOTH


@pytest.mark.parametrize("changes", [{}, {"Demand": [0, 0]}, {"Defect rate": [0, 0.02]}])
def test_the_report_is_valid_open_xml(run, changes):
    Path("in.csv").write_text(table(changes))
    run("solve", "in.csv")
    found = map(str, OpenXmlValidator().validate("in_plan.xlsx").errors)
    assert [error for error in found if "inline-string" not in error] == []  # Valid; Excel only stores them otherwise.


def test_output_is_whole_or_absent_and_replaces_nothing_unasked(run):
    Path("in.csv").write_text(table({"Note": ["x" * 40_000, ""]}))
    code, text = run("solve", "in.csv")
    assert (code, "32,767 characters" in text, [path.name for path in Path().iterdir()]) == (2, True, ["in.csv"])
    assert "never changed" in run("solve", "in.csv", "-o", "in.csv", "--force")[1]
    assert "must end in .xlsx" in run("solve", "in.csv", "-o", "plan.xls")[1]
    codes = [run("solve", TABLES / "clean.csv", "-o", "plan.csv", *force)[0] for force in ([], [], ["--force"])]
    assert codes == [0, 2, 0]


def test_long_work_shows_progress_and_keeps_its_order(solve):
    header, first, second = rows_of()
    outcome = solve(as_csv([header, *([n, *(second if n % 7 else first)[1:]] for n in range(20_002))]))
    outcome.says("Planning 20,002 rows", "Writing, ")
    assert [row["SKU"] for row in outcome.rows] == list(map(str, range(20_002)))
    assert outcome.plans[19_999:20_001] == BOTH
