"""Rebinding, in pyopenvba's model of Excel. That has no links, so the test supplies them."""

import re

import pytest
from pyopenvba.apps.excel._model import Application, Range, Workbook
from pyopenvba.interpreter._objects import MemberSpec, VBAObject, member
from pyopenvba.interpreter._values import VBAArray

from tests.support.books import formulas, parts
from tests.support.templates import blank_template
from tests.support.vba import evaluate, excel_with, supply, to_vba

SETUP = """Sub Fill()
Range("A1").Formula = "=DEFLOT_EA(0.5)"
Range("A2").Formula = "=""DEFLOT_EA(1)""&MY_DEFLOT_EA(1)"
Range("A3").Value = "DEFLOT_EA(2)"
Range("A4").Formula = "=IFERROR(deflot_eb(0.5),0)"
Range("A4").NumberFormat = "@"
Range("C1:D2").FormulaArray = "=DEFLOT_EA(F1:G2)"
ActiveSheet.Protect Password:="{password}", AllowFiltering:=True
End Sub"""


@pytest.fixture
def links(monkeypatch):
    links = {"sources": [], "changed": [], "viewed": []}

    def change(book, old, new, kind):
        assert not any(sheet.ProtectContents() for sheet in book.sheets_)
        links["changed"].append(old)

    def sources(book, kind):
        return to_vba(links["sources"]) if links["sources"] else ""

    supply(monkeypatch, Workbook, "LinkSources", sources, "Type")
    supply(monkeypatch, Workbook, "ChangeLink", change, "Name", "NewName", "Type")
    supply(monkeypatch, Workbook, "IsAddin", lambda book: False)
    supply(
        monkeypatch,
        Application,
        "ProtectedViewWindows",
        lambda app: VBAArray([(1, len(links["viewed"]))], items=links["viewed"]),
    )
    return links


@pytest.fixture
def entered(monkeypatch):
    """The addresses at which a formula is set."""
    addresses = []
    for name in ("formula", "formula2", "formulaarray"):
        spec = Range._vba_members[name]

        def record(cells, value, setter=spec.setter):
            setter(cells, value)
            addresses.append(cells.Address().replace("$", ""))

        monkeypatch.setitem(Range._vba_members, name, MemberSpec(spec.name, spec.kind, spec.getter, record))
    return addresses


def prepared(xlam, entered, password=""):
    excel = excel_with(xlam)
    excel.add_module(SETUP.format(password=password), name="Setup")
    excel.run("Fill")
    entered.clear()
    return excel


def test_bare_calls_are_entered_again_and_all_else_stays(xlam, links, entered):
    excel = prepared(xlam, entered)
    assert evaluate(excel, "DeflotRebind(ActiveWorkbook, False)") == ""
    assert entered == ["A1", "A4", "C1:D2"]
    protection = "ActiveSheet.ProtectContents, ActiveSheet.Protection.AllowFiltering"
    state = f'Array({protection}, Range("D2").HasArray, Range("A4").HasFormula)'
    assert evaluate(excel, state) == (True,) * 4
    assert evaluate(excel, 'Array(Range("A4").NumberFormat, Application.Calculation, Application.EnableEvents)') == (
        "@",
        -4105,
        True,
    )


def test_only_links_to_another_copy_of_the_addin_are_changed(xlam, links, entered):
    links["sources"] = [r"C:\Users\a\AddIns\DEFLOT.xlam", r"C:\data\prices.xlsx", r"C:\not-deflot.xlam"]
    excel = prepared(xlam, entered)
    assert evaluate(excel, "DeflotRebind(ActiveWorkbook, False)") == ""
    assert links["changed"] == links["sources"][:1]
    assert evaluate(excel, "ActiveSheet.ProtectContents")


def test_a_sheet_with_a_password_is_named_and_left(xlam, links, entered):
    excel = prepared(xlam, entered, password="secret")
    assert evaluate(excel, "DeflotRebind(ActiveWorkbook, False)") == "Sheet1: the sheet has a password.\n"
    assert entered == []
    assert evaluate(excel, "ActiveSheet.ProtectContents")


def test_a_workbook_without_calls_is_not_touched(xlam, links, entered):
    excel = excel_with(xlam)
    excel.sheet(1).set_value("A1", "=1+1")
    entered.clear()
    assert evaluate(excel, "DeflotRebind(ActiveWorkbook, True)") == ""
    assert entered == []


def happens(excel, event):
    excel.add_module(f"Sub Happen()\nDeflot{event} ActiveWorkbook\nEnd Sub", name="Events")
    excel.run("Happen")


@pytest.mark.parametrize(
    ("sources", "name", "count"), [(["p.xlsx"], "x", 0), (["deflot.xlam"], "x", 3), ([], "deflot_format", 3)]
)
def test_unasked_only_a_workbook_of_ours_is_read(xlam, links, entered, monkeypatch, sources, name, count):
    links["sources"], excel = sources, prepared(xlam, entered)
    evaluate(excel, f'ActiveWorkbook.Names.Add("{name}", "=2").Name')
    monkeypatch.delitem(Range._vba_members, "find")
    happens(excel, "Opened")
    assert (len(entered), excel.dialogs) == (count, [])


class Viewed(VBAObject):
    @member
    def SourceName(self):
        return "Book1"


def test_a_workbook_that_leaves_protected_view_is_repaired_once_it_is_active(xlam, links, entered):
    links["sources"], links["viewed"], excel = ["deflot.xlam"], [Viewed()], prepared(xlam, entered)
    counts = []
    for event in ("Opened", "Activated", "Activated"):
        happens(excel, event)
        counts.append(len(entered))
    assert counts == [0, 3, 3]


@pytest.mark.long
def test_the_addin_template_is_rebound_whole(xlam, links, entered, tmp_path):
    (tmp_path / "items.xlsx").write_bytes(blank_template("items", True, 3))
    excel = excel_with(xlam)
    excel.open_workbook(tmp_path / "items.xlsx")
    assert evaluate(excel, "DeflotRebind(ActiveWorkbook, False)") == ""
    assert len(entered) == 21 + 4
    saved = excel.save(tmp_path / "after.xlsx").read_bytes()
    assert formulas(saved)["Workings"].protection.sheet
    assert b"".join(parts(saved).values()).count(b'<f t="array"') >= 2


def test_the_templates_calls_fit_in_formula_array():
    """VBA cannot enter an array formula that is longer than 255 characters in R1C1 notation."""
    for kind in ("planner", "items"):
        sheet = formulas(blank_template(kind, True, 3))["Workings"]
        for cell in sheet.array_formulae:
            text = sheet[cell].value.text
            assert len(re.sub(r"\$\w+\$\d+", "R10000C100", text)) <= 255
