from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from tests.support import reference
from tests.support.books import saved
from tests.support.items import ONE, TABLES, TWO, rows_of, table
from tests.support.spreadsheets import workbook

FROM_LOTS = approx([274.3604, 5, 1, 12246.6645], abs=5e-5)
LOG = (TABLES / "history.csv").read_text()


@pytest.fixture
def with_log(solve):
    def solve_with(log, *options, items=None):
        Path("log.csv").write_text(log, "utf-8")
        return solve(items or table(), "--history", "log.csv", *options)

    return solve_with


def test_the_example_log(with_log):
    outcome = with_log(LOG).says("Skipped 1 lot with a blank count in log.csv: row 4", '"B-2"', code=0)
    assert outcome.plans == [FROM_LOTS, TWO]
    assert (outcome.rows[0]["used_lots"], float(outcome.rows[0]["used_ea"])) == ("4", approx(1.02512984, abs=5e-9))


@pytest.mark.parametrize("mark", ",.")
def test_a_thousands_mark_in_a_count(with_log, mark):
    assert with_log(LOG.replace("1200", f'"1{mark}200"')).plans == [FROM_LOTS, TWO]


def test_rates_alone_totals_and_lost_zeros(with_log):
    outcome = with_log("Item;Rejected %\n417;1,2\n417;2,5\n00417;1\n417;5\nZ-9;3\nTotal;12,7\n")
    assert outcome.says('"417" as "00417"', 'match no item: "Z-9"', "total row 7").plans == [FROM_LOTS, TWO]


def test_codes_that_differ_only_by_zeros_stay_apart(with_log):
    assert with_log(LOG, items=table({"SKU": ["00417", "417"]})).plans == [FROM_LOTS, TWO]


@pytest.mark.parametrize("lot", ["100,120", "100,n/a", "0,0", "100,2%", "1,000,5"])
def test_an_item_is_not_planned_on_its_good_lots_alone(with_log, lot):
    outcome = with_log(f"{LOG}00417,L6,{lot}\n")
    assert (outcome.code, outcome.plans, outcome.statuses[0][:19]) == (1, [None, TWO], "In row 7 of log.csv")


def test_lots_come_before_the_table_and_the_table_before_set(with_log):
    assert with_log(LOG, items=table({"Defect rate": ["n/a", 0.005]})).plans == [FROM_LOTS, TWO]
    assert with_log(LOG, items=table(without="Defect")).statuses[1].startswith("defects is blank, and no lot")
    assert with_log(LOG, "--set", "defects=0.5%", items=table(without="Defect")).plans == [FROM_LOTS, TWO]


def test_a_log_that_lacks_columns_or_has_rates_as_counts_is_refused(with_log):
    with_log("SKU,Defective\n00417,12\n").is_refused("--column inspected=HEADER")
    with_log(LOG, items=table(without="SKU")).is_refused("--column item=HEADER")
    rates = "SKU,Inspected,Defective\n00417,1000,0.02\n"
    with_log(rates).is_refused("--column lot_rate=Defective")
    assert with_log(rates, "--column", "lot_rate=Defective").plans == [ONE, TWO]


def test_the_log_may_be_a_sheet_of_the_same_workbook(solve):
    rng = np.random.default_rng(1)
    sizes, counts = rng.integers(500, 900, 50), rng.integers(0, 200, 50)
    lots = [["Part", "Lot size", "Rejects"], *(["00417", int(n), int(k)] for n, k in zip(sizes, counts, strict=True))]
    outcome = solve(saved(workbook(Lots=lots, Parts=rows_of())), "--history", "in.xlsx", name="in.xlsx")
    good = 1 - counts / sizes
    ea, eb = np.mean(1 / good), np.mean(1 / good**2)
    assert outcome.plans == [approx(reference.exhaustive(reference.EXAMPLE_1, ea, eb - ea)[:4]), TWO]
