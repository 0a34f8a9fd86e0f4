"""Kinds of export that mislead, each reduced to a few rows."""

from pathlib import Path

import pytest
from pytest import approx

from tests.support import beyond, reference
from tests.support.items import as_csv
from tests.support.templates import filled_items

EXPORTS = reference.CASES / "exports"
RATE = {"holding_rate": "20%"}


@pytest.fixture
def export(solve_export):
    return lambda name, *options, **values: solve_export(EXPORTS / name, *options, **values)


@pytest.mark.parametrize(
    ("name", "demands", "doubt"),
    [
        ("long.csv", [1320], ""),
        ("sap_list.txt", [12000, None, 900], ""),
        ("usage_money.csv", [1200], "Annual qty"),
        ("demand_spread.csv", [12000], "Demand (std dev)"),
        ("volume.csv", [0.4, 2.5], "under one unit a year for 1 item: K1"),
        ("volume_months.csv", [12000], '"Volume"'),
        ("freight_unit.csv", [12000], "Shipping cost (unit)"),
        ("html.xls", [12000], ""),
        ("xml2003.xls", [12000], ""),
        ("one_column.xlsx", [12000], ""),
        ("units.csv", [12000, 9000], ""),
    ],
)
def test_the_rows_and_their_demand(export, name, demands, doubt):
    outcome = export(name).doubts(doubt)
    assert (outcome.demands, float(outcome.rows[0]["annual_shipping"]) * outcome.plans[0][0]) == (
        demands,
        approx(25 * demands[0]),
    )


def test_rows_that_are_not_items(export):
    children = export("child_rows.csv", "--column", "unit_cost=Vendors/Price", demand=1000, **RATE)
    assert children.says("may belong to the row above").demands == [1000, None, 1000, None]
    assert export("import_template.csv", demand=1000).says("rows 2, 3, 4").demands == [1000]
    assert export("headerless.csv", "--column", "demand=column:B").says("no headers").demands == [12000, 9000, 7000]


def test_money(export, solve_export):
    export("currency_formats.xlsx", **RATE).is_refused("several currencies", "EUR", "JPY")
    export("iso_currency.csv", **RATE).says("Planned 2 of 2 items: ARS", code=0)
    item = reference.EXAMPLE_1 | {"production_rate": 480000, "vendor_holding": 0.5, "buyer_holding": 0.5}
    assert (
        export("price_unit.csv", **RATE).plans
        == [approx(reference.exhaustive(item, *reference.fixed_moments(0.02))[:4])] * 2
    )
    solve_export("Item,Usage\nK1,$60000\n").is_refused("holds money")
    export("purchase_price.csv", **RATE).is_refused('--column "unit_cost=Purchase Price"')
    export("zero_cost.csv", **RATE).says("Cell C2 (K1): unit_cost is 0", code=1)


def test_columns_that_change_the_answer(export, solve_export):
    size, shipments, _, _ = export("moq.csv").doubts("Order Multiple").plans[0]
    assert (size % 100, size * shipments >= 5000) == (0, True)
    assert export("yield.csv").defect_rates == [0.025, 0.04]
    assert export("scrap_unmatched.csv").doubts("Assembly scrap").defect_rates == [0.15]
    assert solve_export("Item,Demand,Defect rate,Yield\nK,900,3%,90%\n").doubts("yield").defect_rates == [0.03]
    assert (
        solve_export("Item,Demand,Freight per unit\nK,900,2\n").doubts("freight_rates").rows[0]["annual_freight"] == "0"
    )
    solve_export("Item,Demand,Defect rate\nK,900,96%\n").doubts("Half or more of a run is defective")
    solve_export("Item,Demand,MOQ\nK,900,9000\n").doubts("over two years")


def test_a_bad_unit_cost_that_no_plan_needs_leaves_only_the_defects_unpriced(solve_export):
    outcome = solve_export("Item,Demand,Unit cost\nK,9800,n/a\nL,9800,5\n").doubts("cannot be used for 1 item: K")
    assert (outcome.code, outcome.rows[0]["defect_cost"], float(outcome.rows[1]["defect_cost"])) == (
        0,
        "",
        approx(1000),
    )


