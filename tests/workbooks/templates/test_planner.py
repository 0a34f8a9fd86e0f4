import datetime
import re

import numpy as np
import pytest
from pytest import approx

from tests.support import reference
from tests.support.books import block, values
from tests.support.libreoffice import converted, recalculated
from tests.support.reference import EXAMPLE_1, PUBLISHED
from tests.support.templates import READY_MADE, error_cells, filled_planner, named, row_labelled, shown, text_of

pytestmark = pytest.mark.slow
RESULTS = ("shipment_size", "shipments", "disposals", "total_cost")
LOTS = {f"Lots!{c}{r}": v for r, lot in enumerate([(1000, 12), (1200, 30), (1100, None), (800, 8), (900, 45)], 11)
        for c, v in zip("CD", lot, strict=True)}  # fmt: skip
both_editions = pytest.mark.parametrize("addin", [False, True], ids=["standard", "add-in"])


def plan_of(book):
    return [named(book, name).value for name in RESULTS]


def compared(book, label):
    size, shipments, disposals, _, _, total = row_labelled(book["Summary"], label)[:6]
    return size, shipments, disposals, total


@pytest.fixture(scope="module", params=["planner.xlsx", "planner_addin.xlsx", "planner.xlsx in LibreOffice"])
def example_1(request):
    data = (READY_MADE / request.param.split()[0]).read_bytes()
    return values(recalculated(data)[0] if "LibreOffice" in request.param else data)


def test_the_summary_tells_example_1_in_words(example_1):
    reference.assert_matches(PUBLISHED[0], *plan_of(example_1))
    shares = [named(example_1, name).value for name in ("vendor_cost", "buyer_cost")]
    assert shares == approx([9284.5, 2958.4], abs=0.05)
    assert named(example_1, "status").value == "OK"
    text = text_of(example_1["Summary"])
    assert "Ship 274 units every 8.3 days, 5 shipments a run" in text
    assert "Today's plan (made up)" in text
    assert "the vendor pays the buyer between $19 and $98 a year" in text  # Table 1's differences.
    assert sum(row[0] for row in block(example_1["Summary"], "D13:D18")) == approx(12242.92, abs=0.005)
    assert error_cells(example_1) == []


def test_the_default_multiples_give_tables_2_to_7(example_1):
    sheet = example_1["Sensitivity"]
    for start in range(5, 35, 5):
        cases = PUBLISHED[start : start + 5]
        label = cases[0]["case"].split()[2].replace("_", " ").capitalize()
        top = next(cell.row for cell in sheet["B"] if cell.value == label)
        lines = [
            row_labelled(sheet, name, top)
            for name in ("Shipment size", "Shipments a run", "Disposals a run", "Full cost a year")
        ]
        for case, plan in zip(cases, zip(*lines, strict=True), strict=True):
            reference.assert_matches(case, *plan)


def test_the_heat_map_is_eq_15_at_each_cells_best_size(example_1):
    moments, sizes = reference.by_quadrature("uniform", 0, 0.04), np.arange(50, 3000, 0.01)
    expected = [[sum(reference.costs(EXAMPLE_1, *moments, sizes, n, m)).min() for n in range(1, 10)] for m in (1, 2, 3)]
    assert np.array(block(example_1["Sensitivity"], "C27:K29")) == approx(np.array(expected))


def test_the_area_under_the_stock_chart_is_the_holding_cost(example_1):
    sheet = example_1["Workings"]
    top = next(cell.row for cell in sheet["B"] if cell.value == "Stock over one run") + 3
    day, vendor, buyer = np.array(block(sheet, f"E{top}:G{top + 181}"), dtype=float).T
    size, load = 274.4416, 0.25 * 1.02055
    assert np.trapezoid(buyer, day) / day[-1] == approx(size / 2, rel=1e-4)
    assert np.trapezoid(vendor, day) / day[-1] == approx(size / 2 * (4 - 3 * load), rel=1e-4)


@both_editions
def test_the_paper_sheet_ignores_the_selector(planner, addin):
    book = planner({}, addin, scenario="Example 2")
    reference.assert_matches(PUBLISHED[3], *plan_of(book))
    assert book["Paper"]["B3"].value == "✓ All 40 printed results agree."
    assert not addin or book["Functions"]["B3"].value == "✓ All 21 formulas give what is expected."


