"""The extension in a real headless LibreOffice."""

import os
import re
import sys
import time
from pathlib import Path

import pytest
from pytest import approx

from deflot.cells.functions import FUNCTIONS
from deflot.cli import main
from deflot.hosts.libreoffice import installer
from tests.support import beyond, reference
from tests.support.books import ITEM, parts, values, with_cells
from tests.support.calc_session import Calc, private_profile, uno_python
from tests.support.libreoffice import converted, need, recalculated, without_values
from tests.support.reference import EXAMPLE_1
from tests.support.templates import READY_MADE, error_cells, named

pytestmark = pytest.mark.long
TYPED = ITEM.replace(",", ";")
REST = TYPED.partition(";")[2]
PLAN = approx([274.44, 5, 1, 12242.92], abs=0.005)


@pytest.fixture(scope="module", autouse=True)
def usable():
    need(uno_python() and not next(installer.checks()).remedy, "LibreOffice 25.2 with Python, on Linux,")


@pytest.fixture(scope="module")
def running():
    with private_profile():
        assert main(["install", "--libreoffice"]) == 0
        with Calc() as calc:
            yield calc


@pytest.fixture
def calc(running):
    running.open()
    return running


def answer(calc, formula):
    calc.type("Z1", formula)
    return calc.read("Z1")[0][0]


def test_the_published_and_exhaustive_cases_as_typed_formulas(calc):
    for row, case in enumerate(reference.ALL_CASES, 1):
        numbers, limits = (
            ";".join(str(case[n] or 0) for n in names) for names in (reference.NUMBERS, reference.LIMITS)
        )
        calc.type_array(f"A{row}:D{row}", f'=DEFLOT_OPT({numbers};"{case["defects"]}";;"{case["policy"]}";{limits})')
        reference.assert_matches(case, *calc.read(f"A{row}:D{row}")[0])


def test_terms_unequal_shipments_and_the_schedule(calc):
    for case in beyond.BEYOND:
        numbers, limits = (";".join(str(case[n] or 0) for n in ns) for ns in (reference.NUMBERS, reference.LIMITS))
        calc.paste("A1", [beyond.TERMS, [case[name] or "" for name in beyond.TERMS], [*beyond.RESULTS, "", ""]])
        calc.type_array(
            "A4:F4", f'=DEFLOT_OPT({numbers};"{case["defects"]}";A3:F3;"{case["policy"]}";{limits};A1:H1;A2:H2)'
        )
        beyond.assert_matches(case, *calc.read("A4:F4"))
    assert answer(calc, f'=DEFLOT_CHECK({TYPED};;;;;"screening_rate";Y1)') == "OK"
    assert answer(calc, f"=DEFLOT_CHECK({TYPED};;;;;Y1;Y2)") == "OK"
    calc.type_array("A6:C7", f'=DEFLOT_SCHEDULE(624;4;1;{TYPED};"first_shipment";48)')
    assert [row[1] for row in calc.read("A6:C7")] == ["run starts", "shipment"]


def test_a_route_on_the_example_of_silver_pyke_and_peterson(calc):
    calc.paste("A1", [["R", 40, 86000], ["r", "", 12500], ["R", "", 1400], ["R ", "", 3000]])
    calc.type_array("E1:E4", '=DEFLOT_ROUTE(A1:A4;B1:B4;C1:C4;1E+12;0;0;15;0;1E-09;0.24;0;"total_cost")')
    assert answer(calc, "=SUM(E1:E4)") == approx(2067.70, abs=0.005)


def test_every_function_has_its_wizard_help(calc):
    for name, declaration in FUNCTIONS.items():
        assert calc.wizard(name) == [declaration.help, [list(argument) for argument in declaration.arguments]]


