"""The planner's sheets, put together."""

from deflot.workbooks.look.page import Book
from deflot.workbooks.templates import about, functions
from deflot.workbooks.templates.entry import Edition
from deflot.workbooks.templates.filling import Fill
from deflot.workbooks.templates.planner import schedule, stock_levels
from deflot.workbooks.templates.planner.deal import Deal
from deflot.workbooks.templates.planner.inputs import Inputs
from deflot.workbooks.templates.planner.lots import Lots
from deflot.workbooks.templates.planner.paper import Paper
from deflot.workbooks.templates.planner.proposal import Proposal
from deflot.workbooks.templates.planner.sensitivity import Sensitivity
from deflot.workbooks.templates.planner.summary import Summary
from deflot.workbooks.templates.planner.wording import Money
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.table import first_of

_SHEETS = {
    "Summary": "One page to print or forward. It shows the scenario chosen on the Inputs sheet.",
    "Planning separately": "The buyer picks the shipment size that is cheapest for itself, and the vendor then "
    "picks the shipments and disposals a run that are cheapest for itself.",
    "Proposal": "What a change to any inputs is worth, all in, with the best plan before and after. It leaves out "
    "revenue and tax. It also compares two scenarios of your own.",
    "Deal": "The change in the unit price that shares the joint gain. It starts from today's plan, or else from "
    "planning separately. Its second and third pages each show one side's figures only.",
    "Schedule": "The coming runs and shipments by date, for runs with the expected yield. Every day counts alike.",
    "Lots": "Inspection records, used when the defect kind is lots. Each lot has the same weight.",
    "Sensitivity": "The best plan at other values of each input. A multiple of the defect rate multiplies every rate; "
    "for beta it multiplies the mean and keeps a + b.",
    "Paper": "The published results, calculated with this workbook's own formulas.",
}


def planner_book(addin: bool) -> tuple[Book, list[Fill]]:
    book = Book("Shipping plan")
    edition = Edition("planner", addin)
    inputs, lots = Inputs(book, edition), Lots(book)
    workings = Workings(book, edition, inputs, lots)
    # Each of these adds its cases first, and only then its own blocks of workings below them.
    summary, sensitivity, paper = Summary(book, workings), Sensitivity(book, workings), Paper(book, workings)
    proposal = Proposal(book, workings)
    deal = Deal(book, workings, proposal, summary.alone)
    money = Money(workings)
    state, shipments = workings.about_the_inputs(), stock_levels.write_shipments(workings)
    warning = state.at(0, "[warning]")
    summary.write(shipments, warning, money)
    proposal.write(money)
    deal.write(money)
    sensitivity.write()
    paper.write()
    notice = first_of(('[status]<>"OK"', "[status]"), (f'{warning}<>""', f'"Warning: "&{warning}'))
    inputs.write(workings.cases, workings.selected(notice), state.at(0, "[kind]"), workings.scenario_rows)
    dates = schedule.write(book, workings, shipments)
    workings.finish()
    lots.write()
    lessons = [functions.write(book)] if addin else []
    purpose = (
        "It plans one product: how much to ship at a time, how many shipments a run, how often to dispose of scrap."
    )
    pages = [summary.page, inputs.page, proposal.page, deal.page, dates, lots.page, sensitivity.page, paper.page]
    pages += [*lessons, workings.page]
    book.arrange(
        [*pages, about.write(book, addin, purpose, _SHEETS)], [inputs.page, lots.page, *lessons], workings.page
    )
    return book, lots.fills
