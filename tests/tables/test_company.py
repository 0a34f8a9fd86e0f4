"""The company workbook, from pasting to the files for an ERP."""

import datetime
import shutil
from pathlib import Path

import openpyxl
import pytest
from openxml_audit import OpenXmlValidator

from deflot.hosts.buttons import export_beside, plan_sheet
from deflot.tables.company.book import company_book
from tests.releases.test_format_1 import read_table
from tests.support.answering import answer, open_questions
from tests.support.books import parts, values
from tests.support.company import REPORT, edited, order_rows, paste, setting, type_quantities
from tests.support.templates import READY_MADE, text_of

EXPORT = ["export", REPORT, "--orders", "orders.csv", "--levels", "levels.csv", "--force"]


@pytest.fixture
def company(run):
    return Path(shutil.copy(READY_MADE / "company.xlsx", "company.xlsx"))


@pytest.fixture
def report(run, company):
    assert run("solve", company)[0] == 0
    return Path(REPORT)


def test_the_example_is_current_and_plans_with_nothing_to_ask_or_doubt(run, company):
    assert parts(company_book(with_example=True)) == parts(company.read_bytes()), "run python build.py"
    code, text = run("solve", company)
    assert (code, "question" in text, "to check" in text, "warning" in text) == (0, False, False, False)
    assert company.read_bytes() == (READY_MADE / "company.xlsx").read_bytes()
    book = values(Path(REPORT).read_bytes())
    assert "Starting values stand in for your own capacity multiple, setup cost" in text_of(book["Summary"])
    assert ["00706 Drive coupling", "risen"] in [[row[1], row[5]] for row in book["Quality"].values]
    for path in (company, REPORT):
        assert [
            error for error in map(str, OpenXmlValidator().validate(path).errors) if "inline-string" not in error
        ] == []


def test_an_empty_one_is_filled_answered_once_and_planned_again_next_week(run):
    run("new", "company", "--empty")
    assert "Paste your list of items" in run("solve", "company.xlsx")[1]
    with edited("company.xlsx") as book:
        paste(book["Items"], [["Code", "Preis", "Annual demand", "Lead time"], ["A", 4, 5200, 5], ["=B", 9, 900, 5]])
        paste(book["Stock"], [["Code", "On hand"], ["A", 10], ["=B", 900]])
        setting(book, "as_of").value = datetime.date(2026, 12, 21)
    before = Path("company.xlsx").read_bytes()
    failed = plan_sheet(Path("company.xlsx"), "Start")
    assert (failed[:2], "It lacks unit_cost" in failed.message, Path("company.xlsx").read_bytes()) == (
        (None, None),
        True,
        before,
    )
    with edited("company.xlsx") as book:
        setting(book, "unit_cost", "Column").value = "Preis"
        setting(book, "setup_cost").value = 250
        setting(book, "weekly_demand_std").value = "10"
    assert "Draft: 2 questions" in run("solve", "company.xlsx")[1]
    code, text = run(*EXPORT)
    assert (code, "Goods in your stock today" in text, Path("orders.csv").exists()) == (2, True, False)
    answer(REPORT)
    with edited("company.xlsx") as book:
        setting(book, "as_of").value = datetime.date(2026, 12, 28)
    assert "question" not in run("solve", "company.xlsx")[1]
    summary = text_of(values(Path("company_plan_2026-12-28.xlsx").read_bytes())["Summary"])
    assert ("no saving is claimed" in summary, "order cost" in summary, "setup cost" in summary) == (True, True, False)


def rows_of(sheet):
    return [list(row) for row in sheet.values]


@pytest.mark.parametrize(
    ("name", "shorter", "words"),
    [
        ("Open orders", lambda rows: rows[:1] + rows[4:], "rows 9 to 11"),
        (
            "Open orders",
            lambda rows: [rows[0], *([f"PO-9{n}", *row[1:]] for n, row in enumerate(rows[1:5]))],
            "rows 6 to 11",
        ),
        ("Stock", lambda rows: [rows[0][:2], *(row[:2] for row in rows[:0:-1])], "the columns from C on"),
        ("Sales", lambda rows: rows[:1] + rows[41:], "rows 5,554 to 5,593"),
    ],
)
def test_what_a_smaller_export_leaves_behind_is_caught(run, company, name, shorter, words):
    with edited(company) as book:
        new = shorter(rows_of(book[name]))
        paste(book[name], new)
    run("solve", company, "--orders", "pasted_over.csv")
    assert [words in question for question in open_questions(REPORT) if "left over" in question] == [True]
    Path(REPORT).unlink()
    with edited(company) as book:
        book[name].delete_rows(1, 9999)
        paste(book[name], new)
    run("solve", company, "--orders", "clean.csv")
    assert not [question for question in open_questions(REPORT) if "left over" in question]
    assert [row["Quantity"] for row in read_table("pasted_over.csv")] == [
        row["Quantity"] for row in read_table("clean.csv")
    ]