def test_a_bad_item_spoils_its_own_cells_and_a_blank_row_is_empty(calc):
    for cell, value in {"A1": 12000, "A2": -5, "A3": "many"}.items():
        calc.type(cell, value)
    calc.type_array("C1:F4", f"=DEFLOT_OPT(A1:A4;{REST})")
    assert calc.read("C1:F4") == [PLAN, ["#NUM!"] * 4, ["#VALUE!"] * 4, [""] * 4]
    assert answer(calc, "=ERROR.TYPE(C2)") == 6
    assert answer(calc, f"=DEFLOT_CHECK(A2;{REST})").startswith("demand is -5")


def test_omitted_skipped_and_blank_options_take_their_defaults(calc):
    for row, rest in enumerate(["", ";;;;;", ";Y1;Y2;Y3;Y4;Y5"], 1):
        calc.type_array(f"A{row}:D{row}", f"=DEFLOT_OPT({TYPED}{rest})")
    assert calc.read("A1:D3") == [PLAN] * 3
    assert answer(calc, '=DEFLOT_DEFECTS("uniform";0;0.04;Y1)') == "uniform(0; 0.04)"
    assert answer(calc, '=DEFLOT_DEFECTS("triangular";0;0;0)') == "triangular(0; 0; 0)"
    assert answer(calc, "=DEFLOT_HISTORY(0.5;Y1)") == "observed(0.5; 2; 4; 0.5)"


def test_the_differences_from_excel_and_the_ways_round_them_are_as_documented(calc):
    assert answer(calc, "=DEFLOT_EA(A1)") == 1
    assert answer(calc, "=DEFLOT_EA(A1:A1)") == "#VALUE!"
    calc.type("B1", 0.5)
    calc.type("B2", "=1/0")
    assert answer(calc, "=DEFLOT_EA(B2)") == "#DIV/0!"
    calc.type_array("C1:C2", "=DEFLOT_EA(B1:B2)")
    calc.type_array("D1:D2", '=DEFLOT_EA(IFERROR(B1:B2;"#N/A"))')
    assert calc.read("C1:D2") == [["Err:504", 2], ["Err:504", "#N/A"]]


def test_a_call_as_excel_saves_it_is_not_bound(calc, tmp_path):
    with_cells({"A1": "=[1]!DEFLOT_EA(0.5)", "B1": "=DEFLOT_EA(0.5)"}).save(tmp_path / "in.xlsx")
    calc.open((tmp_path / "in.xlsx").as_uri())
    assert calc.read("A1:B1") == [["#NAME?", 2]]


def test_text_results_can_be_compared_and_passed_on(calc):
    assert answer(calc, f'=DEFLOT_CHECK({TYPED})="OK"') == 1
    assert answer(calc, "=DEFLOT_HISTORY(2)") == "#NUM!"
    for cell, value in {"A1": 0.5, "A2": 0.75, "A3": 2}.items():
        calc.type(cell, value)
    calc.type_array("B1:B4", '=DEFLOT_DEFECTS("fixed";A1:A4)')
    calc.type_array("C1:C2", '=DEFLOT_EA(DEFLOT_DEFECTS("fixed";A1:A2))')
    calc.type_array("D1:D3", '=DEFLOT_CHECK(1;9;1;1;1;1;1;1;A1:A3/2)&""')
    assert calc.read("B1:C4") == [["fixed(0.5)", 2], ["fixed(0.75)", 4], ["#NUM!", ""], ["", ""]]
    assert answer(calc, '=COUNTIF(D1:D3;"OK")') == 2
    calc.type("A1", 0.875)
    assert calc.read("B1:C1") == [["fixed(0.875)", 8]]


def test_one_worker_serves_all_cells_and_is_replaced_if_it_dies(calc):
    assert [answer(calc, f"=DEFLOT_EA({rate})") for rate in (0.5, 0.75)] == [2, 4]
    (worker,) = calc.workers()
    os.kill(worker, 9)
    assert answer(calc, "=DEFLOT_EA(0.875)") == 8
    assert len(set(calc.workers()) - {worker}) == 1