@pytest.mark.parametrize("engine", ["standard", "add-in", pytest.param("calc", marks=pytest.mark.long)])
def test_the_three_policies_match_exhaustive_search(planner, engine):
    rng = np.random.default_rng(11)
    items = [reference.random_item(rng) for _ in range(2)]
    items.append(items[0] | {"shipment_cost": 0.01, "order_cost": 0.1})  # Over 60 shipments a run.
    books = (shown(filled_planner(item)) if engine == "calc" else planner(item, engine == "add-in") for item in items)
    labels = {
        "integrated": "This plan",
        "non_integrated": "Planning separately",
        "single_disposal": "One disposal a run",
    }
    for item, book in zip(items, books, strict=True):
        for policy, label in labels.items():
            best = reference.exhaustive(item, *reference.fixed_moments(item["defects"]), policy, box=(2000, 50))
            assert compared(book, label) == approx(best[:4], rel=1e-9)
        assert "not proven" not in text_of(book["Summary"])
        assert error_cells(book) == []


@pytest.mark.parametrize(
    "engine", ["standard", "add-in", *(pytest.param(e, marks=pytest.mark.long) for e in ("calc", "German"))]
)
def test_lot_records_skip_a_blank_count_and_say_so(planner, engine):
    case = EXAMPLE_1 | {"defects": ("lots",)}, engine == "add-in", LOTS
    if engine == "German":
        book = values(recalculated(filled_planner(*case), locale="de-DE")[0])
    else:
        book = shown(filled_planner(*case)) if engine == "calc" else planner(*case)
    best = reference.exhaustive(
        EXAMPLE_1, *np.mean([reference.fixed_moments(r) for r in (0.012, 0.025, 0.01, 0.05)], 0)
    )
    assert plan_of(book) == approx(best[:4])
    assert "skipped: 1" in named(book, "status").value
    assert "skipped: 1" in text_of(book["Summary"])
    assert row_labelled(book["Sensitivity"], "Mean rate") == approx(0.02425 * np.array([0.5, 0.75, 1, 1.5, 2]))


@pytest.mark.parametrize(
    ("addin", "change", "cells", "reason"),
    [
        (False, {"demand": "many"}, {}, 'Demand is the text "many"'),
        (True, {"production_rate": 12000}, {}, "Production rate is 12000"),
        (False, {"shipment_cost": 1e-15}, {}, "1,000,000"),
        (False, {"defects": ("lots",)}, {}, "the Lots sheet is empty"),
        (False, {"defects": ("lots",)}, LOTS | {"Lots!C12": None}, "Lots row 12: Inspected"),
        (False, {"defects": ("lots",)}, {"Lots!D11": 12}, "Lots row 11: Defective is 12"),
        (False, {}, {"Inputs!E4": "Example 3"}, 'The scenario is the text "Example 3"'),
    ],
)
def test_a_bad_input_gives_words_and_no_figure(planner, addin, change, cells, reason):
    book = planner(EXAMPLE_1 | change, addin, cells)
    assert reason in named(book, "status").value
    assert reason in text_of(book["Summary"])
    assert not [v for row in book["Summary"].iter_rows(values_only=True) for v in row if isinstance(v, int | float)]
    # There LibreOffice sees a circle in the hidden status of an empty lot, which shows as empty all the same.
    assert error_cells(book) == [] or (cells == {"Lots!D11": 12} and error_cells(book) == ["Workings!A1"])


def test_sensitivity_explains_a_point_that_has_no_plan_and_warnings_reach_the_summary(planner):
    item = EXAMPLE_1 | {"production_rate": 13000, "defects": ("beta", 2, 38), "today_shipment_size": 500}
    book = planner(item, cells={"Sensitivity!C38": "half", "Inputs!E5": "EUR"})
    assert "×0.8: Production rate is 10400" in text_of(book["Sensitivity"])
    assert "×half: The multiple must be a number" in text_of(book["Sensitivity"])
    assert row_labelled(book["Sensitivity"], "Mean rate") == approx([0.025, 0.0375, 0.05, 0.075, 0.1])
    for words in ("⚠ A bad run (21.3% defective)", "⚠ Today's shipments is blank", "EUR "):
        assert words in text_of(book["Summary"])
    assert error_cells(book) == []


