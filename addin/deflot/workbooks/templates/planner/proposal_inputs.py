"""The top of the Proposal sheet: each input of today beside a cell for its proposed value, and the project's terms."""

from deflot.model.fields import A_SHARE, Field, Kind, Range
from deflot.workbooks.look.page import Page
from deflot.workbooks.look.styles import GREY, NAVY, TEXT, WHITE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.entry import TEXT_INPUTS, TODAY_FIELDS
from deflot.workbooks.templates.planner.inputs import label_by_kind
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.published import PROPOSALS
from deflot.workbooks.templates.table import Block, Entry, Working, first_of
from deflot.workbooks.templates.typed_numbers import reading

_HEADER = 5
_PAYERS = ("Vendor", "Buyer")
_ANY_AMOUNT = Range("of any sign", -1e15, 1e15)
_TERMS = {
    Field("investment", "Investment", "once, now"): None,
    Field("running_cost", "Running cost", "a year", allowed=_ANY_AMOUNT): None,
    Field("payer", "Who pays those", "Vendor or Buyer", kind=Kind.TEXT): _PAYERS[0],
    Field(
        "years", "Years that it lasts", "years", allowed=Range("a whole number from 1 to 100", 1, 100, is_whole=True)
    ): 5,
    Field("discount_rate", "Discount rate", "a year", kind=Kind.SHARE, allowed=A_SHARE): 0.08,
}
_TEXTS = (*TEXT_INPUTS, "defect_kind", "payer")


def is_wrong(field: Field, cell: str, may_be_blank: bool = False) -> tuple[str, str]:
    """A test, and what to say if it holds."""
    test = checks.fails(field, cell, may_be_blank)
    return test, f'"{field.label} is "&{checks.shown(cell)}&": enter {entry.wanted(field)}."'


