"""The planner's Lots sheet: pasted inspection records."""

from deflot.model.fields import Field
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import TEXT, WHITE, WHOLE
from deflot.workbooks.templates import entry
from deflot.workbooks.templates.checks import first_of
from deflot.workbooks.templates.moments import LotFigures

MAX_LOTS = 1000
_FIRST, _LAST = 11, 10 + MAX_LOTS
_RATES, _STATUS = f"$F${_FIRST}:$F${_LAST}", f"$G${_FIRST}:$G${_LAST}"
_USED, _SKIPPED, _MEAN, _WORST, _HAS_SIZES, _PROBLEM = "$D$4", "$D$5", "$D$6", "$D$7", "$D$8", "$B$3"


def figures() -> LotFigures:
    rates, used, skipped, problem = (f"Lots!{cells}" for cells in (_RATES, _USED, _SKIPPED, _PROBLEM))
    scaled, worst = f"[scale]*{rates}", f"[scale]*Lots!{_WORST}"
    return LotFigures(
        problem=first_of(
            (f'{problem}<>""', problem),
            (f"{used}=0", '"Defect kind is lots, but the Lots sheet is empty: paste the records there."'),
            (f"{worst}>=1", '"The worst lot would be all defective: use a smaller multiple."'),
        ),
        warning=f'IF({skipped}>0,"Lots without a count of defective units were skipped: "&{skipped}&".","")',
        mean=f"[scale]*Lots!{_MEAN}",
        ea=f"1+SUMPRODUCT({scaled}/(1-{scaled}))/{used}",
        excess=f"SUMPRODUCT({scaled}/(1-{scaled})^2)/{used}",
        worst=worst,
    )


def _lot(page: Page, row: int) -> None:
    size, count = (f"INDEX($A{row}:$E{row},{column})" for column in (3, 4))
    status = first_of(
        (f"ISERROR({size}&{count})", '"Mend: a cell holds an error."'),
        (f'TRIM({count})=""', f'IF(TRIM({size})="","","Warning: there is no count, so the lot is skipped.")'),
        (
            f"OR(ISTEXT({count}),ISLOGICAL({count}),N({count})<0)",
            f'"Mend: Defective is "&LEFT({count},20)&". Enter a number, 0 or more."',
        ),
        (
            f"{_HAS_SIZES}=0",
            f'IF({count}<1,"OK","Mend: Defective is "&{count}&". Enter the lot size, or a rate below 1.")',
        ),
        (f"N({size})<={count}", '"Mend: Inspected must be a number above the defective count."'),
        otherwise='"OK"',
    )
    page.put(f"B{row}", None, "text input", TEXT)
    page.put(f"C{row}:D{row}", None, "input")
    # An unused row holds 0, which adds nothing to the sums.
    page.put(f"F{row}", f'=IF(G{row}="OK",{count}/IF({_HAS_SIZES}=0,1,{size}),0)', "number", "0.00%")
    page.put(f"G{row}", f"={status}", "label")


def write(book: Book) -> Page:
    page = Page(book, "Lots", [22, 13, 13, 1.5, 11, 58])
    page.heading(
        "Lot records",
        "Paste values below, and set the defect kind to lots. For rates instead of counts, leave Inspected empty.",
    )
    first_bad = f'MATCH("Mend*",{_STATUS},0)'
    beyond = f"COUNTA($C${_LAST + 1}:$D${_LAST + 100_000})>0"
    row_and_reason = f'"Lots row "&({first_bad}+{_FIRST - 1})&MID(INDEX({_STATUS},{first_bad}),5,200)'
    page.banner(
        3,
        "="
        + first_of(
            (beyond, f'"The Lots sheet takes {MAX_LOTS:,} lots: remove those below row {_LAST}."'),
            (f'COUNTIF({_STATUS},"Mend*")>0', row_and_reason),
        ),
    )
    for cell, label, formula, number_format in (
        (_USED, "Lots used", f'COUNTIF({_STATUS},"OK")', WHOLE),
        (_SKIPPED, "Lots skipped", f'COUNTIF({_STATUS},"Warning*")', WHOLE),
        (_MEAN, "Mean rate, one weight a lot", f'IF({_USED}>0,SUM({_RATES})/{_USED},"")', "0.00%"),
        (_WORST, "Worst rate", f'IF({_USED}>0,MAX({_RATES}),"")', "0.00%"),
        (_HAS_SIZES, "Lots with a size", f"COUNTA($C${_FIRST}:$C${_LAST})", WHOLE),
    ):
        page.put(f"B{cell[3:]}:C{cell[3:]}", label, "label")
        page.put(f"D{cell[3:]}", f"={formula}", "number", number_format)
    page.row(f"B{_FIRST - 1}", ["Lot", None, None, None, None, "Status"], "header")
    page.row(f"C{_FIRST - 1}", ["Inspected", "Defective", None, "Rate"], "number header")
    for row in range(_FIRST, _LAST + 1):
        _lot(page, row)
    entry.allow_number(page, f"C{_FIRST}:C{_LAST}", Field("inspected", "Inspected", "", "", "", zero_allowed=False))
    entry.allow_number(page, f"D{_FIRST}:D{_LAST}", Field("defective", "Defective", "", "", ""))
    page.when(f"F{_FIRST}:F{_LAST}", f'$G{_FIRST}<>"OK"', WHITE, form=";;;")
    page.colour_status(f"G{_FIRST}:G{_LAST}", f"G{_FIRST}")
    book.name("my_lots_inspected", page.ref(f"C{_FIRST}:C{_LAST}"))
    book.name("my_lots_defective", page.ref(f"D{_FIRST}:D{_LAST}"))
    page.sheet.freeze_panes, page.sheet.print_title_rows = f"A{_FIRST}", f"{_FIRST - 1}:{_FIRST - 1}"
    return page
