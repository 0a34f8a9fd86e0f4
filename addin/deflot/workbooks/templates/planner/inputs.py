"""The planner's Inputs sheet: three scenarios side by side."""

from deflot.cells.functions import TYPED_KINDS
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import AMBER, GREY, NAVY, TEXT, TWO_PLACES, WASH, WHOLE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.published import EXAMPLES
from deflot.workbooks.templates.table import Table

SCENARIOS = (*EXAMPLES, "My product")
_KINDS = (*TYPED_KINDS, "lots")
_COLUMNS = "EFG"
_HEADER = 7
_HELP = {
    "disposal_cost": "The vendor's cost of one scrap removal. Example 2 is printed with 14, but its results use 1",
    "defect_kind": "fixed, uniform, triangular or beta; or lots, to use the records on the Lots sheet",
    "today_shipment_size": "What you do now, to see the saving. The examples' figures are not from the paper",
}


class Inputs:
    def __init__(self, book: Book, addin: bool) -> None:
        self.page = Page(book, "Inputs", [24, 8, 17, 21, 21, 21, 70], landscape=True)
        self.groups = entry.input_groups(addin)
        self.rows: dict[str, int] = {"scenario": 4, "currency": 5, "name": _HEADER + 1}
        for group in self.groups:
            first = max(self.rows.values()) + 2
            self.rows |= {field.name: first + offset for offset, field in enumerate(group.fields)}

    def cell(self, name: str, scenario: int = 0) -> str:
        row = self.rows[name]
        return f"INDEX({self.page.ref(f'D{row}:H{row}')},{scenario + 2})"

    def read(self, name: str, scenario: int = 0) -> str:
        return checks.read(self.cell(name, scenario))

    def write(self, cases: Table, selected: int, scenario_rows: list[int]) -> None:
        page = self.page
        page.heading("Inputs", "Fill in the cream cells under My product, then choose it as the scenario.")
        page.banner(3, "=" + cases.at(selected, 'IF([status]="OK","",[status])'))
        for name, label, value, remark in (
            ("scenario", "Scenario to show", SCENARIOS[0], "The Summary and Sensitivity sheets follow this choice"),
            ("currency", "Currency", "$", "A label only: nothing is converted"),
        ):
            row = self.rows[name]
            page.put(f"B{row}", label, "strong")
            page.put(f"E{row}", value, "input", TEXT)
            page.put(f"F{row}", remark, "note")
            page.book.name(name, page.ref(f"E{row}"))
        entry.allow_choices(page, "E4", "Scenario", SCENARIOS)
        page.height(6, 8)
        page.row(f"B{_HEADER}", ["Input", "Symbol", "Unit", None, None, None, "Help"], "header")
        page.row(f"E{_HEADER}", SCENARIOS, "number header")
        page.when(f"E{_HEADER}:G{_HEADER}", f"E{_HEADER}=$E$4", NAVY, AMBER)
        self._line("name", ["Product name", None, None], "Optional. It becomes the title of the Summary", TEXT)
        for group in self.groups:
            page.put(page.across(self.rows[group.fields[0].name] - 1), group.title, "total label")
            for field in group.fields:
                row = self.rows[field.name]
                self._line(field.name, [field.label, field.symbol, field.unit], _HELP.get(field.name, field.help))
                if field.name == "defect_kind":
                    entry.allow_choices(page, f"E{row}:G{row}", field.label, _KINDS)
                else:
                    entry.allow_number(page, f"E{row}:G{row}", field)
        self._mark_defects()
        self._results(cases, scenario_rows)
        page.sheet.freeze_panes = f"A{_HEADER + 1}"

    def _line(self, name: str, labels: list[str | None], help_text: str, number_format: str = "") -> None:
        page, row = self.page, self.rows[name]
        page.row(f"B{row}", [label or None for label in labels], "help")
        page.put(f"B{row}", labels[0], "label")
        values = [example.get(name) for example in EXAMPLES.values()]
        page.row(f"E{row}", [*values, None], "input", [number_format] * 3)
        if not number_format and not name.startswith("defect"):
            page.when(f"E{row}:G{row}", f"IF(ISNUMBER(E{row}),E{row}=INT(E{row}))", form=WHOLE)
        page.put(f"H{row}", help_text, "help")
        page.book.name(f"my_{name}", page.ref(f"G{row}"))

    def _mark_defects(self) -> None:
        row = self.rows["defect_kind"]
        kind = f"E${row}"
        for offset, unused in enumerate((["lots"], ["lots", "fixed"], ["lots", "fixed", "uniform", "beta"]), 1):
            test = "OR(" + ",".join(f'{kind}="{name}"' for name in unused) + ")"
            self.page.when(f"E{row + offset}:G{row + offset}", test, GREY, WASH, form='General" (not used)"')
        entry.show_rates_as_percent(self.page, f"E{row + 1}:G{row + 3}", kind)

    def _results(self, cases: Table, scenario_rows: list[int]) -> None:
        page, row = self.page, max(self.rows.values()) + 1
        page.put(page.across(row), "Best plan", "total label")
        for name, label, number_format in (
            ("shipment_size", "Shipment size", TWO_PLACES),
            ("shipments", "Shipments a run", WHOLE),
            ("disposals", "Disposals a run", WHOLE),
            ("total_cost", "Cost a year", TWO_PLACES),
            ("status", "Status", ""),
        ):
            page.put(page.across(row := row + 1), label, "label")
            for column, index in zip(_COLUMNS, scenario_rows, strict=True):
                style = "number" if number_format else "remark"
                page.put(f"{column}{row}", "=" + cases.at(index, f"[{name}]"), style, number_format)
        page.height(row, 100)
        page.colour_status(f"E{row}:G{row}", f"E{row}")
        page.print_to(row, one_page=True)