class ProposalInputs:
    """A row of workings for each cream cell. An example's own proposal holds while the user has changed no input."""

    def __init__(self, page: Page, workings: Workings) -> None:
        self._page = page
        self._workings = workings
        self._inputs = [field for field in workings.edition.fields if field not in TODAY_FIELDS]
        self._fields = [*self._inputs, *_TERMS]
        self._rows = {field.name: row for row, field in enumerate(self._inputs, _HEADER + 1)}
        self._rows |= {field.name: row for row, field in enumerate(_TERMS, _HEADER + len(self._inputs) + 2)}
        self.last_row = max(self._rows.values())
        self._table = workings.block_above_the_cases(self._columns(), len(self._fields))

    def _columns(self) -> list[Working]:
        return [
            Working("input", "Input", is_text=True),
            *reading([Working("own", "Proposed")], {"own": ""}),
            Working("entered", "As entered"),
            Working("is_given", "It is given", 'IF([entered]="",0,1)'),
            *(Working(f"of_{index}", f"In {name}") for index, name in enumerate(PROPOSALS)),
            Working("example", "In the example that is shown"),
            Working("value", "Proposed, or blank", 'IF([entered]="",[example],[entered])'),
        ]

    def value(self, name: str, column: str = "value", local: bool = True) -> str:
        return self._table.at([field.name for field in self._fields].index(name), f"[{column}]", local)

    def changes(self) -> dict[str, Entry]:
        """The inputs of its case."""
        return {
            name: f'=IF({self.value(name)}="",{self._workings.selected(f"[{name}]", True)},{self.value(name)})'
            for name in (field.name for field in self._inputs)
        }

    def count(self, column: str) -> str:
        """Of the inputs that are filled in there."""
        return f'SUMPRODUCT(--({self._table.span(column, 0, len(self._inputs), local=True)}<>""))'

    def terms_problem(self) -> list[Working]:
        """The last has the words."""
        payer = self.value("payer")
        is_payer = ",".join(f'TRIM({payer})="{each}"' for each in _PAYERS)
        cases = [(f"NOT(OR({is_payer}))", f'"Who pays is "&{checks.shown(payer)}&": choose Vendor or Buyer."')]
        cases += [
            is_wrong(f, self.value(f.name), default is None) for f, default in _TERMS.items() if f.name != "payer"
        ]
        return [
            Working(f"terms_{place}_problem" if place < len(cases) else "terms_problem", "Problem with the terms",
                    first_of(case, otherwise=f"[terms_{place - 1}_problem]" if place > 1 else '""'))
            for place, case in enumerate(cases, 1)
        ]  # fmt: skip

    def _write_workings(self) -> None:
        choice = self._workings.settings.at(0, "[choice]", local=True)
        own_count = f"SUM({self._table.span('is_given', 0, len(self._inputs), local=True)})"
        cells = self._page.ref(f"F{_HEADER}:F{self.last_row + 1}")
        given: list[dict[str, Entry]] = []
        for field in self._fields:
            row = self._rows[field.name]
            examples = {f"of_{i}": each.get(field.name, '=""') for i, each in enumerate(PROPOSALS.values())}
            given.append(
                {
                    "input": field.label,
                    "typed_own": "=" + checks.read(f"INDEX({cells},{row - _HEADER + 1})"),
                    "entered": "=[typed_own]" if field.name in _TEXTS else "=[own]",
                    "example": f'=IF({own_count}=0,CHOOSE({choice}+1,"",[of_0],[of_1],""),"")',
                    **examples,
                }
            )
        self._table.write("The proposal, as it was typed", given)

    def _line(self, field: Field, today: str | None, default: Entry = None) -> None:
        page, row = self._page, self._rows[field.name]
        page.put(page.across(row), field.label, "label")
        page.put(f"D{row}", field.unit if field not in entry.DEFECT_FIELDS[1:] else None, "help")
        page.put(f"E{row}", today, "number")
        page.put(f"F{row}", default, "input", TEXT if field.name == "freight_rates" else "")
        page.put(f"G{row}", "=" + self.value(field.name, "example", local=False), "number")
        page.book.name(field.name if field in _TERMS else f"proposal_{field.name}", page.ref(f"F{row}"))
        if field.name == "payer":
            entry.allow_choices(page, f"F{row}", field.label, _PAYERS)
        else:
            entry.allow(page, f"F{row}", field, lots=True)
        if field in entry.DEFECT_FIELDS[1:]:
            kind = self._rows["defect_kind"]
            entry.show_rates_as_percent(page, f"E{row}", f"$E${kind}")
            entry.show_rates_as_percent(page, f"F{row}:G{row}", f'IF($F${kind}="",$E${kind},$F${kind})')
        else:
            entry.show_numbers(page, f"E{row}:G{row}", f"E{row}", field)

    def write(self, cases: Block, index: int) -> None:
        """`index` is the place of its case."""
        page = self._page
        self._write_workings()
        page.row(f"B{_HEADER}", ["Input", None, "Unit"], "header")
        examples = self._table.span("example")
        title = f'=IF(SUMPRODUCT(--({examples}<>""))>0,"The example\'s, made up","")'
        page.row(f"E{_HEADER}", ["Today", "Proposed", title], "number header")
        page.height(_HEADER, 29)
        for field in self._inputs:
            self._line(field, self._workings.selected(f"=[{field.name}]"))
        for place, field in enumerate(entry.DEFECT_FIELDS[1:]):
            today, proposed = (label_by_kind(cases.at(row, "[kind]"), place) for row in (0, index))
            page.sheet[f"B{self._rows[field.name]}"] = (
                f'=IF({cases.at(0, "[kind]")}={cases.at(index, "[kind]")},{today},"Proposed: "&{proposed})'
            )
        page.put(page.across(self._rows["investment"] - 1), "What it takes", "total label")
        for field, default in _TERMS.items():
            self._line(field, None, default)
        page.when(f"G{_HEADER + 1}:G{self.last_row}", f'F{_HEADER + 1}<>""', WHITE)
        page.when(f"E{_HEADER + 1}:E{self.last_row}", f'F{_HEADER + 1}&G{_HEADER + 1}<>""', GREY)
        page.when(f"G{_HEADER + 1}:G{self.last_row}", "TRUE", NAVY, bold=True)
