"""The planner's sheets, put together."""

from deflot.workbooks.look.page import Book
from deflot.workbooks.templates import about, functions
from deflot.workbooks.templates.planner import lots
from deflot.workbooks.templates.planner.inputs import Inputs
from deflot.workbooks.templates.planner.paper import Paper
from deflot.workbooks.templates.planner.sensitivity import Sensitivity
from deflot.workbooks.templates.planner.summary import Summary
from deflot.workbooks.templates.planner.workings import SELECTED, Workings

_SHEETS = {
    "Summary": "One page to print or forward. It shows the scenario chosen on the Inputs sheet.",
    "Deciding alone": "The buyer picks the shipment size that is cheapest for itself, and the vendor then picks the "
    "shipments and disposals a run that are cheapest for itself.",
    "Lots": "Inspection records, used when the defect kind is lots. Each lot has the same weight.",
    "Sensitivity": "The best plan at other values of each input. A multiple of the defect rate multiplies every rate; "
    "for beta it multiplies the mean and keeps a + b.",
    "Paper": "The published results, calculated with this workbook's own formulas.",
}


def planner_book(addin: bool) -> Book:
    book = Book("Shipping plan")
    inputs = Inputs(book, addin)
    workings = Workings(book, addin, inputs)
    # Each of these adds its cases first, and only then its own blocks of workings below them.
    outputs = Summary(book, workings), Sensitivity(book, workings), Paper(book, workings)
    for sheet in outputs:
        sheet.write()
    inputs.write(workings.cases, SELECTED, workings.scenario_rows)
    workings.finish()
    summary, sensitivity, paper = (sheet.page for sheet in outputs)
    pages = [summary, inputs.page, lots.write(book), sensitivity, paper, *([functions.write(book)] if addin else [])]
    purpose = (
        "It plans one product: how much to ship at a time, how many shipments a run, how often to dispose of scrap."
    )
    book.arrange([*pages, workings.page, about.write(book, addin, purpose, _SHEETS)])
    return book
