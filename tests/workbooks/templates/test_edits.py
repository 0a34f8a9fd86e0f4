"""An analyst's edits in a real LibreOffice: the standard edition in English, and the add-in edition in German."""

from pathlib import Path

import pytest
from openpyxl.utils import get_column_letter
from pytest import approx

from deflot.cli import main
from deflot.workbooks.calculation.calculate import calculate
from deflot.workbooks.calculation.share import share
from deflot.workbooks.templates import making
from tests.support import reference
from tests.support.calc_session import Calc, private_profile, uno_python
from tests.support.calendar import best_route
from tests.support.libreoffice import need, without_values
from tests.support.reference import EXAMPLE_1
from tests.support.templates import READY_MADE, filled_items

pytestmark = pytest.mark.slow
DEMANDS = {"c": 9000, "a": 1000, "b": 4000, "new": 12000}
COSTS = {
    name: reference.exhaustive(EXAMPLE_1 | {"demand": demand}, *reference.fixed_moments(0.02))[3]
    for name, demand in DEMANDS.items()
}


def record(name):
    return [name, DEMANDS[name], 48000, 500, 25, 25, 50, 10, 12, "fixed", 0.02, "", ""]


@pytest.fixture(scope="module", params=[False, True], ids=["standard", "add-in in German"])
def addin(request):
    return request.param


@pytest.fixture(scope="module")
def calc(addin):
    need(uno_python(), "LibreOffice with Python, on Linux,")
    with private_profile("de-DE" if addin else "en-US"):
        assert not addin or main(["install", "--libreoffice"]) == 0
        with Calc() as calc:
            calc.open()
            calc.type("A1", '=""&0.5')
            assert calc.read("A1") == [["0,5" if addin else "0.5"]]
            yield calc


@pytest.fixture(scope="module")
def short_list(addin, tmp_path_factory):
    path = tmp_path_factory.mktemp("edits") / "items.xlsx"
    path.write_bytes(making.make("items", addin, rows=20))
    return path


@pytest.fixture
def items(calc, short_list, addin):
    calc.open(short_list.as_uri(), False)
    today = ["", "", "", 1000, 1, 1] if addin else [1000, 1, 1]
    calc.paste("Items!B7", [record(name) + today for name in "cab"])
    return calc


def one(calc, where):
    return calc.read(where)[0][0]


def listed(calc):
    """The list by its headers, wherever they now stand."""
    rows = calc.read("Items!A1:BK60")
    top = next(index for index, row in enumerate(rows) if "Total cost" in row)
    return [dict(zip(rows[top], row, strict=True)) for row in rows[top + 1 :] if row[rows[top].index("Item")]]


def assert_right(calc, names):
    rows = listed(calc)
    assert [(row["Item"], row["Total cost"], row["Status"]) for row in rows] == [
        (n, approx(COSTS[n]), "OK") for n in names
    ]
    assert all(row["Plan in brief"].startswith("✓") for row in rows)
    assert (one(calc, "total_cost"), one(calc, "Summary!B3")) == (approx(sum(map(COSTS.get, names))), "")


@pytest.mark.parametrize(("where", "column"), [("A6:BJ26", 1), ("B6:AD26", 0), ("B6:T26", 1), ("total cost", None)])
def test_sort(items, addin, where, column):
    if column is None:
        where, column = "A6:BJ26", 24 if addin else 21
    items.sort(f"Items!{where}", column)
    assert_right(items, "abc")


@pytest.mark.parametrize(
    ("command", "header", "order"),
    [
        ("SortDescending", "Demand", "cba"),
        ("SortAscending", "Demand", "abc"),
        ("SortDescending", "Item", "cba"),
        ("SortDescending", "Total cost", "cba"),
    ],
)
def test_the_toolbars_sort_with_one_cell_selected(items, command, header, order):
    letter = get_column_letter(items.read("Items!A6:BK6")[0].index(header) + 1)
    items.do(command, f"Items!{letter}8")
    assert_right(items, order)
    assert items.read("Items!B6:B9") == [["Item"], *map(list, order)]


