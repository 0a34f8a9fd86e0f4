"""The items template's sheets, put together with their workings."""

from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.templates import about, addin_solver, functions
from deflot.workbooks.templates.cases import case_columns, input_columns
from deflot.workbooks.templates.items import summary
from deflot.workbooks.templates.items.item_list import HEADER_ROW, ItemList
from deflot.workbooks.templates.table import ROW, Column, Table

DEFAULT_ROWS, MIN_ROWS, MAX_ROWS = 500, 2, 10_000
_SHEETS = {
    "Items": "A row a product. A row with a bad input gets its reason as its status, and is left out of the totals.",
    "Defects": "fixed takes a rate; uniform the lowest and highest rate; triangular the lowest, most likely and "
    "highest; beta a and b. With the kind blank, Defect 1 is a fixed rate. Write 2% or 0.02.",
    "Summary": "One page to print or forward.",
    "More rows": "deflot new items --rows N makes a longer list, and deflot solve plans a table of any length.",
}


def _workings(book: Book, addin: bool, items: ItemList, rows: int) -> tuple[Table, Table]:
    """Each case stands in the same row as its item."""
    inputs = [
        c._replace(formula=items.read(c.name, ROW))
        for c in (Column("item", "Item", is_text=True), *input_columns(addin))
    ]
    columns = [
        *inputs,
        Column("row", "Row", ROW),
        Column("used", "In use", "&".join(f"[{column.name}]" for column in inputs) + '<>""'),
        *case_columns(addin),
        Column("left_out", "Row, if left out", 'IF(AND([used],NOT([planned])),[row],"")'),
        Column("name", "Name", 'IF([used],IF([item]="","Row "&[row],LEFT([item],36)),"")', is_text=True),
        # The last factor keeps equal savings apart.
        Column("key", "Saving, for ranking", 'IF(N([saving])>N([total_cost])*1E-12,[saving]*(1-[row]*1E-12),"")'),
    ]
    page = Page(book, "Workings", [column.width for column in columns], landscape=True)
    page.heading("Workings", "Nothing here needs changing. The letters are explained on the About sheet.")
    cases = Table(page, HEADER_ROW, columns, rows)
    cases.write("One row takes an item from its inputs to its plan")
    if addin:
        addin_solver.write_calls(cases)
    keys = cases.span("key", local=True)
    place = Column("row", "Place in the list", f'IF([rank]>COUNT({keys}),"",MATCH(LARGE({keys},[rank]),{keys},0))')
    ranking = Table(page, cases.last_row + 3, [Column("rank", "Rank"), place], summary.LARGEST_SAVINGS)
    ranking.write("The largest savings", [{"rank": rank + 1} for rank in range(ranking.rows)])
    page.sheet.freeze_panes, page.sheet.page_setup.fitToWidth = f"C{HEADER_ROW + 1}", 8
    return cases, ranking


def items_book(addin: bool, rows: int) -> Book:
    book = Book("Shipping plans")
    items = ItemList(book, addin, rows)
    cases, ranking = _workings(book, addin, items, rows)
    items.write(cases, summary.NOTICE)
    pages = [summary.write(book, cases, ranking, items.rows_below()), items.page]
    pages += [functions.write(book)] if addin else []
    purpose = (
        "It plans many products: how much to ship at a time, how many shipments a run, how often to dispose of scrap."
    )
    book.arrange([*pages, cases.page, about.write(book, addin, purpose, _SHEETS)])
    return book
