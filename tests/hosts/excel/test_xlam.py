"""The built file, read back by other tools than the one that wrote it."""

import re

import pytest
import pyvbaanalysis
from lxml import etree
from oletools.olevba import VBA_Parser
from openxml_audit import OpenXmlValidator
from pyopenvba import ExcelFile

from deflot.cells.functions import FUNCTIONS
from deflot.hosts.excel.vba_source import PatchError, patched_xlwings
from deflot.hosts.excel.xlam import build_xlam, interpreter_of, stock_addin
from tests.support.books import parts
from tests.support.vba import excel_with
from tests.support.windows import PYTHON


@pytest.fixture(scope="module")
def modules(xlam):
    return {name.partition(".")[0]: code for _, _, name, code in VBA_Parser(str(xlam)).extract_macros()}


def test_olevba_finds_each_function_with_its_help_and_the_licence(modules):
    assert re.findall(r"Public Function (\w+)", modules["DeflotFunctions"]) == list(FUNCTIONS)
    assert 'DEFLOT_EB.VB_Description = "Eb, the expected value' in modules["DeflotFunctions"]
    assert "Copyright (C) 2014-present, Zoomer Analytics LLC." in modules["xlwings"]
    assert "host_WorkbookOpen" in modules["ThisWorkbook"]
    assert max(len(line) for code in modules.values() for line in code.splitlines()) < 1024


def test_only_the_worksheet_functions_are_offered_to_cells(modules):
    public = [name for name, code in modules.items() if "Option Private Module" not in code and "Function" in code]
    assert public == ["DeflotFunctions"]


def test_no_workbook_can_choose_what_runs(modules):
    code = "\n".join(
        modules[name] for name in ("xlwings", "DeflotStart", "DeflotCalls", "DeflotFacts", "DeflotFunctions")
    )
    code = re.sub(r"(?m)^\s*'.*", "", code)
    assert not re.findall(r"ActiveWorkbook|ThisWorkbook|GetConfig|\.conf|sys\.path", code)


def test_the_vba_lints_and_the_xml_is_valid(xlam):
    found = {(name, each.code) for name, notes in pyvbaanalysis.analyze_office_file(xlam).items() for each in notes}
    assert found == {("xlwings", "option-explicit-missing")}
    assert OpenXmlValidator().validate(xlam).errors == []


def test_each_button_has_its_procedure_and_each_argument_its_help(xlam, modules):
    contents = parts(xlam.read_bytes())
    buttons = list(etree.fromstring(contents["customUI/customUI.xml"]).iter("{*}button"))
    labels = [
        "New planner",
        "New item list",
        "New company",
        "Plan",
        "Export",
        "Export grouped",
        "Copy for sharing",
        "Repair formulas",
        "Check installation",
        "Help",
    ]
    assert [button.get("label") for button in buttons] == labels
    assert all(f"Sub {b.get('onAction')}(control As IRibbonControl)" in modules["DeflotRibbon"] for b in buttons)
    helps = {
        e.get("name"): [a.text for a in e[0]]
        for e in etree.fromstring(contents["xl/workbook.xml"]).iter("{*}definedName")
    }
    assert [len(texts) for texts in helps.values()] == [16, 15, 1, 1, 4, 2, 15, 14, 17, 5, 13]
    assert all(len(",".join(a.name for a in each.arguments)) < 254 for each in FUNCTIONS.values())
    assert all(0 < len(text) <= 255 for texts in helps.values() for text in texts)


def test_the_build_is_reproducible(xlam):
    assert build_xlam(PYTHON, r"C:\env") == xlam.read_bytes()
    assert interpreter_of(xlam.read_bytes()) == PYTHON


@pytest.mark.parametrize(
    "target", ["Function XLPy()", "#If VBA7 Then", "XLPyCommand, 1)", "distributed under", "LoadLibrary", "XLPyLoadDLL"]
)
def test_a_patch_fails_when_its_target_is_gone(target):
    with ExcelFile(stock_addin()) as book:
        stock = book.get_module("xlwings")
    with pytest.raises(PatchError):
        patched_xlwings(stock.replace(target, "Other"))


def test_the_command_holds_only_the_interpreter_whatever_its_name(xlam):
    assert excel_with(xlam).run("XLPyCommand") == f'"{PYTHON}" -P -m deflot.hosts.excel.server $(CLSID) 0'


def test_the_ribbons_relationship_is_of_its_namespace(xlam):
    contents = parts(xlam.read_bytes())
    (link,) = [link for link in etree.fromstring(contents["_rels/.rels"]) if "customUI" in link.get("Target")]
    assert link.get("Type") == "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"
    assert b"/office/2006/01/customui" in contents["customUI/customUI.xml"]
