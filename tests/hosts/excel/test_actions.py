"""The ribbon's buttons: their VBA in pyopenvba's model of Excel, and from there through the DLL."""

import shutil
import subprocess
from pathlib import Path

import pytest
from pyopenvba.apps.excel._model import Application, Workbook, Workbooks
from pyopenvba.interpreter._objects import MemberSpec

from tests.support.books import edited, formulas, from_xlsxwriter, values, with_cells
from tests.support.vba import evaluate, excel_with, supply

pytestmark = pytest.mark.windows
ONEDRIVE = "https://example.invalid/Shared Documents/plan_shared.xlsx"
XLSX, CSV = 51, 6


@pytest.fixture
def opened():
    """The files of which Excel was asked for a new workbook."""
    return []


@pytest.fixture
def excel(installed, monkeypatch, opened, tmp_path):
    excel, save_as = excel_with(installed), Workbook._vba_members["saveas"].getter

    def add(books, template):
        opened.append(Path(template).read_bytes())
        book, path = with_cells({}), str(tmp_path / f"new{len(opened)}.xlsx")
        if (given := values(opened[-1]).worksheets[0]).title in ("deflot", "Questions"):
            book.active.title = given.title  # The model copies only a plain sheet.
            for row in given.values:
                book.active.append(row)
        book.save(path)
        return books.Open(path)

    def save(book, path, kind):
        save_as(book, str(tmp_path / "uploaded.xlsx") if path == ONEDRIVE else path)

    supply(monkeypatch, Workbooks, "Add", add, "Template")
    supply(monkeypatch, Workbooks, "Open", lambda books, path, links: books.Open(path), "Filename", "UpdateLinks")
    supply(monkeypatch, Workbook, "FileFormat", lambda book: XLSX)
    supply(monkeypatch, Workbook, "IsAddin", lambda book: True)  # test_repair covers the rebinding.
    supply(monkeypatch, Workbook, "SaveAs", save, "Filename", "FileFormat")
    supply(monkeypatch, Workbook, "SaveCopyAs", lambda book, path: excel.save(path), "Filename")
    monkeypatch.setitem(Application._vba_members, "cursor", MemberSpec("Cursor", "property", None, lambda *_: None))
    status = MemberSpec("StatusBar", "property", None, lambda _, text: excel.progress.append(text))
    monkeypatch.setitem(Application._vba_members, "statusbar", status)
    excel.progress = []
    return excel


def click(excel, button):
    """Gives what was said."""
    excel.dialogs.clear()
    excel.add_module(f"Sub Click()\nDeflot{button} Nothing\nEnd Sub", name="Clicking")
    excel.run("Click")
    assert list(Path(evaluate(excel, 'DeflotAct("scratch_file", Array("a"))')).parent.iterdir()) == [], excel.dialogs
    return "".join(map(str, excel.dialogs))


def test_new_templates(excel, opened):
    assert [click(excel, button) for button in ("NewPlanner", "NewItems")] == ["", ""]
    assert ["Inputs" in formulas(opened[0]), "Items" in formulas(opened[1])] == [True, True]


@pytest.mark.parametrize("target", ["é 不.xlsx", ONEDRIVE])
def test_copy_for_sharing(excel, monkeypatch, tmp_path, target):
    with_cells({"A1": "=DEFLOT_EA(0.5)", "A2": "=1+1"}).save(tmp_path / "plan.xlsx")
    excel.open_workbook(tmp_path / "plan.xlsx")
    supply(
        monkeypatch, Workbook, "SaveCopyAs", lambda book, path: shutil.copy(tmp_path / "plan.xlsx", path) and None, "To"
    )
    supply(monkeypatch, Workbook, "FullName", lambda book: "https://example.invalid/plan.xlsx")
    chosen = target if target == ONEDRIVE else str(tmp_path / target)
    supply(monkeypatch, Application, "GetSaveAsFilename", lambda *_: chosen, "Name", "Filter")
    said = click(excel, "Share")
    assert (target in said, "Froze 1 formula" in said) == (True, True)
    sheet = formulas((tmp_path / ("uploaded.xlsx" if target == ONEDRIVE else target)).read_bytes()).active
    assert (sheet["A1"].value, sheet["A2"].value) == (2, "=1+1")