def test_messages(export):
    export("hint.csv", production_rate=None).is_refused('"production_rate=Production volumes"')
    assert export("hint.csv", production_rate=None, capacity_multiple=4).rows[0]["used_production_rate"] == "3200"
    assert export("pack_digits.csv").rows[0]["shipment_size"] == "62.23"
    assert export("blank_month.csv").says("--set blank_month=0").demands == [None, None]
    assert export("blank_month.csv", blank_month=0).demands == [1100, 1100]


@pytest.mark.parametrize(
    ("items", "log", "options", "rates"),
    [
        ("items.csv", "lots_filldown.csv", [], [0.17, 0.02]),
        ("items.csv", "lots_by_defect_type.csv", [], [0.12, 0.02]),
        ("items.csv", "lots_sample.csv", [], [0.08, 0.075]),
        ("items.csv", "lots_whole.csv", ["--lots", "pooled"], [16 / 1003, 0.01]),
        ("one_item.csv", "lots_single.csv", [], [0.1]),
        ("item_numbers.csv", "lots_by_number.csv", [], [0.02, 0.02]),
    ],
)
def test_lot_logs(export, items, log, options, rates):
    outcome = export(items, "--history", EXPORTS / log, *options)
    assert [float(row["used_mean_defects"]) for row in outcome.rows] == approx(rates)
    assert outcome.rows[0]["used_lots"] != "0"


def test_lot_logs_that_need_a_word(export):
    export("items.csv", "--history", EXPORTS / "lots_whole.csv").says("--lots pooled", code=1)
    export("items.csv", "--history", EXPORTS / "lots_by_number.csv").is_refused("No lot in", '"1000"')
    export("items.csv", "--history", EXPORTS / "lots_single.csv").is_refused("--column lot_item=HEADER")
    clean = export("items.csv", "--history", EXPORTS / "lots_clean.csv").doubts("No lot has a defect for 2 items")
    assert clean.statuses == ["OK", "OK"]


@pytest.mark.parametrize("policy", ["integrated", "unequal"])
@pytest.mark.parametrize("source", ["csv", pytest.param("template", marks=pytest.mark.slow)])
def test_the_terms_as_columns(solve, policy, source):
    cases = [case for case in beyond.BEYOND if case["policy"] == policy]
    names = [*reference.NUMBERS, "defects", *reference.LIMITS, *beyond.TERMS]
    table = as_csv([names, *([case[name] for name in names] for case in cases)])
    if source == "template":
        table = Path("in.xlsx")
        table.write_bytes(filled_items(cases, addin=True))
    for case, row in zip(cases, solve(table, "--policy", policy).rows, strict=True):
        beyond.assert_matches(case, [float(row[name]) for name in beyond.RESULTS])


def test_the_terms_as_set_values(solve_export):
    case = next(case for case in beyond.BEYOND if case["case"] == "freight breaks in packs")
    values = {name: case[name] for name in [*reference.NUMBERS, "defects", "pack_size", "freight_rates"]}
    row = solve_export("Item\nK\n", **values, salvage_value=-1).rows[0]
    assert [float(row["total_cost"]), row["defect_cost"]] == [
        approx(case["total_cost"], abs=1e-4),
        row["scrapped_units"],
    ]


def test_a_web_page_with_merged_cells_and_a_layout_table(solve_export):
    inner = (
        "<tr><td colspan=3>Parts</td></tr><tr><th>Group</th><th>Item</th><th>Annual<br>demand</th></tr>"
        "<tr><td rowspan=2>A</td><td>K1</td><td>1,200.0</td></tr><tr><td>K&nbsp;2</td><td>900</td></tr>"
    )
    page = f"<html><body><table><tr><td><table>{inner}</table></td></tr></table></body></html>"
    assert solve_export(page, name="in.xls").demands == [1200, 900]