def test_a_header_that_was_sorted_in_gives_no_plan(items):
    items.paste("Items!B6", [record("new")])
    assert ("header of Items is out of its place" in one(items, "Summary!B3"), one(items, "total_cost")) == (True, "")


def test_percentages_typed_as_numbers_are_judged_by_their_column(items):
    items.paste("Items!L7", [[6], [0.5], [0.02]])
    first, second, third = (row["Status"] for row in listed(items))
    assert "For 6 percent write 6%." in first
    assert second.startswith("Another row has a defect rate of 6")
    assert third.startswith("Warning: Another row")
    items.paste("Items!L7", [[0.02]])
    assert [row["Status"][:21] for row in listed(items)] == ["OK", "Warning: Half or more", "OK"]


@pytest.mark.parametrize("name", ["Total", "Grand total:", "Fixings Total", "Total of all", ""])
def test_a_total_row_is_left_out(items, name):
    items.paste("Items!B10", [[name, 14000, 144000, 1500, 75, 75, 150, 30, 36, "", 0.06]])
    assert (one(items, "total_cost"), one(items, "Summary!B3")) == (approx(sum(map(COSTS.get, "cab"))), "")
    assert one(items, "Items!A10") == "A total, and so left out."


def test_an_item_may_be_called_total(items):
    items.paste("Items!B10", [["Total Care", *record("new")[1:]]])
    assert one(items, "total_cost") == approx(sum(COSTS.values()))


def test_a_block_from_the_other_edition_shows(items, addin):
    items.paste("Items!O7", [[1000, 3, 1] if addin else [100, 500, 12]])
    assert "Columns O to Q hold" in listed(items)[0]["Status"]
    items.paste("Items!O6", [["Today's shipment size" if addin else "Minimum shipment"]])
    assert "those of the other edition" in one(items, "Summary!B3")


def test_numbers_that_were_pasted_as_text(items):
    items.paste(
        "Items!C7", [["9000 ", "48\u00a0000", "500,0", "25.00", "\u00a025", "50", "10", "12", "fixed", "2 %", "\u00a0"]]
    )
    assert_right(items, "cab")
    for text in ("9.000", "9,000", "1-2", "9 0", "1.2.3", "9%0", "%"):
        items.paste("Items!C7", [[text]])
        assert f'Demand is the text "{text}"' in listed(items)[0]["Status"]
        assert "Text to Columns" in listed(items)[0]["Status"]


def test_filter(items):
    items.keep_only("Items!A6:BJ26", 1, "a")
    assert_right(items, "cab")


@pytest.mark.parametrize("row", [7, 8])
def test_an_inserted_row_is_counted_at_once_and_shows_its_plan_when_it_is_filled(items, addin, row):
    items.shift(f"Items!A{row}", "ROWS")
    items.paste(f"Items!B{row}", [record("new")])
    assert one(items, "total_cost") == approx(sum(COSTS.values()))
    assert one(items, "Summary!B3").startswith(f"Warning: Items row {row}: The row is in the totals")
    items.do("FillDown" if row == 8 else "FillUp", "Items!A7:BJ8")
    items.paste(f"Items!B{row}", [record("new")])
    assert_right(items, ["c", "new", "a", "b"] if row == 8 else ["new", "c", "a", "b"])


@pytest.mark.parametrize(("row", "rest"), [(7, "ab"), (8, "cb")])
def test_delete_a_row(items, row, rest):
    items.delete(f"Items!A{row}", "ROWS")
    assert_right(items, rest)


@pytest.mark.parametrize("letter", "BCOW")
def test_a_column_and_a_title_row_of_ones_own(items, letter):
    saving = one(items, "saving")
    items.shift(f"Items!{letter}1", "COLUMNS")
    items.paste(f"Items!{letter}6", [["Price"], [3], [3], [3]])
    items.shift("Items!A2", "ROWS")
    assert_right(items, "cab")
    assert one(items, "saving") == saving


@pytest.mark.parametrize("cells", ["B8:T8", "A8:BJ8"])
def test_cut_and_paste(items, cells):
    items.do("Cut", f"Items!{cells}")
    items.do("Paste", f"Items!{cells[0]}12")
    assert_right(items, "cba")
    assert items.is_editable("Items!C8")