@both_editions
def test_limits_reach_the_plan_and_the_heat_map(planner, addin):
    limits = {"min_shipment": 300, "max_shipment": 700, "pack_size": 144}
    book = planner(EXAMPLE_1 | limits, addin)
    best = reference.exhaustive(EXAMPLE_1, *reference.by_quadrature("uniform", 0, 0.04), limits=limits.values())
    assert plan_of(book) == approx(best[:4])
    assert np.min(block(book["Sensitivity"], "C27:K33")) == approx(best[3])
    for policy, label in {
        "non_integrated": "Planning separately",
        "single_disposal": "One disposal a run",
    }.items():
        best = reference.exhaustive(EXAMPLE_1, *reference.by_quadrature("uniform", 0, 0.04), policy, limits.values())
        assert compared(book, label) == approx(best[:4])
    assert "not proven" not in text_of(book["Summary"])


def test_without_the_addin_its_edition_says_so():
    book = values(recalculated((READY_MADE / "planner_addin.xlsx").read_bytes())[0])
    assert "add-in is not running" in named(book, "status").value
    assert book["Functions"]["B3"].value.startswith("✗ Only 0 of 21")
    assert not [cell for cell in error_cells(book) if not cell.startswith(("Workings", "Functions"))]


def test_a_large_amount_is_shortened_to_fit_its_tile(planner):
    costly = EXAMPLE_1 | {name: EXAMPLE_1[name] * 1e5 for name in reference.NUMBERS[2:]}
    assert planner(costly)["Summary"]["B8"].value == "$1,224 m"


@both_editions
def test_what_defects_cost_and_whether_to_rework(planner, addin):
    assert "The scrap's value is left out" in text_of(values((READY_MADE / "planner.xlsx").read_bytes())["Sensitivity"])
    item = EXAMPLE_1 | {"defects": 0.2, "unit_cost": 50, "salvage_value": 5, "rework_share": 0.5, "rework_cost": 20}
    book = planner(item, addin)

    def full_cost(rate, share):
        defective = 12000 / (1 - rate * (1 - share)) * rate
        plan = reference.exhaustive(item, *reference.fixed_moments(rate * (1 - share)))[3]
        return plan + defective * (45 * (1 - share) + 20 * share)

    assert [named(book, name).value for name in ("defect_cost", "full_cost")] == approx(
        [86666.667, full_cost(0.2, 0.5)]
    )
    gain = full_cost(0.2, 0) - full_cost(0.2, 0.5)
    for words in (
        "Defects cost $86,667 a year",
        f"Reworking 50% of the defects beats scrapping, by ${gain:,.0f} a year",
    ):
        assert words in text_of(book["Summary"])
    top = next(cell.row for cell in book["Sensitivity"]["B"] if cell.value == "Defect rate")
    expected = [full_cost(0.2 * multiple, 0.5) for multiple in (0.5, 0.75, 1, 1.5, 2)]
    assert row_labelled(book["Sensitivity"], "Full cost a year", top) == approx(expected)


def test_the_summary_the_chart_and_the_schedule_follow_an_unequal_plan():
    assert "would save $573 a year" in text_of(values((READY_MADE / "planner_addin.xlsx").read_bytes())["Summary"])
    book = shown(filled_planner(EXAMPLE_1 | {"policy": "unequal", "pack_size": 48}, addin=True))
    assert plan_of(book) == approx([624, 4, 1, 11697.0387])
    assert "growing from 48 to 624 units" in text_of(book["Summary"])
    sizes, load = np.array([48, 144, 576, 624]), 0.25 * 1.02055
    sheet = book["Workings"]
    top = next(cell.row for cell in sheet["B"] if cell.value == "Stock over one run") + 3
    day, _, buyer = np.array(block(sheet, f"E{top}:G{top + 181}"), dtype=float).T
    assert np.trapezoid(buyer, day) / day[-1] == approx((sizes**2).sum() / 2 / 1392, rel=1e-3)
    dates, days, events, units = zip(*block(book["Schedule"], "B7:E13"), strict=True)
    assert (events[4:6], units[1:5]) == (("Shipment 4 of 4", "Run 2 starts"), (48, 144, 576, 624))
    assert days == approx(
        np.array([0, *(48 * load + np.array([0, 48, 192, 768])), 1392, 1392 + 48 * load]) * 365 / 12000
    )
    assert dates[5] == datetime.datetime(2027, 2, 15)  # 42.3 days after 4 January.
    assert error_cells(book) == []