def test_the_planner_is_changed_saved_shared_and_read_without_the_extension(calc, run, tmp_path):
    (tmp_path / "in.xlsx").write_bytes(without_values((READY_MADE / "planner_addin.xlsx").read_bytes()))
    calc.open((tmp_path / "in.xlsx").as_uri())
    assert calc.read("total_cost") == [[approx(12242.92, abs=0.005)]]
    assert calc.read("Functions!B3") == [["✓ All 21 formulas give what is expected."]]
    item = EXAMPLE_1 | {"disposal_cost": 500}
    inputs = {name: item[name] for name in reference.NUMBERS} | {
        "defect_kind": "fixed",
        "defect_1": 0.02,
        "pack_size": 12,
    }
    for name, value in inputs.items():
        calc.type(f"my_{name}", value)
    calc.type("scenario", "My product")
    best = approx(reference.exhaustive(item, *reference.fixed_moments(0.02), limits=(0, 0, 12))[:4])
    names = ("shipment_size", "shipments", "disposals", "total_cost")
    assert [calc.read(name)[0][0] for name in names] == best

    calc.save((tmp_path / "saved.xlsx").as_uri())
    text = b"".join(parts(Path("saved.xlsx").read_bytes()).values())
    assert {
        name.decode() for name in re.findall(rb"<f[^>]*>(?:IF\(|INDEX\(|SUMPRODUCT\()?([\w.]*DEFLOT[\w.]*)\(", text)
    } == set(FUNCTIONS)
    assert run("share", "saved.xlsx")[0] == 0
    book = values(recalculated(Path("saved_shared.xlsx").read_bytes())[0])
    assert [named(book, name).value for name in names] == best
    assert (named(book, "status").value, error_cells(book)) == ("OK", [])


def test_the_items_template_recalculates_live(calc):
    calc.open((READY_MADE / "items_addin.xlsx").as_uri())
    calc.type("Items!H7", 500)
    assert calc.read("Items!V7:Y7") == [approx([300.3192, 6, 1, 15650.0125], abs=1e-4)]


def test_install_doctor_and_uninstall_and_the_worker_ends_with_libreoffice(run, monkeypatch):
    with private_profile():
        assert "not installed" in run("doctor", "--libreoffice")[1]
        assert [run("install", "--libreoffice")[0] for _ in range(2)] == [0, 0]
        code, text = run("doctor")
        assert (code, "Calculation in Calc: Example 1 costs 12,242.92" in text) == (0, True)
        with Calc() as calc:
            calc.open()
            assert answer(calc, "=DEFLOT_EA(0.5)") == 2
            assert calc.workers()
        deadline = time.monotonic() + 30
        while calc.workers() and time.monotonic() < deadline:
            time.sleep(0.1)
        assert calc.workers() == []

        with monkeypatch.context() as moved:
            moved.setattr(sys, "executable", "/gone/python")
            run("install", "--libreoffice")
        code, text = run("doctor")
        assert (code, "for another Python" in text, "Example 1 gave #N/A" in text) == (1, True, True)
        assert run("uninstall", "--libreoffice") == (0, "Removed the LibreOffice extension.\n")
        assert not installer.is_present()


def test_the_check_workbook_passes_with_the_extension_and_fails_without(calc, run, tmp_path):
    assert "check.xlsx" in run("doctor")[1]
    assert run("new", "check")[0] == 0
    data = (tmp_path / "check.xlsx").read_bytes()
    assert parts(data) == parts((READY_MADE / "check.xlsx").read_bytes()), "run python build.py"
    assert named(values(data), "verdict").value is None
    calc.open((tmp_path / "check.xlsx").as_uri())
    assert calc.read("verdict")[0][0].startswith("PASS")
    assert {name for name in FUNCTIONS if f"{name}(" in str(calc.read("Functions!C12:C32"))} == set(FUNCTIONS)
    assert named(values(converted([data])[0]), "verdict").value.startswith("FAIL")