def test_paste_from_another_workbook(items):
    items.paste_from_another_workbook("Items!B10", [record("new")])
    assert_right(items, ["c", "a", "b", "new"])
    assert items.is_editable("Items!C10")


@pytest.mark.parametrize(("offset", "value"), [(3, 5), (8, "fine")])
def test_a_result_typed_over_leaves_its_row_out(items, addin, offset, value):
    letters = ["S", "T", "U", "V", "W", "X", "Y", "Z", "AA", "AB", "AC", "AD"]
    items.paste(f"Items!{letters[offset + (3 if addin else 0)]}8", [[value]])
    assert one(items, "Summary!B3").startswith("Items row 8: A result was typed over")
    assert (one(items, "total_cost"), one(items, "rows_left_out")) == (approx(COSTS["c"] + COSTS["b"]), 1)
    assert one(items, "Items!A8").startswith("✗")


@pytest.mark.parametrize("edit", [("shift", "Items!E6:E26", "RIGHT"), ("delete", "Items!E1", "COLUMNS")])
def test_columns_that_no_longer_hold_their_input_give_no_plan(items, edit):
    getattr(items, edit[0])(*edit[1:])
    assert ("A column was deleted, or cells were shifted" in one(items, "Summary!B3"), one(items, "total_cost")) == (
        True,
        "",
    )


def test_a_shared_list_can_be_sorted_but_withdraws_an_edited_row(calc, tmp_path):
    rows = [EXAMPLE_1 | {"item": name, "demand": DEMANDS[name], "defects": 0.02} for name in "cab"]
    (tmp_path / "shared.xlsx").write_bytes(share(calculate(filled_items(rows, addin=True)).data).data)
    calc.open((tmp_path / "shared.xlsx").as_uri())
    calc.recalculate()
    calc.sort("Items!A6:BJ12", 1)
    assert_right(calc, "abc")
    calc.paste("Items!C8", [[4001]])
    assert one(calc, "Summary!B3").startswith("Items row 8: Out of date")


@pytest.mark.parametrize("edit", [("C8", 4001), ("B9:C9", None)])
@pytest.mark.long
def test_a_frozen_route_rests_on_all_its_rows(calc, tmp_path, edit):
    rows = [EXAMPLE_1 | {"item": name, "demand": DEMANDS[name], "defects": 0.02} for name in DEMANDS]
    for row, route in zip(rows, ["N*", "n*", "N*", "N1"], strict=True):
        row |= {"route": route, "truck_cost": 300}
    (tmp_path / "shared.xlsx").write_bytes(share(calculate(filled_items(rows, addin=True)).data).data)
    calc.open((tmp_path / "shared.xlsx").as_uri(), False)
    calc.do("SortAscending", "Items!B8")
    cost = best_route(rows[:3], 300, 1)[0] + best_route(rows[3:], 300, 1)[0]
    assert (one(calc, "total_cost"), one(calc, "Summary!B3")) == (approx(cost), "")
    if edit[1]:
        calc.paste(f"Items!{edit[0]}", [[edit[1]]])
    else:
        calc.delete("Items!A9", "ROWS")
    assert [row["Status"][:11] for row in listed(calc)] == ["Out of date"] * (3 if edit[1] else 2) + ["OK"]


@pytest.fixture
def planner(calc, addin):
    calc.open((READY_MADE / making.file_name("planner", addin)).as_uri(), False)
    return calc


def with_lots(calc, rows):
    calc.paste("Inputs!E19", [["lots"], [""], [""]])
    calc.paste("Lots!B11", rows)


def lot_figures(calc):
    return [one(calc, f"Lots!D{row}") for row in (4, 6, 7)]


