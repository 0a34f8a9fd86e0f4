"""--with."""

from pathlib import Path

import pytest

from tests.support.books import saved
from tests.support.items import BOTH, ONE, rows_of, table
from tests.support.spreadsheets import workbook

MAIN = table(without=("Setup", "Defect"))


@pytest.fixture
def joined(solve):
    def solve_with(other, *options, main=MAIN):
        Path("costs.csv").write_text(other)
        return solve(main, "--with", "costs.csv", *options)

    return solve_with


def test_each_table_keeps_its_own_order_marks_and_zeros(joined):
    outcome = joined("Part;Setup cost;Scrap %\nb-2;400,0;0,5\nZ;1;1\n417;500,0;2\n417;500;\n")
    assert outcome.says('"417" as "00417"', '"Setup cost" of costs.csv').doubts('"Z"').plans == BOTH


def test_a_fault_names_the_cell_of_its_own_table(joined):
    outcome = joined("SKU,Setup cost,Defect rate\nX,1,0\nB-2,n/a,0\n00417,500,0.02\n")
    assert outcome.says("Cell B3 of costs.csv (B-2)").plans == [ONE, None]


def test_joins_that_are_refused(joined):
    joined("SKU,Setup cost,Defect rate\nX,1,0\n").is_refused("No code in costs.csv", '"X"', '"00417"')
    joined("SKU,Setup cost,Defect rate\nB-2,1,0\nB-2,2,0\n").is_refused('"B-2" is in rows 2 and 3', '"1" and "2"')
    joined("Nummer,Setup cost\nX,1\n").is_refused("no item code to join by")


def test_codes_under_any_header_or_in_brackets(joined):
    assert joined("Nummer,Setup cost,Defect rate\n[417] Pump,500,2%\n[B-2] Seal,400,0.5%\n").plans == BOTH


def test_an_input_from_two_tables_must_be_chosen(joined):
    other, main = "SKU,Setup cost\n00417,500\nB-2,400\n", table({"Setup cost": [1, 1]})
    joined(other, main=main).is_refused('"setup_cost=in.csv:Setup cost"', '"setup_cost=costs.csv:Setup cost"')
    assert joined(other, "--column", "setup_cost=costs.csv:Setup cost", main=main).plans == BOTH
    assert joined(other, "--column", "setup_cost=costs.csv:column:B", main=main).plans == BOTH


def test_sheets_of_one_workbook_with_codes_under_other_headers(solve):
    main, costs = rows_of(without="Setup"), [["Teil", "Setup cost"], ["00417", 500], ["B-2", 400]]
    main[0][0] = "Artikel"
    options = ["--with", "in.xlsx#Costs", "--column", "item=Artikel", "--column", "item=Teil"]
    assert solve(saved(workbook(Parts=main, Costs=costs)), *options, name="in.xlsx").plans == BOTH