@pytest.mark.parametrize("file_format", [XLSX, CSV])
def test_plan_this_table_asks_for_what_is_lacking_and_then_opens_the_report(
    excel, opened, monkeypatch, tmp_path, file_format
):
    headers = "Item,Bedarf,Production rate,Setup cost,Order cost,Shipment cost,Vendor holding,Buyer holding,Defects"
    rows = [headers.split(","), ["Bolt", 12000, 48000, 500, 25, 25, 10, 12, "uniform(0; 4%)"]]
    export = from_xlsxwriter(lambda _, sheet: [sheet.write_row(number, 0, row) for number, row in enumerate(rows)])
    (tmp_path / "export.xlsx").write_bytes(export)
    excel.open_workbook(tmp_path / "export.xlsx")
    supply(monkeypatch, Workbook, "FileFormat", lambda book: file_format)
    for _ in range(2):
        assert "lacks 2 inputs: demand, disposal_cost" in click(excel, "PlanTable")
        assert evaluate(excel, "Array(ActiveSheet.Name, Worksheets.Count)") == ("deflot", 2)
    rows = {name: row for row, (name,) in enumerate(evaluate(excel, 'Range("A1:A30").Value2'), 1)}
    filling = f'Range("B{rows["demand"]}") = "Bedarf"\nRange("C{rows["disposal_cost"]}") = "50"'
    excel.add_module(f"Sub Fill()\n{filling}\nEnd Sub", name="Filling")
    excel.run("Fill")
    assert click(excel, "PlanTable") == ""
    cells = [cell for row in values(opened[-1])["Plans"].values for cell in row if isinstance(cell, float)]
    assert pytest.approx(12242.92, abs=0.005) in cells


def test_the_weekly_job_in_the_company_workbook(excel, opened, monkeypatch, tmp_path):
    def do(*lines):
        excel.add_module("\n".join(["Sub Doing()", *lines, "End Sub"]), name="Edits")
        excel.run("Doing")

    def sheets():
        return [evaluate(excel, f"Worksheets({n + 1}).Name") for n in range(evaluate(excel, "Worksheets.Count"))]

    def answers():
        rows = evaluate(excel, 'Worksheets("Questions").Range("F5:G40").Value2')
        return {number: answer for number, (answer, key) in enumerate(rows, 5) if key and not key.startswith("memo")}

    assert click(excel, "NewCompany") == ""
    # The model can add a sheet only where this prefix is declared at the root, as Excel would have saved it.
    root = '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    (tmp_path / "company.xlsx").write_bytes(edited(opened[0], "xl/workbook.xml", "<workbook ", root))
    excel.open_workbook(tmp_path / "company.xlsx")
    before = sheets(), answers()
    do('Worksheets("Settings").Range("C7") = "soon"')
    assert ("next_run_days" in click(excel, "PlanTable"), (sheets(), answers())) == (True, before)

    do('Worksheets("Settings").Range("C7") = "7"', 'Worksheets("Stock").Range("B3") = 40000')
    assert "The report is a draft" in click(excel, "PlanTable")
    assert (sheets(), evaluate(excel, "ActiveSheet.Name"), list(answers().values()).count("Yes")) == (
        before[0],
        "Questions",
        5,
    )
    assert ("planning" in excel.progress[-3], excel.progress[-1]) == (True, False)
    do(*(f'Range("F{number}") = "As assumed"' for number, answer in answers().items() if not answer))
    assert click(excel, "PlanTable") == ""

    (tmp_path / "report.xlsx").write_bytes(opened[-1])
    excel.open_workbook(tmp_path / "report.xlsx")
    code = evaluate(excel, 'Worksheets("Orders").Range("B6").Value2')
    do('Worksheets("Orders").Range("P6") = 600')
    supply(monkeypatch, Application, "GetSaveAsFilename", lambda *_: str(tmp_path / "é.csv"), "Name", "Filter")
    assert "1 change of yours" in click(excel, "ExportGrouped")
    assert f",{code},600,Unit," in (tmp_path / "é.csv").read_text()
    assert (tmp_path / "é_levels.csv").exists()


def test_check_installation_runs_doctor(excel):
    assert click(excel, "Doctor") == ""
    said = subprocess.run(excel.outside.shelled[0], input=b"exit\r\n", capture_output=True).stdout
    assert b"through the DLL: Example 1 costs 12,242.92" in said