def test_the_defect_labels_follow_the_kind(planner):
    def labels(book):
        return [row[0] for row in block(book["Inputs"], "B20:B22")]

    assert labels(values((READY_MADE / "planner.xlsx").read_bytes()))[1:] == ["Highest defect rate", "(not used)"]
    triangular = labels(planner(EXAMPLE_1 | {"defects": "triangular(0; 1%; 4%)"}))
    assert triangular[1:] == ["Most likely defect rate; in the examples, highest", "Highest defect rate"]
    assert labels(planner(EXAMPLE_1 | {"defects": "beta(2; 38)"}))[0].startswith("Beta's shape a")


@pytest.mark.parametrize("name", ["planner.xlsx", "planner_addin.xlsx"])
def test_the_planner_prints_on_at_most_sixteen_pages(name):
    (pdf,) = converted([(READY_MADE / name).read_bytes()], target="pdf")
    assert 13 <= len(re.findall(rb"/Type ?/Page\b", pdf)) <= 16


@pytest.mark.parametrize("addin", [False, True])
def test_the_summary_says_when_to_order(planner, addin):
    item = EXAMPLE_1 | {"service_level": 0.95, "weekly_demand_std": 60, "lead_days": 10}
    book = planner(item, addin)
    assert named(book, "reorder_point").value == approx(484.36, abs=0.005)
    assert "fall below 484 units. Safety stock is 156 units, for 95% service" in book["Summary"]["B6"].value


def test_delivery_days_have_their_price_and_a_schedule_in_whole_days(planner):
    book = planner(EXAMPLE_1 | {"step_days": 7}, addin=True)
    assert "cost $54 more a year than the free plan of 274 units" in book["Summary"]["B10"].value
    days = [row[2] for row in book["Schedule"].values if str(row[3]).startswith("Shipment")]
    assert days == [7 + 7 * week for week in range(len(days))]  # The start date is a Monday.
    assert [row[0] for row in block(book["Summary"], "F8:F9")] == ["–", "not with delivery days"]


def test_on_delivery_days_each_shipment_is_whole_packs(planner):
    book = planner(EXAMPLE_1 | {"step_days": 28, "pack_size": 40}, addin=True)
    assert "Ship 920 or 960 units every 28" in book["Summary"]["B4"].value
    units = [row[4] for row in book["Schedule"].values if str(row[3]).startswith("Shipment")]
    assert np.cumsum(units).tolist() == [40 * np.ceil(n * 28 * 12000 / 365 / 40) for n in range(1, len(units) + 1)]


def test_my_product_has_round_multiples(planner):
    sheet = planner(EXAMPLE_1, cells={"Sensitivity!G38": 3})["Sensitivity"]
    assert row_labelled(sheet, "Disposal cost") == [0.5, 0.75, 1, 1.5, 2]
    assert row_labelled(sheet, "Value") == [250, 375, 500, 750, 1500]


def test_the_summary_leads_with_the_all_in_cost(planner):
    item = EXAMPLE_1 | {
        "defects": 0.02,
        "unit_cost": 40,
        "service_level": 0.95,
        "weekly_demand_std": 60,
        "lead_days": 10,
    }
    book = planner(item)
    assert named(book, "safety_cost").value == approx(12 * (484.36 - 12000 * 10 / 365), abs=0.06)
    plan = reference.exhaustive(item, *reference.fixed_moments(0.02))
    vendor, buyer = reference.costs(item, *reference.fixed_moments(0.02), *plan[:3])
    vendor, buyer = vendor + 40 * 12000 * 0.02 / 0.98, buyer + named(book, "safety_cost").value
    assert [book["Summary"][cell].value for cell in ("B8", "H8", "J8")] == [
        f"${x:,.0f}" for x in (vendor + buyer, vendor, buyer)
    ]
    assert (book["Summary"]["B9"].value, named(book, "total_cost").value) == (
        f"the paper's cost: ${plan[3]:,.0f}",
        approx(plan[3]),
    )
