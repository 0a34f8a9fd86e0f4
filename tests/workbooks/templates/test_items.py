"""The items template: in both editions, and the standard one in two engines."""

import re

import mpmath
import numpy as np
import pytest
from pytest import approx

from tests.support import beyond, reference
from tests.support.books import formulas, saved, values
from tests.support.calendar import ROUTES
from tests.support.libreoffice import recalculated
from tests.support.reference import EXAMPLE_1
from tests.support.templates import error_cells, filled_items, item_rows, named, row_labelled, shown, text_of

pytestmark = pytest.mark.slow
RNG = np.random.default_rng(3)
SEEDED = [reference.random_item(RNG, extreme=number >= 200) for number in range(300)]
CASES = [c for c in reference.ALL_CASES if c["policy"] == "integrated" and not any(c[n] for n in reference.LIMITS)]
INPUTS = [*reference.NUMBERS, "defects", *reference.LIMITS]
BAD = [
    ({"demand": None}, "Demand is blank"),
    ({"demand": "12,000"}, 'Demand is the text "12,000"'),
    ({"demand": 0}, "Demand is 0: enter a number above 0"),
    ({"order_cost": None}, "Order cost is blank"),
    ({"order_cost": " "}, "Order cost is blank"),
    ({"order_cost": True}, "Order cost is TRUE or FALSE"),
    ({"setup_cost": -1}, "Setup cost is -1"),
    ({"setup_cost": "#N/A"}, "Setup cost is an error"),
    ({"setup_cost": 1e300}, "change its unit"),
    ({"shipment_cost": 1e-200}, "change its unit"),
    ({"buyer_holding": "n/a"}, 'Buyer holding is the text "n/a"'),
    ({"production_rate": 12100}, "must be above 12,246.60"),
    ({"shipment_cost": 0}, "Shipment cost is 0"),
    ({"disposal_cost": 0}, "Disposal cost is 0"),
    ({"shipment_cost": 1e-15}, "1,000,000"),
    ({"unit_cost": "n/a"}, 'Unit cost is the text "n/a"'),
    ({"salvage_value": 5}, "enter a unit cost of at least that"),
    ({"rework_share": -0.7}, "Rework share is -0.7: enter a share from 0 to 1"),
    ({"defects": None}, "Defect 1 is blank"),
    ({"defects": -0.05}, "-0.05"),
    ({"defects": ("normal", 0.1)}, 'Defect kind is the text "normal"'),
    ({"defects": (None, 0, 0.04)}, "Defect kind is blank"),
    ({"defects": ("uniform", 0)}, "Defect 2 is blank"),
    ({"defects": ("uniform", 0, "4 or 5%")}, "Defect 2 is the text"),
    ({"defects": ("uniform", 0.04, 0)}, "out of order"),
    ({"defects": ("triangular", 0, 0.2, 0.1)}, "out of order"),
    ({"defects": ("fixed", 0, 0.04)}, "fixed does not use it"),
    ({"defects": ("beta", 2, 2)}, "b above 2"),
]
GROUPS = {
    "published": [{name: case[name] for name in INPUTS} for case in CASES],
    "seeded": SEEDED,
    "distributions": [EXAMPLE_1 | {"disposal_cost": 0.01, "defects": form} for form in reference.DISTRIBUTIONS],
    "bad": [EXAMPLE_1 | change for change, _ in BAD],
}


@pytest.fixture(
    scope="module",
    params=[
        "standard",
        *(
            pytest.param(each, marks=pytest.mark.long)
            for each in ("add-in", "standard in LibreOffice", "standard in German LibreOffice")
        ),
    ],
)
def book(request):
    data = filled_items([item for items in GROUPS.values() for item in items], request.param == "add-in")
    locale = "de-DE" if "German" in request.param else "en-US"
    return values(recalculated(data, locale=locale)[0]) if "LibreOffice" in request.param else shown(data)


@pytest.fixture(scope="module")
def rows(book):
    remaining = iter(item_rows(book))
    return {name: [next(remaining) for _ in items] for name, items in GROUPS.items()} | {"unused": list(remaining)}


def unmarked(text):
    """German swaps the point and the comma."""
    return text.replace(",", ".")


def plan_of(row):
    return row["shipment_size"], row["shipments"], row["disposals"], row["total_cost"]


def test_published_and_exhaustive_cases(rows):
    for case, row in zip(CASES, rows["published"], strict=True):
        reference.assert_matches(case, *plan_of(row))


