"""Inputs that are possible, but more often a slip. Every host warns, and still calculates."""

import pytest

import deflot
from deflot.udfs import DEFLOT_CHECK
from tests.releases.test_format_1 import read_table
from tests.support.items import as_csv
from tests.support.reference import EXAMPLE_1
from tests.support.templates import filled_items, filled_planner, item_rows, named, shown, text_of

SOUND = EXAMPLE_1 | {"unit_cost": 40, "service_level": 0.95, "weekly_demand_std": 60, "lead_days": 7}
SLIPS = [
    ({"lead_days": None}, "is blank, so orders are taken to arrive on the day"),
    ({"lead_days": 46380}, "unusually high: give a number of days, not a date"),
    ({"weekly_demand_std": 0.25}, "give units, not a percentage"),
    ({"weekly_demand_std": 3600}, "not the variance"),
    ({"lead_days_std": 70}, "is 70, which is unusually high"),
    ({"vendor_holding": 0.18, "buyer_holding": 0.24}, "is 0.18, which is unusually low"),
    ({"unit_cost": 1.5}, "is 10, which is unusually high"),
    ({"rework_share": 0.5}, "is blank, so rework is taken to be free"),
]
QUIET = [{}, {"lead_days": 0}, {"weekly_demand_std": 0}, {"rework_share": 0.5, "rework_cost": 0}, {"unit_cost": None}]
QUIET += [{"demand": 2, "weekly_demand_std": 1.5, "lead_days": 900}]
CASES = [*SLIPS, *((change, "") for change in QUIET)]


def assert_says(status, words):
    assert (status.startswith("Warning: ") and words in status) if words else status == "OK", status


@pytest.mark.parametrize(("change", "words"), CASES)
def test_python_cells_and_solve(run, tmp_path, change, words):
    item = SOUND | change
    warnings = deflot.optimize(deflot.Item(**item)).warnings
    assert_says(f"Warning: {' '.join(warnings)}" if warnings else "OK", words)

    names = [name for name in item if name not in EXAMPLE_1]
    nine = [item[name] for name in EXAMPLE_1]
    assert_says(DEFLOT_CHECK(*nine, None, None, None, None, [names], [[item[name] for name in names]]), words)

    (tmp_path / "in.csv").write_text(as_csv([list(item), list(item.values())]))
    assert run("solve", "in.csv", "-o", "out.csv")[0] == 0
    assert_says(read_table("out.csv")[0]["status"], words)


@pytest.mark.slow
def test_the_item_list():
    rows = item_rows(shown(filled_items([SOUND | change for change, _ in CASES], addin=True)))
    for row, (_, words) in zip(rows, CASES, strict=False):
        assert_says(row["status"], words)
        assert row["total_cost"] > 0


@pytest.mark.slow
def test_the_planner_warns_and_reads_the_input_back():
    book = shown(filled_planner(SOUND | {"vendor_holding": 0.18, "buyer_holding": 0.24}))
    assert named(book, "total_cost").value > 0
    assert "⚠ Vendor holding is 0.18, which is unusually low for this unit cost" in text_of(book["Summary"])
    beside = named(book, "my_vendor_holding").offset(column=1)
    assert beside.value == "Read as: Keeping one unit for a whole year costs the vendor $0.18"


@pytest.mark.slow
def test_a_conflict_on_a_route_names_the_items_or_the_rows_of_the_sheet():
    items = [
        EXAMPLE_1 | {"route": "N", "truck_cost": cost, "item": name} for name, cost in (("Pump", 300), (None, 200))
    ]
    assert (
        "truck_cost is 300 in Pump and 200 in row 8," in item_rows(shown(filled_items(items, addin=True)))[0]["status"]
    )
