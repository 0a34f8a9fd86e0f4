"""Headers, --column and --set."""

import shlex

import pytest

from deflot.tables.vocabulary.inputs import COLUMNS, LOT_COLUMNS, ORDER_COLUMNS, STOCK_COLUMNS, recognise, recognise_in
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import read_header
from tests.support.items import BOTH, ONE, as_csv, rows_of, table


@pytest.mark.parametrize("name", COLUMNS)
def test_each_input_is_known_by_its_own_name(name):
    role = Role.LOTS if name in LOT_COLUMNS else Role.ITEMS
    for text in (name, name.upper().replace("_", " "), name.title().replace("_", "")):
        header = read_header(text)
        found = recognise(header, role) or recognise_in(STOCK_COLUMNS | ORDER_COLUMNS, header)
        assert found.name == name


@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("Annual usage (pcs)", "demand"),
        ("Demand FY27", "demand"),
        ("Set-up cost per run", "setup_cost"),
        ("Cost per order", "order_cost"),
        ("Ordering cost S_B", "order_cost"),
        ("Cost per delivery (€)", "shipment_cost"),
        ("Holding cost (supplier)", "vendor_holding"),
        ("h_V ($/unit/yr)", "vendor_holding"),
        ("Buyer's\ncarrying cost", "buyer_holding"),
        ("Defect rate (max)", "defect_high"),
        ("Today's shipments", "today_shipments"),
        ("Freight per unit", None),
        ("Shipment cost (per pallet)", None),
        ("Annual setup cost", None),
        ("Setup time", None),
        ("Holding cost", None),
        ("Demand growth %", None),
        ("Minimum order quantity", "min_order"),
        ("Price unit", "price_unit"),
        ("Unit price", None),
        ("Annual usage (EUR)", None),
        ("Demand (std dev)", "weekly_demand_std"),
        ("Demand (cases)", None),
        ("Unit cost (case)", None),
        ("Unit cost (ARS, excl. VAT)", "unit_cost"),
        ("Freight rate", None),
        ("Rework %", "rework_share"),
    ],
)
def test_synonyms_and_false_friends(header, name):
    found = recognise(read_header(header))
    assert (found and found.name) == name


def test_the_papers_symbols_in_any_order_and_how_they_matched(solve):
    _, *rows = rows_of()
    header = ["Part", "D", "p", "S_V", "SB", "g", "U", "hV", "h_B", "β"]
    outcome = solve(as_csv(row[::-1] for row in [header, *rows]))
    assert outcome.says('column I, "D" (by the paper\'s symbol)', '"Part" (by a synonym)').plans == BOTH


@pytest.mark.parametrize("rival", ["Forecast", "demand", 'Demand (!"`)'])
def test_two_candidates_are_never_guessed_between_and_the_flags_offered_work(solve, rival):
    text = table({rival: [24000, 2000]})
    message = solve(text).is_refused("demand could be column B").text
    first, second = (shlex.split(flag) for flag in message.partition("Choose with ")[2].split(" or "))
    assert "`" not in second[1]
    assert solve(text, *first).plans == BOTH != solve(text, *second).plans


def test_defects_from_two_places_are_not_guessed_between(solve):
    text = table({"Defect low": [0, 0], "Defect high": [0.04, 0.04]})
    solve(text).is_refused('--column "defects=Defect rate"', '--column "defect_low=Defect low"')
    assert solve(text, "--column", "defects=defect rate").plans == BOTH
    assert solve(text, "--column", "defect_low=Defect low").plans[0] == pytest.approx(
        [274.44, 5, 1, 12242.92], abs=0.005
    )


def test_all_missing_columns_are_listed_with_a_command_that_works(solve, run):
    outcome = solve(table({"Setpu cost": [500, 400]}, ("Setup", "Order", "Defect")))
    outcome.is_refused("3 inputs not found", "setup_cost", "order_cost", "defects", '--column "setup_cost=Setpu cost"')
    command = shlex.split(outcome.text.splitlines()[-1].replace("VALUE", "0.02"))
    assert (command[0], run(*command[1:])[0]) == ("deflot", 0)


def test_a_refusal_points_to_what_is_nearly_there(solve):
    solve(table({"Holding cost": [10, 4]}, "Vendor")).is_refused('--column "vendor_holding=Holding cost"')
    text = table({"Max defect rate": [0.04, 0.01]}, "Defect")
    solve(text).is_refused("--set defect_low=VALUE")
    assert solve(text, "--set", "defect_low=0").plans[0] == pytest.approx([274.44, 5, 1, 12242.92], abs=0.005)
    unneeded = solve(table(), "--set", "defect_low=0", "--set", "defect_high=4%")
    assert unneeded.says("not used: --set defect_high, --set defect_low").plans == BOTH


def test_set_fills_what_is_lacking_and_no_more(solve):
    assert solve(table(without="Shipment"), "--set", "Shipment cost=25").plans == BOTH
    assert solve(table({"Setup cost": [500, ""]}), "--set", "setup_cost=400").says("the 1 row that").plans == BOTH
    assert solve(table({"Defect rate": [0.02, ""]}), "--set", "defects=0,5%").plans == BOTH
    assert solve(table({"Setup cost": [500, "#N/A"]}), "--set", "setup_cost=400").plans == [ONE, None]
    assert solve(table(), "--set", "setup_cost=1").says("--set setup_cost was not used").plans == BOTH
    assert (
        solve(table({"Shipment cost": [9, 9]}), "--column", "shipment_cost=", "--set", "shipment_cost=25").plans == BOTH
    )
    solve(table(), "--set", "holding_rate=5%").says("not used: --set holding_rate")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--set demnd=5", "Did you mean demand?"),
        ("--set demand", "write NAME="),
        ("--set demand=-5", "--set demand is -5"),
        ("--set demand=12,000", "no thousands mark"),
        ("--set defects=2", "write 2%"),
        ("--set demand=1 --set demand=2", "twice"),
        ("--column demand=Sales", '"Sales", which is not in in.csv. Its headers are "SKU"'),
        ("--unit demand=percent", "give year or"),
        ("--policy best", "use one of integrated"),
        ("--sheet Items", "has no sheets"),
    ],
)
def test_a_bad_option_is_refused(solve, options, cause):
    solve(table(), *options.split()).is_refused(cause)
