"""Workbooks as input."""

import datetime
import random
import re

import pytest
from pytest import approx

from deflot import files
from tests.support import reference
from tests.support.books import edited, from_xlsxwriter, parts, saved, zipped
from tests.support.items import BOTH, ONE, TWO, rows_of
from tests.support.libreoffice import converted
from tests.support.spreadsheets import as_xlsb, workbook
from tests.support.templates import READY_MADE, filled_items


def in_format(book, kind):
    if kind == "xlsb":
        return as_xlsb(book.active)
    return saved(book) if kind == "xlsx" else converted([saved(book)], target=kind)[0]


@pytest.mark.parametrize("kind", ["xlsx", "xlsm", "xls", "xlsb", "ods"])
@pytest.mark.slow
def test_errors_percentages_and_padded_codes_in_every_format(solve, kind):
    header, first, second = rows_of(
        {"SKU": [417, "B-2"], "Defects (%)": [0.02, 0.5], "Pack size": [None] * 2}, "Defect"
    )
    error = "#N/A" if kind in ("xlsx", "xlsb") else "=NA()"
    rows = [["Title"], [], header, first, second, [*second[:-1], error], [*second[:4], None, *second[5:]]]
    book = workbook(Parts=[[None, *row] for row in rows])
    book.active["B4"].number_format, book.active["K4"].number_format = "00000", "0.0%"
    outcome = solve(in_format(book, kind), name=f"in.{kind}").says("Cell L6", "Cell F7", code=1)
    assert (outcome.plans, outcome.rows[0]["SKU"]) == ([ONE, TWO, None, None], "00417")
    assert [status.partition(":")[0] for status in outcome.statuses[2:]] == ["pack_size is #N/A", "order_cost is blank"]


@pytest.mark.parametrize(
    ("old", "new"),
    [("", ""), (r' r="\w+"', ""), ("><", ">\n  <"), ('"', "'"), (r'<c (r="\w+") (t="\w+")', r"<c \2 \1")],
)
def test_sheet_xml_as_other_programs_write_it(solve, old, new):
    header, first, second = rows_of({"Defects (%)": [0.02, 0.5], "Pack size": [0, 0]}, "Defect")
    book = workbook(Parts=[header, first, second, [*second[:-1], "#N/A"], [*second[:-1], "=1+1"]])
    book.active["J2"].number_format = "0%"
    contents, sheet = parts(saved(book)), "xl/worksheets/sheet1.xml"
    outcome = solve(zipped(contents | {sheet: re.sub(old, new, contents[sheet].decode())}))
    assert outcome.plans == [ONE, TWO, None, None]


def test_a_percent_sign_that_is_only_written_after_the_number(solve):
    book = workbook(Parts=rows_of({"Defect rate": [2, 0.5]}))
    book.active["J2"].number_format, book.active["J3"].number_format = '0.0"%"', r"0.0\%"
    assert solve(saved(book)).plans == BOTH


@pytest.mark.slow
def test_a_formula_without_a_stored_value_is_not_a_blank_or_a_zero(solve):
    rows = rows_of({"Order cost": [25, "=5-5"], "Pack size": [None, None]})
    placeholder = from_xlsxwriter(lambda _, sheet: [sheet.write_row(i, 0, row) for i, row in enumerate(rows)])
    for data in (saved(workbook(Parts=rows)), placeholder):
        outcome = solve(data, "--set", "order_cost=0")
        assert (outcome.plans, outcome.statuses[1][:44]) == (
            [ONE, None],
            "order_cost is a formula with no stored value",
        )
    rows[1][-1] = '=""'
    for kind in ("xlsx", "ods", "xls"):
        assert solve(converted([saved(workbook(Parts=rows))], target=kind)[0]).plans == BOTH


@pytest.mark.parametrize("cell", [True, datetime.date(2027, 1, 5)])
def test_a_boolean_or_a_date_is_not_a_number(solve, cell):
    assert solve(saved(workbook(Parts=rows_of({"Setup cost": [500, cell]})))).plans == [ONE, None]


def test_dates_as_headers_of_monthly_demand(solve):
    months = {datetime.date(2027, month, 1): [1000, 1000 / 12] for month in range(1, 13)}
    assert solve(saved(workbook(Parts=rows_of(months, "Demand")))).plans == BOTH


def test_the_table_is_found_on_a_later_sheet_and_two_are_not_guessed_between(solve):
    assert solve(saved(workbook(Cover=[["Demand review"]], Empty=[], Parts=rows_of()))).plans == BOTH
    book = workbook(Old=rows_of({"Demand": [5, 5]}), New=rows_of())
    solve(saved(book)).is_refused('"Old", "New"', "--sheet")
    solve(saved(book), "--sheet", "Newer").is_refused('are "Old", "New"')
    assert solve(saved(book), "--sheet", "new").plans == BOTH
    book["Old"].sheet_state, book.active = "hidden", 1
    assert solve(saved(book)).plans == BOTH


@pytest.mark.parametrize("addin", [False, True])
def test_a_filled_items_template(solve, addin):
    rng = random.Random(2)
    forms = {"uniform": (0.01, 0.05), "triangular": (0, 0.01, 0.06), "beta": (2, 38)}
    items = [reference.EXAMPLE_1 | {"disposal_cost": rng.uniform(1, 500)} for _ in forms]
    for item, (kind, numbers) in zip(items, forms.items(), strict=True):
        item |= {"defects": f"{kind}({'; '.join(map(str, numbers))})", "pack_size": 12 * addin}
    outcome = solve(filled_items([*items, reference.EXAMPLE_1 | {"defects": -1}], addin))
    for plan, item, (kind, numbers) in zip(outcome.plans, items, forms.items(), strict=False):
        moments = reference.by_quadrature(kind, *numbers)[-2:]
        assert plan == approx(reference.exhaustive(item, *map(float, moments), limits=(0, 0, 12 * addin))[:4])
    assert outcome.plans[3:] == [None]
    ready = solve(READY_MADE / f"items{'_addin' * addin}.xlsx").says("$14,149 a year", "Saving against today", code=0)
    assert [plan[3] for plan in ready.plans] == approx([12242.9, 1906.3], abs=0.05)
    assert "Status" not in ready.rows[0]


def test_a_templates_rates_are_judged_by_their_column(solve):
    data = filled_items([reference.EXAMPLE_1 | {"defects": rate} for rate in (2, 0.5, "beta(2; 38)")])
    solve(data).is_refused("cannot be a fraction", "--unit defects=percent")
    assert solve(data, "--unit", "defects=percent").defect_rates == approx([0.02, 0.005, 2 / 39])


def test_a_workbook_past_the_limits_or_damaged_is_refused(solve, monkeypatch):
    book = workbook(Parts=rows_of())
    data = saved(book)
    book.active["ZZ1000000"] = "stray"
    solve(saved(book)).is_refused("spans 1,000,000 rows and 702 columns")
    solve(edited(data, "xl/worksheets/sheet1.xml", "</sheetData>", "")).is_refused("damaged")
    solve(files.OLE_SIGNATURE + bytes(600)).is_refused("damaged")
    monkeypatch.setattr(files, "MAX_BYTES", len(data))
    solve(data).is_refused("unpacked")