def test_edits_by_hand_are_no_leftovers_but_a_forgotten_day_is_asked(run, company):
    with edited(company) as book:
        book["Items"]["B3"] = "Impeller, large"
        for row in range(2, 12):
            book["Stock"][f"B{row}"] = 100
    assert "question" not in run("solve", company)[1]
    with edited(company) as book:
        book["Sales"].append([datetime.date(2026, 12, 27), "00410", 5])
    assert "as the day of the stock" in run("solve", company, "--force")[1]


def test_another_workbook_with_such_sheets_is_read_as_before(run, company):
    with edited(company) as book:
        book["Settings"]["I4"] = None
    assert run("solve", company, "--sheet", "Items")[0] == 2


def test_export_writes_the_orders_as_edited_and_the_sheets_own_levels(run, report):
    rows = order_rows(report)
    ordered, idle = (next(code for code, row in rows.items() if bool(row["Order"]) == is_it) for is_it in (True, False))
    type_quantities(report, {ordered: 0, idle: 7})
    code, text = run(*EXPORT)
    assert (code, "2 changes of yours" in text, f"not in whole packs for 1 item: {idle}" in text) == (0, True, True)
    wanted = {code: row["Order"] for code, row in rows.items()} | {ordered: 0, idle: 7}
    assert [list(line.values()) for line in read_table("orders.csv")] == sorted(
        [row["Supplier"], code, f"{wanted[code]:g}", "Unit", row["Price"], str(row["Due"].date())]
        for code, row in rows.items()
        if wanted[code]
    )
    for line in read_table("levels.csv"):
        row = rows.pop(line["Item"])
        top = max(row["Order up to"], row["Reorder point"] + row["Pack"])
        assert [float(line[name]) for name in ("Minimum", "Maximum", "Pack")] == [
            row["Reorder point"],
            top,
            row["Pack"],
        ]
    assert not rows
    run(*EXPORT, "--grouped")
    assert list(filter(None, (line["Supplier"] for line in read_table("orders.csv")))) == [
        "East Castings",
        "North Foundry",
        "South Seals",
    ]


@pytest.mark.parametrize("typed", ["12 boxes", -5, True, "=1+1"])
def test_a_quantity_that_is_no_number_is_refused_by_its_cell(run, report, typed):
    type_quantities(report, {next(iter(order_rows(report))): typed})
    code, text = run(*EXPORT)
    assert (code, "Cell P6" in text, Path("levels.csv").exists()) == (2, True, False)


def test_a_blocked_item_has_no_levels_and_text_stays_text(run):
    Path("in.csv").write_text(
        "Item,ID,Demand,On hand,Blocked,UoM,Vendor,Unit cost\n=A,17,900,0,No,kg,@V,2\nB,18,900,0,Yes,kg,@V,2\n"
    )
    command = ["solve", "in.csv", "-o", REPORT, "--force", "--set", "lead_days=3", "--column", "item=Item"]
    for value in (
        "capacity_multiple=4",
        "setup_cost=9",
        "order_cost=9",
        "shipment_cost=9",
        "disposal_cost=9",
        "defects=1%",
        "holding_rate=20%",
    ):
        command += ["--set", value]
    run(*command)
    answer(REPORT)
    run(*command, "--answers", REPORT)
    Path("o_levels.xlsx").write_text("mine")
    assert "any in the ERP stay as they are, for 1 item: B" in export_beside(
        Path(REPORT), Path("o.xlsx"), grouped=False
    )
    orders, levels = (openpyxl.load_workbook(name).active for name in ("o.xlsx", "o_levels_2.xlsx"))
    assert [(cell.value, cell.data_type) for cell in orders[2][:2]] == [("@V", "s"), ("=A", "s")]
    assert [(row[0], *row[-2:]) for row in levels.values][1:] == [("=A", "kg", "17")]


def test_a_misspelt_supplier_makes_a_draft_and_its_rows_say_what_they_lack(run, company):
    with edited(company) as book:
        book["Suppliers"]["A3"] = "South Seal"
    assert 'has no row for "South Seals"' in run("solve", company)[1]
    assert "No lead time is given." in order_rows(REPORT)["00447"]["Note"]