def test_lots_may_be_inserted_sorted_deleted_and_totalled(planner):
    with_lots(planner, [["a", 100, 1], ["b", 100, 3], ["Total", 200, 4]])
    assert (lot_figures(planner), one(planner, "status")) == (approx([2, 0.02, 0.03]), "OK")
    planner.shift("Lots!A12", "ROWS")
    planner.paste("Lots!B12", [["c", 100, 80]])
    planner.sort("Lots!B10:G30", 2, False)
    assert lot_figures(planner) == approx([3, 0.28, 0.8])
    assert "falls behind demand" in one(planner, "status")
    planner.delete("Lots!A11", "ROWS")
    moments = [sum(pair) / 2 for pair in zip(*map(reference.fixed_moments, (0.01, 0.03)), strict=True)]
    assert one(planner, "total_cost") == approx(reference.exhaustive(EXAMPLE_1, *moments)[3])


def test_lots_under_the_toolbars_sort_and_as_text(planner):
    with_lots(planner, [["a", "100 ", "1"], ["b", 100, 3], ["c", 100, 2], ["d", 100, 2]])
    planner.do("SortDescending", "Lots!D12")
    assert (lot_figures(planner), one(planner, "Lots!D8"), one(planner, "status")) == (approx([4, 0.02, 0.03]), 4, "OK")
    planner.paste("Inputs!E10", [["12\u00a0000"]])
    assert one(planner, "status") == "OK"


def test_lots_that_cannot_be_right_say_so(planner):
    with_lots(planner, [["a", 1000, 0.1], ["b", 1000, 0.3]])
    assert "counts are whole" in one(planner, "Summary!B3")
    planner.paste("Lots!B11", [["a", 100, 10], ["b", 900, 9], ["all", 1000, 19]])
    assert "sum of the others" in one(planner, "status")
    planner.paste("Lots!F12", [[0.5]])
    assert one(planner, "Summary!B3").startswith("Lots row 12: Rate was typed over")


def test_inputs_may_be_copied_cut_and_spaced_out(planner):
    planner.do("Copy", "Inputs!E10:E26")
    planner.do("Paste", "Inputs!G10")
    planner.paste("Inputs!G19", [["fixed"], [0.02], [""]])
    planner.paste("scenario", [["My product"]])
    assert (one(planner, "total_cost"), one(planner, "Summary!B3")) == (approx(COSTS["new"]), "")
    planner.do("Cut", "Inputs!G13")
    planner.do("Paste", "Inputs!G12")
    assert one(planner, "Summary!B3").startswith("Order cost is blank")
    planner.paste("Inputs!G12", [[500], [25]])
    planner.shift("Inputs!A14", "ROWS")
    planner.shift("Inputs!F1", "COLUMNS")
    assert one(planner, "total_cost") == approx(COSTS["new"])
    assert one(planner, "Inputs!B3").startswith("Warning: The cell for Order cost was moved")


def test_inputs_that_were_sorted_or_typed_over_raise_a_banner(planner):
    row = 1 + [label for (label,) in planner.read("Inputs!B1:B60")].index("Total cost a year")
    planner.paste(f"Inputs!E{row}", [[5]])
    assert "typed over" in one(planner, "Inputs!B3")
    planner.sort("Inputs!B9:H17", 0)
    assert ("was deleted, renamed or sorted" in one(planner, "Summary!B3"), one(planner, "total_cost")) == (True, "")


def test_a_format_1_workbook_recovers_from_its_decimal_comma(calc, addin, tmp_path):
    name = making.file_name("items", addin)
    (tmp_path / name).write_bytes(without_values((Path(__file__).parents[2] / "releases/format_1" / name).read_bytes()))
    calc.open((tmp_path / name).as_uri())
    calc.paste("Items!B8", [record("new")])
    assert calc.read("Items!Y8" if addin else "Items!V8") == [[approx(COSTS["new"])]]


def test_a_long_list_is_whole_after_a_paste_and_a_full_recalculation(calc, addin, tmp_path):
    """LibreOffice calculates long columns in threads."""
    (tmp_path / "long.xlsx").write_bytes(making.uncalculated("items", addin, rows=500))
    calc.open((tmp_path / "long.xlsx").as_uri())
    calc.paste("Items!B7", [record("a")] * 500)
    for _ in range(2):
        assert [calc.read(name)[0][0] for name in ("rows_left_out", "total_cost")] == [0, approx(500 * COSTS["a"])]
        calc.recalculate()
