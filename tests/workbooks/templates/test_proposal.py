"""The planner's Proposal and Deal sheets."""

import pytest
from pytest import approx

from tests.releases.test_format_1 import read_table
from tests.support import reference
from tests.support.books import values
from tests.support.reference import CASES, EXAMPLE_1
from tests.support.templates import READY_MADE, error_cells, filled_planner, named, row_labelled, shown, text_of

pytestmark = pytest.mark.slow
RESULTS = ["yearly_gain", "net_present_value", "payback_years", "worth_spending"]
RESULTS += ["joint_gain", "price_change", "vendor_net", "buyer_net"]
DEALS = read_table(CASES / "deals.csv")
ITEM = EXAMPLE_1 | {"defects": 0.04, "unit_cost": 40}


def inputs_of(case):
    given = {
        name: text if name == "payer" else float(text)
        for name, text in case.items()
        if text != "" and name not in RESULTS
    }
    names = list(case)
    mine = {name: given.pop(name) for name in names[: names.index("proposal_defect_1")] if name in given}
    return mine, given


def assert_matches(case, book):
    found = [named(book, name).value for name in RESULTS]
    assert [None if each == "" else each for each in found] == [
        None if case[n] == "" else approx(float(case[n]), abs=2e-6) for n in RESULTS
    ]


def all_in(item):
    moments = reference.fixed_moments(item["defects"])
    return reference.exhaustive(item, *moments)[3] + item["unit_cost"] * item["demand"] * (moments[0] - 1)


@pytest.mark.parametrize("addin", [False, True], ids=["standard", "add-in"])
@pytest.mark.parametrize("case", DEALS)
def test_the_table_of_cases(planner, case, addin):
    item, cells = inputs_of(case)
    book = planner(item, addin, cells)
    assert_matches(case, book)
    assert error_cells(book) == []
    text = text_of(book["Deal"])
    assert ("There is no deal" in text) == (float(case["joint_gain"]) < 0)
    assert ("better without the proposal" in text) == (float(case["net_present_value"]) < 0)


@pytest.mark.long
@pytest.mark.parametrize("addin", [False, True], ids=["standard", "add-in"])
def test_calc_gives_the_same(addin):
    item, cells = inputs_of(DEALS[6])
    assert_matches(DEALS[6], shown(filled_planner(item, addin, cells)))


def test_the_example_has_a_proposal_until_the_user_makes_one(planner):
    book = values((READY_MADE / "planner.xlsx").read_bytes())
    better = reference.exhaustive(EXAMPLE_1 | {"setup_cost": 300}, *reference.by_quadrature("uniform", 0, 0.02))[3]
    assert named(book, "yearly_gain").value == approx(12242.92 - better, abs=0.005)
    assert "Worth doing: it gains $1,967 a year, and pays back in 2.5 years." in text_of(book["Proposal"])
    own = planner({}, cells={"proposal_setup_cost": 400}, scenario="Example 1")
    assert named(own, "net_present_value").value == approx(
        (12242.9 - 11314.8) * sum(1.08**-y for y in range(1, 6)), abs=0.5
    )


def test_the_page_adds_up_and_each_side_sees_only_its_own_figures(planner):
    book = planner(
        ITEM, cells={"proposal_defect_1": 0.02, "proposal_unit_cost": "40.25", "running_cost": 100, "buyer_share": 0.3}
    )
    before, after = all_in(ITEM), all_in(ITEM | {"defects": 0.02, "unit_cost": 40.25}) + 0.25 * 12000 + 100
    assert row_labelled(book["Proposal"], "All in") == approx([before, after, after - before])
    parts = [row[4:6] for row in book["Proposal"].values if str(row[1]).startswith(("Vendor:", "Buyer:"))]
    assert [sum(column) for column in zip(*parts, strict=True)] == approx([before, after - 100])
    deal = book["Deal"]
    gains = row_labelled(deal, "Gain at the old price")
    assert row_labelled(deal, "Both sides still gain from") + row_labelled(deal, "up to") == approx(
        [-gains[0] / 12000, gains[1] / 12000]
    )
    tops = [cell.row for cell in deal["B"] if str(cell.value).startswith("For the ")]
    table = [row_labelled(deal, label) for label in ("Cost a year before", "Gain at the old price", "Net gain a year")]
    for side, rows in enumerate((deal[tops[0] : tops[1] - 1], deal[tops[1] : deal.max_row])):
        figures = {cell.value for row in rows for cell in row}
        assert [[each in figures for each in line] for line in table] == [[side == 0, side == 1, False]] * 3


def test_with_delivery_days_the_deal_starts_from_the_best_plan_and_revenue_is_named(planner):
    book = planner(ITEM | {"step_days": 7}, True, {"proposal_demand": 11000})
    assert named(book, "joint_gain").value == approx(named(book, "yearly_gain").value)
    assert all("revenue is left out" in text_of(book[name]) for name in ("Proposal", "Deal"))


@pytest.mark.parametrize(
    ("changes", "cells", "reason"),
    [
        ({}, {"proposal_production_rate": 100}, "With the proposal: Production rate is 100"),
        ({}, {"proposal_setup_cost": "less"}, 'Setup cost is the text "less"'),
        ({}, {"proposal_defect_2": 0.01}, "the kind fixed does not use"),
        ({"unit_cost": None}, {"proposal_unit_cost": 41}, "today has none"),
        ({}, {"years": 2.5}, "Years that it lasts is 2.5"),
        ({}, {"discount_rate": 8}, "Discount rate is 8"),
        ({}, {"payer": None}, "Who pays is blank"),
        ({}, {"investment": -1}, "Investment is -1"),
        ({}, {"buyer_share": 50}, "share is 50"),
    ],
)
def test_a_bad_proposal_gets_words_and_costs_no_other_sheet_its_plan(planner, changes, cells, reason):
    book = planner(ITEM | changes, cells=cells)
    assert (reason in text_of(book["Deal"]), named(book, "price_change").value or None) == (True, None)
    assert error_cells(book) == []
    assert (reason in text_of(book["Proposal"])) == ("buyer_share" not in cells)
    assert (named(book, "status").value, named(book, "shipments").value) == ("OK", 5)
