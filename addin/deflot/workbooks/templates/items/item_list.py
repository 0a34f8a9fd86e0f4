"""The Items sheet: a row of inputs for each product, with its plan beside it."""

from openpyxl.utils.cell import get_column_letter

from deflot.cells.functions import TYPED_KINDS
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import TEXT, TWO_PLACES, WHOLE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.published import EXAMPLES
from deflot.workbooks.templates.table import Table

SHEET, HEADER_ROW = "Items", 6
_RESULTS = {
    "shipment_size": ("Shipment size", "units", TWO_PLACES),
    "shipments": ("Shipments", "a run", WHOLE),
    "disposals": ("Disposals", "a run", WHOLE),
    "total_cost": ("Total cost", "a year", WHOLE),
    "vendor_cost": ("Vendor cost", "a year", WHOLE),
    "buyer_cost": ("Buyer cost", "a year", WHOLE),
    "today_cost": ("Today's cost", "a year", WHOLE),
    "saving": ("Saving", "a year", WHOLE),
}


class ItemList:
    def __init__(self, book: Book, addin: bool, rows: int) -> None:
        self.groups = entry.input_groups(addin)
        self.fields = [field for group in self.groups for field in group.fields]
        widths = [22, *[12] * len(self.fields), 1.5, *[12] * len(_RESULTS), 120]
        self.page = Page(book, SHEET, widths, landscape=True)
        self.numbers = {"item": 2} | {field.name: number for number, field in enumerate(self.fields, 3)}
        self.gap = len(self.fields) + 3
        self.first, self.last = HEADER_ROW + 1, HEADER_ROW + rows

    def read(self, name: str, row: str) -> str:
        return checks.read(f"INDEX({SHEET}!$A{row}:${get_column_letter(self.gap)}{row},{self.numbers[name]})")

    def rows_below(self) -> str:
        """How many rows were filled in below those that have formulas."""
        below = [f"{letter}{self.last + 1}:{letter}{self.last + 100_000}" for letter in "BC"]
        return f"MAX({','.join(f'COUNTA({self.page.ref(cells)})' for cells in below)})"

    def _column(self, number: int, header: str, unit: str | None, style: str, number_format: str = "") -> str:
        page, letter = self.page, get_column_letter(number)
        page.put(f"{letter}{HEADER_ROW - 1}", unit, "unit")
        page.put(f"{letter}{HEADER_ROW}", header, "number header" if unit else "header")
        cells = f"{letter}{self.first}:{letter}{self.last}"
        page.put(cells, None, style, number_format)
        return cells

    def write(self, cases: Table, notice: str) -> None:
        page, sheet = self.page, self.page.sheet
        page.heading(
            "Items", "One row a product. Type, or paste values, into the cream cells; the plan appears on the right."
        )
        page.banner(3, notice)
        self._column(2, "Item", None, "text input", TEXT)
        for field in self.fields:
            cells = self._column(self.numbers[field.name], field.label, field.unit, "input")
            if field.name == "defect_kind":
                prompt = "How the defective share of a run varies. Leave it blank for one fixed rate."
                entry.allow_choices(page, cells, field.label, TYPED_KINDS, prompt)
                kind = cells.partition(":")[0]
            else:
                entry.allow_number(page, cells, field, prompt=True)
                first = cells.partition(":")[0]
                if field.name.startswith("defect"):
                    entry.show_rates_as_percent(page, cells, kind)
                else:
                    page.when(cells, f"IF(ISNUMBER({first}),{first}=INT({first}))", form=WHOLE)
        titles = {self.numbers[group.fields[0].name]: group.title for group in self.groups} | {
            self.gap + 1: "Best plan"
        }
        for number, title in titles.items():
            page.put(f"{get_column_letter(number)}4", title, "strong")
        for number, (label, unit, number_format) in enumerate(_RESULTS.values(), self.gap + 1):
            self._column(number, label, unit, "number", number_format)
        status = self._column(page.last_column, "Status", None, "label")
        page.colour_status(status, status.partition(":")[0])
        # The status is off the screen while one types, so the item's own cell shows it too.
        page.colour_status(f"B{self.first}:B{self.last}", f"${status.partition(':')[0]}", only_problems=True)
        for number, name in enumerate([*_RESULTS, "status"], self.gap + 1):
            for row in range(self.first, self.last + 1):
                sheet.cell(row, number, f"={cases.page.title}!{cases.letters[name]}{row}")
        for row, (item, example) in enumerate(EXAMPLES.items(), self.first):
            for name, value in (example | {"item": item}).items():
                sheet.cell(row, self.numbers[name], value)
        page.height(HEADER_ROW - 1, 25)
        page.height(HEADER_ROW, 42)
        sheet.freeze_panes = f"C{self.first}"
        sheet.auto_filter.ref = f"B{HEADER_ROW}:{get_column_letter(page.last_column)}{self.last}"
        # Printed, the inputs fill one page across and the plans the next.
        sheet.print_title_rows = f"4:{HEADER_ROW}"
        sheet.print_area = f"A4:{get_column_letter(page.last_column)}{self.last}"
        page.print_across(break_after=self.gap - 1, repeated=2)
