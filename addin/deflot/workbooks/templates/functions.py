"""The add-in edition's Functions sheet: a small item table, and formulas to copy beside what they should give."""

from typing import NamedTuple

from openpyxl.worksheet.pagebreak import Break

from deflot.cells.functions import FUNCTIONS
from deflot.model.fields import ITEM
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import TWO_PLACES
from deflot.workbooks.templates import published
from deflot.workbooks.templates.ticks import mark, tally

_HEADER, _LESSONS = 6, 12
_ROW = ",".join(f"{letter}7" for letter in "CDEFGHIJK")
_SALES = "C38:N38"
_COLUMNS = ",".join(f"{letter}7:{letter}8" for letter in "CDEFGHIJK")


class Lesson(NamedTuple):
    question: str
    formula: str
    expected: float | str  # From the paper or by an independent method, to its last digit.


_SAMPLES = [
    Lesson("How much to ship", f'DEFLOT_OPT({_ROW},"shipment_size")', 274.44),
    Lesson("What that costs a year", f'DEFLOT_OPT({_ROW},"total_cost")', 12242.92),
    Lesson("With unequal shipments", f'DEFLOT_OPT({_ROW},"total_cost","unequal")', 11669.53),
    Lesson("In packs of 144", f'DEFLOT_OPT({_ROW},"shipment_size",,,,144)', 288),
    Lesson("What the scrap costs", f'DEFLOT_OPT({_ROW},"defect_cost",,,,,L6:M6,L7:M7)', 11096.93),
    Lesson("All items in one call", f'SUMPRODUCT(DEFLOT_OPT({_COLUMNS},"total_cost"))', 14149.2),
    Lesson("The cost of any plan", f"DEFLOT_COST(274.44,5,1,{_ROW})", 12242.92),
    Lesson("The day of the next run", f"INDEX(DEFLOT_SCHEDULE(240,5,1,{_ROW}),9,1)", 36.5),
    Lesson("Why there is an error", f"DEFLOT_CHECK({_ROW})", "OK"),
    Lesson("Units made a good one", "DEFLOT_EA(K7)", 1.02055),
    Lesson("Its mean square", "DEFLOT_EB(K7)", 1.04167),
    Lesson("Defects from cells", 'DEFLOT_DEFECTS("uniform",0,0.04)', "uniform(0; 0.04)"),
    Lesson("Defects from lots", "DEFLOT_HISTORY(500,1000)", "observed(0.5; 2; 4; 0.5)"),
    Lesson("When to order", f'DEFLOT_OPT({_ROW},"reorder_point",,,,,"lead_days",10)', 328.77),
    Lesson("Delivered once a week", f'DEFLOT_OPT({_ROW},"total_cost",,,,,"step_days",7)', 12296.96),
    Lesson("Both on one truck of 300", f'SUMPRODUCT(DEFLOT_ROUTE("North",300,{_COLUMNS},"total_cost"))', 19674.42),
    Lesson("From sales: next year", f'DEFLOT_FORECAST({_SALES},"month","demand")', 13033.4),
    Lesson("Its spread by the week", f'DEFLOT_FORECAST({_SALES},"month","weekly_demand_std")', 48.87),
    Lesson("A reorder point from both", f'DEFLOT_OPT(K28,{_ROW[3:]},"reorder_point",,,,,B41:B43,C41:C43)', 485.4),
    Lesson("Stock to last a month", f'DEFLOT_FORECAST({_SALES},"month","level",,C41)', 1157.0),
    Lesson("The first run for some dates", f"INDEX(DEFLOT_RUNS(C39:E39,C40:E40,{_ROW}),1,4)", 600),
]


_NOTES = (
    "In Protected View, and in a copy made for sharing, the results are stored values.",
    "Leave out the result's name to get the whole plan. Where arrays do not spill, use Ctrl+Shift+Enter.",
    "If your Excel uses semicolons, copy from the result's cell. If it is #NAME?, click Repair formulas.",
)
_NOTES_TO_ENTER = (
    "Click a formula, copy its text from the formula bar, press Esc, and paste it into the cream cell under Result.",
    "Leave out the result's name to get the whole plan, which spills over four cells.",
    "If your Excel uses semicolons, put them for the commas, and write numbers and INDEX and SUMPRODUCT in its way.",
)