def test_seeded_items_match_exhaustive_search(rows):
    compared = 0
    for item, row in zip(SEEDED, rows["seeded"], strict=True):
        best = reference.exhaustive(item, *reference.fixed_moments(item["defects"]))
        if max(best[1:3]) < 250 and "not proven" not in row["status"]:
            assert plan_of(row) == approx(best[:4], rel=1e-8), item
            compared += 1
        elif "1,000,000" not in row["status"]:  # Beyond the search's box, which it must then beat.
            assert row["total_cost"] <= best[3] * (1 + 1e-10) or "not proven" in row["status"], item
    assert compared >= 200


def test_every_distribution_matches_quadrature(rows):
    for item, row in zip(GROUPS["distributions"], rows["distributions"], strict=True):
        best = reference.exhaustive(item, *reference.by_quadrature(*item["defects"]))
        assert plan_of(row) == approx(best[:4], rel=1e-11), item


def test_a_bad_input_gets_its_reason_and_no_number(rows):
    for (change, reason), row in zip(BAD, rows["bad"], strict=True):
        assert unmarked(reason) in unmarked(row["status"]), change
        assert not any(plan_of(row))


def test_unused_rows_look_empty_and_no_cell_shows_an_error(book, rows):
    assert not any(value for row in rows["unused"] for value in row.values())
    # The one on Items is an input. The add-in's own #NUM! for 1,000,000 shipments stays in the workings.
    assert len([cell for cell in error_cells(book) if not cell.startswith("Workings")]) == 1
    spoilt = {book["Workings"][cell.partition("!")[2]].row for cell in error_cells(book) if cell.startswith("Workings")}
    assert len(spoilt) == sum("add-in says" in str(row["status"]) for row in item_rows(book))


def test_the_summary_counts_what_it_leaves_out(book, rows):
    used = [row for name in GROUPS for row in rows[name]]
    assert named(book, "rows_left_out").value == sum(not row["total_cost"] for row in used) >= len(BAD)
    assert named(book, "total_cost").value == approx(sum(row["total_cost"] or 0 for row in used))


def test_savings_are_ranked_with_ties_and_a_bad_plan_of_today_only_warns():
    def today(name, size, shipments=1):
        return EXAMPLE_1 | {
            "item": name,
            "today_shipment_size": size,
            "today_shipments": shipments,
            "today_disposals": 1,
        }

    book = shown(filled_items([today("007", 1000), today("big", 100), today("twin", 1000), today("odd", 100, 2.5)]))
    assert [book["Summary"][f"B{row}"].value for row in range(24, 28)] == ["big", "007", "twin", None]
    moments = reference.by_quadrature("uniform", 0, 0.04)
    assert book["Summary"]["J25"].value == approx(
        sum(reference.costs(EXAMPLE_1, *moments, 1000, 1, 1)) - 12242.92, abs=0.01
    )
    assert item_rows(book)[3]["status"].startswith("Warning: Today's shipments is 2.5")
    assert named(book, "items_planned").value == 4


def test_rows_typed_below_the_formulas_are_reported():
    book = formulas(filled_items([EXAMPLE_1] * 2))
    book["Items"]["C90"] = 500
    book = shown(saved(book))
    assert named(book, "rows_left_out").value == 1
    assert "deflot new items --rows" in text_of(book["Summary"])


@pytest.mark.parametrize("addin", [False, True])
def test_limits(addin):
    cases = [c for c in reference.ALL_CASES if c["policy"] == "integrated" and any(c[n] for n in reference.LIMITS)]
    bad = [{"min_shipment": 300, "max_shipment": 200}, {"max_shipment": 100, "pack_size": 144}, {"pack_size": "box"}]
    items = [{name: case[name] for name in INPUTS} for case in cases] + [EXAMPLE_1 | limits for limits in bad]
    rows = item_rows(shown(filled_items(items, addin)))
    for case, row in zip(cases, rows, strict=False):
        reference.assert_matches(case, *plan_of(row))
    assert [row["status"][:16] for row in rows[len(cases) : len(items)]] == ["No shipment size"] * 2 + [
        "Pack size is the"
    ]


def test_the_standard_edition_says_when_its_plan_is_not_proven():
    rng = np.random.default_rng(5)
    # Both counts matter most to each other when the setup is cheap beside shipments and disposals.
    items = [
        EXAMPLE_1 | {"setup_cost": rng.uniform(0, 5), "order_cost": 0, "disposal_cost": rng.uniform(1, 60)}
        | {"production_rate": 12000 / 0.6 * rng.uniform(1.0001, 1.002), "defects": 0.4}
        for _ in range(60)
    ]  # fmt: skip
    rows = item_rows(shown(filled_items(items)))
    missed = [
        row
        for item, row in zip(items, rows, strict=False)
        if row["total_cost"] > reference.exhaustive(item, *reference.fixed_moments(0.4))[3] * (1 + 1e-10)
    ]
    assert missed
    assert all("not proven" in row["status"] for row in missed)


