"""A workbook that shows whether deflot works in the user's own spreadsheet program."""

from deflot import __version__
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import GREEN, RED, WHITE
from deflot.workbooks.templates import functions

_SECTIONS = {
    "Then these clicks, on the deflot tab in Excel or in the deflot menu in LibreOffice": {
        "1. New planner": (
            "Its Summary says: Ship 274 units every 8.3 days. On Inputs, choose Example 2, and it says 111."
        ),
        "2. Copy for sharing": (
            "In Excel only: save the planner, click this, and open the copy. It shows the same plan."
        ),
        "3. New company": "A workbook opens on its Start sheet. On Stock, change the first figure under On hand to 0.",
        "4. Plan": "A report opens, and is no draft. On its Orders sheet, item 00410 has 0 on hand.",
        "5. Export": "Type 48 under Your quantity for that item, click Export, and save. The file has 48 for 00410.",
        "6. Plan again": "In the company workbook, clear one answer on Questions and click Plan. A message names one "
        "question, and the workbook still has a single Questions sheet.",
    },
    "What to report to the project, whether it passes or not": {
        "Your program": "Its version and whether it is 32-bit or 64-bit, from File, Account, About, and its language.",
        "The result": "PASS or FAIL, and each row of the Functions sheet that has a cross, with what it shows.",
        "The clicks": "The first one that went otherwise, with the words of any message.",
        "The installation": "What Check installation prints, or deflot doctor in a terminal.",
    },
}


def check_book() -> bytes:
    """It has no stored values, since those would pass where nothing is calculated."""
    book = Book("deflot check")
    page = Page(book, "Check", [21, 88])
    page.heading(f"Does deflot {__version__} work here?", "Enable editing if you are asked. This takes ten minutes.")
    page.paragraphs(_SECTIONS, first_row=6)
    passed = '"PASS: every function gives its known value."'
    failed = '"FAIL: see the crosses on the Functions sheet. In Excel, try Repair formulas first."'
    page.put(page.across(4), f"=IF({functions.all_agree()},{passed},{failed})", "lead")
    page.height(4, 34)
    page.when(page.across(4), 'LEFT($B$4,4)="PASS"', WHITE, GREEN)
    page.when(page.across(4), 'LEFT($B$4,4)="FAIL"', WHITE, RED)
    book.name("verdict", page.ref("B4"))
    functions.write(book)
    return book.package().to_bytes()