def _item_table(page: Page) -> None:
    page.section(_HEADER - 2, "Two items. Change them, and the results follow")
    page.height(_HEADER - 1, 3)  # An empty row keeps a sort from taking the title for an item.
    page.put(f"B{_HEADER}", "Item", "header")
    page.row(f"C{_HEADER}", [*(field.label for field in ITEM), "unit_cost", "salvage_value"], "number header")
    page.height(_HEADER, 29)
    for row, (name, example) in enumerate(published.EXAMPLES.items(), _HEADER + 1):
        page.put(f"B{row}", name, "text input")
        page.row(f"C{row}", [*(example[field.name] for field in ITEM[:-1]), "uniform(0; 4%)", 50, 5], "input")


def _lessons(page: Page, to_enter: bool) -> int:
    page.section(_LESSONS - 2, "Formulas to enter" if to_enter else "Formulas to copy")
    page.put(page.across(_LESSONS - 1), "Question", "header")
    page.put(f"C{_LESSONS - 1}", "Formula", "header")
    page.row(f"K{_LESSONS - 1}", ["Result", None, "Expected", "Agree"], "number header")
    for row, (question, formula, expected) in enumerate(_SAMPLES, _LESSONS):
        page.put(page.across(row), question, "label")
        page.text(f"C{row}", f"={formula}", "working text")
        places = len(str(expected).partition(".")[2])
        form = "" if isinstance(expected, str) else f"{TWO_PLACES[:-2]}{'0' * max(places, 1)}"
        page.put(f"K{row}", None if to_enter else f"={formula}", "input" if to_enter else "number", form)
        page.put(f"M{row}", expected, "number", form)
        test = f"ABS(K{row}-M{row})<={0.5 / 10**places:G}" if form else f"K{row}=M{row}"
        mark(page, f"N{row}", test, unless=f"ISBLANK(K{row})" if to_enter else "")
    marks = f"N{_LESSONS}:N{row}"
    if to_enter:
        page.put("B3", f'=COUNTIF({marks},"✓")&" of {len(_SAMPLES)} formulas give what is expected so far."', "strong")
    else:
        tally(page, marks, len(_SAMPLES), "formulas give what is expected")
    return row


def _dated_figures(page: Page) -> None:
    """The last lessons read these cells."""
    page.section(37, "Sales, deliveries and terms, for the last five formulas")
    sales = [820.0, 910, 870, 1010, 960, 1100, 1040, 980, 1150, 1090, 1210, 1160]
    rows: dict[str, list[float]] = {
        "Sales by month": sales,
        "Days of deliveries": [10, 20, 200],
        "Their units": [300] * 3,
    }
    rows |= {"service_level": [0.95], "lead_days": [10]}
    for row, (label, figures) in enumerate(rows.items(), 38):
        page.put(f"B{row}", label, "label")
        page.row(f"C{row}", figures, "input")
    page.put("B43", "weekly_demand_std", "label")
    page.put("C43", "=N(K29)", "number", TWO_PLACES)


def write(book: Book, to_enter: bool = False) -> Page:
    """Lite binds only a formula that is entered in Excel, so for it the results are left `to_enter`."""
    page = Page(book, "Functions", [26, *[11.5] * 8, 23, 11, 23, 8], landscape=True)
    heading_note, *notes = _NOTES_TO_ENTER if to_enter else _NOTES
    page.heading("The functions at work", heading_note)
    _item_table(page)
    for line, note in enumerate(notes, _lessons(page, to_enter) + 1):
        page.put(f"B{line}", note, "note")
    _dated_figures(page)
    page.sheet.row_breaks.append(Break(36))
    page.section(45, "Arguments: those in brackets are optional")
    for row, declaration in enumerate(FUNCTIONS.values(), 46):
        page.put(f"B{row}", declaration.usage, "note")
    page.print_to(row)
    return page


def all_agree() -> str:
    """A formula for another sheet."""
    return f'COUNTIF(Functions!$N${_LESSONS}:$N${_LESSONS + len(_SAMPLES) - 1},"✓")={len(_SAMPLES)}'
