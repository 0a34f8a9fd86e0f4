"""Reading the manual's examples, and doing what the tutorial says."""

import re
import shlex
import shutil
from datetime import date
from pathlib import Path

import openpyxl

from deflot.hosts import buttons
from deflot.workbooks.calculation.calculate import calculate
from tests.support.answering import answer
from tests.support.books import formulas, saved
from tests.support.company import edited, paste, setting, type_quantities
from tests.support.templates import named

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"


def text_of(page):
    return (DOCS / page).read_text("utf-8")


def table_under(page, header):
    """The rows of the table whose header begins so."""
    lines = text_of(page).partition(f"\n{header}")[2].partition("\n\n")[0].splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def typed(text):
    """What a spreadsheet makes of it."""
    if re.fullmatch(r"[\d.]+%?", text):
        return float(text.rstrip("%")) / (100 if "%" in text else 1)
    return text or None


def commands(page):
    """Each command's words, with the lines that the page says it prints."""
    found = []
    for block, shown in re.findall(r"```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?", text_of(page), re.DOTALL):
        found += [(shlex.split(line, comments=True), shown.splitlines()) for line in block.splitlines()]
    return found


def quotes(page):
    return re.findall(r"^> (.*)", text_of(page), re.MULTILINE)


def _type_beside_labels(sheet, column, header, labels):
    rows = dict(zip(labels, sheet.iter_rows(), strict=False))
    for label, value in table_under("tutorial.md", header):
        rows[label][column].value = typed(value)


def _planner():
    path = buttons.new_workbook(Path(), "planner")
    book = formulas(path.read_bytes())
    named(book, "scenario").value = "My product"
    # The label of the first figure of the defects follows their kind.
    for name, column, header in (("Inputs", 6, "| Input | My product"), ("Proposal", 5, "| Input | Proposed")):
        labels = [cell.value for cell in book[name]["B"]]
        labels[labels.index("Defect kind") + 1] = "Defect rate"
        _type_beside_labels(book[name], column, header, labels)
    path.write_bytes(calculate(saved(book)).data)
    return path


def _as_opened(name):
    """A spreadsheet drops the zeros of a code."""
    lines = (DOCS / "example/next_week" / name).read_text("utf-8").splitlines()
    return [
        [date.fromisoformat(text) if text[4:5] == "-" else typed(text) for text in line.split(",")] for line in lines
    ]


def _plan(path, name):
    """As the button does, less the moving of the sheet."""
    answer = buttons.plan_sheet(path, "Start")
    return answer.report.rename(name), answer.sheet


def follow_the_tutorial():
    """In the current folder, through what the buttons call. Gives the workbooks that the reader sees, in order."""
    company = buttons.new_workbook(Path(), "company")
    first, _ = _plan(company, "first.xlsx")
    type_quantities(shutil.copy(first, "edited.xlsx"), {"00410": 48})
    buttons.export_beside(Path("edited.xlsx"), Path("orders.csv"), grouped=False)
    with edited(company) as book:
        for sheet, name in (("Stock", "stock.csv"), ("Open orders", "open_orders.csv")):
            book[sheet].delete_rows(1, 999)
            paste(book[sheet], _as_opened(name))
        paste(book["Sales"], _as_opened("new_sales.csv")[1:], top=book["Sales"].max_row + 1)
        setting(book, "as_of").value = date(2026, 12, 28)
    draft, questions = _plan(company, "draft.xlsx")
    answer(questions, rest="Yes")
    with edited(company) as book:
        book["Questions"].delete_rows(1, 999)
        paste(book["Questions"], openpyxl.load_workbook(questions).active.values)
    return [_planner(), first, draft, _plan(company, "second.xlsx")[0]]
