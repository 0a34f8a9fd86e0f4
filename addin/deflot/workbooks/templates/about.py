"""The About sheet of both templates."""

import math

from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.templates.entry import FORMAT_VERSION
from deflot.workbooks.templates.published import SOURCE

_WIDTH = 100
_EDITIONS = {
    False: "Standard. It has plain formulas only, and needs no add-in, macro or Python. It is written for Excel 2016 "
    "and later, on Windows, on Mac and on the web, and for LibreOffice.",
    True: "Add-in. Its plans come from DEFLOT_OPT, so it needs the deflot add-in for Excel or the extension for "
    "LibreOffice. Before you mail it, use Copy for sharing or the command deflot share. Such a copy keeps its plans "
    "as values, and withdraws them if an input is changed.",
}
_METHODS = {
    False: "Four candidate plans are costed, and a lower bound on all other plans proves that the cheapest is the "
    "best. Where the bound does not prove it, the status says so.",
    True: "The add-in finds the best plan exactly, within the limits. Plain formulas then cost that plan again from "
    "the inputs and test it against the limits.",
}


def write(book: Book, addin: bool, purpose: str, sheets: dict[str, str]) -> Page:
    page = Page(book, "About", [20, _WIDTH])
    page.heading("About this workbook", purpose)
    sections = {
        "Using it": {
            "Inputs": "Type only in the cream cells with blue text. Give all costs in one currency.",
            **sheets,
            "Protection": "Formulas are locked against slips. There is no password: Review, Unprotect Sheet.",
            "Edition": _EDITIONS[addin],
        },
        "The model": {
            "What happens": "A vendor makes one production run for each order, inspects every unit, scraps the "
            "defective ones in a few disposals, and sends the good ones to the buyer in equal shipments.",
            "What is chosen": "The shipment size Q, the shipments a run n and the disposals a run m that cost the two "
            "sides least together.",
            "What it assumes": "Steady, known demand. No shortages. Inspection finds every defect. Costs of making and "
            "inspecting a unit do not depend on the plan, and are left out. A year has 365 days.",
            "Cost a year": "Q·(A + B·n + C·n/m)/2 + D·(S + g·n + u·m)/(n·Q), where S = S_V + S_B, "
            "A = h_B − h_V + 2·h_V·D·Ea/P, B = h_V·(1 − D·Ea/P) and C = h_V·D·(Eb − Ea)/P. "
            "For a defect rate β, Ea is the mean of 1/(1 − β) and Eb that of 1/(1 − β)².",
            "Method": _METHODS[addin],
            "Source": f"{SOURCE}. The paper rounds to find n and m, which can miss the best plan; deflot does not.",
            "Made with": f"deflot, workbook format {FORMAT_VERSION}.",
        },
    }
    row = 3
    for title, entries in sections.items():
        page.section(row := row + 1, title)
        for label, text in entries.items():
            page.put(f"B{(row := row + 1)}", label, "strong")
            page.put(f"C{row}", text, "paragraph")
            page.height(row, 7 + 13.5 * math.ceil(len(text) / _WIDTH))
        row += 1
    page.print_to(row, one_page=True)
    return page
