"""The planner's Inputs sheet: three scenarios side by side.

It is not protected. Each input is read from where its label's row meets its scenario's column, so cutting and pasting
cannot redirect it.
"""

from deflot.model.fields import Field, Kind
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import AMBER, GREY, NAVY, TEXT, TWO_PLACES, WASH, WHOLE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.entry import Edition
from deflot.workbooks.templates.published import EXAMPLES
from deflot.workbooks.templates.table import Block, Entry, Working, first_of

SCENARIOS = (*EXAMPLES, "My product")
_COLUMNS = "EFG"
_HEADER = 7
_NOT_USED = "(not used)"
_READ_AS = "Read as: "
_HELP = {
    "disposal_cost": "The vendor's cost of one scrap removal. Example 2 is printed with 14, but its results use 1",
    "defect_kind": "fixed, uniform, triangular or beta; or lots, to use the records on the Lots sheet",
    "today_shipment_size": "What you do now, to see the saving. The examples' figures are made up",
}
# By kind, each parameter's label, and the word that stands before its value.
_PARAMETERS = {
    "fixed": [("Defect rate", "")],
    "uniform": [("Lowest defect rate", "from"), ("Highest defect rate", "to")],
    "triangular": [
        ("Lowest defect rate", "from"),
        ("Most likely defect rate", "likely"),
        ("Highest defect rate", "to"),
    ],
    "beta": [("Beta's shape a", "a ="), ("Beta's shape b", "b =")],
    "lots": [],
}
_RESULTS = {
    "shipment_size": ("Shipment size", TWO_PLACES),
    "shipments": ("Shipments a run", WHOLE),
    "disposals": ("Disposals a run", WHOLE),
    "total_cost": ("Total cost a year", TWO_PLACES),
    "status": ("Status", ""),
}


def label_by_kind(kind: str, place: int) -> str:
    """Of one of the three figures of the defects."""
    labels = [(f'{kind}="{name}"', f'"{each[place][0]}"') for name, each in _PARAMETERS.items() if place < len(each)]
    return first_of(*labels, otherwise=f'"{_NOT_USED}"')