@pytest.mark.long
def test_within_limits_the_standard_edition_is_right_or_says_how_near_it_is():
    rng, items = np.random.default_rng(7), []
    while len(items) < 400:
        item = reference.random_item(rng)
        natural = np.sqrt(2 * item["demand"] * item["shipment_cost"] / item["buyer_holding"])
        low, high, pack = (
            natural * 10 ** rng.uniform([-1, -0.5, -2.5], [0.5, 1, 0.3]) * (rng.random(3) < [0.4, 0.4, 0.8])
        )
        if not high or high > low + 2 * pack:
            items.append(item | dict(zip(reference.LIMITS, (low, high, pack), strict=True)))
    exact = proven = 0
    for item, row in zip(items, item_rows(shown(filled_items(items))), strict=False):
        limits, moments = [item[name] for name in reference.LIMITS], reference.fixed_moments(item["defects"])
        best = reference.exhaustive(item, *moments, limits=limits)[3]
        beyond.assert_can_be_shipped(item, [row["shipment_size"]])
        assert row["total_cost"] == approx(sum(reference.costs(item, *moments, *plan_of(row)[:3])), rel=1e-10)
        gap = re.search(r"at most ([\d.]+)% more", row["status"])
        assert row["total_cost"] <= best * (1 + float(gap[1]) / 100 if gap else 1 + 1e-10), item
        exact, proven = exact + (row["total_cost"] <= best * (1 + 1e-10)), proven + (not gap)
    print(f"{exact} of {len(items)} are the best, and {proven} are proven.")
    assert (exact >= 396, proven >= 360) == (True, True)


@pytest.mark.parametrize("addin", [False, True])
def test_the_terms(addin):
    only_addin = ("min_order", "max_order", "screening_rate", "freight_rates")
    cases = [c for c in beyond.BEYOND if addin or not (c["policy"] == "unequal" or any(map(c.get, only_addin)))]
    book = shown(filled_items(cases, addin))
    for case, row in zip(cases, item_rows(book), strict=False):
        beyond.assert_matches(case, [row.get(name, row["shipment_size"]) or 0 for name in beyond.RESULTS])
    assert named(book, "defect_cost").value == approx(sum(case["defect_cost"] or 0 for case in cases))
    assert named(book, "full_cost").value == approx(sum(c["total_cost"] + (c["defect_cost"] or 0) for c in cases))
    assert "Reworking a unit beats scrapping it for" in text_of(book["Summary"])


def test_rework_on_a_beta_is_as_near_as_the_two_point_law():
    item = EXAMPLE_1 | {"defects": "beta(2; 38)", "unit_cost": 1, "rework_share": 0.6}
    row = item_rows(shown(filled_items([item])))[0]
    assert row["defect_cost"] == approx(12000 * (float(mpmath.hyp2f1(1, 2, 40, 0.4)) - 1), rel=3e-5)


def test_the_addins_own_reason_is_shown_and_todays_plan_pays_freight():
    today = {"today_shipment_size": 500, "today_shipments": 2, "today_disposals": 1, "defects": 0.02}
    changes = [{"freight_rates": "130: 1"}, {"policy": "best"}, today | {"freight_rates": "0: 2; 400: 1"}, {}]
    book = shown(filled_items([EXAMPLE_1 | change for change in changes], addin=True))
    first, second, third = item_rows(book)[:3]
    assert ("must rise from 0" in first["status"], 'policy is "best"' in second["status"]) == (True, True)
    assert third["today_cost"] == approx(
        sum(reference.costs(EXAMPLE_1, *reference.fixed_moments(0.02), 500, 2, 1)) + 12000
    )
    assert "Unequal shipments would save a further $573" in text_of(book["Summary"])  # 12,242.92 less 11,669.53.


def test_routes_have_a_line_each_and_name_an_item_that_is_left_behind():
    rows = [*ROUTES[1], ROUTES[1][0] | {"demand": -1}, *ROUTES[2]]
    book = shown(filled_items(rows, addin=True))
    listed = item_rows(book)[: len(rows)]
    behind = listed.pop(len(ROUTES[1]))
    assert [row["full_cost"] for row in listed] == approx([row["full_cost"] for row in ROUTES[1] + ROUTES[2]], abs=1e-4)
    assert behind["status"].startswith("Demand is -1")
    assert listed[0]["status"].startswith("Warning: Its route is planned without row 11.")
    for name, route in (("R2", ROUTES[1]), ("R3", ROUTES[2])):
        items, days, _, truck, _ = row_labelled(book["Summary"], name)
        assert (items, days, truck) == (len(route), route[0]["truck_days"], approx(route[0]["truck_cost"] * 365 / days))
