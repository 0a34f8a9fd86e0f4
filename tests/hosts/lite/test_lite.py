"""The file for xlwings Lite, in a Python that has only numpy and scipy, and the workbook that holds it."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy
import pytest
from lxml import etree
from openxml_audit import OpenXmlValidator
from pytest import approx

import build
from deflot.cells.functions import FUNCTIONS
from deflot.hosts.lite.script import MAX_CHARACTERS
from deflot.workbooks.calculation.calculate import calculate
from deflot.workbooks.calculation.share import share
from deflot.workbooks.xlsx.lite_parts import add_lite
from deflot.workbooks.xlsx.package import Package
from tests.support import beyond, lite_host, reference
from tests.support.books import block, edited, formulas, parts, saved, values, with_cells, zipped
from tests.support.reference import EXAMPLE_1, LIMITS, NUMBERS

CODE, BOOK = (build.ROOT / "workbook_templates" / f"deflot_lite.{suffix}" for suffix in ("py", "xlsx"))
PART, PANES = "xl/webextensions/webextension1.xml", "xl/webextensions/taskpanes.xml"
ITEM = [[[value]] for value in EXAMPLE_1.values()]


@pytest.fixture(scope="module")
def lite(tmp_path_factory):
    libraries = tmp_path_factory.mktemp("libraries")
    for folder in Path(numpy.__file__).parents[1].iterdir():
        if folder.name.startswith(("numpy", "scipy")):
            bring = shutil.copytree if sys.platform == "win32" else os.symlink
            bring(folder, libraries / folder.name)

    def ask(*calls):
        command = [sys.executable, "-I", "-S", lite_host.__file__, CODE, libraries]
        return json.loads(subprocess.check_output(command, input=json.dumps(calls), text=True, cwd=libraries))

    return ask


def columns(cases, names):
    return [[[case[name]] for case in cases] for name in names]


def test_the_published_cases_and_those_beyond(lite):
    item, options = [*NUMBERS, "defects"], ["policy", *LIMITS]
    cases, further = reference.ALL_CASES, beyond.BEYOND
    terms = [[list(beyond.TERMS)], [[case[name] for name in beyond.TERMS] for case in further]]
    plans, others = lite(
        ["DEFLOT_OPT", [*columns(cases, item), None, *columns(cases, options)]],
        ["DEFLOT_OPT", [*columns(further, item), [list(beyond.RESULTS)], *columns(further, options), *terms]],
    )["results"]
    for case, plan in zip(cases, plans, strict=True):
        reference.assert_matches(case, *plan)
    for case, plan in zip(further, others, strict=True):
        beyond.assert_matches(case, plan)


def test_a_route_on_the_example_of_silver_pyke_and_peterson_and_a_reorder_point(lite):
    demands = [[86000], [12500], [1400], [3000]]
    rest = [[[value]] for value in (1e12, 0, 0, 15, 0, 1e-9, 0.24, 0, "total_cost")]
    stock = [[["service_level", "weekly_demand_std", "lead_days"]], [[0.95, 60, 10]]]
    costs, level = lite(
        ["DEFLOT_ROUTE", [[["R"]], [[40]], demands, *rest]],
        ["DEFLOT_OPT", [*ITEM, [["reorder_point"]], None, None, None, None, *stock]],
    )["results"]
    assert numpy.sum(costs) == approx(2067.70, abs=0.005)
    assert level == [[approx(484.36, abs=0.005)]]


def test_the_other_functions_and_the_help(lite):
    plan = [[[274.44]], [[5]], [[1]]]
    answer = lite(
        ["DEFLOT_COST", [*plan, *ITEM]],
        ["DEFLOT_EB", [[[0.5]]]],
        ["DEFLOT_EA", [[["beta(2; 38)"]]]],
        ["DEFLOT_DEFECTS", [[["uniform"]], [[0]], [[0.04]], [[""]]]],
        ["DEFLOT_HISTORY", [[[500], [None]], [[1000]]]],
        ["DEFLOT_CHECK", ITEM],
        ["DEFLOT_FORECAST", [[[40] * 30], [["week"]], [["demand"]]]],
        ["DEFLOT_RUNS", [[[100]], [[300]], *ITEM]],
        ["DEFLOT_SCHEDULE", [[[240]], *plan[1:], *ITEM]],
    )
    assert [rows[-1][0] for rows in answer["results"]] == [
        approx(12242.92, abs=0.005),
        4,
        approx(39 / 37),
        "uniform(0; 0.04)",
        "observed(0.5; 2; 4; 0.5)",
        "OK",
        approx(52 * 40),
        approx(100 - 365 * 300 * 1.02055 / 48000),
        approx(36.5),
    ]
    assert {name: set(texts) for name, texts in answer["help"].items()} == {
        name: {each.help, *(argument.help for argument in each.arguments)} for name, each in FUNCTIONS.items()
    }


def test_errors_are_real_and_blanks_stay_blank(lite):
    passed = [{"type": "Error", "basicValue": code} for code in ("#N/A", "#SPILL!")]
    cells = [[value] for value in (0.5, "", None, 2, "lots", *passed)]
    rows, blank = lite(["DEFLOT_EA", [cells]], ["DEFLOT_EA", [[[None]]]])["results"]
    shown = [cell["errorType"] if isinstance(cell, dict) else cell for (cell,) in rows + blank]
    assert shown == [2, "", "", "Num", "Value", "NotAvailable", "Value", "Value"]


def test_the_shipped_files_are_current_and_the_workbook_holds_the_code(run):
    assert [run("new", "lite", "a.py")[0], run("new", "lite")[0], run("new", "lite", "a.txt")[0]] == [0, 0, 2]
    assert Path("a.py").read_bytes() == CODE.read_bytes(), "Run python build.py"
    assert parts(Path("deflot_lite.xlsx").read_bytes()) == parts(BOOK.read_bytes()), "Run python build.py"
    entries = etree.fromstring(parts(BOOK.read_bytes())[PART]).iter("{*}property")
    files = {entry.get("name"): json.loads(entry.get("value")) for entry in entries}
    assert files["main.py"] == CODE.read_text("ascii")
    assert len(files["main.py"]) < MAX_CHARACTERS
    assert files["requirements.txt"].splitlines()[-2:] == ["numpy", "scipy"]
    assert [error for error in OpenXmlValidator().validate(BOOK).errors if "inline-string" not in str(error)] == []


def as_lite_saves(book, code="raise SystemExit"):
    package = Package(saved(book))
    add_lite(package, {"main.py": code})
    return package.to_bytes()


def test_each_formula_of_the_starter_earns_its_tick():
    book = formulas(BOOK.read_bytes())
    sheet = book["Functions"]
    assert values(BOOK.read_bytes())["Functions"]["B3"].value.startswith("0 of 21")
    for row in range(12, 33):
        sheet[f"K{row}"] = sheet[f"C{row}"].value.replace("DEFLOT_", "_xldudf_DEFLOT_")
    for result in (calculate(as_lite_saves(book)), share(as_lite_saves(book))):
        assert values(result.data)["Functions"]["B3"].value.startswith("21 of 21")


def test_calc_keeps_the_code_and_never_runs_it(tmp_path):
    code = f"open({str(tmp_path / 'ran')!r}, 'w')\ndef deflot_ea(x): return 7"
    data = as_lite_saves(with_cells({"A1": "=_xldudf_DEFLOT_EA(0.5)", "A2": "=_xldudf_ABS(1)"}), code)
    result = calculate(data)
    assert (block(values(result.data).active, "A1:A2"), list(tmp_path.iterdir())) == ([[2], [None]], [])
    assert parts(result.data)[PART] == parts(data)[PART]


def test_a_shared_copy_has_nothing_of_lite_and_says_what_else_needed_it():
    result = share(as_lite_saves(with_cells({"A1": "=_xldudf_DEFLOT_EA(0.5)", "A2": "=_xldudf_HELLO(1)"})))
    assert formulas(result.data).active["A1"].value == 2
    assert [name for name, data in parts(result.data).items() if b"webextension" in name.encode() + data] == []
    assert "Sheet!A2" in result.report()[-1]


def test_the_pane_of_another_addin_stays():
    data = as_lite_saves(with_cells({"A1": "=_xldudf_DEFLOT_EA(0.5)"}))
    own = re.search("<wetp:taskpane .*</wetp:taskpane>", parts(data)[PANES].decode())[0]
    pane = own.replace("rId1", "rId2")
    data = edited(data, PANES, "</wetp:taskpanes>", f"{pane}</wetp:taskpanes>")
    link = '<Relationship Id="rId2" Type="x/webextension" Target="other.xml"/></Relationships>'
    contents = parts(edited(data, "xl/webextensions/_rels/taskpanes.xml.rels", "</Relationships>", link))
    contents["xl/webextensions/other.xml"] = contents[PART].replace(b"wa200008175", b"wa1")
    left = parts(share(zipped(contents)).data)
    assert (PART in left, "xl/webextensions/other.xml" in left, len(etree.fromstring(left[PANES]))) == (False, True, 1)