class Inputs:
    def __init__(self, book: Book, edition: Edition) -> None:
        self.page = Page(book, "Inputs", [24, 8, 17, 21, 21, 21, 70])
        self.groups = edition.groups
        self.fields = edition.fields
        self.rows: dict[str, int] = {"scenario": 4, "currency": 5, "name": _HEADER + 1}
        first, second, third = edition.by_format
        self._end = self._place([*first, *second], _HEADER + 2)  # The title of the results.
        self._bottom = self._place(third, self._end + len(_RESULTS) + 1)  # Newer inputs move no result.

    def _place(self, groups: list[entry.Group], row: int) -> int:
        """Gives each group a row for its title and one for each input. Returns the first row that is left."""
        for group in groups:
            self.rows |= {field.name: row + offset for offset, field in enumerate(group.fields, 1)}
            row += 1 + len(group.fields)
        return row

    def cell(self, name: str, scenario: int = 0) -> str:
        row, letter = self.rows[name], _COLUMNS[scenario]
        if row < _HEADER:
            return f"INDEX({self.page.ref(f'D{row}:H{row}')},COLUMN(Inputs!$E${_HEADER})-COLUMN(Inputs!$D${_HEADER})+1)"
        # The range leaves out the results, which would rest on themselves.
        top, bottom = (_HEADER, self._end) if row < self._end else (self._end + len(_RESULTS) + 1, self._bottom)
        column = self.page.ref(f"{letter}{top}:{letter}{bottom}")
        return f"INDEX({column},ROW(Inputs!$C${row})-ROW(Inputs!$C${top})+1)"

    def read(self, name: str, scenario: int = 0) -> str:
        return checks.read(self.cell(name, scenario))

    def guards(self) -> tuple[list[Working], list[dict[str, Entry]]]:
        """A table with a row for each input, which sees a row deleted or sorted, and a defined name moved."""
        columns = [
            Working("input", "Input", is_text=True),
            Working("label", "Its label is in place"),
            Working("named", "Its name is in place"),
        ]
        given: list[dict[str, Entry]] = []
        for field in self.fields:
            label, symbol = (self.page.ref(f"{letter}{self.rows[field.name]}") for letter in "BC")
            cell = f"my_{field.name}"
            is_there = f"ROW({symbol})>0" if field in entry.DEFECT_FIELDS[1:] else f"{label}=[input]"
            is_named = f"AND(ROW({cell})=ROW({symbol}),COLUMN({cell})=COLUMN(Inputs!$G${_HEADER}))"
            given.append(
                {"input": field.label, "label": f"=IFERROR({is_there},FALSE)", "named": f"=IFERROR({is_named},FALSE)"}
            )
        return columns, given

    def shown_results(self, cases: Block, scenario_rows: list[int]) -> list[str]:
        """For each scenario, whether the sheet shows its own plan."""
        return [
            "IFERROR(AND({}),FALSE)".format(
                ",".join(
                    f"Inputs!${letter}${row}={cases.at(index, f'[{name}]', True)}"
                    for row, name in enumerate(_RESULTS, self._end + 1)
                )
            )
            for letter, index in zip(_COLUMNS, scenario_rows, strict=True)
        ]

    def write(self, cases: Block, notice: str, labelled_kind: str, scenario_rows: list[int]) -> None:
        page = self.page
        page.heading("Inputs", "Fill in the cream cells under My product, then choose it as the scenario.")
        page.banner(3, f"={notice}")
        for name, label, value, remark in (
            ("scenario", "Scenario to show", SCENARIOS[0], "The other sheets follow this choice"),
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
        self._line(Field("name", "Product name", "", "Optional. It becomes the title of the Summary"))
        for group in self.groups:
            page.put(page.across(self.rows[group.fields[0].name] - 1), group.title, "total label")
        for field in self.fields:
            row = self.rows[field.name]
            self._line(field._replace(unit="") if field in entry.DEFECT_FIELDS[1:] else field)
            entry.allow(page, f"E{row}:G{row}", field, lots=True)
        self._follow_the_kind(labelled_kind, cases.at(scenario_rows[0], "[kind]"))
        self._results(cases, scenario_rows)
        page.sheet.freeze_panes = f"A{_HEADER + 1}"

    def _line(self, field: Field) -> None:
        page, row = self.page, self.rows[field.name]
        page.put(f"B{row}", field.label, "label")
        page.row(f"C{row}", [field.symbol or None, field.unit or None], "help")
        values = [example.get(field.name) for example in EXAMPLES.values()]
        page.row(f"E{row}", [*values, None], "input", [TEXT if field.name in ("name", "freight_rates") else ""] * 3)
        if not field.name.startswith("defect_"):
            entry.show_numbers(page, f"E{row}:G{row}", f"E{row}", field)
        page.put(f"H{row}", self._help(field), "help")
        page.when(f"H{row}", f'LEFT(H{row},{len(_READ_AS)})="{_READ_AS}"', NAVY, bold=True)
        page.book.name(f"my_{field.name}", page.ref(f"G{row}"))

    def _help(self, field: Field) -> str:
        """Once My product has a number, what that number means takes the help's place."""
        text = _HELP.get(field.name, field.help)
        if not field.in_words:
            return text
        value = self.cell(field.name, len(SCENARIOS) - 1)
        amount = f"FIXED({value},IF({value}=INT({value}),0,IF(ABS({value})<0.1,4,2)))"
        if field.kind is Kind.MONEY:
            amount = f"{entry.money_prefix('currency')}&{amount}"
        before, _, after = field.in_words.partition("{}")
        return f'=IF(ISNUMBER({value}),"{_READ_AS}{before}"&{amount}&"{after}","{text}")'

    def _follow_the_kind(self, labelled_kind: str, examples_kind: str) -> None:
        """One label serves three scenarios, so each cell also says what its own kind makes of it."""
        top = self.rows["defect_kind"]
        for letter in "IJ":
            self.page.sheet.column_dimensions[letter].hidden = True
        for place, row in enumerate(range(top + 1, top + 4)):
            used = {kind: names[place] for kind, names in _PARAMETERS.items() if place < len(names)}
            own, theirs = (f"Inputs!${letter}${row}" for letter in "IJ")
            self.page.put(f"I{row}", f"={label_by_kind(labelled_kind, place)}")
            self.page.put(f"J{row}", f"={label_by_kind(examples_kind, place)}")
            in_brief = f'LOWER(SUBSTITUTE({theirs}," defect rate",""))'
            both = f'IF(OR({own}={theirs},{theirs}="{_NOT_USED}"),"","; in the examples, "&{in_brief})'
            self.page.sheet[f"B{row}"] = f"={own}&{both}"
            self.page.sheet[f"H{row}"] = f"Defect {place + 1}. {entry.DEFECT_FIELDS[place + 1].help}"
            cells = f"E{row}:G{row}"
            for kind in _PARAMETERS:
                test = f'OR(TRIM(E${top})="{kind}",E${top}="")' if kind == "fixed" else f'TRIM(E${top})="{kind}"'
                if kind in used:
                    word = f'"{used[kind][1]} "' if used[kind][1] else ""
                    self.page.when(cells, test, form=word + ("General" if kind == "beta" else "0.0###%"))
                else:
                    self.page.when(cells, test, GREY, WASH, form='General" (not used)"')

    def _results(self, cases: Block, scenario_rows: list[int]) -> None:
        page = self.page
        page.put(page.across(self._end), "Best plan", "total label")
        for row, (name, (label, number_format)) in enumerate(_RESULTS.items(), self._end + 1):
            page.put(page.across(row), label, "label")
            for column, index in zip(_COLUMNS, scenario_rows, strict=True):
                style = "number" if number_format else "remark"
                page.put(f"{column}{row}", "=" + cases.at(index, f"[{name}]"), style, number_format)
        page.height(row, 76)
        page.colour_status(f"E{row}:G{row}", f"E{row}")
        page.print_to(self._bottom - 1, one_page=True)
        page.sheet.print_area = f"A1:G{self._bottom - 1}"  # With the help it would be too small to read.
